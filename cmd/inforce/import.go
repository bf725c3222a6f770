package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newImportCommand() *cobra.Command {
	var request engine.ImportRequest
	var dryRun, strict bool
	command := &cobra.Command{
		Use:     "import FILE",
		GroupID: groupWrite,
		Short:   "Read amending instructions, or a consolidated text, into a ruleset",
		Long: `Import reads amending instructions from a text or Word file, applies them to the
rulebook's words, and writes the result as a ruleset. It also reads a plain
consolidated text into clauses. The rulebook itself is not changed.

An instruction that is unclear, or whose words are not found exactly once, is
listed with its line and is not applied. Formulas are kept as they were, and are
listed for review where their clause's words changed. FILE may be - for standard
input.`,
		Example: `  inforce import gazette.docx --on 2011-08-01 --out amendment.yaml
  inforce import gazette.txt --dry-run --format csv
  inforce import rules.docx --commences 2023-10-01 --out official.yaml`,
		Args: needs(1, 1, "a text or Word file"),
	}
	addChoiceFlags(command, &request.Rules)
	flags := command.Flags()
	flags.Lookup("on").Usage = "amend the rules of this `DATE` or ruleset (default: the ruleset that the file names, or today's)"
	flags.BoolVar(&dryRun, "dry-run", false, "list the operations, and write no ruleset")
	flags.BoolVar(&strict, "strict", false, "fail unless every instruction is applied")
	flags.StringVar(&request.Kind, "as", "", "read the file as this `KIND`: instructions or consolidated (default: by its form)")
	flags.StringVar(&request.Title, "title", "", "give the ruleset this `TITLE` (default: the document's)")
	flags.StringVar(&request.Commences, "commences", "", "give the ruleset this commencement, a `DATE` or an event")
	out := addOutputFlags(command, report.Readable, report.CSV, report.JSON)
	command.RunE = func(command *cobra.Command, args []string) error {
		switch {
		case !slices.Contains([]string{"", "instructions", "consolidated"}, request.Kind):
			return usagef("--as is instructions or consolidated")
		case !dryRun && out.format == report.CSV:
			return usagef("a ruleset cannot be written as csv; add --dry-run to list the operations")
		case dryRun && draftPath(out.path) != "":
			return usagef("--dry-run writes no ruleset; leave out either it or --out")
		}
		book, err := openRulebook(command)
		if err != nil {
			return err
		}
		if request.File, err = readDocument(command, args[0]); err != nil {
			return err
		}
		imported, err := book.Import(command.Context(), request)
		if err != nil {
			return err
		}
		result := &report.Report{Notices: imported.Notices, JSON: imported, Text: plainText(imported.Ruleset)}
		if dryRun {
			result.Tables, result.Text = []report.Table{operationsTable(imported, out.format == report.Readable)}, nil
		}
		remarks, unapplied := importRemarks(request.File.Name, imported, !dryRun || out.format != report.Readable || strict)
		if err := plainText(remarks)(command.ErrOrStderr()); err != nil {
			return err
		}
		if strict && unapplied > 0 {
			return errors.New("nothing was written, because of --strict; mend those instructions, or leave it out")
		}
		return out.write(result)
	}
	return command
}

func readDocument(command *cobra.Command, path string) (file engine.File, err error) {
	if file.Name = path; path == "-" {
		file.Name = "standard input"
		file.Content, err = io.ReadAll(io.LimitReader(command.InOrStdin(), draftReadLimit))
	} else {
		file.Content, err = readDraft(path)
	}
	if failed := new(fs.PathError); errors.As(err, &failed) {
		err = fmt.Errorf("%s: the file cannot be read: %w", file.Name, failed.Err)
	}
	return file, err
}

func operationsTable(imported *engine.Import, outcomes bool) report.Table {
	columns := report.TextColumns("line", "action", "clause")
	if columns[0].Type = report.Number; outcomes {
		columns = append(columns, report.Column{Name: "outcome"})
	}
	var rows [][]string
	for _, o := range imported.Operations {
		outcome := joined("; ", "applies", o.Remark)
		if !o.Applied {
			outcome = "NOT APPLIED: " + o.Remark
		}
		rows = append(rows, []string{strconv.Itoa(o.Line), o.Action, o.Clause, outcome}[:len(columns)])
	}
	return report.Table{Name: "operations", Columns: columns, Rows: slices.Values(rows)}
}

// importRemarks says what is left for a person to do, and counts the operations that were not applied.
func importRemarks(name string, imported *engine.Import, each bool) (text string, unapplied int) {
	var lines []string
	for _, o := range imported.Operations {
		outcome := "check"
		if !o.Applied {
			outcome = "not applied"
			unapplied++
		}
		if o.Remark != "" && each {
			lines = append(lines, fmt.Sprintf("%s:%d: %s: %s", name, o.Line, outcome, o.Remark))
		}
	}
	for _, stale := range imported.Review {
		names := strings.Join(stale.Names, ", ")
		if stale.Removed {
			lines = append(lines, fmt.Sprintf("%s: review: clause %s goes, and with it %s", name, stale.Clause, names))
		} else {
			lines = append(lines, fmt.Sprintf("%s:%d: review: the words of clause %s changed, so check %s", name, stale.Line, stale.Clause, names))
		}
	}
	lines = append(slices.Compact(lines), fmt.Sprintf("%d of %s applied; %s with formulas to review",
		len(imported.Operations)-unapplied, counted(len(imported.Operations), "operation"), counted(len(imported.Review), "clause")))
	return strings.Join(lines, "\n") + "\n", unapplied
}
