// Package diff compares two versions of a rulebook: their clauses, words and formulas, and what the changes reach.
//
// Clauses are followed through renumbering, and terms through `was`. Formulas are compared by structure.
package diff

import (
	"cmp"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Comparison is two versions.
type Comparison struct {
	From, To *version.Version
	before   map[string]bool   // the names that From defines
	after    map[string]bool   // the names that To defines
	renamed  map[string]string // To's name for each term of From that has another
}

// Compare prepares to compare two versions.
func Compare(from, to *version.Version) *Comparison {
	c := &Comparison{From: from, To: to, before: definedNames(from), after: definedNames(to), renamed: map[string]string{}}
	shared := 0
	for shared < min(len(from.Entries), len(to.Entries)) && from.Entries[shared] == to.Entries[shared] {
		shared++
	}
	var renames [][2]string
	for _, entry := range from.Entries[shared:] {
		for _, term := range entry.Terms {
			if term.Was != "" {
				renames = slices.Insert(renames, 0, [2]string{term.Name, term.Was})
			}
		}
	}
	for _, entry := range to.Entries[shared:] {
		for _, term := range entry.Terms {
			if term.Was != "" {
				renames = append(renames, [2]string{term.Was, term.Name})
			}
		}
	}
	for name := range c.before {
		now := name
		for _, rename := range renames {
			if now == rename[0] {
				now = rename[1]
			}
		}
		if !c.after[name] && c.after[now] && !c.before[now] {
			c.renamed[name] = now
		}
	}
	return c
}

func definedNames(v *version.Version) map[string]bool {
	names := map[string]bool{}
	for _, clause := range v.Clauses {
		for _, term := range clause.Terms {
			names[term.Name] = true
		}
		for _, function := range clause.Functions {
			names[function.Name] = true
		}
	}
	return names
}

// Now returns the name that To has for one of From's terms.
func (c *Comparison) Now(name string) string { return cmp.Or(c.renamed[name], name) }

// Pair is one clause in both versions. One side is nil if it is inserted or repealed.
type Pair struct{ Before, After *version.Clause }

// Number returns the clause's latest number.
func (p Pair) Number() string { return cmp.Or(p.After, p.Before).Number }

// Clauses returns, in order, the clauses that a ruleset has touched between the versions. Some may read the same.
func (c *Comparison) Clauses() []Pair {
	unmatched := map[*rulebook.Clause]*version.Clause{}
	for _, clause := range c.From.Clauses {
		unmatched[clause.Origin] = clause
	}
	pairs := make([]Pair, len(c.To.Clauses))
	for i, clause := range c.To.Clauses {
		pairs[i] = Pair{unmatched[clause.Origin], clause}
		delete(unmatched, clause.Origin)
	}
	for i, pair := range pairs {
		if namesake := c.From.Clause(pair.After.Number); pair.Before == nil && namesake != nil && unmatched[namesake.Origin] != nil {
			pairs[i].Before = namesake
			delete(unmatched, namesake.Origin)
		}
	}
	pairs = slices.DeleteFunc(pairs, func(p Pair) bool { return p.Before != nil && p.Before.Clause == p.After.Clause })
	for _, clause := range unmatched {
		pairs = slices.Insert(pairs, 0, Pair{Before: clause})
	}
	slices.SortStableFunc(pairs, func(a, b Pair) int { return version.CompareNumbers(a.Number(), b.Number()) })
	return pairs
}

// shape is [formula.Shape] for a formula of From or of To. Following a term's new name is no change.
func (c *Comparison) shape(v *version.Version, source rulebook.Source, variables []string) string {
	return formula.Shape(source, variables, func(name string) string {
		switch {
		case v == c.From && c.before[name]:
			return c.Now(name)
		case v == c.To && c.after[name], v.Book.Dimensions[name] != nil, v.Book.Calendars[name] != nil:
			return name
		case c.before[name] || c.after[name] || strings.ToLower(name) != name:
			return name // not a variable, though this version lacks it
		}
		return ""
	})
}

// SameFormula reports whether a term of From and one of To have formulas of the same structure.
func (c *Comparison) SameFormula(before, after *rulebook.Term) bool {
	sameText := slices.Equal(before.Variables, after.Variables) &&
		slices.EqualFunc(before.Sources(), after.Sources(), func(a, b rulebook.Source) bool { return a.Text == b.Text })
	return sameText || slices.Equal(c.shapes(c.From, before), c.shapes(c.To, after))
}

func (c *Comparison) shapes(v *version.Version, term *rulebook.Term) []string {
	var shapes []string
	for _, source := range term.Sources() {
		shapes = append(shapes, c.shape(v, source, term.Variables))
	}
	return shapes
}

// SameFunction is [Comparison.SameFormula] for functions.
func (c *Comparison) SameFunction(before, after *rulebook.Function) bool {
	return before == after || (len(before.Parameters) == len(after.Parameters) &&
		c.shape(c.From, before.Is, before.Parameters) == c.shape(c.To, after.Is, after.Parameters))
}
