package data

import (
	"math"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// sink is a layer that is being filled.
type sink struct {
	term             *rulebook.Signature
	layer            *Layer
	first, last      int64 // on the axis, so far
	stored, reserved int64 // cells
	scale            uint8 // with which new pages start, so that few are rescaled
	trial, dropped   bool  // a trial is dropped at its first conflict
}

func newSink(term *rulebook.Signature, layer *Layer, trial bool) *sink {
	return &sink{term: term, layer: layer, trial: trial, first: math.MaxInt32, last: math.MinInt32}
}

// keep stores one column of the block. It runs in the block's turn, so a cell's origin is the first line that gives it.
func (w *worker) keep(s *sink, t *target) error {
	v, p, rows := &w.values[t.column.id], &w.places[t.shape.id], w.block.Rows
	if s.dropped {
		return nil
	}
	s.first, s.last = min(s.first, p.first), max(s.last, p.last)
	pages := w.pages[t.id]
	pages = append(pages, make([]*cells.Page, len(p.known.keys)-len(pages))...)
	w.pages[t.id] = pages
	ints, scales, ids, slots := v.ints[:len(rows)], v.scales[:len(rows)], p.pages[:len(rows)], p.slots[:len(rows)]
	for i, n := range ints {
		id := ids[i]
		if n == blank || id < 0 {
			if n != blank && id == noKey {
				w.blankIndex(s, t, i)
			}
			continue
		}
		page := pages[id]
		if page == nil {
			page = s.layer.Cells.Open(keyOf(p.known.keys[id]))
			pages[id] = page
		}
		entry := int(slots[i]) - page.Start
		if uint(entry) >= uint(len(page.States)) {
			if entry = w.reserve(s, page, keyOf(p.known.keys[id]), int(slots[i])); entry < 0 {
				return diag.Errorf(w.table.Pos(0), "the data takes more than the limit of %d cells", w.maxCells).WithCode("limit").
					WithHint("run a shorter period, or fewer terms, at a time")
			}
		}
		shift := page.Scale - scales[i]
		quick := shift <= 9 && uint64(n+1<<32) < 1<<33 && page.Wide == nil // so the product fits
		if page.States[entry] != cells.Absent {
			if !quick || page.Ints[entry] != n*number.Pow10[shift] {
				w.compare(s, t, i, page, entry)
			}
			continue
		}
		if quick {
			n *= number.Pow10[shift]
			page.Ints[entry], page.Bound = n, max(page.Bound, number.Abs64(n))
		} else {
			s.set(page, entry, v, i)
		}
		page.States[entry], page.Origins[entry] = cells.Present, w.first+rows[i].Line
		s.stored++
	}
	return nil
}

func (s *sink) set(page *cells.Page, entry int, v *values, row int) {
	const usualPlaces = 6 // a rare long fraction should not lengthen every page
	if v.scales[row] == wideScale {
		page.Set(entry, v.at(row))
		return
	}
	page.SetScaled(entry, v.ints[row], v.scales[row])
	if v.scales[row] <= usualPlaces {
		s.scale = max(s.scale, v.scales[row])
	}
}

// reserve makes room for a slot and returns its entry, or -1 past the limit. While the layer looks dense it takes all of
// the page that the data is likely to reach, in one step.
func (w *worker) reserve(s *sink, page *cells.Page, key cells.Key, slot int) int {
	const pageOverhead = 20 // what a page itself costs, in cells
	had, cost := len(page.States), int64(0)
	if had == 0 {
		page.Scale, cost = s.scale, pageOverhead
	}
	from, to := int64(0), int64(cells.PageSize)
	if base := int64(key[s.layer.Cells.Axis]); s.last-s.first < cells.PageSize {
		from, to = max(from, s.first-base), min(to, s.last+1-base)
	}
	if s.reserved+to-from <= 2*s.stored+w.expectedRows() {
		page.Reserve(int(from), int(to-from))
	}
	entry := page.Reserve(slot, 1)
	s.reserved += int64(len(page.States) - had)
	if w.room.Add(-cost-int64(len(page.States)-had)) < 0 {
		return -1
	}
	return entry
}

func (w *worker) expectedRows() int64 {
	rows := int64(len(w.block.Rows))
	if w.table.Size == 0 || w.Window != nil {
		return 64 * rows
	}
	return w.table.Size * rows / int64(len(w.block.Text)) * 5 / 4
}

func (w *worker) blankIndex(s *sink, t *target, row int) {
	for _, part := range t.shape.parts {
		if w.values[part.column.id].ints[row] == blank {
			w.fault(row, "%s is blank, so there is no telling which cell of %s this is", part.column.heading, s.term.Name).
				WithHint("write it on every row")
			return
		}
	}
}

// compare refuses a second value for a cell that differs from the first.
func (w *worker) compare(s *sink, t *target, row int, page *cells.Page, entry int) {
	value, earlier := w.values[t.column.id].at(row), page.At(entry)
	if value == earlier || len(w.found) >= 100*mostFaults {
		return
	}
	if s.trial {
		if !s.dropped {
			w.remark(w.block.Rows[row].Line, "the column "+t.column.heading+" is passed over where the rules have "+s.term.Head()+", since it varies with another index")
		}
		s.dropped = true
		return
	}
	var key cells.Key
	for i := range t.shape.parts {
		key[i] = int32(w.places[t.shape.id].members[i][row])
	}
	fault := w.fault(row, "%s is %s here, but %s at %s", rulebook.CellName(s.term.Name, w.store.FormatMembers(s.layer.Dimensions, key)),
		w.store.Format(s.term.Type, value), w.store.Format(s.term.Type, earlier), w.store.Origin(page.Origins[entry])).
		WithCode("conflict").WithHint("keep one of them")
	if len(w.unknown) > 0 && len(s.layer.Indices) < len(s.term.Dimensions) {
		fault.WithHint("the rules have %s; check the heading %s", s.term.Head(), strings.Join(w.unknown, ", "))
	} else if len(t.shape.parts) < len(w.indices) || slices.ContainsFunc(t.shape.parts, func(part keyPart) bool { return part.dimension.Period != part.column.dimension.Period }) {
		fault.WithHint("the rules have %s, so it cannot vary with anything else", s.term.Head())
	}
}
