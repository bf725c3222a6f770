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

const pageOverhead = 20 // what a page itself costs, in cells

// sink is a layer that is being filled.
type sink struct {
	term             *rulebook.Signature
	layer            *Layer
	first, last      int64 // on the axis, so far
	stored, reserved int64 // cells
	expected         int64 // rows in the table that is being read
	scale            uint8 // with which new pages start, so that few are rescaled
	trial, dropped   bool  // a trial is dropped at its first conflict
	slab             slab
	spilling
}

func newSink(term *rulebook.Signature, layer *Layer, trial bool) *sink {
	return &sink{term: term, layer: layer, trial: trial, first: math.MaxInt32, last: math.MinInt32}
}

// batch is cells on their way to a sink. Each has a page's number, for which there is a key and, once opened, a page.
type batch struct {
	*values
	numbers []int32
	slots   []uint16
	lines   []uint32
	keys    []words
	pages   []*cells.Page
}

// keep stores one column of the block. It runs in the block's turn, so a cell's origin is the first line that gives it.
func (w *worker) keep(s *stage, t *target) error {
	v, p, known := &w.values[t.column.id], &w.places[t.shape.id], &w.targets[t.id]
	if s.dropped || len(w.lines) == 0 {
		return nil
	}
	if p.unplaced {
		w.blankIndices(s.sink, t)
	}
	if err := w.makeRoom(s, known); err != nil {
		return err
	}
	s.first, s.last, s.expected = min(s.first, p.first), max(s.last, p.last), w.expectedRows()
	known.pages = append(known.pages, make([]*cells.Page, len(p.known.keys)-len(known.pages))...)
	b := batch{v, p.pages, p.slots, w.lines, p.known.keys, known.pages}
	if p.scattered && s.reserved >= heldFrom && holdable(v) {
		return w.hold(s, b, known)
	}
	if err := w.release(s); err != nil {
		return err
	}
	return w.put(s, b)
}

func (w *worker) put(s *stage, b batch) error {
	ints, pages := b.ints, b.pages
	scales, numbers, slots, lines := b.scales[:len(ints)], b.numbers[:len(ints)], b.slots[:len(ints)], b.lines[:len(ints)]
	first, stored := w.first, int64(0)
	for i, n := range ints {
		id := numbers[i]
		if n == blank || id < 0 {
			continue
		}
		page := pages[id]
		if page == nil {
			page = s.layer.Cells.Open(keyOf(b.keys[id]))
			pages[id] = page
		}
		entry := int(slots[i]) - page.Start
		if uint(entry) >= uint(len(page.States)) {
			s.stored, stored = s.stored+stored, 0
			if entry = w.reserve(s.sink, page, keyOf(b.keys[id]), int(slots[i])); entry < 0 {
				return diag.Errorf(w.table.Pos(0), "the data takes more than the limit of %d cells", w.MaxCells).WithCode("limit").
					WithHint("run a shorter period, or fewer terms, at a time")
			}
		}
		shift := page.Scale - scales[i]
		quick := shift <= 9 && uint64(n+1<<32) < 1<<33 && entry < len(page.Ints) // so the product fits, and the page is not wide
		switch {
		case page.States[entry] != cells.Absent:
			if !quick || page.Ints[entry] != n*number.Pow10[shift] {
				w.compare(s, &b, i, entry)
			}
			continue
		case quick:
			n *= number.Pow10[shift]
			if page.Ints[entry] = n; number.Abs64(n) > page.Bound { // an idle write would take the page from other cores' caches
				page.Bound = number.Abs64(n)
			}
		default:
			s.set(page, entry, b.values, i)
		}
		page.States[entry], page.Origins[entry] = cells.Present, first+lines[i]
		stored++
	}
	s.stored += stored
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
	had, cost := len(page.States), int64(0)
	if had == 0 {
		page.Scale, cost = s.scale, pageOverhead
	}
	from, to := int64(0), int64(cells.PageSize)
	if base := int64(key[s.layer.Cells.Axis]); s.last-s.first < cells.PageSize {
		from, to = max(from, s.first-base), min(to, s.last+1-base)
	}
	if s.reserved+to-from <= 2*s.stored+s.expected {
		if to-from == cells.PageSize && had == 0 && s.stored+s.expected >= 2*slabPages*cells.PageSize {
			s.slab.furnish(page)
		}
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
	return w.table.Size * rows / int64(max(1, len(w.block.Text))) * 5 / 4
}

func (w *worker) blankIndices(s *sink, t *target) {
	for row, n := range w.values[t.column.id].ints {
		for _, part := range t.shape.parts {
			if n != blank && w.values[part.column.id].ints[row] == blank {
				w.fault(row, "%s is blank, so there is no telling which cell of %s this is", part.column.heading, s.term.Name).
					WithHint("write it on every row")
				break
			}
		}
	}
}

// compare refuses a second value for a cell that differs from the first.
func (w *worker) compare(s *stage, b *batch, i, entry int) {
	page, t := b.pages[b.numbers[i]], s.targets[0]
	value, earlier := b.at(i), page.At(entry)
	if value == earlier || len(w.found) >= 100*mostFaults || s.dropped {
		return
	}
	if s.dropped = s.trial; s.dropped {
		w.remark(b.lines[i], "the column "+t.column.heading+" is passed over where the rules have "+s.term.Head()+", since it varies with another index")
		return
	}
	key := keyOf(b.keys[b.numbers[i]])
	key[s.layer.Cells.Axis] += int32(b.slots[i])
	fault := s.conflict(w.store, key, w.table.Pos(int(b.lines[i])), value, page, entry)
	w.found = append(w.found, fault)
	w.noteClash(s.layer, key, w.first+b.lines[i], fault)
	widened := func(part keyPart) bool { return part.dimension.Period != part.column.dimension.Period }
	if len(w.unknown) > 0 && len(s.layer.Indices) < len(s.term.Dimensions) {
		fault.WithHint("the rules have %s; check the heading %s", s.term.Head(), strings.Join(w.unknown, ", "))
	} else if len(t.shape.parts) < len(w.indices) || slices.ContainsFunc(t.shape.parts, widened) {
		fault.WithHint("the rules have %s, so it cannot vary with anything else", s.term.Head())
	}
}
