package lint

import (
	"context"
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/deadline"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// commencements finds what starts before it was made, and amendments that start before the clause that they amend.
func (s *subject) commencements() {
	r := s.ruleset
	early := func(entry *rulebook.Clause, what string, commences *rulebook.Commencement) {
		if at, dated := s.versions.Start(r, commences); dated && r.Made != nil && r.Status != rulebook.Consolidation && s.book.Clock.DateOf(at) < *r.Made {
			s.warn(entry, commences.Pos, retrospective, what, "%s commences on %s, before it was made on %s", what, s.book.FormatMoment(at), r.Made).
				WithHint("correct the date, or accept this if it is meant to reach back")
		}
	}
	early(nil, r.ID, r.Commences)
	for _, part := range slices.Sorted(maps.Keys(r.Parts)) {
		early(nil, part, r.Parts[part])
	}
	if r.Made != nil && r.Gazetted != nil && *r.Gazetted < *r.Made {
		s.warn(nil, r.Pos, retrospective, "gazetted", "%s is gazetted on %s, before it was made on %s", r.ID, r.Gazetted, r.Made).WithHint("correct one of the dates")
	}
	var base []*rulebook.Clause
	if amended := s.book.Ruleset(r.Amends); amended != nil && !r.Draft() && !amended.Draft() {
		base = amended.Clauses
	}
	for _, entry := range r.Clauses {
		early(entry, entry.Number, entry.Commences)
		own, dated := s.versions.Start(r, entry.Commencement())
		for _, other := range base {
			if other.Number != entry.Before() || !dated || entry.Action == rulebook.Confirm || other.Action == rulebook.Confirm {
				continue
			}
			if theirs, dated := s.versions.Start(other.Ruleset, other.Commencement()); dated && theirs > own {
				s.warn(entry, entry.Pos, overtaken, entry.Number, "this change to clause %s commences on %s, and is undone when that of %s commences on %s",
					entry.Number, s.book.FormatMoment(own), other.Ruleset.ID, s.book.FormatMoment(theirs)).WithHint("make it commence no earlier than the clause that it amends")
			}
		}
	}
}

// deadlines finds a timeline entry that can fall before one that it follows, or that it counts forward from.
func (s *subject) deadlines(ctx context.Context) {
	first := deadline.FirstDay(s.versions, s.after)
	trials := map[*formula.Term]deadline.Trial{}
	try := func(term *formula.Term) deadline.Trial {
		if _, tried := trials[term]; !tried {
			trials[term] = deadline.Try(ctx, s.program, term, first)
		}
		return trials[term]
	}
	own := func(term *formula.Term) bool { return term.Declared.Clause.Ruleset == s.ruleset }
	for _, term := range s.program.Terms() {
		if term.Declared.Kind != rulebook.Timeline {
			continue
		}
		for _, earlier := range s.earlierDeadlines(term) {
			if !slices.ContainsFunc(formula.Reach(term, earlier), own) {
				continue
			}
			if shift := try(term).Against(try(earlier), first); shift.Least < 0 {
				day, clock := shift.Earliest, s.book.Clock
				s.warn(term.Clause.Clause, term.Declared.Pos, deadlineOrder, term.Name, "%s falls before %s of clause %s, which it depends on: for %s they are %s and %s",
					term.Name, earlier.Name, earlier.Clause.Number, day, try(term).Due[day].Format(clock), try(earlier).Due[day].Format(clock)).WithHint("move one of them")
			}
		}
	}
}

func (s *subject) earlierDeadlines(term *formula.Term) []*formula.Term {
	var earlier []*formula.Term
	for _, name := range term.Declared.Follows {
		if other := s.program.Lookup(name.Text); other != nil && other.Declared.Kind == rulebook.Timeline {
			earlier = append(earlier, other)
		} else {
			s.warn(term.Clause.Clause, name.Pos, deadlineOrder, name.Text, "%s follows %s, which is not a timeline entry", term.Name, name.Text).
				WithHint("name one that exists, without its indices").Suggest(name.Text, s.program.Names())
		}
	}
	source := term.Declared.Is
	countsBack := strings.ContainsAny(source.Text, "-−–") || slices.ContainsFunc(source.Words(), func(word string) bool {
		return slices.Contains([]string{"prev", "min", "rollBack", "before", "firstDay", "start", "if"}, word)
	})
	for _, used := range term.Uses {
		if used.Declared.Kind == rulebook.Timeline && used != term && !countsBack {
			earlier = append(earlier, used)
		}
	}
	return earlier
}
