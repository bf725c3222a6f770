package formula

import (
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Quantity is what a term's unit says about adding its cells up.
type Quantity uint8

// The quantities.
const (
	NotNumber  Quantity = iota
	Unmeasured          // it has no unit, so nothing is known
	Ratio               // a price, a share or a temperature: its total means nothing
	Flow                // so much for each unit of time: it adds up over members, but not over periods
	Amount
)

var (
	timeUnits = []string{"s", "sec", "second", "seconds", "min", "minute", "minutes", "h", "hr", "hour", "hours", "d", "day", "days",
		"week", "weeks", "month", "months", "quarter", "yr", "year", "years", "annum"}
	scaleUnits = []string{"%", "percent", "pct", "pu", "ppm", "bp", "ratio", "share", "fraction", "factor", "index", "degc", "degf", "°c", "°f"}
)

// Quantity returns what kind of quantity a term is.
func (t *Term) Quantity(book *rulebook.Rulebook) Quantity {
	switch {
	case t.Type.Kind != rulebook.Number:
		return NotNumber
	case !t.unit.known():
		return Unmeasured
	}
	counts, perTime := false, false
	for name, power := range t.unit.powers {
		if slices.Contains(scaleUnits, strings.ToLower(name)) || (power < 0 && !isTime(book, name)) {
			return Ratio
		}
		counts, perTime = counts || power > 0, perTime || power < 0
	}
	switch {
	case !counts:
		return Ratio
	case perTime || t.unit.accumulates(book):
		return Flow
	}
	return Amount
}

func isTime(book *rulebook.Rulebook, name string) bool {
	dimension := book.Dimensions[name]
	return slices.Contains(timeUnits, strings.ToLower(name)) || (dimension != nil && dimension.Period != nil)
}

// accumulates reports whether the rulebook has a name for u times a time.
func (u unit) accumulates(book *rulebook.Rulebook) bool {
	for _, definition := range book.Units {
		named, _ := parseUnit(book, definition) // a faulty one has no powers
		for name := range named.powers {
			if isTime(book, name) && maps.Equal(named.powers, u.times(unit{powers: map[string]int{name: 1}}, 1).powers) {
				return true
			}
		}
	}
	return false
}
