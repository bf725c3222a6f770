package shard

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/formula"
)

// span is the least and the greatest value that a node may have. Dates, times and periods are whole numbers.
type span struct{ low, high int64 }

// endless stands for no bound. It is past any instant, and small enough to add and negate.
const endless = 1 << 40

var anything = span{-endless, endless}

func (s span) hull(other span) span { return span{min(s.low, other.low), max(s.high, other.high)} }

func (s span) bounded() bool { return s.low > -endless && s.high < endless }

func (s span) negated() span { return span{-s.high, -s.low} }

func (s span) plus(other span) span {
	sum := span{max(s.low+other.low, -endless), min(s.high+other.high, endless)}
	if min(s.low, other.low) <= -endless {
		sum.low = -endless
	}
	if max(s.high, other.high) >= endless {
		sum.high = endless
	}
	return sum
}

func (s span) times(other span) span {
	if max(-s.low, s.high, -other.low, other.high) > 1<<19 {
		return anything
	}
	ends := []int64{s.low * other.low, s.low * other.high, s.high * other.low, s.high * other.high}
	return span{slices.Min(ends), slices.Max(ends)}
}

// mostLookups is how many terms one formula's periods are worked out through. Past it, they may be any.
const mostLookups = 200

// scope is a formula with a span for each of its indices.
type scope struct {
	*tracer
	variables map[*formula.Variable]span
	*outline
	known   map[*formula.Node]span
	lookups *int // that are left
}

func (t *tracer) newScope(term *formula.Term, cell members, lookups *int) *scope {
	s := &scope{t, map[*formula.Variable]span{}, t.outlines.of(term), map[*formula.Node]span{}, lookups}
	for i, variable := range term.Variables {
		s.variables[variable] = cell[i]
	}
	return s
}

// cell returns the periods that a read names.
func (s *scope) cell(read *formula.Node) members {
	cell := anyMembers
	for i, dimension := range read.Term.Dimensions {
		if dimension.Period != nil {
			cell[i] = s.of(read.Args[i])
		}
	}
	return cell
}

func (s *scope) of(n *formula.Node) span {
	value, known := s.known[n]
	if !known {
		if value = s.workOut(n); value.low > value.high || value.low < -endless || value.high > endless {
			value = anything
		}
		s.known[n] = value
	}
	return value
}

func (s *scope) workOut(n *formula.Node) span {
	arg := func(i int) span { return s.of(n.Args[i]) }
	switch n.Op {
	case formula.Constant:
		return exactly(n.Value.Int())
	case formula.Bound:
		return s.variable(n.Variable)
	case formula.Read:
		return s.values(n)
	case formula.If:
		return s.either(n.Args[1], n.Args[2])
	case formula.Default:
		return s.either(n.Args[0], n.Args[1])
	case formula.Add, formula.Shift:
		return arg(0).plus(arg(1))
	case formula.Subtract:
		return arg(0).plus(arg(1).negated())
	case formula.Negate:
		return arg(0).negated()
	case formula.Multiply:
		return arg(0).times(arg(1))
	case formula.Least:
		return span{min(arg(0).low, arg(1).low), min(arg(0).high, arg(1).high)}
	case formula.Greatest:
		return span{max(arg(0).low, arg(1).low), max(arg(0).high, arg(1).high)}
	case formula.Apply, formula.Enclose:
		return s.applied(n)
	case formula.Min, formula.Max, formula.Nth, formula.Last, formula.Distinct:
		return s.of(n.Over.Value)
	case formula.Search:
		return s.variable(n.Over.Binders[0].Variable)
	default:
		return anything
	}
}

func exactly(n int64, whole bool) span {
	if !whole {
		return anything
	}
	return span{n, n}
}

func (s *scope) either(a, b *formula.Node) span {
	switch {
	case a.Op == formula.Nothing:
		return s.of(b)
	case b.Op == formula.Nothing:
		return s.of(a)
	}
	return s.of(a).hull(s.of(b))
}

func (s *scope) variable(variable *formula.Variable) span {
	form := s.binding[variable]
	if form == nil {
		if own, isIndex := s.variables[variable]; isIndex {
			return own
		}
		return anything
	}
	if form.Op == formula.Search && form.Backward {
		return span{-endless, s.of(form.Args[0]).high}
	} else if form.Op == formula.Search {
		return span{s.of(form.Args[0]).low, endless}
	}
	binder := form.Over.Binders[slices.IndexFunc(form.Over.Binders, func(b formula.Binder) bool { return b.Variable == variable })]
	if binder.From == nil || binder.To == nil {
		return anything
	}
	from, to := s.of(binder.From).low, s.of(binder.To).high
	return span{from, max(from, to)} // a set that is surely empty reads nothing, so any span will do
}
