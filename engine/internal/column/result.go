package column

import (
	"context"
	"iter"
	"math"
	"runtime"
	"sync"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Result is a term's cells for every member of its entities, and for the periods that overlap a stretch of time.
type Result struct {
	Term  *formula.Term
	Count int // of the cells that have a value

	extents []extent
	list    int // the numbered index, or -1
	mu      sync.Mutex
	values  *cells.Table
	lengths *cells.Table
	shelves *shelves // in place of both, if the result is put together from shards
}

// extent is the members that a result has for one index: names, or else a run of numbers.
type extent struct {
	names       []int32
	first, size int64
}

func (e extent) member(i int64) int64 {
	if e.names != nil {
		return int64(e.names[i])
	}
	return e.first + i
}

// Calculate returns a term's cells for the periods that overlap the time from one instant up to another. A cell that
// fails is left out, and its cause is in [Run.Faults]. The error is for a run that could not go on.
func (r *Run) Calculate(ctx context.Context, term *formula.Term, from, to period.Instant) (*Result, error) {
	result, size, err := r.newResult(term, from, to)
	if err != nil {
		return nil, err
	}
	return result, r.fill(ctx, result, size)
}

// newResult returns an empty result, and how many cells or lists it is to have.
func (r *Run) newResult(term *formula.Term, from, to period.Instant) (*Result, int64, error) {
	axis := rulebook.Axis(term.Dimensions)
	result := &Result{Term: term, list: rulebook.ListIndex(term.Dimensions), values: cells.NewTable(axis, false), lengths: cells.NewTable(axis, false)}
	size := int64(1)
	for _, dimension := range term.Dimensions {
		e := extent{size: 1} // a list's length is found as it is calculated
		if kind := dimension.Period; kind != nil {
			e.first = kind.Containing(from)
			e.size = kind.Containing(to-1) - e.first + 1
		} else if dimension.Named() {
			e.names = r.members(dimension)
			e.size = int64(len(e.names))
		}
		if result.extents, size = append(result.extents, e), size*e.size; size > r.MaxCells {
			return nil, 0, r.tooLarge()
		}
	}
	return result, size, nil
}

func (r *Run) fill(ctx context.Context, result *Result, size int64) error {
	term := result.Term
	if rulebook.TimeIndex(term.Dimensions) < 0 {
		r.log.touch(r.rules.Schedule.Today, nil)
	}
	along := result.values.Axis
	if along == result.list || len(term.Dimensions) == 0 {
		along--
	}
	blocks, lines := [][2]int64{{0, 1}}, size
	if along >= 0 && size > 0 {
		blocks, lines = result.extents[along].blocks(), size/result.extents[along].size
	}
	longest := int64(0)
	err := r.inParallel(ctx, int64(len(blocks))*lines, func(w *worker, task int64) {
		keys := w.resultKeys(result.extents, along, blocks[task/lines], task%lines)
		if result.list < 0 {
			w.record(result, keys, w.read(term, keys, false))
		} else {
			w.recordLists(result, keys, &longest)
		}
	})
	if result.list >= 0 {
		result.extents[result.list] = extent{first: 1, size: longest}
	}
	return err
}

// blocks cuts an extent at the pages' edges, and so that each core has a part.
func (e extent) blocks() (blocks [][2]int64) {
	cores := int64(runtime.GOMAXPROCS(0))
	for from, most := int64(0), (e.size+cores-1)/cores; from < e.size; {
		end := min(e.size, from+most, from+int64(cells.PageSize-cells.Slot(int32(e.first+from))))
		blocks, from = append(blocks, [2]int64{from, end}), end
	}
	return blocks
}

// resultKeys returns a block of cells along one index, on one numbered combination of the others.
func (w *worker) resultKeys(extents []extent, along int, block [2]int64, line int64) keySet {
	keys := keySet{n: int(block[1] - block[0]), count: len(extents)}
	for i, e := range extents {
		if i != along {
			keys.members[i], line = w.single(e.member(line%e.size)), line/e.size
			continue
		}
		members := w.narrow(keys.n)
		for row := range members.Ints {
			members.Ints[row] = e.member(block[0] + int64(row))
		}
		keys.members[i], members.Bound = members, math.MaxInt32
	}
	return keys
}

func (w *worker) record(result *Result, keys keySet, v *vector) {
	rows := w.rowsIn(v, keys.n, cells.Present)
	if len(rows) == 0 {
		return
	} else if len(rows) < keys.n {
		keys, v = w.pickKeys(keys, rows), w.pick(v, rows)
	}
	result.mu.Lock()
	result.Count += len(rows)
	grown := write(result.values, keys, v)
	result.mu.Unlock()
	w.spend(grown)
}

func (w *worker) recordLists(result *Result, keys keySet, longest *int64) {
	lengths := w.listLength(result.Term, keys)
	result.mu.Lock()
	*longest = max(*longest, int64(tighten(lengths.Ints)))
	write(result.lengths, keys, lengths)
	result.mu.Unlock()
	for place := int64(1); ; place++ {
		start := w.mark()
		keys.members[result.list] = w.single(place)
		rows := w.rowsWhere(w.arithmetic(formula.GreaterOrEqual, lengths, keys.members[result.list], nil, nil), keys.n, 1)
		if w.stopIfAsked(); len(rows) == 0 {
			return
		}
		entries := w.pickKeys(keys, rows)
		w.record(result, entries, w.read(result.Term, entries, true))
		w.release(start)
	}
}

// At returns a cell, and whether it has a value.
func (r *Result) At(key cells.Key) (number.Number, bool) {
	page, entry := r.findValue(key)
	if page == nil {
		return number.Number{}, false
	}
	return page.At(entry), true
}

// Cells yields the cells that have a value, in the order of the term's indices.
func (r *Result) Cells() iter.Seq2[cells.Key, number.Number] {
	return func(yield func(cells.Key, number.Number) bool) {
		for key := range Keys(r) {
			if value, present := r.At(key); present && !yield(key, value) {
				return
			}
		}
	}
}

// Keys yields, in order, every cell that may have a value in one of several results of one shape and stretch of time.
func Keys(results ...*Result) iter.Seq[cells.Key] {
	return func(yield func(cells.Key) bool) { keysFrom(results, cells.Key{}, 0, yield) }
}

func keysFrom(results []*Result, key cells.Key, index int, yield func(cells.Key) bool) bool {
	extents := results[0].extents
	if index == len(extents) {
		return yield(key)
	}
	size := int64(0)
	for _, r := range results {
		if index != r.list || index != len(extents)-1 {
			size = max(size, r.extents[index].size)
		} else if page, entry := r.findLength(key); page != nil {
			size = max(size, page.Ints[entry])
		}
	}
	for i := range size {
		if key[index] = int32(extents[index].member(i)); !keysFrom(results, key, index+1, yield) {
			return false
		}
	}
	return true
}
