package mathml

import (
	"slices"

	"github.com/expr-lang/expr/ast"
)

// How tightly each kind of expression holds together.
const (
	loosest = iota
	disjunction
	conjunction
	comparison
	addition
	product
	sign
	atom
)

var operators = map[string]struct {
	shown   string
	binding int
	isWord  bool
}{
	"??": {"or else", loosest, true},
	"or": {"or", disjunction, true}, "||": {"or", disjunction, true}, "and": {"and", conjunction, true}, "&&": {"and", conjunction, true},
	"==": {"=", comparison, false}, "!=": {"≠", comparison, false}, "in": {"∈", comparison, false},
	"<": {"<", comparison, false}, "<=": {"≤", comparison, false}, ">": {">", comparison, false}, ">=": {"≥", comparison, false},
	"+": {"+", addition, false}, "-": {"−", addition, false}, "*": {"×", product, false}, "%": {"mod", product, true},
	"/": {binding: atom},
}

func binding(node ast.Node) int {
	switch n := node.(type) {
	case *ast.BinaryNode:
		return operators[n.Operator].binding
	case *ast.UnaryNode:
		if n.Operator == "-" || n.Operator == "+" {
			return sign
		}
		return comparison
	case *ast.ConditionalNode, *ast.VariableDeclaratorNode:
		return loosest
	}
	return atom
}

// operand brackets an expression that holds together less tightly than its place needs.
func (s *setter) operand(node ast.Node, needs, room int) Node {
	if binding(node) < needs {
		return fenced("(", s.expression(node, room-2), ")")
	}
	return s.expression(node, room)
}

func (s *setter) expression(node ast.Node, room int) Node {
	s.depth++
	defer func() { s.depth-- }()
	if s.failed = s.failed || s.depth > maxDepth; s.failed {
		return Node{}
	}
	room = max(room, lineWidth/3)
	switch n := node.(type) {
	case *ast.IntegerNode, *ast.FloatNode:
		return token("mn", string(s.source[n.Location().From:n.Location().To]), "") // as written, since expr's value is a float
	case *ast.BoolNode:
		return token("mtext", n.String(), "")
	case *ast.NilNode:
		return token("mtext", "no value", "")
	case *ast.StringNode:
		return token("mtext", "“"+n.Value+"”", "")
	case *ast.IdentifierNode:
		return s.name(n.Value)
	case *ast.ArrayNode:
		return fenced("{", list(s.each(n.Nodes, room-2), room-2), "}")
	case *ast.UnaryNode:
		return s.unary(n, room)
	case *ast.BinaryNode:
		return s.binary(n, room)
	case *ast.ConditionalNode:
		return s.cases(n, room)
	case *ast.VariableDeclaratorNode:
		value, named := s.withNamedParts(n, room)
		return stack(append([]Node{value}, named...)...)
	}
	name, args := callParts(node)
	s.failed = name == ""
	return s.call(name, args, room)
}

func (s *setter) each(nodes []ast.Node, room int) []Node {
	set := make([]Node, len(nodes))
	for i, node := range nodes {
		set[i] = s.expression(node, room)
	}
	return set
}

func (s *setter) name(text string) Node {
	if slices.Contains(s.bound, text) {
		return token("mi", text, "variable")
	}
	return token("mi", text, "name")
}

func (s *setter) unary(n *ast.UnaryNode, room int) Node {
	if binding(n) == sign {
		return row(token("mo", operators[n.Operator].shown, ""), s.operand(n.Node, atom, room))
	}
	if test, ok := n.Node.(*ast.BinaryNode); ok && test.Operator == "in" {
		return flow([]Node{s.operand(test.Left, addition, room), row(gap, operator("∉"), s.operand(test.Right, addition, room-indentWidth))}, room)
	}
	return row(word("not"), s.operand(n.Node, atom, room-indentWidth))
}

func (s *setter) binary(n *ast.BinaryNode, room int) Node {
	if _, known := operators[n.Operator]; !known {
		s.failed = true
		return Node{}
	} else if n.Operator == "/" {
		return piled("mfrac", row(s.expression(n.Left, room)), row(s.expression(n.Right, room)))
	}
	// The operators of one level make a chain that may break before any of them. Comparisons do not chain.
	level, chain := binding(n), []*ast.BinaryNode{n}
	for level != comparison {
		left, ok := chain[0].Left.(*ast.BinaryNode)
		if !ok || binding(left) != level {
			break
		}
		chain = slices.Insert(chain, 0, left)
	}
	needs := level + 1
	if level <= disjunction {
		needs = comparison // few readers know that "and" comes before "or"
	}
	first := s.operand(chain[0].Left, needs, room)
	if level == product && reachesRight(chain[0].Left) {
		first = fenced("(", first, ")")
	}
	pieces := []Node{first}
	for i, link := range chain {
		kind, right := operators[link.Operator], s.operand(link.Right, needs, room-indentWidth)
		if level >= addition && (binding(link.Right) == sign || (level == product && i < len(chain)-1 && reachesRight(link.Right))) {
			right = fenced("(", right, ")")
		}
		if kind.isWord {
			pieces = append(pieces, row(word(kind.shown), right))
		} else {
			pieces = append(pieces, row(gap, operator(kind.shown), right))
		}
	}
	return flow(pieces, room)
}

// cases sets if and else as a brace, with each value beside its condition, or over it if there is no room.
func (s *setter) cases(n *ast.ConditionalNode, room int) Node {
	var values, conditions []Node
	var rest ast.Node = n
	for lead := "if"; n != nil; lead = "else if" {
		values = append(values, s.expression(n.Exp1, room-indentWidth))
		conditions = append(conditions, row(word(lead), s.expression(n.Cond, room-3*indentWidth)))
		rest = n.Exp2
		n, _ = rest.(*ast.ConditionalNode)
	}
	values, conditions = append(values, s.expression(rest, room-indentWidth)), append(conditions, word("otherwise"))
	width := piled("", values...).width + piled("", conditions...).width + indentWidth
	rows := make([]Node, len(values))
	for i := range rows {
		if rows[i] = element("mtr", element("mtd", values[i]), element("mtd", conditions[i])); width > room {
			rows[i] = element("mtr", element("mtd", stack(values[i], indented(indented(conditions[i])))))
		}
	}
	table := piled("mtable", rows...)
	if table.Role = "cases"; width <= room {
		table.width = width
	}
	return row(token("mo", "{", ""), table)
}
