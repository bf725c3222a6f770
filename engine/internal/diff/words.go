package diff

import (
	"regexp"
	"strings"

	"github.com/sergi/go-diff/diffmatchpatch"
)

// Mark says whether words stay, go or come.
type Mark string

// The marks.
const (
	Kept     Mark = "kept"
	Deleted  Mark = "deleted"
	Inserted Mark = "inserted"
)

// Run is words with one mark.
type Run struct {
	Mark Mark
	Text string
}

// A token is a word, a number or a sign, with the space before it. Hyphens, points and colons inside a word belong to it.
var (
	proseToken   = regexp.MustCompile(`\s*(?:[\pL\pN\pM_]+(?:[-.:'’][\pL\pN\pM_]+|,\d{3}\b)*|\S)`)
	formulaToken = regexp.MustCompile(`\s*(?:"[^"]*"|[\pL\pN_.]+|[<>=!]=|&&|\|\||\?\?|\S)`)
)

// Words marks up the change from one text to another, word by word. The amount of space between words is no change: what
// is kept has the later text's.
func Words(before, after string) []Run { return markUp(proseToken, before, after) }

// Formula is [Words] for formulas.
func Formula(before, after string) []Run { return markUp(formulaToken, before, after) }

// Same reports whether runs mark no change.
func Same(runs []Run) bool { return len(runs) == 0 || (len(runs) == 1 && runs[0].Mark == Kept) }

// span is a stretch of both texts, which is either kept or changed.
type span struct {
	kept          bool
	before, after []string
}

func markUp(token *regexp.Regexp, before, after string) []Run {
	var runs []Run
	add := func(mark Mark, text string) {
		if last := len(runs) - 1; last >= 0 && runs[last].Mark == mark {
			runs[last].Text += text
		} else if text != "" {
			runs = append(runs, Run{mark, text})
		}
	}
	spans := align(token.FindAllString(before, -1), token.FindAllString(after, -1))
	for i, s := range spans {
		if s.kept {
			add(Kept, strings.TrimSpace(strings.Join(s.after, "")))
			continue
		}
		// A change takes in the space on both sides, and gives back what both texts have.
		gone, come := strings.Join(s.before, ""), strings.Join(s.after, "")
		if i+1 < len(spans) {
			gone, come = gone+leadingSpace(spans[i+1].before[0]), come+leadingSpace(spans[i+1].after[0])
		}
		if leadingSpace(gone) != "" && leadingSpace(come) != "" {
			add(Kept, leadingSpace(come))
			gone, come = gone[len(leadingSpace(gone)):], come[len(leadingSpace(come)):]
		}
		var tail string
		if trailingSpace(gone) != "" && trailingSpace(come) != "" {
			tail = trailingSpace(come)
			gone, come = strings.TrimSuffix(gone, trailingSpace(gone)), strings.TrimSuffix(come, tail)
		}
		add(Deleted, gone)
		add(Inserted, come)
		add(Kept, tail)
	}
	return runs
}

const spaces = " \t\n\f\r"

func leadingSpace(text string) string { return text[:len(text)-len(strings.TrimLeft(text, spaces))] }

func trailingSpace(text string) string { return text[len(strings.TrimRight(text, spaces)):] }

// align returns kept and changed spans in turn. A small word between two changes joins them, which is easier to read.
func align(before, after []string) []span {
	codes := map[string]rune{}
	encode := func(tokens []string) []rune {
		runes := make([]rune, len(tokens))
		for i, token := range tokens {
			word := strings.TrimLeft(token, spaces)
			if codes[word] == 0 {
				codes[word] = rune(0x10000 + len(codes)%0x100000) // clear of the surrogates
			}
			runes[i] = codes[word]
		}
		return runes
	}
	var spans []span
	steps := diffmatchpatch.New().DiffMainRunes(encode(before), encode(after), false)
	for i, step := range steps {
		var s span
		n := len([]rune(step.Text))
		if n == 0 {
			continue
		}
		if step.Type != diffmatchpatch.DiffInsert {
			s.before, before = before[:n:n], before[n:]
		}
		if step.Type != diffmatchpatch.DiffDelete {
			s.after, after = after[:n:n], after[n:]
		}
		slight := i > 0 && i+1 < len(steps) && n <= 2 && len(strings.Join(s.after, "")) <= len(" of the")
		s.kept = step.Type == diffmatchpatch.DiffEqual && !slight
		if last := len(spans) - 1; last >= 0 && spans[last].kept == s.kept {
			spans[last].before, spans[last].after = append(spans[last].before, s.before...), append(spans[last].after, s.after...)
		} else {
			spans = append(spans, s)
		}
	}
	return spans
}
