// Package reference evaluates formulas one cell at a time, in apd's decimals.
//
// It is the plain reading of package formula's tree: explanations are taken from it, and tests hold the column evaluator
// to it. The two share that tree, the data and the calendar, and no arithmetic.
//
// Each cell is calculated once, and each list sorted once. The first fault ends a cell: it travels as a panic, which never
// leaves the package. A long chain of cells is worked in stages, so that it needs little stack.
package reference

import (
	"context"
	"errors"
	"iter"
	"maps"

	"github.com/cockroachdb/apd/v3"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// DefaultMaxCells is the most cells that an evaluator holds or has waiting, unless it is told otherwise.
const DefaultMaxCells = 10_000_000

// stageLength is how many cells may wait on the stack. Half as many make a stage.
const stageLength = 64

// Value is a decimal, or nil for no value. It is never changed.
type Value = *apd.Decimal

// Cell is a cell of a term, under the rules of one stretch of the schedule.
type Cell struct {
	Term    *formula.Term
	Key     cells.Key
	Stretch int
	Length  bool // it stands for the length that the formula gives the list, and has 0 at the numbered index
}

// Source is what gave a cell its value.
type Source uint8

// The sources.
const (
	Absent Source = iota // an input that nothing gives
	Set
	Data
	Filled
	Calculated
)

// Outcome is a cell's value and where it came from.
type Outcome struct {
	Value  Value
	Source Source
	Term   *formula.Term // as the cell's own stretch defines it, if it does
	origin uint32
	fault  *Fault
}

// Evaluator calculates cells, and remembers them. It serves one goroutine at a time.
type Evaluator struct {
	Rules    formula.InForce
	Store    *data.Store
	MaxCells int64
	Empty    map[string]bool // the entities that were run over, and have no members
	// Lacking, if set, may make it a fault to run over such an entity.
	Lacking func(entity *rulebook.Dimension) error

	outcomes  map[Cell]Outcome
	lists     map[listKey]*list
	constants map[*formula.Node]Value
	supplies  map[*formula.Term]*data.Supply
	waiting   map[Cell]bool // begun and not finished
	stack     []Cell        // those of them that are on Go's stack
	cancelled func() error
}

// New returns an evaluator that has calculated nothing.
func New(rules formula.InForce, store *data.Store) *Evaluator {
	return &Evaluator{Rules: rules, Store: store, MaxCells: DefaultMaxCells, Empty: map[string]bool{},
		outcomes: map[Cell]Outcome{}, lists: map[listKey]*list{},
		constants: map[*formula.Node]Value{}, supplies: map[*formula.Term]*data.Supply{}, waiting: map[Cell]bool{}}
}

// Root returns a cell that is asked for alone.
func (e *Evaluator) Root(term *formula.Term, key cells.Key) Cell {
	return Cell{Term: term, Key: key, Stretch: e.Rules.Stretch(term, key, e.Rules.Schedule.Today)}
}

// Evaluate returns a cell's outcome. The error is a [*Fault], unless the work was cancelled or too large.
func (e *Evaluator) Evaluate(ctx context.Context, cell Cell) (Outcome, error) {
	if err := e.run(ctx, func() { e.read(cell, false) }); err != nil {
		return Outcome{}, err
	}
	return e.outcomes[cell], nil
}

// Known returns the outcome of a cell that has been read.
func (e *Evaluator) Known(cell Cell) Outcome { return e.outcomes[cell] }

// Outcomes yields every cell that has been read so far, in no order.
func (e *Evaluator) Outcomes() iter.Seq2[Cell, Outcome] { return maps.All(e.outcomes) }

// Origin returns the file and line of a cell that came from the data.
func (e *Evaluator) Origin(outcome Outcome) diag.Pos { return e.Store.Origin(outcome.origin) }

// postponed unwinds a stack that has grown long. Its cell is calculated first, and then the rest is tried again.
type postponed struct{ Cell }

// halted unwinds the stack for good, and no cell remembers it.
type halted struct{ error }

// run does some work, and before it any cell that the work postpones.
func (e *Evaluator) run(ctx context.Context, work func()) error {
	e.cancelled = ctx.Err
	defer func() { e.cancelled = context.Background().Err }()
	defer clear(e.waiting)
	var stages []Cell
	for {
		attempt := work
		if len(stages) > 0 {
			cell := stages[len(stages)-1]
			delete(e.waiting, cell)
			attempt = func() { e.outcome(cell) }
		}
		switch stop := caught(attempt).(type) {
		case postponed:
			if stages = append(stages, stop.Cell); int64(len(stages)*stageLength/2) > e.MaxCells {
				return e.tooLarge()
			}
			if len(stages) > 1 {
				e.waiting[stages[len(stages)-2]] = true
			}
		case halted:
			return stop.error
		case *Fault:
			return stop
		default:
			if len(stages) == 0 {
				return nil
			}
			stages = stages[:len(stages)-1]
		}
	}
}

// caught returns what stopped the work, or nil. Any panic but this package's own goes on.
func caught(work func()) (stop any) {
	defer func() {
		switch stop = recover(); stop.(type) {
		case nil, postponed, halted, *Fault:
		default:
			panic(stop)
		}
	}()
	work()
	return nil
}

func (e *Evaluator) stopIfCancelled() {
	if err := e.cancelled(); err != nil {
		panic(halted{err})
	}
}

// read returns a cell's value, or raises its fault.
func (e *Evaluator) read(cell Cell, optional bool) Value {
	outcome := e.outcome(cell)
	switch {
	case outcome.fault != nil:
		panic(outcome.fault)
	case outcome.Source == Absent && !optional:
		panic(e.missing(cell))
	}
	return outcome.Value
}

func (e *Evaluator) outcome(cell Cell) Outcome {
	outcome, known := e.outcomes[cell]
	if known {
		return outcome
	}
	switch e.stopIfCancelled(); {
	case e.waiting[cell]:
		panic(e.fault(cell, nil, "depends on its own value"))
	case int64(len(e.outcomes)) >= e.MaxCells:
		panic(halted{e.tooLarge()})
	case len(e.stack) == stageLength:
		panic(postponed{e.stack[stageLength/2]})
	}
	e.waiting[cell], e.stack = true, append(e.stack, cell)
	stop := caught(func() { e.find(cell, &outcome) })
	delete(e.waiting, cell)
	e.stack = e.stack[:len(e.stack)-1]
	if outcome.fault, _ = stop.(*Fault); stop != nil && outcome.fault == nil {
		panic(stop)
	}
	e.outcomes[cell] = outcome
	return outcome
}

// find takes the first there is of --set, the data, --fill and the formula.
func (e *Evaluator) find(cell Cell, outcome *Outcome) {
	outcome.Term = cell.Term
	if !cell.Length && e.supplied(cell, outcome) {
		return
	}
	if cell.Term = e.definition(cell); cell.Term.Body != nil {
		outcome.Term, outcome.Source = cell.Term, Calculated
		outcome.Value = e.NewScope(cell).calculate()
	}
}

func (e *Evaluator) definition(cell Cell) *formula.Term {
	term, err := e.Rules.Definition(cell.Term, cell.Stretch)
	if err != nil {
		panic(&Fault{Cell: cell, Kind: NoRule, cause: err})
	}
	return term
}

// FaultOf returns the fault that err holds, or nil.
func FaultOf(err error) *Fault {
	fault, _ := errors.AsType[*Fault](err)
	return fault
}
