package version

import (
	"cmp"
	"math"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// step is the entries of one ruleset that commence together.
type step struct {
	ruleset *rulebook.Ruleset
	entries []*rulebook.Clause
	at      period.Instant
	after   []*rulebook.Ruleset // that it must follow: the one that it names, the one that that names, and so on
	asked   int                 // its place, from 1, among the rulesets that the user gave a date
}

func whole(ruleset *rulebook.Ruleset) step { return step{ruleset: ruleset, entries: ruleset.Clauses} }

// dates says when rulesets commence, given the dates that the user supposes for some of them.
type dates struct {
	book     *rulebook.Rulebook
	supposed map[*rulebook.Ruleset]period.Instant
}

// start resolves a commencement of a ruleset. It is not dated while it waits for an event, a gazettal or a draft.
func (d dates) start(ruleset *rulebook.Ruleset, commences *rulebook.Commencement) (s step, dated bool) {
	s.ruleset = ruleset
	switch {
	case commences == nil:
	case commences.At != nil:
		s.at, dated = *commences.At, true
	case commences.Gazettal && ruleset.Gazetted != nil:
		s.at, dated = d.book.Clock.StartOfDay(*ruleset.Gazetted), true
	case commences.Event != "":
		event := d.book.Events[commences.Event]
		s.at, dated = event.At, !event.Pending
	case commences.After != "":
		other := d.book.Ruleset(commences.After)
		if s.at, dated = d.supposed[other]; !dated {
			s, dated = d.start(other, other.Commences)
			dated = dated && !other.Draft()
		}
		s.ruleset, s.after = ruleset, append(s.after, other)
	}
	return s, dated
}

// steps returns the parts of a ruleset that have a date. Under a supposed date, only a part with a later date of its own waits.
func (d dates) steps(ruleset *rulebook.Ruleset) []step {
	supposed, isSupposed := d.supposed[ruleset]
	var steps []step
	for _, entry := range ruleset.Clauses {
		commences := entry.Commencement()
		s, dated := d.start(ruleset, commences)
		if isSupposed && (!dated || commences == ruleset.Commences || s.at < supposed) {
			s, dated = step{ruleset: ruleset, at: supposed}, true
		}
		if !dated {
			continue
		}
		i := slices.IndexFunc(steps, func(other step) bool { return other.at == s.at && slices.Equal(other.after, s.after) })
		if i < 0 {
			i, steps = len(steps), append(steps, s)
		}
		steps[i].entries = append(steps[i].entries, entry)
	}
	return steps
}

func madeOn(ruleset *rulebook.Ruleset) period.Date {
	if ruleset.Made == nil {
		return math.MaxInt64
	}
	return *ruleset.Made
}

// order sorts steps by commencement, then by `after`, then by when they were made.
func order(steps []step) []step {
	slices.SortStableFunc(steps, func(a, b step) int {
		return cmp.Or(cmp.Compare(a.at, b.at), cmp.Compare(a.asked, b.asked), cmp.Compare(madeOn(a.ruleset), madeOn(b.ruleset)))
	})
	for i := range steps {
		ready := slices.IndexFunc(steps[i:], func(s step) bool {
			return len(s.after) == 0 || !slices.ContainsFunc(steps[i:], func(other step) bool {
				return other.at == s.at && other.ruleset != s.ruleset && slices.Contains(s.after, other.ruleset)
			})
		})
		if ready > 0 {
			next := steps[i+ready]
			copy(steps[i+1:], steps[i:i+ready])
			steps[i] = next
		}
	}
	return steps
}

// tied reports whether nothing says which of two steps comes first.
func tied(a, b step) bool {
	sameDay := a.ruleset.Made == nil || b.ruleset.Made == nil || *a.ruleset.Made == *b.ruleset.Made
	return a.ruleset != b.ruleset && a.at == b.at && a.asked == b.asked && sameDay &&
		!slices.Contains(a.after, b.ruleset) && !slices.Contains(b.after, a.ruleset)
}

// ties returns a fault for each clause that two tied steps both change. The steps are in order.
func ties(steps []step) diag.List {
	var faults diag.List
	for i, a := range steps {
		for _, b := range steps[i+1:] {
			if b.at != a.at {
				break
			}
			if !tied(a, b) {
				continue
			}
			for _, pair := range Overlap(a.entries, b.entries) {
				faults.Addf(pair[1].Pos, "%s and %s both change clause %s (see %s), and nothing says which comes first",
					a.ruleset.ID, b.ruleset.ID, pair[1].Before(), pair[0].Pos).WithCode("tied-rulesets").
					WithHint("give the later one `commences: after` the other, or give them different `made` dates")
			}
		}
	}
	return faults
}

// Overlap returns the pairs of entries, one from each list, that change the same clause.
func Overlap(first, second []*rulebook.Clause) [][2]*rulebook.Clause {
	changed := map[string]*rulebook.Clause{}
	for _, entry := range first {
		if entry.Action != rulebook.Confirm {
			changed[entry.Number], changed[entry.Before()] = entry, entry
		}
	}
	var pairs [][2]*rulebook.Clause
	for _, entry := range second {
		other := cmp.Or(changed[entry.Before()], changed[entry.Number])
		if other != nil && entry.Action != rulebook.Confirm {
			pairs = append(pairs, [2]*rulebook.Clause{other, entry})
		}
	}
	return pairs
}
