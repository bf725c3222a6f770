package number

// Rounding is a way to drop decimal places.
type Rounding uint8

// The ways to round.
const (
	HalfAway Rounding = iota // halves go away from zero, as in a spreadsheet
	HalfEven
	Down // toward zero
	Up   // away from zero
	Floor
	Ceiling
)

// Roundings holds the ways to round that a rulebook may name.
var Roundings = map[string]Rounding{"half-away": HalfAway, "half-even": HalfEven, "down": Down, "up": Up}

// Round returns x rounded to the given places, from -Places to Places, and whether the result is in range.
func (x Number) Round(places int, mode Rounding) (Number, bool) {
	var quotient, remainder, step magnitude
	if places >= 0 {
		step.lo = uint64(Pow10[Places-places])
	} else {
		step = FromInt(Pow10[-places]).magnitude()
	}
	size := x.magnitude()
	if step.hi == 0 {
		quotient, remainder.lo = size.divide(step.lo)
	} else {
		quotient, remainder = divideByWide(0, size, step)
	}
	if remainder == (magnitude{}) {
		return x, true
	}
	negative, gap := x.hi < 0, step.minus(remainder)
	if mode.Away(negative, quotient.lo&1 == 1, remainder.signed(false).Cmp(gap.signed(false))) {
		return x.Add(gap.signed(negative))
	}
	return x.Sub(remainder.signed(negative))
}

// Away reports whether a value with something to drop goes away from zero. What is kept may be odd, and half is -1, 0 or 1
// as what is dropped is less than, equal to or more than half a step.
func (mode Rounding) Away(negative, odd bool, half int) bool {
	switch mode {
	case HalfAway:
		return half >= 0
	case HalfEven:
		return half > 0 || (half == 0 && odd)
	case Floor:
		return negative
	case Ceiling:
		return !negative
	default:
		return mode == Up
	}
}
