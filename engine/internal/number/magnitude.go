package number

import "math/bits"

// magnitude is an unsigned 128-bit integer.
type magnitude struct {
	hi, lo uint64
}

// limit is 10^38: the first count of 10^-18 that is out of range.
var limit = magnitude{0x4b3b4ca85a86c47a, 0x098a224000000000}

func (m magnitude) less(n magnitude) bool { return m.hi < n.hi || (m.hi == n.hi && m.lo < n.lo) }

func (m magnitude) inRange() bool { return m.less(limit) }

func (m magnitude) signed(negative bool) Number {
	x := Number{int64(m.hi), m.lo}
	if negative {
		return x.Neg()
	}
	return x
}

func (m magnitude) plus(n uint64) magnitude {
	lo, carry := bits.Add64(m.lo, n, 0)
	return magnitude{m.hi + carry, lo}
}

func (m magnitude) minus(n magnitude) magnitude {
	lo, borrow := bits.Sub64(m.lo, n.lo, 0)
	return magnitude{m.hi - n.hi - borrow, lo}
}

// times returns the 192-bit product, as its top word and the rest.
func (m magnitude) times(n uint64) (uint64, magnitude) {
	carry, lo := bits.Mul64(m.lo, n)
	top, hi := bits.Mul64(m.hi, n)
	hi, carry = bits.Add64(hi, carry, 0)
	return top + carry, magnitude{hi, lo}
}

func (m magnitude) divide(d uint64) (quotient magnitude, remainder uint64) {
	return divideByWord(0, m, d)
}

// divideByWord divides a 192-bit integer whose top word is below d.
func divideByWord(top uint64, m magnitude, d uint64) (quotient magnitude, remainder uint64) {
	remainder = m.hi
	if top != 0 || m.hi >= d {
		quotient.hi, remainder = bits.Div64(top, m.hi, d)
	}
	quotient.lo, remainder = bits.Div64(remainder, m.lo, d)
	return quotient, remainder
}

// divideByWide divides a 192-bit integer by a d of more than 64 bits: Knuth's algorithm D, for two words.
func divideByWide(top uint64, m, d magnitude) (quotient, remainder magnitude) {
	shift := uint(bits.LeadingZeros64(d.hi))
	d = magnitude{d.hi<<shift | d.lo>>(64-shift), d.lo << shift}
	remainder = magnitude{top >> (64 - shift), top<<shift | m.hi>>(64-shift)}
	quotient.hi, remainder = divideStep(remainder, m.hi<<shift|m.lo>>(64-shift), d)
	quotient.lo, remainder = divideStep(remainder, m.lo<<shift, d)
	return quotient, magnitude{remainder.hi >> shift, remainder.lo>>shift | remainder.hi<<(64-shift)}
}

// divideStep divides the three words (r, next) by d, where r < d and d's top bit is set.
func divideStep(r magnitude, next uint64, d magnitude) (uint64, magnitude) {
	guess := ^uint64(0)
	if r.hi < d.hi {
		guess, _ = bits.Div64(r.hi, r.lo, d.hi)
	}
	rest := magnitude{r.lo, next}
	for { // the guess is at most two too high
		top, product := d.times(guess)
		if top < r.hi || (top == r.hi && !rest.less(product)) {
			return guess, rest.minus(product)
		}
		guess--
	}
}

// halfEven rounds a quotient by its remainder and divisor, and gives it its sign.
func halfEven(quotient, remainder, divisor magnitude, negative bool) (Number, bool) {
	if !quotient.inRange() {
		return Number{}, false
	}
	if gap := divisor.minus(remainder); gap.less(remainder) || (gap == remainder && quotient.lo&1 == 1) {
		quotient = quotient.plus(1)
	}
	return quotient.signed(negative), quotient.inRange()
}
