package figures

import (
	_ "embed" // for the page and its style
	"html/template"
	"io"
	"slices"
	"sync"

	"github.com/inforce-rules/inforce/cmd/internal/report"
)

var (
	//go:embed page.html
	pageText string
	//go:embed page.css
	pageStyle string

	pageTemplate = sync.OnceValue(func() *template.Template { return template.Must(template.New("page").Parse(pageText)) })
)

// pageTable is a table, and perhaps its chart, as the page sets them out.
type pageTable struct {
	Title      string
	Picture    *picture
	Head, Foot []pageCell
	Rows       [][]pageCell
	Notes      []string
}

type pageCell struct {
	Text   string
	Number bool
}

type pageChapter struct {
	chapter
	Tables []pageTable
}

// writePage writes the dossier as one web page that loads nothing and runs nothing.
func (d *dossier) writePage(w io.Writer, record *report.Report, exact bool) error {
	var chapters []pageChapter
	var roundings []int
	for _, c := range d.Chapters {
		shown := pageChapter{chapter: c}
		for _, g := range c.grids {
			g = g.shortened(pageRows, false)
			table, places := g.rounded(exact)
			out := pageTable{Picture: draw(g, table), Notes: g.Notes, Foot: pageCells(g, table.Foot)}
			if g.title != c.Title {
				out.Title = g.title
			}
			for _, column := range g.Columns {
				out.Head = append(out.Head, pageCell{column.Heading(), column.Type == report.Number})
			}
			for row := range table.Rows {
				out.Rows = append(out.Rows, pageCells(g, row))
			}
			shown.Tables, roundings = append(shown.Tables, out), append(roundings, places)
		}
		chapters = append(chapters, shown)
	}
	rounding := roundingNote(roundings)
	if rounding != "" {
		rounding += " Totals were worked out before rounding, so the rows may not add up to them in the last place."
	}
	return pageTemplate().Execute(w, map[string]any{
		"Title": d.Title, "Lead": d.Lead, "Rounding": rounding, "Style": template.CSS(pageStyle), "Chapters": chapters,
		"Notices": record.Notices, "Basis": gathered(record.Basis),
	})
}

func pageCells(g grid, row []string) (cells []pageCell) {
	for i, field := range row {
		cells = append(cells, pageCell{report.Printable(field), g.Columns[i].Type == report.Number})
	}
	return cells
}

// gathered puts the facts of one name together.
func gathered(facts []report.Fact) (all []report.Fact) {
	for _, fact := range facts {
		if i := slices.IndexFunc(all, func(other report.Fact) bool { return other.Name == fact.Name }); i >= 0 {
			all[i].Value += ", " + fact.Value
		} else {
			all = append(all, fact)
		}
	}
	return all
}
