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
	unit, wording string // "whole" or inner if it names a provision without a number; "text" or "words"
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
	broken  bool // a quotation is not closed, so what looks like a reference may be quoted words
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
	if len(phrases) > 0 && (phrases[0].kind == with || strings.EqualFold(phrases[0].written, "and")) {
		p.doubtf("it starts in the middle of a sentence")
	}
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
		} else if noun == part || p.nth != 0 || p.step.verb == deleting && !slices.ContainsFunc(p.phrases[p.at:min(p.at+3, len(p.phrases))], isReference) {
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

func isReference(p phrase) bool { return p.kind == reference }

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
