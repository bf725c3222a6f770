package main

import (
	"slices"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/figures"
	"github.com/inforce-rules/inforce/cmd/internal/report"
)

func newImpactCommand() *cobra.Command {
	run := &figures.Run{Impact: true}
	command := figuresCommand(run, &cobra.Command{
		Use:   "impact TERM… --with ID",
		Short: "Show what a ruleset would do to the figures",
		Long: `Impact calculates terms without and with a ruleset, on the same data. On a screen
it shows each member's total, the largest changes first, and the net; then the
deadlines that move and the inputs that the ruleset newly needs. CSV and JSON
have each cell's Before, After and Change exactly, unless --by adds them up.

--by clause divides the change among the amended clauses, alone or beside other
indices. html and xlsx are reports with charts.`,
		Example: `  inforce impact ASSA --on consolidated-2011-03 --with prc-2010-27 --sample
  inforce impact ASSA --on consolidated-2011-03 --with prc-2010-27 --sample --by Participant,clause
  inforce impact BSA --on consolidated-2011-07 --with balancing-2011 --sample --where Participant=KARRI --by TradingWeek
  inforce impact ASSA --on consolidated-2011-03 --sample --sweep Margin_Peak=0.1..0.3:0.05
  inforce impact BSA --on consolidated-2011-07 --with my-draft.yaml --data august/ --out report.html`,
	}, append(slices.Clip(tableFormats), report.HTML)...)
	flags := command.Flags()
	flags.Lookup("by").Usage = "add up by these `INDICES`: entities, periods, a term such as Owner, clause, or total"
	flags.BoolVar(&run.Cells, "cells", false, "list every cell in the table, in place of the overview")
	flags.BoolVar(&run.Request.Views[0].Changed, "changed", false, "leave out the rows in which nothing changes")
	command.MarkFlagsOneRequired("with", "sweep")
	command.MarkFlagsMutuallyExclusive("cells", "by")
	return command
}
