package period

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"
)

// Step is what a kind of period is counted in.
type Step uint8

// The steps, from the shortest.
const (
	Minutes Step = iota
	Day
	Week
	Month
	Year
)

// Kind is one way to cut time into numbered periods.
type Kind struct {
	Step    Step
	Clock   *Clock
	Seconds int64 // the length, for Minutes
	origin  int64 // where period 0 starts: an Instant for Minutes, a Date for Week
	month   int   // where a Year starts
	day     int
}

var minutesPattern = regexp.MustCompile(`^(?:(\d{1,4}) )?(minute|hour)s?$`)

// NewKind reads a definition: "30 minutes", "day", "week from Friday", "month", "year" or "year from 1 October".
func NewKind(definition string, clock *Clock) (*Kind, error) {
	if match := minutesPattern.FindStringSubmatch(definition); match != nil {
		return newMinutes(match[1], match[2], clock)
	}
	switch step, from, _ := strings.Cut(definition, " from "); {
	case definition == "day":
		return Days(clock), nil
	case definition == "month":
		return &Kind{Step: Month, Clock: clock}, nil
	case definition == "year":
		return &Kind{Step: Year, Clock: clock, month: 1, day: 1}, nil
	case step == "week":
		for date := range Date(7) {
			if date.Weekday().String() == from {
				return &Kind{Step: Week, Clock: clock, origin: int64(date)}, nil
			}
		}
	case step == "year":
		if t, err := time.Parse("2 January 2006", from+" 2001"); err == nil {
			return &Kind{Step: Year, Clock: clock, month: int(t.Month()), day: t.Day()}, nil
		}
	}
	return nil, fmt.Errorf("%q is not a period such as 30 minutes, day, week from Friday, month or year from 1 October", definition)
}

// Days returns the kind whose periods are the clock's days.
func Days(clock *Clock) *Kind { return &Kind{Step: Day, Clock: clock} }

func newMinutes(count, unit string, clock *Clock) (*Kind, error) {
	seconds := int64(60)
	if unit == "hour" {
		seconds = 3600
	}
	if n, err := strconv.ParseInt(count, 10, 64); err == nil {
		seconds *= n
	}
	if seconds == 0 || seconds >= secondsPerDay || secondsPerDay%seconds != 0 {
		return nil, fmt.Errorf("a day does not divide into several periods of %d minutes", seconds/60)
	}
	winter, summer := clock.StartOfDay(NewDate(2020, 1, 1)), clock.StartOfDay(NewDate(2020, 7, 1))
	if !clock.fixed && (3600%seconds != 0 || int64(summer-winter)%seconds != 0) {
		return nil, fmt.Errorf("periods of %d minutes do not fit a day on which the clocks change; give the timezone as an offset", seconds/60)
	}
	return &Kind{Step: Minutes, Clock: clock, Seconds: seconds, origin: int64(winter) % seconds}, nil
}

// Containing returns the period that holds i.
func (k *Kind) Containing(i Instant) int64 {
	if k.Step == Minutes {
		return floorDiv(int64(i)-k.origin, k.Seconds)
	}
	return k.OfDay(k.Clock.DayOf(i))
}

// OfDay returns the period that holds the start of day d.
func (k *Kind) OfDay(d Date) int64 {
	switch k.Step {
	case Minutes:
		return k.Containing(k.Clock.StartOfDay(d))
	case Day:
		return int64(d)
	case Week:
		return floorDiv(int64(d)-k.origin, 7)
	}
	year, month, _ := d.Civil()
	switch {
	case k.Step == Month:
		return int64(year*12 + month - 1)
	case d < NewDate(year, k.month, k.day):
		return int64(year - 1)
	}
	return int64(year)
}

// FirstDay returns the day in which period n starts.
func (k *Kind) FirstDay(n int64) Date {
	switch k.Step {
	case Minutes:
		return k.Clock.DayOf(k.Start(n))
	case Day:
		return Date(n)
	case Week:
		return Date(n*7 + k.origin)
	case Month:
		return NewDate(0, int(n)+1, 1)
	}
	return NewDate(int(n), k.month, k.day)
}

// LastDay returns the day in which period n ends.
func (k *Kind) LastDay(n int64) Date {
	if k.Step == Minutes {
		return k.FirstDay(n)
	}
	return k.FirstDay(n+1) - 1
}

// Start returns the moment at which period n starts, which is when period n - 1 ends.
func (k *Kind) Start(n int64) Instant {
	if k.Step == Minutes {
		return Instant(n*k.Seconds + k.origin)
	}
	return k.Clock.StartOfDay(k.FirstDay(n))
}

// Valid reports whether period n starts in the supported years.
func (k *Kind) Valid(n int64) bool { return -1<<31 < n && n < 1<<31 && k.FirstDay(n).Valid() }

// Within reports whether every period of k lies inside one period of outer.
func (k *Kind) Within(outer *Kind) bool {
	switch {
	case k.Step == Minutes:
		return outer.Step != Minutes || outer.Seconds%k.Seconds == 0
	case k.Step == Day:
		return outer.Step >= Day
	case k.Step == Month && outer.Step == Year:
		return outer.day == 1
	}
	return *k == *outer
}

// Shorter reports whether k's periods are shorter than other's.
func (k *Kind) Shorter(other *Kind) bool {
	return k.Step < other.Step || (k.Step == other.Step && k.Seconds < other.Seconds)
}

// Format writes period n by its start: 2021-07-01T08:30, 2021-07-01 or 2021-07.
func (k *Kind) Format(n int64) string {
	switch k.Step {
	case Minutes:
		return k.Clock.Format(k.Start(n))
	case Month:
		return k.FirstDay(n).String()[:len("2021-07")]
	}
	return k.FirstDay(n).String()
}

// Parse reads what [Kind.Format] writes, or the full date and time at which a period starts.
func (k *Kind) Parse(text string) (int64, error) {
	date, isDate := ParseDate(text)
	if !isDate && k.Step == Month {
		date, isDate = ParseDate(text + "-01")
	}
	if isDate && k.Step != Minutes {
		return k.Starting(k.Clock.StartOfDay(date))
	}
	start, err := k.Clock.Parse(text)
	if err != nil && k.Step != Minutes {
		return 0, fmt.Errorf("%q is not a date such as %s", text, k.Format(k.OfDay(NewDate(2021, 7, 1))))
	} else if err != nil {
		return 0, err
	}
	return k.Starting(start)
}

// Starting returns the period that starts at i, and an error if none does.
func (k *Kind) Starting(i Instant) (int64, error) {
	n := k.Containing(i)
	if k.Start(n) != i {
		return 0, fmt.Errorf("no period starts at %s; it lies inside the one written %s", k.Clock.Format(i), k.Format(n))
	}
	return n, nil
}
