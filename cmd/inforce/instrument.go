package main

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/document"
	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newInstrumentCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "instrument DRAFT",
		GroupID: groupWrite,
		Short:   "Write a draft as numbered amending instructions",
		Long: `Instrument writes the instructions that turn the words of the rules that DRAFT
amends into its own: delete, insert or replace words, paragraphs or clauses.
Each is read back before it is written, so "inforce import" gives the new text
exactly. DRAFT is a ruleset's ID or a draft's file.`,
		Example: `  inforce instrument prc-2010-27
  inforce instrument my-draft.yaml --out instrument.docx`,
		Args: needs(1, 1, "a ruleset or a draft's file"),
	}
	out := addOutputFlags(command, report.Readable, report.Word, report.JSON)
	command.RunE = func(command *cobra.Command, args []string) error {
		book, err := openRulebook(command, args...)
		if err != nil {
			return err
		}
		instrument, err := book.Instrument(args[0])
		if err != nil {
			return err
		}
		return out.write(&report.Report{
			JSON: instrument, Notices: instrument.Notices, Document: instrumentDocument(instrument), Text: plainText(instrument.String()),
		})
	}
	return command
}

func plainText(text string) func(io.Writer) error {
	return func(w io.Writer) error {
		var p page
		p.text.WriteString(text)
		return p.writeTo(w)
	}
}

func instrumentDocument(instrument *engine.Instrument) *document.Document {
	d := &document.Document{Title: instrument.Title}
	d.Say(document.Title, instrument.Title)
	for _, line := range instrument.Preamble {
		d.Say(document.Body, line)
	}
	for _, line := range instrument.Lines {
		block := document.Block{Number: line.Number, Depth: line.Depth, Spans: []document.Span{{Text: line.Text}}}
		if line.Kind == "heading" {
			block.Style = document.Subheading
		}
		d.Blocks = append(d.Blocks, block)
	}
	return d
}
