package report

import (
	"fmt"
	"slices"
	"strings"
)

// ChartKind is a way to draw a table's figures.
type ChartKind uint8

// The kinds of chart.
const (
	Bars ChartKind = iota // across, a row under a row
	Columns
	Lines
)

// Chart draws some of a table's columns against its first.
type Chart struct {
	Kind   ChartKind
	Title  string
	Series []int // the places of the columns
}

// Palette is the colours of a chart's series, which people with any common colour blindness can tell apart.
var Palette = []string{"0072B2", "D55E00", "222222", "009E73", "CC79A7", "E69F00", "56B4E9"}

// mostCharted is the most rows that a workbook draws.
const mostCharted = 400

const xmlDrawing = `http://schemas.openxmlformats.org/drawingml/2006`

type drawnChart struct {
	sheet         int
	chart, anchor string
}

// addChart draws the current sheet's table under a line, and returns the sheet's reference to the drawing.
func (b *workbook) addChart(table Table, rows, line int) string {
	const width, rowHeight = 8_200_000, 230_000 // in English metric units
	height := 14 * rowHeight
	if table.Chart.Kind == Bars {
		height = (5 + rows*(1+len(table.Chart.Series))/2) * rowHeight
	}
	column := 0
	if rows > 12 { // beside a long table, so that it is seen at once
		column, line = len(table.Columns)+1, 1
	}
	anchor := fmt.Sprintf(`<wsDr xmlns="%[1]s/spreadsheetDrawing" xmlns:a="%[1]s/main"><oneCellAnchor>`+
		`<from><col>%d</col><colOff>0</colOff><row>%d</row><rowOff>0</rowOff></from><ext cx="%d" cy="%d"/>`+
		`<graphicFrame><nvGraphicFramePr><cNvPr id="2" name="Chart" descr="%s"/><cNvGraphicFramePr/></nvGraphicFramePr>`+
		`<xfrm><a:off x="0" y="0"/><a:ext cx="0" cy="0"/></xfrm><a:graphic><a:graphicData uri="%[1]s/chart">`+
		`<c:chart xmlns:c="%[1]s/chart" xmlns:r="%[7]s" r:id="chart"/></a:graphicData></a:graphic></graphicFrame><clientData/></oneCellAnchor></wsDr>`,
		xmlDrawing, column, line, width, height, escapeXML(table.Chart.Title), xmlRelations)
	b.charts = append(b.charts, drawnChart{len(b.sheets), chartXML(table, b.sheets[len(b.sheets)-1], rows), anchor})
	return `<drawing xmlns:r="` + xmlRelations + `" r:id="drawing"/>`
}

func chartXML(table Table, sheet string, rows int) string {
	chart := table.Chart
	open, end, categorySide, valueSide, order := `<barChart><barDir val="col"/><grouping val="clustered"/>`, `<gapWidth val="50"/>%s</barChart>`, "b", "l", "minMax"
	switch chart.Kind {
	case Bars:
		open, categorySide, valueSide, order = `<barChart><barDir val="bar"/><grouping val="clustered"/>`, "l", "t", "maxMin"
	case Lines:
		open, end = `<lineChart><grouping val="standard"/>`, `<marker val="1"/>%s</lineChart>`
	case Columns:
	}
	legend, measure := "", table.Columns[chart.Series[0]]
	title, format := Column{Name: chart.Title, Unit: measure.Unit}.Heading(), "General"
	if measure.Places != nil {
		format = numberFormat(*measure.Places)
	}
	if len(chart.Series) > 1 {
		legend = `<legend><legendPos val="b"/><overlay val="0"/></legend>`
	}
	const grey = `<spPr><a:ln><a:solidFill><a:srgbClr val="DDDDDD"/></a:solidFill></a:ln></spPr>`
	return `<chartSpace xmlns="` + xmlDrawing + `/chart" xmlns:a="` + xmlDrawing + `/main"><roundedCorners val="0"/><chart>` +
		`<title><tx><rich><a:bodyPr/><a:p><a:r><a:rPr lang="en" sz="1200" b="1"/><a:t>` + escapeXML(title) + `</a:t></a:r></a:p></rich></tx><overlay val="0"/></title>` +
		`<autoTitleDeleted val="0"/><plotArea><layout/>` + open + `<varyColors val="0"/>` + seriesXML(table, sheet, rows) + fmt.Sprintf(end, `<axId val="1"/><axId val="2"/>`) +
		`<catAx><axId val="1"/><scaling><orientation val="` + order + `"/></scaling><delete val="0"/><axPos val="` + categorySide + `"/>` +
		`<numFmt formatCode="General" sourceLinked="1"/><majorTickMark val="none"/><minorTickMark val="none"/><tickLblPos val="low"/><crossAx val="2"/><crosses val="autoZero"/><auto val="0"/></catAx>` +
		`<valAx><axId val="2"/><scaling><orientation val="minMax"/></scaling><delete val="0"/><axPos val="` + valueSide + `"/><majorGridlines>` + grey + `</majorGridlines>` +
		`<numFmt formatCode="` + format + `" sourceLinked="0"/><majorTickMark val="none"/><minorTickMark val="none"/><tickLblPos val="nextTo"/><crossAx val="1"/><crosses val="autoZero"/><crossBetween val="between"/></valAx>` +
		`</plotArea>` + legend + `<plotVisOnly val="1"/></chart></chartSpace>`
}

// seriesXML refers to the sheet's cells, and holds their values too for a viewer that does not calculate.
func seriesXML(table Table, sheet string, rows int) string {
	var held [][]string
	for row := range table.Rows {
		held = append(held, slices.Clone(row))
	}
	area := func(column, top, bottom int) string {
		letters := strings.TrimSuffix(cellAddress(column, 0), "0")
		return "<f>" + escapeXML(fmt.Sprintf("'%s'!$%s$%d:$%[2]s$%[4]d", sheet, letters, top, bottom)) + "</f>"
	}
	points := func(column int) string {
		var out strings.Builder
		fmt.Fprintf(&out, `<ptCount val="%d"/>`, rows)
		for i, row := range held {
			if row[column] != "" {
				fmt.Fprintf(&out, `<pt idx="%d"><v>%s</v></pt>`, i, escapeXML(row[column]))
			}
		}
		return out.String()
	}
	var out strings.Builder
	for i, column := range table.Chart.Series {
		fill := `<a:solidFill><a:srgbClr val="` + Palette[i%len(Palette)] + `"/></a:solidFill>`
		look, tail := `<spPr>`+fill+`</spPr><invertIfNegative val="0"/>`, ""
		if table.Chart.Kind == Lines {
			symbols := []string{"circle", "square", "triangle", "diamond", "x", "star", "plus"}
			look = `<spPr><a:ln w="22000">` + fill + `</a:ln></spPr><marker><symbol val="` + symbols[i%len(symbols)] + `"/><size val="6"/><spPr>` + fill + `</spPr></marker>`
			tail = `<smooth val="0"/>`
		}
		fmt.Fprintf(&out, `<ser><idx val="%d"/><order val="%[1]d"/><tx><strRef>%s<strCache><ptCount val="1"/><pt idx="0"><v>%s</v></pt></strCache></strRef></tx>%s`+
			`<cat><strRef>%s<strCache>%s</strCache></strRef></cat><val><numRef>%s<numCache>%s</numCache></numRef></val>%s</ser>`,
			i, area(column, 1, 1), escapeXML(table.Columns[column].Heading()), look,
			area(0, 2, rows+1), points(0), area(column, 2, rows+1), points(column), tail)
	}
	return out.String()
}

// chartParts returns the files of every chart, and adds their content types.
func (b *workbook) chartParts(types *strings.Builder) (parts [][2]string) {
	relation := func(kind string, n int) string {
		return fmt.Sprintf(`<Relationships xmlns="%s/relationships"><Relationship Id="%s" Type="%s/%[2]s" Target="../%[2]ss/%[2]s%[4]d.xml"/></Relationships>`,
			xmlPackage, kind, xmlRelations, n)
	}
	for _, c := range b.charts {
		fmt.Fprintf(types, `<Override PartName="/xl/drawings/drawing%d.xml" ContentType="%sofficedocument.drawing+xml"/>`+
			`<Override PartName="/xl/charts/chart%[1]d.xml" ContentType="%[2]sofficedocument.drawingml.chart+xml"/>`, c.sheet, typePrefix)
		parts = append(parts,
			[2]string{fmt.Sprintf("xl/worksheets/_rels/sheet%d.xml.rels", c.sheet), relation("drawing", c.sheet)},
			[2]string{fmt.Sprintf("xl/drawings/drawing%d.xml", c.sheet), c.anchor},
			[2]string{fmt.Sprintf("xl/drawings/_rels/drawing%d.xml.rels", c.sheet), relation("chart", c.sheet)},
			[2]string{fmt.Sprintf("xl/charts/chart%d.xml", c.sheet), c.chart})
	}
	return parts
}
