// Package attribution divides a change of rules into steps, so that a change in a figure can be put down to clauses.
//
// A step takes a clause that redefines something from the new rules, and leaves the rest as they were. The figure is
// calculated after each, so the steps' changes add up exactly to the whole.
//
// What only one side defines has no step of its own: a new term comes in with the first formula that uses it, and a
// repealed one stays until the last has gone. A renamed term answers to both names. Steps go in order of clause number,
// but a clause waits while it would leave the formulas unsound, and clauses that are sound only together go together.
package attribution

import (
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Step is the rules once some more clauses have been taken.
type Step struct {
	Clauses []string // those that it takes
	Rules   formula.InForce
	with    []origin // the amended definitions that come into use with them, or go out of it
}

// Label names the clauses of some steps that are taken as one, and those that go with them between two instants.
func Label(steps []Step, from, to period.Instant) string {
	var taken, with []string
	for _, step := range steps {
		taken = append(taken, step.Clauses...)
		for _, d := range step.with {
			if d.moment.from < to && from < d.moment.to {
				with = append(with, d.clause)
			}
		}
	}
	with = slices.DeleteFunc(with, func(number string) bool { return slices.Contains(taken, number) })
	if len(with) == 0 {
		return listed(taken)
	}
	return listed(taken) + " (with " + listed(with) + ")"
}

func listed(numbers []string) string {
	slices.SortFunc(numbers, rulebook.CompareNumbers)
	return strings.Join(slices.Compact(numbers), ", ")
}

// Plan returns the steps from one choice of rules to another, for the named terms. The last step's rules are after itself.
// Those of the others hold only what the terms use, and may yet fail on the data.
func Plan(before, after formula.InForce, names []string) []Step {
	c := compare(before, after, names)
	var steps []Step
	var taken []string
	previous := c.blend(nil)
	for rest := c.redefining(); len(rest) > 0; {
		group := c.next(taken, rest)
		taken, rest = append(taken, group...), slices.DeleteFunc(rest, func(number string) bool { return slices.Contains(group, number) })
		now := c.blend(taken)
		if !maps.Equal(previous.amended, now.amended) {
			steps = append(steps, Step{Clauses: group, with: entering(previous, now), Rules: now.rules})
		}
		previous = now
	}
	if len(steps) > 0 {
		steps[len(steps)-1].Rules = after
	}
	return steps
}

// next returns the first of the rest that can be taken alone, or else a group of them from which none can be left out.
func (c *comparison) next(taken, rest []string) []string {
	sound := func(group ...string) bool { return c.sound(c.blend(slices.Concat(taken, group))) }
	for _, number := range rest {
		if sound(number) {
			return []string{number}
		}
	}
	group := slices.Clone(rest)
	for _, number := range slices.Backward(rest) {
		if fewer := slices.DeleteFunc(slices.Clone(group), func(other string) bool { return other == number }); len(fewer) > 1 && sound(fewer...) {
			group = fewer
		}
	}
	if len(group) < len(rest) { // what was left out may have held others in
		return c.next(taken, group)
	}
	return group
}

// entering returns the new definitions that come into use at a step, and the old ones that go out of it.
func entering(previous, now blend) (origins []origin) {
	for d := range now.amended {
		if d.side == 1 && !previous.amended[d] {
			origins = append(origins, d)
		}
	}
	for d := range previous.amended {
		if d.side == 0 && !now.amended[d] {
			origins = append(origins, d)
		}
	}
	return origins
}

// sound reports whether a blend's formulas pass the checker wherever both sides' do, and need no input that neither needs.
func (c *comparison) sound(b blend) bool {
	for i, m := range c.moments {
		program := b.rules.Program(i)
		for _, name := range c.roots {
			if program.Lookup(name) == nil || m.broken {
				continue
			}
			root, err := program.Term(name)
			if err != nil || slices.ContainsFunc(formula.Reach(root), func(t *formula.Term) bool { return t.Body == nil && !m.inputs[t.Key()] }) {
				return false
			}
		}
	}
	return true
}
