package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/ledger"
	"github.com/inforce-rules/inforce/cmd/internal/report"
)

func newSettleCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "settle PERIOD",
		GroupID: groupSettle,
		Short:   "Calculate every statement for a period, and record the run",
		Long: `Settle calculates every recipient's statement under the rules in force for each
interval, checks the rulebook's invariants, and records the run in the ledger
with its data, its rules and its flags.

Settling a period again gives an adjustment: each line as before and as now,
with the difference split into what revised data did and what changed rules did.
If nothing has changed, nothing is recorded.`,
		Example: `  inforce settle 2011-08 --sample
  inforce settle 2011-08 --sample --with prc-2010-27 --dry-run`,
		Args: needs(1, 1, "the period, such as 2011-08"),
	}
	var order ledger.Order
	request, flags := &order.Request, command.Flags()
	addChoiceFlags(command, &request.Rules)
	addDataFlags(command, &request.Request)
	addLedgerFlag(command)
	flags.StringVar(&request.Statement, "statement", "", "settle the statement of this `NAME`, if the rules have several")
	flags.StringSliceVar(&request.Waive, "waive", nil, "leave the invariant of this `NAME` unchecked, or all; every statement then says so")
	flags.BoolVar(&request.LinesOnly, "lines-only", false, "leave out the statements' details, and need no data for them")
	flags.BoolVar(&order.DryRun, "dry-run", false, "show the run and its adjustment, and record nothing")
	out := addOutputFlags(command, report.Readable, report.CSV, report.JSON, report.Workbook)
	command.RunE = func(command *cobra.Command, args []string) error {
		return withLedger(command, func(books *ledger.Ledger) (err error) {
			if order.Book, err = openRulebook(command); err != nil {
				return err
			} else if order.Program, err = programIdentity(); err != nil {
				return err
			}
			request.Period = args[0]
			clearBar := showProgress(command.ErrOrStderr(), &request.Progress)
			run, isNew, err := books.Settle(command.Context(), order)
			switch clearBar(); {
			case err != nil:
				return withSettlingAdvice(err)
			case !isNew:
				command.PrintErrf("nothing has changed since run %s, so nothing was recorded\n", ledger.Short(run.Run.ID))
			case !order.DryRun:
				command.PrintErrf("recorded run %s in %s\n", ledger.Short(run.Run.ID), books)
				command.SetContext(context.WithoutCancel(command.Context())) // it is too late to say that nothing was written
			}
			return out.write(run.Report(out.format))
		})
	}
	addShardFlags(command, &request.Request)
	return command
}

func withSettlingAdvice(err error) error {
	if advised := withMissingAdvice(err); !errors.Is(err, advised) {
		return fmt.Errorf("%w.\nIf only the details or an invariant need them, use --lines-only or --waive", advised)
	}
	return err
}
