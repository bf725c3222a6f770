package column

import (
	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// source is where one worker finds the cells of a term.
type source struct {
	term      *formula.Term
	supply    *data.Supply
	timeIndex int
	governing map[int]governing // by stretch
}

// governing is a term as one stretch defines it, or why it cannot be had there.
type governing struct {
	term *formula.Term
	err  error
}

func (w *worker) source(term *formula.Term) *source {
	s := w.sources[term]
	if s == nil {
		s = &source{term, w.run.store.Supply(&term.Signature), rulebook.TimeIndex(term.Dimensions), map[int]governing{}}
		w.sources[term] = s
	}
	return s
}

// reference evaluates a Read or a ListLength.
func (w *worker) reference(n *formula.Node, f *frame) *vector {
	keys, sound := keySet{n: f.n, count: len(n.Args)}, true
	for i, arg := range n.Args {
		keys.members[i] = w.need(arg, f)
		sound = sound && keys.members[i].states == nil
	}
	if sound {
		return w.cellsOf(n, keys.collapsed())
	}
	result := w.outcome(f.n, keys.members[:keys.count]...)
	clear(result.Ints)
	if rows := w.rowsIn(result, f.n, cells.Present); len(rows) > 0 {
		w.scatter(result, rows, w.cellsOf(n, w.pickKeys(keys, rows)))
	}
	return result
}

func (w *worker) cellsOf(n *formula.Node, keys keySet) *vector {
	if n.Op == formula.ListLength {
		return w.listLength(n.Term, keys)
	}
	return w.read(n.Term, keys, n.Optional)
}

// read returns cells of a term: from --set, the data, --fill or the formula that governs each, in that order.
func (w *worker) read(term *formula.Term, keys keySet, optional bool) *vector {
	s := w.source(term)
	if s.supply.Set != nil {
		return w.singleNumber(*s.supply.Set)
	}
	given := w.supplied(s.supply.Layers, term, keys)
	lacking := w.rowsIn(given, keys.n, cells.Absent)
	if len(lacking) == 0 {
		return given
	}
	rest := w.pickKeys(keys, lacking)
	if s.supply.Fill != nil {
		w.log.addAll(finding{kind: filledIn, term: term}, rest)
		return w.overlaid(given, keys.n, lacking, w.singleNumber(*s.supply.Fill))
	}
	return w.overlaid(given, keys.n, lacking, w.governed(s, rest, func(there *formula.Term, keys keySet) *vector {
		switch {
		case there.Body != nil:
			calculated := w.fetch(w.table(tableID{term: there}), keys)
			w.noteMixed(s, keys, calculated)
			return calculated
		case optional:
			return w.all(cells.Nil)
		}
		w.log.addAll(finding{kind: missing, term: there}, keys)
		return w.all(cells.Failed)
	}))
}

// noteMixed logs the calculated entries of a list that the data gives in part, since that is seldom meant.
func (w *worker) noteMixed(s *source, keys keySet, calculated *vector) {
	for _, layer := range s.supply.Lengths {
		for _, row := range w.rowsIn(calculated, keys.n, cells.Present) {
			if page, _ := layer.Find(s.term.Dimensions, keys.at(int(row))); page != nil {
				w.log.add(finding{kind: mixedIn, term: s.term}, keys.at(int(row)))
			}
		}
	}
}

// listLength returns the length of lists whose keys have 0 at the numbered index.
func (w *worker) listLength(term *formula.Term, keys keySet) *vector {
	s := w.source(term)
	length := w.governed(s, keys, func(there *formula.Term, keys keySet) *vector {
		if there.Body == nil {
			return w.single(0)
		}
		return w.fetch(w.table(tableID{term: there, kind: lengthTable}), keys)
	})
	length = w.arithmetic(formula.Greatest, length, w.single(0), nil, nil)
	for _, layer := range s.supply.Lengths {
		given := w.copyOf(w.fromLayer(layer, term, keys))
		given.states = nil // an absent cell reads as 0
		length = w.arithmetic(formula.Greatest, length, given, nil, nil)
	}
	return length
}

// governed splits cells by the version that governs them, and gets each part from the term as that version has it.
func (w *worker) governed(s *source, keys keySet, get func(*formula.Term, keySet) *vector) *vector {
	if s.timeIndex < 0 {
		return get(s.term, keys)
	}
	schedule, kind := w.run.rules.Schedule, s.term.Dimensions[s.timeIndex].Period
	if len(schedule.Stretches) == 1 {
		return w.under(0, s, keys, get)
	}
	stretches := w.monotone(keys.members[s.timeIndex], func(n int64) int64 { return int64(schedule.At(kind.Start(n))) })
	if stretches.uniform {
		return w.under(int(stretches.Ints[0]), s, keys, get)
	}
	result := w.zeros(keys.n)
	for stretch := range int(stretches.Bound) + 1 {
		if rows := w.rowsWhere(stretches, keys.n, int64(stretch)); len(rows) > 0 {
			w.scatter(result, rows, w.under(stretch, s, w.pickKeys(keys, rows), get))
		}
	}
	return result
}

func (w *worker) under(stretch int, s *source, keys keySet, get func(*formula.Term, keySet) *vector) *vector {
	there, known := s.governing[stretch]
	if !known {
		there.term, there.err = w.run.rules.Definition(s.term, stretch)
		s.governing[stretch] = there
		w.log.touch(stretch, there.term)
	}
	if there.err != nil {
		w.log.refuse(there.err)
		return w.all(cells.Failed)
	}
	return get(there.term, keys)
}
