// Package report writes a command's result in the format that the user asked for.
//
// A [Report] is tables of text, typed by column, so a number never passes through binary floating point on its way out. A
// result that is not tabular gives its own readable and JSON forms. Rows are streamed, and may be asked for more than once.
package report

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"iter"

	"github.com/inforce-rules/inforce/cmd/internal/document"
)

// Format is a way to write a report.
type Format string

// The formats.
const (
	Readable Format = "table"
	CSV      Format = "csv"
	JSON     Format = "json"
	Workbook Format = "xlsx"
	Parquet  Format = "parquet"
	Calendar Format = "ics"
	HTML     Format = "html"
	Word     Format = "docx"
)

var writers = map[Format]func(*Report, *bufio.Writer) error{
	Readable: writeReadable,
	CSV:      writeCSV,
	JSON:     writeJSON,
	Workbook: writeWorkbook,
	Parquet:  writeParquet,
	Calendar: writeCalendar,
	HTML:     writeHTML,
	Word:     func(r *Report, w *bufio.Writer) error { return r.Document.WriteWord(w) },
}

// Known reports whether f is one of the formats.
func (f Format) Known() bool { return writers[f] != nil }

// Binary reports whether f is of no use on a screen.
func (f Format) Binary() bool { return f == Workbook || f == Parquet || f == Word }

// Type says how a column's text is to be read. The zero Type is text.
type Type uint8

// The types of column.
const (
	Text Type = iota
	Number
	Boolean
	Date
	DateTime
	Month
)

func (t Type) String() string {
	return [...]string{"text", "number", "boolean", "date", "datetime", "month"}[t]
}

// Column is a table's heading for one field of its rows.
type Column struct {
	Name string
	Type Type
	Unit string
	// Places, if set, is how many decimal places a workbook shows. It holds them all.
	Places *int
}

// TextColumns returns a column of text for each name.
func TextColumns(names ...string) []Column {
	columns := make([]Column, len(names))
	for i, name := range names {
		columns[i].Name = name
	}
	return columns
}

// Table is rows under headings. An empty field has no value.
type Table struct {
	Name, About string
	Columns     []Column
	Keys        int                // how many of the first columns identify a row
	Rows        iter.Seq[[]string] // may reuse its slice
	// Foot is a last row that stands apart, and Notes follow it. Only the readable form and a workbook have them.
	Foot, Notes []string
	// Chart, if set, is drawn beside the table in a workbook.
	Chart *Chart
	// Apart keeps the table from being set beside another with the same keys.
	Apart bool
	// More are further keys of the table in JSON.
	More map[string]any
}

// Fact is one line of the record of how a report was made.
type Fact struct {
	Name  string `json:"name"`
	Value string `json:"value"`
}

// Report is the result of a command.
type Report struct {
	Tables  []Table
	Notices []string
	// Basis says which rules and files made the report. A workbook and a Parquet file carry it with them.
	Basis []Fact
	// Events is the report as an iCalendar file holds it.
	Events []Event
	// Document is the report as a web page or a Word file holds it.
	Document *document.Document
	// Page, if set, writes the web page in place of Document. Nothing is written if it fails.
	Page func(w io.Writer) error
	// Closing is said under the tables in the readable form.
	Closing []string
	// More are further keys beside the tables in JSON.
	More map[string]any
	// Text, if set, writes the readable form in place of the tables. Nothing is written if it fails.
	Text func(w io.Writer) error
	// JSON, if set, is marshalled in place of the tables.
	JSON any
}

// Write writes the report in a format, and stops early if ctx is cancelled.
func (r *Report) Write(ctx context.Context, w io.Writer, format Format) error {
	if !format.Known() {
		return fmt.Errorf("there is no format %q", format)
	}
	buffered := bufio.NewWriterSize(cancellable{w, ctx.Err}, 1<<16)
	if err := writers[format](r, buffered); err != nil {
		return err
	}
	return buffered.Flush()
}

func writeHTML(r *Report, w *bufio.Writer) error {
	if r.Page != nil {
		return writeWhole(w, r.Page)
	}
	return r.Document.WriteHTML(w)
}

// writeWhole passes on what write produces only if it succeeds.
func writeWhole(w io.Writer, write func(io.Writer) error) error {
	var whole bytes.Buffer
	if err := write(&whole); err != nil {
		return err
	}
	_, err := whole.WriteTo(w)
	return err
}

type cancellable struct {
	io.Writer
	cancelled func() error
}

func (c cancellable) Write(p []byte) (int, error) {
	if err := c.cancelled(); err != nil {
		return 0, err
	}
	return c.Writer.Write(p)
}
