package main

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newTimelineCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "timeline [TERM|CLAUSE…] --from DAY --to DAY",
		GroupID: groupCalculate,
		Short:   "List what falls due between two dates",
		Long: `Timeline lists what falls due on the calendar dates from --from to --to, in order,
with who must act and the clause. A deadline that hangs on an event takes the
event's date from --data or --set. Those that lack it are listed in a note.

With terms, clauses, sections or chapters, it lists those alone.`,
		Example: `  inforce timeline --from 2011-08-01 --to 2011-08-07
  inforce timeline 4 6 --from 2011-08-01 --to 2011-12-31 --who participant --out deadlines.ics`,
	}
	var request engine.Request
	addChoiceFlags(command, &request.Rules)
	addDataFlags(command, &request)
	flags := command.Flags()
	flags.StringVar(&request.From, "from", "", "the first `DAY` to list")
	flags.StringVar(&request.To, "to", "", "the last `DAY` to list")
	var filter engine.DutyFilter
	flags.StringArrayVar(&filter.Except, "except", nil, "leave out the duties of this term or `CLAUSE`; may repeat")
	flags.StringArrayVar(&filter.Roles, "who", nil, "keep the duties of this `ROLE`, or of any whose name holds it; may repeat")
	out := addOutputFlags(command, report.Readable, report.CSV, report.JSON, report.Calendar)
	command.RunE = func(command *cobra.Command, only []string) error {
		if request.From == "" || request.To == "" {
			return usagef("give the first and last day with --from and --to")
		}
		book, err := openRulebook(command)
		if err != nil {
			return err
		}
		filter.Only = only
		timeline, err := book.Timeline(command.Context(), request, filter)
		if err != nil {
			return err
		}
		return out.write(timelineReport(book.Title(), timeline, out.format))
	}
	return command
}

func timelineReport(title string, timeline *engine.Timeline, format report.Format) *report.Report {
	result := &report.Report{JSON: timeline, Notices: timeline.Notices}
	columns := report.TextColumns("Due", "Who", "Clause", "For", "What", "Term", "Ruleset")
	deadlines := timeline.Deadlines
	if format == report.Readable {
		columns, deadlines = columns[:5], foldFrequent(deadlines)
	}
	var rows [][]string
	for _, due := range deadlines {
		what, members := cmp.Or(due.What, due.Term), strings.Join(due.Members, ", ")
		rows = append(rows, []string{due.Due, due.Who, due.Clause, members, what, due.Term, due.Ruleset}[:len(columns)])
		if members != "" {
			what += " (" + members + ")"
		}
		result.Events = append(result.Events, report.Event{Key: strings.Join([]string{title, due.Term, members}, "\n"), At: due.At, AllDay: due.AllDay,
			Summary:     strings.TrimPrefix(due.Who+": "+what, ": "),
			Description: fmt.Sprintf("%s, clause %s (%s)\n%s", title, due.Clause, due.Ruleset, due.Term)})
	}
	result.Tables = []report.Table{{Columns: columns, Rows: slices.Values(rows)}}
	if len(timeline.Undated) > 0 {
		note := []string{"these may fall due too, but have no date; give what they need with --data or --set"}
		for _, duty := range timeline.Undated {
			var causes []string
			if len(duty.Needs) > 0 {
				causes = append(causes, "needs "+strings.Join(duty.Needs, ", "))
			}
			if duty.Reason != "" {
				causes = append(causes, duty.Reason)
			}
			note = append(note, report.Printable(fmt.Sprintf("%s (clause %s): %s", duty.Term, duty.Clause, strings.Join(causes, "; "))))
		}
		result.Notices = append(slices.Clip(result.Notices), strings.Join(note, "\n  "))
	}
	return result
}

// foldFrequent keeps only the first of a duty that falls due many times in a day, so that it does not bury the rest.
func foldFrequent(deadlines []engine.Deadline) []engine.Deadline {
	const many = 12
	key := func(due engine.Deadline) string { return due.At.Format(time.DateOnly) + due.Term }
	counts := map[string]int{}
	for _, due := range deadlines {
		counts[key(due)]++
	}
	var kept []engine.Deadline
	for _, due := range deadlines {
		switch count := counts[key(due)]; {
		case count == 0:
			continue
		case count > many:
			due.What = fmt.Sprintf("%s (and %d more that day, which --format csv lists)", cmp.Or(due.What, due.Term), count-1)
			delete(counts, key(due))
		}
		kept = append(kept, due)
	}
	return kept
}
