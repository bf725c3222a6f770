package formula

import (
	"maps"
	"slices"

	"github.com/expr-lang/expr/ast"

	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// The names of the Apply nodes that bound a set of periods.
const (
	firstInside = "first inside"
	lastInside  = "last inside"
)

// set checks what follows `in`. The binder's variable has only its dimension, and a list's binder has no To yet.
func (c *checker) set(node ast.Node) (Binder, bool) {
	at := c.syntax.span(node)
	name, args, isCall := callParts(node)
	if name == "between" && len(args) == 3 {
		return c.between(args, at)
	}
	if !isCall {
		name = nameOf(node)
	}
	dimension := c.book.Dimensions[name]
	binder := Binder{Variable: &Variable{Dimension: dimension}}
	switch {
	case dimension == nil:
		c.fault(at, codeName, "%s is not a set", node).WithHint("name an entity, the periods inside a longer one, or between(…)").
			Suggest(name, slices.Collect(maps.Keys(c.book.Dimensions)))
	case dimension.Period == nil && !isCall:
		if dimension.Base().Numbered {
			binder.From = constant(numberType, 1)
		}
		return binder, true
	case dimension.Period == nil || len(args) != 1:
		c.fault(at, codeType, "%s is not a set with an end", node).WithHint("name an entity alone, or a period with the longer one that holds it, as in Day(m)")
	default:
		outer := c.check(args[0])
		if kind := c.kindOf(outer.typ); kind == nil {
			c.needs(outer, "a longer period")
		} else if !dimension.Period.Within(kind) {
			c.fault(at, codeType, "%s does not divide into periods of %s", describe(outer.typ), name).WithHint("go through its days, or use between(%s, …, …)", name)
		} else {
			binder.From, binder.To = c.edge(dimension, outer, false), c.edge(dimension, outer, true)
			return binder, true
		}
	}
	return binder, false
}

func (c *checker) between(args []ast.Node, at Span) (Binder, bool) {
	dimension := c.book.Dimensions[nameOf(args[0])]
	if dimension == nil || dimension.Named() {
		c.fault(at, codeType, "between starts with the name of a period or of a numbered entity").WithHint("write between(Day, a, b)")
		return Binder{}, false
	}
	binder := Binder{Variable: &Variable{Dimension: dimension}}
	from, to := c.check(args[1]), c.check(args[2])
	if dimension.Period == nil {
		binder.From, binder.To = newNode(Greatest, numberType, constant(numberType, 1), c.whole(c.number(from))), c.whole(c.number(to))
	} else {
		binder.From, binder.To = c.edge(dimension, from, false), c.edge(dimension, to, true)
	}
	return binder, true
}

// kindOf returns the periods that a type's values are, where a date is a day, or nil.
func (c *checker) kindOf(t rulebook.Type) *period.Kind {
	if t == dateType {
		return period.Days(c.book.Clock)
	}
	return periodOf(t)
}

// edge returns the period of a dimension that holds the first or the last moment of a period, a date or a datetime.
func (c *checker) edge(dimension *rulebook.Dimension, of value, last bool) *Node {
	if of.typ == textType {
		of = c.convert(of, rulebook.MemberOf(dimension))
	}
	target, kind := dimension.Period, c.kindOf(of.typ)
	switch {
	case of.typ == dateTimeType:
		return c.enclosing(dimension, of, of.at).Node
	case kind == nil:
		return c.needs(of, "a period, a date or a datetime").Node
	case *kind == *target:
		return of.Node
	case last:
		return apply(lastInside, rulebook.MemberOf(dimension), func(n, _, _ int64) (int64, error) { return target.Containing(kind.Start(n+1) - 1), nil }, of.Node)
	}
	return apply(firstInside, rulebook.MemberOf(dimension), func(n, _, _ int64) (int64, error) { return target.Containing(kind.Start(n)), nil }, of.Node)
}

// enclosing checks Month(x) as a value.
func (c *checker) enclosing(dimension *rulebook.Dimension, x value, at Span) value {
	target, kind := dimension.Period, c.kindOf(x.typ)
	holding := func(n, _, _ int64) (int64, error) { return target.Containing(kind.Start(n)), nil }
	switch {
	case x.typ == textType || (kind != nil && interchangeable(x.typ, rulebook.MemberOf(dimension))):
		x = c.convert(x, rulebook.MemberOf(dimension))
		x.at = at
		return x
	case x.typ == dateTimeType:
		holding = func(instant, _, _ int64) (int64, error) { return target.Containing(period.Instant(instant)), nil }
	case kind == nil:
		return c.needs(x, "a period, a date or a datetime")
	case !kind.Within(target):
		c.fault(at, codeType, "%s does not lie inside one %s", describe(x.typ), dimension.Name).WithHint("write %s(start(…)) for the one in which it starts", dimension.Name)
		return invalid(at)
	}
	node := apply(dimension.Name, rulebook.MemberOf(dimension), holding, x.Node)
	node.Op = Enclose
	return written(node, unit{}, at)
}
