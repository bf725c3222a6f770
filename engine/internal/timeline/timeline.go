// Package timeline finds the cells of timeline entries that fall due between two dates.
//
// A formula gives a date for a period, and cannot be run backward. So the search starts with the periods around the
// dates, widens for as long as it keeps finding cells that could be among them, and adds every period that the data names.
package timeline

import (
	"cmp"
	"context"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Due is a cell that falls due.
type Due struct {
	Cell    reference.Cell
	Members []string
	At      period.Instant // midnight, if it is a whole day
	AllDay  bool
}

// Undated is an entry that may fall due, and whose date cannot be worked out.
type Undated struct {
	Term  *formula.Term
	Needs []string // the inputs that the data lacks
	Fault error    // the first other reason
}

// Search is one search, from the start of one calendar date to the end of another.
type Search struct {
	*reference.Evaluator
	from, to period.Instant // to is not included
	Due      []Due
	Undated  []*Undated
}

// Find searches the entries that keep accepts, in every version of a schedule.
func Find(ctx context.Context, evaluator *reference.Evaluator, first, last period.Date, keep func(*formula.Term) bool) (*Search, error) {
	clock := evaluator.Store.Book.Clock
	s := &Search{Evaluator: evaluator, from: clock.At(first, 0), to: clock.At(last+1, 0)}
	for stretch := range s.Rules.Schedule.Stretches {
		for _, term := range Entries(s.Rules.Program(stretch)) {
			if !keep(term) {
				continue
			}
			if err := s.search(ctx, term, stretch); err != nil {
				return nil, err
			}
		}
	}
	timed := map[bool]int{false: 1} // a whole day comes before its midnight
	slices.SortStableFunc(s.Due, func(a, b Due) int {
		return cmp.Or(cmp.Compare(a.At, b.At), timed[a.AllDay]-timed[b.AllDay],
			data.CompareNames(a.Cell.Term.Clause.Number, b.Cell.Term.Clause.Number),
			cmp.Compare(a.Cell.Term.Name, b.Cell.Term.Name))
	})
	return s, nil
}

// Entries returns a version's timeline entries.
func Entries(program *formula.Program) []*formula.Term {
	return slices.DeleteFunc(program.Terms(), func(term *formula.Term) bool { return term.Declared.Kind != rulebook.Timeline })
}

// span returns the part of the search's time in which a stretch is in force, which may be empty.
func (s *Search) span(stretch int) (from, to period.Instant) {
	stretches := s.Rules.Schedule.Stretches
	if from, to = max(s.from, stretches[stretch].From), s.to; stretch+1 < len(stretches) {
		to = min(to, stretches[stretch+1].From)
	}
	return from, to
}

func (s *Search) search(ctx context.Context, term *formula.Term, stretch int) error {
	sweep := &sweep{Search: s, term: term, stretch: stretch, axis: rulebook.TimeIndex(term.Dimensions), tried: map[int64]bool{}}
	from, to := s.from, s.to
	if sweep.axis >= 0 {
		if err := sweep.overPeriods(ctx); err != nil {
			return err
		}
	} else if from, to = s.span(stretch); from < to { // it follows the rules in force when it falls due
		if err := sweep.try(ctx, 0); err != nil {
			return err
		}
	}
	for _, due := range sweep.collapsed() {
		at := due.At
		if due.AllDay { // the rules of a day are those in force when it starts
			at += period.Instant(s.Store.Book.Clock.DayStarts)
		}
		if from <= at && at < to {
			s.Due = append(s.Due, due)
		}
	}
	for _, fault := range sweep.faultsThatMatter() {
		s.note(term, fault)
	}
	return nil
}

func (s *Search) note(term *formula.Term, fault error) {
	i := slices.IndexFunc(s.Undated, func(u *Undated) bool { return u.Term.Name == term.Name })
	if i < 0 {
		i, s.Undated = len(s.Undated), append(s.Undated, &Undated{Term: term})
	}
	undated := s.Undated[i]
	switch cause := reference.FaultOf(fault); {
	case cause == nil || cause.Kind != reference.Missing:
		undated.Fault = cmp.Or(undated.Fault, fault)
	case !slices.Contains(undated.Needs, cause.Cell.Term.Name):
		undated.Needs = append(undated.Needs, cause.Cell.Term.Name)
	}
}
