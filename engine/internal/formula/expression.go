package formula

import (
	"maps"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// checker checks one term's formula.
type checker struct {
	*resolver
	term         *Term
	syntax       *syntax // of the formula or function that is being read
	names        *scope
	expanding    []*function
	depth, steps int
}

// value is a checked expression. A faulty one has an Unknown type, which suits any use, so that one fault gives one error.
type value struct {
	*Node
	typ  rulebook.Type // as it is used, which may differ from the node's where the two are interchangeable
	unit unit
	at   Span
}

// scope is the names that variables, `let` and parameters give, innermost first.
type scope struct {
	name  string
	value value
	outer *scope
}

func (s *scope) with(name string, v value) *scope { return &scope{name, v, s} }

func (s *scope) find(name string) (value, bool) {
	for ; s != nil; s = s.outer {
		if s.name == name {
			return s.value, true
		}
	}
	return value{}, false
}

func invalid(at Span) value { return value{Node: &Node{Op: Nothing}, at: at, unit: plainUnit} }

// written returns a new node as the value of the text at a span.
func written(n *Node, u unit, at Span) value {
	n.Span = at
	return value{Node: n, typ: n.Type, unit: u, at: at}
}

func boundValue(variable *Variable) value {
	return written(&Node{Op: Bound, Type: rulebook.MemberOf(variable.Dimension), Variable: variable, Free: []*Variable{variable}}, plainUnit, Span{})
}

func (c *checker) fault(at Span, code, format string, args ...any) *diag.Error {
	fault := c.refuse(c.term, at.pos(), code, format, args...)
	if len(c.expanding) > 0 {
		fault.Message += " (where " + c.term.Name + " uses " + c.expanding[0].Name + ")"
	}
	return fault
}

// inside checks a whole formula or function with the given names.
func (c *checker) inside(parsed *syntax, names *scope) value {
	outerSyntax, outerNames := c.syntax, c.names
	defer func() { c.syntax, c.names = outerSyntax, outerNames }()
	c.syntax, c.names = parsed, names
	return c.check(parsed.root)
}

func (c *checker) check(node ast.Node) value {
	at := c.syntax.span(node)
	if c.steps++; c.steps > maxSteps || c.depth >= maxDepth {
		if !c.term.broken {
			c.fault(at, codeSyntax, "this formula is past the limit of %d operations, or %d inside each other", maxSteps, maxDepth).WithHint("split it into several terms")
		}
		return invalid(at)
	}
	c.depth++
	defer func() { c.depth-- }()
	if name, args, isCall := callParts(node); isCall {
		return c.call(name, args, at)
	}
	switch node := node.(type) {
	case *ast.IntegerNode, *ast.FloatNode:
		return c.literal(at)
	case *ast.BoolNode:
		if node.Value {
			return written(constant(booleanType, 1), unit{}, at)
		}
		return written(constant(booleanType, 0), unit{}, at)
	case *ast.StringNode:
		return written(&Node{Op: Symbol, Type: textType, Name: node.Value}, unit{}, at)
	case *ast.NilNode:
		return written(&Node{Op: Nothing}, plainUnit, at)
	case *ast.IdentifierNode:
		return c.identifier(node.Value, at)
	case *ast.UnaryNode:
		return c.unary(node, at)
	case *ast.BinaryNode:
		return c.binary(node, at)
	case *ast.ConditionalNode:
		condition := c.condition(node.Cond)
		return c.choice(If, at, c.check(node.Exp1), c.check(node.Exp2), condition)
	case *ast.VariableDeclaratorNode:
		outer := c.names
		defer func() { c.names = outer }()
		c.names = outer.with(node.Name, c.check(node.Value))
		return c.check(node.Expr)
	case *ast.MemberNode:
		c.fault(at, codeSyntax, "a formula has no dots or square brackets after a name").WithHint("write a term's indices in round brackets: Tonnes(v, d)")
	default:
		c.fault(at, codeSyntax, "a formula cannot hold %s here", node)
	}
	return invalid(at)
}

func (c *checker) condition(node ast.Node) *Node { return c.convert(c.check(node), booleanType).Node }

// literal reads a number from the text, since expr holds it in binary floating point.
func (c *checker) literal(at Span) value {
	text := string(c.syntax.runes[at.From:at.To])
	exact, err := number.Parse(strings.ReplaceAll(text, "_", ""))
	if err != nil {
		c.fault(at, codeSyntax, "%s %v", text, err)
		return invalid(at)
	}
	return written(&Node{Op: Constant, Type: numberType, Value: exact}, plainUnit, at)
}

func (c *checker) identifier(name string, at Span) value {
	if named, ok := c.names.find(name); ok {
		if named.Op == Bound { // each use has its own place, so that an explanation can put the member in
			use := *named.Node
			named.Node, use.Span = &use, at
		}
		named.at = at
		return named
	}
	if term := c.terms[name]; term != nil {
		return c.read(term, nil, at)
	}
	if other := c.reserved(name); other != "" {
		c.fault(at, codeType, "%s is %s, and not a value", name, other)
	} else {
		c.unknown(name, at)
	}
	return invalid(at)
}

func (c *checker) unknown(name string, at Span) {
	known := slices.Collect(maps.Keys(c.terms))
	known = slices.AppendSeq(slices.AppendSeq(known, maps.Keys(c.functions)), maps.Keys(builtins))
	known = slices.AppendSeq(slices.AppendSeq(known, maps.Keys(c.book.Dimensions)), maps.Keys(c.book.Calendars))
	for s := c.names; s != nil; s = s.outer {
		known = append(known, s.name)
	}
	c.fault(at, codeName, "unknown name %s", name).Suggest(name, known)
}
