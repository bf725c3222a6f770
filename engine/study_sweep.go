package engine

import (
	"errors"
	"fmt"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// maxSweep is the most values that a sweep may have.
const maxSweep = 201

// sweep is a [Sweep] that has been read. Without one it has no terms, and one value that is put nowhere.
type sweep struct {
	terms     []*formula.Term // as each version that uses it has it, the last side's last
	values    []number.Number
	afterOnly bool
	drafted   []*rulebook.Term // if afterOnly, the draft's definitions of it
	method    string
}

func (s *study) planSweep() (sweep, error) {
	asked := s.request.Sweep
	if asked == nil {
		return sweep{values: make([]number.Number, 1)}, nil
	}
	values, err := asked.values()
	if err != nil {
		return sweep{}, err
	}
	_, choices := s.needs()
	if err := knownToAny(asked.Term, choices[:len(s.sides)]); err != nil {
		return sweep{}, err
	}
	oldNames, newNames := renamed([]string{asked.Term}, s.sides[0].rules, s.last().rules)
	old, now := s.sides[0].uses(oldNames[0]), s.last().uses(newNames[0])
	w := sweep{terms: slices.Concat(old, now), values: values}
	for _, term := range w.terms {
		if _, set := s.request.Data.Set[term.Name]; set {
			return w, diag.Errorf(diag.Pos{}, "%s is given by both --set and --sweep", term.Name).WithHint("leave out one")
		} else if term.Type.Kind != rulebook.Number {
			return w, diag.Errorf(diag.Pos{}, "%s is not a number, so it cannot be swept", term.Name)
		}
	}
	method := "%s takes each value in turn, in every cell"
	switch {
	case len(w.terms) == 0:
		return w, diag.Errorf(diag.Pos{}, "nothing that is asked for depends on %s, so a sweep would change nothing", asked.Term).
			WithHint("`inforce explain` shows what a figure rests on")
	case !s.isImpact() && slices.Contains(s.last().names, asked.Term):
		return w, diag.Errorf(diag.Pos{}, "%s is both swept and asked for", asked.Term).WithHint("ask for a term that uses it")
	case !s.isImpact():
	case len(s.request.Rules.With) == 0:
		w.afterOnly, method = true, method+", in After only."
	case len(old) == 0:
		method += ". Only After uses it."
	case len(now) == 0:
		method += ". Only Before uses it."
	default:
		if w.drafted = redefining(old, now); len(w.drafted) > 0 {
			w.afterOnly, method = true, method+", in After only, since the draft changes it."
		} else {
			method += ", in both Before and After."
		}
	}
	if w.method = fmt.Sprintf(method, asked.Term); !s.isImpact() {
		w.method += "."
	}
	return w, nil
}

// uses returns a term as each version has it, if the side's terms rest on it there.
func (s side) uses(name string) []*formula.Term {
	return slices.DeleteFunc(s.reach(), func(term *formula.Term) bool { return term.Name != name })
}

// redefining returns the definitions that give a term a formula other than the one that it last had, or take its formula away.
func redefining(old, now []*formula.Term) (drafted []*rulebook.Term) {
	for _, term := range now {
		known := slices.ContainsFunc(old, func(other *formula.Term) bool { return other.Declared == term.Declared })
		if !known && !slices.Equal(shapes(old[len(old)-1]), shapes(term)) {
			drafted = append(drafted, term.Declared)
		}
	}
	return drafted
}

func shapes(term *formula.Term) (shapes []string) {
	for _, source := range term.Declared.Sources() {
		shapes = append(shapes, formula.Shape(source, term.Declared.Variables, func(name string) string { return name }))
	}
	return shapes
}

func (w *Sweep) values() (values []number.Number, err error) {
	var bounds [3]number.Number
	for i, text := range []string{w.From, w.To, w.Step} {
		if bounds[i], err = number.Parse(text); err != nil {
			return nil, diag.Errorf(diag.Pos{}, "--sweep %s: %q %v", w.Term, text, err)
		}
	}
	from, to, step := bounds[0], bounds[1], bounds[2]
	if step.Sign() <= 0 || to.Cmp(from) < 0 {
		return nil, diag.Errorf(diag.Pos{}, "--sweep %s must go up, by a step that is more than 0", w.Term).WithHint("write it as 0.1..0.3:0.05")
	}
	for value, fits := from, true; fits && value.Cmp(to) < 0 && len(values) < maxSweep; value, fits = value.Add(step) {
		values = append(values, value)
	}
	if values = append(values, to); len(values) > maxSweep {
		return nil, diag.Errorf(diag.Pos{}, "--sweep %s is past the limit of %d values", w.Term, maxSweep).WithHint("take a longer step").WithCode("too-large")
	}
	return values, nil
}

// jobs returns the job of each side for one value. Sides that have the same data have the same job.
func (w sweep) jobs(j *job, value number.Number, sides int) []*job {
	if w.terms == nil {
		return slices.Repeat([]*job{j}, sides)
	}
	var signatures []*rulebook.Signature
	for _, term := range w.terms {
		signatures = append(signatures, &term.Signature)
	}
	swept := *j
	if swept.store = j.store.Setting(value, signatures...); w.afterOnly {
		return []*job{j, &swept}
	}
	return slices.Repeat([]*job{&swept}, sides)
}

// jobUnder returns the job for a step's rules. A value that is the draft's alone comes in with the draft's definition.
func (w sweep) jobUnder(jobs []*job, rules formula.InForce) *job {
	for _, drafted := range w.drafted {
		if slices.ContainsFunc(termsNamed(rules, drafted.Name), func(term *formula.Term) bool { return term.Declared == drafted }) {
			return jobs[1]
		}
	}
	return jobs[0]
}

// blame says, in each fault, at which value a run failed.
func (w sweep) blame(value number.Number, err error) error {
	var faults diag.List
	if w.terms == nil || !errors.As(err, &faults) {
		return err
	}
	blamed := make(diag.List, len(faults))
	for i, fault := range faults {
		blamed[i] = new(*fault)
		blamed[i].Message += fmt.Sprintf(" (with %s at %s)", w.terms[len(w.terms)-1].Name, value)
	}
	return blamed
}
