package engine

import (
	"cmp"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

func (p *settlementPlan) checkInvariants(tables map[*part]*Table, faults *diag.List) []Invariant {
	var invariants []Invariant
	for _, part := range p.invariants {
		invariants = append(invariants, p.checkInvariant(part.term, tables[part], faults))
	}
	for _, term := range p.waived {
		if !slices.ContainsFunc(invariants, func(other Invariant) bool { return other.Term == term.Name }) {
			waived := invariantOf(term)
			waived.Waived = true
			invariants = append(invariants, waived)
		}
	}
	return invariants
}

func invariantOf(term *formula.Term) Invariant {
	return Invariant{Term: term.Name, About: term.Declared.About, Clause: term.Clause.Number, Unit: term.Unit.Text}
}

// checkInvariant holds each cell to the limit of the version that governs it, and reports the first that fails.
func (p *settlementPlan) checkInvariant(term *formula.Term, table *Table, faults *diag.List) Invariant {
	checked, failed := invariantOf(term), 0
	var largest number.Number
	var fault *diag.Error
	kind, at := periodOf(term), rulebook.TimeIndex(term.Dimensions)
	for row := range table.Rows() {
		n, _ := kind.Parse(row[at]) // both were written by the calculation
		residue, _ := number.Parse(row[len(row)-1])
		declared := p.rules.Program(p.rules.Schedule.At(kind.Start(n))).Lookup(term.Name).Declared
		value, within := row[len(row)-1], *cmp.Or(declared.Within, &number.Number{})
		holds, should := value == "true", ""
		if term.Type.Kind == rulebook.Number {
			holds, should = residue.Abs().Cmp(within) <= 0, ", and may be no further from zero than "+within.String()
			if checked.Cells == 0 || residue.Abs().Cmp(largest) > 0 {
				largest, checked.Residue, checked.Within = residue.Abs(), value, within.String()
			}
		}
		if checked.Cells++; holds {
			continue
		}
		if failed++; fault == nil {
			cell := rulebook.CellName(term.Name, row[:len(row)-1])
			fault = faults.Addf(declared.Pos, "an invariant of clause %s does not hold: %s is %s%s", checked.Clause, cell, value, should).WithCode("invariant").
				WithHint("%s", strings.TrimSpace(declared.About+" `inforce explain '"+cell+"'` shows why; --waive "+term.Name+" settles regardless"))
		}
	}
	if failed > 1 {
		fault.Message += "; it fails for " + diag.Counted(failed-1, "more cell")
	}
	return checked
}
