package report

import (
	"archive/zip"
	"bufio"
	"encoding/xml"
	"fmt"
	"slices"
	"strings"
	"unicode"
)

// BasisSheet is the name of a workbook's last sheet, which says how it was made.
const BasisSheet = "About this workbook"

const (
	xmlSheet     = `http://schemas.openxmlformats.org/spreadsheetml/2006/main`
	xmlPackage   = `http://schemas.openxmlformats.org/package/2006`
	xmlRelations = `http://schemas.openxmlformats.org/officeDocument/2006/relationships`
	typePrefix   = `application/vnd.openxmlformats-`
)

// workbook streams an Excel file. The XML is written here because excelize streams a number only as a float64, which
// would lose every digit past the sixteenth.
type workbook struct {
	archive  *zip.Writer
	part     *bufio.Writer
	sheets   []string
	charts   []drawnChart
	mostRows int // to a sheet, with its heading
}

func writeWorkbook(r *Report, w *bufio.Writer) error {
	return (&workbook{archive: zip.NewWriter(w), mostRows: 1 << 20}).write(r)
}

func (b *workbook) write(r *Report) error {
	for _, table := range joinAlike(r.Tables) {
		if err := b.writeTable(table, b.freeName); err != nil {
			return err
		}
	}
	if err := b.writeTable(basisTable(r), func(string) string { return BasisSheet }); err != nil {
		return err
	}
	var types, sheets, relations strings.Builder
	for i, name := range b.sheets {
		fmt.Fprintf(&types, `<Override PartName="/xl/worksheets/sheet%d.xml" ContentType="%sofficedocument.spreadsheetml.worksheet+xml"/>`, i+1, typePrefix)
		fmt.Fprintf(&sheets, `<sheet name="%s" sheetId="%d" r:id="sheet%[2]d"/>`, escapeXML(name), i+1)
		fmt.Fprintf(&relations, `<Relationship Id="sheet%d" Type="%s/worksheet" Target="worksheets/sheet%[1]d.xml"/>`, i+1, xmlRelations)
	}
	for _, part := range append(b.chartParts(&types), [][2]string{
		{"[Content_Types].xml", `<Types xmlns="` + xmlPackage + `/content-types"><Default Extension="xml" ContentType="application/xml"/>` +
			`<Default Extension="rels" ContentType="` + typePrefix + `package.relationships+xml"/>` +
			`<Override PartName="/xl/workbook.xml" ContentType="` + typePrefix + `officedocument.spreadsheetml.sheet.main+xml"/>` +
			`<Override PartName="/xl/styles.xml" ContentType="` + typePrefix + `officedocument.spreadsheetml.styles+xml"/>` + types.String() + `</Types>`},
		{"_rels/.rels", `<Relationships xmlns="` + xmlPackage + `/relationships">` +
			`<Relationship Id="book" Type="` + xmlRelations + `/officeDocument" Target="xl/workbook.xml"/></Relationships>`},
		{"xl/workbook.xml", `<workbook xmlns="` + xmlSheet + `" xmlns:r="` + xmlRelations + `"><bookViews><workbookView/></bookViews>` +
			`<sheets>` + sheets.String() + `</sheets></workbook>`},
		{"xl/_rels/workbook.xml.rels", `<Relationships xmlns="` + xmlPackage + `/relationships">` + relations.String() +
			`<Relationship Id="styles" Type="` + xmlRelations + `/styles" Target="styles.xml"/></Relationships>`},
		{"xl/styles.xml", styleSheet()},
	}...) {
		if err := b.startPart(part[0]); err != nil {
			return err
		}
		b.part.WriteString(part[1])
	}
	if err := b.part.Flush(); err != nil {
		return err
	}
	return b.archive.Close()
}

func (b *workbook) startPart(name string) error {
	if b.part != nil {
		if err := b.part.Flush(); err != nil {
			return err
		}
	}
	file, err := b.archive.Create(name)
	if err != nil {
		return err
	}
	b.part = bufio.NewWriter(file)
	_, err = b.part.WriteString(xml.Header)
	return err
}

// freeName returns a name that Excel allows, and that no other sheet has.
func (b *workbook) freeName(title string) string {
	const longest = 26 // Excel's 31, less room for a number
	stem := []rune(strings.Map(func(r rune) rune {
		if strings.ContainsRune(`[]:*?/\'`, r) || unicode.IsControl(r) || r > 0xFFFD {
			return ' '
		}
		return r
	}, title))
	base := strings.TrimSpace(string(stem[:min(len(stem), longest)]))
	if base == "" {
		base = "Result"
	}
	taken := append([]string{BasisSheet, "History"}, b.sheets...) // Excel keeps History for itself
	name := base
	for n := 2; slices.ContainsFunc(taken, func(other string) bool { return strings.EqualFold(other, name) }); n++ {
		name = fmt.Sprintf("%s %d", base, n)
	}
	return name
}

func basisTable(r *Report) Table {
	var rows [][]string
	for _, fact := range r.record() {
		rows = append(rows, []string{fact.Name, fact.Value})
	}
	return Table{Columns: TextColumns("Item", "Detail"), Rows: slices.Values(rows)}
}

// record returns all that a file should say of itself: its basis, what its tables hold, and the notices.
func (r *Report) record() []Fact {
	facts := slices.Clone(r.Basis)
	for _, table := range r.Tables {
		if table.About != "" {
			facts = append(facts, Fact{"Table " + table.Name, table.About})
		}
	}
	for _, notice := range r.Notices {
		facts = append(facts, Fact{"Note", notice})
	}
	return facts
}
