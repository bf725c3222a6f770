package main

import (
	"errors"
	"fmt"
	"slices"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/figures"
	"github.com/inforce-rules/inforce/engine"
)

func newCalcCommand() *cobra.Command {
	return figuresCommand(&figures.Run{}, &cobra.Command{
		Use:   "calc TERM…",
		Short: "Calculate terms under the rules in force",
		Long: `Calc calculates terms for every member in the data. Each period is calculated
under the rules in force when it starts, unless --on fixes one version.

The results cover --from to --to, or else the periods in the data. If the data
has gaps, calc lists them all and gives no result.

--by adds the cells up, and --where chooses some. A price or a share is never
added up; --mean averages it. A table is rounded for reading, and says so.`,
		Example: `  inforce calc ASSA --sample
  inforce calc BSA --on consolidated-2011-07 --sample --by Participant,TradingMonth
  inforce calc MCAP --on consolidated-2011-07 --sample --by TradingDay --mean
  inforce calc Reserve_Share --on consolidated-2011-03 --data august/ --out shares.xlsx`,
	}, tableFormats...)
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
