package column

import (
	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
)

const (
	overflow       = "overflow: the result is 10^20 or more in size"
	divisionByZero = "division by zero"
)

// arithmetic applies an operator to two vectors: in 64 bits if their bounds show that to be exact, and else in 128.
func (w *worker) arithmetic(op formula.Op, a, b *vector, n *formula.Node, f *frame) *vector {
	result := w.outcome(max(a.size(), b.size()), a, b)
	if a.Wide == nil && b.Wide == nil {
		if w.inWords(op, result, a, b, n) {
			return result
		}
		if op != formula.Divide && op != formula.Sqrt && w.inWords(op, result, w.tightened(a), w.tightened(b), n) {
			return result
		}
	}
	result.Scale, result.Bound = 0, 0
	switch {
	case op >= formula.Equal:
		w.compareWide(op, result, a, b)
	case op == formula.Round:
		w.roundWide(result, a, b, n, f)
	default:
		result.Column = cells.Column{Wide: w.wides.take(result.size())}
		w.inWide(op, result, a, b, n, f)
	}
	return result
}

func (w *worker) tightened(v *vector) *vector {
	v = w.copyOf(v)
	v.Bound = tighten(v.Ints)
	return v
}

func (w *worker) inWide(op formula.Op, result, a, b *vector, n *formula.Node, f *frame) {
	if op == formula.Multiply && a.Wide == nil {
		a, b = b, a // so that a factor of one word is the second
	}
	done := 0
	if op == formula.Divide && a.Wide == nil && b.Wide == nil && a.Scale >= b.Scale {
		dividends, _, _ := w.atScale(a, a.Scale, len(result.Wide))
		divisors, _, _ := w.atScale(b, b.Scale, len(result.Wide))
		done = number.DivideWords(result.Wide, dividends, divisors, number.Places+b.Scale-a.Scale)
	}
	for i := done; i < len(result.Wide); i++ {
		var fine bool
		x := a.number(i)
		switch {
		case op == formula.Multiply && b.Wide == nil:
			x, fine = x.MulScaled(b.code(i), b.Scale)
		case op == formula.Divide && b.Wide == nil:
			x, fine = x.DivScaled(b.code(i), b.Scale)
		default:
			x, fine = wideOperation(op, x, b.number(i))
		}
		if result.Wide[i] = x; !fine {
			result.Wide[i] = number.Number{}
			w.fail(result, i, n, f, cause(op, b.number(i)))
		}
	}
}

func wideOperation(op formula.Op, x, y number.Number) (number.Number, bool) {
	switch op {
	case formula.Add:
		return x.Add(y)
	case formula.Subtract:
		return x.Sub(y)
	case formula.Multiply:
		return x.Mul(y)
	case formula.Divide:
		return x.Div(y)
	case formula.Remainder:
		return x.Mod(y)
	case formula.Sqrt:
		return x.Sqrt()
	default:
		if (x.Cmp(y) < 0) == (op == formula.Least) {
			return x, true
		}
		return y, true
	}
}

func cause(op formula.Op, second number.Number) string {
	switch {
	case op == formula.Sqrt:
		return "a negative number has no square root"
	case (op == formula.Divide || op == formula.Remainder) && second.Sign() == 0:
		return divisionByZero
	}
	return overflow
}

// outcomes returns what a comparison gives where the left is less, equal and greater.
func outcomes(op formula.Op) [3]int64 {
	return [...][3]int64{{0, 1, 0}, {1, 0, 1}, {1, 0, 0}, {1, 1, 0}, {0, 0, 1}, {0, 1, 1}}[op-formula.Equal]
}

func (w *worker) compareWide(op formula.Op, result, a, b *vector) {
	gives := outcomes(op)
	result.Bound = 1
	for i := range result.Ints {
		result.Ints[i] = gives[a.number(i).Cmp(b.number(i))+1]
	}
}

// roundWide goes back to 64 bits where the rounded values fit.
func (w *worker) roundWide(result, x, places *vector, n *formula.Node, f *frame) {
	clear(result.Ints)
	for i := range result.size() {
		if count, whole := places.integer(i); !whole || count < -number.Places || count > number.Places {
			w.fail(result, i, n, f, "the number of places must be a whole number from -18 to 18")
		} else if rounded, fine := x.number(i).Round(int(count), n.Rounding); fine {
			result.Set(i, rounded)
		} else {
			w.fail(result, i, n, f, overflow)
		}
	}
}
