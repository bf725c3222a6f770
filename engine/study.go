package engine

import (
	"cmp"
	"context"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/attribution"
	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/total"
)

// study is a run of Calc or Impact. It is planned before any data is read, and reads that once.
type study struct {
	request   Request
	sides     []side // one for Calc; before and after for Impact
	sweep     sweep
	steps     []attribution.Step // if any view is by clause
	relations []string           // the terms that the views classify by
	from, to  period.Instant     // of the results; equal until the data is read
	sheets    []*sheet           // for each term and view
	result    *Result            // as yet without tables
}

// side is a choice of rules, and what it calls the terms.
type side struct {
	rules formula.InForce
	names []string
}

func (s *study) isImpact() bool { return len(s.sides) > 1 }

// last returns the side under which a study names things.
func (s *study) last() side { return s.sides[len(s.sides)-1] }

func (s *study) views() []View {
	if len(s.request.Views) == 0 {
		return []View{{}}
	}
	return s.request.Views
}

func (r *Rulebook) conduct(ctx context.Context, s *study) (*Result, error) {
	if err := s.plan(ctx); err != nil {
		return nil, err
	}
	names, choices := s.needs()
	j, err := r.newJob(ctx, s.request, names, choices...)
	if err != nil {
		return nil, err
	}
	s.from, s.to = j.from, j.to
	if err := s.add(ctx, j); err != nil {
		return nil, err
	}
	return s.finish()
}

// plan finds what the views and the sweep need, and refuses what it can before any data is read.
func (s *study) plan(ctx context.Context) (err error) {
	_, choices := s.needs()
	if err := checkVersions(ctx, choices...); err != nil {
		return err
	}
	attributed := false
	for i, name := range s.last().names {
		if err := knownToAny(name, choices); err != nil {
			return err
		}
		for _, view := range s.views() {
			shapes, err := s.possibleShapes(i, view)
			if err != nil {
				return err
			}
			for _, shape := range shapes {
				s.relations, attributed = withoutRepeats(append(s.relations, shape.relations()...)), attributed || shape.byClause()
			}
		}
	}
	if attributed {
		s.steps = attribution.Plan(s.sides[0].rules, s.last().rules, slices.Concat(s.sides[0].names, s.last().names))
	}
	s.sweep, err = s.planSweep()
	return err
}

// possibleShapes returns a view of a term as each version has it, or an error if it fits none.
func (s *study) possibleShapes(index int, view View) (shapes []*shape, err error) {
	for _, side := range s.sides {
		for _, term := range termsNamed(side.rules, side.names[index]) {
			if shape, misfit := s.shapeOf(term, view); misfit == nil {
				shapes = append(shapes, shape)
			} else {
				err = misfit
			}
		}
	}
	if len(shapes) > 0 {
		return shapes, nil
	}
	return nil, err
}

// needs returns the terms whose data must be read, and the rules under which they will be calculated.
func (s *study) needs() (names []string, choices []formula.InForce) {
	for _, side := range s.sides {
		names, choices = append(names, side.names...), append(choices, side.rules)
	}
	for _, step := range s.steps {
		choices = append(choices, step.Rules)
	}
	return append(names, s.relations...), choices
}

// add calculates a job for each value of the sweep.
func (s *study) add(ctx context.Context, j *job) error {
	for _, value := range s.sweep.values {
		jobs := s.sweep.jobs(j, value, len(s.sides))
		if err := s.addRun(ctx, jobs, value.String()); err != nil {
			return s.sweep.blame(value, err)
		}
	}
	s.result.Notices = append(s.result.Notices, s.hiddenChanges(j)...)
	return nil
}

// addRun calculates each side on its own job, and adds the cells to every sheet.
func (s *study) addRun(ctx context.Context, jobs []*job, value string) error {
	calculations, err := s.calculate(ctx, jobs)
	if err != nil {
		return err
	}
	if err := s.openSheets(calculations); err != nil {
		return err
	}
	j, before, after := jobs[len(jobs)-1], calculations[0], calculations[len(calculations)-1]
	piece := total.Piece{Store: j.store, From: j.from, To: j.to}
	classifying, err := s.classify(ctx, j, &piece)
	if err != nil {
		return err
	}
	if err := s.record(j, calculations, classifying); err != nil {
		return err
	}
	for _, sheet := range s.sheets {
		if piece.Sides[1] = after.results[sheet.term]; s.isImpact() {
			piece.Sides[0] = before.results[sheet.term]
		}
		if err := sheet.add(ctx, piece, value); err != nil {
			return err
		}
	}
	return s.attribute(ctx, jobs, piece, before.results, after.results, value)
}

func (s *study) calculate(ctx context.Context, jobs []*job) ([]*calculation, error) {
	var frontier map[string]bool
	shared := s.isImpact() && jobs[0] == jobs[1]
	if shared {
		_, frontier = column.Affected(s.sides[0].rules, s.sides[1].rules, jobs[0].stretches(s.sides[0].rules))
	}
	var calculations []*calculation
	for i, side := range s.sides {
		c := jobs[i].newCalculation(side.rules, side.names, frontier)
		if i > 0 && shared && failure(calculations[0]) == nil {
			c.run.Inherit(calculations[0].run)
		}
		if err := jobs[i].calculate(ctx, c, side.names); err != nil {
			return nil, err
		}
		calculations, frontier = append(calculations, c), nil
	}
	return calculations, failure(calculations...)
}

// openSheets starts a sheet for each term and view, now that it is known how the results have each term.
func (s *study) openSheets(calculations []*calculation) error {
	if s.sheets != nil {
		return nil
	}
	for i, after := range calculations[len(calculations)-1].results {
		before := calculations[0].results[i]
		old, term := cmp.Or(before, after).Term, cmp.Or(after, before).Term
		if !sameShape(old, term) {
			return diag.Errorf(term.Declared.Pos, "%s cannot be compared cell by cell with %s, since their indices, types or units differ", term.Head(), old.Head()).
				WithHint("compare a term that adds them up")
		}
		for _, view := range s.views() {
			shape, err := s.shapeOf(term, view)
			if err != nil {
				return err
			}
			s.sheets = append(s.sheets, s.newSheet(i, shape))
		}
	}
	return nil
}

// classify calculates the terms that the views classify by, once for both sides, under the last rules that have each.
func (s *study) classify(ctx context.Context, j *job, piece *total.Piece) (calculations []*calculation, err error) {
	piece.Relations = map[string]*column.Result{}
	for _, sheet := range s.sheets {
		for _, facet := range sheet.facets() {
			if facet.Relation == nil || piece.Relations[facet.Relation.Name] != nil {
				continue
			}
			names, rules := []string{facet.Relation.Name}, s.last().rules
			if len(termsNamed(rules, names[0])) == 0 {
				rules = s.sides[0].rules
			}
			c := j.newCalculation(rules, names, nil)
			if err := cmp.Or(j.calculate(ctx, c, names), failure(c)); err != nil {
				return nil, err
			} else if found := c.results[0].Term; !sameShape(found, facet.Relation) {
				return nil, diag.Errorf(found.Declared.Pos, "%s has other indices or another type in some versions, so it cannot classify cells", found.Name).
					WithHint("choose one version with --on")
			}
			piece.Relations[names[0]], calculations = c.results[0], append(calculations, c)
		}
	}
	return calculations, nil
}

// record keeps what the result says of the calculations at one value of the sweep.
func (s *study) record(j *job, calculations, classifying []*calculation) error {
	result, err := j.newResult(slices.Concat(calculations, classifying)...)
	if earlier := s.result; earlier != nil {
		result.Notices = withoutRepeats(append(earlier.Notices, result.Notices...))
	}
	s.result = result
	return err
}

func (s *study) finish() (*Result, error) {
	for _, sheet := range s.sheets {
		table, err := sheet.table()
		if err != nil {
			return nil, err
		}
		s.result.Tables = append(s.result.Tables, table)
		s.result.Notices = withoutRepeats(append(s.result.Notices, sheet.notices(table.Summary)...))
	}
	return s.result, nil
}
