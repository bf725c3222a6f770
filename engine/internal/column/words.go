package column

import (
	"math"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
)

// inWords applies an operator in 64 bits, and is false unless that is certain to be exact for every row.
func (w *worker) inWords(op formula.Op, result, a, b *vector, n *formula.Node) bool {
	switch op {
	case formula.Multiply:
		return multiply(result, a, b)
	case formula.Divide:
		inverse := w.reciprocal(b)
		return inverse != nil && multiply(result, a, inverse)
	case formula.Round:
		return roundWords(result, a, b, n.Rounding)
	case formula.Sqrt, formula.Remainder:
		return false
	default:
	}
	scale, out := max(a.Scale, b.Scale), result.Ints
	x, xBound, xFits := w.atScale(a, scale, len(out))
	y, yBound, yFits := w.atScale(b, scale, len(out))
	if !xFits || !yFits {
		return false
	}
	x, y = x[:len(out)], y[:len(out)]
	result.Scale, result.Bound = scale, max(xBound, yBound)
	switch op {
	case formula.Add:
		for i := range out {
			out[i] = x[i] + y[i]
		}
		result.Bound = xBound + yBound
	case formula.Subtract:
		for i := range out {
			out[i] = x[i] - y[i]
		}
		result.Bound = xBound + yBound
	case formula.Least:
		for i := range out {
			out[i] = min(x[i], y[i])
		}
	case formula.Greatest:
		for i := range out {
			out[i] = max(x[i], y[i])
		}
	default:
		gives := outcomes(op)
		for i := range out {
			out[i] = gives[bit(x[i] >= y[i])+bit(x[i] > y[i])]
		}
		result.Scale, result.Bound = 0, 1
	}
	return result.Bound <= math.MaxInt64
}

// atScale returns n rows of a vector as integers at a scale that is no less than its own.
func (a *arena) atScale(v *vector, scale uint8, n int) (ints []int64, bound uint64, fits bool) {
	factor := number.Pow10[scale-v.Scale]
	if bound, fits = cells.Product(v.Bound, uint64(factor)); !fits || (factor == 1 && len(v.Ints) == n) {
		return v.Ints, bound, fits
	}
	if ints = a.ints.take(n); v.uniform {
		return filled(ints, v.Ints[0]*factor), bound, true
	}
	for i, x := range v.Ints {
		ints[i] = x * factor
	}
	return ints, bound, true
}

func multiply(result, a, b *vector) bool {
	bound, fits := cells.Product(a.Bound, b.Bound)
	if !fits || a.Scale+b.Scale > number.Places {
		return false
	}
	if a.uniform {
		a, b = b, a
	}
	out := result.Ints
	result.Scale, result.Bound = a.Scale+b.Scale, bound
	if x := a.Ints[:len(out)]; b.uniform {
		factor := b.Ints[0]
		for i := range out {
			out[i] = x[i] * factor
		}
	} else {
		y := b.Ints[:len(out)]
		for i := range out {
			out[i] = x[i] * y[i]
		}
	}
	return true
}

// reciprocal returns 1 / v if that is one short exact decimal, as for 2 or 1000, and otherwise nil.
func (a *arena) reciprocal(v *vector) *vector {
	const mostPlaces = 6
	if !v.uniform || v.Ints[0] == 0 {
		return nil
	}
	for power := v.Scale; power <= min(v.Scale+mostPlaces, number.Places); power++ {
		if number.Pow10[power]%v.Ints[0] == 0 {
			inverse := a.single(number.Pow10[power] / v.Ints[0])
			inverse.Scale = power - v.Scale
			return inverse
		}
	}
	return nil
}

func roundWords(result, x, places *vector, mode number.Rounding) bool {
	count, whole := places.integer(0)
	if !places.uniform || !whole || count < 0 || count > number.Places {
		return false
	}
	result.Scale = min(x.Scale, uint8(count))
	step := number.Pow10[x.Scale-result.Scale]
	for i, n := range x.Ints {
		quotient, rest := n/step, int64(number.Abs64(n%step))
		if rest != 0 && mode.Away(n < 0, quotient&1 == 1, bit(rest > step-rest)-bit(rest < step-rest)) {
			quotient += n>>63 | 1
		}
		result.Ints[i] = quotient
	}
	result.Bound = tighten(result.Ints)
	return true
}
