package figures

import (
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

// screenRows is the most rows of an overview.
const screenRows = 15

// makeReadable fills a report with the tables that the user asked for, as they are to be read on a screen.
func (r Run) makeReadable(ctx context.Context, out *report.Report, result *engine.Result) error {
	var grids []grid
	for _, table := range result.Tables {
		g := newGrid(table)
		if r.Impact || len(r.view().By) > 0 {
			g.About, g.Apart = r.heading(g, result), true
		}
		grids = append(grids, g)
	}
	return r.show(ctx, out, result, grids, len(r.view().By) > 0)
}

// clausesReport shows each clause's part of a change, with what it moves between members.
func (r Run) clausesReport(ctx context.Context) (*report.Report, error) {
	result, out, err := r.calculate(ctx, r.view(), r.standard(engine.ByClause, engine.ByMember))
	if err != nil {
		return nil, err
	}
	var grids []grid
	for tables := range slices.Chunk(result.Tables, 2) {
		g := movementGrid(tables[0], tables[1], report.Bars)
		g.About = r.heading(g, result)
		grids = append(grids, g)
	}
	return out, r.show(ctx, out, result, grids, false)
}

// overviewReport shows each term's impact on one screen: by member, or else over time, or else in all.
func (r Run) overviewReport(ctx context.Context) (*report.Report, error) {
	second := engine.ByTime
	if r.Request.Sweep != nil {
		second = engine.ByTotal
	}
	views := []engine.View{r.standard(engine.ByMember), r.standard(second)}
	result, out, err := r.calculate(ctx, views...)
	if err != nil {
		return nil, err
	}
	var grids []grid
	for tables := range slices.Chunk(result.Tables, len(views)) {
		g := r.overview(tables[0], tables[1], screenRows)
		g.About = r.heading(g, result)
		grids = append(grids, g)
	}
	if err := r.show(ctx, out, result, grids, true); err != nil {
		return nil, err
	}
	out.Closing = append(out.Closing, "More: --by clause, --by PERIOD, --where INDEX=MEMBER, --cells, --out report.html")
	return out, nil
}

// overview returns the one short table that says most of a term. The other table is over time, or a sweep's totals.
func (r Run) overview(members, other *engine.Table, most int) grid {
	g, summary := newGrid(members), members.Summary
	switch {
	case !g.hasChange():
		g = changedCells(g).shortened(most, false)
	case r.Request.Sweep != nil:
		return sweepGrid(members, other)
	case g.Keys == 0:
		g = newGrid(other).shortened(2*most+1, false)
	case isSum(summary):
		sentence := g.movementSentence(r.Exact)
		g = g.shortened(most, true)
		g.Notes = append([]string{sentence + " " + cellsSentence(summary)}, g.Notes...)
		return g
	default:
		g = g.shortened(most, false)
	}
	g.Notes = append([]string{cellsSentence(summary)}, g.Notes...)
	return g
}

// isSum reports whether the rows of a table add up to its net.
func isSum(summary *engine.Summary) bool { return summary.Measure != engine.Mean && summary.Net != nil }

// changedCells keeps the rows of a term that is not a number in which it changes.
func changedCells(g grid) grid {
	rows, last := g.Rows, len(g.Columns)-1
	g.Columns, g.title = g.Columns[:last], g.Name+", where it changes"
	g.Rows = func(yield func([]string) bool) {
		for row := range rows {
			if row[last] == "true" && !yield(row[:last]) {
				return
			}
		}
	}
	return g
}

// heading says what a table holds, over which days, and what the term means.
func (r Run) heading(g grid, result *engine.Result) string {
	parts := []string{g.title}
	if where := conditions(r.view()); where != "" {
		parts = append(parts, "where "+where)
	}
	if result.From != "" {
		parts = append(parts, result.From+" to "+result.To)
	}
	if with := r.Request.Rules.With; len(with) > 0 {
		parts = append(parts, "with "+strings.Join(with, " and "))
	}
	return strings.TrimSpace(report.Printable(strings.Join(parts, ", ")) + "\n" + g.About)
}

// show rounds the tables, and closes the report with that and with the draft's other consequences.
func (r Run) show(ctx context.Context, out *report.Report, result *engine.Result, grids []grid, bars bool) error {
	var roundings []int
	for _, g := range grids {
		table, places := g.withShortClauses().rounded(r.Exact)
		if bars && g.hasChange() && g.Chart == nil && g.Keys > 0 {
			table = withBars(table, g)
		}
		out.Tables, roundings = append(out.Tables, table), append(roundings, places)
	}
	consequences, err := r.consequences(ctx, result)
	if consequences != nil {
		out.Closing = consequenceSentences(consequences)
	}
	if note := roundingNote(roundings); note != "" {
		out.Closing = append(out.Closing, note+" --exact, CSV and JSON give every digit.")
	}
	return err
}

func roundingNote(places []int) string {
	places = slices.DeleteFunc(places, func(n int) bool { return n < 0 })
	if slices.Sort(places); len(places) == 0 {
		return ""
	} else if places[0] != places[len(places)-1] {
		return "Figures are rounded for reading."
	}
	return fmt.Sprintf("Figures are rounded to %d decimal places for reading.", places[0])
}

// withBars adds a picture of each row's change, to the left of a line if it is a fall.
func withBars(table report.Table, exact grid) report.Table {
	const reach = 8
	var changes []float64
	largest := 0.0
	for row := range exact.Rows {
		changes = append(changes, length(row[len(row)-1]))
		largest = max(largest, math.Abs(changes[len(changes)-1]))
	}
	if largest == 0 || len(changes) < 2 {
		return table
	}
	rows := table.Rows
	table.Columns = append(slices.Clip(table.Columns), report.Column{})
	if table.Foot != nil {
		table.Foot = append(table.Foot, "")
	}
	table.Rows = func(yield func([]string) bool) {
		i := 0
		for row := range rows {
			size := int(math.Round(reach * changes[i] / largest))
			bar := strings.Repeat(" ", reach+min(size, 0)) + strings.Repeat("█", max(-size, 0)) + "│" + strings.Repeat("█", max(size, 0))
			if i++; !yield(append(slices.Clip(row), bar)) {
				return
			}
		}
	}
	return table
}

func consequenceSentences(c *engine.Consequences) (sentences []string) {
	var moves []string
	for _, deadline := range c.Deadlines {
		moves = append(moves, deadline.Name+" ("+map[bool]string{true: deadline.Moves, false: "depends on the data"}[deadline.Measured]+")")
	}
	if len(moves) > 0 {
		sentences = append(sentences, "Deadlines that move: "+some(moves)+".")
	}
	for _, list := range []struct {
		name   string
		duties []engine.Duty
	}{{"New deadlines", c.NewDuties}, {"Deadlines that end", c.EndedDuties}} {
		var names []string
		for _, duty := range list.duties {
			names = append(names, duty.Term)
		}
		if len(names) > 0 {
			sentences = append(sentences, list.name+": "+some(names)+".")
		}
	}
	if len(c.NewInputs) > 0 {
		sentences = append(sentences, newInputsSentence(c.NewInputs))
	}
	return sentences
}

func newInputsSentence(inputs []engine.Input) string {
	var names []string
	for _, input := range inputs {
		names = append(names, input.Term)
	}
	return "Inputs newly needed: " + some(names) + "."
}
