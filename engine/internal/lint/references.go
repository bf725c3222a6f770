package lint

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

const (
	numberPattern    = `\d+[A-Z]*(?:\.(?:\d+[A-Z]*|[A-Z]+\b))*`
	paragraphPattern = `(?:\(\w{1,5}\))*`
)

var (
	// citation is "clause 3.1(a)", "sections 3.1, 3.2 and 4" or "Appendix 2", and then any "of the Harbours Act".
	citation = pattern(`\b(?:(?i:(?:sub)?clause|section|chapter|rule)s?|(Appendix|Schedule))\s+(` + numberPattern + paragraphPattern +
		`(?:(?:,\s+|,?\s+(?:and|or|to)\s+)\d+[A-Z]*\.` + numberPattern + paragraphPattern + `)*)(\s+of\s+(?:the\s+|that\s+)?[A-Z])?`)
	citedNumber = pattern(`(` + numberPattern + `)(` + paragraphPattern + `)`)
	paragraph   = pattern(`(?:^|\s)\(([a-z]{1,4}[A-Z]?|\d{1,2})\)\s`)
)

func (s *subject) references() {
	for _, clause := range s.after.Clauses {
		for _, match := range citation().FindAllStringSubmatch(clause.Text, -1) {
			if match[3] != "" {
				continue // it cites another document
			}
			for _, cited := range citedNumber().FindAllStringSubmatch(match[2], -1) {
				s.reference(clause, strings.TrimSpace(match[1]+" "+cited[1]), cited[2])
			}
		}
	}
}

func (s *subject) reference(clause *version.Clause, number, paragraphs string) {
	cited := number + paragraphs
	warn := func(code, format string, args ...any) *diag.Error {
		return s.warn(clause.Clause, placeOf(clause, cited), code, cited, "clause %s refers to %s, "+format, append([]any{clause.Number, cited}, args...)...)
	}
	exists := slices.ContainsFunc(s.after.Clauses, func(c *version.Clause) bool {
		return rulebook.Within(c.Number, number) || (rulebook.Within(number, c.Number) && strings.Contains(c.Text, number) && c != clause)
	})
	// A renumbering since the words were written misleads even if another clause now has the number.
	written, since := wordsOf(clause, cited), true
	for _, entry := range slices.Backward(s.after.Entries) {
		since = since && entry.Ruleset != written.Ruleset
		switch {
		case entry.Renumbers == number && (since || !exists):
			warn(renumberedClause, "which %s renumbered as %s", entry.Ruleset.ID, entry.Number).WithHint("refer to %s%s", entry.Number, paragraphs)
			return
		case entry.Action == rulebook.Repeal && !exists && (entry.Number == number || !s.book.Partial && rulebook.Within(entry.Number, number)):
			warn(repealedClause, "which %s repealed", entry.Ruleset.ID).WithHint("refer to what took its place, or remove the reference")
			return
		}
	}
	if !exists && !s.book.Partial {
		var numbers []string
		for _, other := range s.after.Clauses {
			numbers = append(numbers, other.Number)
		}
		warn(missingClause, "which does not exist").WithHint("correct the number, or add the clause").Suggest(number, numbers)
	}
	if target := s.after.Clause(number); target != nil && paragraphs != "" && target.Held == rulebook.HeldWhole && (!s.book.Partial || strings.Contains(target.Text, "(a) ")) && s.after.Clause(cited) == nil {
		var labels []string
		for _, match := range paragraph().FindAllStringSubmatch(target.Text, -1) {
			labels = append(labels, match[1])
		}
		first, _, _ := strings.Cut(paragraphs[1:], ")")
		if len(labels) > 0 && !slices.Contains(labels, first) {
			warn(missingParagraph, "but %s has no paragraph (%s)", number, first).WithHint("it has (%s)", strings.Join(labels, "), ("))
		} else if len(labels) == 0 {
			warn(missingParagraph, "but %s has no paragraphs", number).WithHint("refer to the whole clause")
		}
	}
}

// wordsOf returns the last entry that put some words into a clause.
func wordsOf(clause *version.Clause, words string) *rulebook.Clause {
	for _, entry := range slices.Backward(clause.Entries) {
		if entry.Gives("text") || slices.ContainsFunc(entry.Words, func(w rulebook.WordChange) bool { return strings.Contains(w.To, words) }) {
			return entry
		}
	}
	return clause.Entries[0]
}

// placeOf returns where some words of a clause's text were written.
func placeOf(clause *version.Clause, words string) diag.Pos {
	entry := wordsOf(clause, words)
	for _, change := range entry.Words {
		if strings.Contains(change.To, words) {
			return change.Pos
		}
	}
	if before, _, found := strings.Cut(entry.TextSource.Text, words); found {
		return entry.TextSource.PosAt(utf8.RuneCountInString(before))
	}
	return entry.Pos
}

// idleEntries finds repeals, confirmations and renumberings that have nothing to work on, or that would lose a clause.
func (s *subject) idleEntries() {
	vacated := map[string]bool{}
	for _, entry := range s.ruleset.Clauses {
		vacated[entry.Renumbers] = true
	}
	for _, entry := range s.ruleset.Clauses {
		verb := map[rulebook.Action]string{rulebook.Repeal: "repeals", rulebook.Confirm: "confirms"}[entry.Action]
		if entry.Action == rulebook.State && entry.Renumbers != "" {
			verb = "renumbers"
		}
		if verb != "" && s.before.Clause(entry.Before()) == nil {
			hint := "correct the number, or remove the entry"
			if slices.ContainsFunc(s.before.Clauses, func(c *version.Clause) bool { return rulebook.Within(c.Number, entry.Before()) }) {
				hint = "name each clause of the section"
			}
			s.warn(entry, entry.Pos, nothingToChange, entry.Before(), "%s %s clause %s, which is not in the rules that it amends", s.ruleset.ID, verb, entry.Before()).
				WithHint("%s", hint)
		}
		if entry.Renumbers != "" && s.before.Clause(entry.Number) != nil && !vacated[entry.Number] {
			s.warn(entry, entry.Pos, renumberedClause, entry.Number, "clause %s is renumbered as %s, and the clause that has that number is lost", entry.Renumbers, entry.Number).
				WithHint("renumber that clause too, or choose a number that is free")
		}
	}
}
