package version

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Around returns the version that a ruleset is applied to when it is asked for alone, and the version that results.
func (r *Resolver) Around(ruleset *rulebook.Ruleset) (before, after *Version) {
	steps, _ := r.upTo(ruleset)
	return r.version(steps[:len(steps)-1]), r.version(steps)
}

// Arising returns every version that a user can choose without putting a draft on rules that it does not amend: each
// ruleset's own, and that of each date as it was known at each time. The faults are the rulesets that are tied.
func (r *Resolver) Arising() ([]*Version, diag.List) {
	var versions []*Version
	add := func(v *Version) {
		if len(v.Clauses) > 0 && !slices.Contains(versions, v) {
			versions = append(versions, v)
		}
	}
	var timed []step
	known := []selection{{}}
	for _, ruleset := range r.Ordered() {
		_, after := r.Around(ruleset)
		add(after)
		if !ruleset.Draft() {
			timed = append(timed, dates{book: r.Book}.steps(ruleset)...)
			known = append(known, selection{known: knownFrom(ruleset)})
		}
	}
	for _, then := range known {
		steps := order(slices.DeleteFunc(slices.Clone(timed), func(s step) bool { return !then.knows(s.ruleset) }))
		for n := 0; n < len(steps); {
			n = countUntil(steps, steps[n].at)
			add(r.version(steps[:n]))
		}
	}
	return versions, append(ties(order(timed)), ties(r.headings())...).Sorted()
}
