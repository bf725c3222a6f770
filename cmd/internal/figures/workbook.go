package figures

import (
	"slices"

	"github.com/inforce-rules/inforce/cmd/internal/report"
)

// sheets returns the dossier as a workbook's tables, which show rounded figures and hold exact ones.
func (d *dossier) sheets(withCells bool, notices []string) []report.Table {
	rows := [][]string{{"Basis", d.Lead}}
	var sheets, cells []report.Table
	for _, c := range d.Chapters {
		for _, finding := range append([]string{c.About}, c.Findings...) {
			if finding != "" {
				rows = append(rows, []string{c.Title, finding})
			}
		}
		for _, g := range c.grids {
			sheets = append(sheets, g.sheet(g.title))
		}
		if withCells && c.cells != nil {
			g := newGrid(c.cells)
			g.Foot = nil // so that the rows can be sorted and filtered
			cells = append(cells, g.sheet(c.Title+" cells"))
		}
	}
	rows = append(rows, []string{"Rounding", "Figures are shown rounded for reading, and their cells hold every digit."})
	for _, notice := range notices {
		rows = append(rows, []string{"Note", notice})
	}
	summary := report.Table{Name: "Summary", Apart: true, Columns: report.TextColumns("Summary", d.Title), Rows: slices.Values(rows)}
	return slices.Concat([]report.Table{summary}, sheets, cells)
}

func (g grid) sheet(name string) report.Table {
	places, _ := g.places(false)
	g.Name, g.About, g.Apart, g.Columns = name, "", true, slices.Clone(g.Columns)
	for i := g.Keys; i < len(g.Columns); i++ {
		if g.Columns[i].Type == report.Number {
			g.Columns[i].Places = &places
		}
	}
	return g.Table
}
