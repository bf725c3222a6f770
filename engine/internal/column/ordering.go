package column

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
)

// sortRows is how many lists are gathered and sorted at once: few enough to stay in the processor's cache.
const sortRows = 64

// ordering is one sorted list. A nil ordering is one that met a fault.
type ordering struct {
	count int
	// members has, for each member, its place in each binder's set. They are in sorted order for Nth and Last, and
	// in the sets' order for Rank and Running, which look a member up.
	members []int32
	// values is each member's rank or running total, or for the other forms the sorted values.
	values     cells.Column
	overflowed map[int]bool // the running totals that are out of range
}

// gathered is the members of several lists, in no order.
type gathered struct {
	width   int // binders
	owners  []int32
	members []int32
	keys    []cells.Column
	values  cells.Column
}

// orderings sorts a form's members for each row of a frame.
func (w *worker) orderings(n *formula.Node, f *frame) []*ordering {
	orderings := make([]*ordering, 0, f.n)
	g := w.spareGathered()
	for rows := range slices.Chunk(everyRow[:f.n], sortRows) {
		start := w.mark()
		part := w.subframe(f, rows, 0)
		outcome := w.zeros(part.n)
		w.gather(g, n, part, outcome)
		keys := w.sortKeys(g, n)
		for row, entries := range g.byOwner(part.n) {
			if orderings = append(orderings, nil); outcome.present(row) {
				orderings[len(orderings)-1] = g.ordering(n.Op, entries, keys, &w.sorter)
			}
		}
		w.release(start)
	}
	w.spare = append(w.spare, g)
	return orderings
}

func (w *worker) spareGathered() *gathered {
	if len(w.spare) == 0 {
		return &gathered{}
	}
	g := w.spare[len(w.spare)-1]
	w.spare = w.spare[:len(w.spare)-1]
	return g
}

func keysOf(n *formula.Node) []formula.SortKey {
	if n.Op == formula.Median || n.Op == formula.CountDistinct || n.Op == formula.Distinct {
		return []formula.SortKey{{Value: n.Over.Value}}
	}
	return n.Over.Keys
}

func (w *worker) gather(g *gathered, n *formula.Node, f *frame, outcome *vector) {
	keys, binders := keysOf(n), n.Over.Binders
	g.width, g.owners, g.members, g.values = len(binders), g.owners[:0], g.members[:0], cells.Column{Ints: g.values.Ints[:0]}
	g.keys = slices.Grow(g.keys[:0], len(keys))[:len(keys)]
	for i := range g.keys {
		g.keys[i] = cells.Column{Ints: g.keys[i].Ints[:0]}
	}
	w.sweep(n.Over, f, outcome, func(members *frame, owners []int32) {
		for i, key := range keys {
			values := w.need(key.Value, members)
			blame(outcome, values, owners)
			if extend(&g.keys[i], values, members.n); len(n.Over.Keys) == 0 {
				extend(&g.values, values, members.n)
			}
		}
		if n.Op == formula.Running {
			values := w.need(n.Over.Value, members)
			blame(outcome, values, owners)
			extend(&g.values, values, members.n)
		}
		first := len(g.members)
		g.owners, g.members = append(g.owners, owners...), slices.Grow(g.members, members.n*g.width)[:first+members.n*g.width]
		for i, binder := range binders {
			places := w.placesIn(binder, members.members(binder.Variable))
			for row := range members.n {
				g.members[first+row*g.width+i] = int32(places.code(row))
			}
		}
	})
}

// extend appends n rows of a vector to a column.
func extend(column *cells.Column, v *vector, n int) {
	factor, fits := fit(column, &v.Column)
	if !fits {
		column.Widen()
	}
	for row := range n {
		if fits {
			column.Ints = append(column.Ints, v.code(row)*factor)
		} else {
			column.Wide = append(column.Wide, v.number(row))
		}
	}
}

// placesIn returns numbers that order members as their set does. A name that is not in the set gets -1.
func (w *worker) placesIn(binder formula.Binder, members *vector) *vector {
	if binder.From != nil {
		return members
	}
	bySymbol, places := w.run.places(binder.Variable.Dimension), w.narrow(members.size())
	for i, symbol := range members.Ints {
		if places.Ints[i] = -1; symbol >= 0 && symbol < int64(len(bySymbol)) {
			places.Ints[i] = int64(bySymbol[symbol])
		}
	}
	return places
}

// sortKeys turns each gathered key into integers that rise in the wanted order.
func (w *worker) sortKeys(g *gathered, n *formula.Node) [][]int64 {
	keys := make([][]int64, len(g.keys))
	for i, key := range keysOf(n) {
		switch column := &g.keys[i]; {
		case column.Wide != nil:
			keys[i] = denseRanks(column.Wide, number.Number.Cmp)
		case formula.Named(key.Value.Type):
			names := w.run.store.Symbols
			keys[i] = denseRanks(column.Ints, func(a, b int64) int { return data.CompareNames(names.Name(int32(a)), names.Name(int32(b))) })
		default:
			keys[i] = column.Ints
		}
		if key.Descending {
			for j, value := range keys[i] {
				keys[i][j] = -value
			}
		}
	}
	return keys
}

// denseRanks returns each value's place among the different values.
func denseRanks[T comparable](values []T, compare func(a, b T) int) []int64 {
	place := map[T]int64{}
	var different []T
	for _, value := range values {
		if _, seen := place[value]; !seen {
			place[value], different = 0, append(different, value)
		}
	}
	slices.SortFunc(different, compare)
	for i, value := range different {
		place[value] = int64(i)
	}
	ranks := make([]int64, len(values))
	for i, value := range values {
		ranks[i] = place[value]
	}
	return ranks
}

func (g *gathered) member(entry int32) []int32 { return g.members[int(entry)*g.width:][:g.width] }

// byOwner returns each row's entries, in the order of the sets.
func (g *gathered) byOwner(rows int) [][]int32 {
	counts := make([]int, rows)
	for _, owner := range g.owners {
		counts[owner]++
	}
	lists, room := make([][]int32, rows), make([]int32, len(g.owners))
	for row, count := range counts {
		lists[row], room = room[:0:count], room[count:]
	}
	for entry, owner := range g.owners {
		lists[owner] = append(lists[owner], int32(entry))
	}
	inSetOrder := func(a, b int32) int { return slices.Compare(g.member(a), g.member(b)) }
	for _, entries := range lists {
		if g.width > 1 && !slices.IsSortedFunc(entries, inSetOrder) {
			slices.SortFunc(entries, inSetOrder)
		}
	}
	return lists
}

func (g *gathered) ordering(op formula.Op, entries []int32, keys [][]int64, s *sorter) *ordering {
	o, order := &ordering{count: len(entries)}, s.sort(entries, keys)
	switch op {
	case formula.Nth, formula.Last:
		for _, i := range order {
			o.members = append(o.members, g.member(entries[i])...)
		}
	case formula.Rank, formula.Running:
		o.members, o.values.Ints = make([]int32, 0, len(entries)*g.width), make([]int64, len(entries))
		for _, entry := range entries {
			o.members = append(o.members, g.member(entry)...)
		}
		if op == formula.Running {
			o.accumulate(&g.values, entries, order)
			break
		}
		for place, i := range order {
			o.values.Ints[i] = int64(place + 1)
		}
		o.values.Bound = uint64(len(order))
	default:
		if op != formula.Median {
			order = slices.CompactFunc(order, func(a, b int32) bool { return keys[0][entries[a]] == keys[0][entries[b]] })
		}
		o.count, o.values.Ints = len(order), make([]int64, len(order))
		for place, i := range order {
			o.values.Copy(place, &g.values, int(entries[i]))
		}
	}
	return o
}

func (o *ordering) accumulate(values *cells.Column, entries, order []int32) {
	if bound, fits := cells.Product(values.Bound, uint64(len(order))); fits && values.Wide == nil {
		var total int64
		for _, i := range order {
			total += values.Ints[entries[i]]
			o.values.Ints[i] = total
		}
		o.values.Scale, o.values.Bound = values.Scale, bound
		return
	}
	o.values, o.overflowed = cells.Column{Wide: make([]number.Number, len(order))}, map[int]bool{}
	var sum number.Sum
	for _, i := range order {
		sum.Add(values.At(int(entries[i])))
		if total, fine := sum.Total(); fine {
			o.values.Wide[i] = total
		} else {
			o.overflowed[int(i)] = true
		}
	}
}
