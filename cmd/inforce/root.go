package main

import "github.com/spf13/cobra"

// The headings under which help lists the commands.
const (
	groupCalculate = "calculate"
	groupSettle    = "settle"
	groupRead      = "read"
	groupWrite     = "write"
)

func newRoot() *cobra.Command {
	root := &cobra.Command{
		Use:   "inforce",
		Short: "Calculate under the rules in force on any date",
		Long: `Inforce calculates under the rules in force on any date, explains each figure
down to its clause and its data, and shows what an amendment would change.

It uses its built-in rulebook unless --rules names another.`,
		Version:       programVersion(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.PersistentFlags().String("rules", "", "use the rulebook in this `DIR`, and not the built-in one")
	cobra.CheckErr(root.MarkPersistentFlagDirname("rules"))
	root.AddGroup(
		&cobra.Group{ID: groupCalculate, Title: "Calculate:"},
		&cobra.Group{ID: groupSettle, Title: "Settle:"},
		&cobra.Group{ID: groupRead, Title: "Read the rules:"},
		&cobra.Group{ID: groupWrite, Title: "Write and check rules:"},
	)
	root.AddCommand(
		newCalcCommand(),
		newImpactCommand(),
		newInputsCommand(),
		newExplainCommand(),
		newTestCommand(),
		newTimelineCommand(),
		newWorkerCommand(),
		newValidateCommand(),
		newServeCommand(),
		newSettleCommand(),
		newStatementCommand(),
		newRunsCommand(),
		newReplayCommand(),
		newReconcileCommand(),
		newShowCommand(),
		newHistoryCommand(),
		newVersionsCommand(),
		newTermsCommand(),
		newSubmissionsCommand(),
		newDiffCommand(),
		newConsolidateCommand(),
		newInstrumentCommand(),
		newImportCommand(),
		newNewCommand(),
		newExportCommand(),
		newLintCommand(),
	)
	return root
}

// needs checks that a command has from least to most arguments, and says what is missing. A negative most is no limit.
func needs(least, most int, what string) cobra.PositionalArgs {
	return func(_ *cobra.Command, args []string) error {
		switch {
		case len(args) < least:
			return usagef("name %s", what)
		case most >= 0 && len(args) > most:
			return usagef("%q is one argument too many; name %s, in quotes if it has spaces", args[most], what)
		}
		return nil
	}
}
