package engine

import (
	"cmp"
	"context"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/total"
)

// cellsToARow is what a row of totals takes in memory, counted in cells.
const cellsToARow = 40

// sheet gathers the cells of one term in one view.
type sheet struct {
	*shape
	study  *study
	term   int          // its place among the names
	whole  *total.Tally // has each of its cells once; nil for a plain list of Calc's
	groups *total.Tally // nil if its cells are listed
	pieces []listing    // if they are, for each value of the sweep
}

func (s *study) newSheet(term int, shape *shape) *sheet {
	h := &sheet{shape: shape, study: s, term: term}
	most := int(max(1, cmp.Or(max(0, s.request.MaxCells), column.DefaultMaxCells)/cellsToARow))
	if s.isImpact() || !h.listed || len(h.where) > 0 || h.swept() {
		h.whole = &total.Tally{Where: h.where, MaxGroups: most}
	}
	// A sweep's cells are gathered as groups of one, so that one limit covers all of its runs.
	if !h.listed || (h.swept() && h.quantity != formula.NotNumber) {
		h.groups = &total.Tally{Where: h.where, MaxGroups: most}
		if h.swept() {
			h.groups.Levels = make([]total.Level, 1)
		}
		for _, facet := range h.by {
			h.groups.Levels = append(h.groups.Levels, total.Level{Facet: facet})
		}
		if !h.byClause() {
			h.whole = h.groups
		}
	}
	return h
}

func (h *sheet) swept() bool { return h.study.request.Sweep != nil }

// lead returns the fields that come before a row's own indices.
func (h *sheet) lead(value string) []string {
	if h.swept() {
		return []string{value}
	}
	return nil
}

// add takes the cells at one value of the sweep.
func (h *sheet) add(ctx context.Context, piece total.Piece, value string) error {
	if h.whole != nil && h.whole != h.groups {
		if err := h.whole.Add(ctx, piece); err != nil {
			return err
		}
	}
	if h.groups == nil {
		h.pieces = append(h.pieces, listing{piece, h.lead(value)})
	} else if !h.byClause() {
		return h.groups.Add(ctx, piece, h.lead(value)...)
	}
	return nil
}

// addPart takes the cells before and after one step of an attribution.
func (h *sheet) addPart(ctx context.Context, piece total.Piece, value, clauses string) error {
	if !h.byClause() {
		return nil
	}
	return h.groups.Add(ctx, piece, append(h.lead(value), clauses)...)
}

func (h *sheet) table() (table *Table, err error) {
	term := h.Term
	table = &Table{Term: term.Name, About: term.Declared.About, Values: []Column{valueColumn(term.Name, term)}, rows: h.listedRows}
	if swept := h.study.sweep.terms; h.swept() {
		table.Indices = []Column{valueColumn(h.study.request.Sweep.Term, swept[len(swept)-1])}
	}
	for _, facet := range h.by {
		if facet == nil {
			table.Indices = append(table.Indices, Column{Name: "Clause", Type: TypeText})
		} else {
			table.Indices = append(table.Indices, Column{Name: facet.Name, Type: typeOf(facet.Type)})
		}
	}
	if h.study.isImpact() {
		table.Values = []Column{valueColumn("Before", term), valueColumn("After", term), valueColumn("Change", term)}
		if term.Type.Kind != rulebook.Number {
			table.Values[2].Type = TypeBoolean
		}
		table.Values = table.Values[3-len(h.values()):]
	}
	if h.whole != nil {
		table.Summary = h.summary()
	}
	if h.groups == nil {
		return table, nil
	}
	rows, err := h.groups.Rows(h.mean, h.study.isImpact() && !h.listed)
	rows = slices.DeleteFunc(rows, func(row total.Row) bool { return row.Changed == 0 && (h.changed || h.byClause()) })
	table.rows = func(yield func([]string) bool) {
		fields := make([]string, len(table.Indices))
		for _, row := range rows {
			h.groups.Labels(fields, row)
			if fields = h.appendValues(fields[:len(table.Indices)], row, !h.listed); !yield(fields) {
				return
			}
		}
	}
	return table, err
}

// values returns the places, among a [total.Row]'s, of those that the table has.
func (h *sheet) values() []int {
	switch {
	case !h.study.isImpact():
		return []int{1}
	case h.byClause():
		return []int{2}
	}
	return []int{0, 1, 2}
}

// appendValues writes a row's figures. A side with no cells has none, and counts as 0 in the change only in a total of amounts.
func (h *sheet) appendValues(fields []string, row total.Row, isTotal bool) []string {
	present := [3]bool{row.Counts[0] > 0, row.Counts[1] > 0}
	present[2] = (present[0] && present[1]) || (isTotal && h.sumsAmounts())
	for _, i := range h.values() {
		if fields = append(fields, ""); present[i] {
			fields[len(fields)-1] = row.Values[i].String()
		}
	}
	return fields
}

func (h *sheet) sumsAmounts() bool { return !h.mean && h.quantity >= formula.Flow }
