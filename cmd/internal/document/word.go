package document

import (
	"archive/zip"
	_ "embed" // for the styles
	"fmt"
	"io"
	"strings"
	"time"
)

//go:embed word/styles.xml
var wordStyles string

const (
	xmlHead   = `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>` + "\n"
	schemas   = "http://schemas.openxmlformats.org/"
	wordSpace = `xmlns:w="` + schemas + `wordprocessingml/2006/main"`
	wordType  = "application/vnd.openxmlformats-officedocument.wordprocessingml."
	linkType  = schemas + "officeDocument/2006/relationships"
	linksHead = `<Relationships xmlns="` + schemas + `package/2006/relationships">`

	contentTypes = `<Types xmlns="` + schemas + `package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
		`<Default Extension="xml" ContentType="application/xml"/>` +
		`<Override PartName="/word/document.xml" ContentType="` + wordType + `document.main+xml"/>` +
		`<Override PartName="/word/styles.xml" ContentType="` + wordType + `styles+xml"/>` +
		`<Override PartName="/word/settings.xml" ContentType="` + wordType + `settings+xml"/>` +
		`<Override PartName="/word/footer.xml" ContentType="` + wordType + `footer+xml"/></Types>`
	packageLinks  = linksHead + `<Relationship Id="document" Type="` + linkType + `/officeDocument" Target="word/document.xml"/></Relationships>`
	documentLinks = linksHead + `<Relationship Id="styles" Type="` + linkType + `/styles" Target="styles.xml"/>` +
		`<Relationship Id="settings" Type="` + linkType + `/settings" Target="settings.xml"/>` +
		`<Relationship Id="footer" Type="` + linkType + `/footer" Target="footer.xml"/></Relationships>`
	// Without this, Word opens the file in its compatibility mode.
	settings = `<w:settings ` + wordSpace + `><w:compat><w:compatSetting w:name="compatibilityMode" ` +
		`w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat></w:settings>`
	footer = `<w:ftr ` + wordSpace + `><w:p><w:pPr><w:pStyle w:val="Aside"/><w:jc w:val="center"/></w:pPr>` +
		`<w:fldSimple w:instr="PAGE"><w:r><w:t>1</w:t></w:r></w:fldSimple></w:p></w:ftr>`
	a4Page = `<w:sectPr><w:footerReference w:type="default" r:id="footer"/><w:pgSz w:w="11906" w:h="16838"/>` +
		`<w:pgMar w:top="1440" w:right="1440" w:bottom="1440" w:left="1440" w:header="720" w:footer="720" w:gutter="0"/></w:sectPr>`

	// Lengths are in twentieths of a point.
	indentStep = 720
	textWidth  = 9026
)

var wordStyleIDs = [...]string{
	Body: "Normal", Title: "Title", Heading: "Heading1", Subheading: "Heading2", Note: "ExplanatoryNote", Aside: "Aside", Code: "Formula",
}

// WriteWord writes the document as a .docx file.
func (d *Document) WriteWord(w io.Writer) error {
	body := &wordBody{Document: d}
	for _, block := range d.Blocks {
		if block.Rows != nil {
			body.table(block.Rows)
		} else {
			body.block(block)
		}
	}
	archive := zip.NewWriter(w)
	for _, part := range [][2]string{
		{"[Content_Types].xml", xmlHead + contentTypes},
		{"_rels/.rels", xmlHead + packageLinks},
		{"word/document.xml", xmlHead + `<w:document ` + wordSpace + ` xmlns:r="` + linkType + `"><w:body>` + body.out.String() + a4Page + `</w:body></w:document>`},
		{"word/_rels/document.xml.rels", xmlHead + documentLinks},
		{"word/styles.xml", wordStyles},
		{"word/settings.xml", xmlHead + settings},
		{"word/footer.xml", xmlHead + footer},
	} {
		file, err := archive.Create(part[0])
		if err != nil {
			return err
		}
		if _, err := io.WriteString(file, part[1]); err != nil {
			return err
		}
	}
	return archive.Close()
}

type wordBody struct {
	*Document
	out       strings.Builder
	revisions int
}

// block writes a paragraph for each line. A line's end is inserted or deleted with the span that holds it, and a block's
// with the block, so that accepting or rejecting the changes leaves no empty paragraphs.
func (b *wordBody) block(block Block) {
	var line []Span
	if block.Number != "" {
		line = append(line, Span{Text: block.Number + "\t"})
	}
	var whole Span
	for i, span := range block.Spans {
		if i == 0 {
			whole = span
		} else if span.Inserted != whole.Inserted || span.Deleted != whole.Deleted {
			whole = Span{}
		}
		if block.Style == Code { // a formula's lines stay in one paragraph
			line = append(line, span)
			continue
		}
		for n, text := range strings.Split(span.Text, "\n") {
			if n > 0 {
				b.paragraph(block, line, span)
				line, block.Number = nil, ""
			}
			span.Text = text
			line = append(line, span)
		}
	}
	b.paragraph(block, line, whole)
}

func (b *wordBody) paragraph(block Block, spans []Span, end Span) {
	fmt.Fprintf(&b.out, `<w:p><w:pPr><w:pStyle w:val="%s"/>`, wordStyleIDs[block.Style])
	if block.Number != "" {
		fmt.Fprintf(&b.out, `<w:ind w:left="%d" w:hanging="%d"/>`, (block.Depth+1)*indentStep, indentStep)
	} else if block.Depth > 0 {
		fmt.Fprintf(&b.out, `<w:ind w:left="%d"/>`, block.Depth*indentStep)
	}
	if tag := b.trackedAs(end); tag != "" {
		fmt.Fprintf(&b.out, `<w:rPr><w:%s %s/></w:rPr>`, tag, b.revision())
	}
	b.out.WriteString("</w:pPr>")
	for _, span := range spans {
		if span.Text != "" {
			b.run(span)
		}
	}
	b.out.WriteString("</w:p>")
}

// trackedAs returns the element that makes a span a tracked change, or "".
func (b *wordBody) trackedAs(span Span) string {
	switch {
	case b.Author != "" && span.Deleted != 0:
		return "del"
	case b.Author != "" && span.Inserted != 0:
		return "ins"
	}
	return ""
}

func (b *wordBody) revision() string {
	b.revisions++
	return fmt.Sprintf(`w:id="%d" w:author="%s" w:date="%s"`, b.revisions, escaped(b.Author), b.Date.UTC().Format(time.RFC3339))
}

func (b *wordBody) run(span Span) {
	tracked, element, look := b.trackedAs(span), "w:t", ""
	if span.Bold {
		look = "<w:b/>"
	}
	switch tracked {
	case "del":
		element = "w:delText"
	case "":
		look += span.drawn()
	}
	open, shut := "<"+element+` xml:space="preserve">`, "</"+element+">"
	run := "<w:r><w:rPr>" + look + "</w:rPr>" + open + strings.NewReplacer("\t", shut+"<w:tab/>"+open, "\n", shut+"<w:br/>"+open).Replace(escaped(span.Text)) + shut + "</w:r>"
	if tracked != "" {
		run = fmt.Sprintf("<w:%s %s>%s</w:%[1]s>", tracked, b.revision(), run)
	}
	b.out.WriteString(run)
}

// drawn returns a span's marks as formatting, in the order that Word's schema requires.
func (s Span) drawn() string {
	var look string
	if s.Inserted == Blue || s.Deleted == Blue { // Word has no dotted strike, so blue is also italic
		look = "<w:i/>"
	}
	if s.Deleted != 0 {
		look += fmt.Sprintf(`<w:%s/><w:color w:val="%s"/>`, tones[s.Deleted].strike, tones[s.Deleted].colour)
	} else if s.Inserted != 0 {
		look += fmt.Sprintf(`<w:color w:val="%s"/>`, tones[s.Inserted].colour)
	}
	if s.Inserted != 0 {
		look += fmt.Sprintf(`<w:u w:val="%s" w:color="%s"/>`, tones[s.Inserted].underline, tones[s.Inserted].colour)
	}
	return look
}

func (b *wordBody) table(rows [][]string) {
	b.out.WriteString(`<w:tbl><w:tblPr><w:tblW w:w="5000" w:type="pct"/><w:tblBorders>`)
	for _, side := range []string{"top", "left", "bottom", "right", "insideH", "insideV"} {
		fmt.Fprintf(&b.out, `<w:%s w:val="single" w:sz="4" w:color="BBBBBB"/>`, side)
	}
	b.out.WriteString(`</w:tblBorders><w:tblCellMar><w:left w:w="80" w:type="dxa"/><w:right w:w="80" w:type="dxa"/></w:tblCellMar></w:tblPr><w:tblGrid>`)
	for _, width := range columnWidths(rows) {
		fmt.Fprintf(&b.out, `<w:gridCol w:w="%d"/>`, width)
	}
	b.out.WriteString("</w:tblGrid>")
	for i, row := range rows {
		b.out.WriteString("<w:tr>")
		if i == 0 {
			b.out.WriteString("<w:trPr><w:tblHeader/></w:trPr>")
		}
		for _, cell := range row {
			b.out.WriteString(`<w:tc><w:p><w:pPr><w:pStyle w:val="TableText"/></w:pPr>`)
			b.run(Span{Text: cell, Bold: i == 0})
			b.out.WriteString("</w:p></w:tc>")
		}
		b.out.WriteString("</w:tr>")
	}
	b.out.WriteString(`</w:tbl><w:p><w:pPr><w:pStyle w:val="Aside"/></w:pPr></w:p>`)
}

// columnWidths shares the page by the length of each column's text, within bounds that keep every column legible.
func columnWidths(rows [][]string) []int {
	const narrowest, widest = 12, 45
	widths, total := make([]int, len(rows[0])), 0
	for i := range widths {
		for _, row := range rows {
			widths[i] = min(max(widths[i], narrowest, len(row[i])), widest)
		}
		total += widths[i]
	}
	for i := range widths {
		widths[i] = widths[i] * textWidth / total
	}
	return widths
}
