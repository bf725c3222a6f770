// Package submission reads a submitted document, and runs the checks that the rules put on its kind.
//
// A document gives cells of terms, as a data file does. YAML and JSON are turned into tables that keep their places, so
// all three go through one intake. A check runs once for each subject: a combination of its indices that the document's
// rows name. Whatever cannot be decided is reported, and never passes.
package submission

import (
	"bytes"
	"path"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/table"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

// Document is a submission whose kind is known.
type Document struct {
	data.Document
	Name  string
	Kind  *rulebook.Submission
	Terms []string // that it has a key or a column for
}

// Read opens a document. The kind may be empty, if the document shows it.
func Read(book *rulebook.Rulebook, name string, content []byte, kind string) (*Document, error) {
	if len(content) > yamlfile.MaxBytes {
		return nil, diag.Errorf(diag.Pos{File: name}, "the submission is larger than the limit of %d MB", yamlfile.MaxBytes>>20).
			WithCode("limit").WithHint("split it")
	}
	if !isTree(name, content) {
		return FromTables(book, name, kind, func(visit func(*table.Table) error) error {
			return table.Read(table.FromBytes(name, content), table.Visitor{Table: visit})
		})
	}
	var faults diag.List
	root := yamlfile.Parse(name, content, &faults)
	if len(faults) > 0 {
		return nil, faults.Err()
	}
	return FromTree(book, root, kind)
}

// isTree reports whether a file is YAML or JSON, by its name or else by how it starts.
func isTree(name string, content []byte) bool {
	if slices.Contains([]string{".yaml", ".yml", ".json"}, strings.ToLower(path.Ext(name))) {
		return true
	}
	text, _ := yamlfile.Decode(name, content)
	text = strings.TrimSpace(text)
	return strings.HasPrefix(text, "{") || strings.HasPrefix(text, "---\n") ||
		strings.Contains("\n"+text, "\n"+rulebook.KindKey+":") && !bytes.HasPrefix(content, []byte("PK"))
}

// FromTables opens a document that is tables, as data files are.
func FromTables(book *rulebook.Rulebook, name, kind string, tables func(visit func(*table.Table) error) error) (*Document, error) {
	var headings []data.Heading
	err := tables(func(t *table.Table) error {
		own, err := data.Headings(book, t)
		headings = append(headings, own...)
		return err
	})
	if err != nil {
		return nil, err
	}
	d := &Document{Name: name, Document: data.Document{Tables: tables}}
	for _, heading := range headings {
		if heading.Term != "" && !slices.Contains(d.Terms, heading.Term) {
			d.Terms = append(d.Terms, heading.Term)
		}
	}
	if err := d.settleKind(book, kind, diag.Pos{}, d.Terms, rulebook.Fields.Terms); err != nil {
		return nil, err
	}
	return d, d.checkHeadings(headings)
}

// settleKind takes the kind that is named, or else the one that has most of the document's names.
func (d *Document) settleKind(book *rulebook.Rulebook, named string, pos diag.Pos, names []string, namesOf func(rulebook.Fields) []string) error {
	if named == "" {
		best := 0
		for _, kind := range book.Submissions {
			shared := len(slices.DeleteFunc(namesOf(kind.Fields), func(name string) bool { return !slices.Contains(names, name) }))
			if shared > best || len(book.Submissions) == 1 {
				named, best = kind.Name, shared
			} else if shared == best {
				named = ""
			}
		}
	}
	if named == "" {
		return diag.Errorf(diag.Pos{File: d.Name}, "the file does not show what kind of submission it is").
			WithHint("name the kind with --kind; `inforce submissions` lists the kinds and what each holds")
	}
	kind, fault := book.Submission(named, pos)
	if fault != nil {
		return fault
	}
	d.Kind, d.Own = kind, kind.Fields.Terms()
	return nil
}

// checkHeadings refuses a term that is not the submitter's to give, and a slip that would leave a column unchecked.
func (d *Document) checkHeadings(headings []data.Heading) error {
	var faults diag.List
	for _, heading := range headings {
		switch {
		case d.Kind.Open():
		case heading.Term != "" && !slices.Contains(d.Own, heading.Term):
			faults.Addf(heading.Pos, "%s is no part of a %s", heading.Term, d.Kind.Title).WithHint("give it in a file of its own, with --data")
		case heading.Term == "" && diag.Nearest(heading.Text, d.Own) != "":
			faults.Addf(heading.Pos, "a %s has no column %q", d.Kind.Title, heading.Text).Suggest(heading.Text, d.Own)
		}
	}
	return faults.Err()
}
