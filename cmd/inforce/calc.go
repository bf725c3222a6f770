package main

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/engine"
)

func newCalcCommand() *cobra.Command {
	return figuresCommand((*engine.Rulebook).Calc, &cobra.Command{
		Use:   "calc TERM…",
		Short: "Calculate terms under the rules in force",
		Long: `Calc calculates terms for every member in the data. Each period is calculated
under the rules in force when it starts, unless --on fixes one version.

The results cover --from to --to, or else the periods in the data. If the data
has gaps, calc lists them all and gives no result.`,
		Example: `  inforce calc ASSA --sample
  inforce calc Reserve_Share --on consolidated-2011-03 --data august/ --out shares.xlsx`,
	})
}

// figuresCommand completes a command that calculates the terms that its arguments name.
func figuresCommand(calculate func(*engine.Rulebook, context.Context, engine.Request, ...string) (*engine.Result, error), command *cobra.Command) *cobra.Command {
	command.GroupID, command.Args, command.ValidArgsFunction = groupCalculate, needs(1, -1, "a term; `inforce terms` lists them"), completeTerms
	var request engine.Request
	addRequestFlags(command, &request)
	out := addOutputFlags(command, tableFormats...)
	command.RunE = func(command *cobra.Command, terms []string) error {
		book, err := openRulebook(command)
		if err != nil {
			return err
		}
		clearBar := showProgress(command.ErrOrStderr(), &request.Progress)
		result, err := calculate(book, command.Context(), request, terms...)
		if clearBar(); err != nil {
			return withMissingAdvice(err)
		}
		return out.write(figuresReport(book, request, result))
	}
	return command
}

func completeTerms(command *cobra.Command, _ []string, prefix string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	if book, err := openRulebook(command); err == nil {
		terms, _ := book.Terms(engine.Choice{}, prefix) // a fault leaves nothing to offer
		for _, term := range terms {
			names = append(names, term.Name)
		}
	}
	return slices.Compact(names), cobra.ShellCompDirectiveNoFileComp
}

// withMissingAdvice adds what to do about gaps in the data, if an error lists any.
func withMissingAdvice(err error) error {
	var faults *engine.Error
	if !errors.As(err, &faults) || !slices.ContainsFunc(faults.Faults, func(f engine.Fault) bool { return f.Code == "missing-input" }) {
		return err
	}
	return fmt.Errorf("%w\nGive these with --data, --set or --fill. `inforce inputs TERM --missing` lists every gap", err)
}
