package shard

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/pack"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// How often a formula's periods may grow before the side that is growing is taken to have no end.
const (
	patienceInRecurrence = 4
	patience             = 64 // formulas of different versions may go round, though no one version does
)

// members is a span for each index of a term.
type members [cells.MaxIndices]span

var anyMembers = members{anything, anything, anything, anything, anything, anything}

// tracer follows reads from formula to formula, until no formula is asked for more periods than it has been followed for.
type tracer struct {
	rules    formula.InForce
	store    *data.Store
	reach    data.Reach
	outlines outlines
	terms    map[string]*formula.Term // one for each key of the reach
	asked    map[*formula.Term]*asked
	order    []*formula.Term // the formulas, as first met
	waiting  []*formula.Term
}

type asked struct {
	members members
	grown   int
}

// outline is what tracing needs of a term, found once for all shards.
type outline struct {
	key     string
	reads   []*formula.Node
	binding map[*formula.Variable]*formula.Node // the form that binds each variable that is not an index
}

type outlines map[*formula.Term]*outline

func (all outlines) of(term *formula.Term) *outline {
	if all[term] != nil {
		return all[term]
	}
	o := &outline{key: term.Key(), binding: map[*formula.Variable]*formula.Node{}}
	formula.Walk(func(n *formula.Node) {
		if n.Op == formula.Read || n.Op == formula.ListLength {
			o.reads = append(o.reads, n)
		} else if n.Over != nil {
			for _, binder := range n.Over.Binders {
				o.binding[binder.Variable] = n
			}
		}
	}, term.Body, term.Length)
	all[term] = o
	return o
}

func (j *Job) newTracer() *tracer {
	if j.outlines == nil {
		j.outlines = outlines{}
	}
	return &tracer{rules: j.Rules, store: j.Store, reach: data.Reach{}, outlines: j.outlines, terms: map[string]*formula.Term{}, asked: map[*formula.Term]*asked{}}
}

func (t *tracer) key(term *formula.Term) string { return t.outlines.of(term).key }

// read notes that cells of a term may be read, from the data or else from the formulas that govern them.
func (t *tracer) read(term *formula.Term, cell members) {
	key := t.key(term)
	if t.reach[key] == nil {
		t.terms[key], t.reach[key] = term, (*[cells.MaxIndices]pack.Range)(slices.Repeat([]pack.Range{pack.Nothing}, cells.MaxIndices))
	}
	for i, dimension := range term.Dimensions {
		if dimension.Period != nil {
			t.reach[key][i] = t.reach[key][i].Hull(supported(dimension.Period, cell[i]))
		} else {
			cell[i] = anything // so that a recurrence along a list does not seem to grow
		}
	}
	if term.Length == nil && t.store.Supply(&term.Signature).Set != nil {
		return
	}
	for _, there := range t.governing(term, cell) {
		if there.Body != nil {
			t.ask(there, cell)
		}
	}
}

// supported returns the periods of a span that the calendar can have, with one more at each end.
func supported(kind *period.Kind, s span) pack.Range {
	first, last := kind.OfDay(period.NewDate(period.FirstYear, 1, 1))-1, kind.OfDay(period.NewDate(period.LastYear+1, 1, 1))+1
	return pack.Range{First: min(max(s.low, first), last), Last: min(max(s.high, first), last)}
}

// governing returns a term as each version has it that governs some of its cells.
func (t *tracer) governing(term *formula.Term, cell members) (terms []*formula.Term) {
	index := rulebook.TimeIndex(term.Dimensions)
	if index < 0 {
		return []*formula.Term{term}
	}
	kind := term.Dimensions[index].Period
	periods := supported(kind, cell[index])
	for stretch := t.rules.Schedule.At(kind.Start(periods.First)); stretch <= t.rules.Schedule.At(kind.Start(periods.Last)); stretch++ {
		if there, err := t.rules.Definition(term, stretch); err == nil { // else the cell is a fault, and reads nothing
			terms = append(terms, there)
		}
	}
	return terms
}

func (t *tracer) ask(term *formula.Term, cell members) {
	a := t.asked[term]
	if a == nil {
		t.asked[term], t.order, t.waiting = &asked{members: cell}, append(t.order, term), append(t.waiting, term)
		return
	}
	before, impatient := a.members, a.grown >= patience || term.Recursive && a.grown >= patienceInRecurrence
	for i := range term.Dimensions {
		if a.members[i] = before[i].hull(cell[i]); impatient && cell[i].low < before[i].low {
			a.members[i].low = anything.low
		}
		if impatient && cell[i].high > before[i].high {
			a.members[i].high = anything.high
		}
	}
	if a.members != before && !slices.Contains(t.waiting, term) {
		a.grown, t.waiting = a.grown+1, append(t.waiting, term)
	}
}

func (t *tracer) follow() {
	for len(t.waiting) > 0 {
		term := t.waiting[0]
		t.waiting = t.waiting[1:]
		s := t.newScope(term, t.asked[term].members, new(mostLookups))
		for _, read := range s.reads {
			t.read(read.Term, s.cell(read))
		}
	}
}
