package total

import (
	"cmp"
	"maps"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/number"
)

// Row is a group with its figures.
type Row struct {
	*Group
	// Values are the sum or mean of each side, which is 0 if it has no cells, and then the second less the first.
	Values [3]number.Number
}

// Labels writes a row's class at each level.
func (t *Tally) Labels(fields []string, row Row) {
	for i, level := range t.Levels {
		fields[i] = level.labels[row.key[i]]
	}
}

// Rows returns every group in order of its levels. Labels stay in the order given, and periods and numbers in their own.
// Names go by name or, if ranked, by the size of their change within the levels before them, the largest first.
func (t *Tally) Rows(mean, ranked bool) ([]Row, error) {
	rows := make([]Row, 0, len(t.groups))
	for group := range maps.Values(t.groups) {
		row, fits := group.Row(mean)
		if !fits {
			return nil, diag.Errorf(diag.Pos{}, "a total is 10^20 or more in size").WithHint("divide it further with --by")
		}
		rows = append(rows, row)
	}
	t.order(rows, 0, ranked)
	return rows, nil
}

// All returns all of a tally's groups as one, and whether each of their sums is in range.
func (t *Tally) All() (all *Group, fits bool) {
	all, fits = &Group{}, true
	for _, group := range t.groups {
		for side := range group.sums {
			sum, inRange := group.sums[side].Total()
			all.sums[side].Add(sum)
			all.Counts[side], fits = all.Counts[side]+group.Counts[side], fits && inRange
		}
		all.Cells, all.Changed = all.Cells+group.Cells, all.Changed+group.Changed
	}
	return all, fits
}

// Row returns a group's figures, and whether they are in range.
func (g *Group) Row(mean bool) (row Row, fits bool) {
	row.Group = g
	for side := range g.sums {
		if row.Values[side], fits = g.sums[side].Total(); !fits {
			return row, false
		} else if mean && g.Counts[side] > 1 {
			row.Values[side], _ = row.Values[side].Div(number.FromInt(g.Counts[side])) // which only makes it smaller
		}
	}
	row.Values[2], fits = row.Values[1].Sub(row.Values[0])
	return row, fits
}

// order sorts rows that are alike in the levels before depth.
func (t *Tally) order(rows []Row, depth int, ranked bool) {
	if depth == len(t.Levels) || len(rows) < 2 {
		return
	}
	level := t.Levels[depth]
	var sizes map[int32]number.Number
	if ranked && level.Facet != nil && !level.Facet.Ordered() {
		sizes = changeSizes(rows, depth)
	}
	slices.SortFunc(rows, func(a, b Row) int {
		first, second := a.key[depth], b.key[depth]
		if first == second {
			return 0
		}
		return cmp.Or(sizes[second].Cmp(sizes[first]), level.compare(first, second))
	})
	for from, end := 0, 0; from < len(rows); from = end {
		for end < len(rows) && rows[end].key[depth] == rows[from].key[depth] {
			end++
		}
		t.order(rows[from:end], depth+1, ranked)
	}
}

func changeSizes(rows []Row, depth int) map[int32]number.Number {
	sums, sizes := map[int32]number.Sum{}, map[int32]number.Number{}
	for _, row := range rows {
		sum := sums[row.key[depth]]
		sum.Add(row.Values[2])
		sums[row.key[depth]] = sum
	}
	for place, sum := range sums {
		total, _ := sum.Total() // past the range, only the order suffers
		sizes[place] = total.Abs()
	}
	return sizes
}

// compare orders two of a level's labels.
func (l Level) compare(a, b int32) int {
	switch {
	case l.Facet == nil:
		return cmp.Compare(a, b)
	case !l.Facet.symbolic():
		return cmp.Compare(l.codes[a], l.codes[b])
	case l.Facet.Type.Dimension != nil && l.Facet.Type.Dimension.Members != nil:
		listed := l.Facet.Type.Dimension.Members
		return cmp.Compare(slices.Index(listed, l.labels[a]), slices.Index(listed, l.labels[b]))
	}
	return cmp.Or(data.CompareNames(l.labels[a], l.labels[b]), cmp.Compare(l.labels[a], l.labels[b]))
}
