// Package version works out which clauses hold when.
//
// A [Version] is the clauses that hold once a list of rulesets has been applied. A [Schedule] is the user's choice of
// rules: the version for each stretch of time.
package version

import (
	"math"
	"sort"

	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Version is a set of clauses that hold together. It is never changed.
type Version struct {
	Book     *rulebook.Rulebook
	Label    string              // names it in a message: "ruleset rise", "the rules from 2021-07-11"
	Rulesets []*rulebook.Ruleset // in the order applied
	Clauses  []*Clause           // in order of number
}

// Clause is a clause as it stands in a version, with its edits applied. Its Ruleset is the last that changed it.
type Clause struct {
	*rulebook.Clause
	Confirmed *rulebook.Ruleset // the last that stated it, edited it or showed it unchanged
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
	Stretches []Stretch // in order; the first is from the Beginning, and is alone if one version holds throughout
	Today     int       // the stretch for a term with no period that is asked for alone
}

// At returns the index of the stretch that holds i.
func (s *Schedule) At(i period.Instant) int {
	return sort.Search(len(s.Stretches), func(n int) bool { return s.Stretches[n].From > i }) - 1
}
