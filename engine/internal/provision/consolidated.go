package provision

import (
	"regexp"
	"slices"
	"sort"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Glossary is the number of the clause that holds the definitions.
const Glossary = "Glossary"

// Consolidated is a whole text, cut into clauses.
type Consolidated struct {
	Front     []string // what stands before the first clause, such as a title and a table of contents
	Clauses   []Clause
	Lines     []int // where each clause starts, from 1
	Disorders []int // lines that open like clauses but are out of order, and were left in the clause before
}

// opening is a line that may start a clause.
type opening struct {
	index  int
	number string
}

var (
	contentsEntry = regexp.MustCompile(`(?:\.{4,}|\t)\s*\d+$`)
	leadsToNumber = regexp.MustCompile(`\s(?:[Cc]lause|rule|[Ss]ection|[Cc]hapter|paragraph|regulation)s?$|\s(?:in|of|to|under|with|\d\S* (?:and|or))$`)
)

// ReadConsolidated cuts a plain text of rules into clauses.
//
// A line that opens with a number may be a clause, a list's item, a wrapped reference or an entry in the contents. The
// clauses are taken to be the longest run of such lines whose numbers rise, and the later line where two runs tie.
func ReadConsolidated(raw []string) *Consolidated {
	var lines []string
	var numbers []int
	for i, line := range raw {
		if line = Tidy(line); line != "" {
			lines, numbers = append(lines, line), append(numbers, i+1)
		}
	}
	candidates := openings(lines)
	starts := longestRise(candidates)
	text := &Consolidated{}
	for _, candidate := range candidates {
		if starts[candidate.index] {
			text.Lines = append(text.Lines, numbers[candidate.index])
		} else if len(text.Lines) > 0 && strings.Contains(candidate.number, ".") {
			text.Disorders = append(text.Disorders, numbers[candidate.index])
		}
	}
	text.Front, text.Clauses = Split(lines, func(index int, _, _ string) bool { return starts[index] })
	return text
}

// IsWrapped reports whether the number that opens a line, and has rest after it, belongs to a sentence on the line before.
func IsWrapped(lines []string, index int, rest string) bool {
	return index > 0 && leadsToNumber.MatchString(lines[index-1]) || rest != "" && rest[0] >= 'a' && rest[0] <= 'z'
}

func openings(lines []string) []opening {
	var found []opening
	dotted := 0
	for i, line := range lines {
		number, rest, ok := Opening(line)
		isPageNumber := rest == "" && strings.Trim(line, "0123456789") == ""
		if ok && !IsWrapped(lines, i, rest) && !isPageNumber && !contentsEntry.MatchString(line) {
			found = append(found, opening{i, number})
			dotted += min(1, strings.Count(number, "."))
		}
	}
	if dotted == 0 {
		return found
	}
	// Among clauses numbered 3.1, a plain 3 is a chapter only if a heading or one of its clauses goes with it.
	var kept []opening
	for i, candidate := range found {
		_, rest, _ := Opening(lines[candidate.index])
		isPlain := candidate.number[0] <= '9' && !strings.Contains(candidate.number, ".")
		if !isPlain || rest == Glossary || i+1 < len(found) && strings.HasPrefix(found[i+1].number, candidate.number+".") && IsHeading(rest) {
			kept = append(kept, candidate)
		}
	}
	return kept
}

// longestRise returns the lines of the longest run of rising numbers. A glossary may stand anywhere.
func longestRise(candidates []opening) map[int]bool {
	starts := map[int]bool{}
	var tails []int // the last candidate of the best run of each length
	previous := make([]int, len(candidates))
	glossary := -1
	for i, candidate := range candidates {
		if candidate.number == Glossary {
			glossary = candidate.index
			continue
		}
		length := sort.Search(len(tails), func(n int) bool { return rulebook.CompareNumbers(candidates[tails[n]].number, candidate.number) >= 0 })
		if previous[i] = -1; length > 0 {
			previous[i] = tails[length-1]
		}
		tails = slices.Replace(tails, length, min(length+1, len(tails)), i)
	}
	if len(tails) > 0 {
		for i := tails[len(tails)-1]; i >= 0; i = previous[i] {
			starts[candidates[i].index] = true
		}
	}
	if glossary >= 0 {
		starts[glossary] = true
	}
	return starts
}
