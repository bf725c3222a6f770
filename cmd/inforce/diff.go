package main

import (
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newDiffCommand() *cobra.Command {
	var brief bool
	var to engine.Choice
	command := &cobra.Command{
		Use:     "diff [FROM] TO",
		GroupID: groupRead,
		Short:   "Compare two versions: words, formulas, parameters and deadlines",
		Long: `Diff shows the clauses that are inserted, replaced, renumbered and repealed, the
parameters old and new, the deadlines that move, and each term downstream.
Re-spacing a text or a formula is no change.

FROM and TO are each a date, a ruleset's ID or a draft's file. A ruleset alone is
compared with the rules that it amends. A Word file has the changes as tracked changes.`,
		Example: `  inforce diff consolidated-2011-03 prc-2010-27
  inforce diff 2006-10-01 2011-08-01 --brief
  inforce diff my-draft.yaml --out changes.docx`,
		Args: needs(1, 2, "two versions, each a date or a ruleset"),
	}
	command.Flags().BoolVar(&brief, "brief", false, "give one line for each clause, without its words and formulas")
	command.Flags().StringArrayVar(&to.With, "with", nil, "also apply ruleset `ID` on top of TO; may repeat")
	command.Flags().StringVar(&to.Known, "known", "", "leave out of both what was gazetted after this `DATE`")
	out := addOutputFlags(command, report.Readable, report.CSV, report.JSON, report.HTML, report.Word)
	command.RunE = func(command *cobra.Command, args []string) error {
		if slices.Contains(args, "") {
			return usagef("a version cannot be blank; name a date or a ruleset")
		}
		book, err := openRulebook(command, args...)
		if err != nil {
			return err
		}
		from := engine.Choice{On: args[0], Known: to.Known}
		if to.On = args[len(args)-1]; len(args) == 1 && len(to.With) == 0 {
			if from.On, err = book.Base(args[0]); err != nil {
				return err
			}
		}
		diff, err := book.Diff(command.Context(), from, to)
		if err != nil {
			return err
		}
		return out.write(&report.Report{
			Tables: []report.Table{changesTable(diff)}, JSON: diff, Notices: diff.Notices, Document: diffDocument(book.Title(), diff, brief),
			Text: func(w io.Writer) error { return newRedline(out).diff(w, diff, brief) },
		})
	}
	return command
}

func changesTable(diff *engine.Diff) report.Table {
	var rows [][]string
	for _, change := range diff.Clauses {
		var before, after engine.Clause
		if change.Before != nil {
			before = *change.Before
		}
		if change.After != nil {
			after = *change.After
		}
		var names []string
		for _, definition := range change.Definitions {
			names = append(names, definition.Name)
		}
		rows = append(rows, []string{change.Number, string(change.Action), before.Number, before.Text, after.Text, strings.Join(names, " ")})
	}
	return report.Table{Name: "clauses", Columns: report.TextColumns("Clause", "Change", "Was", "Before", "After", "Definitions"), Rows: slices.Values(rows)}
}

func diffSummary(diff *engine.Diff) string {
	var tally []string
	for _, action := range []engine.Action{engine.Inserted, engine.Replaced, engine.Renumbered, engine.Repealed} {
		if others := slices.DeleteFunc(slices.Clone(diff.Clauses), func(c engine.ClauseChange) bool { return c.Action != action }); len(others) > 0 {
			tally = append(tally, counted(len(others), "clause")+" "+string(action))
		}
	}
	if len(tally) == 0 {
		tally = []string{"no change"}
	}
	return "From " + diff.From + " to " + diff.To + ": " + strings.Join(tally, ", ") + "."
}

func (r *redline) diff(w io.Writer, diff *engine.Diff, brief bool) error {
	r.prose(0, diffSummary(diff))
	for i, change := range diff.Clauses {
		if i == 0 || !brief {
			r.gap()
		}
		r.line(0, joined("  ", change.Number, r.marked(change.Title), "("+happened(change)+")"))
		if !brief {
			r.change(2, change)
		}
	}
	r.heading("Parameters", len(diff.Parameters))
	for _, p := range diff.Parameters {
		unit := shapeOf(engine.Definition{Unit: p.Unit})
		r.prose(2, p.Name+" (clause "+p.Clause+"): "+joined(" ", p.Before, p.UnitBefore, "->", p.After, unit))
	}
	r.heading("Deadlines", len(diff.Deadlines))
	for _, d := range diff.Deadlines {
		r.prose(2, d.Name+" (clause "+d.Clause+"): "+d.Moves)
		if d.Measured {
			r.prose(6, "for "+d.On+": "+d.Before+" -> "+d.After)
		}
	}
	r.heading("Terms that the changes reach", len(diff.Reached))
	for _, term := range diff.Reached {
		through := term.Through
		if len(through) > 5 {
			through = append(through[:4:4], "and "+counted(len(through)-4, "other"))
		}
		r.field(2, term.Name+" (clause "+term.Clause+"):", "through "+strings.Join(through, ", "))
	}
	return r.writeTo(w)
}

func (p *page) heading(title string, items int) {
	if items > 0 {
		p.gap()
		p.line(0, title)
	}
}
