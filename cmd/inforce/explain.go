package main

import (
	"context"
	"errors"
	"io"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/ledger"
	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/cmd/internal/tree"
	"github.com/inforce-rules/inforce/engine"
)

func newExplainCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "explain 'TERM(MEMBER, …)'",
		GroupID: groupCalculate,
		Short:   "Trace a figure down to its clauses and its data",
		Long: `Explain shows how one cell is calculated: each formula with its values put in, its
clause and ruleset, and the file and line of each input. Long sums and deep
recurrences are folded; --depth opens them.

With --with, it sets the derivations without and with the draft side by side,
and opens them only where they part.

With --run, it explains a figure of a settled run from the ledger alone.`,
		Example: `  inforce explain 'ASSA(KARRI, 2011-08)' --on consolidated-2011-03 --sample
  inforce explain 'ASSA(KARRI, 2011-08)' --on consolidated-2011-03 --with prc-2010-27 --sample`,
		Args: needs(1, 1, "one cell, such as 'Dues(NORTH, 2021-07-01)'"),
	}
	var request engine.Request
	var focus engine.Focus
	addRequestFlags(command, &request)
	flags := command.Flags()
	flags.IntVar(&focus.Depth, "depth", 0, "open `N` levels of the tree, with nothing left out")
	flags.StringVar(&focus.Path, "open", "", "start from the step at this `PATH`, as a folded step shows it")
	single := flags.Bool("single", false, "with --with, show only the derivation under the draft")
	run := flags.String("run", "", "use the rules and data of this `RUN` in the ledger: its ID, or its period")
	addLedgerFlag(command)
	out := addOutputFlags(command, report.Readable, report.JSON)
	command.RunE = func(command *cobra.Command, args []string) error {
		if flags.Changed("depth") && focus.Depth < 1 {
			return usagef("--depth needs a number from 1")
		}
		explain := explainOne
		if len(request.Rules.With) > 0 && !*single {
			explain = explainBoth
		}
		show := func(book *engine.Rulebook, request engine.Request) error {
			clearBar := showProgress(command.ErrOrStderr(), &request.Progress)
			result, err := explain(command.Context(), book, request, args[0], focus)
			if clearBar(); err != nil {
				return withMissingAdvice(err)
			}
			return out.write(result)
		}
		if flags.Changed("run") {
			return withRestoredRun(command, *run, show)
		} else if flags.Changed("ledger") {
			return usagef("--ledger is of use only with --run")
		}
		book, err := openRulebook(command)
		if err != nil {
			return err
		}
		return show(book, request)
	}
	return command
}

// withRestoredRun gives use the rules, the data and the flags of a run in the ledger.
func withRestoredRun(command *cobra.Command, name string, use func(*engine.Rulebook, engine.Request) error) error {
	for _, flag := range []string{"on", "with", "known", "data", "sample", "set", "fill", "from", "to", "strict"} {
		if command.Flags().Changed(flag) {
			return usagef("a run has its own rules and data in the ledger, so leave out --%s", flag)
		}
	}
	return withRun(command, name, func(books *ledger.Ledger, run *ledger.Settlement) error {
		basis, err := books.Restore(command.Context(), run, engine.Request{})
		if err != nil {
			return err
		}
		defer basis.Close()
		if program, err := programIdentity(); err != nil || run.Run.Program != program {
			command.PrintErrf("note: run %s was made by inforce %s; `inforce replay %[1]s` confirms that this version gives its figures\n",
				ledger.Short(run.Run.ID), run.Run.Program)
		}
		return use(basis.Book, basis.Request.Request)
	})
}

func explainOne(ctx context.Context, book *engine.Rulebook, request engine.Request, cell string, focus engine.Focus) (*report.Report, error) {
	explanation, err := book.Explain(ctx, request, cell)
	if err != nil {
		return nil, err
	}
	root, err := explanation.Tree(ctx, focus)
	return explained("tree", root, explanation.Clauses, explanation.Notices, tree.Write), err
}

func explainBoth(ctx context.Context, book *engine.Rulebook, request engine.Request, cell string, focus engine.Focus) (*report.Report, error) {
	contrast, err := book.Contrast(ctx, request, cell)
	if err != nil {
		return nil, err
	}
	root, err := contrast.Tree(ctx, focus)
	return explained("contrast", root, contrast.Clauses, contrast.Notices, tree.WritePairs), err
}

func explained[T any](key string, root T, clauses []engine.Citation, notices []string, draw func(io.Writer, T) error) *report.Report {
	return &report.Report{Notices: notices,
		Text: func(w io.Writer) error { return errors.Join(draw(w, root), writeCitations(w, clauses)) },
		JSON: map[string]any{key: root, "clauses": append([]engine.Citation{}, clauses...), "notices": append([]string{}, notices...)}}
}

func writeCitations(w io.Writer, clauses []engine.Citation) error {
	if len(clauses) == 0 {
		return nil
	}
	var p page
	p.line(0, "\nClauses")
	for _, clause := range clauses {
		confirmed := "last confirmed " + clause.ConfirmedOn
		if clause.ConfirmedOn == "" {
			confirmed = "not in force"
		} else if clause.ConfirmedBy != clause.Ruleset {
			confirmed += " by " + clause.ConfirmedBy
		}
		held := map[string]string{"part": "held in part", "none": "its text is not held"}[clause.Held]
		p.line(2, joined(" ", clause.Clause, clause.Title)+"  ("+joined("; ", clause.Ruleset, confirmed, held)+")")
		for _, reading := range clause.Readings {
			p.field(6, "Reading:", reading)
		}
	}
	return p.writeTo(w)
}
