package instruction

import (
	"cmp"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/provision"
)

const (
	boxCaution = "it also deletes a comment box, which the rulebook does not mark; see that none is left in the text"
)

// provisions gives the operations of a change to whole provisions: one for each that it names or sets out.
func (c change) provisions() []Operation {
	var going []provision.Ref
	if c.out.verb != "" {
		if going = c.expand(c.out.refs, c.scope); len(going) == 0 {
			going = c.scope
		}
		if len(going) == 0 {
			return []Operation{{Action: Delete}}
		}
	}
	named := slices.Concat(going, c.expand(c.in.refs, c.around()))
	var operations []Operation
	doubt := ""
	if c.in.verb != "" || c.out.replaces {
		operations, doubt = c.setOut(named)
	}
	for i := range operations {
		operations[i].Action = Insert
		if slices.ContainsFunc(going, operations[i].Target.Equal) {
			operations[i].Action = Replace
		}
	}
	for _, ref := range named {
		switch {
		case slices.ContainsFunc(operations, func(o Operation) bool { return o.Target.Contains(ref) }):
		case slices.ContainsFunc(going, ref.Equal):
			operations = append(operations, Operation{Action: Delete, Target: ref})
		default:
			operations = append(operations, Operation{Action: Insert, Target: ref, Doubt: "it does not set out the text of " + ref.String()})
		}
	}
	if len(c.out.texts) > 0 {
		doubt = cmp.Or(doubt, "it is followed by text that it does not say what to do with")
	}
	for i := range operations {
		o := &operations[i]
		o.Doubt = cmp.Or(doubt, o.Doubt)
		if has(c.out.parts, boxPart) && len(o.Target.Path) > 0 {
			o.Caution = boxCaution
		}
	}
	c.markRanges(operations)
	return operations
}

// markRanges has each member of a deleted range take with it what was later inserted before the next member.
func (c change) markRanges(operations []Operation) {
	for _, s := range c.out.refs {
		members := c.expand([]span{s}, c.scope)
		for i := range operations {
			if at := slices.IndexFunc(members, operations[i].Target.Equal); at >= 0 && at+1 < len(members) {
				operations[i].Until = members[at+1]
			}
		}
	}
}

// around returns the provision that holds an insertion: the parent of its neighbour, if it names one.
func (c change) around() []provision.Ref {
	if len(c.in.neighbours) > 0 {
		return []provision.Ref{c.expand(c.in.neighbours, c.scope)[0].Parent()}
	}
	return c.scope
}

// insertsNumbered reports whether an insertion that names no number sets out numbered provisions.
func (c change) insertsNumbered() bool {
	if len(c.in.texts) != 1 || len(c.in.parts) > 0 && c.in.unit == "" || c.in.wording == "words" {
		return false
	}
	text := c.in.texts[0]
	if !text.block && c.in.unit == "" && len(c.in.neighbours) == 0 {
		return false
	}
	operations, _ := c.setOut(nil)
	return len(operations) > 0
}

// holdsDefinitions tells a glossary's definition from a symbol's inside a clause.
func (c change) holdsDefinitions() bool {
	if len(c.in.texts) == 0 {
		return true
	}
	text := c.in.texts[0].value
	found := provision.Definitions(text, 0, len(text))
	return len(found) > 0 && found[0].Start == 0
}

// definitions gives an operation for each definition that a change names or sets out.
func (c change) definitions() []Operation {
	holder := provision.Ref{Clause: provision.Glossary}
	if len(c.scope) > 0 {
		holder = c.scope[0]
	}
	action, texts := Replace, c.in.texts
	switch {
	case c.out.verb == "":
		action = Insert
	case c.in.verb == "":
		action, texts = Delete, c.out.texts
	}
	var operations []Operation
	add := func(action Action, term, text string) {
		operations = append(operations, Operation{Action: action, Target: holder.Child(provision.Label{Kind: provision.Definition, Name: term}), Text: text})
	}
	for _, text := range texts {
		found := provision.Definitions(text.value, 0, len(text.value))
		if len(found) == 0 && action == Delete && !text.block {
			add(Delete, text.value, "")
			continue
		}
		if len(found) == 0 || found[0].Start > 0 {
			return []Operation{{Action: action, Target: holder, Doubt: `its text does not start with a definition, such as "Term: meaning"`}}
		}
		for _, node := range found {
			if action == Replace && c.term != "" && c.term != node.Label.Name {
				add(Insert, node.Label.Name, text.value[node.Start:node.End])
			} else {
				add(action, node.Label.Name, text.value[node.Start:node.End])
			}
		}
	}
	setOut := slices.ContainsFunc(operations, func(o Operation) bool { return o.Target.Last().Name == c.term })
	if c.term != "" && action != Insert && !setOut && (action == Delete || len(operations) > 0) {
		add(Delete, c.term, "")
	}
	if len(operations) == 0 {
		return []Operation{{Action: action, Target: holder, Doubt: "it does not set out the definitions"}}
	}
	return operations
}
