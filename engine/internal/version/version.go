// Package version works out which clauses hold when.
//
// A [Version] is the clauses that hold once a list of rulesets has been applied. A [Schedule] is the user's choice of
// rules: the version for each stretch of time.
package version

import (
	"math"
	"slices"
	"sort"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Version is a set of clauses that hold together. It is never changed.
type Version struct {
	Book     *rulebook.Rulebook
	Label    string              // names it in a message: "ruleset rise", "the rules from 2021-07-11"
	Rulesets []*rulebook.Ruleset // in the order applied
	Clauses  []*Clause           // in order of number
	Entries  []*rulebook.Clause  // every entry of the rulesets that was applied, in order
}

// Clause is a clause as it stands in a version, with its edits applied. Its Ruleset is the last that changed it.
type Clause struct {
	*rulebook.Clause
	Confirmed *rulebook.Ruleset // the last that stated it, edited it or showed it unchanged
	// Entries holds the rulesets' entries that make it: the last that stated it whole, and each edit and confirmation since.
	Entries   []*rulebook.Clause
	Origin    *rulebook.Clause  // the entry that inserted it, which identifies it through replacement and renumbering
	Displaced *rulebook.Ruleset // the one that had last changed the clause that Ruleset found, if there was one
	// Faults holds the edits that do not fit the clause as it stood. Nothing may be calculated from a clause that has any.
	Faults diag.List
}

// CompareNumbers orders clause numbers as a printed rulebook does.
func CompareNumbers(a, b string) int { return rulebook.CompareNumbers(a, b) }

// Clause returns the clause with a number, or nil.
func (v *Version) Clause(number string) *Clause {
	i, found := slices.BinarySearchFunc(v.Clauses, number, func(c *Clause, number string) int { return CompareNumbers(c.Number, number) })
	if !found {
		return nil
	}
	return v.Clauses[i]
}

// Faults returns the faults of all of v's clauses.
func (v *Version) Faults() diag.List {
	var faults diag.List
	for _, clause := range v.Clauses {
		faults = append(faults, clause.Faults...)
	}
	return faults
}

// Beginning is when a schedule's first stretch starts.
const Beginning = period.Instant(math.MinInt64)

// Stretch is a version that holds from a moment until the next stretch starts.
type Stretch struct {
	From    period.Instant
	Version *Version // has no clauses where no rules are in force
}

// Schedule is the version for every moment.
type Schedule struct {
	Stretches []Stretch       // in order; the first is from the Beginning, and is alone if one version holds throughout
	Today     int             // the stretch for a term with no period that is asked for alone
	asAt      *period.Instant // the date of the rules asked for, unless each period has its own
	resolver  *Resolver
}

// At returns the index of the stretch that holds i.
func (s *Schedule) At(i period.Instant) int {
	return sort.Search(len(s.Stretches), func(n int) bool { return s.Stretches[n].From > i }) - 1
}
