// Package check compiles the conditions that clauses put on submitted documents, and tests them.
//
// A condition is CEL, parsed, typed and run by cel-go. Its tree is rewritten first: each number becomes an exact decimal
// taken from the source, and each term of the version becomes a function that asks the reference evaluator for a cell.
// So no value is ever a float, and a condition sees the same figures as every other command.
package check

import (
	"regexp"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Check is a compiled check of one version. It serves one goroutine at a time.
type Check struct {
	*rulebook.Check
	Clause     *version.Clause
	Variables  []string
	Dimensions []*rulebook.Dimension // one for each variable
	// Triggers lists the terms of which a row must give one for the check to run on it. With none, any row serves.
	Triggers []*formula.Term
	Reads    []*formula.Term

	when, must, value, limit *expression // all but must may be nil
	program                  *formula.Program
	faults                   diag.List
	tester                   *Tester // while it is being tested
}

// Compile returns the checks of a version that want accepts, in order of clause, and the faults that keep out others.
func Compile(program *formula.Program, want func(*rulebook.Check) bool) ([]*Check, diag.List) {
	var checks []*Check
	var faults diag.List
	holders := map[string]*version.Clause{}
	for _, clause := range program.Version.Clauses {
		for _, declared := range clause.Checks {
			if other := holders[declared.Name]; other != nil {
				faults.Addf(declared.Pos, "clause %s also has a check called %s", other.Number, declared.Name).WithHint("rename one")
			}
			if holders[declared.Name] = clause; !want(declared) {
				continue
			}
			c := &Check{Check: declared, Clause: clause, program: program}
			if c.compile(); len(c.faults) == 0 {
				checks = append(checks, c)
			}
			faults = append(faults, c.faults...)
		}
	}
	for _, fault := range faults {
		fault.Code = "check"
	}
	return checks, faults
}

func (c *Check) compile() {
	kind, fault := c.program.Version.Book.Submission(c.Submission, c.Pos)
	if fault != nil {
		c.faults = append(c.faults, fault)
		return
	}
	c.bindEach()
	c.bindFor()
	if len(c.faults) == 0 {
		c.fitKind(kind)
	}
	if len(c.faults) > 0 {
		return
	}
	c.when, c.must = c.condition(c.When), c.condition(c.Must)
	c.value, c.limit = c.figure(c.Value), c.figure(c.Limit)
	if c.value == nil && c.Each.Text != "" && c.Triggers[0].Type.Kind != rulebook.Boolean {
		c.value = c.figure(c.Each)
	}
}

// Behind returns the terms on which the value that the check reports rests, or else all on which the check does.
func (c *Check) Behind() []*formula.Term {
	if c.value != nil && c.value.term != nil {
		return formula.Reach(c.value.term)
	}
	return formula.Reach(c.Reads...)
}

// term returns a term of the version, or records that there is none.
func (c *Check) term(name string, pos diag.Pos) *formula.Term {
	term := c.program.Lookup(name)
	if term == nil {
		c.faults.Addf(pos, "there is no term %s in %s", name, c.program.Version.Label).Suggest(name, c.program.Names())
	}
	return term
}

func (c *Check) bindEach() {
	if c.Each.Text == "" {
		return
	}
	name, rest, _ := strings.Cut(strings.TrimSpace(c.Each.Text), "(")
	term := c.term(strings.TrimSpace(name), c.Each.Pos)
	if term == nil {
		return
	}
	variables := strings.FieldsFunc(rest, func(r rune) bool { return strings.ContainsRune(", )\n", r) })
	if len(variables) != len(term.Dimensions) {
		c.faults.Addf(c.Each.Pos, "each needs one variable for each index of %s", term.Head())
		return
	}
	c.Triggers = append(c.Triggers, term)
	for i, variable := range variables {
		c.bind(variable, term.Dimensions[i], c.Each.Pos)
	}
}

func (c *Check) bindFor() {
	dimensions, offset := c.program.Version.Book.Dimensions, 0
	for part := range strings.SplitSeq(c.For.Text, ",") {
		pos := c.For.PosAt(offset + len(part) - len(strings.TrimLeft(part, " ")))
		switch words := strings.Fields(part); {
		case c.For.Text == "":
		case len(words) != 3 || words[1] != "in":
			c.faults.Addf(pos, "for needs indices such as `v in Vessel, d in Day`")
		case dimensions[words[2]] == nil:
			c.faults.Addf(pos, "the rulebook has no period or entity %s", words[2]).Suggest(words[2], dimensionNames(c.program))
		default:
			c.bind(words[0], dimensions[words[2]], pos)
		}
		offset += len([]rune(part)) + 1
	}
	for i, name := range c.GivenNames() {
		if term := c.term(name, c.Given[i].Pos); term != nil {
			c.Triggers = append(c.Triggers, term)
		}
	}
}

func (c *Check) bind(variable string, dimension *rulebook.Dimension, pos diag.Pos) {
	switch plain, _ := regexp.MatchString(`^[A-Za-z_]\w*$`, variable); {
	case !plain:
		c.faults.Addf(pos, "%q cannot be a variable", variable).WithHint("use a short name such as v")
	case slices.Contains(c.Variables, variable) || slices.Contains(c.Dimensions, dimension):
		c.faults.Addf(pos, "%s in %s repeats a variable or a dimension", variable, dimension.Name)
	case len(c.Variables) == cells.MaxIndices:
		c.faults.Addf(pos, "a check has at most %d variables", cells.MaxIndices)
	}
	c.Variables, c.Dimensions = append(c.Variables, variable), append(c.Dimensions, dimension)
}

// fitKind refuses a check that no document of its kind could set off, since it would never fail.
func (c *Check) fitKind(kind *rulebook.Submission) {
	if kind.Open() && len(c.Triggers) == 0 {
		c.faults.Addf(c.Pos, "%s may hold any term, so a check on it must say which it is for", kind.Name).WithHint("add each, or given")
	}
	for _, term := range c.Triggers {
		if !kind.Open() && !slices.Contains(kind.Fields.Terms(), term.Name) {
			c.faults.Addf(c.Pos, "%s has no field for %s, so the check would never run", kind.Name, term.Name).
				WithHint("add one at %s, or use for", kind.Pos)
		}
	}
	named := kind.Open()
	kind.Fields.Walk(func(field *rulebook.Field, around []*rulebook.Dimension) {
		triggers := len(c.Triggers) == 0 || slices.ContainsFunc(c.Triggers, func(term *formula.Term) bool { return term.Name == field.Term })
		named = named || triggers && Covers(around, c.Dimensions)
	})
	if !named && len(c.faults) == 0 {
		c.faults.Addf(c.Pos, "no part of %s names all of the indices that the check runs for, so it would never run", kind.Name)
	}
}

// Covers reports whether members of the given dimensions settle a member of each one that is wanted.
func Covers(given, wanted []*rulebook.Dimension) bool {
	return !slices.ContainsFunc(wanted, func(want *rulebook.Dimension) bool {
		return !slices.ContainsFunc(given, func(have *rulebook.Dimension) bool {
			return have.Base() == want.Base() || have.Period != nil && want.Period != nil && have.Period.Within(want.Period)
		})
	})
}
