package instruction

import (
	"cmp"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/provision"
)

// change is what goes and what comes in its place. Either may be an empty step.
type change struct {
	*sentence
	out, in *step
	result  *step           // "to read as follows"
	later   bool            // it is not the sentence's first change
	scope   []provision.Ref // where it is made; empty if nothing says
}

// interpret turns a parsed instruction into operations. context is the provision that its item's heading names.
func interpret(s *sentence, context provision.Ref) []Operation {
	scope := s.place(context)
	var operations []Operation
	steps := slices.DeleteFunc(slices.Clone(s.steps), func(step *step) bool { return step.verb == amending || step.verb == "" })
	if len(steps) == 0 && s.mentions(definitionPart) && len(s.steps) > 0 { // "the definition below is amended— …"
		steps = []*step{{verb: reading, texts: s.steps[len(s.steps)-1].texts}}
	}
	for len(steps) > 0 {
		c := change{sentence: s, out: &step{}, in: &step{}, scope: scope, later: len(operations) > 0}
		next := func(verb string) (taken *step) {
			if len(steps) > 0 && steps[0].verb == verb {
				taken, steps = steps[0], steps[1:]
			}
			return taken
		}
		if renumber := next(renumbering); renumber != nil {
			operations = append(operations, c.renumber(renumber)...)
			continue
		}
		c.out = cmp.Or(next(deleting), c.out)
		if len(steps) > 0 && (c.out.verb == "" || steps[0].takesPlaceOf(c.out)) {
			c.in = cmp.Or(next(inserting), c.in)
		}
		c.result = next(reading)
		operations = append(operations, c.operations()...)
	}
	if len(operations) == 0 || s.hedged || slices.ContainsFunc(operations, func(o Operation) bool { return o.Target.Clause == "" }) {
		return []Operation{unread(s, operations, scope)}
	}
	for i := range operations {
		operations[i].Doubt, operations[i].Alone = cmp.Or(operations[i].Doubt, s.doubt), s.alone
	}
	return operations
}

func unread(s *sentence, operations []Operation, scope []provision.Ref) Operation {
	o := Operation{Action: Unread, Doubt: "it does not say what to delete, insert or replace"}
	switch {
	case s.hedged:
		o.Doubt = "it has a condition or an exception"
	case len(operations) > 0:
		o.Doubt = "it does not say which clause it changes"
	}
	if len(operations) > 0 && operations[0].Target.Clause != "" {
		o.Target = operations[0].Target
	} else if len(s.scopes) > 0 && len(scope) > 0 {
		o.Target = scope[0]
	}
	return o
}

// takesPlaceOf reports whether an insertion goes where a deletion was, and not in a place of its own.
func (s *step) takesPlaceOf(out *step) bool {
	ownPlace := s.words.After.Text != "" || s.words.Before.Text != "" || s.words.Edge != Anywhere
	return s.replaces || out.replaces || !ownPlace
}

// place combines the sentence's mentions of where, as in "paragraph (b) of clause 3.1", and keeps the narrowest.
func (s *sentence) place(context provision.Ref) []provision.Ref {
	var scope []provision.Ref
	if !context.IsZero() {
		scope = []provision.Ref{context}
	}
	stated := false
	for _, relative := range []bool{false, true} {
		for _, mention := range s.scopes {
			if (mention[0].first.Clause == "") != relative {
				continue
			}
			refs := s.expand(mention, scope)
			switch {
			case !stated || relative || scope[0].Contains(refs[0]):
				scope, stated = refs, true
			case !refs[0].Contains(scope[0]):
				s.doubt = cmp.Or(s.doubt, "it names both "+scope[0].String()+" and "+refs[0].String()+" as the place of the change")
			}
		}
	}
	return scope
}

// expand lists the provisions that spans name, completing relative references from the scope.
func (s *sentence) expand(spans []span, scope []provision.Ref) []provision.Ref {
	complete := func(ref provision.Ref) provision.Ref {
		if ref.Clause != "" || len(scope) == 0 {
			return ref
		}
		if at := slices.Index(scope[0].Path, ref.Path[0]); at >= 0 {
			return provision.Ref{Clause: scope[0].Clause, Path: scope[0].Path[:at]}.Child(ref.Path...)
		}
		return scope[0].Child(ref.Path...)
	}
	var refs []provision.Ref
	for _, span := range spans {
		first := complete(span.first)
		if span.last.IsZero() {
			refs = append(refs, first)
		} else if all := provision.Through(first, complete(span.last)); all != nil {
			refs = append(refs, all...)
		} else {
			refs = append(refs, first, complete(span.last))
			s.doubt = cmp.Or(s.doubt, "it is not clear which provisions lie from "+first.String()+" to "+span.last.String())
		}
	}
	return refs
}

func has(parts []object, name string) bool {
	return slices.ContainsFunc(parts, func(p object) bool { return p.value == name })
}

func (s *sentence) mentions(part string) bool {
	return has(s.regions, part) || slices.ContainsFunc(s.steps, func(step *step) bool { return has(step.parts, part) })
}

// namesProvision reports whether a step acts on whole provisions, and not on words or unnumbered parts of them.
func (s *step) namesProvision() bool {
	if s.words.After.Text != "" || s.words.Before.Text != "" {
		return false
	}
	if len(s.refs) > 0 {
		return s.wording != "words" // "the reference to clause 3.1" is words
	}
	return (s.unit != "" || s.wording == "text") && len(s.parts) <= 1 && (len(s.parts) == 0 || has(s.parts, boxPart) || has(s.parts, headingPart))
}

// operations decides whether a change is to definitions, to whole provisions or to words.
func (c change) operations() []Operation {
	if c.out.replaces && c.in.verb == "" && len(c.out.texts) == 1 && c.out.texts[0].block { // "substitute— …"
		out := *c.out
		c.in, out.texts = &step{verb: inserting, texts: out.texts}, nil
		c.out = &out
	}
	if c.out.verb == "" && c.in.verb == "" { // "amend 3.1 to read— …"
		c.out, c.in, c.result = &step{verb: deleting, parts: c.regions}, c.result, nil
		c.sentence = &sentence{term: c.term}
	}
	bare := !c.later && c.doubt == "" && c.out.wording == "" && len(c.out.parts)+len(c.out.neighbours) == 0 && c.out.words == Words{}
	switch {
	case has(c.out.parts, definitionPart) && c.holdsDefinitions() || c.out.verb == "" && has(c.in.parts, definitionPart):
		return c.definitions()
	case len(c.regions) > 0, c.broken && len(c.scopes) > 0, c.deletesWithin():
	case c.out.verb != "" && (len(c.out.refs) > 0 || len(c.out.texts)+len(c.out.neighbours) == 0 && c.out.words.Edge == Anywhere):
		if c.out.namesProvision() || bare {
			return c.provisions()
		}
	case c.out.verb == "" && len(c.in.refs) > 0 && c.in.namesProvision():
		return c.provisions()
	case c.out.verb == "" && c.in.words.After.Text+c.in.words.Before.Text == "" && c.insertsNumbered():
		return c.provisions()
	}
	return c.words()
}

// deletesWithin reports whether what looks like a whole provision is only something in the place named: "the paragraph in
// clause 3.1", or the figure in "in clause 3.1, delete 1.50".
func (c change) deletesWithin() bool {
	if len(c.scope) == 0 {
		return false
	}
	if len(c.out.refs) == 0 {
		return c.out.unit == inner && len(c.scope[0].Path) == 0
	}
	first := c.out.refs[0].first
	return len(c.scopes) > 0 && first.Clause != "" && c.scope[0].Clause < "A" && !c.scope[0].Contains(first) && !first.Contains(c.scope[0])
}

func (c change) renumber(s *step) []Operation {
	from := c.scope
	if len(s.refs) > 0 {
		from = c.expand(s.refs, c.scope)
	}
	var operations []Operation
	var to []provision.Ref
	if len(from) > 0 {
		to = c.expand(s.to, []provision.Ref{from[0].Parent()})
	}
	for i, ref := range from {
		o := Operation{Action: Renumber, Target: ref, Doubt: "it does not give one new number for each old one"}
		if len(to) == len(from) {
			o.To, o.Doubt = to[i], ""
		}
		operations = append(operations, o)
	}
	if len(to) > 0 && slices.ContainsFunc(from[1:], to[0].Equal) { // moving up: make room first
		slices.Reverse(operations)
	}
	return operations
}
