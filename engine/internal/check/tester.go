package check

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/google/cel-go/common/types"
	"github.com/google/cel-go/common/types/ref"
	"github.com/google/cel-go/interpreter"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// The limits on CEL's cost, in which an operation or an item of a list is about one. docs/limits.md states them.
const (
	MaxCost      = 1_000_000  // of one expression, once
	MaxTotalCost = 50_000_000 // of all that one [Tester] does
)

// Status is how a check came out for one subject.
type Status string

// The statuses, as a rulebook's tests write them.
const (
	Passes    Status = "passes"
	Breaks    Status = "breaks"
	Undecided Status = "undecided"
	NotRun    Status = "not run"
)

// Outcome is the result of a check for one subject.
type Outcome struct {
	Status       Status
	Value, Limit *Figure // of a breach, where the check names them and they can be worked out
	Cause        error   // why it is undecided
}

// Figure is a value, as a data file holds it.
type Figure struct{ Term, Value, Unit string }

// NoMembersError says that a check ran over an entity of which the data names nothing, which would hold or fail for want of data.
type NoMembersError struct{ Entity string }

func (e *NoMembersError) Error() string { return "the data names no " + e.Entity }

// NoValueError says that a check read a formula that gives nil.
type NoValueError struct{ Term, Cell string }

func (e *NoValueError) Error() string { return e.Cell + " has no value" }

// Tester tests checks against one evaluator. It serves one goroutine at a time.
type Tester struct {
	*reference.Evaluator
	// Confirm, if set, is shown each cell that a check reads, so that it can be calculated by a second route.
	Confirm func(reference.Cell)

	evaluate func(reference.Cell) (reference.Outcome, error)
	stretch  int
	spent    uint64
	listed   int64 // items, in the expression that is running
	halt     error // which no || or && may absorb
}

// NewTester takes over an evaluator that has calculated nothing, for the checks on one kind of document.
func NewTester(evaluator *reference.Evaluator, kind *rulebook.Submission) *Tester {
	evaluator.Lacking = func(entity *rulebook.Dimension) error {
		if slices.Contains(kind.MayBeEmpty, entity) {
			return nil
		}
		return &NoMembersError{entity.Name}
	}
	return &Tester{Evaluator: evaluator}
}

// Test runs a check for the members of one subject, under the rules of a stretch. An error ends the whole run.
func (t *Tester) Test(ctx context.Context, c *Check, stretch int, members cells.Key) (Outcome, error) {
	c.tester, t.stretch, t.halt = t, stretch, ctx.Err()
	t.evaluate = func(cell reference.Cell) (reference.Outcome, error) { return t.Evaluate(ctx, cell) }
	variables := make(map[string]any, len(c.Variables))
	for i, name := range c.Variables {
		variables[name] = coded(rulebook.MemberOf(c.Dimensions[i]), int64(members[i]))
	}
	outcome := t.decide(c, variables)
	if outcome.Status == Breaks {
		outcome.Value, outcome.Limit = t.figure(c, c.value, variables), t.figure(c, c.limit, variables)
	}
	return outcome, t.halt
}

func (t *Tester) decide(c *Check, variables map[string]any) Outcome {
	if c.when != nil {
		if applies, err := t.run(c, c.when, variables); err != nil {
			return Outcome{Status: Undecided, Cause: err}
		} else if applies == types.False {
			return Outcome{Status: NotRun}
		}
	}
	holds, err := t.run(c, c.must, variables)
	if errors.As(err, new(*NoValueError)) && c.limit != nil { // a limit that is missing says better what to give
		if _, lacking := t.run(c, c.limit, variables); lacking != nil {
			err = lacking
		}
	}
	switch {
	case err != nil:
		return Outcome{Status: Undecided, Cause: err}
	case holds == types.True:
		return Outcome{Status: Passes}
	}
	return Outcome{Status: Breaks}
}

func (t *Tester) run(c *Check, e *expression, variables map[string]any) (ref.Val, error) {
	t.listed = 0
	result, details, err := e.program.Eval(variables)
	t.spent += uint64(t.listed)
	if cost := details.ActualCost(); cost != nil {
		t.spent += *cost
	}
	if errors.As(err, new(interpreter.EvalCancelledError)) {
		t.halt = diag.Errorf(c.Pos, "the check %s costs more than the limit of %d steps", c.Name, MaxCost).WithCode("too-large").
			WithHint("work out totals and counts in a formula, and compare its result in the check")
	} else if t.spent > MaxTotalCost {
		t.halt = diag.Errorf(c.Pos, "with %s, the checks cost more than the limit of %d steps in all", c.Name, MaxTotalCost).WithCode("too-large").
			WithHint("validate part of the submission at a time")
	}
	return result, err
}

func (t *Tester) figure(c *Check, e *expression, variables map[string]any) *Figure {
	if e == nil {
		return nil
	}
	result, err := t.run(c, e, variables)
	if err != nil {
		return nil
	}
	figure := &Figure{Value: fmt.Sprint(result.Value())}
	if x, isExact := result.(exact); isExact {
		figure.Value = t.Store.Format(x.of, x.value)
	}
	if e.term != nil {
		if figure.Term = e.term.Name; e.term.Unit.Text != "1" {
			figure.Unit = e.term.Unit.Text
		}
	}
	return figure
}

func (t *Tester) list(of rulebook.Type, length int64, member func(i int64) int64) ref.Val {
	if t.listed += length; t.listed > MaxCost {
		panic(interpreter.EvalCancelledError{Cause: interpreter.CostLimitExceeded}) // as CEL stops itself
	}
	items := make([]ref.Val, length)
	for i := range items {
		items[i] = coded(of, member(int64(i)))
	}
	return types.NewRefValList(types.DefaultTypeAdapter, items)
}

// cell calculates the cell of a term whose members are args.
func (t *Tester) cell(term *formula.Term, args []ref.Val) (reference.Cell, reference.Value, error) {
	cell := reference.Cell{Term: term}
	for i, arg := range args {
		code, whole := numberIn(arg).Int()
		if cell.Key[i] = int32(code); !whole || int64(cell.Key[i]) != code {
			return cell, nil, fmt.Errorf("%s cannot be a %s", numberIn(arg), term.Dimensions[i].Name)
		}
	}
	cell.Stretch = t.Rules.Stretch(term, cell.Key, t.stretch)
	outcome, err := t.evaluate(cell)
	if err != nil && reference.FaultOf(err) == nil {
		t.halt = err
	} else if t.Confirm != nil && !errors.As(err, new(*NoMembersError)) {
		t.Confirm(cell)
	}
	return cell, outcome.Value, err
}

func (t *Tester) has(term *formula.Term, args []ref.Val) ref.Val {
	cell, value, err := t.cell(term, args)
	if fault := reference.FaultOf(err); err != nil && (fault == nil || fault.Kind != reference.Missing || fault.Cell != cell) {
		return types.WrapErr(err)
	}
	return types.Bool(value != nil)
}

func (t *Tester) read(term *formula.Term, args []ref.Val) ref.Val {
	cell, value, err := t.cell(term, args)
	switch {
	case err != nil:
		return types.WrapErr(err)
	case value == nil:
		return types.WrapErr(&NoValueError{term.Name, t.Name(cell)})
	case term.Type == booleanType:
		return types.Bool(!value.IsZero())
	case term.Type == textType:
		return types.String(t.Format(term.Type, value))
	}
	stored, _ := number.Parse(reference.Plain(value)) // the evaluator keeps every value in range
	return exact{asSeen(term.Type), stored}
}
