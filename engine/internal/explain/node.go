// Package explain turns the reference evaluator's work into a derivation: a tree from one figure down to its data.
//
// A derivation may rest on millions of cells, so a [Node] finds its parts only when it is opened, and [Show] chooses which
// to open. [Contrast] lays two derivations over each other as one more tree of Nodes. None of this is safe for concurrent use.
package explain

import (
	"context"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Kind is what a node stands for.
type Kind string

// The kinds of node.
const (
	Cell   Kind = "cell"
	Form   Kind = "form"   // a sum, a rank or the like
	Member Kind = "member" // one member of a form's set
	Group  Kind = "group"  // members that are of less interest
)

// Node is one step of a derivation.
type Node struct {
	Kind   Kind
	Label  string
	Text   string          // the value as written; empty if the node has none to show
	Number reference.Value // the value, if it is a number

	// Of a cell.
	Cell    reference.Cell
	Outcome reference.Outcome

	// Of a contrast: the node on each side. One may be nil.
	Before, After *Node
	Same          bool

	// These are known once the node is open.
	Formula, Working string
	Functions        []string // the definitions of the rulebook's functions that the formula calls
	Note             string
	Parts            []*Node

	Evaluator *reference.Evaluator
	quiet     bool // it stays folded unless asked for
	leftOut   bool // it is the group that a condition leaves out
	adds      bool // its value is the total of its members
	open      func(context.Context) error
}

// Open finds the node's formula and parts, if it has not yet.
func (n *Node) Open(ctx context.Context) error {
	if n.open == nil {
		return nil
	}
	n.Parts = nil
	err := n.open(ctx)
	if err == nil {
		n.open = nil
	}
	return err
}

// builder makes each cell's node once.
type builder struct {
	*reference.Evaluator
	cells map[reference.Cell]*Node
}

// Derive calculates a cell, and returns the root of its derivation.
func Derive(ctx context.Context, evaluator *reference.Evaluator, cell reference.Cell) (*Node, error) {
	if _, err := evaluator.Evaluate(ctx, cell); err != nil {
		return nil, err
	}
	return (&builder{evaluator, map[reference.Cell]*Node{}}).cell(cell), nil
}

func (b *builder) valued(kind Kind, label string, t rulebook.Type, value reference.Value) *Node {
	node := &Node{Kind: kind, Label: label, Text: b.Format(t, value), Evaluator: b.Evaluator}
	if t.Kind == rulebook.Number {
		node.Number = value
	}
	return node
}

func (b *builder) cell(cell reference.Cell) *Node {
	outcome := b.Known(cell)
	if cell.Term = outcome.Term; b.cells[cell] != nil {
		return b.cells[cell]
	}
	node := b.valued(Cell, b.Name(cell), cell.Term.Type, outcome.Value)
	node.Cell, node.Outcome, b.cells[cell] = cell, outcome, node
	if outcome.Source != reference.Calculated {
		return node
	}
	node.open = func(ctx context.Context) error {
		scope := b.NewScope(cell)
		if err := scope.Calculate(ctx); err != nil {
			return err
		}
		if len(scope.Steps) == 0 {
			node.Note = "outside the length of its list"
		}
		written := b.formulaOf(cell)
		node.Formula, node.Working, node.Parts = written.String(), written.with(scope), b.parts(scope)
		node.Functions = b.functions(scope)
		return nil
	}
	return node
}

// parts returns a node for each cell and form that a scope has evaluated.
func (b *builder) parts(scope *reference.Scope) []*Node {
	var parts []*Node
	for _, step := range scope.Steps {
		switch {
		case step.Node.Over != nil:
			parts = append(parts, b.form(scope, step))
		case step.Node.Op == formula.Read:
			if part := b.cell(scope.Target(step.Node)); !slices.Contains(parts, part) {
				parts = append(parts, part)
			}
		}
	}
	return parts
}

// formulaOf returns the text that governs a cell: the term's formula, or the cell's row of its table.
func (b *builder) formulaOf(cell reference.Cell) passage {
	declared, members := cell.Term.Declared, b.Store.FormatMembers(cell.Term.Dimensions, cell.Key)
	for i, row := range declared.Table {
		if slices.Equal(row.Members, members) {
			return entire(&declared.Table[i].Is)
		}
	}
	return entire(&declared.Is)
}

// functions returns the definitions of the functions whose formulas a scope has been through.
func (b *builder) functions(scope *reference.Scope) []string {
	var definitions []string
	for _, clause := range b.Rules.Program(scope.Cell.Stretch).Version.Clauses {
		for _, function := range clause.Functions {
			body := entire(&function.Is)
			if slices.ContainsFunc(scope.Steps, func(step reference.Step) bool { return body.holds(step.Node.Span) }) {
				definitions = append(definitions, rulebook.CellName(function.Name, function.Parameters)+" = "+oneLine(body.String())+
					"  (clause "+clause.Number+")")
			}
		}
	}
	return definitions
}
