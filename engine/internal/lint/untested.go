package lint

import (
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/example"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// wording is equal for a formula and a later ruleset's restatement of it, so that one test serves both.
func wording(term *rulebook.Term) string {
	parts := []string{term.Name}
	for _, source := range term.Sources() {
		parts = append(parts, strings.Fields(source.Text)...)
	}
	return strings.Join(parts, " ")
}

// testedFormulas returns the wording of each formula that a test's expected values rest on. It reports faulty tests too.
func (l *linter) testedFormulas() map[string]bool {
	examples, faults := example.Load(l.book)
	tested := map[string]bool{}
	for _, test := range examples {
		schedule, err := l.versions.Schedule(test.Rules)
		if err != nil {
			faults.Addf(test.Pos, "the test's rules cannot be chosen: %s", strings.ReplaceAll(err.Error(), "\n", "; "))
			continue
		}
		for _, stretch := range l.stretchesOf(test, schedule) {
			queue := l.testedChecks(test, stretch.Version, tested)
			for _, want := range test.Expect {
				queue = append(queue, l.check(stretch.Version).Lookup(want.Cell.Term))
			}
			for seen := map[*formula.Term]bool{nil: true}; len(queue) > 0; queue = queue[1:] {
				if term := queue[0]; !seen[term] && test.Set[term.Name] == "" && test.Fill[term.Name] == "" {
					seen[term], tested[wording(term.Declared)], queue = true, true, append(queue, term.Uses...)
				}
			}
		}
	}
	for _, fault := range faults {
		fault.Code = "format"
	}
	l.errors(faults, "")
	return tested
}

// stretchesOf returns the stretches in which a test's expected cells fall, which is today's for a cell with no period.
func (l *linter) stretchesOf(test *example.Example, schedule *version.Schedule) []version.Stretch {
	var stretches []version.Stretch
	for _, want := range test.Expect {
		from, to := schedule.Today, schedule.Today
		for _, member := range want.Cell.Members {
			if at, err := l.book.ParseMoment(member); err == nil {
				from, to = schedule.At(at), schedule.At(at)
			} else if at, err := l.book.ParseMoment(member + "-01"); err == nil {
				from, to = schedule.At(at), schedule.At(at+27*24*60*60)
			}
		}
		for _, stretch := range schedule.Stretches[from : to+1] {
			if !slices.Contains(stretches, stretch) {
				stretches = append(stretches, stretch)
			}
		}
	}
	return stretches
}

// untested finds each clause in which the ruleset gives formulas, none of which any test reaches.
func (s *subject) untested(tested map[string]bool) {
	for _, entry := range s.ruleset.Clauses {
		formulas := slices.DeleteFunc(slices.Clone(entry.Terms), func(t *rulebook.Term) bool { return t.Kind == rulebook.Input })
		if len(formulas) > 0 && !slices.ContainsFunc(formulas, func(t *rulebook.Term) bool { return tested[wording(t)] }) {
			s.warn(entry, entry.Pos, untested, entry.Number, "no test reaches a formula of clause %s", entry.Number).
				WithHint("add one under tests that expects a value of %s, with `on: %s`", formulas[len(formulas)-1].Name, s.ruleset.ID)
		}
	}
}
