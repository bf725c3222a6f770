package provision

import (
	"regexp"
	"slices"
	"strings"
)

// Node is a provision in a text. Its label starts at Start, its words start at Body, and they end at End.
type Node struct {
	Label            Label
	Series           Series
	Dotted           bool // written "iv." and not "(iv)"
	Start, Body, End int
	Children         []*Node
}

const (
	bracketLabel = `\(([a-z]{1,5}[A-Z]{0,2}|\d{1,3}[A-Za-z]{0,2}|[A-Z])\)`
	dottedLabel  = `([ivx]{1,6}[A-Z]{0,2}|\d{1,2}[A-Z]?|[a-z])\.`
)

var (
	labelAtStart = regexp.MustCompile(`^[ \t]*(?:` + bracketLabel + `|` + dottedLabel + `|(?i:step) (\d+[A-Z]*)[:.])(?:[ \t]+|$)`)
	labelInLine  = regexp.MustCompile(`[:;—](?: and| or)? +` + bracketLabel + ` +`)
	definedTerm  = regexp.MustCompile(`^[ \t]*(?:([\p{Lu}\d][^:.;,“”"]{0,80}):[ \t]+\S|[“"]?([\pL\d][^:.;,“”"]{0,60}?)[”"]? (?:means|has the (?:same )?meaning)\b)`)
	finished     = regexp.MustCompile(`(?:[.;,]|[;,] (?:and|or|plus|less))$`)
)

// Outline returns a text as a provision whose children are its paragraphs and steps.
//
// A paragraph ends with its last finished line, so closing words and notes after a list belong to the provision above.
func Outline(text string) *Node {
	root := &Node{End: len(text)}
	found := labels(text)
	open := []*Node{root}
	for i, node := range found {
		limit, following := len(text), ""
		if i+1 < len(found) {
			limit, following = found[i+1].Start, found[i+1].Label.Name
		}
		node.End = node.Start + ownLength(text[node.Start:limit], node.Label.Kind)
		node.Body = min(node.Body, node.End)
		open = open[:level(open, node, following)]
		parent := open[len(open)-1]
		parent.Children = append(parent.Children, node)
		for _, above := range open[1:] {
			above.End = node.End
		}
		open = append(open, node)
	}
	return root
}

func labels(text string) []*Node {
	var nodes []*Node
	offset := 0
	for line := range strings.SplitSeq(text, "\n") {
		if at := labelAtStart.FindStringSubmatchIndex(line); at != nil {
			node := &Node{Start: offset + len(line) - len(strings.TrimLeft(line, " \t")), Body: offset + at[1]}
			switch {
			case at[2] >= 0:
				node.Label.Name = line[at[2]:at[3]]
			case at[4] >= 0:
				node.Label.Name, node.Dotted = line[at[4]:at[5]], true
			default:
				node.Label = Label{Step, line[at[6]:at[7]]}
			}
			nodes = append(nodes, node)
		}
		for _, at := range labelInLine.FindAllStringSubmatchIndex(line, -1) {
			nodes = append(nodes, &Node{Label: Label{Name: line[at[2]:at[3]]}, Start: offset + at[2] - 1, Body: offset + at[1]})
		}
		offset += len(line) + 1
	}
	return nodes
}

// ownLength measures a provision's own words in the text that runs up to the next label.
func ownLength(text string, kind Kind) int {
	length := 0
	for line := range strings.Lines(text) {
		length += len(line)
		if kind == Paragraph && finished.MatchString(strings.TrimSpace(line)) {
			break
		}
	}
	return len(strings.TrimRight(text[:length], " \t\n"))
}

// level settles a node's series, and returns how many of the open provisions hold it.
func level(open []*Node, node *Node, following string) int {
	name := node.Label.Name
	node.Series = SeriesOf(name)
	if node.Label.Kind == Step {
		return 1
	}
	sibling := func(series Series) int {
		return slices.IndexFunc(open, func(above *Node) bool {
			return above.Label.Name != "" && above.Label.Kind == Paragraph && above.Series == series && above.Dotted == node.Dotted
		})
	}
	follows := func(series Series) bool {
		at := sibling(series)
		return at > 0 && series.Compare(open[at].Label.Name, name) < 0 && series.Place(name)-series.Place(open[at].Label.Name) <= 1
	}
	// (i), (v) and (x) are letters where they follow (h), (u) and (w), or where a list of letters goes on after them.
	if node.Series == Romans && Letters.Has(name) && following != "ii" && !follows(Romans) {
		leads := sibling(Letters) < 0 && following == Letters.Name(Letters.Place(name)+1)
		if follows(Letters) || leads {
			node.Series = Letters
		}
	}
	if at := sibling(node.Series); at > 0 {
		return at
	}
	return len(open)
}

// Definitions returns the definitions in a text, each running up to the next.
func Definitions(text string, from, to int) []*Node {
	var nodes []*Node
	offset := from
	for line := range strings.Lines(text[from:to]) {
		if found := definedTerm.FindStringSubmatch(line); found != nil && !labelAtStart.MatchString(line) {
			start := offset + len(line) - len(strings.TrimLeft(line, " \t"))
			nodes = append(nodes, &Node{Label: Label{Definition, found[1] + found[2]}, Start: start, Body: start})
		}
		if words := strings.TrimRight(line, " \t\n"); len(nodes) > 0 && words != "" {
			nodes[len(nodes)-1].End = offset + len(words)
		}
		offset += len(line)
	}
	return nodes
}

// Members returns the provisions of a kind that lie directly inside n.
func (n *Node) Members(text string, kind Kind) []*Node {
	if kind != Definition {
		return slices.DeleteFunc(slices.Clone(n.Children), func(child *Node) bool { return child.Label.Kind != kind })
	}
	nodes := Definitions(text, n.Body, n.End)
	for _, node := range nodes {
		node.Children = Outline(text[node.Start:node.End]).shifted(node.Start).Children
	}
	return nodes
}

func (n *Node) shifted(by int) *Node {
	n.Start, n.Body, n.End = n.Start+by, n.Body+by, n.End+by
	for _, child := range n.Children {
		child.shifted(by)
	}
	return n
}

// Find returns every provision at a path below n. There is more than one if the text repeats a label.
func (n *Node) Find(text string, path []Label) []*Node {
	if len(path) == 0 {
		return []*Node{n}
	}
	var found []*Node
	for _, member := range n.Members(text, path[0].Kind) {
		if member.Label == path[0] {
			found = append(found, member.Find(text, path[1:])...)
		}
	}
	return found
}

// Written returns a label as it stands before a provision's words, in the manner of n's.
func (n *Node) Written(label Label) string {
	switch {
	case label.Kind == Step:
		return "Step " + label.Name + ":"
	case label.Kind == Definition:
		return label.Name + ":"
	case n.Dotted:
		return label.Name + "."
	}
	return "(" + label.Name + ")"
}
