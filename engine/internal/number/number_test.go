package number

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/cockroachdb/apd/v3"
)

const trials = 20000

var (
	exact = apd.Context{Precision: 120, MaxExponent: 500, MinExponent: -500, Rounding: apd.RoundHalfEven}
	bound = apd.New(1, 20)
)

// draw returns a number in range, most often one whose count of some decimal place is near an edge of a machine word.
func draw(random *rand.Rand) *apd.Decimal {
	count := new(big.Int)
	switch random.IntN(5) {
	case 0:
		count.SetInt64(random.Int64N(2000))
	case 1:
		count.Lsh(big.NewInt(1), []uint{31, 32, 62, 63, 64, 65, 96, 125, 126}[random.IntN(9)])
	case 2:
		count.Exp(big.NewInt(10), big.NewInt(random.Int64N(39)), nil).Mul(count, big.NewInt([]int64{1, 5, 15, 25}[random.IntN(4)]))
	default:
		count.SetUint64(random.Uint64()).Lsh(count, 64).Add(count, new(big.Int).SetUint64(random.Uint64())).Rsh(count, random.UintN(128))
	}
	count.Add(count, big.NewInt([]int64{-1, 0, 0, 1}[random.IntN(4)]))
	if random.IntN(2) == 0 {
		count.Neg(count)
	}
	x := apd.NewWithBigInt(new(apd.BigInt).SetMathBigInt(count), -min(Places, random.Int32N(2*Places)))
	if !inRange(x) {
		return draw(random)
	}
	return x
}

func inRange(x *apd.Decimal) bool { return new(apd.Decimal).Abs(x).Cmp(bound) < 0 }

func from(t *testing.T, x *apd.Decimal) Number {
	t.Helper()
	n, err := Parse(x.Text('f'))
	if err != nil {
		t.Fatalf("Parse(%s): %v", x.Text('f'), err)
	}
	return n
}

// rounded rounds by way of a whole number, since apd's Quantize takes a value far below the last place to zero in any mode.
func rounded(x *apd.Decimal, places int32, mode apd.Rounder) *apd.Decimal {
	context, result := exact, new(apd.Decimal).Set(x)
	context.Rounding = mode
	result.Exponent += places
	shift := apd.New(int64(2*result.Sign()), 0)
	_, _ = context.Add(result, result, shift)
	_, _ = context.Quantize(result, result, 0)
	_, _ = context.Sub(result, result, shift)
	result.Exponent -= places
	return result
}

// expect holds a result to apd's, where nil is no result.
func expect(t *testing.T, operation string, x, y any, got Number, ok bool, want *apd.Decimal) {
	t.Helper()
	if want != nil {
		want = rounded(want, Places, apd.RoundHalfEven)
	}
	if wantOK := want != nil && inRange(want); ok != wantOK || (ok && got != from(t, want)) {
		t.Fatalf("%s(%v, %v) = %s, %t; want %v", operation, x, y, got, ok, want)
	}
}

func apply(operation func(d, x, y *apd.Decimal) (apd.Condition, error), x, y *apd.Decimal) *apd.Decimal {
	result := new(apd.Decimal)
	if _, err := operation(result, x, y); err != nil || result.Form != apd.Finite {
		return nil
	}
	return result
}

func TestArithmeticAgreesWithApd(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range trials {
		x, y := draw(random), draw(random)
		a, b := from(t, x), from(t, y)
		got, ok := a.Add(b)
		expect(t, "Add", a, b, got, ok, apply(exact.Add, x, y))
		got, ok = a.Sub(b)
		expect(t, "Sub", a, b, got, ok, apply(exact.Sub, x, y))
		got, ok = a.Mul(b)
		expect(t, "Mul", a, b, got, ok, apply(exact.Mul, x, y))
		got, ok = a.Div(b)
		expect(t, "Div", a, b, got, ok, apply(exact.Quo, x, y))
		remainder := apply(exact.Rem, x, y)
		if remainder != nil && remainder.Sign()*y.Sign() < 0 {
			remainder = apply(exact.Add, remainder, y)
		}
		got, ok = a.Mod(b)
		expect(t, "Mod", a, b, got, ok, remainder)
		if a.Cmp(b) != x.Cmp(y) {
			t.Fatalf("Cmp(%s, %s) = %d", a, b, a.Cmp(b))
		}
		if n, scale, fits := b.Scaled(); fits {
			got, ok = a.MulScaled(n, scale)
			expect(t, "MulScaled", a, b, got, ok, apply(exact.Mul, x, y))
			got, ok = a.DivScaled(n, scale)
			expect(t, "DivScaled", a, b, got, ok, apply(exact.Quo, x, y))
		}
	}
}

func TestSqrtAgreesWithApd(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range trials / 10 {
		x := draw(random)
		got, ok := from(t, x).Sqrt()
		expect(t, "Sqrt", x, nil, got, ok, apply(func(d, x, _ *apd.Decimal) (apd.Condition, error) { return exact.Sqrt(d, x) }, x, nil))
	}
}

func TestRoundAgreesWithApd(t *testing.T) {
	modes := []apd.Rounder{HalfAway: apd.RoundHalfUp, HalfEven: apd.RoundHalfEven, Down: apd.RoundDown, Up: apd.RoundUp,
		Floor: apd.RoundFloor, Ceiling: apd.RoundCeiling}
	random := rand.New(rand.NewPCG(3, 3))
	for range trials {
		x, places, mode := draw(random), random.IntN(2*Places+1)-Places, random.IntN(len(modes))
		got, ok := from(t, x).Round(places, Rounding(mode))
		expect(t, "Round "+string(modes[mode]), x, places, got, ok, rounded(x, int32(places), modes[mode]))
	}
}

func TestOnlyTheTotalOfASumMustBeInRange(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for range trials / 10 {
		var sum Sum
		var parts []Number
		want := new(apd.Decimal)
		for range random.IntN(40) {
			x := draw(random)
			parts, want = append(parts, from(t, x)), apply(exact.Add, want, x)
			sum.Add(from(t, x))
		}
		got, ok := sum.Total()
		expect(t, "Sum", parts, nil, got, ok, want)
	}
}

func TestTextAndScaledFormsAreExact(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for range trials {
		x := draw(random)
		a := from(t, x)
		x.Reduce(x)
		if a.String() != x.Text('f') {
			t.Fatalf("String() = %s, want %s", a, x.Text('f'))
		}
		if b, err := Parse(x.Text('e')); err != nil || b != a {
			t.Fatalf("Parse(%s) = %s, %v", x.Text('e'), b, err)
		}
		wantScale := max(0, -x.Exponent)
		x.Exponent += wantScale
		want, err := x.Int64()
		wantFits := err == nil && want != math.MinInt64
		if n, scale, fits := a.Scaled(); fits != wantFits || (fits && (n != want || int32(scale) != wantScale || FromScaled(n, scale) != a)) {
			t.Fatalf("%s.Scaled() = %d, %d, %t", a, n, scale, fits)
		}
	}
}

func TestParseSaysWhyTextIsNoNumber(t *testing.T) {
	for want, texts := range map[error][]string{
		ErrSyntax: {"", "-", ".", "1.2.3", "1,5", "1e", "e5", "--1", "-+1", "1 0", "0x10", "NaN", "1e99999"},
		ErrPlaces: {"0.0000000000000000001", "1e-19"},
		ErrRange:  {"100000000000000000000", "-1e20", "1e30000"},
		nil:       {"+1", ".5", "5.", "0e30000", "1.0000000000000000000000", "-99999999999999999999.999999999999999999"},
	} {
		for _, text := range texts {
			if _, err := Parse(text); !errors.Is(err, want) {
				t.Errorf("Parse(%q): %v, want %v", text, err, want)
			}
		}
	}
}
