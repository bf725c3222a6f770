package number

// Bits returns the two halves of x, as [FromBits] takes them.
func (x Number) Bits() (hi, lo uint64) { return uint64(x.hi), x.lo }

// FromBits returns the Number that gave these [Number.Bits].
func FromBits(hi, lo uint64) Number { return Number{int64(hi), lo} }
