// Package mathml sets formulas as mathematics.
//
// The result is a tree of MathML elements and not markup, so a page builds it without parsing anything. Browsers do not
// break mathematics into lines, so that is done here, from a count of characters.
package mathml

import (
	"strings"
	"unicode/utf8"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/conf"
	"github.com/expr-lang/expr/parser"
)

// Equation is a term's heading and its formula, as a rulebook writes them.
type Equation struct {
	Head    string `json:"head" about:"Such as Dues(o in Operator, d in Day)."`
	Formula string `json:"formula,omitempty" about:"Without one, the heading is set alone."`
}

// Node is a MathML element.
type Node struct {
	Tag  string `json:"tag,omitempty"`
	Text string `json:"text,omitempty"`
	// Role is "name" for a term, a function of the rulebook or a set; "variable"; "word"; "cases"; "limits"; "indent"; or
	// "rigid", for a bracket that does not stretch.
	Role     string `json:"role,omitempty"`
	Children []Node `json:"children,omitempty"`
	width    int    // in characters
	tall     bool
	lines    []Node // if it is a sum or a list that was broken into lines
}

const (
	lineWidth = 92
	maxLength = 20_000
	maxDepth  = 100
)

// Set returns an equation's math element, or the zero Node if it cannot be set faithfully.
func Set(equation Equation) Node {
	s := &setter{}
	head := s.head(equation.Head)
	if equation.Formula == "" {
		return element("math", head)
	} else if len(equation.Formula) > maxLength {
		return Node{}
	}
	tree, err := parser.ParseWithConfig(equation.Formula, parserConfig())
	if err != nil {
		return Node{}
	}
	s.source = []rune(equation.Formula)
	lines := s.definition(head, tree.Node, lineWidth)
	if s.failed {
		return Node{}
	}
	return element("math", stack(lines...))
}

// parserConfig stops expr from reading the arguments of its own list functions as predicates.
func parserConfig() *conf.Config {
	config := &conf.Config{Functions: conf.FunctionsTable{}}
	for _, name := range []string{"all", "any", "count", "sum"} {
		config.Functions[name] = nil
	}
	return config
}

// setter sets one equation.
type setter struct {
	source []rune
	bound  []string // the variables in scope
	depth  int
	failed bool
}

func (s *setter) head(text string) Node {
	name, indices, _ := strings.Cut(strings.TrimSuffix(text, ")"), "(")
	var variables []Node
	for index := range strings.SplitSeq(indices, ",") {
		if words := strings.Fields(index); len(words) > 0 {
			s.bound = append(s.bound, words[0])
			variables = append(variables, s.name(words[0]))
		}
	}
	if len(variables) == 0 {
		return token("mi", name, "")
	}
	return row(token("mi", name, ""), fenced("(", list(variables, lineWidth), ")"))
}

// definition returns the lines of "head = body", and then those of each part that the body names with let.
func (s *setter) definition(head Node, body ast.Node, room int) []Node {
	value, named := s.withNamedParts(body, room-indentWidth)
	equals := operator("=")
	switch {
	case head.width+value.width < room && value.lines == nil:
		return append([]Node{row(head, equals, value)}, named...)
	case value.lines == nil:
		return append([]Node{head, indented(row(gap, equals, value))}, named...)
	}
	lines := []Node{head, indented(row(gap, equals, value.lines[0]))}
	for _, line := range value.lines[1:] {
		lines = append(lines, indented(indented(line)))
	}
	return append(lines, named...)
}

func (s *setter) withNamedParts(body ast.Node, room int) (value Node, named []Node) {
	defer s.scope()()
	for part, isLet := body.(*ast.VariableDeclaratorNode); isLet; part, isLet = body.(*ast.VariableDeclaratorNode) {
		lead := word("and")
		if len(named) == 0 {
			lead = word("where")
		}
		for _, line := range s.definition(row(lead, token("mi", part.Name, "variable")), part.Value, room) {
			named = append(named, indented(line))
		}
		s.bound, body = append(s.bound, part.Name), part.Expr
	}
	if _, isBinary := body.(*ast.BinaryNode); isBinary && binding(body) == comparison { // or it would read as a chain, X = a = 0
		return s.operand(body, addition, room), named
	}
	return s.expression(body, room), named
}

// scope returns a function that forgets the variables bound since.
func (s *setter) scope() func() {
	count := len(s.bound)
	return func() { s.bound = s.bound[:count] }
}

func token(tag, text, role string) Node {
	return Node{Tag: tag, Text: text, Role: role, width: utf8.RuneCountInString(text)}
}
