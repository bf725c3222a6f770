package engine

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Term is an input, a formula or a timeline entry, and where to find it.
type Term struct {
	Definition
	// Clause is the number of the clause that calculates it, or else of the first that declares it.
	Clause string `json:"clause"`
	// Rulesets lists the ID of each ruleset whose version has it, if no one version was chosen. The rest is as the last has it.
	Rulesets []string `json:"rulesets,omitempty"`
}

// Terms returns the terms whose name, description, or clause's number or title holds every one of words, in any letter
// case. Those whose names match come first. The zero Choice searches every version.
func (r *Rulebook) Terms(choice Choice, words ...string) ([]Term, error) {
	found := map[string]Term{}
	if choice.On != "" || choice.Known != "" || len(choice.With) > 0 {
		v, err := r.version(choice)
		if err != nil {
			return nil, public(err)
		}
		found = matchingTerms(v, words)
	} else {
		for _, ruleset := range r.versions.Ordered() {
			_, v := r.versions.Around(ruleset)
			for name, term := range matchingTerms(v, words) {
				term.Rulesets = slices.Concat(found[name].Rulesets, []string{ruleset.ID})
				found[name] = term
			}
		}
	}
	rank := func(term Term) int {
		if strings.EqualFold(term.Name, strings.Join(words, "")) {
			return 0
		} else if holdsAll(term.Name, words) {
			return 1
		}
		return 2
	}
	terms := slices.AppendSeq([]Term{}, maps.Values(found))
	slices.SortFunc(terms, func(a, b Term) int {
		return cmp.Or(rank(a)-rank(b), strings.Compare(strings.ToLower(a.Name), strings.ToLower(b.Name)), strings.Compare(a.Name, b.Name))
	})
	return terms, nil
}

func matchingTerms(v *version.Version, words []string) map[string]Term {
	found, seen := map[string]Term{}, map[string]bool{}
	for _, inputs := range []bool{false, true} { // a formula outranks the declarations of its term as an input
		for _, clause := range v.Clauses {
			for _, term := range clause.Terms {
				if (term.Kind == rulebook.Input) != inputs || seen[term.Name] {
					continue
				}
				seen[term.Name] = true
				if holdsAll(strings.Join([]string{term.Name, term.Was, term.About, term.Who, term.What, clause.Number, clause.Title}, "\n"), words) {
					found[term.Name] = Term{Definition: termDefinition(term), Clause: clause.Number}
				}
			}
		}
	}
	return found
}

func holdsAll(text string, words []string) bool {
	text = strings.ToLower(text)
	for word := range strings.FieldsSeq(strings.ToLower(strings.Join(words, " "))) {
		if !strings.Contains(text, word) {
			return false
		}
	}
	return true
}
