package lint

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// pending reports whether a ruleset has yet to be given a place among those in force.
func (l *linter) pending(ruleset *rulebook.Ruleset) bool {
	_, dated := l.versions.Start(ruleset, ruleset.Commences)
	return ruleset.Draft() || !dated
}

// staleness finds clauses that another ruleset has changed since the version that this one was written against.
func (s *subject) staleness() {
	base := s.book.Ruleset(s.ruleset.Amends)
	if base == nil || s.ruleset.Status == rulebook.Consolidation {
		return
	}
	_, against := s.versions.Around(base)
	for _, other := range s.versions.Ordered() {
		if other == s.ruleset || s.pending(other) {
			break
		}
		if pairs := version.Overlap(other.Clauses, s.ruleset.Clauses); len(pairs) > 0 && !slices.Contains(against.Rulesets, other) {
			s.warn(nil, s.ruleset.AmendsPos, staleDraft, other.ID, "%s was written against %s, but %s has since changed %s", s.ruleset.ID, base.ID, other.ID, clausesOf(pairs)).
				WithHint("remake it against %s; `inforce diff %s %s` shows what changed", other.ID, base.ID, other.ID)
		}
	}
}

// collisions finds an earlier draft on the same rules that changes one of this draft's clauses, or calculates one of its terms.
func (s *subject) collisions() {
	for _, other := range s.versions.Ordered() {
		if other == s.ruleset || !s.pending(s.ruleset) {
			break
		}
		theirBase, _ := s.versions.Around(other)
		if !s.pending(other) || slices.Contains(s.before.Rulesets, other) || other.ID == s.ruleset.After() {
			continue
		}
		// A draft whose clause has since been changed must be remade anyway.
		pairs := slices.DeleteFunc(version.Overlap(other.Clauses, s.ruleset.Clauses), func(pair [2]*rulebook.Clause) bool {
			ours, theirs := s.before.Clause(pair[1].Before()), theirBase.Clause(pair[0].Before())
			if ours == nil || theirs == nil {
				return ours != theirs || pair[0].Action != rulebook.State || pair[1].Action != rulebook.State
			}
			return ours.Clause != theirs.Clause || pair[0].Action == rulebook.Repeal && pair[1].Action == rulebook.Repeal
		})
		const mend = "join the two, or make one amend the other and commence after it"
		if len(pairs) > 0 {
			s.warn(pairs[0][1], pairs[0][1].Pos, draftsCollide, other.ID, "the drafts %s and %s both change %s", other.ID, s.ruleset.ID, clausesOf(pairs)).WithHint(mend)
		} else if term, rival := sharedFormula(s.ruleset, other); term != nil && theirBase == s.before {
			s.warn(term.Clause, term.Pos, draftsCollide, other.ID, "%s also gives %s a formula, in its clause %s", other.ID, term.Name, rival.Number).WithHint(mend)
		}
	}
}

func sharedFormula(ours, theirs *rulebook.Ruleset) (*rulebook.Term, *rulebook.Clause) {
	calculated := map[string]*rulebook.Clause{}
	for _, entry := range theirs.Clauses {
		for _, term := range entry.Terms {
			if term.Kind != rulebook.Input {
				calculated[term.Name] = entry
			}
		}
	}
	for _, entry := range ours.Clauses {
		for _, term := range entry.Terms {
			if rival := calculated[term.Name]; rival != nil && term.Kind != rulebook.Input {
				return term, rival
			}
		}
	}
	return nil, nil
}

// prerequisites finds a draft that this ruleset cannot do without, where nothing makes that draft commence first.
func (s *subject) prerequisites() {
	if base := s.book.Ruleset(s.ruleset.Amends); base != nil && s.ruleset.After() != base.ID {
		own, dated := s.versions.Start(s.ruleset, s.ruleset.Commences)
		theirs, baseDated := s.versions.Start(base, base.Commences)
		if s.pending(base) && (!dated || !baseDated || own < theirs || !s.ruleset.Draft()) {
			s.warn(nil, s.ruleset.AmendsPos, needsDraft, base.ID, "%s amends %s, which is not in force, and nothing makes it wait", s.ruleset.ID, base.ID).
				WithHint("write `commences: after %s`", base.ID)
		}
	}
	faults := func(v *version.Version) int { return len(s.check(v).Faults()) }
	if faults(s.after) == 0 || faults(s.before) > 0 {
		return
	}
	for _, other := range s.book.Rulesets {
		if !s.pending(other) || slices.Contains(s.after.Rulesets, other) {
			continue
		}
		if faults(s.versions.Apply(append(slices.Clone(s.before.Rulesets), other, s.ruleset)...)) == 0 {
			s.warn(nil, cmp.Or(s.ruleset.AmendsPos, s.ruleset.Pos), needsDraft, other.ID, "%s has faults alone, but none once the draft %s applies first", s.ruleset.ID, other.ID).
				WithHint("write `amends: %[1]s` and `commences: after %[1]s`", other.ID)
		}
	}
}

func clausesOf(pairs [][2]*rulebook.Clause) string {
	var numbers []string
	for _, pair := range pairs {
		numbers = append(numbers, pair[1].Before())
	}
	switch slices.SortFunc(numbers, version.CompareNumbers); {
	case len(numbers) == 1:
		return "clause " + numbers[0]
	case len(numbers) > 9:
		return fmt.Sprintf("clauses %s and %d more", strings.Join(numbers[:8], ", "), len(numbers)-8)
	}
	return "clauses " + strings.Join(numbers, ", ")
}
