package explain

import (
	"context"
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/reference"
)

// The limits of one view.
const (
	MaxDepth = 1000
	MaxSteps = 200_000
	pageful  = 60 // steps that a view of no stated depth aims for
)

// Shown is a node as one view shows it.
type Shown struct {
	*Node
	Path     string // the places, from 1, of the parts that lead to it from the root: 2.1.3
	Parts    []*Shown
	Folded   bool // it has parts, and none is shown
	Repeated bool // it is folded because it is open earlier in the view
	Omitted  int  // members that follow those shown
	// OmittedTotal is what they add to a sum.
	OmittedTotal reference.Value
}

// view opens nodes within its allowances.
type view struct {
	depth, cellsOfATerm, members int
	all                          bool // open quiet nodes too
	steps                        int
	opened                       map[*Node]bool
	openedOfTerm, aboveOfTerm    map[string]int
}

// Show opens the node at a path to a depth. With a depth of 0 it goes down to the data, but folds long sums, deep
// recurrences and further cells of the same terms, as far as it must to stay near a page.
func Show(ctx context.Context, root *Node, path string, depth int) (*Shown, error) {
	if depth < 0 || depth > MaxDepth {
		return nil, fmt.Errorf("the depth must be from 1 to %d; to go deeper, explain one of the cells further down", MaxDepth)
	}
	node, err := follow(ctx, root, path)
	if err != nil {
		return nil, err
	}
	views := []view{{depth: depth, cellsOfATerm: math.MaxInt, members: math.MaxInt, all: true}}
	if depth == 0 {
		views = []view{{cellsOfATerm: 12, members: 12}, {cellsOfATerm: 3, members: 5}, {cellsOfATerm: 1, members: 3}}
	}
	for i := 0; ; i++ {
		v := &views[i]
		v.opened, v.openedOfTerm, v.aboveOfTerm = map[*Node]bool{}, map[string]int{}, map[string]int{}
		if shown, err := v.show(ctx, node, path, 0); err != nil || v.steps <= pageful || i == len(views)-1 {
			return shown, err
		}
	}
}

func follow(ctx context.Context, node *Node, path string) (*Node, error) {
	for _, text := range strings.FieldsFunc(path, func(r rune) bool { return r == '.' }) {
		if err := node.Open(ctx); err != nil {
			return nil, err
		}
		place, err := strconv.Atoi(text)
		if err != nil || place < 1 || place > len(node.Parts) {
			return nil, fmt.Errorf("this explanation has no step %q", path)
		}
		node = node.Parts[place-1]
	}
	return node, nil
}

func (v *view) show(ctx context.Context, node *Node, path string, level int) (*Shown, error) {
	if v.steps++; v.steps > MaxSteps {
		return nil, fmt.Errorf("the explanation has more than %d steps; ask for less depth, or explain one of the cells in it", MaxSteps)
	}
	if err := node.Open(ctx); err != nil {
		return nil, err
	}
	shown := &Shown{Node: node, Path: path}
	if len(node.Parts) == 0 {
		return shown, nil
	}
	term := node.term()
	if shown.Repeated = v.opened[node]; shown.Repeated || (level > 0 && !v.opens(node, term, level)) {
		shown.Folded = true
		return shown, nil
	}
	v.opened[node] = true
	v.openedOfTerm[term]++
	v.aboveOfTerm[term]++
	defer func() { v.aboveOfTerm[term]-- }()
	listsMembers := (node.Kind == Form || node.Kind == Group) && len(node.Parts)-1 > v.members
	for i, part := range node.Parts {
		if listsMembers && i >= v.members && part.Kind != Group {
			shown.omit(part)
			continue
		}
		below, err := v.show(ctx, part, strings.TrimPrefix(path+"."+strconv.Itoa(i+1), "."), level+1)
		if err != nil {
			return nil, err
		}
		shown.Parts = append(shown.Parts, below)
	}
	return shown, nil
}

func (v *view) opens(node *Node, term string, level int) bool {
	const stepsOfARecurrence = 3
	if v.all {
		return level < v.depth
	}
	return !node.quiet && level < MaxDepth && (term == "" || (v.openedOfTerm[term] < v.cellsOfATerm && v.aboveOfTerm[term] < stepsOfARecurrence))
}

func (s *Shown) omit(member *Node) {
	switch s.Omitted++; {
	case !s.adds:
	case s.OmittedTotal == nil:
		s.OmittedTotal = member.Number
	case member.Number != nil:
		s.OmittedTotal = reference.Add(s.OmittedTotal, member.Number)
	}
}

// term returns the name of a cell's term, and "" for any other node.
func (n *Node) term() string {
	if n.Kind != Cell {
		return ""
	}
	name, _, _ := strings.Cut(n.Label, "(")
	return name
}
