package main

import (
	"io"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/ledger"
	"github.com/inforce-rules/inforce/cmd/internal/report"
)

// tableFormats are the formats of a result that is figures in tables.
var tableFormats = []report.Format{report.Readable, report.CSV, report.JSON, report.Workbook, report.Parquet}

// output is where a command's result goes, and in what format.
type output struct {
	command *cobra.Command
	offered []report.Format
	format  report.Format
	path    string
}

// addOutputFlags adds --format and --out. The first format is the default.
func addOutputFlags(command *cobra.Command, offered ...report.Format) *output {
	out := &output{command: command, offered: offered}
	command.Flags().Var(out, "format", "write "+out.choices()+" (default: by the name of --out, or "+string(offered[0])+")")
	command.Flags().StringVar(&out.path, "out", "", "write the result to `FILE`, whole or not at all")
	cobra.CheckErr(command.RegisterFlagCompletionFunc("format", cobra.FixedCompletions(out.names(), cobra.ShellCompDirectiveNoFileComp)))
	command.PreRunE = func(*cobra.Command, []string) error { return out.settle() }
	return out
}

func (o *output) names() []string {
	names := make([]string, len(o.offered))
	for i, format := range o.offered {
		names[i] = string(format)
	}
	return names
}

func (o *output) choices() string {
	names := o.names()
	last := len(names) - 1
	return strings.TrimPrefix(strings.Join(names[:last], ", ")+" or "+names[last], " or ")
}

func (o *output) Set(name string) error {
	o.format = report.Format(strings.ToLower(name))
	if o.format == "text" {
		o.format = report.Readable
	}
	if !slices.Contains(o.offered, o.format) {
		return usagef("choose %s", o.choices())
	}
	return nil
}

func (o *output) String() string { return string(o.format) }

func (*output) Type() string { return "FORMAT" }

// settle fixes the format before any work is done.
func (o *output) settle() error {
	if o.format == "" {
		o.format = o.offered[0]
		if named := report.Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(o.path), "."))); named.Known() {
			if err := o.Set(string(named)); err != nil {
				return usagef("%s cannot be written as %s; %w", o.command.Name(), named, err)
			}
		}
	}
	if o.format.Binary() && o.toStandardOutput() && isTerminal(o.command.OutOrStdout()) {
		return usagef("%s cannot be shown on a screen; add --out result.%[1]s", o.format)
	}
	return nil
}

func (o *output) toStandardOutput() bool { return o.path == "" || o.path == "-" }

// write puts the report's notices on standard error, and the report where it was asked for.
func (o *output) write(result *report.Report) error {
	for _, notice := range result.Notices {
		o.command.PrintErrln("note: " + notice)
	}
	result.Basis = slices.Concat([]report.Fact{{Name: "Made by", Value: "inforce " + programVersion()}, {Name: "Command", Value: commandLine()}},
		result.Basis)
	write := func(w io.Writer) error { return result.Write(o.command.Context(), w, o.format) }
	if o.toStandardOutput() {
		return write(o.command.OutOrStdout())
	}
	return report.WriteFile(o.path, write)
}

func commandLine() string {
	words := []string{"inforce"}
	for _, word := range os.Args[1:] {
		if word = ledger.Redact(word); word == "" || strings.ContainsAny(word, " \t\"'()") {
			word = strconv.Quote(word)
		}
		words = append(words, word)
	}
	return strings.Join(words, " ")
}
