package reference

import (
	"github.com/cockroachdb/apd/v3"

	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

const places = 18

var (
	// wide holds any sum or product exactly, and a quotient or root so finely that rounding it again cannot go astray.
	wide = apd.Context{Precision: 100, MaxExponent: apd.MaxExponent, MinExponent: apd.MinExponent, Rounding: apd.RoundHalfEven,
		Traps: apd.DefaultTraps}
	tooSmall, tooLarge = apd.New(-1, 20), apd.New(1, 20)
	zero, unity        = apd.New(0, 0), apd.New(1, 0)

	rounders = [...]apd.Rounder{number.HalfAway: apd.RoundHalfUp, number.HalfEven: apd.RoundHalfEven, number.Down: apd.RoundDown,
		number.Up: apd.RoundUp, number.Floor: apd.RoundFloor, number.Ceiling: apd.RoundCeiling}
)

// FromNumber returns a stored number as a Value.
func FromNumber(x number.Number) Value {
	if n, scale, fits := x.Scaled(); fits {
		return apd.New(n, -int32(scale))
	}
	value, _, err := apd.NewFromString(x.String())
	check(err)
	return value
}

// Plain writes a number with no exponent and no trailing zero.
func Plain(value Value) string {
	if value.IsZero() {
		return "0"
	}
	reduced, _ := new(apd.Decimal).Reduce(value)
	return reduced.Text('f')
}

// Format writes a value as a data file holds it, and no value as nil.
func (e *Evaluator) Format(t rulebook.Type, value Value) string {
	switch {
	case value == nil:
		return "nil"
	case t.Kind == rulebook.Number:
		return Plain(value)
	}
	code, err := value.Int64()
	check(err)
	return e.Store.Format(t, number.FromInt(code))
}

// Add returns x + y exactly, whatever its size.
func Add(x, y Value) Value { return exactly(wide.Add, x, y) }

// Subtract returns x - y exactly, whatever its size.
func Subtract(x, y Value) Value { return exactly(wide.Sub, x, y) }

func exactly(operation func(result, x, y *apd.Decimal) (apd.Condition, error), x, y Value) Value {
	result := new(apd.Decimal)
	_, err := operation(result, x, y)
	check(err)
	return result
}

// check is for errors that the range of a Value rules out.
func check(err error) {
	if err != nil {
		panic(err)
	}
}

func whole(n int64) Value { return apd.New(n, 0) }

func truth(b bool) Value {
	if b {
		return unity
	}
	return zero
}

func round(x Value, places int32, mode apd.Rounder) Value {
	if x.Exponent >= -places {
		return x
	}
	// Quantize takes a value far below the last place to zero in every mode. Two more in that place change no rounding.
	shift := apd.New(int64(2*x.Sign()), -places)
	context, result := wide, Add(x, shift)
	context.Rounding = mode
	_, err := context.Quantize(result, result, -places)
	check(err)
	return Subtract(result, shift)
}

// fit rounds a result to the places that a number has, and checks its size.
func (s *Scope) fit(node *formula.Node, x Value) Value {
	if x = round(x, places, apd.RoundHalfEven); x.Cmp(tooLarge) >= 0 || x.Cmp(tooSmall) <= 0 {
		s.fail(node, "overflow: a number reaches 10^20 in size")
	}
	return x
}

func (s *Scope) divide(node *formula.Node, x, y Value) Value {
	if y.IsZero() {
		s.fail(node, "division by zero")
	}
	quotient, _ := new(apd.Decimal).Reduce(s.fit(node, exactly(wide.Quo, x, y)))
	return quotient
}

func (s *Scope) remainder(node *formula.Node, x, y Value) Value {
	if y.IsZero() {
		s.fail(node, "division by zero")
	}
	remainder := exactly(wide.Rem, x, y)
	if remainder.Sign()*y.Sign() < 0 {
		return Add(remainder, y)
	}
	return remainder
}

func (s *Scope) root(node *formula.Node, x Value) Value {
	if x.Sign() < 0 {
		s.fail(node, "the square root of a negative number, %s", Plain(x))
	}
	root := new(apd.Decimal)
	_, err := wide.Sqrt(root, x)
	check(err)
	return s.fit(node, root)
}

// integer returns a value that must be whole and fit 64 bits.
func (s *Scope) integer(node *formula.Node, x Value) int64 {
	n, err := s.present(node, x).Int64()
	if err != nil {
		s.fail(node, "%s is not a whole number of a usable size", Plain(x))
	}
	return n
}

// narrow returns a value that must be whole and fit 32 bits, as a member does.
func (s *Scope) narrow(node *formula.Node, x Value) int32 {
	n := s.integer(node, x)
	if int64(int32(n)) != n {
		s.fail(node, "%d is too large to be a member", n)
	}
	return int32(n)
}
