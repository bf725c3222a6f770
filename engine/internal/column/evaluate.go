package column

import (
	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/formula"
)

// eval returns a node's outcome for each row of a frame.
func (w *worker) eval(n *formula.Node, f *frame) *vector {
	if !n.Shared || n.Op <= formula.Bound {
		return w.compute(n, f)
	}
	v := w.recall(n, f)
	if v == nil {
		v = w.compute(n, f)
		f.kept = append(f.kept, keptValue{n, v})
	}
	return v
}

// need is eval where a value is needed: nil is a fault.
func (w *worker) need(n *formula.Node, f *frame) *vector {
	v := w.eval(n, f)
	if v.states == nil || count(v.states, cells.Nil) == 0 {
		return v
	}
	needed := w.copyOf(v)
	needed.states = w.states.take(len(v.states))
	copy(needed.states, v.states)
	for entry, state := range v.states {
		if state == cells.Nil {
			w.fail(needed, entry, n, f, noValue(n))
		}
	}
	return needed
}

func noValue(n *formula.Node) string {
	switch {
	case n.Term != nil:
		return n.Term.Name + " has no value where one is needed"
	case n.Over != nil:
		return n.Name + " finds no member where a value is needed"
	}
	return "nil is used where a value is needed"
}

func (w *worker) compute(n *formula.Node, f *frame) *vector {
	switch n.Op {
	case formula.Constant:
		return w.singleNumber(n.Value)
	case formula.Symbol:
		return w.single(int64(w.run.store.Symbols.Intern(n.Name)))
	case formula.Nothing:
		return w.all(cells.Nil)
	case formula.Bound:
		return f.members(n.Variable)
	case formula.Read, formula.ListLength:
		return w.reference(n, f)
	case formula.Has:
		return w.has(w.eval(n.Args[0], f))
	case formula.Default:
		v := w.eval(n.Args[0], f)
		if rows := w.rowsIn(v, f.n, cells.Nil); len(rows) > 0 {
			return w.overlaid(v, f.n, rows, w.eval(n.Args[1], w.narrowed(f, rows)))
		}
		return v
	case formula.If:
		return w.choose(n, f)
	case formula.And, formula.Or:
		left := w.need(n.Args[0], f)
		if open := w.rowsWhere(left, f.n, int64(bit(n.Op == formula.And))); len(open) > 0 {
			return w.overlaid(left, f.n, open, w.need(n.Args[1], w.narrowed(f, open)))
		}
		return left
	case formula.Not:
		return w.arithmetic(formula.Subtract, w.single(1), w.need(n.Args[0], f), n, f)
	case formula.Negate:
		return w.arithmetic(formula.Subtract, w.single(0), w.need(n.Args[0], f), n, f)
	case formula.Abs:
		x := w.need(n.Args[0], f)
		return w.arithmetic(formula.Greatest, x, w.arithmetic(formula.Subtract, w.single(0), x, n, f), n, f)
	case formula.Sqrt:
		return w.arithmetic(n.Op, w.need(n.Args[0], f), w.single(0), n, f)
	case formula.Apply, formula.Shift, formula.Enclose:
		return w.apply(n, f)
	default:
		if n.Over != nil {
			return w.hoistedForm(n, f)
		}
		return w.arithmetic(n.Op, w.need(n.Args[0], f), w.need(n.Args[1], f), n, f)
	}
}

func (w *worker) has(v *vector) *vector {
	if v.states == nil {
		return w.single(1)
	}
	result := w.narrow(len(v.states))
	result.Bound = 1
	for entry, state := range v.states {
		if result.Ints[entry] = int64(bit(state == cells.Present)); state == cells.Failed {
			w.setState(result, entry, state)
		}
	}
	return result
}

// choose evaluates each branch of an if for its own rows alone.
func (w *worker) choose(n *formula.Node, f *frame) *vector {
	condition := w.need(n.Args[0], f)
	var result *vector
	for i, branch := range n.Args[1:] {
		rows := w.rowsWhere(condition, f.n, int64(1-i))
		if len(rows) == f.n {
			return w.eval(branch, f)
		}
		if result == nil {
			result = w.outcome(f.n, condition)
			clear(result.Ints)
		}
		if len(rows) > 0 {
			w.scatter(result, rows, w.eval(branch, w.narrowed(f, rows)))
		}
	}
	return result
}

// outcome returns a vector of n entries to be written, which has failed wherever an operand has.
func (w *worker) outcome(n int, operands ...*vector) *vector {
	result := w.narrow(n)
	for _, operand := range operands {
		if operand.states == nil {
			continue
		}
		for entry := range n {
			if !operand.present(entry) {
				w.setState(result, entry, cells.Failed)
			}
		}
	}
	return result
}
