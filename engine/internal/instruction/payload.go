package instruction

import (
	"cmp"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/provision"
)

// setOut cuts an instruction's new text into provisions, and returns an operation without an action for each. named is
// the provisions that the sentence names; with none, the text's own numbers and the place of the insertion decide.
func (c change) setOut(named []provision.Ref) (operations []Operation, doubt string) {
	if len(c.in.texts) != 1 {
		return bare(named), "it does not set out the new text once"
	}
	text := c.in.texts[0]
	like := provision.Ref{}
	switch around := c.around(); {
	case len(named) > 0:
		like = named[0]
	case len(around) > 0:
		like = around[0]
	}
	switch {
	case text.exact && len(named) == 1 && len(like.Path) == 0:
		operations = []Operation{{Target: like, Clauses: []provision.Clause{{Number: like.Clause, Text: text.value}}}}
	case len(named) > 0 && len(like.Path) > 0:
		text.value = withoutReference(text.value, like)
		operations = paragraphs(text.value, like.Parent(), named)
	default:
		operations, doubt = clauses(text.value, like, named)
		if len(operations) == 0 && len(named) == 0 {
			operations = c.paragraphsInside(text.value, like)
		}
	}
	if len(named) > 0 && len(operations) == 0 { // text without a number, such as "[Blank]"
		operations = bare(named)
		for i, ref := range named {
			operations[i].Text, operations[i].Clauses = text.value, []provision.Clause{{Number: ref.Clause, Text: text.value}}
		}
		if len(named) > 1 && !IsBlank(text.value) {
			doubt = "its text has no numbers to show where each provision starts"
		}
	}
	if len(named) > 0 && !slices.ContainsFunc(operations, func(o Operation) bool { return slices.ContainsFunc(named, o.Target.Equal) }) {
		return bare(named), "it names " + like.String() + " but sets out " + operations[0].Target.String()
	}
	for i := range operations {
		operations[i].Exact = text.exact
	}
	if title := cmp.Or(c.in.title, c.out.title); title != nil && len(operations) > 0 && len(operations[0].Clauses) > 0 {
		operations[0].Clauses[0].Title = *title
	}
	return operations, doubt
}

// IsBlank reports whether a provision's words only keep its number from being used again.
func IsBlank(text string) bool {
	return slices.Contains([]string{"[blank]", "[deleted]", "[repealed]", "[not used]"}, strings.ToLower(strings.TrimRight(text, ".; ")))
}

func bare(refs []provision.Ref) []Operation {
	operations := make([]Operation, len(refs))
	for i, ref := range refs {
		operations[i].Target = ref
	}
	return operations
}

// withoutReference shortens "3.1(b)(ii) [Blank]" to its words.
func withoutReference(text string, ref provision.Ref) string {
	for _, written := range []string{ref.String(), provision.Ref{Path: ref.Path}.String(), ref.Parent().String() + ref.Last().Name + "."} {
		if rest, found := strings.CutPrefix(text, written); found && written != "("+ref.Last().Name+")" {
			return strings.TrimLeft(rest, ". ")
		}
	}
	return text
}

// clauses finds the clauses in a text that are numbered like a known one. Those under another go with it.
func clauses(text string, like provision.Ref, named []provision.Ref) (operations []Operation, doubt string) {
	chapter, _, dotted := strings.Cut(like.Clause, ".")
	var seen []string
	lines := strings.Split(text, "\n")
	opening, found := provision.Split(lines, func(index int, number, rest string) bool {
		isNamed := slices.ContainsFunc(named, provision.Ref{Clause: number}.Equal)
		isNear := strings.HasPrefix(number, chapter+".") || like.Clause == "" && strings.Contains(number, ".")
		isFirst := index == 0 && (strings.Contains(number, ".") || !dotted && len(named) == 0)
		wrapped := rest == "" || provision.IsWrapped(lines, index, rest)
		if starts := !slices.Contains(seen, number) && (isNamed || (isNear || isFirst) && !wrapped); !starts {
			return false
		}
		seen = append(seen, number)
		return true
	})
	if len(found) > 0 && len(opening) > 0 {
		section := provision.Ref{Clause: found[0].Number[:max(0, strings.LastIndex(found[0].Number, "."))]}
		switch {
		case slices.ContainsFunc(named, section.Equal): // the section's own number is left out
			found = slices.Insert(found, 0, provision.Clause{Number: section.Clause, Text: strings.Join(opening, "\n")})
			if len(opening) == 1 && provision.IsHeading(opening[0]) {
				found[0].Title, found[0].Text = opening[0], ""
			}
		case len(opening) == 1 && provision.IsHeading(opening[0]) && (found[0].Title == "" || found[0].Title == opening[0]):
			found[0].Title = opening[0]
		case len(named) == 0:
			return nil, ""
		default:
			doubt = "its text does not start with a clause's number"
		}
	}
	for _, clause := range found {
		ref := provision.Ref{Clause: clause.Number}
		if at := slices.IndexFunc(named, func(n provision.Ref) bool { return n.Contains(ref) }); at >= 0 && !slices.ContainsFunc(named, ref.Equal) {
			ref = named[at]
		}
		if last := len(operations) - 1; last >= 0 && operations[last].Target.Contains(ref) {
			operations[last].Clauses = append(operations[last].Clauses, clause)
		} else {
			operations = append(operations, Operation{Target: ref, Clauses: []provision.Clause{clause}})
		}
	}
	return operations, doubt
}

// paragraphsInside finds the paragraphs of an insertion that names only the provision around them.
func (c change) paragraphsInside(text string, around provision.Ref) []Operation {
	nodes := provision.Outline(text).Children
	if len(nodes) == 0 || nodes[0].Start > 0 {
		return nil
	}
	if len(c.in.neighbours) == 0 && around.Last() == nodes[0].Label {
		around = around.Parent()
	}
	return paragraphs(text, around, nil)
}

// paragraphs cuts a text at its outermost labels. Notes before the first and after each go with that paragraph.
func paragraphs(text string, parent provision.Ref, named []provision.Ref) []Operation {
	nodes := provision.Outline(text).Children
	isNamed := func(node *provision.Node) bool {
		return slices.ContainsFunc(named, func(ref provision.Ref) bool { return ref.Last() == node.Label })
	}
	if len(nodes) == 0 || nodes[0].Start > 0 && !isNamed(nodes[0]) {
		return nil
	}
	var operations []Operation
	for i, node := range nodes {
		start, end := node.Start, len(text)
		if i == 0 {
			start = 0
		}
		if i+1 < len(nodes) {
			end = nodes[i+1].Start
		}
		target := parent.Child(node.Label)
		if at := slices.IndexFunc(named, func(ref provision.Ref) bool { return ref.Last() == node.Label }); at >= 0 {
			target = named[at]
		}
		operations = append(operations, Operation{Target: target, Text: strings.TrimSpace(text[start:end])})
	}
	return operations
}
