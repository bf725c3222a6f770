// Package period counts time as a rulebook does.
//
// Everything is an integer: a [Date] counts calendar days and an [Instant] seconds from 1970, and a [Kind] numbers its
// periods in order, so that the one before n is n - 1. A day's number is its Date. Only the years from [FirstYear] to
// [LastYear] are valid.
package period

import "time"

// The years that a date may lie in.
const (
	FirstYear = 1800
	LastYear  = 2399
)

const secondsPerDay = 24 * 60 * 60

// Date is a calendar date, in days from 1 January 1970.
type Date int64

// Instant is a moment, in seconds from the start of 1970 in UTC.
type Instant int64

var firstDate, lastDate = NewDate(FirstYear, 1, 1), NewDate(LastYear, 12, 31)

// NewDate returns a date, carrying a month or day that is out of range as [time.Date] does.
func NewDate(year, month, day int) Date {
	return Date(time.Date(year, time.Month(month), day, 0, 0, 0, 0, time.UTC).Unix() / secondsPerDay)
}

// ExactDate returns a date, and whether the calendar has it.
func ExactDate(year, month, day int) (Date, bool) {
	date := NewDate(year, month, day)
	y, m, d := date.Civil()
	return date, y == year && m == month && d == day && date.Valid()
}

// Valid reports whether d lies in the supported years.
func (d Date) Valid() bool { return firstDate <= d && d <= lastDate }

func (d Date) midnightUTC() time.Time { return time.Unix(int64(d)*secondsPerDay, 0).UTC() }

// Civil returns the year, month and day of the month.
func (d Date) Civil() (year, month, day int) {
	y, m, day := d.midnightUTC().Date()
	return y, int(m), day
}

// Weekday returns the day of the week.
func (d Date) Weekday() time.Weekday { return d.midnightUTC().Weekday() }

// AddMonths returns the same day of the month n months on, or that month's last day if it has none such.
func (d Date) AddMonths(n int) Date {
	year, month, day := d.Civil()
	return min(NewDate(year, month+n, day), NewDate(year, month+n+1, 0))
}

func (d Date) String() string { return d.midnightUTC().Format(time.DateOnly) }

// ParseDate reads a date written as 2021-07-01.
func ParseDate(text string) (Date, bool) {
	t, err := time.Parse(time.DateOnly, text)
	date := Date(t.Unix() / secondsPerDay)
	return date, err == nil && date.Valid()
}

// ParseTimeOfDay reads a time written as 08:30, and returns its seconds from midnight.
func ParseTimeOfDay(text string) (int64, bool) {
	t, err := time.Parse("15:04", text)
	return int64(t.Hour()*3600 + t.Minute()*60), err == nil
}

func floorDiv(a, b int64) int64 {
	if a < 0 {
		return (a - b + 1) / b
	}
	return a / b
}
