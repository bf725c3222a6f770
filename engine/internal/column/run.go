// Package column is the evaluator that does all runs: exact, a block of cells at a time, on all cores.
//
// A [Run] calculates only the cells that its results need. It evaluates a node for a frame of up to 1,024 rows at once, in
// scaled 64-bit integers where the values' bounds show that to be exact, and in 128 bits where not. A branch or a member
// that a condition leaves out gets no rows, so it can raise no fault. A fault marks its row, is logged, and passes on.
//
// Calculated cells are kept in tables that all workers share, so a term is worked out once. So is a form that does not
// depend on every variable in scope, a grouping, and each sorted list. Nothing depends on how the work is divided.
package column

import (
	"context"
	"fmt"
	"iter"
	"maps"
	"runtime"
	"runtime/debug"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// DefaultMaxCells is the most calculated cells that a run holds, unless it is told otherwise.
const DefaultMaxCells = 200_000_000

// Run evaluates terms under one choice of rules, on one set of data. Its methods must not be called at the same time.
type Run struct {
	MaxCells int64
	Progress func(done, total int64) // may be nil; calls do not overlap
	// Recurrences, if it has a recursive term, bounds the periods for which that is calculated, as a window does the data.
	Recurrences data.Reach

	rules     formula.InForce
	store     *data.Store
	passing   map[*formula.Term]bool
	inherited map[*formula.Term]*cells.Table
	held      atomic.Int64
	groupings sync.Map // by groupingID
	orders    sync.Map // each entity's places, by symbol

	mu     sync.Mutex
	tables map[tableID]*table
	log    log
	empty  map[string]bool // entities that were run over, and have no members
}

// New returns a run that has calculated nothing yet.
func New(rules formula.InForce, store *data.Store) *Run {
	store.Symbols.Intern("") // a row that has failed may hold symbol 0
	return &Run{MaxCells: DefaultMaxCells, rules: rules, store: store, tables: map[tableID]*table{}, log: newLog(), empty: map[string]bool{}}
}

// Cell returns one cell of a term, and whether it has a value. If it fails, the error is all of the run's [Run.Faults].
func (r *Run) Cell(ctx context.Context, term *formula.Term, key cells.Key) (value number.Number, present bool, err error) {
	var state cells.State
	err = r.inParallel(ctx, 1, func(w *worker, _ int64) {
		v := w.read(term, w.singleKey(key, len(term.Dimensions)), false)
		value, state = v.number(0), v.state(0)
	})
	if err == nil && state == cells.Failed {
		err = r.Faults()
	}
	if err != nil || state != cells.Present {
		return number.Number{}, false, err
	}
	return value, true, nil
}

// worker is one goroutine's part of a run.
type worker struct {
	arena
	run        *Run
	stop       *atomic.Bool
	log        log
	sources    map[*formula.Term]*source
	tables     map[tableID]*table
	conditions map[*formula.Over][]*formula.Node
	seen       map[cells.Key]bool
	spare      []*gathered
	sorter     sorter
	lines      []tableCell // the blocks of recursive terms that are under way
	nesting    int         // and the single cells
}

// stopped unwinds a worker when the run cannot go on. Its error is nil if the reason lies elsewhere.
type stopped struct{ err error }

func (w *worker) stopIfAsked() {
	if w.stop.Load() {
		panic(stopped{})
	}
}

// spend counts cells that the run now holds.
func (w *worker) spend(count int) {
	if w.run.held.Add(int64(count)) > w.run.MaxCells {
		panic(stopped{w.run.tooLarge()})
	}
}

func (r *Run) tooLarge() error {
	return diag.Errorf(diag.Pos{}, "this run is past the limit of %d calculated cells", r.MaxCells).
		WithHint("check the dates in the data, or take a shorter time with --from and --to").WithCode("too-large")
}

// inParallel does numbered tasks on all cores. Each worker starts on a share of its own, so that it works on other
// periods than the rest, and then helps with theirs.
func (r *Run) inParallel(ctx context.Context, tasks int64, do func(*worker, int64)) error {
	ctx, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	var stop atomic.Bool
	defer context.AfterFunc(ctx, func() { stop.Store(true) })()
	shares := make([]atomic.Int64, min(int64(runtime.GOMAXPROCS(0)), tasks))
	count := int64(len(shares))
	var workers sync.WaitGroup
	var done int64
	var crash atomic.Pointer[any]
	for first := range count {
		workers.Go(func() {
			w := r.newWorker(&stop)
			defer func() {
				switch cause := recover().(type) {
				case nil:
				case stopped:
					cancel(cause.err)
				default: // raised again in the caller's goroutine, where a server can survive it
					cause = fmt.Sprintf("%v\n%s", cause, debug.Stack())
					crash.Store(&cause)
					cancel(nil)
				}
				r.mu.Lock()
				defer r.mu.Unlock()
				r.log.merge(w.log)
			}()
			for turn := range count {
				share := (first + turn) % count
				for from, end := tasks*share/count, tasks*(share+1)/count; ; {
					task := from + shares[share].Add(1) - 1
					if w.stopIfAsked(); task >= end {
						break
					}
					do(w, task)
					w.release(mark{})
					r.advance(&done, tasks)
				}
			}
		})
	}
	if workers.Wait(); crash.Load() != nil {
		panic(*crash.Load())
	}
	return context.Cause(ctx)
}

func (r *Run) newWorker(stop *atomic.Bool) *worker {
	return &worker{
		run: r, stop: stop, log: newLog(), sources: map[*formula.Term]*source{}, tables: map[tableID]*table{},
		conditions: map[*formula.Over][]*formula.Node{}, seen: map[cells.Key]bool{},
	}
}

func (r *Run) advance(done *int64, total int64) {
	if r.Progress != nil {
		r.mu.Lock()
		defer r.mu.Unlock()
		*done++
		r.Progress(*done, total)
	}
}

func (r *Run) members(entity *rulebook.Dimension) []int32 {
	members := r.store.Members(entity)
	if len(members) == 0 {
		r.mu.Lock()
		defer r.mu.Unlock()
		r.empty[entity.Base().Name] = true
	}
	return members
}

// places returns where each symbol stands among an entity's members, or -1.
func (r *Run) places(entity *rulebook.Dimension) []int32 {
	known, found := r.orders.Load(entity)
	if !found {
		members := r.members(entity)
		places := filled(make([]int32, slices.Max(append([]int32{0}, members...))+1), -1)
		for place, symbol := range members {
			places[symbol] = int32(place)
		}
		known, _ = r.orders.LoadOrStore(entity, places)
	}
	places, _ := known.([]int32)
	return places
}

// EmptyEntities returns the entities that the run went over, and of which the data names no member.
func (r *Run) EmptyEntities() []string { return slices.Sorted(maps.Keys(r.empty)) }

// Used yields each formula that governed a cell, with the stretch in which it did. A term with no period is given with
// every stretch of its version that the run touched.
func (r *Run) Used() iter.Seq2[int, *formula.Term] {
	return func(yield func(int, *formula.Term) bool) {
		for used := range r.log.uses {
			if used.term != nil && used.term.Body != nil && rulebook.TimeIndex(used.term.Dimensions) >= 0 && !yield(used.stretch, used.term) {
				return
			}
		}
		for _, stretch := range r.touched() {
			for id := range r.tables {
				if rulebook.TimeIndex(id.term.Dimensions) < 0 && r.rules.Program(stretch).Lookup(id.term.Name) == id.term && !yield(stretch, id.term) {
					return
				}
			}
		}
	}
}

// touched returns the stretches in which the run looked for a formula.
func (r *Run) touched() []int {
	var stretches []int
	for used := range r.log.uses {
		stretches = append(stretches, used.stretch)
	}
	slices.Sort(stretches)
	return slices.Compact(stretches)
}
