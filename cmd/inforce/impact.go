package main

import (
	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/engine"
)

func newImpactCommand() *cobra.Command {
	command := figuresCommand((*engine.Rulebook).Impact, &cobra.Command{
		Use:   "impact TERM… --with ID",
		Short: "Show what a ruleset would do to the figures",
		Long: `Impact calculates terms without and with a ruleset, on the same data, and gives
each cell's Before, After and Change.`,
		Example: `  inforce impact ASSA --on consolidated-2011-03 --with prc-2010-27 --sample
  inforce impact BSA --on consolidated-2011-07 --with my-draft.yaml --data august/`,
	})
	cobra.CheckErr(command.MarkFlagRequired("with"))
	return command
}
