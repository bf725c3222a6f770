package instruction

import (
	"slices"
	"strconv"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/provision"
)

// Fences enclose text that is meant exactly as it stands. Each is alone on its line, and the text between is indented by
// Indent beyond them, so that nothing in it can be taken for a fence or an instruction.
const (
	OpenFence  = "“"
	CloseFence = "”"
	Indent     = "    "
)

// line is a line that is not empty, or a whole fenced block.
type line struct {
	number int
	text   string
	fenced bool
}

// reader walks a document's lines.
type reader struct {
	Document
	lines   []line
	at      int
	context provision.Ref // what the item's heading names
	last    numbering     // of the latest instruction under that heading
	leads   []string      // the sentences that lettered instructions complete
	headed  bool          // the previous line was an item's heading
	outside bool          // in a title, a making or a formal item, where no instruction is expected
}

// Read finds the instructions in a document's lines, which are numbered from 1.
func Read(lines []string) *Document {
	r := &reader{lines: gather(lines), outside: true}
	for r.at < len(r.lines) {
		r.readItem()
	}
	return &r.Document
}

func gather(raw []string) []line {
	var lines []line
	for i := 0; i < len(raw); i++ {
		if text, length := fencedBlock(raw[i:]); length > 0 {
			lines = append(lines, line{i + 1, text, true})
			i += length - 1
			continue
		}
		text, last := provision.Tidy(raw[i]), len(lines)-1
		if text != "" && last >= 0 && !lines[last].fenced && loneLabel.MatchString(lines[last].text) && text[0] != '(' {
			lines[last].text += " " + text // a converter from PDF may part a label from its words
		} else if text != "" {
			lines = append(lines, line{number: i + 1, text: text})
		}
	}
	return lines
}

func fencedBlock(raw []string) (text string, length int) {
	margin, opens := strings.CutSuffix(strings.TrimRight(raw[0], " \t"), OpenFence)
	if !opens || strings.TrimSpace(margin) != "" {
		return "", 0
	}
	var inside []string
	for i, line := range raw[1:] {
		if strings.TrimRight(line, " \t") == margin+CloseFence {
			return strings.Join(inside, "\n"), i + 2
		}
		words, indented := strings.CutPrefix(line, margin+Indent)
		if !indented && strings.TrimSpace(line) != "" {
			break
		}
		inside = append(inside, words)
	}
	return "", 0
}

// readItem reads a heading, an instruction or a line outside the instructions.
func (r *reader) readItem() {
	first := r.lines[r.at]
	number, rest := cutNumber(first.text)
	context, isHeading := readHeading(number, rest)
	switch {
	case first.fenced && !r.outside:
		r.skipUnread("it is text that no instruction introduces")
	case r.startsFormalities(r.at) || first.fenced:
		r.outside, r.context, r.last, r.leads = true, provision.Ref{}, numbering{}, nil
		r.Preamble = append(r.Preamble, first.text)
		r.at++
	case isHeading:
		r.context, r.last, r.leads = context, numbering{}, nil
		r.at++
		if r.at == len(r.lines) || r.startsHeading(r.at) { // "3. Clause 4 repealed" may be all there is
			if r.begin(); repealed.MatchString(rest) {
				r.record(first.number, rest, lex(repealed.ReplaceAllString(rest, " is repealed")))
			} else {
				r.at--
				r.skipUnread("it is a heading with no instruction under it")
			}
			return
		}
		r.begin()
		if r.headed = true; headingVerb.MatchString(rest) {
			r.Headings++
		}
		return
	case r.startsInstruction(r.at, nil) || r.headed:
		r.begin()
		r.readInstruction()
	case r.outside:
		r.Preamble = append(r.Preamble, first.text)
		r.at++
	default:
		r.skipUnread("it is neither an instruction nor text that an instruction introduces")
	}
	r.headed = false
}

// begin notes that the formalities are over, and counts an instrument if they included a making.
func (r *reader) begin() {
	if r.outside {
		made := 0
		for _, text := range r.Preamble {
			if strings.HasPrefix(text, "I, ") {
				made++
			}
		}
		r.Instruments = max(1, made)
	}
	r.outside = false
}

func (r *reader) skipUnread(doubt string) {
	first := r.lines[r.at]
	r.Operations = append(r.Operations, Operation{Line: first.number, Sentence: first.text, Action: Unread, Doubt: doubt})
	for r.at++; r.at < len(r.lines) && !r.endsBlock(r.at, nil); {
		r.at++
	}
}

// startsFormalities reports whether a line is a making or a division, or is in the run of capitals that leads to one.
func (r *reader) startsFormalities(at int) bool {
	const longestTitle = 12
	for _, next := range r.lines[at:min(len(r.lines), at+longestTitle)] {
		if next.fenced {
			break
		}
		if making.MatchString(next.text) || division.MatchString(next.text) {
			return true
		}
		if next.text != strings.ToUpper(next.text) && !strings.Contains(next.text, "Amending Rules") || !provision.IsHeading(next.text) {
			break
		}
	}
	return false
}

func (r *reader) startsHeading(at int) bool {
	_, isHeading := readHeading(cutNumber(r.lines[at].text))
	return isHeading && !r.lines[at].fenced
}

// startsInstruction reports whether a line starts an instruction. block is the text being read, or nil outside one.
func (r *reader) startsInstruction(at int, block []string) bool {
	if r.lines[at].fenced {
		return false
	}
	text := r.lines[at].text
	if letter := itemLetter.FindString(text); letter != "" {
		phrases := lex(text[len(letter):])
		return len(r.leads) > 0 && (block == nil || isInstruction(phrases, false))
	}
	number, rest := cutNumber(text)
	phrases := lex(rest)
	switch {
	case number.style == "":
		isSentence := rest[0] >= 'A' && rest[0] <= 'Z'
		return isSentence && (isInstruction(phrases, false) || block == nil && isLead(phrases) && opensBlock.MatchString(rest))
	case isInstruction(phrases, false):
		return true
	case block == nil:
		return !r.outside || isInstruction(phrases, true) || isLead(phrases) && opensBlock.MatchString(rest) ||
			number.style == "()" && slices.ContainsFunc(phrases, func(p phrase) bool { return p.kind == reference })
	}
	// The next number in the instructions' series is one of them, unless the block is counting too.
	return len(block) > 0 && r.last.precedes(number) && !slices.ContainsFunc(block, func(earlier string) bool {
		counted, _ := cutNumber(earlier)
		return counted.precedes(number)
	})
}

func (n numbering) precedes(next numbering) bool {
	cut := strings.LastIndex(n.text, ".") + 1
	count, err := strconv.Atoi(n.text[cut:])
	return err == nil && n.style == next.style && next.text == n.text[:cut]+strconv.Itoa(count+1)
}

func (r *reader) endsBlock(at int, block []string) bool {
	return r.startsHeading(at) || r.startsFormalities(at) || r.startsInstruction(at, block)
}
