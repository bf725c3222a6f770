package table

import (
	"archive/zip"
	"bytes"
	"compress/gzip"
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"
)

func knownHeading(heading string) bool { return heading == "Vessel" || heading == "Tonnes" }

// contents writes every table of a source as "name header line:row line:row".
func contents(source Source) (string, error) {
	var out []string
	err := Read(source, Visitor{PassedOver: func(name string) { out = append(out, "not "+name) }, Table: func(t *Table) error {
		if err := t.FindHeader(knownHeading); err != nil {
			return err
		}
		out = append(out, t.Name, strings.Join(t.Header, "|"))
		for record, err := range t.Rows() {
			if err != nil {
				return err
			}
			out = append(out, fmt.Sprintf("%d:%s", record.Line, strings.Join(record.Fields, "|")))
		}
		return nil
	}})
	return strings.Join(out, " "), err
}

// checkFiles reads each file. An expectation that starts with ! is part of an error.
func checkFiles(t *testing.T, cases map[string][2]string) {
	t.Helper()
	for name, c := range cases {
		got, err := contents(FromBytes("f", []byte(c[0])))
		if refusal, refused := strings.CutPrefix(c[1], "!"); refused && (err == nil || !strings.Contains(err.Error(), refusal)) || !refused && (err != nil || got != c[1]) {
			t.Errorf("%s: got %.200q and %v, want %q", name, got, err, c[1])
		}
	}
}

func zipped(namesAndContents ...string) string {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for pair := range slices.Chunk(namesAndContents, 2) {
		member, _ := archive.Create(pair[0])
		_, _ = member.Write([]byte(pair[1]))
	}
	archive.Close()
	return file.String()
}

func gzipped(content string) string {
	var file bytes.Buffer
	packer := gzip.NewWriter(&file)
	_, _ = packer.Write([]byte(content))
	packer.Close()
	return file.String()
}

const clean, cleanRows = "Vessel,Tonnes\nZoë,1\n", "Vessel|Tonnes 2:Zoë|1"

func TestTextAsItIsSaved(t *testing.T) {
	wide := func(order unicode.Endianness, mark unicode.BOMPolicy) string {
		text, _ := unicode.UTF16(order, mark).NewEncoder().String(clean)
		return text
	}
	same := "f " + cleanRows
	checkFiles(t, map[string][2]string{
		"mark":              {"\ufeff" + clean, same},
		"UTF-16":            {wide(unicode.LittleEndian, unicode.UseBOM), same},
		"unmarked UTF-16":   {wide(unicode.BigEndian, unicode.IgnoreBOM), same},
		"Windows-1252":      {"Vessel,Tonnes\r\nZo\xeb,1\r\n\x1a", same},
		"carriage returns":  {"Vessel\tTonnes\rZoë\t1", same},
		"quoted":            {"\"Vessel\";\"Tonnes\"\r\n\"Zoë\";\"1\"\r\n", same},
		"spaced":            {"Vessel , \"Tonnes\" \n Zoe\u0308|x ,1", "f Vessel|Tonnes 2:Zoë|x|1"},
		"declared":          {"sep=|\nVessel|Tonnes\na,b;c|1\n", "f Vessel|Tonnes 3:a,b;c|1"},
		"titles and gaps":   {"Tonnes\nJuly, 2021;\n;\nVessel;Tonnes\n;\n \nA;1,5\n vessel ;TONNES\nB;2;;\n", "f Vessel|Tonnes 7:A|1,5 9:B|2||"},
		"tangled quotes":    {"Vessel,Tonnes\n\"a,\"\"b\"\"\nc\",1\n5\" pipe,2\n", "f Vessel|Tonnes 2:a,\"b\"\nc|1 4:5\" pipe|2"},
		"ragged":            {"Vessel,Tonnes\nA\nB,2,\n", "f Vessel|Tonnes 2:A 3:B|2|"},
		"an extra field":    {"Vessel,Tonnes\nA,1,000\n", "!f:2: this row has 3 fields, but the header on line 1 has 2"},
		"an unclosed quote": {"Vessel,Tonnes\nA,1\n\"B,2\nC,3\n", "!f:3: a quotation mark opens a value and is never closed"},
		"a long open quote": {"Vessel,Tonnes\nA,1\n\"B" + strings.Repeat(",2\nC", MaxRowBytes/3), "!f:3: a quotation mark opens"},
		"text after quotes": {"Vessel,Tonnes\n\"B,2\n\"C\",3\n", "!f:2: there is more text after"},
		"a long line":       {"Vessel,Tonnes\n" + strings.Repeat("x", 2*MaxRowBytes), "!f:2: this line is longer than the limit of 1 MiB"},
		"a picture":         {"\x89PNG\r\n\x1a\n\x00\x00", "!not a kind of file that holds data"},
		"an old workbook":   {"\xd0\xcf\x11\xe0\xa1\xb1", "!save it as .xlsx"},
	})
}

func TestArchives(t *testing.T) {
	packed := gzipped(clean)
	checkFiles(t, map[string][2]string{
		"gzip": {packed, "f " + cleanRows},
		"zip": {zipped("b.csv.gz", packed, "__MACOSX/._a.csv", "\x00", "read me.pdf", "", "a.zip", zipped("x.V01", clean)),
			"f/a.zip/x.V01 " + cleanRows + " f/b.csv.gz " + cleanRows + " not f/read me.pdf"},
		"gzip cut short":   {packed[:len(packed)-5], "!f: the file is cut short"},
		"a long cut gzip":  {gzipped(clean + strings.Repeat("A,1\n", 100000))[:300], "!f: the file is cut short"},
		"a wrong checksum": {packed[:len(packed)-8] + "12345678", "!f: the file is damaged"},
		"zip cut short":    {zipped("a.csv", clean)[:60], "!f: the file is damaged"},
		"an empty zip":     {zipped(), "!the archive is empty"},
		"too deep":         {gzipped(gzipped(gzipped(packed))), "!more than 3 deep"},
		"a letter":         {zipped("[Content_Types].xml", "", "word/document.xml", ""), "!office document"},
	})
}

func TestAnArchiveThatGrowsTooMuchIsRefused(t *testing.T) {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	_, _ = archive.CreateRaw(&zip.FileHeader{Name: "a.csv", Method: zip.Deflate, UncompressedSize64: 1 << 40})
	archive.Close()
	long := gzipped(strings.Repeat("A,"+strings.Repeat("1", 1<<16)+"\n", 16))
	checkFiles(t, map[string][2]string{"zip": {file.String(), "!unpacks to more than the limit of 64 MiB"}})
	err := Read(FromBytes("f", []byte(strings.Repeat(long, 70))), Visitor{Table: func(t *Table) (err error) {
		for _, err = range t.Blocks() {
			continue
		}
		return err
	}})
	if err == nil || !strings.Contains(err.Error(), "unpacks to more than the limit") {
		t.Errorf("gzip: error = %v", err)
	}
}

func TestFoldersAndStreams(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"b.CSV", "a/c.txt", "notes.docx", "~$b.xlsx", ".git/d.csv"} {
		name = filepath.Join(dir, name)
		if os.MkdirAll(filepath.Dir(name), 0o700) != nil || os.WriteFile(name, []byte(clean), 0o600) != nil {
			t.Fatal("cannot write", name)
		}
	}
	sources, others, err := FromPath(dir)
	if err != nil || len(sources) != 2 || !slices.Equal(others, []string{filepath.Join(dir, "notes.docx")}) {
		t.Fatalf("found %v and %v, and %v", sources, others, err)
	}
	long := strings.NewReader(clean + strings.Repeat(strings.Repeat(" ", 9999)+"\n", 2000))
	for i, source := range append(sources, FromReader("piped", long)) {
		want := []string{filepath.Join(dir, "a", "c.txt"), filepath.Join(dir, "b.CSV"), "piped"}[i] + " " + cleanRows
		if got, err := contents(source); got != want {
			t.Errorf("got %q and %v, want %q", got, err, want)
		}
	}
	if _, _, err := FromPath("absent.csv"); err == nil || !strings.HasPrefix(err.Error(), "absent.csv: there is no such file") {
		t.Errorf("error = %v", err)
	}
}

// checkRoundTrip writes rows with encoding/csv, and wants them back with their lines.
func checkRoundTrip(t *testing.T, rows [][]string, crlf bool) {
	var file bytes.Buffer
	writer, want, line := csv.NewWriter(&file), []string{"f Vessel|Tonnes"}, 2
	writer.UseCRLF = crlf
	_ = writer.WriteAll(append([][]string{{"Vessel", "Tonnes"}}, rows...))
	for _, row := range rows {
		text := strings.Join(row, "|")
		want, line = append(want, fmt.Sprintf("%d:%s", line, text)), line+1+strings.Count(text, "\n")
	}
	if got, err := contents(FromBytes("f", file.Bytes())); strings.ReplaceAll(got, "\r", "") != strings.Join(want, " ") {
		t.Errorf("%d rows do not read back: %v", len(rows), err)
	}
}

func TestRowsSurviveTheEndsOfBlocks(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for _, letters := range []string{"abc", "abcdefghijklmnopqrstuvwxyz,", "ab \",\n\n"} {
		rows := make([][]string, 20000)
		for i := range rows {
			for range 2 {
				field := []byte("x")
				for range random.IntN(24) {
					field = append(field, letters[random.IntN(len(letters))])
				}
				rows[i] = append(rows[i], string(field)+"y")
			}
		}
		checkRoundTrip(t, rows, false)
		checkRoundTrip(t, rows, true)
	}
}

func TestMarksAreTheSameOnAnyProcessor(t *testing.T) {
	random, text := rand.New(rand.NewPCG(5, 6)), make([]byte, 64*200)
	for i := range text {
		text[i] = ",\n-\x0b\xac\x8a\x00a"[random.IntN(8)]
	}
	portable := make([]uint64, 200)
	markWords(portable, text, ',', '\n')
	for i, quick := range marks(nil, text, ',', '\n') {
		for bit, c := range text[i*64:][:64] {
			if quick != portable[i] || quick>>bit&1 == 1 != (c == ',' || c == '\n') {
				t.Fatalf("byte %d is marked wrongly", i*64+bit)
			}
		}
	}
}

// FuzzSplit holds the quick splitter equal to the careful one, wherever it is chosen.
func FuzzSplit(f *testing.F) {
	for _, seed := range []string{"a,b\r\n,\n", "\"a\",\"\"\r\n" + strings.Repeat("\"bcd\",", 30), "\"a,b\"", "a\"b", " \"a\"", "\"a\"\"\"", "\"\r\""} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		var results [2][]Record
		for i := range results {
			b := &Block{table: &Table{Separator: ','}}
			if (&textCutter{reader: strings.NewReader(text), line: 1}).cut(b) != nil || b.quotes == tangledQuotes {
				return
			}
			if i == 1 {
				b.quotes = tangledQuotes
			}
			if err := b.Split(); err != nil {
				t.Fatal(err)
			}
			for _, row := range b.Rows {
				results[i] = append(results[i], b.Record(row))
			}
		}
		if fmt.Sprintf("%#v", results[0]) != fmt.Sprintf("%#v", results[1]) {
			t.Fatalf("%q splits as %#v", text, results)
		}
	})
}

// FuzzRead wants any file to be read, or refused by name.
func FuzzRead(f *testing.F) {
	for _, seed := range []string{clean, gzipped(clean), zipped("a.csv", clean), "\xff\xfeV\x00", "sep=;\n\"a", bookOf("", sheetOf(""))} {
		f.Add([]byte(seed))
	}
	f.Fuzz(readsOrRefuses)
}

func readsOrRefuses(t *testing.T, file []byte) {
	if _, err := contents(FromBytes("f", file)); err != nil && !strings.HasPrefix(err.Error(), "f") {
		t.Fatalf("the error does not name the file: %v", err)
	}
}
