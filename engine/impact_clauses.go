package engine

import (
	"cmp"
	"context"
	"slices"
	"time"

	"github.com/inforce-rules/inforce/engine/internal/attribution"
	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/total"
)

const attributionMethod = "The amended clauses are applied one at a time, in order of number as far as they can be, and each one's part is the change at its step. " +
	"So the parts add up exactly, and where two clauses act on each other the later takes their joint effect. " +
	"Clauses that cannot stand apart share a step, and those in brackets only bring in or take away what the step's formulas use. A step that changes nothing is left out."

// attribute calculates the terms after each step from the old rules to the new, and adds each step's change to the
// sheets that are by clause. A step that cannot be calculated, such as for a division by zero that neither side has, joins the next.
func (s *study) attribute(ctx context.Context, jobs []*job, piece total.Piece, before, after []*column.Result, value string) error {
	previous, first := before, 0
	for i, step := range s.steps {
		results := after
		if i < len(s.steps)-1 {
			var err error
			if results, err = s.calculateStep(ctx, s.sweep.jobUnder(jobs, step.Rules), step, before, after); err != nil {
				return err
			} else if results == nil {
				continue
			}
		}
		for _, sheet := range s.sheets {
			piece.Sides = [2]*column.Result{previous[sheet.term], results[sheet.term]}
			if err := sheet.addPart(ctx, piece, value, sheet.label(s.steps[first:i+1])); err != nil {
				return err
			}
		}
		previous, first = results, i+1
	}
	return nil
}

// label names some steps as they stand in the time that a sheet covers, which is the present if its term has no period.
func (h *sheet) label(steps []attribution.Step) string {
	if rulebook.TimeIndex(h.Term.Dimensions) < 0 {
		now := period.Instant(time.Now().Unix())
		return attribution.Label(steps, now, now+1)
	}
	kind := h.Term.Dimensions[rulebook.TimeIndex(h.Term.Dimensions)].Period
	return attribution.Label(steps, kind.Start(kind.Containing(h.study.from)), h.study.to)
}

// calculateStep returns the terms under a step's rules, or nil if those cannot give them in the shape that the sides do.
func (s *study) calculateStep(ctx context.Context, j *job, step attribution.Step, before, after []*column.Result) ([]*column.Result, error) {
	names := slices.Clone(s.last().names)
	for i, name := range names {
		if len(termsNamed(step.Rules, name)) == 0 {
			names[i] = s.sides[0].names[i]
		}
	}
	c := j.newCalculation(step.Rules, names, nil)
	for _, name := range names {
		if _, misfit := j.root(step.Rules, name); misfit != nil {
			return nil, nil //nolint:nilerr // the step joins the next
		}
	}
	if err := j.calculate(ctx, c, names); err != nil || failure(c) != nil {
		return nil, err
	}
	for i, result := range c.results {
		if result == nil && before[i] != nil && after[i] != nil {
			return nil, nil
		} else if result != nil && !sameShape(result.Term, cmp.Or(after[i], before[i]).Term) {
			return nil, nil
		}
	}
	return c.results, nil
}

func sameShape(a, b *formula.Term) bool {
	return slices.Equal(a.Dimensions, b.Dimensions) && a.Type == b.Type && formula.SameUnit(a, b)
}
