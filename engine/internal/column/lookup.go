package column

import (
	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
)

// lookup returns the cells that a table holds, and Absent for the rest. With borrow, the result may share the table's memory.
func (a *arena) lookup(table *cells.Table, keys keySet, borrow bool) *vector {
	if keys = keys.collapsed(); borrow {
		if whole := a.borrowed(table, keys); whole != nil {
			return whole
		}
	}
	result := a.zeros(keys.n)
	result.states = a.states.take(keys.n)
	clear(result.states)
	for from := 0; from < keys.n; {
		end := keys.samePage(from, table.Axis)
		if page := table.Page(keys.at(from)); page != nil {
			a.copyFromPage(result, page, &keys, table.Axis, from, end)
		}
		from = end
	}
	return settled(result)
}

// borrowed returns a slice of one page, if the keys are a run of its cells that are all Present.
func (a *arena) borrowed(table *cells.Table, keys keySet) *vector {
	page, first := table.Find(keys.at(0))
	if page == nil || first+keys.n > len(page.States) {
		return nil
	}
	for i, members := range keys.members[:keys.count] {
		if keys.n > 1 && ((i != table.Axis) != members.uniform || !members.isRun()) {
			return nil
		}
	}
	if count(page.States[first:first+keys.n], cells.Absent) > 0 {
		return nil
	}
	v := a.copyOf(&vector{Column: page.Column, uniform: keys.n == 1})
	if page.Wide != nil {
		v.Wide = page.Wide[first : first+keys.n]
	} else {
		v.Ints = page.Ints[first : first+keys.n]
	}
	return v
}

func (a *arena) copyFromPage(into *vector, page *cells.Page, keys *keySet, axis, from, end int) {
	factor, fits := fit(&into.Column, &page.Column)
	if !fits {
		a.widen(into)
	}
	if members := keys.members[axis]; end-from > 1 && !members.uniform && members.isRun() && ((fits && factor == 1) || page.Wide != nil) {
		first := keys.slot(from, axis) - page.Start
		if low, high := max(0, first), min(len(page.States), first+end-from); low < high {
			copy(into.states[from+low-first:], page.States[low:high])
			if fits {
				copy(into.Ints[from+low-first:], page.Ints[low:high])
			} else {
				copy(into.Wide[from+low-first:], page.Wide[low:high])
			}
		}
		return
	}
	if fits && end-from > 1 && !keys.members[axis].uniform {
		ints, states := into.Ints[from:end], into.states[from:end]
		for i, member := range keys.members[axis].Ints[from:end] {
			if entry := cells.Slot(int32(member)) - page.Start; uint(entry) < uint(len(page.States)) {
				ints[i], states[i] = page.Ints[entry]*factor, page.States[entry]
			}
		}
		return
	}
	for row := from; row < end; row++ {
		entry, held := page.Entry(keys.slot(row, axis))
		switch {
		case !held:
			continue
		case fits:
			into.Ints[row] = page.Ints[entry] * factor
		default:
			into.Wide[row] = page.At(entry)
		}
		into.states[row] = page.States[entry]
	}
}

// fromLayer looks up a term's cells in a layer of the data, which may lack an index or have a longer period.
func (a *arena) fromLayer(layer *data.Layer, term *formula.Term, keys keySet) *vector {
	given := keySet{n: keys.n, count: len(layer.Indices)}
	for i, index := range layer.Indices {
		given.members[i] = keys.members[index]
		if longer, own := layer.Dimensions[i].Period, term.Dimensions[index].Period; longer != own {
			given.members[i] = a.monotone(given.members[i], func(n int64) int64 { return longer.Containing(own.Start(n)) })
		}
	}
	if layer.Held != nil {
		guard(*layer.Held, given.members[layer.Cells.Axis])
	}
	return a.lookup(layer.Cells, given, true)
}

// supplied returns what the data gives, and Absent for the rest. Two layers that differ on a cell are a fault.
func (w *worker) supplied(layers []*data.Layer, term *formula.Term, keys keySet) *vector {
	var result *vector
	for _, layer := range layers {
		v := w.fromLayer(layer, term, keys)
		if result == nil {
			result = v
			continue
		}
		rows := w.rowsIn(v, keys.n, cells.Present)
		if len(rows) == 0 {
			continue
		}
		earlier := result
		result = w.zeros(keys.n)
		w.scatter(result, everyRow[:keys.n], earlier)
		w.scatter(result, rows, w.pick(v, rows))
		for _, row := range rows {
			if state := earlier.state(int(row)); state == cells.Failed || (state == cells.Present && earlier.number(int(row)) != v.number(int(row))) {
				w.setState(result, int(row), cells.Failed)
				w.conflict(layers, term, keys.at(int(row)))
			}
		}
		settled(result)
	}
	if result == nil {
		return w.all(cells.Absent)
	}
	return result
}

// conflict logs the first two places that differ on a cell.
func (w *worker) conflict(layers []*data.Layer, term *formula.Term, cell cells.Key) {
	store := w.run.store
	var first diag.Pos
	var firstValue string
	for _, layer := range layers {
		page, entry := layer.Find(term.Dimensions, cell)
		if page == nil {
			continue
		}
		pos, value := store.Origin(page.Origins[entry]), store.Format(term.Type, page.At(entry))
		if first.File == "" {
			first, firstValue = pos, value
		} else if value != firstValue {
			w.log.add(finding{kind: faulty, term: term, pos: pos, cause: "is " + value + " here, but " + firstValue + " at " + first.String()}, cell)
			return
		}
	}
}
