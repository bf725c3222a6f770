package formula

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

var (
	numberType   = rulebook.Type{Kind: rulebook.Number}
	booleanType  = rulebook.Type{Kind: rulebook.Boolean}
	textType     = rulebook.Type{Kind: rulebook.Text}
	dateType     = rulebook.Type{Kind: rulebook.Date}
	dateTimeType = rulebook.Type{Kind: rulebook.DateTime}
)

func newNode(op Op, t rulebook.Type, args ...*Node) *Node {
	return (&Node{Op: op, Type: t, Args: args}).settled()
}

func constant(t rulebook.Type, n int64) *Node {
	return &Node{Op: Constant, Type: t, Value: number.FromInt(n)}
}

func apply(name string, t rulebook.Type, function func(a, b, c int64) (int64, error), args ...*Node) *Node {
	return (&Node{Op: Apply, Type: t, Name: name, Function: function, Args: args}).settled()
}

// conjunction returns a and b, where a may be nil.
func conjunction(a, b *Node) *Node {
	if a == nil {
		return b
	}
	return newNode(And, booleanType, a, b)
}

// Conjuncts returns the parts of a condition that `and` joins, in order. The condition may be nil.
func Conjuncts(condition *Node) []*Node {
	switch {
	case condition == nil:
		return nil
	case condition.Op == And:
		return append(Conjuncts(condition.Args[0]), Conjuncts(condition.Args[1])...)
	}
	return []*Node{condition}
}

// settled works out the node's free variables, and returns it.
func (n *Node) settled() *Node {
	n.Free = nil
	if over := n.Over; over != nil {
		over.Free = nil
		for part := range over.Parts() {
			over.Free = union(over.Free, part.Free)
		}
		over.Free = slices.DeleteFunc(slices.Clone(over.Free), over.Binds)
		n.Free = over.Free
	}
	for _, arg := range n.Args {
		n.Free = union(n.Free, arg.Free)
	}
	return n
}

func union(a, b []*Variable) []*Variable {
	switch {
	case len(a) == 0:
		return b
	case len(b) == 0 || slices.Equal(a, b):
		return a
	}
	both := slices.Concat(a, b)
	slices.SortFunc(both, func(x, y *Variable) int { return x.Slot - y.Slot })
	return slices.Compact(both)
}

// Binds reports whether a variable is one of the form's own.
func (o *Over) Binds(variable *Variable) bool {
	return slices.ContainsFunc(o.Binders, func(b Binder) bool { return b.Variable == variable })
}

// DependsOn reports whether the node's value can change with a variable.
func (n *Node) DependsOn(variable *Variable) bool { return slices.Contains(n.Free, variable) }

// rewritten returns a copy of the node with each child replaced.
func (n *Node) rewritten(replace func(*Node) *Node) *Node {
	each := func(child *Node) *Node {
		if child == nil {
			return nil
		}
		return replace(child)
	}
	copied := *n
	copied.Args = make([]*Node, len(n.Args))
	for i, arg := range n.Args {
		copied.Args[i] = each(arg)
	}
	if n.Over != nil {
		copied.Over = &Over{Where: each(n.Over.Where), Value: each(n.Over.Value)}
		for _, binder := range n.Over.Binders {
			copied.Over.Binders = append(copied.Over.Binders, Binder{binder.Variable, each(binder.From), each(binder.To)})
		}
		for _, key := range n.Over.Keys {
			copied.Over.Keys = append(copied.Over.Keys, SortKey{each(key.Value), key.Descending})
		}
	}
	return copied.settled()
}

// mapOutcomes returns a node with each value that it can choose replaced: itself, or the branches of an If or a Default.
func mapOutcomes(n *Node, replace func(*Node) *Node) *Node {
	done := map[*Node]*Node{} // a shared branch is visited once
	var visit func(*Node) *Node
	visit = func(n *Node) *Node {
		if done[n] == nil && n.Op != If && n.Op != Default {
			done[n] = replace(n)
		} else if done[n] == nil {
			copied := *n
			copied.Args = slices.Clone(n.Args)
			for i := len(n.Args) - 2; i < len(n.Args); i++ {
				if copied.Args[i] = visit(n.Args[i]); copied.Args[i].Type.Kind != rulebook.Unknown {
					copied.Type = copied.Args[i].Type
				}
			}
			done[n] = &copied
		}
		return done[n]
	}
	return visit(n)
}

// optional returns the node as `has` and `??` test it: an absent input, or a form with none to give, is nil.
func optional(n *Node) *Node {
	return mapOutcomes(n, func(outcome *Node) *Node {
		if outcome.Optional || (outcome.Op != Read && outcome.Over == nil) {
			return outcome
		}
		copied := *outcome
		copied.Optional = true
		return &copied
	})
}
