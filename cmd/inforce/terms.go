package main

import (
	"cmp"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newTermsCommand() *cobra.Command {
	var choice engine.Choice
	command := &cobra.Command{
		Use:     "terms [WORD...]",
		GroupID: groupRead,
		Short:   "Find inputs, formulas and deadlines by name or description",
		Long: `Terms lists each term whose name, description or clause holds all of the words.
It searches every version unless you choose one.`,
		Example: `  inforce terms spinning reserve
  inforce terms price --on balancing-2011
  inforce terms --on 2011-08-01 --out terms.csv`,
	}
	addChoiceFlags(command, &choice)
	out := addOutputFlags(command, report.Readable, report.CSV, report.JSON)
	command.RunE = func(command *cobra.Command, words []string) error {
		book, err := openRulebook(command)
		if err != nil {
			return err
		}
		terms, err := book.Terms(choice, words...)
		if err != nil {
			return err
		}
		var rows [][]string
		for _, t := range terms {
			rows = append(rows, []string{t.Name, strings.Join(t.Dimensions, " "), t.Kind, t.Type, t.Unit, t.Clause, cmp.Or(t.About, t.What), strings.Join(t.Rulesets, " ")})
		}
		columns := report.TextColumns("Term", "Indices", "Kind", "Type", "Unit", "Clause", "About", "Rulesets")
		return out.write(&report.Report{
			Tables: []report.Table{{Name: "terms", Columns: columns, Rows: slices.Values(rows)}},
			JSON:   map[string]any{"terms": terms},
			Text:   func(w io.Writer) error { return writeTerms(w, terms, len(book.Versions().Rulesets)) },
		})
	}
	return command
}

func writeTerms(w io.Writer, terms []engine.Term, rulesets int) error {
	p := &page{}
	for _, term := range terms {
		p.line(0, term.Head+"  ["+shapeOf(term.Definition)+"]  clause "+term.Clause)
		p.prose(4, cmp.Or(term.About, joined(": ", term.Who, term.What)))
		if len(term.Rulesets) < rulesets {
			p.field(4, "under:", strings.Join(term.Rulesets, ", "))
		}
	}
	p.gap()
	p.line(0, counted(len(terms), "term"))
	return p.writeTo(w)
}
