package column

import (
	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/formula"
)

// sortedLists is the ordering for each row of a frame.
type sortedLists struct {
	orderings []*ordering
	numbers   *vector // nil if there is one for each row
}

func (s sortedLists) of(row int) *ordering {
	switch {
	case s.numbers == nil:
		return s.orderings[row]
	case s.numbers.present(row):
		return s.orderings[s.numbers.code(row)]
	}
	return nil
}

// sortedLists sorts each list once, and keeps it if other cells may read it.
func (w *worker) sortedLists(n *formula.Node, f *frame) sortedLists {
	if free := n.Over.Free; len(free) >= f.scope || len(free) > cells.MaxIndices {
		return sortedLists{orderings: w.orderings(n, f)}
	}
	t := w.table(tableID{f.table.term, orderTable, n})
	numbers := w.fetch(t, f.keys(t.variables))
	t.mu.RLock()
	defer t.mu.RUnlock()
	return sortedLists{t.orderings, numbers}
}

func (w *worker) numberedOrderings(t *table, f *frame) *vector {
	orderings, numbers, size := w.orderings(t.form, f), w.narrow(f.n), 0
	t.mu.Lock()
	for row, o := range orderings {
		numbers.Ints[row], t.orderings = int64(len(t.orderings)), append(t.orderings, o)
		if o != nil {
			size += pageCost + o.count
		}
	}
	numbers.Bound = uint64(len(t.orderings))
	t.mu.Unlock()
	w.spend(size)
	return numbers
}

// sorted evaluates the forms that need their members in order.
func (w *worker) sorted(n *formula.Node, f *frame) *vector {
	args := make([]*vector, len(n.Args))
	for i, arg := range n.Args {
		args[i] = w.need(arg, f)
	}
	lists, result := w.sortedLists(n, f), w.outcome(f.n, args...)
	clear(result.Ints)
	for row := range f.n {
		if lists.of(row) == nil {
			w.setState(result, row, cells.Failed)
		}
	}
	rows := w.rowsIn(result, f.n, cells.Present)
	switch n.Op {
	case formula.Rank, formula.Running:
		w.ofMember(result, rows, lists, args, n, f)
	case formula.Nth, formula.Last:
		w.atPlace(result, rows, lists, args, n, f)
	case formula.Median:
		w.median(result, rows, lists, n, f)
	case formula.Distinct:
		for _, row := range rows {
			if place, found := w.place(result, int(row), lists, args, n, f); found {
				result.Copy(int(row), &lists.of(int(row)).values, place)
			}
		}
	default:
		for _, row := range rows {
			result.SetScaled(int(row), int64(lists.of(int(row)).count), 0)
		}
	}
	return result
}

// ofMember gives each row the rank or running total of the member that it asks about.
func (w *worker) ofMember(result *vector, rows []int32, lists sortedLists, asked []*vector, n *formula.Node, f *frame) {
	width := len(asked)
	for i, binder := range n.Over.Binders {
		asked[i] = w.placesIn(binder, asked[i])
	}
	member, entry := w.rows.take(width), 0
	for _, row := range rows {
		row, o := int(row), lists.of(int(row))
		for i := range member {
			member[i] = int32(asked[i].code(row))
		}
		var found bool
		switch entry, found = o.find(member, entry); {
		case !found:
			w.none(result, row, n, f)
		case o.overflowed != nil && o.overflowed[entry]:
			w.fail(result, row, n, f, overflow)
		default:
			result.Copy(row, &o.values, entry)
		}
	}
}

// find returns where a member stands, or would. It searches outward from a guess, since neighbouring lists are alike.
func (o *ordering) find(member []int32, guess int) (entry int, found bool) {
	low, high := 0, o.count
	for step, probe := 1, min(guess, high-1); low < high; step *= 2 {
		order := 0
		for i, place := range o.members[probe*len(member):][:len(member)] {
			if order = int(member[i]) - int(place); order != 0 {
				break
			}
		}
		switch {
		case order == 0:
			return probe, true
		case order > 0:
			low, probe = probe+1, probe+step
		default:
			high, probe = probe, probe-step
		}
		if probe < low || probe >= high {
			probe = (low + high) / 2
		}
	}
	return low, false
}

// place returns where in its ordering a row's member stands, from 0, or marks the row.
func (w *worker) place(result *vector, row int, lists sortedLists, args []*vector, n *formula.Node, f *frame) (int, bool) {
	count := int64(lists.of(row).count)
	place, whole := count, true
	if len(args) > 0 {
		place, whole = args[0].integer(row)
	}
	switch {
	case !whole:
		w.fail(result, row, n, f, notWhole)
	case place < 1 || place > count:
		w.none(result, row, n, f)
	default:
		return int(place - 1), true
	}
	return 0, false
}

// atPlace evaluates the form's value for the one member that each row picks.
func (w *worker) atPlace(result *vector, rows []int32, lists sortedLists, args []*vector, n *formula.Node, f *frame) {
	binders, chosen, places := n.Over.Binders, w.rows.take(len(rows))[:0], w.rows.take(len(rows))[:0]
	for _, row := range rows {
		if place, found := w.place(result, int(row), lists, args, n, f); found {
			chosen, places = append(chosen, row), append(places, int32(place))
		}
	}
	if len(chosen) == 0 {
		return
	}
	picked := w.subframe(f, chosen, len(binders))
	for i, binder := range binders {
		members := w.rows.take(len(chosen))
		for j, row := range chosen {
			members[j] = lists.of(int(row)).members[int(places[j])*len(binders)+i]
		}
		if binder.From == nil {
			gather(members, w.run.members(binder.Variable.Dimension), members)
		}
		picked.bind(binder.Variable, w.memberVector(members))
	}
	w.scatter(result, chosen, w.eval(n.Over.Value, picked))
}

func (w *worker) median(result *vector, rows []int32, lists sortedLists, n *formula.Node, f *frame) {
	for _, row := range rows {
		row, o := int(row), lists.of(int(row))
		if o.count == 0 {
			w.none(result, row, n, f)
		} else if o.count%2 == 1 {
			result.Copy(row, &o.values, o.count/2)
		} else if both, fine := o.values.At(o.count/2 - 1).Add(o.values.At(o.count / 2)); fine {
			half, _ := both.DivScaled(2, 0)
			result.Set(row, half)
		} else {
			w.fail(result, row, n, f, overflow)
		}
	}
}
