package column

import (
	"errors"
	"iter"
	"maps"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/pack"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// ErrOutsideWindow stops a run that needs a cell for which its part of the data does not answer.
var ErrOutsideWindow = errors.New("a formula read a period outside its shard's window on the data")

// guard stops the run before it can take a cell outside a layer's window for absent.
func guard(held pack.Range, periods *vector) {
	var outside int64
	for _, n := range periods.Ints {
		outside |= (n - held.First) | (held.Last - n)
	}
	if outside < 0 {
		panic(stopped{ErrOutsideWindow})
	}
}

// shelves hold a result that is put together from shards.
type shelves struct{ values, lengths *pack.Shelf }

// Gather returns an empty result like that of [Run.Calculate], for [Run.Absorb] to fill and [Result.Seal] to finish. It
// holds about so many cells in memory, and the rest on disk.
func (r *Run) Gather(term *formula.Term, from, to period.Instant, hold int64) (*Result, error) {
	result, _, err := r.newResult(term, from, to)
	if err != nil {
		return nil, err
	}
	result.shelves = &shelves{pack.NewShelf(result.values.Axis, hold), pack.NewShelf(result.values.Axis, hold)}
	if result.values, result.lengths = nil, nil; result.list >= 0 {
		result.extents[result.list] = extent{first: 1}
	}
	return result, nil
}

// Absorb takes over all that a shard's run met, and adds each of its results, which may be nil, to a gathered one.
func (r *Run) Absorb(shard *Run, parts, gathered []*Result) error {
	r.log.merge(shard.log)
	maps.Copy(r.empty, shard.empty)
	for _, term := range shard.timeless() {
		r.table(tableID{term: term}) // by which Used knows of it
	}
	for i, part := range parts {
		if part == nil {
			continue
		} else if err := gathered[i].add(part); err != nil {
			return err
		} else if int64(gathered[i].Count) > r.MaxCells {
			return r.tooLarge()
		}
	}
	return nil
}

// timeless returns the formulas with no period that the run used. One may be given more than once.
func (r *Run) timeless() (terms []*formula.Term) {
	for id := range r.tables {
		if rulebook.TimeIndex(id.term.Dimensions) < 0 {
			terms = append(terms, id.term)
		}
	}
	return terms
}

func (r *Result) add(part *Result) error {
	if r.Count += part.Count; r.list >= 0 {
		r.extents[r.list].size = max(r.extents[r.list].size, part.extents[r.list].size)
	}
	for shelf, table := range map[*pack.Shelf]*cells.Table{r.shelves.values: part.values, r.shelves.lengths: part.lengths} {
		for run := range pack.Runs(table, pack.Everything) {
			if err := shelf.Put(run); err != nil {
				return err
			}
		}
	}
	return nil
}

// Seal makes a gathered result ready to read.
func (r *Result) Seal() error {
	if err := r.shelves.values.Seal(); err != nil {
		return err
	}
	return r.shelves.lengths.Seal()
}

// Pages yields, in no set order, the pages that hold the cells that have a value, each with the key of its first slot. They
// run along the [rulebook.Axis] of the term's indices, and must not be changed.
func (r *Result) Pages() iter.Seq2[cells.Key, *cells.Page] {
	if r.shelves != nil {
		return r.shelves.values.Pages()
	}
	return r.values.Pages()
}

// Page returns the one of [Result.Pages] that covers a cell, or nil. The result may be nil.
func (r *Result) Page(key cells.Key) *cells.Page {
	switch {
	case r == nil:
		return nil
	case r.shelves != nil:
		return r.shelves.values.Page(key)
	}
	return r.values.Page(key)
}

func (r *Result) findValue(key cells.Key) (*cells.Page, int) {
	if r.shelves != nil {
		return r.shelves.values.Find(key)
	}
	return r.values.Find(key)
}

func (r *Result) findLength(key cells.Key) (*cells.Page, int) {
	if r.shelves != nil {
		return r.shelves.lengths.Find(key)
	}
	return r.lengths.Find(key)
}
