package rulebook

import (
	"cmp"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Within reports whether a clause is the given clause, or lies in the given section or chapter. 2.30.1 is within 2.30 and
// 2, but 2.30A.1 is not within 2.30.
func Within(number, part string) bool {
	rest, starts := strings.CutPrefix(number, part)
	next, _ := utf8.DecodeRuneInString(rest)
	return starts && !unicode.IsLetter(next) && !unicode.IsDigit(next)
}

// CompareNumbers orders clause numbers as a printed rulebook does: 2.9, 2.10, 2.10.1, 2.10A, 3, Appendix 2, Appendix 10.
func CompareNumbers(a, b string) int {
	for x, y := a, b; x != "" || y != ""; {
		var p, q string
		p, x = nextRun(x)
		q, y = nextRun(y)
		if order := cmp.Compare(runClass(p), runClass(q)); order != 0 {
			return order
		}
		if runClass(p) == digits {
			p, q = strings.TrimLeft(p, "0"), strings.TrimLeft(q, "0")
			if len(p) != len(q) {
				return cmp.Compare(len(p), len(q))
			}
		}
		if order := strings.Compare(p, q); order != 0 {
			return order
		}
	}
	return strings.Compare(a, b)
}

// The classes of character in a clause's number, in the order in which they sort.
const (
	nothing = iota
	bracket
	mark
	digits
	letters
)

func runClass(text string) int {
	switch {
	case text == "":
		return nothing
	case text[0] == '(':
		return bracket
	case '0' <= text[0] && text[0] <= '9':
		return digits
	case text[0] >= utf8.RuneSelf || unicode.IsLetter(rune(text[0])):
		return letters
	}
	return mark
}

func nextRun(text string) (run, rest string) {
	end := 0
	for end < len(text) && runClass(text[end:]) == runClass(text) {
		end++
	}
	return text[:end], text[end:]
}
