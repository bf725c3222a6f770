package lint

import (
	"fmt"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/check"
	"github.com/inforce-rules/inforce/engine/internal/example"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// compileChecks compiles a version's checks, but for those that an earlier version had over terms of the same shapes.
func (l *linter) compileChecks(program *formula.Program) {
	_, faults := check.Compile(program, func(c *rulebook.Check) bool {
		identity := []string{"check", c.Pos.String()}
		for _, source := range c.Sources() {
			for _, word := range source.Words() {
				if term := program.Lookup(word); term != nil {
					identity = append(identity, fmt.Sprint(term.Key(), term.Unit.Text, term.Values))
				}
			}
		}
		return l.first(identity...)
	})
	l.errors(faults, program.Version.Label)
}

// outcomeWording is equal for a check and a later ruleset's restatement of it, so that one test serves both.
func outcomeWording(c *rulebook.Check, status string) string {
	return strings.Join(append([]string{status, c.Name}, strings.Fields(c.When.Text+" "+c.Must.Text)...), " ")
}

// testedChecks notes the outcomes that a test expects of a version's checks, and returns the terms that those read.
func (l *linter) testedChecks(test *example.Example, v *version.Version, tested map[string]bool) []*formula.Term {
	if test.Submission == "" {
		return nil
	}
	var terms []*formula.Term
	for _, clause := range v.Clauses {
		for _, c := range clause.Checks {
			for _, want := range test.Expect {
				if want.Cell.Term != c.Name || !test.OfCheck(want) {
					continue
				}
				tested[outcomeWording(c, want.Value)] = true
				for _, word := range c.Must.Words() {
					terms = append(terms, l.check(v).Lookup(word))
				}
			}
		}
	}
	return terms
}

// untestedChecks finds each check of the ruleset that no test passes, or that none breaks.
func (s *subject) untestedChecks(tested map[string]bool) {
	for _, entry := range s.ruleset.Clauses {
		for _, c := range entry.Checks {
			for _, status := range []check.Status{check.Breaks, check.Passes} {
				if !tested[outcomeWording(c, string(status))] {
					s.warn(entry, c.Pos, untested, c.Name, "no test %s the check %s", status, c.Name).
						WithHint("add one under tests with `submission: %s`, a document, and `on: %s`", c.Submission, s.ruleset.ID)
				}
			}
		}
	}
}
