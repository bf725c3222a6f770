package instruction

import (
	"cmp"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/provision"
)

// words gives the operations of a change to words, or to parts without a number.
func (c change) words() []Operation {
	targets := c.scope
	named := slices.Concat(c.out.neighbours, c.in.neighbours)
	for _, step := range c.steps {
		named = append(named, step.neighbours...)
	}
	if len(c.scopes) == 0 && len(named) > 0 {
		if c.mentions(headingPart) { // a heading between two clauses is the second's
			named = named[len(named)-1:]
		}
		targets = c.expand(named[:1], c.scope)
	}
	if len(targets) == 0 {
		targets = []provision.Ref{{}}
	}
	changes, doubt := c.wordChanges()
	var operations []Operation
	for _, target := range targets {
		if c.term != "" && has(c.regions, definitionPart) {
			target.Clause = cmp.Or(target.Clause, provision.Glossary)
			target = target.Child(provision.Label{Kind: provision.Definition, Name: c.term})
		}
		for _, words := range changes {
			o := Operation{Action: Amend, Target: target, Words: words, Doubt: doubt}
			if has(c.out.parts, boxPart) {
				o.Caution = boxCaution
			}
			operations = append(operations, o)
		}
	}
	return operations
}

func (c change) wordChanges() (changes []Words, doubt string) {
	out, in := c.out.words, c.in.words
	words := Words{
		After: cmp.Or(out.After, in.After), Before: cmp.Or(out.Before, in.Before), Edge: cmp.Or(out.Edge, in.Edge),
		Every: out.Every || in.Every, Times: cmp.Or(out.Times, in.Times),
	}
	olds := joinMarks(c.out.texts)
	news := joinMarks(c.in.texts)
	if len(news) > 0 {
		words.New = news[0].value
		words.OwnLine = news[0].block && c.out.verb == "" && c.in.unit != ""
	}
	doubt = c.region(&words, len(olds) > 0)
	switch {
	case doubt != "":
	case len(c.out.refs)+len(c.in.refs) > 0:
		doubt = "it does not put the words that it changes in quotation marks"
	case len(news) > 1 || len(olds) > 1 && len(news) > 0:
		doubt = "it quotes several passages, and does not say which goes with which"
	case len(news) == 0 && (c.in.verb != "" || c.out.replaces):
		doubt = "it does not quote the new words"
	case len(olds) == 0 && c.out.verb != "" && !words.Whole:
		doubt = "it does not quote the words to delete"
	case c.out.verb == "" && !words.Whole && words.After.Text+words.Before.Text == "" && words.Edge == Anywhere:
		doubt = c.placeByResult(&words)
	}
	if len(olds) == 0 || doubt != "" {
		return []Words{words}, doubt
	}
	for _, old := range olds {
		words.Old = Quote{old.value, old.nth}
		changes = append(changes, words)
	}
	return changes, ""
}

// joinMarks reads `the semicolon and “and”` as one passage.
func joinMarks(texts []object) []object {
	if len(texts) != 2 {
		return texts
	}
	joined := texts[0]
	switch {
	case texts[0].kind == mark:
		joined.value += " " + texts[1].value
	case texts[1].kind == mark:
		joined.value += texts[1].value
	default:
		return texts
	}
	return []object{joined}
}

// region narrows a change to the part that the sentence names, or says why that part cannot be found.
func (c change) region(words *Words, quoted bool) (doubt string) {
	acted := c.out.parts
	if c.out.verb == "" {
		acted = c.in.parts
	}
	if has(c.regions, boxPart) || has(acted, boxPart) && !quoted {
		return "it changes a comment box or a note, which the rulebook does not mark in a clause's text"
	}
	for i, part := range slices.Concat(c.regions, acted) {
		isActed := i >= len(c.regions) && !quoted
		switch {
		case part.value == headingPart:
			words.Region, words.Whole = Heading, isActed
		case part.value == leadInPart:
			words.Region, words.Whole = LeadIn, isActed && c.out.verb != ""
		case part.value == sentencePart && part.nth != 0:
			words.Region, words.Sentence, words.Whole = Sentence, part.nth, isActed && c.out.verb != ""
		case part.value == definitionPart && c.term != "" && !isActed, part.value == sentencePart && (c.out.verb == "" || quoted):
		case !quoted:
			return "it changes a part of the clause that has no number, and does not quote it"
		}
	}
	if (c.out.nearPart || c.in.nearPart) && !quoted {
		return "it places the change by a part of the clause that has no number"
	}
	return ""
}

// placeByResult places an insertion from "so that it reads “…”".
func (c change) placeByResult(words *Words) (doubt string) {
	if c.result == nil || len(c.result.texts) != 1 || strings.Count(c.result.texts[0].value, words.New) != 1 {
		return "it does not say where the new words go"
	}
	left, right, _ := strings.Cut(c.result.texts[0].value, words.New)
	words.After.Text, words.Before.Text = strings.TrimSpace(left), strings.TrimSpace(right)
	if words.After.Text+words.Before.Text == "" {
		return "it does not say where the new words go"
	}
	return ""
}
