package amend

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/inforce-rules/inforce/engine/internal/instruction"
)

// extent is a range of bytes.
type extent struct{ from, to int }

// closing is what may follow the last words of a provision.
var closing = regexp.MustCompile(`^[\s.,;:—]*(?:and|or)?\s*$`)

// placesOf returns each stretch of a text that fits all that an instruction says of the place. An insertion's is empty.
func placesOf(text string, w instruction.Words) []extent {
	after, before := occurrences(text, w.After), occurrences(text, w.Before)
	var places []extent
	switch {
	case w.Whole:
		return []extent{{0, len(text)}}
	case w.Old.Text != "":
		places = occurrences(text, w.Old)
	case w.After.Text != "":
		for _, anchor := range after {
			places = append(places, extent{anchor.to, anchor.to})
		}
	case w.Before.Text != "":
		for _, anchor := range before {
			places = append(places, extent{anchor.from, anchor.from})
		}
	case w.Edge == instruction.Start:
		return []extent{{0, 0}}
	default:
		return []extent{{len(text), len(text)}}
	}
	ends, starts := map[int]bool{}, map[int]bool{}
	for _, anchor := range after {
		ends[anchor.to] = true
	}
	for _, anchor := range before {
		starts[anchor.from] = true
	}
	return slices.DeleteFunc(places, func(place extent) bool {
		left, right := strings.TrimRightFunc(text[:place.from], unicode.IsSpace), strings.TrimLeftFunc(text[place.to:], unicode.IsSpace)
		return w.After.Text != "" && !ends[len(left)] || w.Before.Text != "" && !starts[len(text)-len(right)] ||
			w.Edge == instruction.End && !closing.MatchString(right) ||
			w.Edge == instruction.Start && left != "" && (w.After.Text == "" || after[0].from > 0 || after[0].to != len(left))
	})
}

// likeness lets straight and curly quotation marks stand for each other, since typesetters change them.
var likeness = strings.NewReplacer(`"`, `["“”]`, "“", `["“”]`, "”", `["“”]`, "'", `['‘’]`, "‘", `['‘’]`, "’", `['‘’]`)

// occurrences finds quoted words as whole words, across any line breaks. Those that overlap count separately.
func occurrences(text string, quote instruction.Quote) []extent {
	words := strings.Fields(likeness.Replace(regexp.QuoteMeta(quote.Text)))
	pattern, err := regexp.Compile(strings.Join(words, `[\s\x{a0}]+`))
	if err != nil || len(words) == 0 {
		return nil
	}
	var found []extent
	for from := 0; from < len(text); {
		at := pattern.FindStringIndex(text[from:])
		if at == nil {
			break
		}
		match := extent{from + at[0], from + at[1]}
		if !splitsWord(text, match.from) && !splitsWord(text, match.to) {
			found = append(found, match)
		}
		_, size := utf8.DecodeRuneInString(text[match.from:])
		from = match.from + size
	}
	return nth(found, quote.Nth)
}

var (
	digitAndMark = regexp.MustCompile(`^\d[.,:]$`)
	markAndDigit = regexp.MustCompile(`^[.,:]\d`)
)

// splitsWord reports whether a place is inside a word or a number, so that "on" is not found in "only", nor 1.2 in 1.25 or 3.1.2.
func splitsWord(text string, at int) bool {
	left, _ := utf8.DecodeLastRuneInString(text[:at])
	right, _ := utf8.DecodeRuneInString(text[at:])
	inWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' }
	return inWord(left) && inWord(right) || unicode.IsDigit(left) && markAndDigit.MatchString(text[at:]) ||
		unicode.IsDigit(right) && digitAndMark.MatchString(text[max(0, at-2):at])
}

// nth keeps one of several extents, or all of them if n is 0.
func nth(extents []extent, n int) []extent {
	switch {
	case n == 0 || len(extents) == 0:
		return extents
	case n == instruction.Last:
		return extents[len(extents)-1:]
	case n > len(extents):
		return nil
	}
	return extents[n-1 : n]
}
