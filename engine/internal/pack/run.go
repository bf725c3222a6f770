package pack

import (
	"bytes"
	"iter"
	"math"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/number"
)

// Range is the members of an axis from First to Last. It is empty if Last comes before First.
type Range struct{ First, Last int64 }

// The ranges of every member and of none.
var (
	Everything = Range{math.MinInt32, math.MaxInt32}
	Nothing    = Range{math.MaxInt32, math.MinInt32}
)

// Size returns how many members the range has.
func (r Range) Size() int64 { return max(0, r.Last-r.First+1) }

// Holds reports whether a member is in the range.
func (r Range) Holds(n int64) bool { return r.First <= n && n <= r.Last }

// Common returns the members that two ranges share.
func (r Range) Common(other Range) Range {
	return Range{max(r.First, other.First), min(r.Last, other.Last)}
}

// Hull returns the least range that covers both.
func (r Range) Hull(other Range) Range {
	return Range{min(r.First, other.First), max(r.Last, other.Last)}
}

// Run is neighbouring cells of one page, each Present or Absent. It may share the page's memory.
type Run struct {
	First cells.Key
	cells.Column
	States  []cells.State
	Origins []uint32 // may be nil
}

// PageRun returns all that a page has room for.
func PageRun(key cells.Key, page *cells.Page, axis int) Run {
	key[axis] += int32(page.Start)
	return Run{key, page.Column, page.States, page.Origins}
}

// Runs yields a table's cells within a range of its axis, in no order.
func Runs(table *cells.Table, within Range) iter.Seq[Run] {
	return func(yield func(Run) bool) {
		for key, page := range table.Pages() {
			if run := PageRun(key, page, table.Axis).Cut(table.Axis, within); len(run.States) > 0 && !yield(run) {
				return
			}
		}
	}
}

// Range returns the members that the run covers.
func (r Run) Range(axis int) Range {
	return Range{int64(r.First[axis]), int64(r.First[axis]) + int64(len(r.States)) - 1}
}

// Cut returns the part of a run within a range, less the absent cells at its ends.
func (r Run) Cut(axis int, within Range) Run {
	if within = within.Common(r.Range(axis)); within.Size() == 0 {
		return Run{}
	}
	from := int(within.First - int64(r.First[axis]))
	to := from + int(within.Size())
	for from < to && r.States[from] == cells.Absent {
		from++
	}
	for from < to && r.States[to-1] == cells.Absent {
		to--
	}
	r.First[axis] += int32(from)
	if r.States = r.States[from:to]; r.Wide != nil {
		r.Wide = r.Wide[from:to]
	} else {
		r.Ints = r.Ints[from:to]
	}
	if r.Origins != nil {
		r.Origins = r.Origins[from:to]
	}
	return r
}

// Plain returns a run in the one form that its values have, whatever else its page held, and with no origins.
func (r Run) Plain() Run {
	r.Origins = nil
	if r.Wide == nil {
		var bound uint64
		least := r.Scale == 0
		for _, n := range r.Ints {
			bound, least = max(bound, number.Abs64(n)), least || n%10 != 0
		}
		if r.Bound = bound; least {
			return r
		}
	}
	plain := cells.Column{Ints: make([]int64, len(r.States))}
	for i, state := range r.States {
		if state != cells.Absent {
			plain.Set(i, r.At(i))
		}
	}
	r.Column = plain
	return r
}

// Put copies a run into a table, and returns how many more cells the table has room for. A new page makes room at once
// for its part of expected, if the run is long. A cell that the table has already is kept; if the run has another value
// for it, differs is told of both entries.
func Put(table *cells.Table, run Run, expected Range, differs func(page *cells.Page, entry, inRun int)) (grown int) {
	const long = 16
	page, slot, count := table.Open(run.First), cells.Slot(run.First[table.Axis]), len(run.States)
	had := len(page.States)
	if had == 0 {
		if page.Scale = run.Scale; run.Wide != nil {
			page.Widen()
		}
		start := int64(table.PageKey(run.First)[table.Axis])
		if room := expected.Common(Range{start, start + cells.PageSize - 1}); count >= long && room.Size() > 0 {
			page.Reserve(int(room.First-start), int(room.Size()))
		}
	}
	first := page.Reserve(slot, count)
	alike := (page.Wide != nil) == (run.Wide != nil) && (run.Wide != nil || page.Scale == run.Scale)
	if alike && bytes.IndexByte(stateBytes(page.States[first:first+count]), byte(cells.Present)) < 0 {
		if copy(page.States[first:], run.States); run.Wide != nil {
			copy(page.Wide[first:], run.Wide)
		} else {
			copy(page.Ints[first:], run.Ints)
			page.Bound = max(page.Bound, run.Bound)
		}
		if page.Origins != nil {
			copy(page.Origins[first:], run.Origins)
		}
	} else {
		putEach(page, first, run, differs)
	}
	return len(page.States) - had
}

func putEach(page *cells.Page, first int, run Run, differs func(page *cells.Page, entry, inRun int)) {
	for i, state := range run.States {
		switch entry := first + i; {
		case state == cells.Absent:
		case page.States[entry] == cells.Absent:
			page.Copy(entry, &run.Column, i)
			if page.States[entry] = state; page.Origins != nil && run.Origins != nil {
				page.Origins[entry] = run.Origins[i]
			}
		case differs != nil && page.At(entry) != run.At(i):
			differs(page, entry, i)
		}
	}
}
