package example

import (
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/check"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/submission"
	"github.com/inforce-rules/inforce/engine/internal/table"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

// readDocument reads a test's submission: keys and values, or blocks of CSV.
func (e *Example) readDocument(fields yamlfile.Fields) {
	if !fields.Get("submission").Exists() && !fields.Get("document").Exists() {
		return
	}
	e.Submission, e.tree = fields.Need("submission").Words(), fields.Need("document")
	if !e.tree.IsMapping() {
		e.tables = readBlocks(e.tree)
	}
}

// OfCheck reports whether an expectation is of a check's outcome, and not of a cell's value.
func (e *Example) OfCheck(want Entry) bool {
	statuses := []check.Status{check.Passes, check.Breaks, check.Undecided, check.NotRun}
	return e.Submission != "" && (want.Error != "" || slices.Contains(statuses, check.Status(want.Value)))
}

// OpenDocument returns the example's submission, with its places in the example.
func (e *Example) OpenDocument(book *rulebook.Rulebook) (*submission.Document, error) {
	if e.tree.IsMapping() {
		return submission.FromTree(book, e.tree, e.Submission)
	}
	return submission.FromTables(book, e.Pos.File, e.Submission, func(visit func(*table.Table) error) error {
		for _, block := range e.tables {
			err := table.Read(table.FromBytes(block.Pos.File, []byte(block.Text)), table.Visitor{Table: func(t *table.Table) error {
				for line := range strings.Count(block.Text, "\n") + 2 {
					t.Places = append(t.Places, diag.Pos{File: block.Pos.File, Line: block.Pos.Line + line - 1})
				}
				return visit(t)
			}})
			if err != nil {
				return err
			}
		}
		return nil
	})
}
