package engine

import (
	"context"
	"errors"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/submission"
)

// evaluators calculates single cells by two routes, so that each checks the other.
type evaluators struct {
	*reference.Evaluator
	columns      *column.Run
	disagreement error              // the last
	checked      *submission.Result // of a test that has a submission
}

func newEvaluators(rules formula.InForce, store *data.Store) *evaluators {
	return &evaluators{Evaluator: reference.New(rules, store), columns: column.New(rules, store)}
}

// limit lowers the most cells that each evaluator holds, unless cells is 0.
func (e *evaluators) limit(cells int64) {
	if cells > 0 {
		e.columns.MaxCells, e.MaxCells = cells, min(cells, e.MaxCells)
	}
}

// evaluate returns a cell's value if both evaluators give it. If both fail, the error is the one that calc would give.
func (e *evaluators) evaluate(ctx context.Context, cell reference.Cell) (reference.Value, error) {
	number, present, columnErr := e.columns.Cell(ctx, cell.Term, cell.Key)
	if pastLimit(columnErr) {
		return nil, columnErr
	} else if columnErr != nil { // a run keeps its faults, and they are no part of the next cell's
		limit := e.columns.MaxCells
		e.columns = column.New(e.Rules, e.Store)
		e.columns.MaxCells = limit
	}
	outcome, err := e.Evaluate(ctx, cell)
	var value reference.Value
	if present {
		value = reference.FromNumber(number)
	}
	describe := func(value reference.Value, err error) string {
		if err != nil {
			return "an error (" + err.Error() + ")"
		}
		return e.Format(cell.Term.Type, value)
	}
	switch byColumn, byReference := describe(value, columnErr), describe(outcome.Value, err); {
	case ctx.Err() != nil:
		return nil, ctx.Err()
	case columnErr != nil && err != nil:
		return nil, columnErr
	case pastLimit(err):
		return nil, err
	case byColumn != byReference:
		e.disagreement = diag.Errorf(diag.Pos{}, "the two evaluators disagree on %s: the column evaluator gives %s, and the reference evaluator %s",
			e.Name(cell), byColumn, byReference).WithCode("disagreement").WithHint("this is a fault in inforce; please report it")
		return nil, e.disagreement
	}
	return outcome.Value, nil
}

func pastLimit(err error) bool {
	fault, is := errors.AsType[*diag.Error](err)
	return is && fault.Code == "too-large"
}

// loadCellData reads what the named terms may need, in any version of any of the rules.
func (r *Rulebook) loadCellData(ctx context.Context, request Request, names []string, choices ...formula.InForce) (*data.Store, error) {
	return r.loadData(ctx, request, neededFor(names, choices), choices...)
}

func neededFor(names []string, choices []formula.InForce) (needed []*rulebook.Signature) {
	for _, rules := range choices {
		seen := map[string]bool{}
		for queue := slices.Clone(names); len(queue) > 0; queue = queue[1:] {
			if seen[queue[0]] {
				continue
			}
			seen[queue[0]] = true
			for _, term := range termsNamed(rules, queue[0]) {
				needed = append(needed, &term.Signature)
				for _, used := range term.Uses {
					queue = append(queue, used.Name)
				}
			}
		}
	}
	return needed
}

// termsNamed returns a term as each version has it.
func termsNamed(rules formula.InForce, name string) []*formula.Term {
	var terms []*formula.Term
	for stretch := range rules.Schedule.Stretches {
		if term := rules.Program(stretch).Lookup(name); term != nil {
			terms = append(terms, term)
		}
	}
	return terms
}
