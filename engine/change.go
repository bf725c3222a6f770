package engine

import (
	"cmp"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diff"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Action is what happens to a clause or a definition between two versions.
type Action string

// The actions.
const (
	Inserted   Action = "inserted"
	Replaced   Action = "replaced"
	Renumbered Action = "renumbered" // its words and formulas may have changed too
	Repealed   Action = "repealed"
	Unchanged  Action = "unchanged"
)

// Words is a stretch of marked-up text. A run of them gives the old text without those inserted, and the new without those deleted.
type Words struct {
	// Mark is "kept", "deleted" or "inserted".
	Mark string `json:"mark"`
	Text string `json:"text"`
}

// ClauseChange is one clause in two versions.
type ClauseChange struct {
	Action Action `json:"action"`
	// Number is the later number.
	Number string `json:"number"`
	// Before is nil if it is inserted, and After if it is repealed.
	Before *Clause `json:"before,omitempty"`
	After  *Clause `json:"after,omitempty"`
	// Title and Text are marked up whole, whether or not they differ.
	Title []Words `json:"title,omitempty"`
	Text  []Words `json:"text,omitempty"`
	// Definitions lists only those that differ.
	Definitions []DefinitionChange `json:"definitions,omitempty"`
}

// DefinitionChange is one term, function or check of a clause in two versions.
type DefinitionChange struct {
	// Action is Inserted, Replaced or Repealed.
	Action Action `json:"action"`
	// Name is the later name.
	Name   string      `json:"name"`
	Before *Definition `json:"before,omitempty"`
	After  *Definition `json:"after,omitempty"`
	// Differs lists what was replaced, of "name", "kind", "indices", "type", "unit", "values", "formula", "who", "what",
	// "submission", "each", "when", "value", "limit" and "about". A formula differs only if its structure does.
	Differs []string `json:"differs,omitempty"`
	// Formula is marked up whole if it differs.
	Formula []Words `json:"formula,omitempty"`
}

func publicWords(runs []diff.Run) []Words {
	var words []Words
	for _, run := range runs {
		words = append(words, Words{string(run.Mark), run.Text})
	}
	return words
}

func (r *Rulebook) clauseChange(comparison *diff.Comparison, pair diff.Pair) ClauseChange {
	change := ClauseChange{Number: pair.Number(), Before: r.publicClause(pair.Before), After: r.publicClause(pair.After)}
	before, after := cmp.Or(change.Before, &Clause{}), cmp.Or(change.After, &Clause{})
	title, text := diff.Words(before.Title, after.Title), diff.Words(before.Text, after.Text)
	change.Title, change.Text = publicWords(title), publicWords(text)
	matched := map[*Definition]bool{}
	for i := range after.Definitions {
		now := &after.Definitions[i]
		j := slices.IndexFunc(before.Definitions, func(old Definition) bool { return comparison.Now(old.Name) == now.Name })
		if j < 0 {
			change.Definitions = append(change.Definitions, DefinitionChange{Action: Inserted, Name: now.Name, After: now, Formula: publicWords(diff.Formula("", now.Formula))})
			continue
		}
		old := &before.Definitions[j]
		matched[old] = true
		same := sameFormula(comparison, pair, old, now)
		if differs := differences(old, now, same); len(differs) > 0 {
			replaced := DefinitionChange{Action: Replaced, Name: now.Name, Before: old, After: now, Differs: differs}
			if !same {
				replaced.Formula = publicWords(diff.Formula(old.Formula, now.Formula))
			}
			change.Definitions = append(change.Definitions, replaced)
		}
	}
	for i := range before.Definitions {
		if old := &before.Definitions[i]; !matched[old] {
			change.Definitions = append(change.Definitions, DefinitionChange{Action: Repealed, Name: old.Name, Before: old, Formula: publicWords(diff.Formula(old.Formula, ""))})
		}
	}
	switch {
	case change.Before == nil:
		change.Action = Inserted
	case change.After == nil:
		change.Action = Repealed
	case before.Number != after.Number:
		change.Action = Renumbered
	case diff.Same(title) && diff.Same(text) && len(change.Definitions) == 0:
		change.Action = Unchanged
	default:
		change.Action = Replaced
	}
	return change
}

func sameFormula(comparison *diff.Comparison, pair diff.Pair, old, now *Definition) bool {
	term := func(terms []*rulebook.Term, name string) int {
		return slices.IndexFunc(terms, func(t *rulebook.Term) bool { return t.Name == name })
	}
	function := func(functions []*rulebook.Function, name string) int {
		return slices.IndexFunc(functions, func(f *rulebook.Function) bool { return f.Name == name })
	}
	if i, j := term(pair.Before.Terms, old.Name), term(pair.After.Terms, now.Name); i >= 0 && j >= 0 {
		return comparison.SameFormula(pair.Before.Terms[i], pair.After.Terms[j])
	}
	if i, j := function(pair.Before.Functions, old.Name), function(pair.After.Functions, now.Name); i >= 0 && j >= 0 {
		return comparison.SameFunction(pair.Before.Functions[i], pair.After.Functions[j])
	}
	return diff.Same(diff.Formula(old.Formula, now.Formula))
}

func differences(old, now *Definition, sameFormula bool) []string {
	var differs []string
	for _, aspect := range []struct {
		name string
		same bool
	}{
		{"name", old.Name == now.Name},
		{"kind", old.Kind == now.Kind},
		{"indices", slices.Equal(old.Dimensions, now.Dimensions)},
		{"type", old.Type == now.Type || old.Type == "" || now.Type == ""},
		{"unit", diff.Same(diff.Formula(old.Unit, now.Unit))},
		{"values", slices.Equal(old.Values, now.Values)},
		{"formula", sameFormula},
		{"who", old.Who == now.Who},
		{"what", diff.Same(diff.Words(old.What, now.What))},
		{"submission", old.Submission == now.Submission},
		{"each", diff.Same(diff.Formula(old.Each, now.Each)) && slices.Equal(old.Given, now.Given)},
		{"when", diff.Same(diff.Formula(old.When, now.When))},
		{"value", diff.Same(diff.Formula(old.Value, now.Value))},
		{"limit", diff.Same(diff.Formula(old.Limit, now.Limit))},
		{"about", diff.Same(diff.Words(old.About, now.About))},
	} {
		if !aspect.same {
			differs = append(differs, aspect.name)
		}
	}
	return differs
}
