package instruction

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/provision"
)

// span is a provision, or a range of them.
type span struct{ first, last provision.Ref }

// object is a quotation, or a named part, that a verb acts on.
type object struct {
	phrase
	nth int
}

// step is a verb with what it acts on, and where.
type step struct {
	verb          string
	replaces      bool // its verb was "replace", or it says "instead"
	refs, to      []span
	texts, parts  []object
	unit, wording string // "whole" if it names a provision without a number; "text" or "words"
	title         *string
	neighbours    []span
	nearPart      bool // a neighbour is a part without a number
	words         Words
}

// sentence is a parsed instruction.
type sentence struct {
	steps   []*step
	scopes  [][]span // each mention of where the change is made
	regions []object // the parts in which it is made
	term    string   // the definition in which it is made
	alone   bool
	doubt   string
	hedged  bool // it depends on a condition
}

// parser hangs phrases on the current step, by the role that the last preposition gave them.
type parser struct {
	sentence
	phrases []phrase
	at      int
	step    *step
	role    meaning
	nth     int
}

func parse(phrases []phrase) *sentence {
	p := &parser{phrases: phrases}
	p.open("")
	for ; p.at < len(phrases); p.at++ {
		p.take(phrases[p.at])
	}
	p.settleOrdinal()
	return &p.sentence
}

func (p *parser) open(verb string) {
	p.settleOrdinal()
	p.step, p.role = &step{verb: verb}, meaning{}
	p.steps = append(p.steps, p.step)
}

func (p *parser) doubtf(format string, args ...any) {
	p.doubt = cmp.Or(p.doubt, fmt.Sprintf(format, args...))
}

// peek returns the next phrase in a direction that is not a filler.
func (p *parser) peek(direction int) phrase {
	for i := p.at + direction; i >= 0 && i < len(p.phrases); i += direction {
		if p.phrases[i].kind != filler {
			return p.phrases[i]
		}
	}
	return phrase{meaning: meaning{kind: filler}}
}

func (p *parser) take(next phrase) {
	switch next.kind {
	case verb:
		p.takeVerb(next.value)
	case with:
		p.takeWith()
	case instead:
		if p.step.verb == deleting {
			p.open(inserting)
		}
		p.step.replaces = true
	case within, place:
		p.takePreposition(next)
	case titled:
		if p.role = next.meaning; p.peek(1).kind != quotation {
			p.step.title, p.role = new(p.takeName(p.at+1)), meaning{}
		}
	case edge:
		p.step.words.Edge, p.role = map[string]Edge{"start": Start, "end": End}[next.value], meaning{kind: within}
	case reference:
		p.takeReferences()
	case quotation, mark:
		p.takeText(next)
	case unit, part, wording:
		p.takeNoun(next)
	case ordinal:
		if p.nth != 0 {
			p.doubtf("it counts more than one place")
		}
		p.nth, _ = strconv.Atoi(next.value)
	case count, every:
		if noun := p.peek(1).kind; noun != unit && noun != part {
			p.step.words.Every = true
			p.step.words.Times, _ = strconv.Atoi(next.value)
		} else if noun == part || p.nth != 0 {
			p.doubtf("it changes several parts that have no number")
		}
	case and:
		p.settleOrdinal()
		if p.role.value != between {
			p.role = meaning{}
		}
	case alone:
		p.alone = true
	case condition:
		p.hedged = true
	case unknown:
		p.doubtf("the word %q is not part of a known form of instruction", next.written)
	case filler:
		if next.value == "by" && p.step.replaces && p.step.verb == deleting {
			p.takeWith()
		} else if next.value == "following" && p.role.kind != place {
			p.role = meaning{}
		}
	case comma, passive:
	}
}

func (p *parser) takeVerb(verb string) {
	previous := p.step
	isPassive := p.peek(-1).kind == passive
	switch {
	case previous.verb == "" && verb != amending && verb != reading:
		previous.verb, p.role = verb, meaning{} // what came before the first verb belongs to it
		if quotes := len(previous.texts) > 0 || previous.words != (Words{}); quotes && len(previous.refs) > 0 && !isPassive {
			p.scopes, previous.refs = append(p.scopes, previous.refs), nil // "Section 4, ‘a’— omit"
		}
		if verb == replacing {
			previous.verb, previous.replaces = deleting, true
		}
	case verb == amending && p.role.kind == within && previous.verb != "": // a slip: "under amend Appendix 3"
		return
	case verb == amending:
		p.adoptSubject()
		p.open(amending)
		p.role.kind = within
	case verb == inserting && previous.verb == inserting && len(previous.texts)+len(previous.refs) == 0:
		p.role = meaning{}
	case verb == replacing && previous.verb == deleting:
		p.open(inserting)
		p.step.replaces = true
	case verb == replacing:
		p.open(deleting)
		p.step.replaces = true
	default:
		p.open(verb)
	}
	if p.step == previous {
		return
	}
	if previous.verb == amending { // "amend 3.1, after “x”, by inserting": the place belongs to this verb
		p.step.words, p.step.neighbours, p.step.nearPart = previous.words, previous.neighbours, previous.nearPart
	}
	if isPassive && len(previous.texts) > 1 {
		p.step.texts, previous.texts = previous.texts[len(previous.texts)-1:], previous.texts[:len(previous.texts)-1]
	}
}

// adoptSubject makes the subject of "is amended" the place of the change.
func (p *parser) adoptSubject() {
	if p.step.verb == "" {
		if len(p.step.refs) > 0 {
			p.scopes = append(p.scopes, p.step.refs)
		}
		p.regions = append(p.regions, p.step.parts...)
		p.steps = p.steps[:len(p.steps)-1]
	}
}

func (p *parser) takeWith() {
	if p.step.verb == inserting && p.step.replaces && len(p.step.texts) > 0 {
		p.step.verb = deleting // "deleting “a” and replacing “b” with “c”"
	}
	if p.step.verb == deleting && p.step.replaces {
		p.open(inserting)
		p.step.replaces = true
	} else if p.step.verb != inserting {
		p.doubtf(`it says "with" but replaces nothing`)
	}
	p.role = meaning{}
}

func (p *parser) takePreposition(next phrase) {
	if next.value == "to" && p.step.verb == deleting && p.step.replaces && len(p.step.texts) > 0 {
		p.takeWith() // "change “a” to “b”"
		return
	}
	if next.kind == place {
		p.settleOrdinal()
	}
	if p.role.kind != place || next.kind != within { // "after the first instance of “a”" is still a place
		p.role = next.meaning
	}
}

// settleOrdinal gives an ordinal that had no noun after it, as in "where it second occurs", to the last words named.
func (p *parser) settleOrdinal() {
	if p.nth == 0 {
		return
	}
	switch words := &p.step.words; {
	case words.After.Text != "" && words.Before.Text == "":
		words.After.Nth = p.nth
	case words.Before.Text != "":
		words.Before.Nth = p.nth
	case len(p.step.texts) == 1:
		p.step.texts[0].nth = p.nth
	default:
		p.doubtf("it is not clear what it counts")
	}
	p.nth = 0
}

func (p *parser) takeNoun(noun phrase) {
	if noun.kind == unit && p.peek(1).kind == reference {
		return
	}
	if noun.value == leadInPart && p.role.kind == place { // "after the opening words of “…”"
		return
	}
	if noun.kind == unit && p.nth != 0 {
		noun.meaning = meaning{part, otherPart} // "the second paragraph"
	}
	switch {
	case noun.kind == wording:
		if p.role.kind != place && p.role.kind != within {
			p.step.wording = cmp.Or(noun.value, "words")
		}
		return
	case p.role.kind == place:
		if p.peek(1).kind == quotation && noun.value != headingPart || p.peek(1).kind == within && noun.kind == unit {
			return // "after the following paragraph in 3.1— “…”"
		}
		p.step.nearPart = p.step.nearPart || noun.kind == part
		if noun.value == definitionPart {
			p.takeTerm()
		} else if next := p.peek(1); next.kind == quotation && !next.block { // "after the heading “Fees”"
			p.at += 1 + slices.IndexFunc(p.phrases[p.at+1:], func(later phrase) bool { return later.kind == quotation })
		}
	case p.role.kind == within && noun.kind == part:
		p.regions = append(p.regions, object{noun, p.nth})
		if noun.value == definitionPart {
			p.term = p.takeTerm()
		}
	case p.role.kind == within:
	case noun.kind == unit:
		p.step.unit = "whole"
	default:
		p.step.parts = append(p.step.parts, object{noun, p.nth})
		if noun.value == definitionPart {
			p.term = p.takeTerm()
		}
	}
	p.role, p.nth = meaning{}, 0
}

// takeTerm reads the name in "the definition of “Laden Vessel”", which may have no quotation marks.
func (p *parser) takeTerm() string {
	rest := p.phrases[p.at+1:]
	if len(rest) > 0 && (rest[0].written == "of" || rest[0].written == "for") {
		rest = rest[1:]
	} else if len(rest) == 0 || rest[0].kind != quotation {
		return ""
	}
	if len(rest) > 0 && rest[0].kind == quotation && !rest[0].block {
		p.at = len(p.phrases) - len(rest)
		return rest[0].value
	}
	return p.takeName(len(p.phrases) - len(rest))
}

// takeName reads a run of words that start with capitals.
func (p *parser) takeName(from int) string {
	var words []string
	for ; from < len(p.phrases); from++ {
		next := p.phrases[from]
		if next.kind == reference || next.written == "" || next.written[0] < 'A' || next.written[0] > 'Z' {
			break
		}
		words, p.at = append(words, next.written), from
	}
	return strings.Join(words, " ")
}

func (p *parser) takeText(text phrase) {
	if text.broken {
		p.doubtf("a quotation mark has no partner")
	}
	if text.kind == mark && p.at+1 < len(p.phrases) {
		if shown := p.phrases[p.at+1]; shown.kind == quotation && shown.value == text.value { // a full stop “.”
			p.at++
		}
	}
	words, quote := &p.step.words, Quote{text.value, p.nth}
	beside := p.role.kind == place && (!text.block || p.step.verb == "")
	switch {
	case p.role.kind == titled:
		p.step.title = &text.value
	case beside && p.role.value == between && words.After.Text == "":
		words.After, p.nth = quote, 0
		return
	case beside && p.role.value == after && words.After.Text == "":
		words.After = quote
	case beside && p.role.value != after && words.Before.Text == "":
		words.Before = quote
	case beside || p.role.value == "from" && !text.block:
		p.doubtf("it does not say plainly which words it changes")
	case p.role.value == "for" && !text.block && len(p.step.texts) > 0 && p.step.replaces:
		p.step.verb = inserting // "substitute “new” for “old”"
		p.steps = slices.Insert(p.steps, len(p.steps)-1, &step{verb: deleting, replaces: true, texts: []object{{text, p.nth}}})
	case p.role.value == "for" && p.step.verb == "":
		p.step.verb, p.step.texts = deleting, []object{{text, p.nth}} // "for “old” substitute “new”"
	default:
		p.step.texts = append(p.step.texts, object{text, p.nth})
	}
	p.role, p.nth = meaning{}, 0
}

// takeReferences reads a list such as "3.1(a), (b) and 3.4 to 3.6".
func (p *parser) takeReferences() {
	isTarget := p.step.verb == renumbering && len(p.step.refs)+len(p.scopes) > 0 && slices.ContainsFunc(p.phrases[max(0, p.at-3):p.at],
		func(earlier phrase) bool { return earlier.value == "as" || earlier.value == "to" })
	spans := []span{{first: p.phrases[p.at].ref}}
	for i, ranged := p.at+1, false; i < len(p.phrases); i++ {
		next := p.phrases[i]
		if next.kind != reference {
			if ranged = ranged || next.value == "to"; next.kind == comma || next.kind == and || next.kind == unit || next.value == "to" {
				continue
			}
			break
		}
		latest := &spans[len(spans)-1]
		switch ref := next.ref; {
		case ref.Clause == "" && len(latest.first.Path) == 0: // "Appendix 1, (b)"
			latest.first = latest.first.Child(ref.Path...)
		case ranged:
			latest.last = beside(latest.first, ref)
		default:
			spans = append(spans, span{first: beside(latest.first, ref)})
		}
		p.at, ranged = i, false
	}
	switch {
	case isTarget:
		p.step.to = spans
	case p.role.kind == within:
		p.scopes = append(p.scopes, spans)
	case p.role.kind == place && p.step.verb == "" && p.peek(1).kind == quotation:
		p.scopes = append(p.scopes, spans) // "after the following words in 3.1— “…”"
		return
	case p.role.kind == place:
		p.step.neighbours = append(p.step.neighbours, spans...)
	case len(p.step.neighbours) == 0 || len(p.step.parts) == 0:
		p.step.refs = append(p.step.refs, spans...)
	}
	p.role = meaning{}
}

// beside completes a relative reference as a neighbour of another: (d) beside 3.1(c) is 3.1(d).
func beside(known, ref provision.Ref) provision.Ref {
	if ref.Clause != "" {
		return ref
	}
	return provision.Ref{Clause: known.Clause, Path: known.Path[:max(0, len(known.Path)-len(ref.Path))]}.Child(ref.Path...)
}
