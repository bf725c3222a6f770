package main

import (
	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/ledger"
	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newReplayCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "replay RUN",
		GroupID: groupSettle,
		Short:   "Calculate a run again from the ledger alone, and confirm it",
		Long: `Replay checks a run's rules, data and results against their hashes, calculates
it again, and compares every figure. It fails if any differs.

` + namingRuns,
		Example: `  inforce settle 2011-08 --sample
  inforce replay 2011-08`,
		Args: needs(1, 1, "a run; `inforce runs` lists them"),
	}
	var request engine.Request
	addLedgerFlag(command)
	out := addOutputFlags(command, report.Readable, report.JSON)
	command.RunE = func(command *cobra.Command, args []string) error {
		return withRun(command, args[0], func(books *ledger.Ledger, run *ledger.Settlement) error {
			program, err := programIdentity()
			if err != nil {
				return err
			}
			clearBar := showProgress(command.ErrOrStderr(), &request.Progress)
			replay, err := books.Replay(command.Context(), run, program, request)
			if clearBar(); err == nil {
				err = out.write(replay.Report())
			}
			if err == nil && len(replay.Mismatches) > 0 {
				return errReported
			}
			return err
		})
	}
	addShardFlags(command, &request)
	return command
}
