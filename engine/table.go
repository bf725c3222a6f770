package engine

import (
	"iter"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Type says how to read a column's text.
type Type string

// The types of column. A period is written by its start, and has the type of that.
const (
	TypeNumber   Type = "number"   // a plain decimal: -1234.5
	TypeBoolean  Type = "boolean"  // true or false
	TypeText     Type = "text"     // a text, or a member's name
	TypeDate     Type = "date"     // 2021-07-01
	TypeDateTime Type = "datetime" // 2021-07-01T08:30, on the rulebook's clock
	TypeMonth    Type = "month"    // 2021-07
)

// Column is a heading of a table.
type Column struct {
	Name string `json:"name"`
	Type Type   `json:"type"`
	Unit string `json:"unit,omitempty"`
}

// Table is the figures of one term.
type Table struct {
	Term, About string
	// Indices say which cell a row is, and Values follow them.
	Indices, Values []Column
	// Summary is nil where [Rulebook.Calc] lists every cell.
	Summary *Summary
	rows    iter.Seq[[]string]
}

// Rows yields each row's fields as exact text, in the order of the indices, but an impact's totals have the members with
// the largest change first. A field with no value is empty. The slice is reused, so copy it to keep it.
func (t *Table) Rows() iter.Seq[[]string] { return t.rows }

// Result is what a run gives.
type Result struct {
	// Tables has one for each view of the first term, then for each view of the next, in the order asked for.
	Tables []*Table
	// From and To are the first and last day covered, if the run has any periods.
	From, To string
	// Rulesets are those applied for some part of the results, and Files the data that was read.
	Rulesets, Files []string
	// Notices are what the user should know of the run, such as rules that it leans on and the rulebook does not hold.
	Notices []string
}

func (j *job) newResult(calculations ...*calculation) (*Result, error) {
	notices, err := j.notices(calculations...)
	result := &Result{Notices: notices, Files: j.store.Files()}
	for _, c := range calculations {
		for _, stretch := range j.stretches(c.rules) {
			for _, ruleset := range c.rules.Schedule.Stretches[stretch].Version.Rulesets {
				if stretch <= c.rules.Schedule.At(j.to-1) || j.from == j.to {
					result.Rulesets = append(result.Rulesets, ruleset.ID)
				}
			}
		}
	}
	result.Rulesets = withoutRepeats(result.Rulesets)
	if clock := j.store.Book.Clock; j.from < j.to {
		result.From, result.To = clock.DayOf(j.from).String(), clock.DayOf(j.to-1).String()
	}
	return result, err
}

func typeOf(t rulebook.Type) Type {
	switch {
	case t.Kind != rulebook.Member:
		return Type(t.String())
	case t.Dimension.Named():
		return TypeText
	case t.Dimension.Period == nil:
		return TypeNumber
	case t.Dimension.Period.Step == period.Minutes:
		return TypeDateTime
	case t.Dimension.Period.Step == period.Month:
		return TypeMonth
	}
	return TypeDate
}

func indexColumns(dimensions []*rulebook.Dimension) []Column {
	columns := make([]Column, len(dimensions))
	for i, dimension := range dimensions {
		columns[i] = Column{Name: dimension.Name, Type: typeOf(rulebook.MemberOf(dimension))}
	}
	return columns
}

func valueColumn(name string, term *formula.Term) Column {
	return Column{Name: name, Type: typeOf(term.Type), Unit: term.Unit.Text}
}

// memberWriter writes the members of cells, and remembers those that it has written.
type memberWriter struct {
	store      *data.Store
	dimensions []*rulebook.Dimension
	written    [cells.MaxIndices]map[int32]string
}

func (m *memberWriter) write(fields []string, cell cells.Key) {
	for i, dimension := range m.dimensions {
		text, known := m.written[i][cell[i]]
		if !known {
			if text = m.store.FormatMember(dimension, cell[i]); m.written[i] == nil {
				m.written[i] = map[int32]string{}
			}
			m.written[i][cell[i]] = text
		}
		fields[i] = text
	}
}
