package main

import (
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/figures"
	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

// figuresCommand completes a command that calculates the terms that its arguments name.
func figuresCommand(run *figures.Run, command *cobra.Command, formats ...report.Format) *cobra.Command {
	command.GroupID, command.Args, command.ValidArgsFunction = groupCalculate, needs(1, -1, "a term; `inforce terms` lists them"), completeTerms
	addRequestFlags(command, &run.Request)
	run.Request.Views = make([]engine.View, 1)
	view, flags := &run.Request.Views[0], command.Flags()
	flags.StringSliceVar(&view.By, "by", nil, "add up by these `INDICES`: entities, periods, a term such as Owner, or total")
	flags.Var((*conditions)(&view.Where), "where", "take only the cells of this member or period; may repeat")
	mean := flags.Bool("mean", false, "with --by, take means in place of totals, as for a price")
	flags.Var(sweepFlag{&run.Request.Sweep}, "sweep", "repeat the run for each value of a term")
	flags.BoolVar(&run.Exact, "exact", false, "give every digit in a table that is rounded for reading")
	out := addOutputFlags(command, formats...)
	command.RunE = func(command *cobra.Command, terms []string) (err error) {
		for i, name := range view.By {
			if view.By[i] = strings.TrimSpace(name); view.By[i] == "" {
				return usagef("--by has an empty name; write it as --by Participant,TradingMonth")
			}
		}
		switch {
		case *mean && len(view.By) == 0:
			return usagef("--mean needs --by, such as --by total")
		case *mean:
			view.Measure = engine.Mean
		}
		if run.Book, err = openRulebook(command); err != nil {
			return err
		}
		run.Terms = terms
		clearBar := showProgress(command.ErrOrStderr(), &run.Request.Progress)
		result, err := run.Report(command.Context(), out.format)
		if clearBar(); err != nil {
			return withMissingAdvice(err)
		}
		return out.write(result)
	}
	addShardFlags(command, &run.Request)
	return command
}

// conditions is a repeated INDEX=MEMBER flag.
type conditions map[string][]string

func (c *conditions) Set(text string) error {
	name, member, _ := strings.Cut(text, "=")
	if name, member = strings.TrimSpace(name), strings.TrimSpace(member); name == "" || member == "" {
		return usagef("write INDEX=MEMBER, such as Participant=ALPHA")
	}
	if *c == nil {
		*c = conditions{}
	}
	if !slices.Contains((*c)[name], member) {
		(*c)[name] = append((*c)[name], member)
	}
	return nil
}

func (c *conditions) String() string { return strings.Join(slices.Sorted(maps.Keys(*c)), ", ") }

func (*conditions) Type() string { return "INDEX=MEMBER" }

// sweepFlag is NAME=FROM..TO:STEP.
type sweepFlag struct{ sweep **engine.Sweep }

var sweepForm = regexp.MustCompile(`^([^=]+)=(-?\d*\.?\d+)\.\.(-?\d*\.?\d+):(-?\d*\.?\d+)$`)

func (f sweepFlag) Set(text string) error {
	parts := sweepForm.FindStringSubmatch(strings.ReplaceAll(text, " ", ""))
	if parts == nil {
		return usagef("write NAME=FROM..TO:STEP, such as Rate=1..2:0.25")
	} else if *f.sweep != nil {
		return usagef("one term can be swept at a time; fix the other with --set")
	}
	*f.sweep = &engine.Sweep{Term: parts[1], From: parts[2], To: parts[3], Step: parts[4]}
	return nil
}

func (sweepFlag) String() string { return "" }

func (sweepFlag) Type() string { return "NAME=FROM..TO:STEP" }
