package figures

import (
	"bytes"
	"strconv"
	"strings"

	"github.com/cockroachdb/apd/v3"
)

// dust starts a figure so small that it is only what a division left over. It must not set a table's places or a chart's scale.
const dust = "0.000000000"

// decimal reads one of the engine's figures. No value counts as 0.
func decimal(text string) *apd.Decimal {
	value, _, err := apd.NewFromString(text)
	if err != nil {
		return new(apd.Decimal)
	}
	return value
}

// plus adds two figures exactly.
func plus(a, b string) string {
	sum := decimal(a)
	_, _ = apd.BaseContext.Add(sum, sum, decimal(b)) // with no precision set, it neither rounds nor fails
	sum.Reduce(sum)
	return sum.Text('f')
}

// sign returns -1, 0 or 1. Dust has none.
func sign(text string) int {
	switch unsigned := strings.TrimPrefix(text, "-"); {
	case text == "" || text == "0" || strings.HasPrefix(unsigned, dust):
		return 0
	case text != unsigned:
		return -1
	}
	return 1
}

// length returns a figure as a length on a chart.
func length(text string) float64 {
	value, _ := strconv.ParseFloat(strings.TrimPrefix(text, "-"), 64)
	return float64(sign(text)) * value
}

// spread is how large and how fine some figures are.
type spread struct {
	seen   bool
	digits int // before the point in the largest, or less the zeros after it
	places int // in the finest
}

func (s *spread) add(text string) {
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	if s.places = max(s.places, len(fraction)); sign(text) == 0 {
		return
	}
	digits := len(whole)
	if whole == "0" {
		digits = len(strings.TrimLeft(fraction, "0")) - len(fraction)
	}
	if !s.seen || digits > s.digits {
		s.digits = digits
	}
	s.seen = true
}

// enough returns the places that show some digits of the largest figure, but no more than there are, and two or more unless all are whole.
func (s spread) enough(digits int) int {
	const cents = 2
	if s.places == 0 {
		return 0
	} else if !s.seen {
		return cents
	}
	return max(cents, min(s.places, digits-s.digits))
}

// written returns a figure to some places, with halves away from zero and its thousands marked. One that rounds to 0 keeps
// its sign, unless it is dust.
func written(text string, places int, signed bool) string {
	if text == "" {
		return ""
	}
	whole, fraction, _ := strings.Cut(strings.TrimPrefix(text, "-"), ".")
	digits := []byte("0" + whole + fraction + strings.Repeat("0", max(0, places+1-len(fraction))))
	kept := len(whole) + 1 + places
	for i, carry := kept-1, digits[kept] >= '5'; carry; i-- {
		if carry = digits[i] == '9'; carry {
			digits[i] = '0'
		} else {
			digits[i]++
		}
	}
	digits = bytes.TrimPrefix(digits[:kept], []byte("0"))
	var out []byte
	if zero := sign(text) == 0 && len(bytes.Trim(digits, "0")) == 0; !zero && text[0] == '-' {
		out = append(out, '-')
	} else if !zero && signed {
		out = append(out, '+')
	}
	for i, digit := range digits {
		if left := len(digits) - places - i; left == 0 {
			out = append(out, '.')
		} else if left > 0 && left%3 == 0 && i > 0 {
			out = append(out, ',')
		}
		out = append(out, digit)
	}
	return string(out)
}

func count(n int64) string { return written(strconv.FormatInt(n, 10), 0, false) }
