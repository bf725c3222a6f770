package main

import (
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newVersionsCommand() *cobra.Command {
	var parts, notHeld bool
	command := &cobra.Command{
		Use:     "versions",
		GroupID: groupRead,
		Short:   "List the rulesets and when they commence",
		Long: `Versions lists the rulesets that come into force, in that order, and then the
drafts. Each ID names a version for --on, --with and diff.`,
		Example: `  inforce versions
  inforce versions --parts
  inforce versions --not-held`,
		Args: cobra.NoArgs,
	}
	command.Flags().BoolVar(&parts, "parts", false, "list the chapters and clauses that commence on their own")
	command.Flags().BoolVar(&notHeld, "not-held", false, "list the amendments that the rulebook is known to lack")
	command.MarkFlagsMutuallyExclusive("parts", "not-held")
	out := addOutputFlags(command, report.Readable, report.CSV, report.JSON)
	command.RunE = func(command *cobra.Command, _ []string) error {
		book, err := openRulebook(command)
		if err != nil {
			return err
		}
		register := book.Versions()
		result := &report.Report{JSON: register}
		switch {
		case parts:
			result.Tables = []report.Table{partsTable(register)}
		case notHeld:
			result.Tables = []report.Table{notHeldTable(register.NotHeld)}
		default:
			result.Tables = []report.Table{rulesetsTable(register)}
			if len(register.NotHeld) > 0 && out.format == report.Readable {
				result.Notices = []string{"the rulebook is known to lack some amendments; `inforce versions --not-held` lists them"}
			}
		}
		return out.write(result)
	}
	return command
}

func rulesetsTable(register *engine.Register) report.Table {
	var rows [][]string
	for _, r := range register.Rulesets {
		commences := r.Commences.Date
		if commences == "" && r.Commences.Written != "" {
			commences = "pending"
		}
		rows = append(rows, []string{r.ID, r.Status, r.Gazetted, commences, r.Amends, strconv.Itoa(r.Clauses), r.Title})
	}
	columns := report.TextColumns("Ruleset", "Status", "Gazetted", "Commences", "Amends", "Clauses", "Title")
	columns[5].Type = report.Number
	return report.Table{Name: "rulesets", About: register.Title, Columns: columns, Rows: slices.Values(rows)}
}

func partsTable(register *engine.Register) report.Table {
	var rows [][]string
	for _, ruleset := range register.Rulesets {
		for _, part := range ruleset.Parts {
			rows = append(rows, []string{ruleset.ID, part.Number, part.Commences.String()})
		}
	}
	return report.Table{Name: "parts", Columns: report.TextColumns("Ruleset", "Part", "Commences"), Rows: slices.Values(rows)}
}

func notHeldTable(gaps []engine.NotHeld) report.Table {
	var rows [][]string
	for _, gap := range gaps {
		rows = append(rows, []string{gap.ID, gap.Commences, gap.Until, gap.Title, strings.Join(gap.Clauses, ", ")})
	}
	return report.Table{Name: "not held", Columns: report.TextColumns("Amendment", "Commences", "Until", "Title", "Clauses"), Rows: slices.Values(rows)}
}
