package period

import "fmt"

// Calendar counts the days that are neither a weekend nor a holiday.
type Calendar struct {
	Name     string
	Weekend  [7]bool // by [time.Weekday]
	Holidays map[Date]string
	// Years holds the years for which holidays are listed. It is nil in a calendar that has no list.
	Years map[int]bool
}

// Counts reports whether the calendar counts d. A year with no list of holidays is an error, never a year without any.
func (c *Calendar) Counts(d Date) (bool, error) {
	if year, _, _ := d.Civil(); !d.Valid() || (c.Years != nil && !c.Years[year]) {
		return false, fmt.Errorf("the calendar %s lists no holidays for %d", c.Name, year)
	}
	_, holiday := c.Holidays[d]
	return !holiday && !c.Weekend[d.Weekday()], nil
}

// Add returns the n-th counted day after d, or before it if n is negative. The day d itself is never counted.
func (c *Calendar) Add(d Date, n int64) (Date, error) {
	step := Date(1)
	if n < 0 {
		step, n = -1, -n
	}
	for n > 0 {
		d += step
		counts, err := c.Counts(d)
		if err != nil {
			return 0, err
		}
		if counts {
			n--
		}
	}
	return d, nil
}

// Roll returns d if the calendar counts it, and otherwise the nearest counted day in the direction of step, 1 or -1.
func (c *Calendar) Roll(d Date, step int64) (Date, error) { return c.Add(d-Date(step), step) }
