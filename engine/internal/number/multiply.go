package number

import (
	"math/big"
	"math/bits"
)

// Mul returns x * y, and whether that is in range.
func (x Number) Mul(y Number) (Number, bool) {
	a, b := x.magnitude(), y.magnitude()
	lowTop, low := a.times(b.lo)
	highTop, high := a.times(b.hi)
	hi, carry := bits.Add64(low.hi, high.lo, 0)
	top, carry := bits.Add64(lowTop, high.hi, carry)
	if highTop != 0 || carry != 0 {
		return Number{}, false
	}
	return quotientByWord(top, magnitude{hi, low.lo}, one, (x.hi < 0) != (y.hi < 0))
}

// MulScaled returns x * (n / 10^scale), and whether that is in range. It is faster than [Number.Mul].
func (x Number) MulScaled(n int64, scale uint8) (Number, bool) {
	top, product := x.magnitude().times(Abs64(n))
	return quotientByWord(top, product, uint64(Pow10[scale]), (x.hi < 0) != (n < 0))
}

// Div returns x / y, and false if y is zero or the result is out of range.
func (x Number) Div(y Number) (Number, bool) {
	top, dividend := x.magnitude().times(one)
	divisor, negative := y.magnitude(), (x.hi < 0) != (y.hi < 0)
	if divisor.hi == 0 {
		return quotientByWord(top, dividend, divisor.lo, negative)
	}
	quotient, remainder := divideByWide(top, dividend, divisor)
	return halfEven(quotient, remainder, divisor, negative)
}

// DivScaled returns x / (n / 10^scale), as [Number.Div] does, but faster.
func (x Number) DivScaled(n int64, scale uint8) (Number, bool) {
	top, dividend := x.magnitude().times(uint64(Pow10[scale]))
	return quotientByWord(top, dividend, Abs64(n), (x.hi < 0) != (n < 0))
}

func quotientByWord(top uint64, dividend magnitude, divisor uint64, negative bool) (Number, bool) {
	if top >= divisor {
		return Number{}, false
	}
	quotient, remainder := divideByWord(top, dividend, divisor)
	return halfEven(quotient, magnitude{lo: remainder}, magnitude{lo: divisor}, negative)
}

// Mod returns the remainder of x / y with the sign of y, and false if y is zero.
func (x Number) Mod(y Number) (Number, bool) {
	var remainder magnitude
	switch divisor := y.magnitude(); {
	case divisor.hi != 0:
		_, remainder = divideByWide(0, x.magnitude(), divisor)
	case divisor.lo != 0:
		_, remainder.lo = x.magnitude().divide(divisor.lo)
	default:
		return Number{}, false
	}
	result := remainder.signed(x.hi < 0)
	if result.Sign()*y.Sign() < 0 {
		return result.Add(y)
	}
	return result, true
}

// Sqrt returns the square root of x to the nearest 10^-18, and false if x is negative.
func (x Number) Sqrt() (Number, bool) {
	if x.hi < 0 {
		return Number{}, false
	}
	square := big.NewInt(x.hi)
	square.Lsh(square, 64).Add(square, new(big.Int).SetUint64(x.lo)).Mul(square, big.NewInt(int64(one)))
	// The nearest integer to a root r is (floor(2r) + 1) / 2, and no root lies on a half.
	root := new(big.Int).Sqrt(square.Lsh(square, 2))
	root.Add(root, big.NewInt(1)).Rsh(root, 1)
	lo := new(big.Int).And(root, new(big.Int).SetUint64(^uint64(0))).Uint64()
	return Number{root.Rsh(root, 64).Int64(), lo}, true
}

// DivideWords sets each out[i] to dividends[i] * 10^shift / divisors[i], counted in 10^-18, for a shift of at most 18.
// It stops at the first divisor that is zero, and returns how many it has done. Those are all in range.
func DivideWords(out []Number, dividends, divisors []int64, shift uint8) int {
	factor, dividends, divisors := uint64(Pow10[shift]), dividends[:len(out)], divisors[:len(out)]
	for i := range out {
		divisor := Abs64(divisors[i])
		if divisor == 0 {
			return i
		}
		hi, lo := bits.Mul64(Abs64(dividends[i]), factor)
		quotient, remainder := divideByWord(0, magnitude{hi, lo}, divisor)
		_, up := bits.Sub64(divisor, 2*remainder+quotient.lo&1, 0) // past half, or on it and odd
		out[i] = quotient.plus(up).signed(dividends[i]^divisors[i] < 0)
	}
	return len(out)
}
