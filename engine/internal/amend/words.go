package amend

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/inforce-rules/inforce/engine/internal/instruction"
	"github.com/inforce-rules/inforce/engine/internal/provision"
)

// changeWords applies an operation on words to a provision's text or to a clause's heading.
func (t Text) changeWords(o instruction.Operation) error {
	w := o.Words
	clause, err := t.held(o.Target.Clause)
	text := &clause.Text
	if w.Region == instruction.Heading {
		if len(o.Target.Path) > 0 {
			return fmt.Errorf("%s has no heading of its own", o.Target)
		}
		if text = &clause.Title; t.has(o.Target.Clause) || w.Whole && len(t.Under(o.Target.Clause)) > 0 {
			err = nil
		}
	}
	if w.Region == instruction.Body && len(o.Target.Path) == 0 && clause.Text == "" && len(t.Under(o.Target.Clause)) > 0 {
		return t.changeWordsInSection(o)
	}
	if err != nil {
		return err
	}
	within, err := region(*text, o)
	if err != nil {
		return err
	}
	places := placesOf((*text)[within.from:within.to], w)
	if err := checkCount(len(places), o); err != nil {
		return err
	}
	*text = strings.TrimSpace((*text)[:within.from] + splice((*text)[within.from:within.to], places, w) + (*text)[within.to:])
	clause.Line = o.Line
	t[o.Target.Clause] = clause
	return nil
}

// changeWordsInSection looks for the words in all of a section's clauses together.
func (t Text) changeWordsInSection(o instruction.Operation) error {
	places, total := map[string][]extent{}, 0
	if o.Words.Edge != instruction.Anywhere || o.Words.Old.Nth|o.Words.After.Nth|o.Words.Before.Nth != 0 {
		return fmt.Errorf("%s is a section, and it does not say in which of its clauses the change is", o.Target)
	}
	for _, number := range t.Under(o.Target.Clause) {
		places[number] = placesOf(t[number].Text, o.Words)
		total += len(places[number])
	}
	if err := checkCount(total, o); err != nil {
		return err
	}
	for number, found := range places {
		if clause := t[number]; len(found) > 0 {
			clause.Text, clause.Line = strings.TrimSpace(splice(clause.Text, found, o.Words)), o.Line
			t[number] = clause
		}
	}
	return nil
}

var sentenceEnd = regexp.MustCompile(`\.[”")]?(\s+)\p{Lu}`)

// region returns the stretch of a text to which an operation is confined.
func region(text string, o instruction.Operation) (extent, error) {
	if o.Words.Region == instruction.Heading {
		return extent{0, len(text)}, nil
	}
	node, err := find(text, o.Target)
	if err != nil {
		return extent{}, err
	}
	within := extent{node.Body, node.End}
	switch o.Words.Region {
	case instruction.LeadIn:
		if len(node.Children) > 0 {
			within.to = max(within.from, len(strings.TrimRight(text[:node.Children[0].Start], " \t\n")))
		}
		if end := sentenceEnd.FindStringSubmatchIndex(text[within.from:within.to]); end != nil {
			within.to = within.from + end[2]
		}
	case instruction.Sentence:
		sentences := []extent{within}
		for _, end := range sentenceEnd.FindAllStringSubmatchIndex(text[within.from:within.to], -1) {
			sentences[len(sentences)-1].to = within.from + end[2]
			sentences = append(sentences, extent{within.from + end[3], within.to})
		}
		if sentences = nth(sentences, o.Words.Sentence); len(sentences) == 0 {
			return within, fmt.Errorf("%s does not have %d sentences", o.Target, o.Words.Sentence)
		}
		within = sentences[0]
	default:
	}
	return within, nil
}

func checkCount(found int, o instruction.Operation) error {
	w := o.Words
	if w.Times > 0 && found == w.Times || w.Times == 0 && (found == 1 || found > 1 && w.Every) {
		return nil
	}
	sought := "the place"
	if w.Old.Text != "" {
		sought = "the words " + shortened(w.Old.Text)
	}
	if w.After.Text != "" {
		sought += " after " + shortened(w.After.Text)
	}
	if w.Before.Text != "" {
		sought += " before " + shortened(w.Before.Text)
	}
	switch {
	case found == 0:
		return fmt.Errorf("%s cannot be found in %s", sought, Name(o.Target.String()))
	case w.Times > 0:
		return fmt.Errorf("%s can be found %d times in %s, and it says %d", sought, found, Name(o.Target.String()), w.Times)
	}
	return fmt.Errorf("%s can be found %d times in %s, and it does not say which", sought, found, Name(o.Target.String()))
}

func shortened(words string) string {
	const longest = 60
	if words = strings.Join(strings.Fields(words), " "); utf8.RuneCountInString(words) > longest {
		words = string([]rune(words)[:longest]) + "…"
	}
	return "“" + words + "”"
}

// splice puts the new words in each place, and keeps the spacing that a typist would.
func splice(text string, places []extent, w instruction.Words) string {
	words := w.New
	if w.Whole && w.Region == instruction.LeadIn { // the opening words are often set out with the clause's number
		if number, rest, ok := provision.Opening(words); ok && strings.Contains(number, ".") {
			words = rest
		}
	}
	for _, place := range slices.Backward(places) {
		left, right := text[:place.from], text[place.to:]
		switch {
		case w.OwnLine && place.from == place.to && right != "" && (left == "" || strings.HasSuffix(left, "\n")):
			text = left + words + "\n" + right
		case w.OwnLine && place.from == place.to:
			text = left + "\n" + words + right
		case words == "" && right == "":
			text = strings.TrimRight(left, " ")
		default:
			text = join(join(left, words), right)
		}
	}
	return text
}

// join sets two runs of words side by side, with one space between them unless punctuation or a line break is there.
func join(left, right string) string {
	bareLeft, bareRight := strings.TrimRight(left, " "), strings.TrimLeft(right, " ")
	last, _ := utf8.DecodeLastRuneInString(bareLeft)
	first, _ := utf8.DecodeRuneInString(bareRight)
	spaced := bareLeft != left || bareRight != right
	switch {
	case right == "" || left == "":
		return left + right
	case last == '\n' && first == '\n':
		return bareLeft + bareRight[1:]
	case last == '\n':
		return left + bareRight
	case bareLeft == "" || bareRight == "" || strings.ContainsRune("\n,.;:)]”’%", first) || strings.ContainsRune("([“‘$", last):
		return bareLeft + bareRight
	case !spaced && (strings.ContainsRune(`-/—"'`, last) || strings.ContainsRune(`-/—"'`, first) || first == '(' && last >= '0' && last <= '9'):
		return left + right
	}
	return bareLeft + " " + bareRight
}
