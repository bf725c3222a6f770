package figures

import (
	"fmt"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

// grid is a table of exact figures that is to be read by a person.
type grid struct {
	report.Table
	title   string
	changes int // the first of the last columns, which hold changes and so show their sign
}

// newGrid returns one of the engine's tables with its net and its method.
func newGrid(table *engine.Table) grid {
	g := grid{Table: exactTable(table, false), title: table.Term}
	if g.changes = len(g.Columns); table.Values[0].Name != table.Term {
		g.changes, g.Apart = g.changes-1, true
	}
	summary := table.Summary
	if summary == nil {
		return g
	}
	if summary.Measure == engine.Mean {
		g.title = "Mean " + g.title
	}
	if g.Notes = slices.Clone(summary.Method); summary.Net != nil && g.Keys > 0 && summary.Cells > 1 {
		g.Foot, g.Apart = append(make([]string, g.Keys), summary.Net...), true
		switch {
		case summary.Measure == engine.Mean:
			g.Foot[0] = "Mean"
		case g.changes < len(g.Columns):
			g.Foot[0] = "Net"
		default:
			g.Foot[0] = "Total"
		}
	}
	if g.Keys > 0 {
		g.title += " by " + strings.Join(g.keyNames(), " and ")
	}
	return g
}

func (g grid) keyNames() (names []string) {
	for _, column := range g.Columns[:g.Keys] {
		names = append(names, column.Name)
	}
	return names
}

// hasChange reports whether the last column is a change in a number.
func (g grid) hasChange() bool {
	return g.changes < len(g.Columns) && g.Columns[len(g.Columns)-1].Type == report.Number
}

func (g grid) all() (rows [][]string) {
	for row := range g.Rows {
		rows = append(rows, slices.Clone(row))
	}
	return rows
}

// places returns how many decimal places are worth reading, and whether any figure has more.
func (g grid) places(exact bool) (places int, rounds bool) {
	var figures, changes spread
	measure := func(row []string) {
		for i, field := range row {
			if i >= g.Keys && g.Columns[i].Type == report.Number {
				if figures.add(field); i >= g.changes {
					changes.add(field)
				}
			}
		}
	}
	for row := range g.Rows {
		measure(row)
	}
	measure(g.Foot)
	if places = max(figures.enough(6), changes.enough(3)); exact {
		places = max(places, figures.places)
	}
	return places, places < figures.places
}

// rounded returns the table as it is to be read, and the places to which it was rounded, or -1 if it lost nothing.
func (g grid) rounded(exact bool) (report.Table, int) {
	places, rounds := g.places(exact)
	write := func(fields, row []string) []string {
		for i, field := range row {
			if i >= g.Keys && g.Columns[i].Type == report.Number {
				field = written(field, places, i >= g.changes)
			}
			fields = append(fields, field)
		}
		return fields
	}
	table := g.Table
	table.Foot = write(nil, g.Foot)
	table.Rows = func(yield func([]string) bool) {
		var fields []string
		for row := range g.Rows {
			if fields = write(fields[:0], row); !yield(fields) {
				return
			}
		}
	}
	if !rounds {
		return table, -1
	}
	return table, places
}

// shortened keeps the first rows, and puts in place of the rest their sum if they have one, or else a note.
func (g grid) shortened(most int, adds bool) grid {
	var rows [][]string
	rest, others := 0, make([]string, len(g.Columns))
	for row := range g.Rows {
		if len(rows) <= most {
			rows = append(rows, slices.Clone(row))
		}
		if rest++; rest > most && adds {
			for i := g.Keys; i < len(row); i++ {
				if row[i] != "" {
					others[i] = plus(others[i], row[i])
				}
			}
		}
	}
	if rest -= most; rest > 1 && adds {
		others[0] = count(int64(rest)) + " others"
		rows[most] = others
	} else if rest > 1 {
		rows, g.Notes = rows[:most], append(slices.Clip(g.Notes), fmt.Sprintf("%s more rows are not shown.", count(int64(rest))))
	}
	g.Rows = slices.Values(rows)
	return g
}

// movement is how many of some changes go up and down, and by how much in all.
type movement struct {
	counts [3]int64  // down, level, up
	sums   [3]string // likewise
}

func (m *movement) add(change string) {
	i := sign(change) + 1
	m.counts[i], m.sums[i] = m.counts[i]+1, plus(m.sums[i], change)
}

// movementSentence says how many rows of a table of sums go up and down, and by how much.
func (g grid) movementSentence(exact bool) string {
	var m movement
	for row := range g.Rows {
		m.add(row[len(row)-1])
	}
	places, _ := g.places(exact)
	var parts []string
	for _, way := range []struct {
		place int
		word  string
	}{{2, "up"}, {0, "down"}} {
		if n := m.counts[way.place]; n > 0 {
			amount := withUnit(written(strings.TrimPrefix(m.sums[way.place], "-"), places, false), g.Columns[g.changes].Unit)
			parts = append(parts, fmt.Sprintf("%s %s by %s", count(n), way.word, amount+map[bool]string{true: " in all"}[n > 1]))
		}
	}
	if m.counts[1] > 0 {
		parts = append(parts, count(m.counts[1])+" level")
	}
	return strings.Join(parts, "; ") + "."
}

func withUnit(figure, unit string) string {
	switch digits := strings.TrimLeft(figure, "+-"); {
	case unit == "" || unit == "1":
		return figure
	case strings.HasPrefix(unit, "$"):
		return figure[:len(figure)-len(digits)] + "$" + digits + unit[1:]
	}
	return figure + " " + unit
}

func cellsSentence(summary *engine.Summary) string {
	switch summary.Changed {
	case 0:
		return "No cell changes."
	case 1:
		return fmt.Sprintf("1 cell of %s changes.", count(summary.Cells))
	}
	return fmt.Sprintf("%s of %s cells change.", count(summary.Changed), count(summary.Cells))
}
