package version

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Lineage returns every ruleset's entries for the clauses that have ever had a number, or lain within it, under whatever
// number they then had. Those that come into force are first, in that order.
func (r *Resolver) Lineage(number string) []*rulebook.Clause {
	named := func(other string) bool { return rulebook.Within(strings.ToLower(other), strings.ToLower(number)) }
	var entries []*rulebook.Clause
	origins, wanted := map[*rulebook.Clause]*rulebook.Clause{}, map[*rulebook.Clause]bool{}
	for _, ruleset := range r.Ordered() {
		before, after := r.Around(ruleset)
		for _, entry := range ruleset.Clauses {
			clause := after.Clause(entry.Number)
			if entry.Action == rulebook.Repeal {
				clause = before.Clause(entry.Number)
			}
			if origins[entry] = entry; clause != nil {
				origins[entry] = clause.Origin
			}
			if named(entry.Number) || named(entry.Before()) {
				wanted[origins[entry]] = true
			}
			entries = append(entries, entry)
		}
	}
	entries = slices.DeleteFunc(entries, func(entry *rulebook.Clause) bool { return !wanted[origins[entry]] })
	start := func(entry *rulebook.Clause) period.Instant {
		if at, dated := r.Start(entry.Ruleset, entry.Commencement()); dated && !entry.Ruleset.Draft() {
			return at
		}
		return math.MaxInt64
	}
	slices.SortStableFunc(entries, func(a, b *rulebook.Clause) int { return cmp.Compare(start(a), start(b)) })
	return entries
}
