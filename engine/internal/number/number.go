// Package number is the decimal arithmetic of the column evaluator.
//
// A [Number] has up to 18 places and a size below 10^20. Addition is exact. Multiplication and division are exact where
// the result fits in 18 places, and otherwise round half-even at the 18th. An operation that would leave the range
// reports it, and never wraps.
//
// A Number is held as a 128-bit count of 10^-18, so equal values have equal bits.
package number

import (
	"cmp"
	"math"
	"math/bits"
)

// Places is the number of decimal places that a Number keeps.
const Places = 18

// Pow10 holds the powers of ten up to 10^Places.
var Pow10 = [Places + 1]int64{1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18}

const one uint64 = 1e18

// Number is an exact decimal. The zero value is 0.
type Number struct {
	hi int64
	lo uint64
}

// FromInt returns n as a Number.
func FromInt(n int64) Number { return FromScaled(n, 0) }

// FromScaled returns n / 10^scale, for a scale of at most [Places].
func FromScaled(n int64, scale uint8) Number {
	hi, lo := bits.Mul64(Abs64(n), uint64(Pow10[Places-scale]))
	return magnitude{hi, lo}.signed(n < 0)
}

// Scaled returns x as n / 10^scale with the least scale, if n fits in 64 bits.
func (x Number) Scaled() (n int64, scale uint8, ok bool) {
	whole, fraction := x.magnitude().divide(one)
	if fraction != 0 {
		for scale = Places; fraction%10 == 0; scale-- {
			fraction /= 10
		}
	}
	hi, lo := bits.Mul64(whole.lo, uint64(Pow10[scale]))
	lo, carry := bits.Add64(lo, fraction, 0)
	if whole.hi != 0 || hi != 0 || carry != 0 || lo > math.MaxInt64 {
		return 0, 0, false
	}
	if x.hi < 0 {
		return -int64(lo), scale, true
	}
	return int64(lo), scale, true
}

// Int returns x as an integer, if it is whole and fits in 64 bits.
func (x Number) Int() (int64, bool) {
	n, scale, ok := x.Scaled()
	return n, ok && scale == 0
}

// Abs64 returns the size of n.
func Abs64(n int64) uint64 {
	sign := n >> 63
	return uint64((n ^ sign) - sign)
}

// Sign returns -1, 0 or 1.
func (x Number) Sign() int { return x.Cmp(Number{}) }

// Cmp returns -1, 0 or 1 as x is less than, equal to or greater than y.
func (x Number) Cmp(y Number) int {
	if x.hi != y.hi {
		return cmp.Compare(x.hi, y.hi)
	}
	return cmp.Compare(x.lo, y.lo)
}

// Neg returns -x.
func (x Number) Neg() Number {
	lo, borrow := bits.Sub64(0, x.lo, 0)
	return Number{-x.hi - int64(borrow), lo}
}

// Abs returns the size of x.
func (x Number) Abs() Number {
	if x.hi < 0 {
		return x.Neg()
	}
	return x
}

// Add returns x + y, and whether that is in range.
func (x Number) Add(y Number) (Number, bool) {
	lo, carry := bits.Add64(x.lo, y.lo, 0)
	sum := Number{x.hi + y.hi + int64(carry), lo}
	// A sum that wraps lands above 1.4e38 in size, so the range test catches it too.
	return sum, sum.magnitude().inRange()
}

// Sub returns x - y, and whether that is in range.
func (x Number) Sub(y Number) (Number, bool) { return x.Add(y.Neg()) }

func (x Number) magnitude() magnitude {
	x = x.Abs()
	return magnitude{uint64(x.hi), x.lo}
}

// Sum adds up Numbers in 192 bits, so that only the final total can be out of range, whatever the order.
type Sum struct {
	top, hi, lo uint64
}

// Add adds x to the total.
func (s *Sum) Add(x Number) {
	var carry uint64
	s.lo, carry = bits.Add64(s.lo, x.lo, 0)
	s.hi, carry = bits.Add64(s.hi, uint64(x.hi), carry)
	s.top += uint64(x.hi>>63) + carry
}

// Total returns the total, and whether it is in range.
func (s *Sum) Total() (Number, bool) {
	total := Number{int64(s.hi), s.lo}
	return total, s.top == uint64(total.hi>>63) && total.magnitude().inRange()
}
