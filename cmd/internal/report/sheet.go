package report

import (
	"encoding/xml"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/rivo/uniseg"
)

// The places of the cell formats in styleSheet.
const (
	styleGeneral = iota
	styleHeading
	styleText // stays text even when the cell is edited
	styleDate
	styleDateTime
	styleMonth
	styleWrapped
	styleNumberHeading
	stylePlaces // and then a plain and a bold one for each number of decimal places
)

const mostPlaces = 18

// styleSheet returns the cell formats. Those that show a number of places are the same for every workbook.
func styleSheet() string {
	var formats, styles strings.Builder
	for places := range mostPlaces + 1 {
		fmt.Fprintf(&formats, `<numFmt numFmtId="%d" formatCode="%s"/>`, 167+places, numberFormat(places))
		for font := range 2 {
			fmt.Fprintf(&styles, `<xf numFmtId="%d" xfId="0" fontId="%d" applyFont="1" applyNumberFormat="1"/>`, 167+places, font)
		}
	}
	return fmt.Sprintf(styleForm, 3+mostPlaces+1, formats.String(), stylePlaces+2*(mostPlaces+1), styles.String())
}

func numberFormat(places int) string {
	return strings.TrimSuffix("#,##0."+strings.Repeat("0", places), ".")
}

const styleForm = `<styleSheet xmlns="` + xmlSheet + `"><numFmts count="%d"><numFmt numFmtId="164" formatCode="yyyy\-mm\-dd"/>` +
	`<numFmt numFmtId="165" formatCode="yyyy\-mm\-dd\ hh:mm"/><numFmt numFmtId="166" formatCode="yyyy\-mm"/>%s</numFmts>` +
	`<fonts count="2"><font><sz val="11"/><name val="Calibri"/></font><font><b/><sz val="11"/><name val="Calibri"/></font></fonts>` +
	`<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>` +
	`<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders><cellStyleXfs count="1"><xf fontId="0" applyFont="1"/></cellStyleXfs>` +
	`<cellXfs count="%d"><xf numFmtId="0" xfId="0" fontId="0"/><xf numFmtId="0" xfId="0" fontId="1" applyFont="1" quotePrefix="1"/>` +
	`<xf numFmtId="0" xfId="0" fontId="0" quotePrefix="1" applyAlignment="1"><alignment vertical="top"/></xf>` +
	`<xf numFmtId="164" xfId="0" fontId="0" applyNumberFormat="1"/>` +
	`<xf numFmtId="165" xfId="0" fontId="0" applyNumberFormat="1"/><xf numFmtId="166" xfId="0" fontId="0" applyNumberFormat="1"/>` +
	`<xf numFmtId="0" xfId="0" fontId="0" quotePrefix="1" applyAlignment="1"><alignment vertical="top" wrapText="1"/></xf>` +
	`<xf numFmtId="0" xfId="0" fontId="1" applyFont="1" quotePrefix="1" applyAlignment="1"><alignment horizontal="right"/></xf>%s</cellXfs>` +
	`<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>`

// sheetEnd has a sheet print across one page.
const sheetEnd = `<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.6" header="0.3" footer="0.3"/>` +
	`<pageSetup orientation="landscape" paperSize="9" fitToHeight="0"/>%s</worksheet>`

// widest is the most characters across that a column has. Longer text is wrapped.
const widest = 100

// writeTable writes a table on as many sheets as its rows need.
func (b *workbook) writeTable(table Table, name func(title string) string) error {
	widths := columnWidths(table)
	if err := b.startSheet(name(table.Name), table.Columns, widths); err != nil {
		return err
	}
	line := 1
	for row := range table.Rows {
		if line++; line > b.mostRows {
			fmt.Fprintf(b.part, `</sheetData>`+sheetEnd, "")
			if err := b.startSheet(b.freeName(table.Name), table.Columns, widths); err != nil {
				return err
			}
			line = 2
		}
		if err := b.writeRow(line, table.Columns, row, false); err != nil {
			return err
		}
	}
	return b.endSheet(table, line)
}

// endSheet writes what follows a table's last line. The foot and the notes are left out if the sheet has no room for them.
func (b *workbook) endSheet(table Table, line int) error {
	const noteWidth = 110
	var notes []string
	for _, note := range table.Notes {
		notes = append(notes, fold(note, noteWidth)...)
	}
	rows := line - 1
	if line+len(notes)+2 <= b.mostRows {
		if table.Foot != nil {
			line++
			_ = b.writeRow(line, table.Columns, table.Foot, true) // any fault comes out below
		}
		for i, note := range notes {
			fmt.Fprintf(b.part, `<row r="%d">`, line+2+i)
			b.writeText(cellAddress(0, line+2+i), styleText, note)
			b.part.WriteString(`</row>`)
		}
	}
	drawing := ""
	if table.Chart != nil && rows > 0 && rows <= mostCharted {
		drawing = b.addChart(table, rows, line+len(notes)+2)
	}
	_, err := fmt.Fprintf(b.part, `</sheetData>`+sheetEnd, drawing)
	return err
}

func (b *workbook) writeRow(line int, columns []Column, row []string, bold bool) error {
	const lineHeight, tallest = 15, 400 // in points
	lines := 1
	for _, field := range row {
		if len(field) > widest { // not every program fits a row to its text
			lines = max(lines, len(fold(field, widest)))
		}
	}
	if fmt.Fprintf(b.part, `<row r="%d"`, line); lines > 1 {
		fmt.Fprintf(b.part, ` ht="%d" customHeight="1"`, min(lines*lineHeight, tallest))
	}
	b.part.WriteString(`>`)
	for i, field := range row {
		switch column, address := columns[i], cellAddress(i, line); {
		case field == "":
		case column.Places != nil:
			style := stylePlaces + 2*min(*column.Places, mostPlaces)
			if bold {
				style++
			}
			fmt.Fprintf(b.part, `<c r="%s" s="%d"><v>%s</v></c>`, address, style, field)
		case bold:
			b.writeText(address, styleHeading, field)
		default:
			b.writeCell(address, column.Type, field)
		}
	}
	_, err := b.part.WriteString(`</row>`)
	return err
}

// columnWidths fits the columns to their headings and first rows.
func columnWidths(table Table) []int {
	const narrowest, sampled = 12, 1000
	widths := make([]int, len(table.Columns))
	for i, column := range table.Columns {
		widths[i] = max(narrowest, uniseg.StringWidth(column.Heading()))
	}
	count := 0
	for row := range table.Rows {
		for i, field := range row {
			if places := table.Columns[i].Places; places != nil {
				whole, _, _ := strings.Cut(field, ".")
				field = spaces(len(whole)*4/3 + 2 + *places)
			}
			widths[i] = min(widest, max(widths[i], uniseg.StringWidth(field)))
		}
		if count++; count == sampled {
			break
		}
	}
	return widths
}

func (b *workbook) startSheet(name string, columns []Column, widths []int) error {
	b.sheets = append(b.sheets, name)
	if err := b.startPart(fmt.Sprintf("xl/worksheets/sheet%d.xml", len(b.sheets))); err != nil {
		return err
	}
	b.part.WriteString(`<worksheet xmlns="` + xmlSheet + `"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr><sheetViews><sheetView workbookViewId="0">` +
		`<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews><cols>`)
	for i, width := range widths {
		fmt.Fprintf(b.part, `<col min="%d" max="%[1]d" width="%d" customWidth="1"/>`, i+1, width+2)
	}
	b.part.WriteString(`</cols><sheetData><row r="1">`)
	for i, column := range columns {
		style := styleHeading
		if column.Type != Text && column.Type != Boolean {
			style = styleNumberHeading
		}
		b.writeText(cellAddress(i, 1), style, column.Heading())
	}
	_, err := b.part.WriteString(`</row>`)
	return err
}

func cellAddress(column, line int) string {
	address := strconv.Itoa(line)
	for column++; column > 0; column = (column - 1) / 26 {
		address = string(rune('A'+(column-1)%26)) + address
	}
	return address
}

func (b *workbook) writeCell(address string, t Type, field string) {
	style, value := styleGeneral, field
	switch t {
	case Text:
		if style = styleText; len(field) > widest {
			style = styleWrapped
		}
		b.writeText(address, style, field)
		return
	case Boolean:
		fmt.Fprintf(b.part, `<c r="%s" t="b"><v>%d</v></c>`, address, strings.Count(field, "true"))
		return
	case Date, DateTime, Month:
		// Excel counts no day before March 1900 rightly, and has no place for an offset.
		moment, plain := wallTime(field)
		if !plain || moment.Before(time.Date(1900, 3, 1, 0, 0, 0, 0, time.UTC)) {
			b.writeText(address, styleText, field)
			return
		}
		const unixEpoch, day = 25569, 24 * 60 * 60
		seconds := moment.Unix() + unixEpoch*day
		style, value = styleDate+int(t-Date), strconv.FormatInt(seconds/day, 10)
		if part := seconds % day; part != 0 { // rounded up, so that a reader that truncates keeps the second
			value += fmt.Sprintf(".%011d", (part*1e11+day-1)/day)
		}
	case Number:
	}
	fmt.Fprintf(b.part, `<c r="%s" s="%d"><v>%s</v></c>`, address, style, value)
}

// wallTime reads a date, a month or a time on the rulebook's clock. It fails for a time that needs its offset.
func wallTime(field string) (time.Time, bool) {
	const layout = "2006-01-02T15:04:05"
	moment, err := time.Parse(layout[:min(len(field), len(layout))], field)
	return moment, err == nil
}

// unwritable matches what XML cannot hold, and text that Excel would take for its own escape of such a character.
var unwritable = regexp.MustCompile(`[\x00-\x08\x0b\x0c\x0e-\x1f]|_x[[:xdigit:]]{4}_`)

func (b *workbook) writeText(address string, style int, text string) {
	text = unwritable.ReplaceAllStringFunc(text, func(match string) string { return fmt.Sprintf("_x%04X_%s", match[0], match[1:]) })
	fmt.Fprintf(b.part, `<c r="%s" s="%d" t="inlineStr"><is><t xml:space="preserve">%s</t></is></c>`, address, style, escapeXML(text))
}

func escapeXML(text string) string {
	var escaped strings.Builder
	_ = xml.EscapeText(&escaped, []byte(text)) // a Builder never fails
	return escaped.String()
}
