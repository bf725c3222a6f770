package instruction

import (
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/provision"
)

// readInstruction reads a sentence, and then each block that it introduces and each line that goes on with it.
func (r *reader) readInstruction() {
	first := r.lines[r.at]
	text := first.text
	if letter := itemLetter.FindStringSubmatch(text); letter != nil && len(r.leads) > 0 {
		text = text[len(letter[0]):]
		if provision.SeriesOf(letter[1]) != provision.Romans {
			r.leads = r.leads[:1]
		}
	} else {
		r.last, text = cutNumber(text)
		r.leads = nil
	}
	r.at++
	text = r.restOfSentence(text)
	phrases := lex(text)
	if isLead(phrases) && r.at < len(r.lines) && itemLetter.MatchString(r.lines[r.at].text) {
		r.leads = append(r.leads, text)
		return
	}
	phrases = append(lex(strings.Join(r.leads, " ")), phrases...)
	for open := text; r.at < len(r.lines) && introducesBlock(open, phrases); {
		block, found := r.readBlock(awaitsLink(phrases))
		if found {
			phrases = append(phrases, block)
		}
		if r.at == len(r.lines) || r.lines[r.at].fenced || !r.continues(r.at) {
			break
		}
		r.at++
		open = r.restOfSentence(r.lines[r.at-1].text)
		text += " … " + open
		phrases = append(phrases, lex(open)...)
	}
	r.record(first.number, text, phrases)
}

func (r *reader) record(line int, sentence string, phrases []phrase) {
	for _, operation := range interpret(parse(phrases), r.context) {
		operation.Line, operation.Sentence = line, sentence
		r.Operations = append(r.Operations, operation)
	}
}

// continues reports whether a line goes on with the instruction before it.
func (r *reader) continues(at int) bool {
	text := r.lines[at].text
	startsAfresh := text[0] >= 'A' && text[0] <= 'Z' && !strings.HasPrefix(text, "And ") && r.startsInstruction(at, []string{})
	return !startsAfresh && !itemNumber.MatchString(text) && isLink(text)
}

// restOfSentence joins the lines over which a sentence is wrapped.
func (r *reader) restOfSentence(text string) string {
	const mostLines = 40
	for range mostLines {
		if r.at == len(r.lines) || r.lines[r.at].fenced {
			break
		}
		next, phrases := r.lines[r.at].text, lex(text)
		inQuotation := len(phrases) > 0 && phrases[len(phrases)-1].broken
		number, _ := cutNumber(next)
		_, rest, isClause := provision.Opening(next)
		startsText := isClause && !isLink("and insert "+next) || itemLetter.MatchString(next) || len(provision.Outline(next).Children) > 0
		switch {
		case text == "", isClause && unfinished.MatchString(text) && (rest == "" || rest[0] < 'A' || rest[0] > 'Z'):
		case r.startsHeading(r.at) || r.endsBlock(r.at, []string{""}) && (number.style != "" || !inQuotation):
			return text
		case inQuotation:
		case isLink(next) && !startsText && !slices.ContainsFunc(phrases, func(p phrase) bool { return p.kind == verb }): // "Section 4, ‘a’—", "omit"
		case strings.ContainsAny(text[len(text)-1:], ".;:") || strings.HasSuffix(text, "—") || strings.HasSuffix(text, "–") || startsText:
			return text
		case opensBlock.MatchString(text) && (next[0] < 'a' || next[0] > 'z') && !isLink("and insert "+next):
			return text
		}
		text = strings.TrimSpace(text + " " + next)
		r.at++
	}
	return text
}

// introducesBlock reports whether text is to follow a sentence: it says so, or it still lacks the text that it needs.
func introducesBlock(sentence string, phrases []phrase) bool {
	if opensBlock.MatchString(sentence) {
		return true
	}
	lacking := false
	for _, p := range phrases {
		switch {
		case p.kind == verb:
			lacking = p.value != deleting
		case p.kind == quotation || p.kind == mark:
			lacking = false
		case p.value == "following":
			lacking = true
		}
	}
	return lacking
}

func (r *reader) readBlock(isOld bool) (block phrase, found bool) {
	block = phrase{meaning: meaning{kind: quotation}, block: true}
	if first := r.lines[r.at]; first.fenced {
		r.at++
		block.value, block.exact = first.text, true
		return block, true
	}
	lines := []string{}
	for ; r.at < len(r.lines) && !r.lines[r.at].fenced && !r.endsBlock(r.at, lines); r.at++ {
		// New text runs on over a line such as "with clause 3.1.", unless quotation marks have closed it.
		closed := len(lines) > 0 && startsQuoted.MatchString(lines[0]) && endsQuoted.MatchString(lines[len(lines)-1])
		if (isOld || closed) && r.continues(r.at) {
			break
		}
		lines = append(lines, r.lines[r.at].text)
	}
	block.value = unquote(strings.Join(lines, "\n"))
	return block, len(lines) > 0
}
