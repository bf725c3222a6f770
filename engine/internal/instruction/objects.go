package instruction

import (
	"cmp"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/provision"
)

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
		p.step.unit = cmp.Or(noun.value, "whole")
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
		p.broken = true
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
