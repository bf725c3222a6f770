package version

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Use is a clause that a run relies on.
type Use struct {
	Clause *Clause
	// Until is the start of the last period for which it is used, or the present if it has no period. It counts only
	// where each period has its own rules.
	Until period.Instant
}

// Gaps returns what the rulebook lacks that may have changed a clause between its last confirmation and the rules asked for.
func (s *Schedule) Gaps(use Use) []*rulebook.NotHeld {
	if s.resolver == nil || use.Clause.Confirmed.Draft() {
		return nil
	}
	asked := *cmp.Or(s.asAt, &use.Until)
	confirmed, dated := s.resolver.Start(use.Clause.Confirmed, use.Clause.Confirmed.Commences)
	if !dated || asked <= confirmed {
		return nil
	}
	var gaps []*rulebook.NotHeld
	for _, gap := range s.resolver.Book.NotHeld {
		if gap.Commences != nil && *gap.Commences <= asked && *cmp.Or(gap.Until, gap.Commences) > confirmed && Touches(gap, use.Clause.Number) {
			gaps = append(gaps, gap)
		}
	}
	return gaps
}

// Touches reports whether an amendment that is not held may change a clause.
func Touches(gap *rulebook.NotHeld, number string) bool {
	return len(gap.Clauses) == 0 || slices.ContainsFunc(gap.Clauses, func(part string) bool {
		return rulebook.Within(number, part) || rulebook.Within(part, number)
	})
}

// Unheld returns the notices for a run that leans on rules that the rulebook does not hold: at most one for amendments
// that it lacks, one for clauses that it holds in part, and one for clauses that it only cites. It also says where a
// draft is put on rules that it was not written for, or is overwritten.
func (s *Schedule) Unheld(uses []Use) []string {
	var gaps []*rulebook.NotHeld
	var stale []string
	held := map[rulebook.Held][]string{}
	for _, use := range uses {
		held[use.Clause.Held] = append(held[use.Clause.Held], use.Clause.Number)
		if found := s.Gaps(use); len(found) > 0 {
			gaps, stale = append(gaps, found...), append(stale, use.Clause.Number)
		}
	}
	var notices []string
	if len(gaps) > 0 {
		slices.SortFunc(gaps, func(a, b *rulebook.NotHeld) int {
			return cmp.Or(cmp.Compare(*a.Commences, *b.Commences), cmp.Compare(a.ID, b.ID))
		})
		var titles []string
		for _, gap := range slices.Compact(gaps) {
			titles = append(titles, cmp.Or(gap.Title, gap.ID)+" ("+When(s.resolver.Book, gap)+")")
		}
		notices = append(notices, fmt.Sprintf("%s may have been changed by amendments that the rulebook does not hold: %s", clauseList(stale), some(titles, 4, "; ")))
	}
	if numbers := held[rulebook.HeldPart]; len(numbers) > 0 {
		notices = append(notices, "the rulebook holds only part of "+clauseList(numbers))
	}
	if numbers := held[rulebook.HeldNone]; len(numbers) > 0 {
		notices = append(notices, "the rulebook does not hold the text of "+clauseList(numbers)+", which its sources only cite")
	}
	return slices.Concat(notices, s.displacements(uses), s.overwritten(uses))
}

// displacements says where a draft overrides a change that it was not written against.
func (s *Schedule) displacements(uses []Use) []string {
	overridden := map[[2]string][]string{}
	for _, use := range uses {
		draft, earlier := use.Clause.Ruleset, use.Clause.Displaced
		if s.resolver == nil || !draft.Draft() || draft.Amends == "" || earlier == nil || earlier == draft {
			continue
		}
		if base, _ := s.resolver.Around(draft); !slices.Contains(base.Rulesets, earlier) {
			pair := [2]string{draft.ID, earlier.ID}
			overridden[pair] = append(overridden[pair], use.Clause.Number)
		}
	}
	var notices []string
	for pair, numbers := range overridden {
		notices = append(notices, fmt.Sprintf("%s was written against rules without %s, which also changes %s", pair[0], pair[1], clauseList(numbers)))
	}
	slices.Sort(notices)
	return notices
}

// overwritten says where a draft that is given a date loses its change to a later ruleset that states the clause whole.
func (s *Schedule) overwritten(uses []Use) []string {
	used := map[*Clause]bool{}
	for _, use := range uses {
		used[use.Clause] = true
	}
	lost := map[[2]string][]string{}
	for _, stretch := range s.Stretches {
		for _, entry := range stretch.Version.Entries {
			if !entry.Ruleset.Draft() {
				continue
			}
			clause := stretch.Version.Clause(entry.Number)
			if used[clause] && !slices.Contains(clause.Entries, entry) && !clause.Entries[0].Ruleset.Draft() {
				pair := [2]string{clause.Entries[0].Ruleset.ID, entry.Ruleset.ID}
				lost[pair] = append(lost[pair], clause.Number)
			}
		}
	}
	var notices []string
	for pair, numbers := range lost {
		notices = append(notices, fmt.Sprintf("%s commences after %s, and undoes that draft's change to %s", pair[0], pair[1], clauseList(numbers)))
	}
	slices.Sort(notices)
	return notices
}

// When writes the date or the dates of an amendment that is not held, or "" if it has none.
func When(book *rulebook.Rulebook, gap *rulebook.NotHeld) string {
	switch {
	case gap.Commences == nil:
		return ""
	case gap.Until == nil:
		return book.FormatMoment(*gap.Commences)
	}
	return book.FormatMoment(*gap.Commences) + " to " + book.FormatMoment(*gap.Until)
}

func clauseList(numbers []string) string {
	slices.SortFunc(numbers, CompareNumbers)
	if numbers = slices.Compact(numbers); len(numbers) == 1 {
		return "clause " + numbers[0]
	}
	return "clauses " + some(numbers, 8, ", ")
}

func some(items []string, most int, separator string) string {
	if len(items) <= most+1 {
		return strings.Join(items, separator)
	}
	return fmt.Sprintf("%s and %d more", strings.Join(items[:most], separator), len(items)-most)
}
