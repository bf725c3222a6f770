package main

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newLintCommand() *cobra.Command {
	var strict, accepted bool
	command := &cobra.Command{
		Use:     "lint [DRAFT.yaml...]",
		GroupID: groupWrite,
		Short:   "Find faults and likely slips in every version of the rules",
		Long: `Lint checks every version that can arise, and each draft on top of what it amends.

An error would stop a run, and fails the check. A warning is a likely slip in
drafting; it fails the check only with --strict. To leave a warning as it is,
give its code and a reason under "accepts" in the clause or the ruleset.`,
		Example: `  inforce lint my-draft.yaml
  inforce lint --rules harbour --strict
  inforce lint --accepted`,
	}
	command.Flags().StringArray("with", nil, "also check the draft in this `FILE`; may repeat")
	command.Flags().BoolVar(&strict, "strict", false, "fail on a warning too")
	command.Flags().BoolVar(&accepted, "accepted", false, "also list the warnings that are accepted, with their reasons")
	out := addOutputFlags(command, report.Readable, report.CSV, report.JSON)
	command.RunE = func(command *cobra.Command, args []string) error {
		for _, arg := range args {
			if draftPath(arg) != arg {
				return usagef("%q is not a draft's YAML file; name a rulebook's folder with --rules", arg)
			}
		}
		review, err := reviewRules(command, args)
		if err != nil {
			return err
		}
		listed := slices.DeleteFunc(slices.Clone(review.Findings), func(finding engine.Finding) bool {
			return finding.Severity == engine.SeverityAccepted && !accepted
		})
		err = out.write(&report.Report{
			Tables: []report.Table{findingsTable(listed)}, JSON: review,
			Text: func(w io.Writer) error { return writeFindings(w, listed, review) },
		})
		if err == nil && (review.Count(engine.SeverityError) > 0 || strict && review.Count(engine.SeverityWarning) > 0) {
			return errReported
		}
		return err
	}
	return command
}

// reviewRules gives the faults of files that do not load as findings too, so that a tool need read only one form.
func reviewRules(command *cobra.Command, drafts []string) (*engine.Review, error) {
	book, err := openRulebook(command, drafts...)
	if refused, ok := errors.AsType[*engine.Error](err); ok {
		review := &engine.Review{}
		for _, fault := range refused.Faults {
			fault.Code = "format"
			review.Findings = append(review.Findings, engine.Finding{Fault: fault, Severity: engine.SeverityError})
		}
		return review, nil
	} else if err != nil {
		return nil, err
	}
	return book.Lint(command.Context())
}

func findingsTable(findings []engine.Finding) report.Table {
	var rows [][]string
	for _, f := range findings {
		rows = append(rows, []string{f.File, strconv.Itoa(f.Line), strconv.Itoa(f.Column), string(f.Severity), f.Code, f.Subject, f.Message, f.Hint, f.Rules, f.Reason})
	}
	columns := report.TextColumns("file", "line", "column", "severity", "code", "subject", "message", "hint", "rules", "reason")
	return report.Table{Name: "findings", Columns: columns, Rows: slices.Values(rows)}
}

func writeFindings(w io.Writer, findings []engine.Finding, review *engine.Review) error {
	p := &page{}
	for _, f := range findings {
		p.line(0, fmt.Sprintf("%s: %s: %s [%s]", f.Place, f.Severity, f.Message, f.Code))
		p.field(4, "under:", f.Rules)
		if f.Severity == engine.SeverityAccepted {
			p.field(4, "reason:", f.Reason)
		} else {
			p.field(4, "mend:", f.Hint)
		}
	}
	summary := counted(review.Count(engine.SeverityError), "error") + " and " + counted(review.Count(engine.SeverityWarning), "warning")
	if review.Versions > 0 {
		summary += " in " + counted(review.Versions, "version")
	}
	if accepted := review.Count(engine.SeverityAccepted); accepted > 0 {
		summary += fmt.Sprintf("; %d accepted", accepted)
	}
	p.gap()
	p.line(0, summary)
	return p.writeTo(w)
}
