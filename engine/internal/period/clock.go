package period

import (
	"fmt"
	"strings"
	"time"
	_ "time/tzdata" // a rulebook's zone must not depend on the machine
)

// Clock is a time zone and the time at which a rulebook's days start.
type Clock struct {
	Zone      *time.Location
	DayStarts int64 // seconds from midnight
	fixed     bool
	offset    int64 // from UTC, if fixed
}

// NewClock returns the clock of a zone, given as an offset such as +08:00 or by its IANA name.
func NewClock(zone string, dayStarts int64) (*Clock, error) {
	if t, err := time.Parse("-07:00", zone); err == nil {
		_, offset := t.Zone()
		return &Clock{Zone: time.FixedZone(zone, offset), DayStarts: dayStarts, fixed: true, offset: int64(offset)}, nil
	}
	location, err := time.LoadLocation(zone)
	if err != nil || zone == "" || zone == "Local" {
		return nil, fmt.Errorf("%q is not an offset such as \"+08:00\" or a zone such as Australia/Perth", zone)
	}
	return &Clock{Zone: location, DayStarts: dayStarts}, nil
}

func (c *Clock) offsetAt(i Instant) int64 {
	if c.fixed {
		return c.offset
	}
	_, offset := c.Time(i).Zone()
	return int64(offset)
}

// Time returns i in the clock's zone.
func (c *Clock) Time(i Instant) time.Time { return time.Unix(int64(i), 0).In(c.Zone) }

// Readings returns the first and last moments at which the clock shows the given seconds from midnight on a date. They
// differ where the clock is put back. Where it skips that time, exists is false and both are read on the earlier offset.
func (c *Clock) Readings(d Date, seconds int64) (first, last Instant, exists bool) {
	wall := int64(d)*secondsPerDay + seconds
	before, after := c.offsetAt(Instant(wall-secondsPerDay)), c.offsetAt(Instant(wall+secondsPerDay))
	first, last = Instant(wall-before), Instant(wall-after)
	switch firstHolds, lastHolds := c.offsetAt(first) == before, c.offsetAt(last) == after; {
	case firstHolds && lastHolds:
		return first, last, true
	case lastHolds:
		return last, last, true
	default:
		return first, first, firstHolds
	}
}

// At returns the first moment at which the clock shows the given seconds from midnight on a date.
func (c *Clock) At(d Date, seconds int64) Instant {
	first, _, _ := c.Readings(d, seconds)
	return first
}

// StartOfDay returns the moment at which the rulebook's day d starts.
func (c *Clock) StartOfDay(d Date) Instant { return c.At(d, c.DayStarts) }

// DateOf returns the calendar date of i.
func (c *Clock) DateOf(i Instant) Date { return Date(floorDiv(int64(i)+c.offsetAt(i), secondsPerDay)) }

// DayOf returns the rulebook's day that holds i.
func (c *Clock) DayOf(i Instant) Date {
	date := c.DateOf(i)
	if i < c.StartOfDay(date) {
		return date - 1
	}
	return date
}

// Format writes i as 2021-07-01T08:30, with seconds if it has any, and with its offset if the clock shows that time twice.
func (c *Clock) Format(i Instant) string {
	t, layout := c.Time(i), "2006-01-02T15:04"
	if t.Second() != 0 {
		layout += ":05"
	}
	if first, last, _ := c.Readings(c.DateOf(i), secondsOfDay(t)); first != last {
		layout += "-07:00"
	}
	return t.Format(layout)
}

// Parse reads what [Clock.Format] writes. A space may stand for the T.
func (c *Clock) Parse(text string) (Instant, error) {
	written := strings.Replace(text, " ", "T", 1)
	for _, layout := range []string{"2006-01-02T15:04", "2006-01-02T15:04:05"} {
		if t, err := time.Parse(layout+"Z07:00", written); err == nil && c.DateOf(Instant(t.Unix())).Valid() {
			return Instant(t.Unix()), nil
		}
		if t, err := time.Parse(layout, written); err == nil {
			return c.Exactly(NewDate(t.Year(), int(t.Month()), t.Day()), secondsOfDay(t))
		}
	}
	return 0, fmt.Errorf("%q is not a date and time such as 2021-07-01T08:30", text)
}

// Exactly is [Clock.At] for a time that a person wrote: one that the clock skips or shows twice is an error.
func (c *Clock) Exactly(d Date, seconds int64) (Instant, error) {
	switch first, last, exists := c.Readings(d, seconds); {
	case !d.Valid():
		return 0, fmt.Errorf("%s is outside the years %d to %d", d, FirstYear, LastYear)
	case !exists:
		return 0, fmt.Errorf("the clocks in %s skip that time on %s", c.Zone, d)
	case first != last:
		return 0, fmt.Errorf("the clocks in %s show that time twice on %s; write %s or %s", c.Zone, d, c.Format(first), c.Format(last))
	default:
		return first, nil
	}
}

func secondsOfDay(t time.Time) int64 { return int64(t.Hour()*3600 + t.Minute()*60 + t.Second()) }
