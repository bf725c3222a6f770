package engine

import (
	"context"
	"fmt"

	"github.com/inforce-rules/inforce/engine/internal/address"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/explain"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/reference"
)

// Contrast is the derivations of one figure without a draft and with it, laid over each other. Like an [Explanation], it
// holds the run's data and may be shared between goroutines.
type Contrast struct {
	// Clauses lists the clauses that either side rests on, in order of number.
	Clauses []Citation
	Notices []string
	tree    derivation
}

// StepPair is one step of both derivations.
type StepPair struct {
	Outline
	// Before or After is nil where only the other side takes the step, and both are nil for a group.
	Before *Figure `json:"before,omitempty"`
	After  *Figure `json:"after,omitempty"`
	// Change is After less Before, where both are numbers in one unit.
	Change string `json:"change,omitempty"`
	// Same says that the sides have one value, by one formula.
	Same  bool        `json:"same,omitempty"`
	Parts []*StepPair `json:"parts,omitempty"`
}

// Contrast derives one cell without the rulesets in request.Rules.With, and with them. It follows a renamed term.
func (r *Rulebook) Contrast(ctx context.Context, request Request, cell string) (*Contrast, error) {
	contrast, err := r.contrast(ctx, request, cell)
	return contrast, public(err)
}

func (r *Rulebook) contrast(ctx context.Context, request Request, name string) (*Contrast, error) {
	cell, err := address.Parse(name)
	if err != nil {
		return nil, err
	}
	if len(request.Rules.With) == 0 {
		return nil, diag.Errorf(diag.Pos{}, "there is no draft to compare").WithHint("name one with --with")
	}
	var rules [2]formula.InForce
	for i, choice := range []Choice{{On: request.Rules.On, Known: request.Rules.Known}, request.Rules} {
		if rules[i], err = r.inForce(choice); err != nil {
			return nil, err
		}
	}
	oldNames, newNames := renamed([]string{cell.Term}, rules[0], rules[1])
	names := [2]string{oldNames[0], newNames[0]}
	j, err := r.newWholeJob(ctx, request, names[:], rules[:]...)
	if err != nil {
		return nil, err
	}
	var roots [2]*explain.Node
	var evaluated []*reference.Evaluator
	for i, side := range []string{"without", "with"} {
		cell.Term = names[i]
		if !governed(rules[i], j.store, cell) && governed(rules[1-i], j.store, address.Cell{Term: names[1-i], Members: cell.Members}) {
			continue
		}
		if roots[i], err = j.derive(ctx, rules[i], cell); err != nil {
			return nil, sided(err, side+" the draft")
		}
		evaluated = append(evaluated, roots[i].Evaluator)
	}
	contrast := &Contrast{tree: derivation{root: explain.Contrast(roots[0], roots[1], rules[0], rules[1])}}
	if contrast.Clauses, contrast.Notices, err = r.basisOf(request.Strict, evaluated...); err != nil {
		return nil, err
	}
	return contrast, nil
}

// governed reports whether the rules have a cell at all.
func governed(rules formula.InForce, store *data.Store, cell address.Cell) bool {
	term, key, err := cell.Find(rules, store)
	if err != nil {
		return len(termsNamed(rules, cell.Term)) > 0
	}
	return rules.Program(rules.Stretch(term, key, rules.Schedule.Today)).Lookup(cell.Term) != nil
}

// sided says which side of a contrast failed.
func sided(err error, side string) error {
	return fmt.Errorf("%w\n(that is %s)", public(err), side)
}

// Tree returns part of the two derivations. At a depth of 0, it opens only the steps at which they part.
func (c *Contrast) Tree(ctx context.Context, focus Focus) (*StepPair, error) {
	return showTree(ctx, &c.tree, focus, func(shown *explain.Shown, parts []*StepPair) *StepPair {
		before, after := shown.Before, shown.After
		pair := &StepPair{Outline: outlineOf(shown), Before: figureOf(before), After: figureOf(after), Same: shown.Same, Parts: parts}
		if before != nil && after != nil && before.Number != nil && after.Number != nil && pair.Before.Unit == pair.After.Unit {
			pair.Change = reference.Plain(reference.Subtract(after.Number, before.Number))
		}
		return pair
	})
}
