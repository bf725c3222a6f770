package formula

import (
	"github.com/expr-lang/expr/ast"

	"github.com/inforce-rules/inforce/engine/internal/period"
)

var operators = map[string]Op{
	"+": Add, "-": Subtract, "*": Multiply, "/": Divide, "%": Remainder,
	"==": Equal, "!=": NotEqual, "<": Less, "<=": LessOrEqual, ">": Greater, ">=": GreaterOrEqual,
	"and": And, "&&": And, "or": Or, "||": Or, "??": Default,
}

func (c *checker) unary(node *ast.UnaryNode, at Span) value {
	if node.Operator == "not" || node.Operator == "!" {
		operand := c.check(node.Node)
		if operand.typ != booleanType && operand.Op != Nothing && operand.Op != Read {
			c.fault(at, codeType, "`not` needs true or false").WithHint("put a comparison in brackets: not (a == b)")
			return invalid(at)
		}
		return written(newNode(Not, booleanType, c.convert(operand, booleanType).Node), unit{}, at)
	}
	operand := c.number(c.check(node.Node))
	switch {
	case node.Operator == "+":
		return operand
	case operand.Op == Constant:
		return written(&Node{Op: Constant, Type: numberType, Value: operand.Value.Neg()}, operand.unit, at)
	}
	return written(newNode(Negate, numberType, operand.Node), operand.unit, at)
}

func (c *checker) binary(node *ast.BinaryNode, at Span) value {
	op, known := operators[node.Operator]
	switch {
	case node.Operator == "in":
		return c.membership(c.check(node.Left), node.Right, at)
	case !known:
		c.fault(at, codeSyntax, "a formula has no operator %s", node.Operator)
		return invalid(at)
	case op == And || op == Or:
		return written(newNode(op, booleanType, c.condition(node.Left), c.condition(node.Right)), unit{}, at)
	}
	left, right := c.check(node.Left), c.check(node.Right)
	switch {
	case op == Default:
		left.Node = c.optional(left.Node)
		return c.choice(Default, at, left, right)
	case op >= Equal:
		return c.comparison(op, left, right, at)
	}
	return c.arithmetic(op, left, right, at)
}

func (c *checker) arithmetic(op Op, left, right value, at Span) value {
	if periodOf(left.typ) != nil || left.typ == dateType || left.typ == dateTimeType {
		c.fault(at, codeType, "cannot do arithmetic on %s", describe(left.typ)).WithHint("use addDays, addMinutes, daysBetween, prev or next")
		return invalid(at)
	}
	left, right = c.number(left), c.number(right)
	var result unit
	switch op {
	case Multiply:
		result = left.unit.times(right.unit, 1)
	case Divide:
		result = left.unit.times(right.unit, -1)
	default:
		left, right = c.unify(left, right, map[Op]string{Add: "add", Subtract: "subtract", Remainder: "take the remainder of"}[op])
		result = left.unit.joined(right.unit)
	}
	return written(newNode(op, numberType, left.Node, right.Node), result, at)
}

func (c *checker) comparison(op Op, left, right value, at Span) value {
	if left.Op == Nothing {
		left, right = right, left
	}
	if right.Op == Nothing && op <= NotEqual {
		present := newNode(Has, booleanType, c.optional(left.Node))
		if op == Equal {
			present = newNode(Not, booleanType, present)
		}
		return written(present, unit{}, at)
	}
	left, right = c.unify(left, right, "compare")
	if op > NotEqual {
		c.ordered(left)
	}
	if left.Op == Read {
		c.amongValues(right.Node, left.Term)
	}
	if right.Op == Read {
		c.amongValues(left.Node, right.Term)
	}
	return written(newNode(op, booleanType, left.Node, right.Node), unit{}, at)
}

// choice returns an If, given its condition, or a Default, a Least or a Greatest.
func (c *checker) choice(op Op, at Span, a, b value, condition ...*Node) value {
	a, b = c.unify(a, b, "choose between")
	return written(newNode(op, a.typ, append(condition, a.Node, b.Node)...), a.unit.joined(b.unit), at)
}

// optional is [optional], and keeps track of the copies that it makes of reads whose type is not yet known.
func (c *checker) optional(n *Node) *Node {
	return mapOutcomes(optional(n), func(outcome *Node) *Node {
		if outcome.Op == Read {
			c.noteIfEarly(outcome)
		}
		return outcome
	})
}

// membership checks `x in …` as a test.
func (c *checker) membership(x value, among ast.Node, at Span) value {
	if list, isList := among.(*ast.ArrayNode); isList {
		found := constant(booleanType, 0)
		for i, item := range list.Nodes {
			if equal := c.comparison(Equal, x, c.check(item), at).Node; i == 0 {
				found = equal
			} else {
				found = newNode(Or, booleanType, found, equal)
			}
		}
		return written(found, unit{}, at)
	}
	if calendar := c.book.Calendars[nameOf(among)]; calendar != nil {
		return written(apply("in", booleanType, func(date, _, _ int64) (int64, error) {
			counts, err := calendar.Counts(period.Date(date))
			if counts {
				return 1, nil
			}
			return 0, err
		}, c.convert(x, dateType).Node), unit{}, at)
	}
	set, ok := c.set(among)
	if ok && set.To == nil {
		c.fault(at, codeType, "every %s is in %[1]s, so this tests nothing", set.Variable.Dimension.Name).WithHint("to run over the set, put it before the form's condition")
	}
	if set.To == nil {
		return invalid(at)
	}
	member := c.convert(x, boundValue(set.Variable).typ).Node
	return written(conjunction(newNode(LessOrEqual, booleanType, set.From, member), newNode(LessOrEqual, booleanType, member, set.To)), unit{}, at)
}
