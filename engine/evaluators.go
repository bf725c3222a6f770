package engine

import (
	"context"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// evaluators calculates single cells by two routes, so that each checks the other.
type evaluators struct {
	*reference.Evaluator
	disagreement error // the last
}

func newEvaluators(rules formula.InForce, store *data.Store) *evaluators {
	return &evaluators{Evaluator: reference.New(rules, store)}
}

func (e *evaluators) evaluate(ctx context.Context, cell reference.Cell) (reference.Value, error) {
	outcome, err := e.Evaluate(ctx, cell)
	return outcome.Value, err
}

// loadCellData reads what the named terms may need, in any version of any of the rules.
func (r *Rulebook) loadCellData(ctx context.Context, request Request, names []string, choices ...formula.InForce) (*data.Store, error) {
	var needed []*rulebook.Signature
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
	return r.loadData(ctx, request, needed)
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
