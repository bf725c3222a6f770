package check

import (
	"fmt"

	"github.com/google/cel-go/cel"
	"github.com/google/cel-go/common/operators"
	"github.com/google/cel-go/common/types"
	"github.com/google/cel-go/common/types/ref"
	"github.com/google/cel-go/common/types/traits"

	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

var orderOperators = []string{operators.Less, operators.LessEquals, operators.Greater, operators.GreaterEquals}

// overload declares one form of a function. With no body, it is an operator that the value itself carries out.
func overload(name string, body func(args ...ref.Val) ref.Val, result *types.Type, args ...*types.Type) cel.FunctionOpt {
	id := fmt.Sprint(name, args)
	if body == nil {
		return cel.Overload(id, args, result)
	}
	return cel.Overload(id, args, result, cel.FunctionBinding(body))
}

func function(name string, body func(args ...ref.Val) ref.Val, result *types.Type, args ...*types.Type) cel.EnvOption {
	return cel.Function(name, overload(name, body, result, args...))
}

func comparisons(ordered ...rulebook.Type) []cel.EnvOption {
	var options []cel.EnvOption
	for _, operator := range orderOperators {
		for _, t := range ordered {
			options = append(options, function(operator, nil, types.BoolType, celType(t), celType(t)))
		}
	}
	return options
}

func numberFunctions() []cel.EnvOption {
	n := celNumber
	extreme := func(sign int) func(...ref.Val) ref.Val {
		return func(args ...ref.Val) ref.Val {
			if numberIn(args[0]).Cmp(numberIn(args[1])) == sign {
				return args[0]
			}
			return args[1]
		}
	}
	options := append(comparisons(numberType, dateType, instantType),
		function(operators.Negate, nil, n, n),
		function(toNumber, func(args ...ref.Val) ref.Val {
			value, _ := number.Parse(string(args[0].(types.String))) // the rewriter has tried it
			return decimal(value)
		}, n, types.StringType),
		function(toNumber, func(args ...ref.Val) ref.Val { return coded(numberType, int64(args[0].(types.Int))) }, n, types.IntType),
		function("abs", func(args ...ref.Val) ref.Val { return decimal(numberIn(args[0]).Abs()) }, n, n),
		function("min", extreme(-1), n, n, n), function("max", extreme(1), n, n, n),
		function("round", round, n, n, n), function("sum", sum, n, types.NewListType(n)))
	for _, operator := range []string{operators.Add, operators.Subtract, operators.Multiply, operators.Divide, operators.Modulo} {
		options = append(options, function(operator, nil, n, n, n))
	}
	return options
}

func round(args ...ref.Val) ref.Val {
	places, whole := numberIn(args[1]).Int()
	if !whole || places < -number.Places || places > number.Places {
		return types.NewErr("round takes a whole number of places from -18 to 18")
	}
	return inRange(numberIn(args[0]).Round(int(places), number.HalfAway))
}

func sum(args ...ref.Val) ref.Val {
	var total number.Sum
	for items := args[0].(traits.Lister).Iterator(); items.HasNext() == types.True; {
		total.Add(numberIn(items.Next()))
	}
	return inRange(total.Total())
}

func (c *Check) termFunction(prefix string, term *formula.Term) cel.EnvOption {
	var indices []*types.Type
	for _, dimension := range term.Dimensions {
		indices = append(indices, celType(rulebook.MemberOf(dimension)))
	}
	if prefix == hasPrefix {
		return function(prefix+term.Name, func(args ...ref.Val) ref.Val { return c.tester.has(term, args) }, types.BoolType, indices...)
	}
	return function(prefix+term.Name, func(args ...ref.Val) ref.Val { return c.tester.read(term, args) }, celType(term.Type), indices...)
}

func (c *Check) membersFunction(entity *rulebook.Dimension) cel.EnvOption {
	t := rulebook.MemberOf(entity)
	return function(membersPrefix+entity.Name, func(...ref.Val) ref.Val {
		members := c.tester.Store.Members(entity)
		if len(members) == 0 {
			c.tester.Empty[entity.Base().Name] = true
			if err := c.tester.Lacking(entity.Base()); err != nil {
				return types.WrapErr(err)
			}
		}
		return c.tester.list(t, int64(len(members)), func(i int64) int64 { return int64(members[i]) })
	}, types.NewListType(celType(t)))
}

// constructor declares the function that is named after a type. It reads a text, and moves between kinds of period.
func (c *Check) constructor(t rulebook.Type) cel.EnvOption {
	name, result := makePrefix+t.String(), celType(t)
	forms := []cel.FunctionOpt{overload(name, func(args ...ref.Val) ref.Val {
		value, err := c.tester.Store.ParseValue(&rulebook.Signature{Type: t}, string(args[0].(types.String)))
		if err != nil {
			return types.WrapErr(err)
		}
		return exact{asSeen(t), value}
	}, result, types.StringType)}
	if t.Kind != rulebook.Member || t.Dimension.Period == nil {
		return cel.Function(name, forms...)
	}
	own := t.Dimension.Period
	forms = append(forms, overload(name, func(args ...ref.Val) ref.Val {
		return coded(t, own.Containing(period.Instant(codeIn(args[0]))))
	}, result, celType(instantType)))
	for _, other := range c.periods() {
		switch given := other.Period; {
		case given.Within(own):
			forms = append(forms, overload(name, func(args ...ref.Val) ref.Val {
				return coded(t, own.Containing(given.Start(codeIn(args[0]))))
			}, result, celType(rulebook.MemberOf(other))))
		case own.Within(given):
			forms = append(forms, overload(name, func(args ...ref.Val) ref.Val {
				first, end := own.Containing(given.Start(codeIn(args[0]))), own.Containing(given.Start(codeIn(args[0])+1))
				return c.tester.list(t, end-first, func(i int64) int64 { return first + i })
			}, types.NewListType(result), celType(rulebook.MemberOf(other))))
		}
	}
	return cel.Function(name, forms...)
}

// periodFunction declares start, end, prev or next for every kind of period.
func (c *Check) periodFunction(name string) cel.EnvOption {
	step := map[string]int64{"end": 1, "next": 1, "prev": -1}[name]
	var forms []cel.FunctionOpt
	for _, dimension := range c.periods() {
		t := rulebook.MemberOf(dimension)
		if name == "start" || name == "end" {
			forms = append(forms, overload(name, func(args ...ref.Val) ref.Val {
				return coded(instantType, int64(dimension.Period.Start(codeIn(args[0])+step)))
			}, celType(instantType), celType(t)))
		} else {
			forms = append(forms, overload(name, func(args ...ref.Val) ref.Val { return coded(t, codeIn(args[0])+step) }, celType(t), celType(t)))
		}
	}
	return cel.Function(name, forms...)
}
