// Package deadline tries out timeline entries without any data, so that two of them can be compared.
//
// An entry is worked out for each day of a year: for the period that holds that day, with every date that it needs from
// the data taken to be that day. One that needs any other data cannot be tried.
package deadline

import (
	"context"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Days is how many days are tried.
const Days = 365

// Due is when an entry falls: a moment, or any time on a date.
type Due struct {
	Date  period.Date
	At    period.Instant
	Timed bool
}

// Since returns how long after other d falls: in seconds if both have a time, and otherwise in whole days of seconds.
func (d Due) Since(other Due) int64 {
	if d.Timed && other.Timed {
		return int64(d.At - other.At)
	}
	return int64(d.Date-other.Date) * 24 * 60 * 60
}

// Format writes d as a date or a date-time.
func (d Due) Format(clock *period.Clock) string {
	if d.Timed {
		return clock.Format(d.At)
	}
	return d.Date.String()
}

// Trial is a timeline entry, worked out for each day.
type Trial struct {
	Due      map[period.Date]Due // lacks the days on which it has no value or cannot be worked out
	Supposed []string            // the inputs that were taken to be the day, in order of name
}

// FirstDay returns a day from which a version's deadlines can be tried: that of its latest dated ruleset.
func FirstDay(versions *version.Resolver, v *version.Version) period.Date {
	for _, ruleset := range slices.Backward(v.Rulesets) {
		if at, dated := versions.Start(ruleset, ruleset.Commences); dated {
			return v.Book.Clock.DayOf(at)
		}
	}
	return period.NewDate(versions.Now().Year(), 1, 1)
}

// Try works out a term of a program for each day from first.
func Try(ctx context.Context, program *formula.Program, term *formula.Term, first period.Date) Trial {
	trial := Trial{Due: map[period.Date]Due{}}
	if _, err := program.Term(term.Name); err != nil || term.Body == nil {
		return trial
	}
	book := program.Version.Book
	rules := formula.InForce{
		Schedule: &version.Schedule{Stretches: []version.Stretch{{From: version.Beginning, Version: program.Version}}},
		Check:    func(*version.Version) *formula.Program { return program },
	}
	store := &data.Store{Book: book, Symbols: data.NewSymbols()}
	for day := first; day < first+Days && ctx.Err() == nil; day++ {
		evaluator := reference.New(rules, store)
		for _, name := range trial.Supposed {
			input := program.Lookup(name)
			evaluator.Suppose(input, number.FromInt(dayAs(input.Type, day, book.Clock)))
		}
		outcome, err := evaluator.Evaluate(ctx, evaluator.Root(term, cellOn(store, term, day)))
		if fault := reference.FaultOf(err); fault != nil && fault.Kind == reference.Missing {
			input := fault.Cell.Term
			if !isTime(input.Type) || slices.Contains(trial.Supposed, input.Name) {
				return Trial{}
			}
			trial.Supposed = append(trial.Supposed, input.Name)
			day--
		} else if err == nil && outcome.Value != nil {
			code, _ := outcome.Value.Int64() // a date or a time is a whole number
			if trial.Due[day] = (Due{Date: period.Date(code)}); term.Type.Kind == rulebook.DateTime {
				trial.Due[day] = Due{book.Clock.DateOf(period.Instant(code)), period.Instant(code), true}
			}
		}
	}
	slices.Sort(trial.Supposed)
	return trial
}

func isTime(t rulebook.Type) bool {
	return t.Kind == rulebook.Date || t.Kind == rulebook.DateTime || (t.Kind == rulebook.Member && t.Dimension.Period != nil)
}

func dayAs(t rulebook.Type, day period.Date, clock *period.Clock) int64 {
	switch t.Kind {
	case rulebook.Date:
		return int64(day)
	case rulebook.DateTime:
		return int64(clock.StartOfDay(day))
	}
	return t.Dimension.Period.OfDay(day)
}

// cellOn returns the cell of a term for a day, with the first member of each entity.
func cellOn(store *data.Store, term *formula.Term, day period.Date) cells.Key {
	var key cells.Key
	for i, dimension := range term.Dimensions {
		switch base := dimension.Base(); {
		case base.Period != nil:
			key[i] = int32(base.Period.OfDay(day))
		case base.Numbered:
			key[i] = 1
		case len(base.Members) > 0:
			key[i] = store.Symbols.Intern(base.Members[0])
		default:
			key[i] = store.Symbols.Intern(base.Name)
		}
	}
	return key
}

// Shift is how far one entry falls after another, over the days on which both could be worked out.
type Shift struct {
	Least, Most int64       // in seconds
	Earliest    period.Date // the first day with the least shift
	Moved       period.Date // the first day with any shift
	Days        int         // 0 if the two cannot be compared
}

// Against returns how far t falls after other. They can be compared only if they run from the same events.
func (t Trial) Against(other Trial, first period.Date) Shift {
	var shift Shift
	for day := first; day < first+Days && slices.Equal(t.Supposed, other.Supposed); day++ {
		own, known := t.Due[day]
		theirs, alsoKnown := other.Due[day]
		if !known || !alsoKnown {
			continue
		}
		by := own.Since(theirs)
		if shift.Least == 0 && shift.Most == 0 && (by != 0 || shift.Days == 0) {
			shift.Moved = day
		}
		if shift.Days == 0 || by < shift.Least {
			shift.Least, shift.Earliest = by, day
		}
		if shift.Days == 0 || by > shift.Most {
			shift.Most = by
		}
		shift.Days++
	}
	return shift
}
