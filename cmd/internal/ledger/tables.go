package ledger

import (
	"slices"
	"strconv"

	"github.com/inforce-rules/inforce/cmd/internal/report"
)

var columnTypes = map[string]report.Type{
	"number": report.Number, "boolean": report.Boolean, "date": report.Date, "datetime": report.DateTime, "month": report.Month,
}

func (c Column) shown() report.Column {
	return report.Column{Name: c.Name, Type: columnTypes[c.Type], Unit: c.Unit}
}

func numberColumns(names ...string) []report.Column {
	columns := report.TextColumns(names...)
	for i := range columns {
		columns[i].Type = report.Number
	}
	return columns
}

// sheet is lines of statements, with their adjustment if they have one.
type sheet struct {
	recipient, period Column
	periodName        string
	adjusted          bool
	rows              []Change // only Now is set unless they are adjusted
}

func (s *Settlement) sheet() sheet {
	h := sheet{recipient: s.Results.Recipient, period: s.Results.Period, periodName: s.Run.Period}
	for _, amount := range s.Results.Amounts {
		h.rows = append(h.rows, Change{Recipient: amount.Recipient, Line: s.Results.line(amount.Term), Now: amount.Value})
	}
	return h.with(s.Results.Adjustment)
}

func (s *Statement) sheet() sheet {
	h := sheet{recipient: s.RecipientColumn, period: s.PeriodColumn, periodName: s.Run.Period}
	for _, line := range s.Lines {
		h.rows = append(h.rows, Change{Recipient: s.Recipient, Line: line.Line, Now: line.Value})
	}
	return h.with(s.Adjustment)
}

func (h sheet) with(adjustment *Adjustment) sheet {
	if adjustment != nil {
		h.adjusted, h.rows = true, adjustment.Changes
	}
	return h
}

func (h sheet) only(keep func(Change) bool) sheet {
	h.rows = slices.DeleteFunc(slices.Clone(h.rows), func(change Change) bool { return !keep(change) })
	return h
}

// forFile has the same columns whatever the figures, and is in a shape that reconcile reads.
func (h sheet) forFile(name string) report.Table {
	columns := slices.Concat([]report.Column{h.recipient.shown(), h.period.shown()}, report.TextColumns("Line", "Title", "Clause", "Unit"), numberColumns("Amount"))
	if h.adjusted {
		columns = append(columns, numberColumns("Before", "Difference", "Data", "Rules", "Other")...)
	}
	var rows [][]string
	for _, c := range h.rows {
		row := []string{c.Recipient, h.periodName, c.Line.Term, c.Line.Title, c.Line.Clause, c.Line.Unit, c.Now, c.Before, c.Difference, c.Data, c.Rules, c.Other}
		rows = append(rows, row[:len(columns)])
	}
	return report.Table{Name: name, Columns: columns, Keys: 3, Rows: slices.Values(rows)}
}

// forReading leaves out the columns that would say nothing.
func (h sheet) forReading(named bool) report.Table {
	unit := ""
	if len(h.rows) > 0 {
		unit = h.rows[0].Line.Unit
	}
	mixed := slices.ContainsFunc(h.rows, func(c Change) bool { return c.Line.Unit != unit })
	if mixed {
		unit = ""
	}
	text := func(name string) report.Column { return report.Column{Name: name} }
	amount := func(name string) report.Column { return report.Column{Name: name, Type: report.Number, Unit: unit} }
	var columns []report.Column
	rows := make([][]string, len(h.rows))
	add := func(wanted bool, column report.Column, field func(Change) string) {
		if wanted {
			columns = append(columns, column)
			for i, change := range h.rows {
				rows[i] = append(rows[i], field(change))
			}
		}
	}
	add(named, text(h.recipient.Name), func(c Change) string { return c.Recipient })
	add(true, text("Line"), func(c Change) string { return c.Line.Title })
	add(true, text("Clause"), func(c Change) string { return c.Line.Clause })
	add(mixed, text("Unit"), func(c Change) string { return c.Line.Unit })
	add(!h.adjusted, amount("Amount"), func(c Change) string { return c.Now })
	add(h.adjusted, amount("Before"), func(c Change) string { return c.Before })
	add(h.adjusted, amount("Now"), func(c Change) string { return c.Now })
	add(h.adjusted, amount("Difference"), func(c Change) string { return c.Difference })
	add(h.adjusted, amount("Data"), func(c Change) string { return c.Data })
	add(h.adjusted, amount("Rules"), func(c Change) string { return c.Rules })
	add(slices.ContainsFunc(h.rows, func(c Change) bool { return !isZero(c.Other) }), amount("Other"), func(c Change) string { return c.Other })
	return report.Table{Columns: columns, Rows: slices.Values(rows)}
}

func invariantsTable(invariants []Invariant) report.Table {
	var rows [][]string
	for _, invariant := range invariants {
		outcome := "holds"
		if invariant.Waived {
			outcome = "waived"
		}
		rows = append(rows, []string{invariant.Term, invariant.Clause, outcome, strconv.Itoa(invariant.Cells), invariant.Residue, invariant.Within})
	}
	return report.Table{Name: "Invariants", Keys: 1, Rows: slices.Values(rows),
		Columns: slices.Concat(report.TextColumns("Invariant", "Clause", "Outcome"), numberColumns("Cells", "Residue", "Within"))}
}

// detailTables has a table for each term. The rules may have had a term for several stretches of the period.
func detailTables(details []Detail) []report.Table {
	var merged []Detail
	for _, detail := range details {
		if i := slices.IndexFunc(merged, func(other Detail) bool { return slices.Equal(other.Columns, detail.Columns) }); i >= 0 {
			merged[i].Rows = slices.Concat(merged[i].Rows, detail.Rows)
		} else {
			merged = append(merged, detail)
		}
	}
	var tables []report.Table
	for _, detail := range merged {
		table := report.Table{Name: detail.Term, About: detail.About, Keys: len(detail.Columns) - 1, Rows: slices.Values(detail.Rows)}
		for _, column := range detail.Columns {
			table.Columns = append(table.Columns, column.shown())
		}
		tables = append(tables, table)
	}
	return tables
}
