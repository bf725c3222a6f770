// Package attribution divides a change of rules into steps, so that a change in a figure can be put down to clauses.
//
// Each step takes some more clauses from the new rules and leaves the rest as they were. The figure is calculated after
// each, so the steps' changes add up exactly to the whole. Steps go in order of clause number, except that a clause
// waits for those that it needs. Clauses that need each other go together.
package attribution

import (
	"maps"
	"slices"
	"sync"

	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Step is the rules once some more clauses have been taken.
type Step struct {
	Clauses []string // those that it adds, in order of number
	Rules   formula.InForce
}

// Plan returns the steps from one choice of rules to another, for the named terms. The last step's rules are after itself.
// Those of the others hold only what the terms may use, and may yet fail on the data.
func Plan(before, after formula.InForce, names []string) []Step {
	c := compare(before, after, names)
	var steps []Step
	var waiting []string // taken, but of no effect so far
	taken := map[string]bool{}
	used := c.used(taken)
	for len(taken) < len(c.amended) {
		group := c.next(taken)
		for _, number := range group {
			taken[number] = true
		}
		usedBefore := used
		used, waiting = c.used(taken), append(waiting, group...)
		var step Step
		waiting = slices.DeleteFunc(waiting, func(number string) bool {
			acts := slices.ContainsFunc(c.amended[number], func(name string) bool { return used[name] || usedBefore[name] })
			if acts {
				step.Clauses = append(step.Clauses, number)
			}
			return acts
		})
		if len(step.Clauses) > 0 {
			slices.SortFunc(step.Clauses, rulebook.CompareNumbers)
			step.Rules = c.blend(taken)
			steps = append(steps, step)
		}
	}
	if len(steps) > 0 {
		steps[len(steps)-1].Rules = after
	}
	return steps
}

// next returns the first clause that can be taken, with those that it and they need in a circle.
func (c *comparison) next(taken map[string]bool) []string {
	closure := func(number string) []string {
		return reach([]string{number}, func(number string) []string {
			return slices.DeleteFunc(slices.Clone(c.needs[number]), func(other string) bool { return taken[other] })
		})
	}
	for _, number := range slices.SortedFunc(maps.Keys(c.amended), rulebook.CompareNumbers) {
		if group := closure(number); !taken[number] && !slices.ContainsFunc(group, func(other string) bool { return len(closure(other)) < len(group) }) {
			return group
		}
	}
	panic("attribution: every finite graph has a component that needs no other")
}

// used returns the names that the terms rest on once some clauses have been taken.
func (c *comparison) used(taken map[string]bool) map[string]bool {
	return setOf(reach(c.roots, func(name string) (words []string) {
		for _, d := range c.definitions[name] {
			if c.amended[d.clause] == nil || d.after == taken[d.clause] {
				words = append(words, d.words...)
			}
		}
		return words
	}))
}

// blend returns the rules that have the taken clauses as they are after, and the rest as they were before.
func (c *comparison) blend(taken map[string]bool) formula.InForce {
	schedule, programs := &version.Schedule{}, map[*version.Version]func() *formula.Program{}
	var last *version.Version
	for _, m := range c.moments {
		v := &version.Version{Book: m.versions[1].Book, Label: m.versions[1].Label}
		for side, source := range m.versions {
			for _, clause := range source.Clauses {
				if c.relevant[clause.Number] && taken[clause.Number] == (side == 1) {
					v.Clauses = append(v.Clauses, clause)
				}
			}
		}
		slices.SortFunc(v.Clauses, func(a, b *version.Clause) int { return rulebook.CompareNumbers(a.Number, b.Number) })
		if last == nil || !slices.EqualFunc(last.Clauses, v.Clauses, func(a, b *version.Clause) bool { return slices.Equal(a.Entries, b.Entries) }) {
			last, programs[v] = v, sync.OnceValue(func() *formula.Program { return formula.New(v) })
		}
		schedule.Stretches = append(schedule.Stretches, version.Stretch{From: m.from, Version: last})
	}
	schedule.Today = schedule.At(c.today)
	return formula.InForce{Schedule: schedule, Check: func(v *version.Version) *formula.Program { return programs[v]() }}
}

// moment is a stretch of time in which neither choice changes its version.
type moment struct {
	from     period.Instant
	versions [2]*version.Version
	programs [2]*formula.Program
}

func moments(before, after formula.InForce) []moment {
	var starts []period.Instant
	for _, stretch := range slices.Concat(before.Schedule.Stretches, after.Schedule.Stretches) {
		starts = append(starts, stretch.From)
	}
	slices.Sort(starts)
	var all []moment
	for _, from := range slices.Compact(starts) {
		m := moment{from: from}
		for side, rules := range []formula.InForce{before, after} {
			m.programs[side] = rules.Program(rules.Schedule.At(from))
			m.versions[side] = m.programs[side].Version
		}
		all = append(all, m)
	}
	return all
}

// reach returns some names and all that can be reached from them.
func reach(from []string, next func(string) []string) (reached []string) {
	seen := map[string]bool{}
	for queue := slices.Clone(from); len(queue) > 0; queue = queue[1:] {
		if name := queue[0]; !seen[name] {
			seen[name], reached, queue = true, append(reached, name), append(queue, next(name)...)
		}
	}
	return reached
}

func setOf(names []string) map[string]bool {
	set := make(map[string]bool, len(names))
	for _, name := range names {
		set[name] = true
	}
	return set
}
