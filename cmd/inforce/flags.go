package main

import (
	"maps"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/engine"
)

// addChoiceFlags adds the flags that choose the rules.
func addChoiceFlags(command *cobra.Command, choice *engine.Choice) {
	flags := command.Flags()
	flags.StringVar(&choice.On, "on", "", "use one version for all periods: that of a `DATE`, a date-time or a ruleset's ID")
	flags.StringArrayVar(&choice.With, "with", nil, "also apply ruleset `ID`, or ID@DATE as if it commenced then; may repeat")
	flags.StringVar(&choice.Known, "known", "", "leave out what was gazetted after this `DATE`")
}

// addRequestFlags adds the flags that choose the rules, give the data and bound the results.
func addRequestFlags(command *cobra.Command, request *engine.Request) {
	addChoiceFlags(command, &request.Rules)
	addDataFlags(command, request)
	flags := command.Flags()
	flags.StringVar(&request.From, "from", "", "the first `DAY` of the results (default: the data's first)")
	flags.StringVar(&request.To, "to", "", "the last `DAY` of the results (default: the data's last)")
}

// addDataFlags adds the flags that give a run its data, and --strict.
func addDataFlags(command *cobra.Command, request *engine.Request) {
	flags := command.Flags()
	flags.StringArrayVar(&request.Data.Paths, "data", nil, "read the file or folder at `PATH`, or standard input for -; may repeat")
	flags.BoolVar(&request.Data.Sample, "sample", false, "read the rulebook's sample data")
	flags.Var((*assignments)(&request.Data.Set), "set", "replace a term everywhere; may repeat")
	flags.Var((*assignments)(&request.Data.Fill), "fill", "supply every cell of a term that the data lacks; may repeat")
	flags.BoolVar(&request.Strict, "strict", false, "refuse a run that leans on rules that the rulebook does not hold")
}

// assignments is a repeated NAME=VALUE flag.
type assignments map[string]string

func (a *assignments) Set(text string) error {
	name, value, found := strings.Cut(text, "=")
	name, value = strings.TrimSpace(name), strings.TrimSpace(value)
	if !found || name == "" || value == "" {
		return usagef("write NAME=VALUE, such as Rate=1.25")
	}
	if earlier, given := (*a)[name]; given && earlier != value {
		return usagef("%s is already given as %s", name, earlier)
	}
	if *a == nil {
		*a = assignments{}
	}
	(*a)[name] = value
	return nil
}

func (a *assignments) String() string {
	var pairs []string
	for _, name := range slices.Sorted(maps.Keys(*a)) {
		pairs = append(pairs, name+"="+(*a)[name])
	}
	return strings.Join(pairs, ", ")
}

func (*assignments) Type() string { return "NAME=VALUE" }
