package formula

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"

	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// call is a use of a built-in function.
type call struct {
	name string
	args []ast.Node
	at   Span
}

// builtin is a function of the language. A most of 0 is no limit.
type builtin struct {
	least, most int
	usage       string
	check       func(*checker, call) value
}

var builtins map[string]builtin

func init() { // the functions refer back to the table
	builtins = map[string]builtin{
		"has":   {1, 1, "has(x)", (*checker).has},
		"abs":   {1, 1, "abs(x)", (*checker).abs},
		"sqrt":  {1, 1, "sqrt(x)", (*checker).sqrt},
		"floor": {1, 1, "floor(x)", (*checker).round},
		"ceil":  {1, 1, "ceil(x)", (*checker).round},
		"round": {1, 3, `round(x, 2) or round(x, 2, "half-even")`, (*checker).round},
		"unit":  {2, 2, `unit(0.5, "h")`, (*checker).giveUnit},
		"min":   {2, 0, "min(a, b, …) or min(v in Set, x)", (*checker).extreme},
		"max":   {2, 0, "max(a, b, …) or max(v in Set, x)", (*checker).extreme},
	}
	for _, name := range []string{"by", "desc", "between", "before", "after"} {
		builtins[name] = builtin{check: func(c *checker, use call) value {
			c.fault(use.at, codeSyntax, "%s(…) is not a value, and stands only inside a form such as sum, rank or latest", use.name)
			return invalid(use.at)
		}}
	}
	for name, form := range forms {
		if builtins[name].check == nil {
			builtins[name] = builtin{1, 0, form.usage(name), (*checker).form}
		}
	}
	maps.Copy(builtins, timeFunctions())
}

func (c *checker) call(name string, args []ast.Node, at Span) value {
	if term := c.terms[name]; term != nil && c.reserved(name) == "" {
		return c.read(term, args, at)
	}
	if defined := c.functions[name]; defined != nil {
		return c.expand(defined, args, at)
	}
	switch function, dimension := builtins[name], c.book.Dimensions[name]; {
	case dimension != nil && dimension.Period != nil && len(args) == 1:
		return c.enclosing(dimension, c.check(args[0]), at)
	case dimension != nil:
		c.fault(at, codeType, "%s is a dimension, and only a period's name takes a value: the shorter period or the date that it holds", name)
	case function.check == nil:
		c.unknown(name, at)
	case len(args) < function.least || (function.most > 0 && len(args) > function.most):
		c.misused(call{name, args, at})
	default:
		return function.check(c, call{name, args, at})
	}
	return invalid(at)
}

func (c *checker) misused(use call) value {
	c.fault(use.at, codeSyntax, "%s does not take these arguments", use.name).WithHint("write %s", builtins[use.name].usage)
	return invalid(use.at)
}

func (c *checker) read(term *Term, args []ast.Node, at Span) value {
	c.define(term)
	if len(args) != len(term.Dimensions) {
		c.fault(at, codeIndices, "%s takes %s, and is given %d", term.Name, counted(len(term.Dimensions), "index", "indices"), len(args)).
			WithHint("it is declared as %s", term.Head())
		return invalid(at)
	}
	read := &Node{Op: Read, Type: term.Type, Term: term}
	for i, arg := range args {
		member := c.check(arg)
		before := len(c.faults)
		read.Args = append(read.Args, c.convert(member, rulebook.MemberOf(term.Dimensions[i])).Node)
		for _, fault := range c.faults[before:] {
			fault.Code, fault.Message = codeIndices, fmt.Sprintf("index %d of %s: %s", i+1, term.Head(), fault.Message)
		}
	}
	c.noteIfEarly(read)
	return written(read.settled(), term.unit, at)
}

func (c *checker) noteIfEarly(read *Node) {
	if read.Term.Type.Kind == rulebook.Unknown && !read.Term.broken {
		c.early, c.earlyIn = append(c.early, read), append(c.earlyIn, c.term)
	}
}

func counted(n int, one, many string) string {
	if n == 1 {
		return "1 " + one
	}
	return fmt.Sprintf("%d %s", n, many)
}

// expand checks a ruleset's function with its arguments in the place of its parameters.
func (c *checker) expand(defined *function, args []ast.Node, at Span) value {
	switch {
	case len(args) != len(defined.Parameters):
		c.fault(at, codeIndices, "%s(%s) is given %s", defined.Name, strings.Join(defined.Parameters, ", "), counted(len(args), "value", "values"))
	case slices.Contains(c.expanding, defined):
		c.fault(at, codeCircle, "the function %s uses itself", defined.Name).WithHint("only a term may use its own earlier values")
	case defined.syntax == nil:
		c.term.broken = true
	default:
		if !slices.Contains(c.term.Functions, defined.Function) {
			c.term.Functions = append(c.term.Functions, defined.Function)
		}
		var parameters *scope
		for i, arg := range args {
			parameters = parameters.with(defined.Parameters[i], c.check(arg))
		}
		c.expanding = append(c.expanding, defined)
		result := c.inside(defined.syntax, parameters)
		c.expanding, result.at = c.expanding[:len(c.expanding)-1], at
		return result
	}
	return invalid(at)
}

// quoted returns the text that an argument writes out.
func (c *checker) quoted(node ast.Node) (string, bool) {
	text := c.check(node)
	if text.Op != Symbol && text.typ.Kind != rulebook.Unknown {
		c.fault(text.at, codeType, "this must be written out, in quotation marks")
	}
	return text.Name, text.Op == Symbol
}

func (c *checker) has(use call) value {
	return written(newNode(Has, booleanType, c.optional(c.check(use.args[0]).Node)), unit{}, use.at)
}

func (c *checker) abs(use call) value {
	x := c.number(c.check(use.args[0]))
	return written(newNode(Abs, numberType, x.Node), x.unit, use.at)
}

func (c *checker) sqrt(use call) value {
	x := c.number(c.check(use.args[0]))
	root, exists := x.unit.root()
	if !exists {
		c.fault(use.at, codeUnit, "%s has no square root", readable(c.book, x.unit))
	}
	return written(newNode(Sqrt, numberType, x.Node), root, use.at)
}

func (c *checker) round(use call) value {
	x, places := c.number(c.check(use.args[0])), constant(numberType, 0)
	if len(use.args) > 1 {
		places = c.number(c.check(use.args[1])).Node
	}
	rounded := newNode(Round, numberType, x.Node, places)
	rounded.Rounding = map[string]number.Rounding{"floor": number.Floor, "ceil": number.Ceiling}[use.name]
	if len(use.args) > 2 {
		name, given := c.quoted(use.args[2])
		var known bool
		if rounded.Rounding, known = number.Roundings[name]; given && !known {
			c.fault(c.syntax.span(use.args[2]), codeName, "there is no rounding %q", name).WithHint(`choose "half-even", "half-away", "down" or "up"`)
		}
	}
	return written(rounded, x.unit, use.at)
}

func (c *checker) giveUnit(use call) value {
	x := c.number(c.check(use.args[0]))
	name, _ := c.quoted(use.args[1])
	given, fault := parseUnit(c.book, rulebook.Source{Text: name})
	if fault != nil {
		c.fault(use.at, codeUnit, "%s", fault.Message).Hint = fault.Hint
	} else if !x.unit.agrees(pure) {
		c.fault(x.at, codeUnit, "this is already in %s", readable(c.book, x.unit)).WithHint("to convert it, multiply by a factor that has a unit")
	}
	x.unit, x.at = given, use.at
	return x
}

func (c *checker) extreme(use call) value {
	if name, _ := binderParts(use.args[0]); name != "" {
		return c.form(use)
	}
	result := c.check(use.args[0])
	for _, arg := range use.args[1:] {
		result = c.choice(map[string]Op{"min": Least, "max": Greatest}[use.name], use.at, result, c.check(arg))
	}
	c.ordered(result)
	return result
}
