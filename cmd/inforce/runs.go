package main

import (
	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/ledger"
	"github.com/inforce-rules/inforce/cmd/internal/report"
)

func newRunsCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "runs [RUN]",
		GroupID: groupSettle,
		Short:   "List the runs in the ledger, or show one",
		Long:    "Runs lists the ledger's runs, oldest first. Given one, it shows it as settle did.\n\n" + namingRuns,
		Example: `  inforce settle 2011-08 --sample
  inforce runs
  inforce runs 2011-08 --out august.xlsx`,
		Args: needs(0, 1, "one run, or none"),
	}
	addLedgerFlag(command)
	out := addOutputFlags(command, report.Readable, report.CSV, report.JSON, report.Workbook)
	command.RunE = func(command *cobra.Command, args []string) error {
		if len(args) == 1 {
			return withRun(command, args[0], func(_ *ledger.Ledger, run *ledger.Settlement) error { return out.write(run.Report(out.format)) })
		}
		return withLedger(command, func(books *ledger.Ledger) error {
			runs, err := books.Runs(command.Context())
			if err != nil {
				return err
			}
			list := ledger.RunsReport(runs)
			if len(runs) == 0 {
				list.Notices = []string{"ledger " + books.String() + " has no runs yet; `inforce settle` makes one"}
			}
			return out.write(list)
		})
	}
	return command
}
