package figures

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

// mostSeries is how many members stand side by side in a table or a chart.
const mostSeries = 6

// pivot is changes by a first index and by member.
type pivot struct {
	changes   map[[2]string]string
	movements map[string]*movement // of the members, by the first index
	members   []string             // those with the largest changes first
}

// newPivot reads a table whose indices are one more and then the term's entities.
func newPivot(table *engine.Table) pivot {
	p := pivot{changes: map[[2]string]string{}, movements: map[string]*movement{}}
	sizes := map[string]string{}
	for row := range table.Rows() {
		member, change := strings.Join(row[1:len(table.Indices)], ", "), row[len(row)-1]
		if _, seen := sizes[member]; !seen && member != "" {
			p.members = append(p.members, member)
		}
		p.changes[[2]string{row[0], member}], sizes[member] = change, plus(sizes[member], strings.TrimPrefix(change, "-"))
		p.movements[row[0]] = cmp.Or(p.movements[row[0]], &movement{})
		p.movements[row[0]].add(change)
	}
	slices.SortStableFunc(p.members, func(a, b string) int { return decimal(sizes[b]).Cmp(decimal(sizes[a])) })
	return p
}

// recolumned returns a table by one index with other columns of changes before its own Change, in place of Before and After.
func recolumned(whole *engine.Table, names []string, changes func(key string) []string) grid {
	g := newGrid(whole)
	rows, change := g.all(), g.Columns[len(g.Columns)-1]
	g.Columns, g.changes = slices.Clone(g.Columns[:1]), 1
	if change.Name = "Net"; whole.Summary.Measure == engine.Mean {
		change.Name = "Mean"
	}
	for _, name := range names {
		g.Columns = append(g.Columns, report.Column{Name: name, Type: report.Number, Unit: change.Unit})
	}
	g.Columns = append(g.Columns, change)
	for i, row := range rows {
		rows[i] = slices.Concat(row[:1], changes(row[0]), row[len(row)-1:])
	}
	if g.Rows = slices.Values(rows); g.Foot != nil {
		g.Foot = slices.Concat(g.Foot[:1], make([]string, len(names)), g.Foot[len(g.Foot)-1:])
	}
	return g
}

// sweepGrid has a row for each value of a sweep, with the change for the members that it moves most and for all together.
func sweepGrid(members, totals *engine.Table) grid {
	p := newPivot(members)
	shown := p.members[:min(len(p.members), mostSeries)]
	g := recolumned(totals, shown, func(value string) (changes []string) {
		for _, member := range shown {
			changes = append(changes, p.changes[[2]string{value, member}])
		}
		return changes
	})
	g.title = "Change in " + totals.Term + " by " + totals.Indices[0].Name
	g.Notes = appendNew(g.Notes, members.Summary.Method...)
	if len(shown) < len(p.members) {
		g.Notes = append(g.Notes, fmt.Sprintf("The %d that change most are shown, of %s. The last column covers them all.", len(shown), count(int64(len(p.members)))))
	}
	g.Chart = &report.Chart{Kind: report.Lines, Title: g.title}
	for i := 1; i < len(g.Columns); i++ {
		g.Chart.Series = append(g.Chart.Series, i)
	}
	return g
}

// movementGrid sets beside each row's net change what went up and what went down, since a change that only moves money
// from one member to another has a net of nothing. The second table is by the same index and then by member.
func movementGrid(whole, members *engine.Table, kind report.ChartKind) grid {
	g := newGrid(whole)
	series := []int{len(g.Columns) - 1}
	if len(members.Indices) > 1 && whole.Summary.Measure == engine.Sum && members.Summary.Measure != engine.Mean {
		p := newPivot(members)
		g, series = recolumned(whole, []string{"Rises", "Falls"}, func(key string) []string {
			m := cmp.Or(p.movements[key], &movement{})
			return []string{cmp.Or(m.sums[2], "0"), cmp.Or(m.sums[0], "0")}
		}), []int{1, 2, 3}
		g.Notes = append(g.Notes, fmt.Sprintf("Rises adds the changes of each %s that goes up in that row, and Falls of each that goes down.",
			strings.Join(newGrid(members).keyNames()[1:], " and ")))
	}
	g.Chart = &report.Chart{Kind: kind, Title: "Change in " + strings.Replace(g.title, "Mean ", "mean ", 1), Series: series}
	return g
}
