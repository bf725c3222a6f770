package period

import (
	"math/rand/v2"
	"strings"
	"testing"
	"time"
)

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func TestPeriodsTileTimeAndReadBack(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, clock := range []*Clock{must(NewClock("+08:00", 8*3600)), must(NewClock("-03:30", 0)), must(NewClock("Europe/London", 23*3600))} {
		for _, definition := range []string{"5 minutes", "hour", "day", "week from Friday", "month", "year", "year from 1 October"} {
			kind := must(NewKind(definition, clock))
			for range 1000 {
				moment := Instant(random.Int64N(4e9) - 1e9)
				n := kind.Containing(moment)
				if kind.Start(n) > moment || kind.Start(n+1) <= moment {
					t.Fatalf("%s in %s: %s does not hold %s", definition, clock.Zone, kind.Format(n), clock.Format(moment))
				}
				if back, err := kind.Parse(kind.Format(n)); err != nil || back != n {
					t.Fatalf("%s in %s: %s reads back as %s, %v", definition, clock.Zone, kind.Format(n), kind.Format(back), err)
				}
				if day := clock.DayOf(moment); day < kind.FirstDay(n) || day > kind.LastDay(n) {
					t.Fatalf("%s in %s: %s is not a day of %s", definition, clock.Zone, day, kind.Format(n))
				}
			}
		}
	}
}

func TestAMomentBeforeTheDayStartsBelongsToTheDayBefore(t *testing.T) {
	clock := must(NewClock("+08:00", 8*3600))
	for definition, want := range map[string]string{"30 minutes": "2021-10-01T07:30", "day": "2021-09-30",
		"week from Friday": "2021-09-24", "month": "2021-09", "year from 1 October": "2020-10-01"} {
		kind := must(NewKind(definition, clock))
		if got := kind.Format(kind.Containing(must(clock.Parse("2021-10-01 07:59")))); got != want {
			t.Errorf("%s: got %s, want %s", definition, got, want)
		}
	}
}

func TestDaysOnWhichTheClocksChange(t *testing.T) {
	clock := must(NewClock("Europe/London", 0))
	halfHours := must(NewKind("30 minutes", clock))
	for day, want := range map[Date]int64{NewDate(2021, 3, 28): 46, NewDate(2021, 7, 1): 48, NewDate(2021, 10, 31): 50} {
		if got := halfHours.OfDay(day+1) - halfHours.OfDay(day); got != want {
			t.Errorf("%s has %d half-hours, want %d", day, got, want)
		}
	}
	for text, want := range map[string]string{"2021-03-28T01:30": "skip", "2021-10-31T01:30": "2021-10-31T01:30+01:00 or 2021-10-31T01:30+00:00"} {
		if _, err := clock.Parse(text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("Parse(%s): %v, want %q", text, err, want)
		}
	}
}

func TestWhichKindsNest(t *testing.T) {
	clock := must(NewClock("+00:00", 0))
	for pair, want := range map[[2]string]bool{
		{"5 minutes", "30 minutes"}: true, {"20 minutes", "30 minutes"}: false, {"day", "30 minutes"}: false, {"day", "week from Monday"}: true,
		{"week from Monday", "month"}: false, {"month", "year from 1 July"}: true, {"month", "year from 6 April"}: false,
		{"year", "year from 1 July"}: false, {"month", "month"}: true,
	} {
		if got := must(NewKind(pair[0], clock)).Within(must(NewKind(pair[1], clock))); got != want {
			t.Errorf("%s within %s: %t", pair[0], pair[1], got)
		}
	}
}

func TestRefusals(t *testing.T) {
	clock := must(NewClock("+08:00", 0))
	for _, definition := range []string{"7 minutes", "0 minutes", "24 hours", "week", "week from Fri", "year from 29 February", "fortnight"} {
		if _, err := NewKind(definition, clock); err == nil {
			t.Errorf("NewKind(%q) succeeds", definition)
		}
	}
	for _, zone := range []string{"", "Local", "Mars/Olympus", "8"} {
		if _, err := NewClock(zone, 0); err == nil {
			t.Errorf("NewClock(%q) succeeds", zone)
		}
	}
	for definition, text := range map[string]string{"30 minutes": "2021-07-01T08:10", "day": "2021-02-29", "week from Friday": "2021-07-01",
		"month": "2021-07-02", "year": "0201-01-01"} {
		if _, err := must(NewKind(definition, clock)).Parse(text); err == nil {
			t.Errorf("%s reads %s", definition, text)
		}
	}
}

func TestAddMonthsStopsAtTheEndOfAShortMonth(t *testing.T) {
	for months, want := range map[int]string{0: "2020-01-31", 1: "2020-02-29", 13: "2021-02-28", -2: "2019-11-30", 2: "2020-03-31"} {
		if got := NewDate(2020, 1, 31).AddMonths(months).String(); got != want {
			t.Errorf("%+d months: got %s, want %s", months, got, want)
		}
	}
}

func TestCalendar(t *testing.T) {
	calendar := &Calendar{Name: "BusinessDay", Weekend: [7]bool{time.Saturday: true, time.Sunday: true},
		Holidays: map[Date]string{NewDate(2021, 6, 7): "Regatta"}, Years: map[int]bool{2021: true}}
	friday, saturday, tuesday := NewDate(2021, 6, 4), NewDate(2021, 6, 5), NewDate(2021, 6, 8)
	for name, pair := range map[string][2]Date{
		"over a long weekend": {must(calendar.Add(friday, 1)), tuesday},
		"from a weekend":      {must(calendar.Add(saturday, 1)), tuesday},
		"backward":            {must(calendar.Add(tuesday, -1)), friday},
		"no days":             {must(calendar.Add(saturday, 0)), saturday},
		"roll":                {must(calendar.Roll(saturday, 1)), tuesday},
		"roll back":           {must(calendar.Roll(saturday, -1)), friday},
		"roll a counted day":  {must(calendar.Roll(friday, 1)), friday},
	} {
		if pair[0] != pair[1] {
			t.Errorf("%s: got %s, want %s", name, pair[0], pair[1])
		}
	}
	if _, err := calendar.Add(NewDate(2021, 12, 31), 1); err == nil || !strings.Contains(err.Error(), "2022") {
		t.Errorf("a year with no list of holidays: %v", err)
	}
}
