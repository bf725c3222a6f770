package version

import (
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Cited returns a clause's number without the word that people put before it.
func Cited(name string) string {
	word, number, _ := strings.Cut(strings.TrimSpace(name), " ")
	if number != "" && slices.Contains([]string{"clause", "section", "chapter", "rule"}, strings.ToLower(word)) {
		return strings.TrimSpace(number)
	}
	return strings.TrimSpace(name)
}

// Find returns what a user means by a name: a clause with all that lie within it, or else the clause that holds that
// paragraph, or else the clauses that define a term of that name.
func (v *Version) Find(name string) []*Clause {
	number := Cited(name)
	holder, _, _ := strings.Cut(number, "(")
	for _, matches := range []func(*Clause) bool{
		func(c *Clause) bool { return rulebook.Within(c.Number, name) },
		func(c *Clause) bool { return rulebook.Within(strings.ToLower(c.Number), strings.ToLower(number)) },
		func(c *Clause) bool { return strings.EqualFold(c.Number, holder) },
		func(c *Clause) bool {
			return slices.ContainsFunc(c.Terms, func(t *rulebook.Term) bool { return t.Name == name && t.Kind != rulebook.Input })
		},
		func(c *Clause) bool { return c.Defines(name) },
	} {
		if found := slices.DeleteFunc(slices.Clone(v.Clauses), func(c *Clause) bool { return !matches(c) }); len(found) > 0 {
			return found
		}
	}
	return nil
}
