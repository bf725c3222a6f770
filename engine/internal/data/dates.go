package data

import (
	"errors"
	"fmt"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/written"
)

var errTwoReadings = errors.New("could have its day or its month first; write dates as 2021-07-13")

// stamp reads a date with its order settled. A day or month that was left out counts as the first.
func (p parser) stamp(text, example string) (s written.Stamp, date period.Date, err error) {
	s, ok := written.ParseStamp(text)
	if !ok {
		if whole, _, _ := strings.Cut(text, "."); len(whole) == 5 && strings.Trim(text, "0123456789.") == "" {
			return s, 0, errors.New("looks like a spreadsheet's count of days; format the column as dates and save it again")
		}
		return s, 0, fmt.Errorf("is not a date such as %s", example)
	}
	order, doubtful := s.Evidence()
	if p.order != nil && (doubtful || order != "") {
		order, err = p.order(s)
	} else if doubtful {
		err = errTwoReadings
	}
	s = s.In(order)
	date, ok = period.ExactDate(s.Year, max(s.Month, 1), max(s.Day, 1))
	switch {
	case err != nil || ok:
	case s.Year < period.FirstYear || s.Year > period.LastYear:
		err = fmt.Errorf("is outside the years %d to %d; check its year", period.FirstYear, period.LastYear)
	default:
		err = errors.New("is not a date that the calendar has")
	}
	return s, date, err
}

const secondsPerDay = 24 * 60 * 60

func (p parser) instant(s written.Stamp, date period.Date) (period.Instant, error) {
	if s.Zoned {
		return period.Instant(int64(date)*secondsPerDay + s.Seconds - s.Offset), nil
	}
	at, err := p.store.Book.Clock.Exactly(date+period.Date(s.Seconds/secondsPerDay), s.Seconds%secondsPerDay)
	if err != nil {
		err = fmt.Errorf("cannot be placed: %w", err)
	}
	return at, err
}

func (p parser) date(text string) (int64, error) {
	s, date, err := p.stamp(text, "2021-07-13")
	if err == nil && (s.Day == 0 || s.Seconds != 0) {
		err = errors.New("is not a date such as 2021-07-13, with no time")
	}
	return int64(date), err
}

var errNoTime = errors.New("has no time of day; write it as 2021-07-13T08:30")

func (p parser) dateTime(text string) (int64, error) {
	s, date, err := p.stamp(text, "2021-07-13T08:30")
	if err != nil {
		return 0, err
	} else if !s.Timed {
		return 0, errNoTime
	}
	at, err := p.instant(s, date)
	return int64(at), err
}

func (p parser) period(dimension *rulebook.Dimension, text string) (int64, error) {
	kind := dimension.Period
	s, date, err := p.stamp(text, [...]string{"2021-07-13T08:30", "2021-07-13", "2021-07-13", "2021-07", "2021-07-01"}[kind.Step])
	switch {
	case err != nil:
		return 0, err
	case kind.Step == period.Minutes && !s.Timed:
		return 0, fmt.Errorf("%w, or head the column with a longer period", errNoTime)
	case s.Day == 0 && kind.Step < period.Month || s.Month == 0 && kind.Step < period.Year:
		return 0, fmt.Errorf("is longer than one %s; write its first day, or head the column with a longer period", dimension.Name)
	}
	at := kind.Clock.StartOfDay(date)
	if s.Timed && (kind.Step == period.Minutes || s.Seconds != 0) { // programs write a bare date with a time of 00:00
		if at, err = p.instant(s, date); err != nil {
			return 0, err
		}
	}
	n := kind.Containing(at)
	if kind.Start(n) != at {
		return 0, fmt.Errorf("is not the start of a %s; the one that holds it is written %s", dimension.Name, kind.Format(n))
	}
	return n, nil
}
