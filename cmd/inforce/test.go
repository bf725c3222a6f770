package main

import (
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newTestCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "test [WORD…]",
		GroupID: groupWrite,
		Short:   "Run the rulebook's worked examples",
		Long: `Test runs the rulebook's worked examples through both evaluators, and lists those
that fail. With words, it runs the tests that have one of them in their name or
in their file's name.`,
		Example: `  inforce test
  inforce test --rules harbour tests/dues.yaml
  inforce test --with draft.yaml --verbose`,
	}
	var filter engine.TestFilter
	command.Flags().StringArrayVar(&filter.Rulesets, "with", nil, "run only the tests of the ruleset with this `ID`, or of a draft's file; may repeat")
	verbose := command.Flags().BoolP("verbose", "v", false, "list the tests that pass too")
	out := addOutputFlags(command, report.Readable, report.CSV, report.JSON)
	command.RunE = func(command *cobra.Command, words []string) error {
		book, err := openRulebook(command)
		if err != nil {
			return err
		}
		filter.Words = words
		results, err := book.Test(command.Context(), filter)
		if err != nil {
			return err
		}
		summary := summarise(results)
		if err := out.write(summary.report(*verbose)); err != nil || summary.Failed == 0 {
			return err
		}
		return errReported
	}
	return command
}

type testSummary struct {
	Passed int                 `json:"passed"`
	Failed int                 `json:"failed"`
	Tests  []engine.TestResult `json:"tests"`
}

func summarise(results []engine.TestResult) testSummary {
	summary := testSummary{Tests: results}
	for _, result := range results {
		summary.Failed += min(1, len(result.Failures))
	}
	summary.Passed = len(results) - summary.Failed
	return summary
}

func (s testSummary) report(verbose bool) *report.Report {
	var rows [][]string
	var notices []string
	for _, test := range s.Tests {
		var failures []string
		for _, failure := range test.Failures {
			failures = append(failures, failure.String())
		}
		rows = append(rows, []string{test.Place.File, strconv.Itoa(test.Place.Line), test.Name, test.Rules,
			strconv.FormatBool(len(failures) == 0), strings.Join(failures, "\n")})
		notices = append(notices, test.Notices...)
	}
	columns := report.TextColumns("File", "Line", "Test", "Rules", "Passed", "Failures")
	return &report.Report{JSON: s, Notices: slices.Compact(notices), Tables: []report.Table{{Columns: columns, Rows: slices.Values(rows)}},
		Text: func(w io.Writer) error { return s.writeText(w, verbose) }}
}

func (s testSummary) writeText(w io.Writer, verbose bool) error {
	for _, test := range s.Tests {
		title := report.Printable(test.Name)
		if test.Rules != "" {
			title += " (" + report.Printable(test.Rules) + ")"
		}
		if len(test.Failures) == 0 && verbose {
			fmt.Fprintf(w, "ok    %s\n", title)
		}
		for _, failure := range test.Failures {
			fmt.Fprintf(w, "%s:%d: failed: %s\n", failure.File, failure.Line, title)
			for line := range strings.SplitSeq(failure.Message, "\n") {
				fmt.Fprintf(w, "    %s\n", report.Printable(line))
			}
		}
	}
	var err error
	if len(s.Tests) == 0 {
		_, err = fmt.Fprintln(w, "there are no tests to run")
	} else {
		_, err = fmt.Fprintf(w, "%d passed, %d failed\n", s.Passed, s.Failed)
	}
	return err
}
