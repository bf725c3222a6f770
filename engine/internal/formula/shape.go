package formula

import (
	"fmt"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"

	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Shape returns a text that is equal for formulas that differ only in spacing, comments, needless brackets, the way a
// number or an operator is written, and the names of their variables. The function global says what a name of the
// rulebook stands for, and gives "" for any other name. A formula that cannot be read is its own shape.
func Shape(source rulebook.Source, variables []string, global func(name string) string) string {
	parsed, fault := parse(&source, newParserConfig())
	if fault != nil {
		return strings.Join(strings.Fields(source.Text), " ")
	}
	s := &shaper{syntax: parsed, variables: slices.Clone(variables), global: global}
	s.write(parsed.root)
	return s.text.String()
}

type shaper struct {
	*syntax
	variables []string
	global    func(string) string
	text      strings.Builder
}

func (s *shaper) name(name string) string {
	if global := s.global(name); global != "" && !slices.Contains(s.variables, name) {
		return global
	}
	if !slices.Contains(s.variables, name) {
		s.variables = append(s.variables, name)
	}
	return fmt.Sprint("#", slices.Index(s.variables, name))
}

func (s *shaper) write(node ast.Node) {
	var label string
	var parts []ast.Node
	switch n := node.(type) {
	case *ast.IdentifierNode:
		label = s.name(n.Value)
	case *ast.IntegerNode, *ast.FloatNode:
		label = strings.ReplaceAll(string(s.runes[node.Location().From:node.Location().To]), "_", "")
		if value, err := number.Parse(label); err == nil {
			label = value.String()
		}
	case *ast.UnaryNode:
		label, parts = plainOperator(n.Operator), []ast.Node{n.Node}
	case *ast.BinaryNode:
		label, parts = plainOperator(n.Operator), []ast.Node{n.Left, n.Right}
	case *ast.ConditionalNode:
		label, parts = "if", []ast.Node{n.Cond, n.Exp1, n.Exp2}
	case *ast.VariableDeclaratorNode:
		label, parts = "let "+s.name(n.Name), []ast.Node{n.Value, n.Expr}
	case *ast.ArrayNode:
		label, parts = "[]", n.Nodes
	default:
		var isCall bool
		if label, parts, isCall = callParts(node); !isCall {
			label = node.String()
		} else if global := s.global(label); global != "" {
			label = global
		}
	}
	s.text.WriteString("(" + label)
	for _, part := range parts {
		s.write(part)
	}
	s.text.WriteByte(')')
}

func plainOperator(operator string) string {
	switch operator {
	case "&&":
		return "and"
	case "||":
		return "or"
	case "!":
		return "not"
	}
	return operator
}
