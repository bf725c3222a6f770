package provision

import (
	"regexp"
	"strings"
	"unicode/utf8"
)

// Number is the pattern of a clause's number, and Annex that of an appendix's or a schedule's name.
const (
	Number = `[A-Z]?\d+[A-Z]{0,3}(?:\.\d+[A-Z]{0,3})*`
	Annex  = `(?:Appendix|Schedule|Annexure|Annex|Attachment) (?:\d+[A-Z]{0,2}|[A-Z])\b`
)

var (
	numberAtStart = regexp.MustCompile(`^(?:(?i:chapter) )?(` + Number + `)(?:[.:]?(?:\s+|$)|\.(\pL)|\s*[—–]\s*)`)
	annexAtStart  = regexp.MustCompile(`^(` + Annex + `|Glossary)(?:\s*[:.—–-]\s*|\s*$|\s+(\p{Lu}))`)
)

// Clause is a clause's heading and words.
type Clause struct {
	Number, Title, Text string
}

// Opening reads the clause number or the appendix's name with which a line starts, and returns the rest of the line.
func Opening(line string) (number, rest string, ok bool) {
	for _, pattern := range []*regexp.Regexp{numberAtStart, annexAtStart} {
		if at := pattern.FindStringSubmatchIndex(line); at != nil {
			end := at[1]
			if at[4] >= 0 {
				end = at[4]
			}
			return line[at[2]:at[3]], line[end:], true
		}
	}
	return "", "", false
}

// longestHeading is in characters.
const longestHeading = 120

// IsHeading reports whether a line reads as a heading: short, starting with a capital, and not a sentence or part of one.
func IsHeading(line string) bool {
	first, _ := utf8.DecodeRuneInString(line)
	last, _ := utf8.DecodeLastRuneInString(line)
	return first >= 'A' && first <= 'Z' && !strings.ContainsRune(".,;:—–-]", last) && !strings.ContainsAny(line, "=\t") &&
		utf8.RuneCountInString(line) <= longestHeading && !labelAtStart.MatchString(line)
}

// Split cuts lines into clauses. It asks starts about each line that opens with a number, which may only be a list's item
// or a wrapped reference. The lines before the first clause are returned apart.
//
// The words after a number are its heading if they read as one, and if a new sentence or another clause follows them.
func Split(lines []string, starts func(index int, number, rest string) bool) (before []string, clauses []Clause) {
	var bodies [][]string
	for i, line := range lines {
		if number, rest, ok := Opening(line); ok && starts(i, number, rest) {
			clauses, bodies = append(clauses, Clause{Number: number}), append(bodies, []string{rest})
		} else if len(bodies) == 0 {
			before = append(before, line)
		} else {
			bodies[len(bodies)-1] = append(bodies[len(bodies)-1], line)
		}
	}
	for i, body := range bodies {
		holdsNext := i+1 < len(clauses) && strings.HasPrefix(clauses[i+1].Number, clauses[i].Number+".")
		if IsHeading(body[0]) && (holdsNext && len(body) == 1 || len(body) > 1 && opensSentence(body[1])) {
			clauses[i].Title, body = body[0], body[1:]
		}
		clauses[i].Text = strings.TrimSpace(strings.Join(body, "\n"))
	}
	return before, clauses
}

func opensSentence(line string) bool {
	return line != "" && (line[0] >= 'A' && line[0] <= 'Z' || strings.HasPrefix(line, "(1)") || strings.HasPrefix(line, "[Blank]"))
}
