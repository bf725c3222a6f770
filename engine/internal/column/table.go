package column

import (
	"slices"
	"sync"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/pack"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

type tableKind uint8

const (
	termTable   tableKind = iota
	lengthTable           // the lengths of a calculated list
	formTable             // a form, by only the variables that it depends on
	orderTable            // the number of each of a sorted form's orderings
)

type tableID struct {
	term *formula.Term
	kind tableKind
	form *formula.Node
}

// table keeps calculated cells for all workers. Two may calculate the same cell at once, and get the same value.
type table struct {
	tableID
	variables []*formula.Variable
	passing   bool                          // its cells are not worth keeping
	periods   *[cells.MaxIndices]pack.Range // from [Run.Recurrences]
	mu        sync.RWMutex
	cells     *cells.Table
	orderings []*ordering
}

func (w *worker) table(id tableID) *table {
	t := w.tables[id]
	if t == nil {
		t = w.run.table(id)
		w.tables[id] = t
	}
	return t
}

func (r *Run) table(id tableID) *table {
	r.mu.Lock()
	defer r.mu.Unlock()
	if t := r.tables[id]; t != nil {
		return t
	}
	t := &table{tableID: id, variables: id.term.Variables}
	switch id.kind {
	case formTable:
		t.variables = id.form.Free
	case orderTable:
		t.variables = id.form.Over.Free
	case termTable:
		t.cells = r.inherited[id.term]
		t.passing = t.cells == nil && r.passing[id.term]
		t.periods = r.Recurrences[id.term.Key()]
	case lengthTable:
	}
	if t.cells == nil {
		t.cells = cells.NewTable(axisOf(t.variables), false)
	}
	r.tables[id] = t
	return t
}

func axisOf(variables []*formula.Variable) int {
	dimensions := make([]*rulebook.Dimension, len(variables))
	for i, variable := range variables {
		dimensions[i] = variable.Dimension
	}
	return rulebook.Axis(dimensions)
}

// fetch returns cells of a table, and calculates those that it does not yet hold.
func (w *worker) fetch(t *table, keys keySet) *vector {
	if keys = keys.collapsed(); t.passing {
		return w.calculate(t, keys)
	}
	start := w.mark()
	held := w.held(t, keys)
	lacking := w.rowsIn(held, keys.n, cells.Absent)
	if len(lacking) == 0 {
		return held
	}
	if wanted := w.distinct(w.pickKeys(keys, lacking)); t.term.Recursive {
		w.recur(t, wanted)
	} else {
		w.keep(t, wanted)
	}
	w.release(start)
	return w.held(t, keys)
}

func (w *worker) held(t *table, keys keySet) *vector {
	t.mu.RLock()
	defer t.mu.RUnlock()
	return w.lookup(t.cells, keys, false)
}

// distinct drops the rows that name a cell again.
func (w *worker) distinct(keys keySet) keySet {
	rises := func(members *vector) bool {
		for i := 1; i < len(members.Ints) && !members.isRun(); i++ {
			if members.Ints[i] <= members.Ints[i-1] {
				return false
			}
		}
		return !members.uniform
	}
	if keys.n == 1 || slices.ContainsFunc(keys.members[:keys.count], rises) {
		return keys
	}
	clear(w.seen)
	rows := w.rows.take(keys.n)[:0]
	var last cells.Key
	for row := range keys.n {
		if key := keys.at(row); row == 0 || (key != last && !w.seen[key]) {
			w.seen[key], last, rows = true, key, append(rows, int32(row))
		}
	}
	return w.pickKeys(keys, rows)
}

func (w *worker) keep(t *table, keys keySet) { w.save(t, keys, w.calculate(t, keys)) }

func (w *worker) calculate(t *table, keys keySet) *vector {
	w.stopIfAsked()
	f := w.rootFrame(t, keys)
	switch {
	case t.kind == lengthTable:
		return w.need(t.term.Length, f)
	case t.kind == formTable:
		return w.form(t.form, f)
	case t.kind == orderTable:
		return w.numberedOrderings(t, f)
	case t.term.Length == nil:
		return w.eval(t.term.Body, f)
	}
	list := rulebook.ListIndex(t.term.Dimensions)
	place := keys.members[list]
	keys.members[list] = w.single(0)
	length := w.fetch(w.table(tableID{term: t.term, kind: lengthTable}), keys)
	if place.uniform && place.Ints[0] >= 1 && length.states == nil && slices.Min(length.Ints) >= place.Ints[0] {
		return w.eval(t.term.Body, f)
	}
	result, rows := w.zeros(f.n), w.rows.take(f.n)[:0]
	for row := range f.n {
		switch {
		case !length.present(row):
			w.setState(result, row, cells.Failed)
		case place.code(row) < 1 || place.code(row) > length.code(row):
			w.setState(result, row, cells.Nil)
		default:
			rows = append(rows, int32(row))
		}
	}
	if len(rows) > 0 {
		return w.overlaid(result, f.n, rows, w.eval(t.term.Body, w.narrowed(f, rows)))
	}
	return result
}

func (w *worker) save(t *table, keys keySet, v *vector) {
	t.mu.Lock()
	grown := write(t.cells, keys, v)
	t.mu.Unlock()
	w.spend(grown)
}

// pageCost is what an empty page takes in memory, counted in cells.
const pageCost = 16

// write stores cells, and returns how many more the table has room for.
func write(table *cells.Table, keys keySet, v *vector) (grown int) {
	var end int
	for from := 0; from < keys.n; from = end {
		end = keys.samePage(from, table.Axis)
		page, low, high := table.Open(keys.at(from)), keys.slot(from, table.Axis), keys.slot(end-1, table.Axis)
		run := end-from > 1 && !keys.members[table.Axis].uniform && keys.members[table.Axis].isRun()
		for row := from; row < end && !run; row++ {
			low, high = min(low, keys.slot(row, table.Axis)), max(high, keys.slot(row, table.Axis))
		}
		grown += pageCost*bit(len(page.States) == 0) - len(page.States)
		if len(page.States) == 0 && v.Wide != nil {
			page.Wide = []number.Number{}
		}
		first := page.Reserve(low, high-low+1)
		grown += len(page.States)
		page.Copy(first+keys.slot(from, table.Axis)-low, &v.Column, v.entry(from)) // which brings the page to v's scale, or past it
		if run && !v.uniform && (v.Wide != nil || (page.Wide == nil && page.Scale == v.Scale)) {
			writeRun(page, first, v, from, end)
			continue
		}
		for row := from; row < end; row++ {
			entry := first + keys.slot(row, table.Axis) - low
			page.Copy(entry, &v.Column, v.entry(row))
			page.States[entry] = v.state(row)
		}
	}
	return grown
}

func writeRun(page *cells.Page, first int, v *vector, from, end int) {
	if v.Wide != nil {
		copy(page.Wide[first:], v.Wide[from:end])
	} else {
		copy(page.Ints[first:], v.Ints[from:end])
		page.Bound = max(page.Bound, v.Bound)
	}
	if v.states != nil {
		copy(page.States[first:], v.states[from:end])
	} else {
		filled(page.States[first:first+end-from], cells.Present)
	}
}
