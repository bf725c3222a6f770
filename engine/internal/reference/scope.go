package reference

import (
	"context"
	"slices"

	"github.com/cockroachdb/apd/v3"

	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Scope is a cell's formula with one member for each of its variables.
type Scope struct {
	*Evaluator
	Cell    Cell
	Members []int32 // by slot
	// Steps is every node evaluated so far, arguments first. What a form does for each member is in scopes of its own.
	Steps []Step
}

// Step is a node and its value.
type Step struct {
	Node  *formula.Node
	Value Value
}

// NewScope returns the scope of a cell whose term has a formula.
func (e *Evaluator) NewScope(cell Cell) *Scope {
	members := make([]int32, cell.Term.Slots)
	copy(members, cell.Key[:len(cell.Term.Variables)])
	return &Scope{Evaluator: e, Cell: cell, Members: members}
}

// Calculate evaluates the cell's whole formula, for the sake of its Steps.
func (s *Scope) Calculate(ctx context.Context) error { return s.run(ctx, func() { s.calculate() }) }

// Node evaluates one part of the formula.
func (s *Scope) Node(ctx context.Context, node *formula.Node) (value Value, err error) {
	err = s.run(ctx, func() { value = s.value(node) })
	return value, err
}

func (s *Scope) calculate() Value {
	if s.Cell.Length {
		return s.value(s.Cell.Term.Length)
	}
	if s.Cell.Term.Length != nil {
		if place := s.Cell.Key[rulebook.ListIndex(s.Cell.Term.Dimensions)]; place < 1 || place > s.length(s.Cell) {
			return nil
		}
	}
	return s.value(s.Cell.Term.Body)
}

// value evaluates a node, once however many parents it has.
func (s *Scope) value(node *formula.Node) Value {
	if i := slices.IndexFunc(s.Steps, func(step Step) bool { return step.Node == node }); i >= 0 {
		return s.Steps[i].Value
	}
	value := s.operate(node)
	if s.Steps == nil {
		s.Steps = make([]Step, 0, 8)
	}
	s.Steps = append(s.Steps, Step{node, value})
	return value
}

// need evaluates a node that must have a value.
func (s *Scope) need(node *formula.Node) Value { return s.present(node, s.value(node)) }

func (s *Scope) present(node *formula.Node, value Value) Value {
	switch {
	case value != nil:
	case node.Op == formula.Read:
		s.fail(node, "%s has no value (nil)", s.Name(s.Target(node)))
	default:
		s.fail(node, "a part of its formula has no value (nil)")
	}
	return value
}

func (s *Scope) holds(node *formula.Node) bool { return !s.need(node).IsZero() }

// Target returns the cell that a read names. Its arguments must be among the Steps, or be free of faults.
func (s *Scope) Target(read *formula.Node) Cell {
	cell := Cell{Term: read.Term}
	for i, arg := range read.Args {
		cell.Key[i] = s.member(arg)
	}
	cell.Stretch = s.Rules.Stretch(cell.Term, cell.Key, s.Cell.Stretch)
	return cell
}

// member evaluates a node that names a member.
func (s *Scope) member(node *formula.Node) int32 {
	if node.Op == formula.Bound {
		return s.Members[node.Variable.Slot]
	}
	return s.narrow(node, s.value(node))
}

// operate does the operations that may leave an argument alone, or take one that has no value.
func (s *Scope) operate(node *formula.Node) Value {
	switch args := node.Args; node.Op {
	case formula.Constant:
		if s.constants[node] == nil {
			s.constants[node] = FromNumber(node.Value)
		}
		return s.constants[node]
	case formula.Symbol:
		return whole(int64(s.Store.Symbols.Intern(node.Name)))
	case formula.Nothing:
		return nil
	case formula.Bound:
		return whole(int64(s.Members[node.Variable.Slot]))
	case formula.Read:
		return s.read(s.Target(node), node.Optional)
	case formula.ListLength:
		return whole(s.listLength(s.Target(node)))
	case formula.Has:
		return truth(s.value(args[0]) != nil)
	case formula.Default:
		if value := s.value(args[0]); value != nil {
			return value
		}
		return s.value(args[1])
	case formula.If:
		if s.holds(args[0]) {
			return s.value(args[1])
		}
		return s.value(args[2])
	case formula.And:
		return truth(s.holds(args[0]) && s.holds(args[1]))
	case formula.Or:
		return truth(s.holds(args[0]) || s.holds(args[1]))
	case formula.Apply, formula.Shift, formula.Enclose:
		return s.apply(node)
	}
	switch {
	case node.Over != nil:
		return s.form(node)
	case len(node.Args) == 1:
		return s.unary(node, s.need(node.Args[0]))
	}
	return s.binary(node, s.need(node.Args[0]), s.need(node.Args[1]))
}

func (s *Scope) apply(node *formula.Node) Value {
	var args [3]int64
	for i, arg := range node.Args {
		args[i] = s.integer(arg, s.value(arg))
	}
	result, err := node.Function(args[0], args[1], args[2])
	if err != nil {
		s.fail(node, "%v", err)
	}
	return whole(result)
}

func (s *Scope) unary(node *formula.Node, x Value) Value {
	switch node.Op {
	case formula.Not:
		return truth(x.IsZero())
	case formula.Negate:
		return new(apd.Decimal).Neg(x)
	case formula.Abs:
		return new(apd.Decimal).Abs(x)
	case formula.Sqrt:
		return s.root(node, x)
	}
	panic("unknown operation of one argument")
}

func (s *Scope) binary(node *formula.Node, x, y Value) Value {
	switch node.Op {
	case formula.Add:
		return s.fit(node, Add(x, y))
	case formula.Subtract:
		return s.fit(node, Subtract(x, y))
	case formula.Multiply:
		return s.fit(node, exactly(wide.Mul, x, y))
	case formula.Divide:
		return s.divide(node, x, y)
	case formula.Remainder:
		return s.remainder(node, x, y)
	case formula.Round:
		to := s.integer(node, y)
		if to < -places || to > places {
			s.fail(node, "a number is rounded to between -18 and 18 places, not %d", to)
		}
		return s.fit(node, round(x, int32(to), rounders[node.Rounding]))
	case formula.Least:
		return slices.MinFunc([]Value{x, y}, Value.Cmp)
	case formula.Greatest:
		return slices.MaxFunc([]Value{x, y}, Value.Cmp)
	case formula.Equal:
		return truth(x.Cmp(y) == 0)
	case formula.NotEqual:
		return truth(x.Cmp(y) != 0)
	case formula.Less:
		return truth(x.Cmp(y) < 0)
	case formula.LessOrEqual:
		return truth(x.Cmp(y) <= 0)
	case formula.Greater:
		return truth(x.Cmp(y) > 0)
	case formula.GreaterOrEqual:
		return truth(x.Cmp(y) >= 0)
	}
	panic("unknown operation of two arguments")
}
