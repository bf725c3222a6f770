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
	var away bool
	switch mode {
	case HalfAway:
		away = !remainder.less(gap)
	case HalfEven:
		away = gap.less(remainder) || (gap == remainder && quotient.lo&1 == 1)
	case Up:
		away = true
	case Floor:
		away = negative
	case Ceiling:
		away = !negative
	case Down:
	}
	if away {
		return x.Add(gap.signed(negative))
	}
	return x.Sub(remainder.signed(negative))
}
