package lint

import (
	"context"
	"regexp"
	"slices"
	"sync"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// The codes of warnings.
const (
	missingClause    = "missing-clause"
	missingParagraph = "missing-paragraph"
	repealedClause   = "repealed-clause"
	renumberedClause = "renumbered-clause"
	nothingToChange  = "nothing-to-change"
	similarName      = "similar-name"
	unusedTerm       = "unused-term"
	notInGlossary    = "not-in-glossary"
	formulaLags      = "formula-lags"
	textLags         = "text-lags"
	staleDraft       = "stale-draft"
	draftsCollide    = "drafts-collide"
	needsDraft       = "needs-draft"
	overtaken        = "overtaken"
	deadlineOrder    = "deadline-order"
	retrospective    = "retrospective"
	untested         = "untested"
	idleAcceptance   = "idle-acceptance"
)

var warningCodes = []string{
	missingClause, missingParagraph, repealedClause, renumberedClause, nothingToChange, similarName, unusedTerm, notInGlossary,
	formulaLags, textLags, staleDraft, draftsCollide, needsDraft, overtaken, deadlineOrder, retrospective, untested,
}

// OfContent reports whether a code is of a warning about what a clause says, which a copy of the clause would get too.
func OfContent(code string) bool {
	return slices.Contains([]string{missingClause, missingParagraph, repealedClause, similarName, unusedTerm, notInGlossary, deadlineOrder, untested}, code)
}

// subject is a ruleset under review, with the versions before and after it.
type subject struct {
	*linter
	ruleset       *rulebook.Ruleset
	before, after *version.Version
	program       *formula.Program // of after
}

func (l *linter) warnAll(ctx context.Context) {
	tested := l.testedFormulas()
	for _, ruleset := range l.versions.Ordered() {
		s := &subject{linter: l, ruleset: ruleset}
		s.before, s.after = l.versions.Around(ruleset)
		s.program = l.check(s.after)
		s.references()
		s.idleEntries()
		s.similarNames()
		s.unusedTerms()
		s.glossary()
		s.numbers()
		s.staleness()
		s.collisions()
		s.prerequisites()
		s.commencements()
		s.deadlines(ctx)
		s.untested(tested)
		s.untestedChecks(tested)
	}
	l.idleAcceptances()
}

// warn records a warning about a clause, or about the ruleset if clause is nil, and returns it so that a mend can be added.
// The clause or the ruleset under review may accept it.
func (s *subject) warn(clause *rulebook.Clause, pos diag.Pos, code, about, format string, args ...any) *diag.Error {
	finding := &Finding{Error: diag.Errorf(pos, format, args...).WithCode(code), Warning: true, Subject: about}
	if !s.first(pos.String(), code, about) {
		return finding.Error
	}
	accepts := s.ruleset.Accepts
	if clause != nil {
		accepts = slices.Concat(clause.Accepts, accepts)
		if clause.Ruleset != s.ruleset {
			finding.Version = s.after.Label
		}
	}
	for _, acceptance := range accepts {
		if finding.Accepted == nil && acceptance.Code == code && (acceptance.Subject == "" || acceptance.Subject == about) {
			finding.Accepted = acceptance
		}
	}
	s.findings = append(s.findings, finding)
	return finding.Error
}

// idleAcceptances keeps reasons from outliving their warnings, and hiding later ones.
func (l *linter) idleAcceptances() {
	used := map[*rulebook.Acceptance]bool{}
	for _, finding := range l.findings {
		if used[finding.Accepted] = true; !finding.Warning {
			return // an error may hide the warning
		}
	}
	for _, ruleset := range l.book.Rulesets {
		accepts := slices.Clone(ruleset.Accepts)
		for _, entry := range ruleset.Clauses {
			accepts = append(accepts, entry.Accepts...)
		}
		for _, acceptance := range accepts {
			if used[acceptance] {
				continue
			}
			fault := diag.Errorf(acceptance.Pos, "this accepts a warning that does not arise here").WithHint("remove it")
			if !slices.Contains(warningCodes, acceptance.Code) {
				fault = diag.Errorf(acceptance.Pos, "%s is not the code of a warning", acceptance.Code).
					WithHint("an error cannot be accepted").Suggest(acceptance.Code, warningCodes)
			}
			l.findings = append(l.findings, &Finding{Error: fault.WithCode(idleAcceptance), Warning: true, Subject: acceptance.Code})
		}
	}
}

// pattern puts off compiling an expression, so that other commands start no slower for it.
func pattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
