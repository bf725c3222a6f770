package amend

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/instruction"
	"github.com/inforce-rules/inforce/engine/internal/provision"
)

// changeClause inserts, replaces or deletes a whole clause or section.
func (t Text) changeClause(o instruction.Operation) (remark string, err error) {
	var going []string
	if o.Action != instruction.Insert {
		going = t.covered(o)
	}
	switch name := Name(o.Target.Clause); {
	case o.Action == instruction.Insert:
		for _, clause := range o.Clauses {
			if old, found := t[clause.Number]; found && !old.Unheld && !instruction.IsBlank(old.Text) {
				return "", fmt.Errorf("%s is already in the rulebook", Name(clause.Number))
			}
		}
	case len(going) == 0 && o.Action == instruction.Delete:
		return "", fmt.Errorf("%s is not in the rulebook", name)
	case len(going) == 0:
		remark = "the rulebook did not have " + name + ", so it is added; check its number"
	}
	switch {
	case o.Action == instruction.Delete:
		o.Clauses = nil
	case len(o.Clauses) == 0:
		return "", errors.New("it does not set out a clause")
	case !o.Exact && dropsParagraphs(t[o.Target.Clause].Text, o.Clauses[0].Text):
		return "", errDropsParagraphs
	}
	for _, number := range going {
		if !slices.ContainsFunc(o.Clauses, func(c provision.Clause) bool { return c.Number == number }) {
			delete(t, number)
		}
	}
	for _, clause := range o.Clauses {
		old := t[clause.Number]
		if instruction.IsBlank(clause.Text) && !o.Exact {
			old = Clause{}
		}
		t[clause.Number] = Clause{Title: cmp.Or(clause.Title, old.Title), Text: clause.Text, Origin: old.Origin, Stated: true, Line: o.Line}
	}
	return remark, nil
}

// ReplacesAbsent reports whether an operation replaces a clause that the text lacks. [Text.Apply] adds it, with a remark.
func (t Text) ReplacesAbsent(o instruction.Operation) bool {
	return o.Action == instruction.Replace && len(o.Target.Path) == 0 && len(t.covered(o)) == 0
}

var errDropsParagraphs = errors.New("its new text leads in to paragraphs but gives none, and it does not say whether the old ones stay")

func dropsParagraphs(old, replacement string) bool {
	return (strings.HasSuffix(replacement, ":") || strings.HasSuffix(replacement, "—")) && len(provision.Outline(old).Children) > 0
}

func (t Text) renumber(o instruction.Operation) error {
	moving := t.covered(o)
	if len(moving) == 0 {
		return fmt.Errorf("%s is not in the rulebook", Name(o.Target.Clause))
	}
	if len(o.To.Path) > 0 {
		return errors.New("it makes a clause into a paragraph")
	}
	moved := Text{}
	for _, number := range moving {
		to := o.To.Clause + strings.TrimPrefix(number, o.Target.Clause)
		if t.has(to) && !slices.Contains(moving, to) {
			return fmt.Errorf("%s is already in the rulebook", Name(to))
		}
		moved[to] = t[number]
	}
	for _, number := range moving {
		delete(t, number)
	}
	for number, clause := range moved {
		clause.Line = o.Line
		t[number] = clause
	}
	return nil
}
