package version

import (
	"maps"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Then returns v with more entries applied in one step. The result has only its clauses, and is not cached.
func (v *Version) Then(entries []*rulebook.Clause) *Version {
	clauses := make(map[string]*Clause, len(v.Clauses))
	for _, clause := range v.Clauses {
		clauses[clause.Number] = clause
	}
	apply(clauses, entries)
	byNumber := func(a, b *Clause) int { return CompareNumbers(a.Number, b.Number) }
	return &Version{Book: v.Book, Label: v.Label, Clauses: slices.SortedFunc(maps.Values(clauses), byNumber)}
}
