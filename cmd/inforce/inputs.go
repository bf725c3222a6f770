package main

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newInputsCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "inputs TERM…",
		GroupID: groupCalculate,
		Short:   "List the data that a term needs, and write templates for it",
		Long: `Inputs lists the data that terms may need under the chosen rules, which are
today's unless --on says otherwise. Any formula on the way may be supplied too,
and then its own inputs are not needed.

With --missing it calculates the terms, and lists every gap in your data.`,
		Example: `  inforce inputs ASSA --on consolidated-2011-03 --templates august/
  inforce inputs ASSA --on consolidated-2011-03 --data august/ --missing`,
		Args:              needs(1, -1, "a term; `inforce terms` lists them"),
		ValidArgsFunction: completeTerms,
	}
	var request engine.Request
	addRequestFlags(command, &request)
	templates := command.Flags().String("templates", "", "write a blank CSV file for each set of indices to `DIR`")
	missing := command.Flags().Bool("missing", false, "list the cells that the terms need and the data lacks")
	command.MarkFlagsMutuallyExclusive("templates", "missing")
	out := addOutputFlags(command, report.Readable, report.CSV, report.JSON, report.Workbook)
	command.RunE = func(command *cobra.Command, terms []string) error {
		book, err := openRulebook(command)
		if err != nil {
			return err
		}
		if *missing {
			gaps, err := book.Missing(command.Context(), request, terms...)
			if err != nil {
				return err
			}
			return out.write(&report.Report{Tables: []report.Table{gapsTable(gaps)}, JSON: map[string]any{"missing": gaps}})
		}
		inputs, err := book.Inputs(request.Rules, terms...)
		if err != nil {
			return err
		}
		result := &report.Report{Tables: []report.Table{inputsTable(inputs)}, JSON: map[string]any{"inputs": inputs}}
		if *templates != "" {
			if result.Notices, err = writeTemplates(*templates, inputs); err != nil {
				return err
			}
		}
		return out.write(result)
	}
	return command
}

func indexNames(input engine.Input) []string {
	names := make([]string, len(input.Indices))
	for i, index := range input.Indices {
		names[i] = index.Name
	}
	return names
}

func inputsTable(inputs []engine.Input) report.Table {
	var rows [][]string
	for _, input := range inputs {
		need := map[bool]string{true: "optional", false: "needed"}[input.Optional]
		rows = append(rows, []string{input.Term, strings.Join(indexNames(input), ", "), input.Type, input.Unit, input.Clause, need, input.About})
	}
	return report.Table{Name: "Inputs", Columns: report.TextColumns("Term", "Indices", "Type", "Unit", "Clause", "Need", "About"), Keys: 1, Rows: slices.Values(rows)}
}

func gapsTable(gaps []engine.Gap) report.Table {
	var rows [][]string
	for _, gap := range gaps {
		rows = append(rows, []string{gap.Input.Term, strings.Join(gap.First, ", "), strings.Join(gap.Last, ", "), gap.Input.Clause, strconv.Itoa(gap.Cells)})
	}
	columns := append(report.TextColumns("Term", "First", "Last", "Clause"), report.Column{Name: "Cells", Type: report.Number})
	return report.Table{Name: "Missing", Columns: columns, Keys: 2, Rows: slices.Values(rows)}
}

// writeTemplates writes a header for each set of indices, and leaves alone any file that is there.
func writeTemplates(dir string, inputs []engine.Input) (notices []string, err error) {
	var files []string
	headers := map[string][]string{}
	for _, input := range inputs {
		file := filepath.Join(dir, cmp.Or(strings.Join(indexNames(input), "-"), "Constants")+".csv")
		if headers[file] == nil {
			files, headers[file] = append(files, file), indexNames(input)
		}
		headers[file] = append(headers[file], input.Term)
	}
	if err := os.MkdirAll(dir, 0o777); err != nil {
		return nil, err
	}
	for _, file := range files {
		if _, err := os.Lstat(file); !errors.Is(err, fs.ErrNotExist) {
			notices = append(notices, file+" is there already, and is left as it is")
			continue
		}
		if err := report.WriteFile(file, plainText(strings.Join(headers[file], ",")+"\n")); err != nil {
			return nil, err
		}
		notices = append(notices, "wrote "+file)
	}
	return notices, nil
}
