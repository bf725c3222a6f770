package provision

import (
	"cmp"
	"strconv"
	"strings"
)

// Series is a way of counting paragraphs.
type Series uint8

// The series.
const (
	Letters Series = iota
	Romans
	Digits
	Capitals
)

// stem parts a label from the capitals that mark a later insertion: iiA is ii and A.
func stem(name string) (base, suffix string) {
	base = strings.TrimRight(name, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	if base == "" {
		return name, ""
	}
	return base, name[len(base):]
}

// Roman writes a number in lower-case roman numerals.
func Roman(n int) string {
	var text strings.Builder
	values := []int{1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1}
	for i, numeral := range []string{"m", "cm", "d", "cd", "c", "xc", "l", "xl", "x", "ix", "v", "iv", "i"} {
		for ; n >= values[i]; n -= values[i] {
			text.WriteString(numeral)
		}
	}
	return text.String()
}

// romanValue returns the value of a numeral below 40, or 0. Longer lists do not occur, and (l) and (c) are letters.
func romanValue(text string) int {
	if strings.Trim(text, "ivx") != "" {
		return 0
	}
	for n := 1; n < 40; n++ {
		if Roman(n) == text {
			return n
		}
	}
	return 0
}

// SeriesOf returns the series that a label most likely belongs to, with nothing else to go on.
func SeriesOf(name string) Series {
	base, _ := stem(name)
	switch {
	case base == "" || base[0] <= '9':
		return Digits
	case base[0] <= 'Z':
		return Capitals
	case romanValue(base) > 0:
		return Romans
	}
	return Letters
}

// Has reports whether a label can belong to the series.
func (s Series) Has(name string) bool {
	base, _ := stem(name)
	return SeriesOf(name) == s || s == Letters && len(base) == 1 && SeriesOf(name) == Romans
}

// Place returns a label's position in the series, from 1. An inserted label has the place of the one that it follows.
func (s Series) Place(name string) int {
	base, _ := stem(name)
	switch {
	case base == "":
		return 0
	case s == Romans:
		return romanValue(base)
	case s == Digits:
		n, _ := strconv.Atoi(strings.TrimRight(base, "abcdefghijklmnopqrstuvwxyz"))
		return n
	}
	return int(strings.ToLower(base)[0]-'a') + 1
}

// Name returns the label at a place in the series.
func (s Series) Name(place int) string {
	switch s {
	case Romans:
		return Roman(place)
	case Digits:
		return strconv.Itoa(place)
	case Capitals:
		return strings.ToUpper(Letters.Name(place))
	default:
		return strings.Repeat(string(rune('a'+(place+25)%26)), (place+25)/26)
	}
}

// Compare orders two labels of the series.
func (s Series) Compare(a, b string) int {
	return cmp.Or(cmp.Compare(s.Place(a), s.Place(b)), cmp.Compare(a, b))
}

// longestRange bounds what a slip such as "3.1 to 3.100000" can expand to.
const longestRange = 200

// Through lists the provisions from first to last, or returns nil if their numbers do not form a series.
func Through(first, last Ref) []Ref {
	var from, to string
	var build func(name string) Ref
	switch {
	case len(first.Path) > 0 && first.Parent().Equal(last.Parent()):
		from, to = first.Last().Name, last.Last().Name
		build = func(name string) Ref { return first.Parent().Child(Label{first.Last().Kind, name}) }
	case len(first.Path)+len(last.Path) == 0:
		section := first.Clause[:strings.LastIndexAny(first.Clause, ". ")+1]
		if !strings.HasPrefix(last.Clause, section) {
			return nil
		}
		from, to = first.Clause[len(section):], last.Clause[len(section):]
		build = func(name string) Ref { return Ref{Clause: section + name} }
	default:
		return nil
	}
	series, prefix := SeriesOf(from), ""
	if !series.Has(to) {
		series = SeriesOf(to)
	}
	fromBase, fromSuffix := stem(from)
	toBase, toSuffix := stem(to)
	start, end := series.Place(from), series.Place(to)
	if fromBase == toBase {
		series, prefix = Capitals, fromBase
		start, end = series.Place(fromSuffix), series.Place(toSuffix)
	}
	if start >= end || end-start > longestRange {
		return nil
	}
	refs := []Ref{first}
	for place := start + 1; place <= end; place++ {
		if ref := build(prefix + series.Name(place)); !ref.Equal(last) {
			refs = append(refs, ref)
		}
	}
	return append(refs, last)
}
