package engine

import (
	"context"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
)

// Impact calculates terms without and with the rulesets in the request's With. Each table's values are Before, After and
// Change. For a number, Change is After less Before, and for any other type it is whether they differ. A term that a
// ruleset renames may be named either way.
//
// Where cells are listed, one that has a value on one side only has no Change. In a total of amounts it counts as 0 on the
// other side. A view [ByClause] has Change alone, and its parts add up exactly to the whole.
//
// A request with a Sweep needs no With: Before is then the rules and the data as they are.
func (r *Rulebook) Impact(ctx context.Context, request Request, terms ...string) (*Result, error) {
	result, err := r.impact(ctx, request, withoutRepeats(terms))
	if err != nil {
		return nil, public(err)
	}
	return result, nil
}

func (r *Rulebook) impact(ctx context.Context, request Request, names []string) (*Result, error) {
	if len(request.Rules.With) == 0 && request.Sweep == nil {
		return nil, diag.Errorf(diag.Pos{}, "name the ruleset whose impact is wanted, with --with")
	}
	oldRules, newRules, err := r.withoutAndWith(ctx, request.Rules)
	if err != nil {
		return nil, err
	}
	oldNames, newNames := renamed(names, oldRules, newRules)
	return r.conduct(ctx, &study{request: request, sides: []side{{rules: oldRules, names: oldNames}, {rules: newRules, names: newNames}}})
}

// withoutAndWith returns the checked rules of a choice less its With, and of the whole choice.
func (r *Rulebook) withoutAndWith(ctx context.Context, choice Choice) (oldRules, newRules formula.InForce, err error) {
	if oldRules, err = r.inForce(Choice{On: choice.On, Known: choice.Known}); err != nil {
		return oldRules, newRules, err
	}
	if newRules, err = r.inForce(choice); err != nil {
		return oldRules, newRules, err
	}
	return oldRules, newRules, checkVersions(ctx, oldRules, newRules)
}

// hiddenChanges warns of formulas that the draft reaches and that the user supplied, since both sides then have the same cells.
func (s *study) hiddenChanges(j *job) []string {
	if !s.isImpact() {
		return nil
	}
	before, after := s.sides[0], s.sides[1]
	affected, _ := column.Affected(before.rules, after.rules, j.stretches(before.rules))
	var hidden []string
	old := before.reach()
	for _, term := range after.reach() {
		supply := j.store.Supply(&term.Signature)
		if affected[term.Name] && (supply.Set != nil || supply.Fill != nil || len(supply.Layers) > 0) &&
			slices.ContainsFunc(old, func(other *formula.Term) bool {
				return other.Name == term.Name && (other.Body != nil || term.Body != nil)
			}) {
			hidden = append(hidden, term.Name)
		}
	}
	if slices.Sort(hidden); len(hidden) == 0 {
		return nil
	}
	return []string{"the draft bears on " + strings.Join(slices.Compact(hidden), ", ") +
		", but the cells that the data, --set or --fill gives are used on both sides, so its effect on those is not shown"}
}

// reach returns the side's terms, as each version has them, and all that they use.
func (s side) reach() []*formula.Term {
	var roots []*formula.Term
	for _, root := range s.names {
		roots = append(roots, termsNamed(s.rules, root)...)
	}
	return formula.Reach(roots...)
}

// renamed returns each term's name under the old rules and under the new.
func renamed(names []string, oldRules, newRules formula.InForce) (oldNames, newNames []string) {
	oldNames, newNames = slices.Clone(names), slices.Clone(names)
	for stretch := range newRules.Schedule.Stretches {
		for _, term := range newRules.Program(stretch).Terms() {
			was := term.Declared.Was
			for i, name := range names {
				if (name == was || name == term.Name) && len(termsNamed(oldRules, was)) > 0 && len(termsNamed(oldRules, term.Name)) == 0 {
					oldNames[i], newNames[i] = was, term.Name
				}
			}
		}
	}
	return oldNames, newNames
}
