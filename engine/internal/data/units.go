package data

import (
	"maps"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

var unitWords = strings.NewReplacer(" per ", "/", "·", "*", "×", "*", " ", "", "aud", "$", "a$", "$", "dollars", "$", "tonnes", "t", "tonne", "t")

func unitSpelling(unit string) string { return unitWords.Replace(strings.ToLower(unit)) }

// sameUnit reports whether a unit as someone wrote it is the rules' own. Case is ignored, as it is in a heading.
func sameUnit(book *rulebook.Rulebook, given, own string) bool {
	powers := map[string]int{}
	addPowers(book, powers, given, 1, 0)
	addPowers(book, powers, own, -1, 0)
	maps.DeleteFunc(powers, func(name string, power int) bool { return power == 0 || name == "1" })
	return len(powers) == 0
}

func addPowers(book *rulebook.Rulebook, powers map[string]int, unit string, sign, depth int) {
	const deepest = 8 // the rulebook's units may define each other in a circle
	for factor := range strings.SplitSeq(unitSpelling(unit), "*") {
		power := sign
		for name := range strings.SplitSeq(factor, "/") {
			if meaning := unitMeaning(book, name); meaning != "" && depth < deepest {
				addPowers(book, powers, meaning, power, depth+1)
			} else {
				powers[name] += power
			}
			power = -sign
		}
	}
}

func unitMeaning(book *rulebook.Rulebook, name string) string {
	for defined, meaning := range book.Units {
		if unitSpelling(defined) == name {
			return meaning.Text
		}
	}
	return ""
}
