package main

import (
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newShowCommand() *cobra.Command {
	var choice engine.Choice
	var list bool
	command := &cobra.Command{
		Use:     "show CLAUSE...",
		GroupID: groupRead,
		Short:   "Print clauses with their formulas, as they stand on a date",
		Long: `Show prints a clause's words, formulas, source and readings, and says when it was
last confirmed. Name a clause, a section, a chapter, or a term that a clause
defines. The rules are today's unless you choose others.`,
		Example: `  inforce show 3.14.1 --on 2011-08-01
  inforce show "Appendix 2" --on prc-2010-27
  inforce show Reserve_Share --on consolidated-2011-03
  inforce show 9 --list --on 2011-08-01`,
	}
	addChoiceFlags(command, &choice)
	command.Flags().BoolVar(&list, "list", false, "list only numbers and titles, of every clause if none is named")
	out := addOutputFlags(command, report.Readable, report.JSON)
	command.RunE = func(command *cobra.Command, args []string) error {
		if len(args) == 0 && !list {
			return usagef("name a clause, such as 3.1, or list them with --list")
		}
		book, err := openRulebook(command)
		if err != nil {
			return err
		}
		extract, err := book.Show(choice, args...)
		if err != nil {
			return err
		}
		if list {
			var rows [][]string
			for _, clause := range extract.Clauses {
				rows = append(rows, []string{clause.Number, clause.Ruleset, clause.Title})
			}
			table := report.Table{Name: "clauses", Columns: report.TextColumns("Clause", "Ruleset", "Title"), Rows: slices.Values(rows)}
			return out.write(&report.Report{Tables: []report.Table{table}, JSON: extract})
		}
		return out.write(&report.Report{JSON: extract, Notices: extract.Notices, Text: func(w io.Writer) error {
			p := &page{}
			for _, clause := range extract.Clauses {
				p.clause(clause)
			}
			return p.writeTo(w)
		}})
	}
	return command
}

func (p *page) clause(clause engine.Clause) {
	p.gap()
	p.line(0, joined("  ", clause.Number, clause.Title))
	p.gap()
	p.prose(2, clause.Text)
	for _, definition := range clause.Definitions {
		p.gap()
		p.definition(2, definition)
	}
	p.gap()
	for _, reading := range clause.Readings {
		p.field(2, "Reading:  ", reading)
	}
	p.field(2, "Note:     ", clause.Note)
	p.field(2, "Source:   ", clause.Source)
	p.field(2, "Held:     ", map[string]string{"part": "the source prints only part of it", "none": "the source only cites it"}[clause.Held])
	p.field(2, "Ruleset:  ", clause.Ruleset+", "+standing(clause.Status, clause.Commences))
	if clause.ConfirmedOn != "" {
		p.field(2, "Confirmed:", "last by "+clause.Confirmed+", as at "+clause.ConfirmedOn)
	}
}

// standing says whether a change is made, and when it starts.
func standing(status string, commences engine.Commencement) string {
	if commences.Written == "" {
		return status
	}
	return status + ", commencing " + commences.String()
}

func (p *page) definition(indent int, d engine.Definition) {
	p.line(indent, d.Head+"  ["+shapeOf(d)+"]")
	indent += 4
	p.prose(indent, d.About)
	p.prose(indent, joined(": ", d.Who, d.What))
	p.field(indent, "one of:", strings.Join(d.Values, ", "))
	p.field(indent, "calculated in:", d.CalculatedIn)
	p.field(indent, "was:", d.Was)
	p.field(indent, "for each:", runsFor(&d))
	p.field(indent, "when:", d.When)
	p.formula(indent, d.Formula)
	p.field(indent, "length:", d.Length)
	p.field(indent, "value:", d.Value)
	p.field(indent, "limit:", d.Limit)
}

func (p *page) formula(indent int, formula string) {
	if formula != "" {
		p.line(indent, "= "+strings.ReplaceAll(formula, "\n", "\n  "))
	}
}

// shapeOf gives a definition's kind, and its type or unit where that says anything.
func shapeOf(d engine.Definition) string {
	if d.Type == "number" {
		d.Type = ""
	}
	if d.Unit == "1" {
		d.Unit = ""
	}
	return joined(", ", d.Kind, d.Submission, d.Type, d.Unit)
}
