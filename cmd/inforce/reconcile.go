package main

import (
	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/ledger"
	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newReconcileCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "reconcile RUN FILE…",
		GroupID: groupSettle,
		Short:   "Compare a run with someone else's statements",
		Long: `Reconcile compares a run's lines with those in a statement file, such as the
market operator's, and lists the differences above a tolerance, largest first.
It fails if there are any.

The file has a column for the recipient, and either the columns Line and Amount
or a column for each line. It is read as any data file is.

` + namingRuns,
		Example: `  inforce settle 2011-08 --sample
  inforce statement 2011-08 KARRI --out karri.csv
  inforce reconcile 2011-08 karri.csv --tolerance 0.05`,
		Args: needs(2, -1, "a run and a statement file"),
	}
	addLedgerFlag(command)
	tolerance := command.Flags().String("tolerance", "0", "pass over differences of up to this `AMOUNT`")
	out := addOutputFlags(command, report.Readable, report.CSV, report.JSON, report.Workbook)
	command.RunE = func(command *cobra.Command, args []string) error {
		if !ledger.IsTolerance(*tolerance) {
			return usagef("--tolerance needs a plain number that is not negative, such as 0.05")
		}
		return withRun(command, args[0], func(books *ledger.Ledger, run *ledger.Settlement) error {
			compared, err := books.Reconcile(command.Context(), run, engine.Data{Paths: args[1:]}, *tolerance)
			if err == nil {
				err = out.write(compared.Report(run.Results.Recipient))
			}
			if err == nil && len(compared.Discrepancies) > 0 {
				return errReported
			}
			return err
		})
	}
	return command
}
