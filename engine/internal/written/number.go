package written

import (
	"errors"
	"fmt"
	"strings"

	"golang.org/x/text/unicode/norm"

	"github.com/inforce-rules/inforce/engine/internal/number"
)

// Mark is the character before a number's decimal places, or 0 where that is not known.
type Mark byte

// The decimal marks.
const (
	Point Mark = '.'
	Comma Mark = ','
)

func (m Mark) other() Mark { return Point + Comma - m }

func (m Mark) String() string {
	if m == Comma {
		return "a decimal comma"
	}
	return "a decimal point"
}

// Amount is a number taken apart, before its decimal mark is known.
type Amount struct {
	Currency string // a sign such as $
	Unit     string // what follows the digits, such as MWh or %
	digits   string // with their points and commas
	exponent string
	negative bool
}

var signs = strings.NewReplacer("−", "-", "–", "-", "’", " ", "'", " ")

// SplitAmount takes apart a number that may have a sign on either side, brackets, a currency sign and a unit.
func SplitAmount(text string) (Amount, error) {
	var a Amount
	first := strings.IndexAny(text, "0123456789")
	if first < 0 || strings.ContainsFunc(text, func(r rune) bool { return r > '~' || r == '\'' }) {
		if strings.ContainsAny(text, "⁰¹²³⁴⁵⁶⁷⁸⁹") { // normal form would turn a power or a footnote into a digit
			return a, number.ErrSyntax
		}
		text = signs.Replace(norm.NFKC.String(strings.TrimPrefix(text, "'")))
		if first = strings.IndexAny(text, "0123456789"); first < 0 {
			return a, number.ErrSyntax
		}
	}
	if first > 0 && (text[first-1] == '.' || text[first-1] == ',') {
		first--
	}
	after := strings.TrimLeft(text[first:], "0123456789., ")
	a.digits = strings.TrimSpace(text[first : len(text)-len(after)])
	if len(after) > 1 && after[0]|0x20 == 'e' {
		if rest := strings.TrimLeft(after[1:], "+-0123456789"); len(rest) < len(after)-1 {
			a.exponent, after = after[:len(after)-len(rest)], rest
		}
	}
	before, signed := text[:first], 0
	if open := strings.IndexByte(before, '('); open >= 0 && strings.Contains(after, ")") {
		before, after = before[:open]+before[open+1:], strings.Replace(after, ")", "", 1)
		a.negative, signed = true, 1
	}
	if rest, trailing := strings.CutSuffix(after, "-"); trailing {
		after, a.negative, signed = rest, true, signed+1
	}
	if sign := strings.IndexAny(before, "+-"); sign >= 0 {
		a.negative, signed = before[sign] == '-', signed+1
		before = before[:sign] + before[sign+1:]
	}
	a.Currency, a.Unit = strings.TrimSpace(before), strings.TrimSpace(after)
	if a.Currency == "" && currency(a.Unit) {
		a.Currency, a.Unit = a.Unit, ""
	}
	if signed > 1 || a.Currency != "" && !currency(a.Currency) {
		return a, number.ErrSyntax
	}
	return a, nil
}

func currency(text string) bool { return text == "$" || text == "€" || text == "£" || text == "¥" }

// plain returns the digits with a decimal point and no grouping, if they can be read with that mark.
func (a Amount) plain(mark Mark) (string, bool) {
	whole, fraction, _ := strings.Cut(a.digits, string(rune(mark)))
	if strings.ContainsAny(fraction, "., ") {
		return "", false
	}
	if at := strings.IndexAny(whole, "., "); at >= 0 {
		groups := strings.Split(whole, whole[at:at+1])
		if at < 1 || at > 3 || whole[0] == '0' || a.exponent != "" {
			return "", false
		}
		for _, group := range groups[1:] {
			if len(group) != 3 || strings.ContainsAny(group, "., ") {
				return "", false
			}
		}
		whole = strings.Join(groups, "")
	}
	return whole + "." + fraction, true
}

// Evidence returns the one decimal mark with which the amount can be read, or 0. If it can be read with either, and the
// two readings differ, doubtful is the character that would be its decimal mark.
func (a Amount) Evidence() (mark, doubtful Mark) {
	at := strings.IndexAny(a.digits, ".,")
	if at < 0 {
		return 0, 0
	}
	_, point := a.plain(Point)
	_, comma := a.plain(Comma)
	switch {
	case point && comma:
		return 0, Mark(a.digits[at])
	case point:
		return Point, 0
	case comma:
		return Comma, 0
	}
	return 0, 0
}

// Value returns the amount, divided by 10^shift.
func (a Amount) Value(mark Mark, shift int) (number.Number, error) {
	digits, ok := a.plain(mark)
	if !ok {
		if _, ok = a.plain(mark.other()); ok {
			return number.Number{}, fmt.Errorf("is not a number with %s, which is how numbers are read here", mark)
		}
		return number.Number{}, number.ErrSyntax
	}
	exponent := a.exponent
	if shift != 0 {
		if exponent != "" {
			return number.Number{}, number.ErrSyntax
		}
		exponent = fmt.Sprintf("e%d", -shift)
	}
	value, err := number.Parse(digits + exponent)
	if errors.Is(err, number.ErrPlaces) {
		err = fmt.Errorf("%w; round it", err)
	}
	if a.negative {
		value = value.Neg()
	}
	return value, err
}

// Plain reads the commonest numbers quickly: an optional minus, and up to 18 digits with at most one mark. The value is
// n / 10^scale.
func Plain(field []byte, mark Mark) (n int64, scale uint8, ok bool) {
	negative := len(field) > 0 && field[0] == '-'
	if negative {
		field = field[1:]
	}
	digits := len(field)
	for i, c := range field {
		if digit := c - '0'; digit <= 9 {
			n = n*10 + int64(digit)
		} else if c == byte(mark) && digits == len(field) {
			digits--
			scale = uint8(digits - i)
		} else {
			return 0, 0, false
		}
	}
	if negative {
		n = -n
	}
	return n, scale, uint(digits-1) < 18
}
