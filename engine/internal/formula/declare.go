package formula

import (
	"slices"

	"github.com/expr-lang/expr/conf"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// The codes of faults.
const (
	codeSyntax  = "syntax"
	codeName    = "unknown-name"
	codeIndices = "wrong-indices"
	codeType    = "wrong-type"
	codeUnit    = "wrong-unit"
	codeTwice   = "declared-twice"
	codeCircle  = "circle"
)

// resolver holds what the formulas of one version share while they are checked.
type resolver struct {
	*Program
	book      *rulebook.Rulebook
	config    *conf.Config
	functions map[string]*function
	started   map[*Term]bool
	early     []*Node // reads of a term whose type was not yet known
	earlyIn   []*Term // the term that holds each
}

type function struct {
	*rulebook.Function
	syntax *syntax // nil if it has a fault
}

// New checks every formula of a version.
func New(v *version.Version) *Program {
	r := &resolver{
		Program: &Program{Version: v, terms: map[string]*Term{}},
		book:    v.Book, config: newParserConfig(), functions: map[string]*function{}, started: map[*Term]bool{},
	}
	for _, inputs := range []bool{false, true} { // a formula outranks the declarations of its term as an input
		for _, clause := range v.Clauses {
			for _, declared := range clause.Terms {
				if (declared.Kind == rulebook.Input) == inputs {
					r.declare(declared, clause)
				}
			}
		}
	}
	for _, clause := range v.Clauses {
		for _, declared := range clause.Functions {
			if r.declareFunction(declared); len(clause.Faults) > 0 {
				r.functions[declared.Name].syntax = nil
			}
		}
	}
	terms := r.Terms()
	for _, term := range terms {
		r.define(term)
	}
	r.confirmEarlyReads()
	r.link(terms)
	r.checkStatements(terms)
	r.faults = append(r.faults, v.Faults()...).Sorted()
	return r.Program
}

func (r *resolver) refuse(term *Term, pos diag.Pos, code, format string, args ...any) *diag.Error {
	term.broken = true
	return r.faults.Addf(pos, format, args...).WithCode(code)
}

// reserved says what else a name stands for, or "".
func (r *resolver) reserved(name string) string {
	switch {
	case r.book.Dimensions[name] != nil:
		return "a dimension"
	case r.book.Calendars[name] != nil:
		return "a calendar"
	case builtins[name].check != nil:
		return "a built-in function"
	}
	return ""
}

func (r *resolver) declare(declared *rulebook.Term, clause *version.Clause) {
	term, again := r.terms[declared.Name]
	if !again {
		term = &Term{Signature: declared.Signature, Declared: declared, Clause: clause, Slots: len(declared.Dimensions)}
		for i, dimension := range declared.Dimensions {
			term.Variables = append(term.Variables, &Variable{Name: declared.Variables[i], Dimension: dimension, Slot: i})
		}
		r.terms[declared.Name] = term
		if other := r.reserved(declared.Name); other != "" {
			r.refuse(term, declared.Pos, codeTwice, "%s is the name of %s", declared.Name, other).WithHint("give the term another name")
		}
	}
	term.broken = term.broken || len(clause.Faults) > 0
	declaredUnit, fault := parseUnit(r.book, declared.Unit)
	if fault != nil {
		term.broken, r.faults = true, append(r.faults, fault.WithCode(codeUnit))
	}
	if again {
		r.reconcile(term, declared, declaredUnit)
	} else {
		term.unit = declaredUnit
	}
}

// reconcile holds a further declaration of a term to the first, and takes from it what the first left out.
func (r *resolver) reconcile(term *Term, again *rulebook.Term, againUnit unit) {
	differs := func(code, what string, here, there any) {
		r.refuse(term, again.Pos, code, "%s has %s %v here, but %v in clause %s (%s)", term.Name, what, here, there, term.Clause.Number, term.Declared.Pos).
			WithHint("make the two agree, or give one another name")
	}
	switch {
	case again.Kind != rulebook.Input:
		r.refuse(term, again.Pos, codeTwice, "%s already has a formula in clause %s (%s)", term.Name, term.Clause.Number, term.Declared.Pos).
			WithHint("repeal one of the clauses, or give one term another name")
	case !slices.Equal(again.Dimensions, term.Dimensions):
		differs(codeIndices, "the indices", again.Head(), term.Head())
	case term.Type.Kind != rulebook.Unknown && term.Type != again.Type:
		differs(codeType, "the type", again.Type, term.Type)
	case !againUnit.agrees(term.unit):
		differs(codeUnit, "the unit", againUnit, term.unit)
	default:
		term.Type = again.Type
		if !term.unit.known() {
			term.Unit, term.unit = again.Unit, againUnit
		}
		for _, text := range again.Values {
			if !slices.Contains(term.Values, text) {
				term.Values = append(slices.Clip(term.Values), text)
			}
		}
	}
}

func (r *resolver) declareFunction(declared *rulebook.Function) {
	parsed, fault := parse(&declared.Is, r.config)
	if first := r.functions[declared.Name]; first != nil {
		fault = diag.Errorf(declared.Pos, "the function %s is already defined at %s", declared.Name, first.Pos).WithCode(codeTwice)
	} else if r.terms[declared.Name] != nil || r.reserved(declared.Name) != "" {
		fault = diag.Errorf(declared.Pos, "the name %s is already in use", declared.Name).WithHint("give the function another name").WithCode(codeTwice)
	}
	if fault != nil {
		parsed, r.faults = nil, append(r.faults, fault)
	}
	r.functions[declared.Name] = &function{declared, parsed}
}

// confirmEarlyReads checks the types that were assumed for terms that use their own values.
func (r *resolver) confirmEarlyReads() {
	for i, read := range r.early {
		if read.Type.Kind != rulebook.Unknown && !interchangeable(read.Term.Type, read.Type) {
			r.refuse(r.earlyIn[i], read.Span.pos(), codeType, "%s is used here as %s, but its formula gives %s",
				read.Term.Name, describe(read.Type), describe(read.Term.Type)).WithHint("declare its type")
		}
		read.Type = read.Term.Type
	}
}

func (s Span) pos() diag.Pos { return s.Source.PosAt(s.From) }
