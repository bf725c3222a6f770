package amend

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/instruction"
	"github.com/inforce-rules/inforce/engine/internal/provision"
)

// find returns the one provision that a reference names in a clause's text.
func find(text string, ref provision.Ref) (*provision.Node, error) {
	switch found := provision.Outline(text).Find(text, ref.Path); len(found) {
	case 0:
		return nil, fmt.Errorf("%s is not in the rulebook's text of %s", ref, Name(ref.Clause))
	case 1:
		return found[0], nil
	default:
		return nil, fmt.Errorf("the rulebook's text has %d provisions numbered %s", len(found), ref)
	}
}

// changeParagraph inserts, replaces, deletes or renumbers a provision inside a clause.
func (t Text) changeParagraph(o instruction.Operation) error {
	clause, err := t.held(o.Target.Clause)
	if err != nil && (o.Target.Clause != provision.Glossary || o.Action != instruction.Insert || clause.Unheld) {
		return err
	}
	if o.Action == instruction.Insert {
		clause.Text, err = insertParagraph(clause.Text, o)
	} else {
		clause.Text, err = rewriteParagraph(clause.Text, o)
	}
	if err == nil {
		clause.Text, clause.Line = strings.TrimSpace(clause.Text), o.Line
		t[o.Target.Clause] = clause
	}
	return err
}

func rewriteParagraph(text string, o instruction.Operation) (string, error) {
	node, err := find(text, o.Target)
	if err != nil {
		return "", err
	}
	end := node.End
	if !o.Until.IsZero() {
		parent, err := find(text, o.Target.Parent())
		if err != nil {
			return "", err
		}
		for _, later := range parent.Members(text, node.Label.Kind) {
			if later.Start > node.Start && node.Series.Compare(later.Label.Name, o.Until.Last().Name) < 0 {
				end = later.End
			}
		}
	}
	switch o.Action {
	case instruction.Delete:
		if before := strings.TrimRight(text[:node.Start], " \t\n"); before != "" {
			return before + text[end:], nil
		}
		return text[end:], nil
	case instruction.Renumber:
		if !o.To.Parent().Equal(o.Target.Parent()) {
			return "", errors.New("it moves a paragraph to another provision")
		}
		if len(provision.Outline(text).Find(text, o.To.Path)) > 0 {
			return "", fmt.Errorf("%s is already in the rulebook", o.To)
		}
		return text[:node.Start] + node.Written(o.To.Last()) + " " + text[node.Body:], nil
	default:
		if !o.Exact && len(node.Children) > 0 && dropsParagraphs(text[node.Start:end], o.Text) {
			return "", errDropsParagraphs
		}
		return text[:node.Start] + labelled(o, node) + text[end:], nil
	}
}

// labelled returns an operation's text with its label, written like a neighbour's, if it came without.
func labelled(o instruction.Operation, like *provision.Node) string {
	label := o.Target.Last()
	if label.Kind == provision.Definition || len(provision.Outline(o.Text).Find(o.Text, []provision.Label{label})) > 0 {
		return o.Text
	}
	return like.Written(label) + " " + o.Text
}

// insertParagraph puts a provision among its neighbours, in the order of their labels.
func insertParagraph(text string, o instruction.Operation) (string, error) {
	parent, err := find(text, o.Target.Parent())
	if err != nil {
		return "", err
	}
	label := o.Target.Last()
	siblings := parent.Members(text, label.Kind)
	if len(siblings) == 0 {
		if label.Kind == provision.Paragraph && provision.SeriesOf(label.Name).Place(label.Name) != 1 {
			return "", fmt.Errorf("the rulebook's text of %s has no paragraphs for (%s) to stand among", o.Target.Parent(), label.Name)
		}
		return text[:parent.End] + "\n" + labelled(o, &provision.Node{}) + text[parent.End:], nil
	}
	series := siblings[0].Series
	if label.Kind == provision.Paragraph && !series.Has(label.Name) || len(o.Target.Path) == 1 && strayRoman(o, siblings[0]) {
		return "", fmt.Errorf("(%s) is not numbered like the paragraphs of %s", label.Name, o.Target.Parent())
	}
	at := slices.IndexFunc(siblings, func(sibling *provision.Node) bool {
		if label.Kind == provision.Definition {
			return strings.ToLower(sibling.Label.Name) >= strings.ToLower(label.Name)
		}
		return series.Compare(sibling.Label.Name, label.Name) >= 0
	})
	if same := slices.IndexFunc(siblings, func(sibling *provision.Node) bool { return sibling.Label == label }); same >= 0 {
		if old := siblings[same]; instruction.IsBlank(text[old.Body:old.End]) {
			return text[:old.Start] + labelled(o, old) + text[old.End:], nil
		}
		return "", fmt.Errorf("%s is already in the rulebook", o.Target)
	}
	if at < 0 {
		last := siblings[len(siblings)-1]
		return text[:last.End] + gapBefore(text, last) + labelled(o, last) + text[last.End:], nil
	}
	next := siblings[at]
	return text[:next.Start] + labelled(o, next) + gapBefore(text, next) + text[next.Start:], nil
}

// strayRoman reports whether a subparagraph "v." is being put among paragraphs "(a)", because its own was not named.
func strayRoman(o instruction.Operation, sibling *provision.Node) bool {
	written := provision.Outline(o.Text).Children
	return len(written) > 0 && written[0].Dotted && written[0].Series == provision.Romans && sibling.Series != provision.Romans
}

// gapBefore returns the line break and indent, or the space, that sets a provision off from what comes before.
func gapBefore(text string, node *provision.Node) string {
	if gap := text[len(strings.TrimRight(text[:node.Start], " \t\n")):node.Start]; gap != "" {
		return gap
	}
	return "\n"
}
