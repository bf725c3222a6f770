package shard

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/pack"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// rising names the functions whose value never falls when an argument rises.
var rising = []string{"first inside", "last inside", "firstDay", "lastDay", "start", "end", "at", "date", "year", "member",
	"addDays", "addMonths", "addYears", "addMinutes", "addHours", "roll", "rollBack"}

var dateParts = map[string]span{"month": {1, 12}, "dayOfMonth": {1, 31}, "weekday": {1, 7}}

// applied returns the span of a function of the calendar.
func (s *scope) applied(n *formula.Node) span {
	var low, high [3]int64
	for i, arg := range n.Args {
		low[i], high[i] = s.of(arg).low, s.of(arg).high
	}
	if n.Op != formula.Enclose && low != high && !slices.Contains(rising, n.Name) {
		if part, is := dateParts[n.Name]; is {
			return part
		} else if n.Name == "daysBetween" {
			return s.of(n.Args[1]).plus(s.of(n.Args[0]).negated())
		}
		return anything
	}
	at := func(args [3]int64, failed int64) int64 {
		for i, arg := range n.Args {
			if kind := arg.Type.Dimension; !exactly(args[i], true).bounded() || kind != nil && kind.Period != nil && !kind.Period.Valid(args[i]) {
				return failed
			}
		}
		value, err := n.Function(args[0], args[1], args[2])
		if err != nil {
			return failed
		}
		return value
	}
	return span{at(low, -endless), at(high, endless)}
}

// values returns the span of a term that says which periods to read, such as the length of a look-back.
func (s *scope) values(read *formula.Node) span {
	term, supply := read.Term, s.store.Supply(&read.Term.Signature)
	if *s.lookups--; supply.Set != nil {
		return exactly(supply.Set.Int())
	} else if *s.lookups < 0 || term.Recursive {
		return anything
	}
	all := span{endless, -endless}
	add := func(value number.Number) { all = all.hull(exactly(value.Int())) }
	for _, layer := range supply.Layers {
		// The values of a large layer, or one with periods, would cost too much to go through for every shard.
		if rulebook.TimeIndex(layer.Dimensions) >= 0 || layer.Count() > 16*cells.PageSize {
			return anything
		}
		for run := range pack.Runs(layer.Cells, pack.Everything) {
			for i, state := range run.States {
				if state != cells.Absent {
					add(run.At(i))
				}
			}
		}
	}
	if supply.Fill != nil {
		add(*supply.Fill)
		return all
	}
	cell := s.cell(read)
	for _, there := range s.governing(term, cell) {
		if there.Body != nil {
			all = all.hull(s.newScope(there, cell, s.lookups).of(there.Body))
		}
	}
	return all
}
