package data

import (
	"cmp"
	"context"
	"errors"
	"runtime"
	"slices"

	"golang.org/x/sync/errgroup"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/pack"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/table"
)

// clash is a second value for a cell that has periods.
type clash struct {
	origin uint32
	when   Window
	fault  *diag.Error
}

// noteClash keeps the first few clashes.
func (l *loader) noteClash(layer *Layer, cell cells.Key, origin uint32, fault *diag.Error) {
	kind, n := layer.kind(), int64(cell[layer.Cells.Axis])
	if kind == nil {
		return
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	l.clashes = append(l.clashes, clash{origin, Window{kind.Start(n), kind.Start(n + 1)}, fault})
	slices.SortStableFunc(l.clashes, func(a, b clash) int { return cmp.Compare(a.origin, b.origin) })
	l.clashes = l.clashes[:min(len(l.clashes), mostFaults)]
}

// joinRounds ends a reading, which may have failed, with the fault that it would have had in memory. Two values for a
// cell escape notice if they come in different rounds, so it looks for those.
func (l *loader) joinRounds(ctx context.Context, failure error) error {
	for _, s := range l.sinks {
		if l.Hold > 0 && s.maySpill() && l.spill.resident.Add(s.stored-s.counted) > l.Hold { // with the last block of each
			l.spill.round.Add(1)
		}
	}
	if l.spill.round.Load() == 0 || ctx.Err() != nil {
		return failure
	}
	for _, s := range l.sinks {
		if !s.maySpill() {
			continue
		} else if err := l.flush(s); err != nil {
			return cmp.Or(failure, err)
		}
	}
	if l.Hold > worthCollecting {
		runtime.GC()
	}
	for _, s := range l.sinks {
		if err := l.compareRounds(ctx, s); err != nil {
			return cmp.Or(failure, err)
		}
	}
	if len(l.clashes) == 0 {
		return failure
	}
	var faults diag.List
	again := l.Input
	again.Hold, again.Window = 0, new(l.clashes[0].when)
	for _, c := range l.clashes {
		faults = append(faults, c.fault)
		again.Window.From, again.Window.To = min(again.Window.From, c.when.From), max(again.Window.To, c.when.To)
	}
	// A reading of just those periods meets the same faults, and words them in full. But a stream cannot be read twice.
	if !slices.ContainsFunc(l.Sources, func(source table.Source) bool { return source.Size == 0 }) {
		if _, err := Load(ctx, l.store.Book, again); ctx.Err() != nil || errors.As(err, new(diag.List)) && !isLimit(err) {
			return err
		}
	}
	return faults.Sorted()
}

func isLimit(err error) bool {
	faults, _ := errors.AsType[diag.List](err)
	return slices.ContainsFunc(faults, func(fault *diag.Error) bool { return fault.Code == "limit" })
}

// compareRounds notes the clashes in each slice of a sink where two rounds overlap.
func (l *loader) compareRounds(ctx context.Context, s *sink) error {
	if s.layer.spilled == nil {
		return nil
	}
	bySlice, width := map[int64][]chunk{}, s.layer.sliceWidth()
	for _, c := range s.layer.spilled.chunks {
		first := c.periods.First &^ (width - 1)
		bySlice[first] = append(bySlice[first], c)
	}
	group, ctx := errgroup.WithContext(ctx)
	cores := runtime.GOMAXPROCS(0)
	group.SetLimit(cores)
	for _, chunks := range bySlice {
		shared, count := overlap(chunks)
		step := max(1, min(width, width*l.Hold/int64(2*cores)/count))
		for first := shared.First; first <= shared.Last; first += step {
			group.Go(func() error {
				return l.compareWithin(ctx, s, chunks, shared.Common(pack.Range{First: first, Last: first + step - 1}))
			})
		}
	}
	return group.Wait()
}

// overlap returns the periods that more than one round may give, and the cells of all the chunks.
func overlap(chunks []chunk) (shared pack.Range, count int64) {
	shared, earlier, this := pack.Nothing, pack.Nothing, pack.Nothing
	for i, c := range chunks {
		if i > 0 && c.round != chunks[i-1].round {
			earlier = earlier.Hull(this)
		}
		if common := c.periods.Common(earlier); common.Size() > 0 {
			shared = shared.Hull(common)
		}
		this, count = this.Hull(c.periods), count+c.cells
	}
	return shared, count
}

func (l *loader) compareWithin(ctx context.Context, s *sink, chunks []chunk, within pack.Range) error {
	joined, store := cells.NewTable(s.layer.Cells.Axis, true), l.store
	var first []uint32 // the origins of the clashes that were noted, since there may be millions more
	return s.layer.eachRun(chunks, within, true, func(run pack.Run) error {
		pack.Put(joined, run, within, func(page *cells.Page, entry, i int) {
			cell, origin := run.First, run.Origins[i]
			if len(first) == mostFaults && origin > first[mostFaults-1] {
				return
			}
			first = append(first, origin)
			slices.Sort(first)
			first = first[:min(len(first), mostFaults)]
			cell[joined.Axis] += int32(i)
			l.noteClash(s.layer, cell, origin, s.conflict(store, cell, store.Origin(origin), run.At(i), page, entry))
		})
		return ctx.Err()
	})
}

// conflict returns the fault of a value for a cell that differs from the one in a page.
func (s *sink) conflict(store *Store, cell cells.Key, at diag.Pos, value number.Number, page *cells.Page, entry int) *diag.Error {
	return diag.Errorf(at, "%s is %s here, but %s at %s", rulebook.CellName(s.term.Name, store.FormatMembers(s.layer.Dimensions, cell)),
		store.Format(s.term.Type, value), store.Format(s.term.Type, page.At(entry)), store.Origin(page.Origins[entry])).
		WithCode("conflict").WithHint("keep one of them")
}
