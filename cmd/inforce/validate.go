package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newValidateCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "validate FILE",
		GroupID: groupCalculate,
		Short:   "List every rule that a submission breaks",
		Long: `Validate checks a submission in YAML, JSON or a table, or on standard input for -.
It lists each breach with its clause, its place in the file and the limit that
applied. Limits and other facts come from --data, --set or --sample.

It exits with 0 only if the submission is valid. A check that lacks its data is
undecided, and fails too. With --with, the verdict is under the draft, and the
list says which breaches the draft adds or removes.

"inforce submissions" lists the kinds of submission, with samples and schemas.`,
		Example: `  inforce submissions STEMSubmission --sample --out stem.yaml
  inforce validate stem.yaml --sample
  inforce validate stem.yaml --sample --set MinimumSTEMPrice=0 --format json`,
		Args: needs(1, 1, "the submission's file"),
	}
	var request engine.Request
	var submitted engine.Submission
	addChoiceFlags(command, &request.Rules)
	addDataFlags(command, &request)
	command.Flags().StringVar(&submitted.Kind, "kind", "", "the `KIND` of submission (default: as the file shows)")
	command.Flags().StringArrayVar(&submitted.Except, "except", nil, "leave out this `CHECK`, or the checks of this clause; may repeat")
	out := addOutputFlags(command, report.Readable, report.CSV, report.JSON, report.Workbook)
	command.RunE = func(command *cobra.Command, args []string) error {
		if args[0] == "-" && slices.Contains(request.Data.Paths, "-") {
			return usagef("standard input can give the submission or the data, and not both")
		}
		book, err := openRulebook(command)
		if err != nil {
			return err
		}
		if submitted.File, err = readSubmission(command, args[0]); err != nil {
			return err
		}
		validation, err := book.Validate(command.Context(), request, submitted)
		if err != nil {
			return err
		}
		result := report.Validation(validation)
		result.Text = func(w io.Writer) error { return writeValidation(w, validation) }
		if err = out.write(result); err == nil && validation.Verdict != engine.VerdictValid {
			return errReported
		}
		return err
	}
	return command
}

func readSubmission(command *cobra.Command, path string) (engine.File, error) {
	if path == "-" {
		content, err := io.ReadAll(io.LimitReader(command.InOrStdin(), draftReadLimit))
		return engine.File{Name: "standard input", Content: content}, err
	}
	content, err := readDraft(path)
	if failed, is := errors.AsType[*fs.PathError](err); is {
		err = fmt.Errorf("%s: the submission cannot be read: %w", path, failed.Err)
	}
	return engine.File{Name: path, Content: content}, err
}

func writeValidation(w io.Writer, v *engine.Validation) error {
	p := &page{}
	changes := map[string]string{"added": "adds this breach", "kept": "keeps this breach", "removed": "removes this breach",
		"unknown": "may add this breach, which is undecided without it"}
	for _, b := range slices.Concat(v.Breaches, v.Removed) {
		heading := "breaks"
		if b.Change == "removed" {
			heading = "no longer breaks"
		}
		p.line(0, fmt.Sprintf("%s: %s clause %s [%s]", b.Place, heading, b.Clause, b.Check))
		p.prose(4, b.Message)
		subject := make([]string, len(b.Members))
		for i, member := range b.Members {
			subject[i] = b.Indices[i] + " " + member
		}
		p.field(4, "for:  ", strings.Join(subject, ", "))
		p.field(4, "found:", quantityText(b.Value))
		p.field(4, "limit:", quantityText(b.Limit))
		p.field(4, "draft:", changes[b.Change])
	}
	for _, u := range v.Undecided {
		heading := "cannot be checked"
		if u.Check != "" {
			heading = fmt.Sprintf("clause %s cannot be checked [%s]", u.Clause, u.Check)
		}
		if u.Count > 1 {
			heading += fmt.Sprintf(", %d times", u.Count)
		}
		p.line(0, u.Place.String()+": "+heading)
		p.field(4, "why: ", u.Reason)
		p.field(4, "mend:", u.Hint)
	}
	p.gap()
	p.line(0, verdictText(v))
	p.field(0, "left out:", strings.Join(v.Excepted, ", "))
	if v.Before != "" {
		added := slices.DeleteFunc(slices.Clone(v.Breaches), func(b engine.Breach) bool { return b.Change != "added" })
		p.line(0, fmt.Sprintf("without the draft it is %s; the draft adds %s and removes %d", v.Before, breaches(len(added)), len(v.Removed)))
	}
	return p.writeTo(w)
}

func verdictText(v *engine.Validation) string {
	text := fmt.Sprintf("%s (%s) is %s: %s in %s", v.File, v.Title, v.Verdict, breaches(len(v.Breaches)), counted(v.Checked, "check"))
	undecided := 0
	for _, u := range v.Undecided {
		if u.Check != "" {
			undecided += u.Count
		}
	}
	if undecided > 0 {
		text += fmt.Sprintf(", and %d more could not be made", undecided)
	}
	return text
}

func breaches(n int) string { return strings.Replace(counted(n, "breach"), "breachs", "breaches", 1) }

func quantityText(q *engine.Quantity) string {
	switch {
	case q == nil:
		return ""
	case q.Term == "":
		return q.Value
	}
	return joined(" ", q.Value, q.Unit, "("+q.Term+")")
}
