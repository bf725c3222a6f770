package mathml

import (
	"slices"

	"github.com/expr-lang/expr/ast"
)

// callParts returns the name and arguments of a call, whether or not expr takes it for one of its own.
func callParts(node ast.Node) (name string, args []ast.Node) {
	switch call := node.(type) {
	case *ast.BuiltinNode:
		return call.Name, call.Arguments
	case *ast.CallNode:
		if callee, ok := call.Callee.(*ast.IdentifierNode); ok {
			return callee.Value, call.Arguments
		}
	}
	return "", nil
}

var brackets = map[string][2]string{"abs": {"|", "|"}, "floor": {"⌊", "⌋"}, "ceil": {"⌈", "⌉"}}

// withLimits lists the forms that are set with their sets beneath them.
var withLimits = []string{"sum", "min", "max", "mean", "median", "all", "any", "countDistinct"}

// bindsAgain lists the forms whose variables are already in use outside them.
var bindsAgain = []string{"rank", "running"}

// rangeOf returns the variable that an argument such as "v in Vessel" introduces, or "".
func rangeOf(node ast.Node) string {
	if test, ok := node.(*ast.BinaryNode); ok && test.Operator == "in" {
		if variable, ok := test.Left.(*ast.IdentifierNode); ok {
			return variable.Value
		}
	}
	return ""
}

// reachesRight reports whether a factor after node would be read as part of it, as one after a ∑ is.
func reachesRight(node ast.Node) bool {
	if signed, ok := node.(*ast.UnaryNode); ok {
		return reachesRight(signed.Node)
	}
	name, _ := callParts(node)
	return name == "sum"
}

func (s *setter) call(name string, args []ast.Node, room int) Node {
	defer s.scope()()
	ranges := 0 // how many of the first arguments are ranges
	for i, arg := range args {
		if variable := rangeOf(arg); variable != "" && (!slices.Contains(s.bound, variable) || slices.Contains(bindsAgain, name)) {
			if s.bound = append(s.bound, variable); ranges == i {
				ranges++
			}
		}
	}
	pair, bracketed := brackets[name]
	switch rest := len(args) - ranges; {
	case ranges > 0 && (rest == 1 || rest == 2) && slices.Contains(withLimits, name):
		return s.overSet(name, args[:ranges], args[ranges:], room)
	case bracketed && len(args) == 1:
		return fenced(pair[0], s.expression(args[0], room-2), pair[1])
	case name == "sqrt" && len(args) == 1:
		return element("msqrt", s.expression(args[0], room-2))
	case name == "unit" && len(args) == 2:
		if unit, ok := args[1].(*ast.StringNode); ok {
			return row(s.operand(args[0], sign, room), token("mtext", "\u00a0"+unit.Value, ""))
		}
	}
	room -= len(name) + 2
	return row(s.name(name), fenced("(", list(s.each(args, room), room), ")"))
}

// overSet sets a form with its ranges and any condition beneath its sign.
func (s *setter) overSet(name string, ranges, rest []ast.Node, room int) Node {
	const narrow = lineWidth / 2
	limits := stack(s.each(slices.Concat(ranges, rest[:len(rest)-1]), narrow)...)
	under := row(limits)
	under.Role, under.width = "limits", limits.width*3/4
	room -= under.width
	if name == "sum" {
		return row(piled("munder", token("mo", "∑", ""), under), s.operand(rest[len(rest)-1], product, room))
	}
	return row(piled("munder", token("mi", name, ""), under), fenced("(", s.expression(rest[len(rest)-1], room), ")"))
}
