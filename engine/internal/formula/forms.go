package formula

import (
	"slices"

	"github.com/expr-lang/expr/ast"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// form is the shape of a form: ([n,] binders…, [condition,] [x,] [by(…)]).
type form struct {
	op       Op
	place    bool // it starts with n
	noValue  bool
	by       presence
	rebinds  bool // its variables are already in use, and name the member asked about
	optional bool // with none to give, it is nil
}

type presence uint8

const (
	never presence = iota
	sometimes
	always
)

var forms = map[string]form{
	"sum": {op: Sum}, "min": {op: Min}, "max": {op: Max}, "mean": {op: Mean}, "median": {op: Median},
	"count": {op: Count, noValue: true}, "countDistinct": {op: CountDistinct}, "all": {op: All}, "any": {op: Any},
	"first":    {op: Nth, by: sometimes},
	"last":     {op: Last, by: sometimes},
	"nth":      {op: Nth, place: true, by: sometimes, optional: true},
	"largest":  {op: Nth, place: true, optional: true},
	"smallest": {op: Nth, place: true, optional: true},
	"distinct": {op: Distinct, place: true, optional: true},
	"rank":     {op: Rank, noValue: true, by: always, rebinds: true, optional: true},
	"running":  {op: Running, by: sometimes, rebinds: true, optional: true},
}

func (f form) usage(name string) string {
	usage := "v in Set, condition"
	if f.place {
		usage = "n, " + usage
	}
	if !f.noValue {
		usage += ", x"
	}
	if f.by != never {
		usage += ", by(key)"
	}
	return name + "(" + usage + "), with or without the condition"
}

func (c *checker) form(use call) value {
	shape, rest := forms[use.name], use.args
	node := &Node{Op: shape.op, Name: use.name, Optional: shape.optional, Over: &Over{}}
	if shape.place {
		node.Args, rest = []*Node{c.number(c.check(rest[0])).Node}, rest[1:]
	} else if shape.op == Nth {
		node.Args = []*Node{constant(numberType, 1)}
	}
	outer := c.names
	defer func() { c.names = outer }()
	rest, ok := c.bind(node, shape, rest)
	if !ok {
		return invalid(use.at)
	}
	if len(rest) > 0 && shape.by != never {
		if name, keys, _ := callParts(rest[len(rest)-1]); name == "by" {
			node.Over.Keys, rest = c.sortKeys(keys), rest[:len(rest)-1]
		}
	}
	var x value
	if !shape.noValue && len(rest) > 0 {
		x, rest = c.check(rest[len(rest)-1]), rest[:len(rest)-1]
	}
	if len(node.Over.Binders) == 0 || len(rest) > 1 || (!shape.noValue && x.Node == nil) || (shape.by == always && len(node.Over.Keys) == 0) {
		return c.misused(use)
	}
	if len(rest) == 1 {
		node.Over.Where = c.condition(rest[0])
	}
	result := c.formValue(node, x)
	c.boundLists(node.Over, use.at)
	return written(node.settled(), result, use.at)
}

// formValue gives a form its value and type, and returns its unit.
func (c *checker) formValue(node *Node, x value) unit {
	switch node.Op {
	case Sum, Mean, Median, Running:
		x = c.number(x)
	case All, Any:
		x = c.convert(x, booleanType)
	case Min, Max:
		c.ordered(x)
	default:
	}
	if node.Name == "largest" || node.Name == "smallest" {
		c.ordered(x)
		node.Over.Keys = []SortKey{{x.Node, node.Name == "largest"}}
	}
	if x.Node != nil && x.typ.Kind == rulebook.Unknown && x.Op != Nothing {
		x = c.number(x)
	}
	node.Over.Value, node.Type = x.Node, x.typ
	if node.Op == Count || node.Op == CountDistinct || node.Op == Rank {
		node.Type = numberType
		return plainUnit
	}
	return x.unit
}

func (c *checker) sortKeys(args []ast.Node) []SortKey {
	keys := make([]SortKey, len(args))
	for i, arg := range args {
		if name, inner, _ := callParts(arg); name == "desc" && len(inner) == 1 {
			keys[i].Descending, arg = true, inner[0]
		}
		keys[i].Value = c.check(arg).Node
	}
	return keys
}

// binderParts returns the name and the set of `name in set`, or "" for anything else.
func binderParts(node ast.Node) (string, ast.Node) {
	if in, ok := node.(*ast.BinaryNode); ok && in.Operator == "in" {
		return nameOf(in.Left), in.Right
	}
	return "", nil
}

// bind takes a form's leading `variable in Set` arguments into scope, and returns the rest.
func (c *checker) bind(node *Node, shape form, args []ast.Node) (rest []ast.Node, ok bool) {
	over := node.Over
	for ; len(args) > 0; args = args[1:] {
		name, set := binderParts(args[0])
		own := slices.ContainsFunc(over.Binders, func(b Binder) bool { return b.Variable.Name == name })
		if name == "" || (len(over.Binders) > 0 && (own || c.terms[name] != nil || c.isTest(set))) {
			break
		}
		binder, isSet := c.set(set)
		if !isSet {
			return nil, false
		}
		at := c.syntax.span(args[0].(*ast.BinaryNode).Left)
		switch _, inUse := c.names.find(name); {
		case shape.rebinds && !inUse:
			c.fault(at, codeName, "%s has no member to ask about, since %s is not in use here", node.Name, name).WithHint("name a variable of the formula, or of a form around this one")
			return nil, false
		case shape.rebinds:
			node.Args = append(node.Args, c.convert(c.identifier(name, at), rulebook.MemberOf(binder.Variable.Dimension)).Node)
		case inUse && len(over.Binders) > 0 && binder.To != nil:
			c.fault(at, codeTwice, "%s is already in use, so this could be a new variable or a test of the old one", name).WithHint("give a new variable another name, or write a test as `true and %s in …`", name)
		}
		c.introduce(binder.Variable, name)
		over.Binders = append(over.Binders, binder)
	}
	return args, true
}

func (c *checker) introduce(variable *Variable, name string) {
	variable.Name, variable.Slot = name, c.term.Slots
	c.term.Slots++
	c.names = c.names.with(name, boundValue(variable))
}

// isTest reports whether what follows `in` is a list or a calendar, which no variable runs over.
func (c *checker) isTest(set ast.Node) bool {
	_, isList := set.(*ast.ArrayNode)
	return isList || c.book.Calendars[nameOf(set)] != nil
}

// search checks latest(e in before(d), condition) and earliest(e in after(d), condition).
func (c *checker) search(use call) value {
	name, set := binderParts(use.args[0])
	direction, from, _ := callParts(set)
	backward := use.name == "latest"
	if name == "" || len(from) != 1 || direction != map[bool]string{true: "before", false: "after"}[backward] {
		return c.misused(use)
	}
	start := c.check(from[0])
	if periodOf(start.typ) == nil {
		return c.needs(start, "a period")
	}
	outer := c.names
	defer func() { c.names = outer }()
	variable := &Variable{Dimension: start.typ.Dimension}
	c.introduce(variable, name)
	over := &Over{Binders: []Binder{{Variable: variable}}, Where: c.condition(use.args[1])}
	return written((&Node{Op: Search, Type: start.typ, Name: use.name, Backward: backward, Args: []*Node{start.Node}, Over: over}).settled(), unit{}, use.at)
}

// needs reports that a value is not what is needed, unless it is faulty already.
func (c *checker) needs(v value, what string) value {
	if v.typ.Kind != rulebook.Unknown {
		c.fault(v.at, codeType, "this is %s, where %s is needed", describe(v.typ), what)
	} else if !c.term.broken && (v.Op != Read || !v.Term.broken) {
		c.fault(v.at, codeType, "%s is needed here, and this has no known type", what).WithHint("declare the type of a term that uses its own values")
	}
	c.term.broken = true
	return invalid(v.at)
}
