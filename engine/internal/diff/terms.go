package diff

import (
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Term is a term of both versions whose value may differ.
type Term struct {
	Before, After *formula.Term
	Changed       bool     // its own definition differs
	Through       []string // the changed terms and functions that it rests on, however indirectly
}

// Terms returns, by name, the terms of both versions that have changed or that rest on a change.
func (c *Comparison) Terms(from, to *formula.Program) []Term {
	earlier := map[string]*formula.Term{}
	for _, term := range from.Terms() {
		earlier[c.Now(term.Name)] = term
	}
	functions := functionsOf(c.From)
	changed, users := map[string]bool{}, map[string][]string{}
	use := func(user string, own []string, sources ...rulebook.Source) {
		for _, source := range sources {
			for _, word := range source.Words() {
				if c.after[word] && !slices.Contains(own, word) {
					users[word] = append(users[word], user)
				}
			}
		}
	}
	for name, function := range functionsOf(c.To) {
		changed[name] = functions[name] == nil || !c.SameFunction(functions[name], function)
		use(name, function.Parameters, function.Is)
	}
	for _, term := range to.Terms() {
		before := earlier[term.Name]
		changed[term.Name] = before == nil || !slices.Equal(before.Dimensions, term.Dimensions) || !c.SameFormula(before.Declared, term.Declared) ||
			(term.Body == nil && (before.Type != term.Type || !formula.SameUnit(before, term)))
		use(term.Name, term.Declared.Variables, term.Declared.Sources()...)
	}
	through := map[string][]string{}
	for _, cause := range slices.Sorted(maps.Keys(changed)) {
		seen := map[string]bool{cause: true}
		for queue := slices.Clone(users[cause]); changed[cause] && len(queue) > 0; queue = queue[1:] {
			if user := queue[0]; !seen[user] {
				seen[user], through[user], queue = true, append(through[user], cause), append(queue, users[user]...)
			}
		}
	}
	var terms []Term
	for _, term := range to.Terms() {
		if before := earlier[term.Name]; before != nil && (changed[term.Name] || len(through[term.Name]) > 0) {
			terms = append(terms, Term{before, term, changed[term.Name], through[term.Name]})
		}
	}
	return terms
}

func functionsOf(v *version.Version) map[string]*rulebook.Function {
	functions := map[string]*rulebook.Function{}
	for _, clause := range v.Clauses {
		for _, function := range clause.Functions {
			functions[function.Name] = function
		}
	}
	return functions
}

// Parameter is a figure that the rules fix, or one entry of a table of them, where it differs.
type Parameter struct {
	Members       []string
	Before, After string // a number; or else "calculated", or "data" for an input
}

// Parameters returns the fixed figures of a term that have changed.
func (t Term) Parameters() []Parameter {
	before, after := t.Before.Declared, t.After.Declared
	rows := after.Table
	if len(rows) == 0 {
		rows = before.Table
	}
	if len(rows) == 0 {
		rows = []rulebook.TableRow{{}}
	}
	var parameters []Parameter
	for _, row := range rows {
		old, wasFixed := figure(before, row.Members)
		now, isFixed := figure(after, row.Members)
		if (wasFixed || isFixed) && (old != now || !formula.SameUnit(t.Before, t.After)) {
			parameters = append(parameters, Parameter{row.Members, old, now})
		}
	}
	return parameters
}

func figure(term *rulebook.Term, members []string) (text string, fixed bool) {
	source := term.Is
	for _, row := range term.Table {
		if slices.Equal(row.Members, members) {
			source = row.Is
		}
	}
	if term.Kind == rulebook.Input {
		return "data", false
	}
	if value, fixed := Figure(source); fixed {
		return value.String(), true
	}
	return "calculated", false
}

// Figure returns the number that a formula is, if it is no more than that.
func Figure(source rulebook.Source) (number.Number, bool) {
	text, _, _ := strings.Cut(source.Text, "//")
	value, err := number.Parse(strings.NewReplacer("_", "", "−", "-").Replace(strings.TrimSpace(text)))
	return value, err == nil && len(source.Words()) == 1
}
