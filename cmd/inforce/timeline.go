package main

import (
	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/deadlines"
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
		return out.write(deadlines.Report(book.Title(), timeline, out.format))
	}
	return command
}
