// Package exposure marks a series of amendments on one text of the rules.
//
// Deleted words stay where they were, so the marked text shows the rules as they stand and after every step.
package exposure

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diff"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Run is words with the steps that insert and delete them. Steps count from 1, and 0 is none.
type Run struct {
	Text              string
	Inserted, Deleted int
}

// Clause is a marked clause.
type Clause struct {
	Number, Title, Text, Formulas []Run
	Changes                       []Change
	place                         string // the number by which it is sorted
}

// Change is a step's entry for a clause.
type Change struct {
	Step  int
	Entry *rulebook.Clause
}

// Draft is a text with the steps so far marked on it.
type Draft struct {
	Version  *version.Version // after those steps
	formulas func(*version.Clause) string
	all      []*Clause
	standing map[string]*Clause
}

// New starts from the rules in force. formulas gives the text of a clause's formulas.
func New(base *version.Version, formulas func(*version.Clause) string) *Draft {
	d := &Draft{Version: base, formulas: formulas, standing: map[string]*Clause{}}
	for _, clause := range base.Clauses {
		marked := &Clause{}
		d.mark(marked, clause, 0)
		d.all, d.standing[clause.Number] = append(d.all, marked), marked
	}
	return d
}

// Apply marks entries that commence together.
func (d *Draft) Apply(step int, entries []*rulebook.Clause) {
	d.Version = d.Version.Then(entries)
	entries = slices.DeleteFunc(slices.Clone(entries), func(entry *rulebook.Clause) bool { return entry.Action == rulebook.Confirm })
	taken := make([]*Clause, len(entries))
	for _, moved := range []bool{true, false} { // a clause that moves away is not the one that a new clause replaces
		for i, entry := range entries {
			if (entry.Renumbers != "") == moved {
				taken[i] = d.standing[entry.Before()]
				delete(d.standing, entry.Before())
			}
		}
	}
	for i, entry := range entries {
		marked := taken[i]
		if marked == nil && entry.Action == rulebook.Repeal {
			continue
		}
		if marked == nil {
			marked = &Clause{}
			d.all = append(d.all, marked)
		}
		if entry.Action == rulebook.Repeal {
			d.change(marked, nil, Change{step, entry})
			continue
		}
		if displaced := d.standing[entry.Number]; displaced != nil {
			d.change(displaced, nil, Change{step, entry})
		}
		d.change(marked, d.Version.Clause(entry.Number), Change{step, entry})
		d.standing[entry.Number] = marked
	}
}

func (d *Draft) change(marked *Clause, clause *version.Clause, change Change) {
	d.mark(marked, clause, change.Step)
	marked.Changes = append(marked.Changes, change)
}

// mark makes a marked clause read as clause does, or as nothing if that is nil.
func (d *Draft) mark(marked *Clause, clause *version.Clause, step int) {
	var number, title, text, formulas string
	if clause != nil {
		number, title, text, formulas, marked.place = clause.Number, clause.Title, clause.Text, d.formulas(clause), clause.Number
	}
	marked.Number, marked.Title = revise(marked.Number, number, step, diff.Words), revise(marked.Title, title, step, diff.Words)
	marked.Text, marked.Formulas = revise(marked.Text, text, step, diff.Words), revise(marked.Formulas, formulas, step, diff.Formula)
}

// Clauses returns every clause that stands at any step, in order of its last number.
func (d *Draft) Clauses() []*Clause {
	return slices.SortedStableFunc(slices.Values(d.all), func(a, b *Clause) int { return rulebook.CompareNumbers(a.place, b.place) })
}
