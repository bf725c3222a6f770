package ledger

import (
	"context"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/inforce-rules/inforce/cmd/internal/document"
	"github.com/inforce-rules/inforce/cmd/internal/report"
)

// section is lines of text, and then any tables.
type section struct {
	lines  []string
	tables []report.Table
}

func says(lines ...string) section { return section{lines: lines} }

func (s section) then(tables ...report.Table) section {
	s.tables = tables
	return s
}

// readable sets sections out for a terminal, with a blank line between each part.
func readable(sections ...section) func(io.Writer) error {
	return func(w io.Writer) error {
		var parts []string
		for _, s := range sections {
			var text, tables strings.Builder
			for _, line := range s.lines {
				text.WriteString(report.Printable(line) + "\n")
			}
			if err := (&report.Report{Tables: s.tables}).Write(context.Background(), &tables, report.Readable); err != nil {
				return err
			}
			parts = append(parts, text.String(), tables.String())
		}
		_, err := io.WriteString(w, strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), "\n"))
		return err
	}
}

func aligned(facts []report.Fact) []string {
	width := 0
	for _, fact := range facts {
		width = max(width, len(fact.Name))
	}
	var lines []string
	for _, fact := range facts {
		lines = append(lines, fmt.Sprintf("%-*s  %s", width+1, fact.Name+":", fact.Value))
	}
	return lines
}

func (r Run) facts(from, to string) []report.Fact {
	facts := []report.Fact{{Name: "Period", Value: r.Period + ", from " + from + " to " + to}, {Name: "Rules", Value: r.Rulebook},
		{Name: "Run", Value: Short(r.ID) + ", recorded " + r.Recorded}}
	if r.ID == "" {
		facts[2].Value = "not recorded"
	}
	if r.Previous != "" {
		facts = append(facts, report.Fact{Name: "Replaces", Value: fmt.Sprintf("run %s; this is adjustment %d", Short(r.Previous), r.Sequence-1)})
	}
	return facts
}

// RunsReport lists runs.
func RunsReport(runs []Run) *report.Report {
	var rows [][]string
	for _, run := range runs {
		rows = append(rows, []string{Short(run.ID), run.Period, strconv.Itoa(run.Sequence), run.Statement, Short(run.Previous), run.Recorded, run.Program})
	}
	columns := report.TextColumns("Run", "Period", "Number", "Statement", "Adjusts", "Recorded", "Program")
	columns[2].Type = report.Number
	return &report.Report{JSON: map[string][]Run{"runs": runs}, Tables: []report.Table{{Name: "Runs", Columns: columns, Keys: 1, Rows: slices.Values(rows)}}}
}

// Report shows a run with every recipient's lines, so it is not for any one of them. In a terminal it shows each
// recipient's last line, or the lines that an adjustment moves.
func (s *Settlement) Report(format report.Format) *report.Report {
	lines, invariants, facts := s.sheet(), invariantsTable(s.Results.Invariants), s.Run.facts(s.Results.From, s.Results.To)
	last := s.Results.Lines[len(s.Results.Lines)-1]
	summary := says().then(lines.only(func(c Change) bool { return c.Line.Term == last.Term }).forReading(true))
	if adjustment := s.Results.Adjustment; adjustment != nil {
		moved := lines.only(func(c Change) bool { return !isZero(c.Data) || !isZero(c.Rules) || !isZero(c.Other) })
		if summary = says(adjustment.Reasons...).then(moved.forReading(true)); len(moved.rows) == 0 {
			summary = says(slices.Concat(adjustment.Reasons, []string{"No line has changed."})...)
		}
	}
	sections := []section{says(s.Run.Title + ", clause " + s.Results.Clause), says(aligned(facts)...), summary}
	r := &report.Report{JSON: s, Notices: s.Results.Notices, Basis: facts, Tables: []report.Table{lines.forFile("Statements")}}
	if len(s.Results.Invariants) > 0 {
		if sections = append(sections, says().then(invariants)); format == report.Workbook {
			r.Tables = append(r.Tables, invariants)
		}
	}
	for _, file := range s.Data {
		r.Basis = append(r.Basis, report.Fact{Name: "Data", Value: file.Name + ", SHA-256 " + file.SHA256})
	}
	r.Text = readable(sections...)
	return r
}

const roundingNote = "Each amount is rounded on its own, and a total adds the rounded amounts."

// Report shows a statement. A workbook, a web page and JSON hold all of it. A terminal shows the details only if they are
// asked for, and CSV then has them in place of the lines.
func (s *Statement) Report(format report.Format, details bool) *report.Report {
	facts := slices.Concat([]report.Fact{{Name: s.RecipientColumn.Name, Value: s.Recipient}}, s.Run.facts(s.From, s.To))
	title, lines, attached := s.Run.Title+", clause "+s.Clause, s.sheet(), detailTables(s.Details)
	r := &report.Report{JSON: s, Notices: s.Notes, Tables: []report.Table{lines.forFile("Statement")}, Document: &document.Document{Title: s.Run.Title + ": " + s.Recipient + ", " + s.Run.Period}}
	r.Basis = slices.Concat([]report.Fact{{Name: "Statement", Value: title}}, facts)
	sections := []section{says(title), says(aligned(facts)...)}
	r.Document.Say(document.Title, title)
	for _, fact := range facts {
		r.Document.Add(document.Body, document.Span{Text: fact.Name + ": ", Bold: true}, document.Span{Text: fact.Value})
	}
	show := func(heading string, h sheet, adjustment *Adjustment) {
		var words []string
		if adjustment != nil {
			words = slices.Concat([]string{heading + ", run " + Short(adjustment.From) + ":"}, adjustment.Reasons)
			r.Basis = append(r.Basis, report.Fact{Name: words[0], Value: strings.Join(adjustment.Reasons, " ")})
		}
		sections = append(sections, says(words...).then(h.forReading(false)))
		r.Document.Say(document.Body, strings.Join(words, " "))
		addTable(r.Document, h.forReading(false), func(row int) bool { return h.rows[row].Line.Total })
	}
	show("Against the last statement", lines, s.Adjustment)
	if s.SinceFirst != nil {
		show("Against the first statement", lines.with(s.SinceFirst), s.SinceFirst)
		if format == report.Workbook {
			r.Tables = append(r.Tables, lines.with(s.SinceFirst).forFile("Since the first"))
		}
	}
	if slices.ContainsFunc(s.Lines, func(line StatementLine) bool { return line.Line.Total }) {
		r.Document.Say(document.Aside, roundingNote)
		r.Basis = append(r.Basis, report.Fact{Name: "Rounding", Value: roundingNote})
	}
	for _, note := range s.Notes {
		r.Document.Say(document.Note, "Note: "+note)
	}
	switch {
	case format == report.HTML:
		for _, table := range report.Joined(attached) {
			r.Document.Say(document.Subheading, table.Name)
			addTable(r.Document, table, func(int) bool { return false })
		}
	case format == report.Workbook:
		r.Tables = append(r.Tables, attached...)
	case details:
		r.Tables, sections = attached, append(sections, says().then(attached...))
	}
	r.Text = readable(sections...)
	return r
}

func addTable(d *document.Document, table report.Table, total func(row int) bool) {
	block := document.Block{Rows: [][]string{nil}, Totals: []bool{false}}
	for _, column := range table.Columns {
		block.Rows[0], block.Numbers = append(block.Rows[0], column.Heading()), append(block.Numbers, column.Type == report.Number)
	}
	for row := range table.Rows {
		block.Rows, block.Totals = append(block.Rows, slices.Clone(row)), append(block.Totals, total(len(block.Rows)-1))
	}
	d.Blocks = append(d.Blocks, block)
}

// Report says whether a replay confirms its run.
func (r *Replay) Report() *report.Report {
	var rows [][]string
	for _, mismatch := range r.Mismatches {
		rows = append(rows, []string{mismatch.Figure, mismatch.Recorded, mismatch.Replayed})
	}
	run := fmt.Sprintf("Run %s of %s for %s", Short(r.Run.ID), r.Run.Statement, r.Run.Period)
	verdict := says(fmt.Sprintf("%s is confirmed: all %d figures come out as recorded.", run, r.Figures))
	if len(rows) > 0 {
		verdict = says(fmt.Sprintf("%s is not confirmed: %d of %d figures differ.", run, len(rows), r.Figures),
			"It was made by inforce "+r.Run.Program+", and this is "+r.Program+".").
			then(report.Table{Columns: report.TextColumns("Figure", "Recorded", "Replayed"), Rows: slices.Values(rows)})
	}
	return &report.Report{JSON: r, Text: readable(verdict)}
}

// Report lists the differences.
func (r *Reconciliation) Report(recipient Column) *report.Report {
	var rows [][]string
	for _, d := range r.Discrepancies {
		rows = append(rows, []string{d.Recipient, d.Line.Term, d.Line.Clause, d.Ours, d.Theirs, d.Difference})
	}
	table := report.Table{Name: "Differences", Keys: 2, Rows: slices.Values(rows),
		Columns: slices.Concat([]report.Column{recipient.shown()}, report.TextColumns("Line", "Clause"), numberColumns("Ours", "Theirs", "Difference"))}
	verdict := says(fmt.Sprintf("Run %s for %s, lines compared: %d; differences above %s: %d", Short(r.Run.ID), r.Run.Period, r.Compared, r.Tolerance, len(rows)))
	basis := []report.Fact{{Name: "Result", Value: verdict.lines[0]}}
	if len(rows) > 0 {
		verdict = verdict.then(table)
	}
	return &report.Report{JSON: r, Notices: r.Notices, Basis: basis, Tables: []report.Table{table}, Text: readable(verdict)}
}
