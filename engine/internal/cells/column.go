// Package cells stores the values of terms, sparsely and in columns.
//
// Every value is a decimal: a boolean is 0 or 1, and a date, a period, a member or a text is its whole number. A [Table]
// picks one index as its axis, usually time, and keeps a [Page] for each stretch of [PageSize] cells along it that holds
// anything. A page allocates only the window that has been written.
//
// Nothing here locks. A write never moves or rescales a cell in place, so slices taken from a page stay right for the
// cells that were set when they were taken.
package cells

import (
	"math"
	"math/bits"

	"github.com/inforce-rules/inforce/engine/internal/number"
)

// Column is a run of decimals: Ints / 10^Scale while they fit in 64 bits, and Wide once they do not.
type Column struct {
	Ints  []int64
	Wide  []number.Number
	Bound uint64 // no entry of Ints is larger in size
	Scale uint8
}

// At returns entry i.
func (c *Column) At(i int) number.Number {
	if c.Wide != nil {
		return c.Wide[i]
	}
	return number.FromScaled(c.Ints[i], c.Scale)
}

// SetScaled sets entry i to n / 10^scale.
func (c *Column) SetScaled(i int, n int64, scale uint8) {
	if c.Wide == nil && scale > c.Scale {
		c.rescale(scale)
	}
	if c.Wide == nil {
		factor := number.Pow10[c.Scale-scale]
		if size, fits := Product(number.Abs64(n), uint64(factor)); fits {
			c.Ints[i], c.Bound = n*factor, max(c.Bound, size)
			return
		}
		c.Widen()
	}
	c.Wide[i] = number.FromScaled(n, scale)
}

// Set sets entry i to x.
func (c *Column) Set(i int, x number.Number) {
	if c.Wide == nil {
		if n, scale, fits := x.Scaled(); fits {
			c.SetScaled(i, n, scale)
			return
		}
		c.Widen()
	}
	c.Wide[i] = x
}

// Copy sets entry i to entry j of another column.
func (c *Column) Copy(i int, from *Column, j int) {
	switch {
	case from.Wide != nil:
		c.Widen()
		c.Wide[i] = from.Wide[j]
	case c.Wide == nil && c.Scale == from.Scale:
		c.Ints[i], c.Bound = from.Ints[j], max(c.Bound, from.Bound)
	default:
		c.SetScaled(i, from.Ints[j], from.Scale)
	}
}

func (c *Column) rescale(scale uint8) {
	factor := number.Pow10[scale-c.Scale]
	bound, fits := Product(c.Bound, uint64(factor))
	if !fits {
		c.Widen()
		return
	}
	if bound != 0 { // zeros are the same at any scale
		scaled := make([]int64, len(c.Ints))
		for i, n := range c.Ints {
			scaled[i] = n * factor
		}
		c.Ints = scaled
	}
	c.Bound, c.Scale = bound, scale
}

// Widen moves the entries to 128 bits, if they are not there yet.
func (c *Column) Widen() {
	if c.Wide != nil {
		return
	}
	wide := make([]number.Number, len(c.Ints))
	if c.Bound != 0 {
		for i, n := range c.Ints {
			wide[i] = number.FromScaled(n, c.Scale)
		}
	}
	*c = Column{Wide: wide}
}

// Product returns a * b, and whether that fits in an int64.
func Product(a, b uint64) (uint64, bool) {
	hi, lo := bits.Mul64(a, b)
	return lo, hi == 0 && lo <= math.MaxInt64
}
