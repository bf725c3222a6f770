package formula

import (
	"maps"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Statement is a statement as one version has it.
type Statement struct {
	*rulebook.Statement
	Clause *version.Clause
	Faults diag.List // nothing may be settled on a statement that has any
}

// Statements returns the version's statements, in order of name.
func (p *Program) Statements() []*Statement {
	var statements []*Statement
	for _, name := range slices.Sorted(maps.Keys(p.statements)) {
		statements = append(statements, p.statements[name])
	}
	return statements
}

// Statement returns a statement, or nil.
func (p *Program) Statement(name string) *Statement { return p.statements[name] }

// checkStatements holds each statement and invariant to the terms, whose types must be known by now.
func (r *resolver) checkStatements(terms []*Term) {
	r.statements = map[string]*Statement{}
	for _, clause := range r.Version.Clauses {
		for _, declared := range clause.Statements {
			s := &Statement{Statement: declared, Clause: clause}
			if first := r.statements[s.Name]; first != nil {
				s.Faults.Addf(s.Pos, "the statement %s is already defined at %s", s.Name, first.Pos).WithCode(codeTwice)
			}
			r.checkLines(s)
			r.checkDetails(s)
			r.statements[s.Name], r.faults = s, append(r.faults, s.Faults...)
			s.Faults = append(s.Faults, clause.Faults...)
		}
	}
	for _, term := range terms {
		if term.Declared.Kind == rulebook.Invariant && !term.broken {
			r.checkInvariant(term)
		}
	}
}

// shown returns a term that a statement names, or nil if there is none or it has a fault of its own.
func (r *resolver) shown(s *Statement, name rulebook.Source) *Term {
	term := r.terms[name.Text]
	if term == nil {
		s.Faults.Addf(name.Pos, "the statement %s shows %s, and there is no such term in %s", s.Name, name.Text, r.Version.Label).
			WithCode(codeName).Suggest(name.Text, r.Names())
	} else if term.broken {
		return nil
	}
	return term
}

func (r *resolver) checkLines(s *Statement) {
	for _, line := range s.Lines {
		switch term := r.shown(s, line.Term); {
		case term == nil:
		case len(term.Dimensions) != 2 || !slices.Contains(term.Dimensions, s.Recipient) || !slices.Contains(term.Dimensions, s.Period):
			s.Faults.Addf(line.Term.Pos, "a line has one amount for each %s and %s, but this is %s", s.Recipient.Name, s.Period.Name, term.Head()).
				WithCode(codeIndices).WithHint("add a formula that sums it, or list it under details")
		case term.Type.Kind != rulebook.Number:
			s.Faults.Addf(line.Term.Pos, "a line is a number, but %s is %s", term.Name, describe(term.Type)).WithCode(codeType)
		default:
			for _, name := range slices.Concat(line.Adds, line.Subtracts) {
				if part := r.terms[name]; part != nil && !SameUnit(part, term) {
					s.Faults.Addf(line.Term.Pos, "%s is in %s, so it cannot be a total of %s, in %s", term.Name, term.unit, name, part.unit).WithCode(codeUnit)
				}
			}
		}
	}
}

// checkDetails allows only what is the recipient's own, or is about no one.
func (r *resolver) checkDetails(s *Statement) {
	for _, name := range s.Details {
		term := r.shown(s, name)
		if term == nil {
			continue
		}
		own := slices.Contains(term.Dimensions, s.Recipient)
		other := slices.IndexFunc(term.Dimensions, func(d *rulebook.Dimension) bool {
			return d != s.Recipient && (d.Base() == s.Recipient.Base() || (!own && d.Named() && d.Base().Members == nil))
		})
		if other >= 0 {
			s.Faults.Addf(name.Pos, "%s would show each %s the figures of every %s", term.Head(), s.Recipient.Name, term.Dimensions[other].Name).
				WithCode(codeIndices).WithHint("list a formula that has the index %s, and is nil for what is not its own", s.Recipient.Name)
		} else if rulebook.TimeIndex(term.Dimensions) < 0 {
			s.Faults.Addf(name.Pos, "a detail needs a period among its indices, and %s has none", term.Head()).WithCode(codeIndices)
		}
	}
}

func (r *resolver) checkInvariant(term *Term) {
	declared := term.Declared
	switch {
	case rulebook.TimeIndex(term.Dimensions) < 0:
		r.refuse(term, declared.Pos, codeIndices, "an invariant needs a period among its indices, and %s has none", term.Head()).
			WithHint("add one, such as that of the statement")
	case term.Type.Kind != rulebook.Number && term.Type.Kind != rulebook.Boolean:
		r.refuse(term, declared.Pos, codeType, "an invariant is a condition or a residue, but %s is %s", term.Name, describe(term.Type)).
			WithHint("compare it with what it should be")
	case term.Type.Kind == rulebook.Boolean && declared.Within != nil:
		r.refuse(term, declared.Pos, codeType, "%s is a condition, so within has no meaning", term.Name).WithHint("write the difference of its two sides")
	case declared.Statement.Text != "" && r.statements[declared.Statement.Text] == nil:
		r.refuse(term, declared.Statement.Pos, codeName, "there is no statement %s in %s", declared.Statement.Text, r.Version.Label).
			Suggest(declared.Statement.Text, slices.Collect(maps.Keys(r.statements)))
	}
}
