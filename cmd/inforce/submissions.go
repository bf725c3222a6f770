package main

import (
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newSubmissionsCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "submissions [KIND]",
		GroupID: groupRead,
		Short:   "List the kinds of submission, or give one's fields, checks, sample or schema",
		Long: `Submissions lists the kinds of document that validate takes. With a kind, it shows
its keys in YAML and JSON, its columns in a table, and the checks on it in the
version chosen, which is today's by default.`,
		Example: `  inforce submissions
  inforce submissions ResourcePlan --on 2011-08-01
  inforce submissions ResourcePlan --sample --out plan.yaml
  inforce submissions ResourcePlan --schema --out plan.schema.json`,
		Args: needs(0, 1, "one kind of submission"),
	}
	var choice engine.Choice
	var sample, schema bool
	addChoiceFlags(command, &choice)
	command.Flags().BoolVar(&sample, "sample", false, "write a sample of the kind, to validate or to start from")
	command.Flags().BoolVar(&schema, "schema", false, "write the kind's JSON Schema")
	out := addOutputFlags(command, report.Readable, report.JSON)
	command.MarkFlagsMutuallyExclusive("sample", "schema", "format")
	command.PreRunE = func(*cobra.Command, []string) error {
		if sample { // it is written as the rulebook has it
			return nil
		}
		return out.settle()
	}
	command.RunE = func(command *cobra.Command, args []string) error {
		if len(args) == 0 && (sample || schema) {
			return usagef("name a kind of submission; `inforce submissions` lists them")
		}
		book, err := openRulebook(command)
		if err != nil {
			return err
		} else if len(args) == 0 {
			return out.write(kindsReport(book.SubmissionKinds()))
		}
		var file engine.File
		if file.Content, err = book.SubmissionSchema(args[0]); err == nil && sample {
			file, err = book.SubmissionSample(args[0])
		}
		if err != nil {
			return err
		} else if own := filepath.Ext(file.Name); sample && !namedAs(out.path, own) {
			return usagef("the sample is %s; name the file with %s", strings.ToUpper(strings.TrimPrefix(own, ".")), own)
		} else if sample || schema {
			out.format = report.Readable
			return out.write(&report.Report{Text: func(w io.Writer) error { _, err := w.Write(file.Content); return err }})
		}
		result, err := kindReport(book, args[0], choice)
		if err != nil {
			return err
		}
		return out.write(result)
	}
	return command
}

// namedAs reports whether a file's name leaves a reader to take it for the format of an extension.
func namedAs(path, extension string) bool {
	named := filepath.Ext(path)
	return strings.EqualFold(named, extension) || !report.Format(strings.ToLower(strings.TrimPrefix(named, "."))).Known()
}

// kindList is the JSON output of submissions. It has checks only when a kind is named.
type kindList struct {
	Kinds  []engine.SubmissionKind `json:"kinds"`
	Checks []listedCheck           `json:"checks,omitempty"`
}

type listedCheck struct {
	Clause string `json:"clause"`
	Name   string `json:"name"`
	Each   string `json:"each,omitempty"`
	Says   string `json:"says,omitempty"`
}

func kindsReport(kinds []engine.SubmissionKind) *report.Report {
	var rows [][]string
	for _, kind := range kinds {
		rows = append(rows, []string{kind.Name, kind.Title, strings.Join(kind.Rulesets, ", ")})
	}
	result := &report.Report{JSON: kindList{Kinds: kinds}, Tables: []report.Table{{Columns: report.TextColumns("Kind", "Title", "Checks stated in"), Rows: slices.Values(rows)}}}
	if len(kinds) == 0 {
		result.Notices = []string{"the rulebook declares no kind of submission"}
	}
	return result
}

func kindReport(book *engine.Rulebook, name string, choice engine.Choice) (*report.Report, error) {
	extract, err := book.Show(choice)
	if err != nil {
		return nil, err
	}
	list := kindList{Kinds: slices.DeleteFunc(book.SubmissionKinds(), func(kind engine.SubmissionKind) bool { return kind.Name != name })}
	for _, clause := range extract.Clauses {
		for _, d := range clause.Definitions {
			if d.Submission == name {
				list.Checks = append(list.Checks, listedCheck{clause.Number, d.Name, runsFor(&d), d.About})
			}
		}
	}
	return &report.Report{JSON: list, Text: func(w io.Writer) error { return writeKind(w, list.Kinds[0], list.Checks) }}, nil
}

func writeKind(w io.Writer, kind engine.SubmissionKind, checks []listedCheck) error {
	p := &page{}
	p.line(0, kind.Name+"  "+kind.Title)
	p.prose(0, kind.About)
	p.gap()
	if len(kind.Fields) == 0 {
		p.prose(0, "Its keys and columns are the names of any dimensions and terms.")
	} else {
		p.line(0, "Keys in YAML and JSON, and their columns in a table")
	}
	var lists []string
	for _, field := range kind.Fields {
		for depth, key := range field.Path[:len(field.Path)-1] {
			if depth >= len(lists) || !slices.Equal(lists[:depth+1], field.Path[:depth+1]) {
				p.line(2+2*depth, key+": a list of")
			}
		}
		lists = field.Path[:len(field.Path)-1]
		line := field.Path[len(lists)] + ": " + field.Column
		if field.Required {
			line += " (required)"
		}
		p.line(2+2*len(lists), line)
	}
	p.gap()
	if len(checks) == 0 {
		p.prose(0, joined("; choose with --on one of ", "These rules have no checks on it", strings.Join(kind.Rulesets, ", ")))
	} else {
		p.line(0, "Checks")
	}
	for _, c := range checks {
		p.line(2, c.Clause+"  "+c.Name)
		p.prose(6, c.Says)
		p.field(6, "for each:", c.Each)
	}
	return p.writeTo(w)
}

// runsFor says what a check runs for.
func runsFor(d *engine.Definition) string {
	return joined(", given ", d.Each, strings.Join(d.Given, " or "))
}
