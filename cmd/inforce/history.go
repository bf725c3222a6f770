package main

import (
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newHistoryCommand() *cobra.Command {
	var brief bool
	command := &cobra.Command{
		Use:     "history CLAUSE",
		GroupID: groupRead,
		Short:   "Follow a clause through every ruleset",
		Long: `History shows what each ruleset did to a clause, or to each clause of a section,
and when. It follows a clause through renumbering, and ends with the drafts.`,
		Example: `  inforce history 3.14.1
  inforce history 9.9 --brief`,
		Args: needs(1, 1, "a clause, such as 3.1"),
	}
	command.Flags().BoolVar(&brief, "brief", false, "give one line for each change")
	command.Flags().StringArray("with", nil, "also show the draft in this `FILE`; may repeat")
	out := addOutputFlags(command, report.Readable, report.CSV, report.JSON)
	command.RunE = func(command *cobra.Command, args []string) error {
		book, err := openRulebook(command)
		if err != nil {
			return err
		}
		history, err := book.History(args[0])
		if err != nil {
			return err
		}
		var rows [][]string
		for _, a := range history.Amendments {
			rows = append(rows, []string{a.Change.Number, a.Ruleset.ID, a.Ruleset.Status, a.Commences.String(), happened(a.Change)})
		}
		columns := report.TextColumns("Clause", "Ruleset", "Status", "Commences", "Change")
		result := &report.Report{Tables: []report.Table{{Name: "history", Columns: columns, Rows: slices.Values(rows)}}, JSON: history}
		if !brief {
			result.Text = func(w io.Writer) error { return newRedline(out).history(w, history) }
		}
		return out.write(result)
	}
	return command
}

func (r *redline) history(w io.Writer, history *engine.History) error {
	for _, amendment := range history.Amendments {
		change := amendment.Change
		r.gap()
		r.line(0, change.Number+"  "+strings.Replace(happened(change), "unchanged", "confirmed", 1)+" by "+amendment.Ruleset.ID+", "+standing(amendment.Ruleset.Status, amendment.Commences))
		r.field(2, "Title:", r.changedTitle(change))
		r.change(2, change)
		r.field(2, "Note:", amendment.Note)
	}
	if len(history.NotHeld) > 0 {
		r.gap()
		r.line(0, "Amendments that the rulebook does not hold, and that may touch it:")
	}
	for _, gap := range history.NotHeld {
		r.field(2, joined(" to ", gap.Commences, gap.Until)+":", joined(", ", gap.Title, gap.ID))
	}
	return r.writeTo(w)
}

func (r *redline) changedTitle(change engine.ClauseChange) string {
	if change.Before != nil && change.After != nil && change.Before.Title == change.After.Title {
		return ""
	}
	return r.marked(change.Title)
}
