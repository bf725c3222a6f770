package table

import (
	"bytes"
	"fmt"
	"math"
	"strings"
	"testing"
	"time"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/encoding/thrift"
	"github.com/parquet-go/parquet-go/format"
)

func sheetOf(rows string) string {
	return `<?xml version="1.0"?><!-- a > b --><x:worksheet><sheetData><row r="1"><c r="A1" t="s"><v>0</v></c>` +
		`<c r="B1" t="inlineStr"><is><t>Tonnes</t></is></c></row>` + rows + `</sheetData></x:worksheet>`
}

// bookOf makes a workbook whose styles are: plain, a date, a time, a month, and a quantity.
func bookOf(properties string, sheets ...string) string {
	var index, relations strings.Builder
	parts := []string{"xl/texts.xml", `<sst><si><r><t>Ves</t></r><r><t>sel</t></r><rPh><t>no</t></rPh></si><si/><si><t>A &amp; B_x0021_</t></si></sst>`,
		"xl/styles.xml", `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="mmm\-yy"/><numFmt numFmtId="165" formatCode="[Red]0.0 &quot;MWh&quot;"/></numFmts>` +
			`<cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="22"/><xf numFmtId="164"/><xf numFmtId="165"/></cellXfs></styleSheet>`}
	for i, sheet := range sheets {
		name := fmt.Sprint("S", i+1)
		if sheet == "" {
			name = basisSheet
		}
		fmt.Fprintf(&index, `<sheet name="%s" r:id="r%d"/>`, name, i)
		fmt.Fprintf(&relations, `<Relationship Id="r%d" Type="x/worksheet" Target="/xl/%[1]d.xml"/>`, i)
		parts = append(parts, fmt.Sprintf("xl/%d.xml", i), sheet)
	}
	return zipped(append(parts, "xl/workbook.xml", "<workbook>"+properties+"<sheets>"+index.String()+"</sheets></workbook>",
		"xl/_rels/workbook.xml.rels", `<Relationships><Relationship Id="t" Type="x/sharedStrings" Target="texts.xml"/>`+
			`<Relationship Id="s" Type="x/styles" Target="styles.xml"/>`+relations.String()+`</Relationships>`)...)
}

func TestWorkbookCells(t *testing.T) {
	cases := map[string][2]string{}
	for cell, want := range map[string]string{
		`><v>1.1000000000000001</v>`:      "1.1",
		`><v>0.30000000000000004</v>`:     "0.3",
		`><v>1.2E-5</v>`:                  "0.000012",
		`><v>5.5511151231257827E-17</v>`:  "0.000000000000000056",
		`s="4"><v>44390</v>`:              "44390",
		`s="1"><v>44390</v>`:              "2021-07-13",
		`s="2"><v>44390</v>`:              "2021-07-13T00:00:00",
		`s="1"><v>44390.354166666664</v>`: "2021-07-13T08:30:00",
		`s="3"><v>44378</v>`:              "2021-07-01",
		`t="s"><v>2</v>`:                  "A & B!",
		`t="b"><v>1</v>`:                  "true",
		`t="e"><f>A9</f><v>#REF!</v>`:     "#REF!",
		`><f>1+1</f><v>2</v>`:             "2",
		`><f>1+1</f><v/>`:                 "#UNCALCULATED!",
	} {
		cases[cell] = [2]string{bookOf("", sheetOf(`<row r="4"><c r="B4" `+cell+`</c><c r="F4" s="1"/></row>`)), "f Vessel|Tonnes 4:|" + want}
	}
	checkFiles(t, cases)
}

func TestWorkbooks(t *testing.T) {
	long := sheetOf(`<row><c/><c><v>0.333333333333333333</v></c></row>`)
	checkFiles(t, map[string][2]string{
		"every sheet":     {bookOf("", sheetOf(""), long), "f[S1] Vessel|Tonnes f[S2] Vessel|Tonnes 2:|0.333333333333333"},
		"one of our own":  {bookOf("", long, ""), "f Vessel|Tonnes 2:|0.333333333333333333"},
		"dates from 1904": {bookOf(`<workbookPr date1904="1"/>`, sheetOf(`<row><c s="1"><v>42928</v></c></row>`)), "f Vessel|Tonnes 2:2021-07-13"},
		"cut short":       {bookOf("", long[:len(long)-30]), "!f: the file is cut short"},
		"a lost text":     {bookOf("", sheetOf(`<row><c t="s"><v>9</v></c></row>`)), "!f: the file is damaged"},
		"a far cell":      {bookOf("", sheetOf(`<row><c r="ZZZZ2"><v>9</v></c></row>`)), "!out of place"},
	})
}

func parquetOf[T any](rows ...T) string {
	var file bytes.Buffer
	if err := parquet.Write(&file, rows); err != nil {
		panic(err)
	}
	return file.String()
}

type landing struct {
	Vessel string
	Tonnes *float64
	Fee    int64     `parquet:",decimal(4:18)"`
	Day    int32     `parquet:",date"`
	At     time.Time `parquet:",timestamp(microsecond)"`
	Small  float32
	Exempt bool
}

func landings() string {
	at := time.Date(2021, 7, 13, 0, 30, 0, 0, time.UTC)
	return parquetOf(landing{"A", new(1.1), -12500, 18821, at, 0.1, true}, landing{"B", nil, 5, 0, at, 2, false}, landing{"C", new(math.NaN()), 0, -1, at, 0, false})
}

func TestParquet(t *testing.T) {
	checkFiles(t, map[string][2]string{
		"every type": {landings(), "f Vessel|Tonnes|Fee|Day|At|Small|Exempt 2:A|1.1|-1.25|2021-07-13|2021-07-13T00:30:00Z|0.1|true " +
			"3:B||0.0005|1970-01-01|2021-07-13T00:30:00Z|2|false 4:C||0.0000|1969-12-31|2021-07-13T00:30:00Z|0|false"},
		"in an archive": {gzipped(parquetOf(struct{ Tonnes int }{7})), "f Tonnes 2:7"},
		"a list":        {parquetOf(struct{ Tonnes []int }{}), "!the column Tonnes holds lists"},
		"cut short":     {landings()[:200], "!f: the file is cut short"},
	})
}

func TestAParquetPageThatClaimsTooMuchMemoryIsRefusedUnread(t *testing.T) {
	file := []byte(parquetOf(struct{ Vessel string }{strings.Repeat("A", 100)}))
	header, err := thrift.Marshal(new(thrift.CompactProtocol), &format.PageHeader{UncompressedPageSize: math.MaxInt32, CompressedPageSize: 1000})
	if err != nil {
		t.Fatal(err)
	}
	copy(file[len("PAR1"):], header)
	checkFiles(t, map[string][2]string{"2 GiB": {string(file), "!f: its pages unpack to more than the limit of 1 GiB"}})
}

func FuzzSheet(f *testing.F) {
	f.Add(sheetOf(`<row r="2"><c r="A2" s="2"><v>1e5</v></c><c t="inlineStr"><is><t>_x000D_&#9;</t></is></c><c><f/></c></row>`))
	f.Fuzz(func(t *testing.T, sheet string) { readsOrRefuses(t, []byte(bookOf("", sheet))) })
}

func FuzzParquet(f *testing.F) {
	f.Add([]byte(landings()))
	f.Fuzz(readsOrRefuses)
}

func TestAParquetFileWithAnyByteDamagedIsReadOrRefused(t *testing.T) {
	whole := landings()
	for at := range len(whole) {
		for _, wrong := range []byte{0, 0x7f, 0xff} {
			file := []byte(whole)
			file[at] = wrong
			readsOrRefuses(t, file)
		}
	}
}
