package data

import (
	"context"
	"fmt"
	"sync"
	"sync/atomic"

	"github.com/inforce-rules/inforce/engine/internal/pack"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/table"
)

// The limits on a run's data. docs/limits.md states them.
const (
	MaxCells      = 500_000_000
	MaxListLength = 1_000_000
	MaxSymbols    = 20_000_000
)

// Input is what to load.
type Input struct {
	Sources    []table.Source
	PassedOver []string  // files that were found beside the sources, and are not data
	Document   *Document // nil unless a submission is checked
	Set, Fill  map[string]string
	// Needed lists the terms whose cells are kept, with their types known. Other columns give only members and the stretch.
	Needed []*rulebook.Signature
	// Window, if set, keeps only the cells whose period overlaps it. Members and the stretch still come from every row.
	Window *Window
	// Hold, if set, is how many cells with periods stay in memory. If there are more, the store is [Store.Spilled].
	Hold int64
	// Bounded says that the run names its own first and last day, so a stray date cannot stretch it.
	Bounded  bool
	Progress func(done, total int64) // in bytes; calls do not overlap
	MaxCells int64                   // a lower limit than the package's, if it is not 0
}

// Window is a stretch of time, from From up to but not including To.
type Window struct{ From, To period.Instant }

// periods returns the first and last period that overlap the window.
func (w *Window) periods(kind *period.Kind) (first, last int64) {
	return kind.Containing(w.From), kind.Containing(w.To - 1)
}

// loader is the state of one [Load].
type loader struct {
	Input
	store      *Store
	names      *catalog
	sinks      []*sink
	nextOrigin uint32
	inDocument bool
	room       atomic.Int64 // how many more cells may be allocated
	done, size int64        // bytes of the sources
	spill      spill

	mu       sync.Mutex                     // guards the rest, which workers add to
	named    map[*rulebook.Dimension][]bool // by symbol
	extents  map[*period.Kind]*extent
	warnings map[string]bool
	clashes  []clash
}

// Load reads the data of a run. The result, its notices and its faults are the same on any number of cores.
func Load(ctx context.Context, book *rulebook.Rulebook, in Input) (*Store, error) {
	l := &loader{Input: in, names: newCatalog(book, in.Needed), warnings: map[string]bool{}, spill: spill{file: new(pack.File)},
		named: map[*rulebook.Dimension][]bool{}, extents: map[*period.Kind]*extent{},
		store: &Store{Book: book, Symbols: NewSymbols(), supplies: map[string]*Supply{}, members: map[*rulebook.Dimension][]int32{}}}
	if l.MaxCells <= 0 || l.MaxCells > MaxCells {
		l.MaxCells = MaxCells
	}
	l.room.Store(l.MaxCells)
	if err := l.assign(); err != nil {
		return nil, err
	}
	for _, name := range in.PassedOver {
		l.passOver(name)
	}
	for _, source := range in.Sources {
		l.size += source.Size
	}
	if err := l.joinRounds(ctx, l.readSources(ctx)); err != nil {
		return nil, err
	}
	if err := l.readDocument(ctx); err != nil {
		return nil, err
	}
	if err := l.findStretch(); err != nil {
		return nil, err
	}
	l.listMembers()
	l.publishLayers()
	return l.store, nil
}

func (l *loader) readSources(ctx context.Context) error {
	for _, source := range l.Sources {
		end := l.done + source.Size
		visit := table.Visitor{PassedOver: l.passOver, Table: func(t *table.Table) error { return l.readTable(ctx, t, end) }}
		if err := table.Read(source, visit); err != nil {
			return err
		}
		l.advance(source.Size, end)
	}
	return nil
}

// advance counts more bytes as read, but never past the end of their source.
func (l *loader) advance(bytes, end int64) {
	if l.done = min(l.done+bytes, end); l.Progress != nil {
		l.Progress(l.done, l.size)
	}
}

func (l *loader) passOver(name string) {
	l.notice("%s is passed over, since its name does not end as a data file's does", name)
}

func (l *loader) notice(format string, args ...any) {
	if text := fmt.Sprintf(format, args...); !l.warnings[text] {
		l.warnings[text] = true
		l.store.Notices = append(l.store.Notices, text)
	}
}

func (l *loader) supply(term *rulebook.Signature) *Supply {
	key := term.Key()
	if l.store.supplies[key] == nil {
		l.store.supplies[key] = &Supply{term: term}
	}
	return l.store.supplies[key]
}

// publishLayers gives each term its layers that hold anything.
func (l *loader) publishLayers() {
	for _, s := range l.sinks {
		if s.stored > 0 && !s.dropped {
			l.supply(s.term).add(s.publish())
		}
	}
}
