package main

import (
	"cmp"
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/ledger"
	"github.com/inforce-rules/inforce/cmd/internal/report"
)

func newStatementCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "statement RUN [RECIPIENT]",
		GroupID: groupSettle,
		Short:   "Print one recipient's statement from a run",
		Long: `Statement prints what one recipient receives: each line with its clause, any
adjustment, and the details. It holds nothing of any other recipient.

` + namingRuns,
		Example: `  inforce settle 2011-08 --sample
  inforce statement 2011-08 KARRI
  inforce statement 2011-08 KARRI --out karri.html
  inforce statement 2011-08 --each statements --format xlsx`,
		Args: needs(1, 2, "a run and a recipient, such as 2011-08 KARRI"),
	}
	addLedgerFlag(command)
	details := command.Flags().Bool("details", false, "show the details too; in CSV, in place of the lines (other formats always have them)")
	folder := command.Flags().String("each", "", "write every recipient's statement to a file of its own in this `DIR`")
	out := addOutputFlags(command, report.Readable, report.CSV, report.JSON, report.Workbook, report.HTML)
	command.MarkFlagsMutuallyExclusive("each", "out")
	command.RunE = func(command *cobra.Command, args []string) error {
		if (len(args) == 2) == (*folder != "") {
			return usagef("name a recipient after the run, or else a folder for them all with --each")
		}
		return withRun(command, args[0], func(books *ledger.Ledger, run *ledger.Settlement) error {
			recipients, paths := args[1:], []string{out.path}
			if *folder != "" {
				recipients, paths = run.Recipients, statementPaths(*folder, run, out.format)
				if err := os.MkdirAll(*folder, 0o777); err != nil {
					return err
				}
			}
			for _, note := range run.Notes() {
				command.PrintErrln("note: " + note)
			}
			for i, recipient := range recipients {
				statement, err := books.Statement(command.Context(), run, recipient)
				if err != nil {
					return err
				}
				// This passes out.write by, since that records the command line, which may name others.
				write := func(w io.Writer) error {
					return statement.Report(out.format, *details).Write(command.Context(), w, out.format)
				}
				if *folder == "" && out.toStandardOutput() {
					return write(command.OutOrStdout())
				} else if err := report.WriteFile(paths[i], write); err != nil {
					return err
				} else if *folder != "" {
					fmt.Fprintln(command.OutOrStdout(), paths[i])
				}
			}
			return nil
		})
	}
	return command
}

// statementPaths names a file for each recipient. They are distinct even where a disk ignores letter case.
func statementPaths(folder string, run *ledger.Settlement, format report.Format) []string {
	extension := cmp.Or(map[report.Format]string{report.Readable: "txt"}[format], string(format))
	var paths []string
	taken := map[string]int{}
	for _, recipient := range run.Recipients {
		name := fmt.Sprintf("%s_%s_%s", run.Run.Period, url.QueryEscape(recipient), ledger.Short(run.Run.ID))
		if taken[strings.ToLower(name)]++; taken[strings.ToLower(name)] > 1 {
			name += fmt.Sprintf("_%d", taken[strings.ToLower(name)])
		}
		paths = append(paths, filepath.Join(folder, name+"."+extension))
	}
	return paths
}
