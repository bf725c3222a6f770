package explain

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/reference"
)

// contrast pairs the nodes of two derivations, each pair once.
type contrast struct {
	rules [2]formula.InForce
	pairs map[[2]*Node]*Node
}

// Contrast lays one derivation over another. Either root may be nil. A pair stays folded where the two sides have one
// value, and so does a cell or a form that only one side has, unless it is a cell whose formula is new or gone.
func Contrast(before, after *Node, rulesBefore, rulesAfter formula.InForce) *Node {
	return (&contrast{[2]formula.InForce{rulesBefore, rulesAfter}, map[[2]*Node]*Node{}}).pair(before, after)
}

func (c *contrast) pair(before, after *Node) *Node {
	if node := c.pairs[[2]*Node{before, after}]; node != nil {
		return node
	}
	either := cmp.Or(after, before)
	node := &Node{Kind: either.Kind, Label: either.Label, Before: before, After: after}
	c.pairs[[2]*Node{before, after}] = node
	switch {
	case before == nil:
		node.quiet = node.Kind == Form || shared(after, c.rules[0])
	case after == nil:
		node.quiet = node.Kind == Form || shared(before, c.rules[1])
	default:
		node.Same = before.Text == after.Text && before.rule() == after.rule()
		node.quiet = before.Text == after.Text
	}
	node.open = func(ctx context.Context) error {
		var sides [2][]*Node
		for i, side := range []*Node{before, after} {
			if side == nil {
				continue
			}
			if err := side.Open(ctx); err != nil {
				return err
			}
			sides[i] = ungrouped(side.Parts)
		}
		if node.Parts = c.match(sides[0], sides[1]); node.Kind == Form {
			node.Parts = groupSame(node.Parts)
		}
		return nil
	}
	return node
}

// rule returns the words by which a node gets its value.
func (n *Node) rule() string {
	switch {
	case n.Kind == Form:
		return n.Label
	case n.Outcome.Source == reference.Calculated:
		return oneLine((&builder{Evaluator: n.Evaluator}).formulaOf(n.Cell).String())
	}
	return ""
}

// shared reports whether the other side's rules define a cell's term just as the cell's own do.
func shared(node *Node, other formula.InForce) bool {
	if node.Kind != Cell {
		return false
	}
	term := node.Cell.Term
	there := other.Program(other.Stretch(term, node.Cell.Key, other.Schedule.Today)).Lookup(term.Name)
	return there != nil && there.Declared == term.Declared
}

func ungrouped(parts []*Node) []*Node {
	var flat []*Node
	for _, part := range parts {
		if part.Kind != Group {
			flat = append(flat, part)
		} else if !part.leftOut {
			flat = append(flat, part.Parts...)
		}
	}
	return flat
}

// match pairs parts by label, then a renamed term with its old name, and then each changed form with the next of its kind.
func (c *contrast) match(before, after []*Node) []*Node {
	label := func(n *Node) string { return n.Label }
	partners, taken := make([]*Node, len(after)), map[*Node]bool{}
	for _, names := range [][2]func(*Node) string{{label, label}, {label, oldLabel}, {formName, formName}} {
		free := map[string][]*Node{}
		for _, part := range before {
			if name := names[0](part); !taken[part] && name != "" {
				free[name] = append(free[name], part)
			}
		}
		for i, part := range after {
			if name := names[1](part); partners[i] == nil && len(free[name]) > 0 {
				partners[i], free[name] = free[name][0], free[name][1:]
				taken[partners[i]] = true
			}
		}
	}
	var pairs []*Node
	for i, part := range after {
		pairs = append(pairs, c.pair(partners[i], part))
	}
	for _, part := range before {
		if !taken[part] {
			pairs = append(pairs, c.pair(part, nil))
		}
	}
	return pairs
}

func oldLabel(n *Node) string {
	if n.Kind != Cell || n.Cell.Term.Declared.Was == "" {
		return ""
	}
	return n.Cell.Term.Declared.Was + strings.TrimPrefix(n.Label, n.term())
}

func formName(n *Node) string {
	if n.Kind != Form {
		return ""
	}
	name, _, _ := strings.Cut(n.Label, "(")
	return name
}

// groupSame gathers the members that are the same on both sides, if there are several.
func groupSame(members []*Node) []*Node {
	same := slices.DeleteFunc(slices.Clone(members), func(n *Node) bool { return !n.Same })
	if len(same) < 2 {
		return members
	}
	group := &Node{Kind: Group, Label: diag.Counted(len(same), "member") + " that stay the same", Parts: same, Same: true, quiet: true}
	return append(slices.DeleteFunc(members, func(n *Node) bool { return n.Same }), group)
}
