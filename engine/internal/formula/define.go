package formula

import (
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// define checks a term's formula, unless that has been started.
func (r *resolver) define(term *Term) {
	if r.started[term] || term.Declared.Kind == rulebook.Input {
		return
	}
	r.started[term] = true
	c := &checker{resolver: r, term: term}
	var indices, otherIndices *scope
	list := rulebook.ListIndex(term.Dimensions)
	for i, variable := range term.Variables {
		indices = indices.with(variable.Name, boundValue(variable))
		if i != list {
			otherIndices = otherIndices.with(variable.Name, boundValue(variable))
		}
	}
	var result value
	if len(term.Declared.Table) > 0 {
		result = c.table(indices)
	} else {
		result = c.formula(&term.Declared.Is, indices)
	}
	c.conclude(result)

	switch stated := &term.Declared.Length; {
	case list < 0 && stated.Text != "":
		r.refuse(term, stated.Pos, codeIndices, "%s has no numbered index, so it has no length", term.Name).WithHint("take the length out")
	case stated.Text != "":
		term.Length = c.whole(c.number(c.formula(stated, otherIndices)))
	case list >= 0:
		if term.Length = c.longest(c.lengthsIn(term.Body, term.Variables[list])); term.Length == nil && !term.broken {
			r.refuse(term, term.Declared.Pos, codeIndices, "cannot tell how long the list %s is, since its formula reads no other list at %s",
				term.Name, term.Variables[list].Name).WithHint("give it a length")
		}
	}
}

func (c *checker) formula(source *rulebook.Source, names *scope) value {
	parsed, fault := parse(source, c.config)
	if fault != nil {
		c.term.broken, c.faults = true, append(c.faults, fault)
		return invalid(Span{Source: source})
	}
	return c.inside(parsed, names)
}

// conclude holds a formula's result to what its term declares, and gives the term the rest.
func (c *checker) conclude(result value) {
	term := c.term
	switch {
	case term.Type.Kind != rulebook.Unknown:
		result = c.convert(result, term.Type)
	case term.Declared.Kind == rulebook.Timeline && result.typ.Kind != rulebook.DateTime:
		term.Type, result = dateType, c.convert(result, dateType)
	case result.typ.Kind != rulebook.Unknown:
		term.Type = result.typ
	case !term.broken:
		term.Type, result = numberType, c.convert(result, numberType)
	}
	term.Body = result.Node
	if !result.unit.agrees(term.unit) {
		c.fault(result.at, codeUnit, "%s is declared in %s, but its formula gives %s", term.Name, term.unit, readable(c.book, result.unit))
	}
	if !term.unit.known() && result.unit.known() {
		term.Unit.Text, term.unit = readable(c.book, result.unit), result.unit
	}
	c.amongValues(result.Node, term)
}

// table turns a formula for each member into a chain of choices.
func (c *checker) table(names *scope) value {
	var listed []*Variable
	combinations := 1
	for _, variable := range c.term.Variables {
		if members := variable.Dimension.Base().Members; len(members) > 0 && len(listed) < len(c.term.Declared.Table[0].Members) {
			listed, combinations = append(listed, variable), combinations*len(members)
		}
	}
	rows := c.term.Declared.Table
	result := invalid(Span{Source: &rows[0].Is})
	for i := range slices.Backward(rows) {
		row, at := &rows[i], Span{Source: &rows[i].Is}
		if len(row.Members) != len(listed) {
			c.fault(at, codeIndices, "a table needs one level for each index whose members the rulebook lists, and %s has %d", c.term.Name, len(listed))
			return invalid(at)
		}
		var matches *Node
		for j, member := range row.Members {
			name := c.convert(value{Node: &Node{Op: Symbol, Type: textType, Name: member}, typ: textType, at: at}, rulebook.MemberOf(listed[j].Dimension))
			matches = conjunction(matches, newNode(Equal, booleanType, boundValue(listed[j]).Node, name.Node))
		}
		result = c.choice(If, at, c.formula(&row.Is, names), result, matches)
	}
	if len(rows) < combinations && !c.term.broken {
		c.refuse(c.term, c.term.Declared.Pos, codeIndices, "the table of %s has no formula for %s", c.term.Name, strings.Join(lackingRow(rows, listed, nil), ", ")).
			WithHint("give every member a formula")
	}
	return result
}

// lackingRow returns the first combination of members, after those chosen, that has no row.
func lackingRow(rows []rulebook.TableRow, variables []*Variable, chosen []string) []string {
	if len(chosen) == len(variables) {
		if slices.ContainsFunc(rows, func(row rulebook.TableRow) bool { return slices.Equal(row.Members, chosen) }) {
			return nil
		}
		return chosen
	}
	for _, member := range variables[len(chosen)].Dimension.Base().Members {
		if lacking := lackingRow(rows, variables, append(slices.Clip(chosen), member)); lacking != nil {
			return lacking
		}
	}
	return nil
}
