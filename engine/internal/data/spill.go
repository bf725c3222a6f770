package data

import (
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/pack"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Data that outgrows [Input.Hold] is still read only once. Whenever that many cells have been stored, a round ends: each
// layer that has periods moves its pages to a temporary file, in chunks by period, and starts again empty.

const (
	chunkPages             = 256
	wideSlice, narrowSlice = 128, 32
	// worthCollecting is how many cells are worth a garbage collection, so that the next take their memory and no more.
	worthCollecting = 1 << 20
)

// spill is the rounds of a load.
type spill struct {
	file      *pack.File
	round     atomic.Int32
	resident  atomic.Int64 // cells stored in this round
	collected atomic.Int32 // the last round that collected the one before
	ending    sync.Mutex
}

// spilled is a layer's cells on disk.
type spilled struct {
	file   *pack.File
	chunks []chunk // in order of round
}

// chunk is runs of cells that lie in one slice of the axis.
type chunk struct {
	pack.Extent
	periods pack.Range
	cells   int64
	round   int32
}

// spilling is a sink's part in the rounds.
type spilling struct {
	round   int32
	counted int64 // how many of the stored cells have been added to resident
	freed   int64 // how many of the reserved cells have been given back
}

// kind returns the periods along a layer's axis, or nil.
func (l *Layer) kind() *period.Kind {
	if index := rulebook.TimeIndex(l.Dimensions); index >= 0 {
		return l.Dimensions[index].Period
	}
	return nil
}

// sliceWidth returns how many periods a chunk spans: few enough that a short shard reads little more than its own.
func (l *Layer) sliceWidth() int64 {
	if l.kind().Step == period.Minutes {
		return wideSlice
	}
	return narrowSlice
}

// A trial stays in memory, since its first conflict must be met while its file is being read.
func (s *sink) maySpill() bool { return !s.trial && s.layer.kind() != nil }

// makeRoom ends the round if it is full, and brings a stage into the present one. It runs in the stage's turn.
func (w *worker) makeRoom(s *stage, known *knownPages) error {
	if w.Hold == 0 || !s.maySpill() {
		return nil
	}
	resident := w.spill.resident.Add(s.stored - s.counted)
	if s.counted = s.stored; resident > w.Hold {
		if err := w.endRound(); err != nil {
			return err
		}
	} else if round := w.spill.round.Load(); resident > worthCollecting && w.spill.collected.Swap(round) != round {
		runtime.GC() // by now no worker remembers the last round's pages
	}
	if s.round != w.spill.round.Load() {
		if err := w.release(s); err != nil {
			return err
		}
		clear(s.holding.pages)
		if err := w.flush(s.sink); err != nil {
			return err
		}
	}
	if known.round != s.round {
		clear(known.pages)
		known.round = s.round
	}
	return nil
}

// endRound flushes the sinks of earlier tables. Those of this one follow, each in its turn.
func (p *plan) endRound() error {
	p.spill.ending.Lock()
	defer p.spill.ending.Unlock()
	if p.spill.resident.Load() <= p.Hold {
		return nil
	}
	p.spill.resident.Store(0)
	p.spill.round.Add(1)
	for _, idle := range p.sinks {
		if idle.maySpill() && !slices.ContainsFunc(p.stages, func(s *stage) bool { return s.sink == idle }) {
			if err := p.flush(idle); err != nil {
				return err
			}
		}
	}
	return nil
}

// flush moves a sink's pages to disk.
func (l *loader) flush(s *sink) error {
	layer := s.layer
	if layer.spilled == nil {
		layer.spilled, layer.Held = &spilled{file: l.spill.file}, &pack.Nothing
	}
	rows, written, pages := map[int32][]pack.Run{}, pack.Nothing, int64(0)
	for run := range pack.Runs(layer.Cells, pack.Everything) {
		row := layer.Cells.PageKey(run.First)[layer.Cells.Axis]
		rows[row], written, pages = append(rows[row], run), written.Hull(run.Range(layer.Cells.Axis)), pages+1
	}
	var group errgroup.Group
	var mu sync.Mutex
	group.SetLimit(runtime.GOMAXPROCS(0))
	for row, runs := range rows {
		for some := range slices.Chunk(runs, chunkPages) {
			group.Go(func() error {
				chunks, err := layer.write(int64(row), some, s.round)
				mu.Lock()
				defer mu.Unlock()
				layer.spilled.chunks = append(layer.spilled.chunks, chunks...)
				return err
			})
		}
	}
	err := group.Wait()
	l.room.Add(s.reserved - s.freed + pages*pageOverhead)
	layer.Cells, s.spilling = cells.NewTable(layer.Cells.Axis, true), spilling{l.spill.round.Load(), s.stored, s.reserved}
	if written.Size() < cells.PageSize { // so many members fill a round that whole pages would stand mostly empty
		s.first, s.last = pack.Nothing.First, pack.Nothing.Last
	}
	return err
}

// slicing is the chunks of one row of pages, as they are being written.
type slicing [cells.PageSize / narrowSlice]struct {
	pack.Writer
	chunk
}

var slicings = sync.Pool{New: func() any { return new(slicing) }}

// write sets aside runs whose pages all start at one period.
func (l *Layer) write(start int64, runs []pack.Run, round int32) (chunks []chunk, err error) {
	all, _ := slicings.Get().(*slicing)
	defer slicings.Put(all)
	for i := range all {
		all[i].Bytes, all[i].chunk = all[i].Bytes[:0], chunk{periods: pack.Nothing, round: round}
	}
	axis, width := l.Cells.Axis, l.sliceWidth()
	for _, whole := range runs {
		periods := whole.Range(axis)
		for first := periods.First &^ (width - 1); first <= periods.Last; first += width {
			if run, into := whole.Cut(axis, pack.Range{First: first, Last: first + width - 1}), &all[(first-start)/width]; len(run.States) > 0 {
				into.Run(run)
				into.periods, into.cells = into.periods.Hull(run.Range(axis)), into.cells+int64(len(run.States))
			}
		}
	}
	for _, slice := range all {
		if slice.cells == 0 {
			continue
		} else if slice.Extent, err = l.spilled.file.Append(slice.Bytes); err != nil {
			return nil, err
		}
		chunks = append(chunks, slice.chunk)
	}
	return chunks, nil
}

// eachRun reads back the parts of some chunks that lie within a range. A run lasts only for its visit.
func (l *Layer) eachRun(chunks []chunk, within pack.Range, withOrigins bool, visit func(pack.Run) error) (err error) {
	var bytes []byte
	buffer := &pack.Buffer{WithOrigins: withOrigins}
	for _, c := range chunks {
		if c.periods.Common(within).Size() == 0 {
			continue
		} else if bytes, err = l.spilled.file.Read(c.Extent, bytes); err != nil {
			return err
		}
		for r := pack.NewReader(bytes); r.More() && err == nil; {
			if run := r.Run(buffer).Cut(l.Cells.Axis, within); len(run.States) > 0 {
				err = visit(run)
			}
		}
		if err != nil {
			return err
		}
	}
	return nil
}
