package number

import (
	"errors"
	"strconv"
	"strings"
)

// The ways in which text fails to be a Number.
var (
	ErrSyntax = errors.New("is not a number")
	ErrPlaces = errors.New("has more than 18 decimal places")
	ErrRange  = errors.New("is 10^20 or more in size")
)

// Parse reads a decimal such as -12.5 or 1.25e3, exactly.
func Parse(text string) (Number, error) {
	mantissa, exponent := text, 0
	if i := strings.IndexAny(text, "eE"); i >= 0 {
		power, err := strconv.ParseInt(text[i+1:], 10, 16)
		if err != nil {
			return Number{}, ErrSyntax
		}
		mantissa, exponent = text[:i], int(power)
	}
	mantissa, negative := strings.CutPrefix(mantissa, "-")
	if !negative {
		mantissa = strings.TrimPrefix(mantissa, "+")
	}
	whole, fraction, _ := strings.Cut(mantissa, ".")
	digits := whole + fraction
	if digits == "" || strings.Trim(digits, "0123456789") != "" {
		return Number{}, ErrSyntax
	}
	significant := strings.TrimRight(digits, "0")
	zeros := Places + exponent - len(fraction) + len(digits) - len(significant)
	significant = strings.TrimLeft(significant, "0")
	switch {
	case significant == "":
		return Number{}, nil
	case len(significant)+zeros > 38:
		return Number{}, ErrRange
	case zeros < 0:
		return Number{}, ErrPlaces
	}
	var size magnitude
	for _, digit := range []byte(significant + strings.Repeat("0", zeros)) {
		_, size = size.times(10)
		size = size.plus(uint64(digit - '0'))
	}
	return size.signed(negative), nil
}

// String returns x as a plain decimal, with no exponent and no trailing zero.
func (x Number) String() string { return string(x.Append(nil)) }

// Append appends [Number.String] to dst.
func (x Number) Append(dst []byte) []byte {
	if x.hi < 0 {
		dst = append(dst, '-')
	}
	whole, fraction := x.magnitude().divide(one)
	if whole.hi == 0 {
		dst = strconv.AppendUint(dst, whole.lo, 10)
	} else {
		tens, units := whole.divide(10)
		dst = append(strconv.AppendUint(dst, tens.lo, 10), byte('0'+units))
	}
	if fraction == 0 {
		return dst
	}
	point := len(dst)
	dst = strconv.AppendUint(dst, one+fraction, 10) // the leading 1 keeps the zeros, and makes room for the point
	dst[point] = '.'
	for dst[len(dst)-1] == '0' {
		dst = dst[:len(dst)-1]
	}
	return dst
}
