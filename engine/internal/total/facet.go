// Package total filters a term's cells and adds them up by group.
//
// A [Facet] is one way to classify cells. A [Tally] takes the cells of one or two sides a page at a time, and keeps an
// exact sum for each group. So it holds only its groups, and nothing depends on the order of the pages.
package total

import (
	"cmp"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Facet classifies a term's cells: by an index, by a period that holds one, or by the value of another term.
type Facet struct {
	Name string
	Type rulebook.Type
	// Relation is the term whose value it is, if any. Through then gives each of that term's indices.
	Relation *formula.Term
	Through  []Facet
	Index    int                 // of the classified term, or -1 for a relation
	From     *rulebook.Dimension // that index's own dimension
}

// Own returns the facet that is one of a term's indices.
func Own(term *formula.Term, index int) Facet {
	dimension := term.Dimensions[index]
	return Facet{Name: dimension.Name, Type: rulebook.MemberOf(dimension), Index: index, From: dimension}
}

// Keeps reports whether f tells apart all the members of an index.
func (f Facet) Keeps(index int) bool { return f.Index == index && f.Type.Dimension == f.From.Base() }

// Uses reports whether f's class can change with an index.
func (f Facet) Uses(index int) bool {
	return f.Index == index || slices.ContainsFunc(f.Through, func(part Facet) bool { return part.Uses(index) })
}

// Ordered reports whether f's classes have an order of their own, as periods and numbers do.
func (f Facet) Ordered() bool { return f.Type.Kind == rulebook.Member && !f.Type.Dimension.Named() }

// Find returns the facet of a term that a user means by a name. Relations are looked for in each program in turn.
func Find(term *formula.Term, name string, programs []*formula.Program) (Facet, error) {
	book := programs[0].Version.Book
	dimension := book.Dimensions[name]
	if dimension != nil {
		if facet, found := derive(term, dimension); found {
			return facet, nil
		}
	}
	var related []Facet
	for _, program := range programs {
		for _, other := range program.Terms() {
			facet, relates := relate(term, other)
			switch {
			case !relates || slices.ContainsFunc(related, func(f Facet) bool { return f.Name == other.Name }):
			case other.Name == name:
				return facet, nil
			default:
				related = append(related, facet)
			}
		}
	}
	fault := diag.Errorf(diag.Pos{}, "%s cannot be divided by %s", term.Head(), name).WithCode("no-such-index")
	var known, leading []string
	for _, facet := range related {
		if known = append(known, facet.Name); dimension != nil && facet.Type.Dimension == dimension.Base() {
			leading = append(leading, facet.Name)
		}
	}
	// A facility's participant is its owner, if just one input says so of facilities alone.
	direct := slices.DeleteFunc(slices.Clone(related), func(f Facet) bool {
		return !slices.Contains(leading, f.Name) || f.Relation.Body != nil || len(f.Through) > 1 || f.Through[0].Ordered()
	})
	if len(direct) == 1 && dimension.Named() {
		direct[0].Name = name
		return direct[0], nil
	} else if len(leading) > 0 && dimension.Named() {
		return Facet{}, fault.WithHint("name the term that gives each cell's %s: %s", name, strings.Join(leading, " or "))
	}
	own := names(term, book)
	if len(own) == 0 {
		return Facet{}, fault.WithHint("it has just one cell")
	}
	fault = fault.WithHint("it can be by %s, or by a term that classifies those", strings.Join(own, ", "))
	if dimension != nil {
		return Facet{}, fault
	}
	return Facet{}, fault.Suggest(name, append(own, known...))
}

// derive returns the facet that gives a dimension's member from a cell's own.
func derive(term *formula.Term, dimension *rulebook.Dimension) (Facet, bool) {
	if index := slices.Index(term.Dimensions, dimension); index >= 0 {
		return Own(term, index), !slices.Contains(term.Dimensions[index+1:], dimension)
	}
	index := rulebook.TimeIndex(term.Dimensions)
	if index < 0 || dimension.Period == nil || !term.Dimensions[index].Period.Within(dimension.Period) {
		return Facet{}, false
	}
	return Facet{Name: dimension.Name, Type: rulebook.MemberOf(dimension), Index: index, From: term.Dimensions[index]}, true
}

// relate returns the facet that another term is, if it has one class for each of a term's cells.
func relate(term, other *formula.Term) (Facet, bool) {
	facet := Facet{Name: other.Name, Type: other.Type, Relation: other, Index: -1}
	if kind := other.Type.Kind; kind != rulebook.Member && kind != rulebook.Text && kind != rulebook.Boolean {
		return facet, false
	}
	for _, dimension := range other.Dimensions {
		part, found := derive(term, dimension)
		if !found {
			return facet, false
		}
		facet.Through = append(facet.Through, part)
	}
	return facet, len(facet.Through) > 0
}

func names(term *formula.Term, book *rulebook.Rulebook) []string {
	var names []string
	for i, dimension := range term.Dimensions {
		if _, alone := derive(term, dimension); alone && i != rulebook.TimeIndex(term.Dimensions) {
			names = append(names, dimension.Name)
		}
	}
	for _, facet := range Periods(term, book) {
		names = append(names, facet.Name)
	}
	return names
}

// Periods returns the facets that are a term's shortest period and those that hold it, from the shortest.
func Periods(term *formula.Term, book *rulebook.Rulebook) []Facet {
	var facets []Facet
	index := rulebook.TimeIndex(term.Dimensions)
	for _, dimension := range book.Dimensions {
		if facet, found := derive(term, dimension); found && facet.Index == index {
			facets = append(facets, facet)
		}
	}
	slices.SortFunc(facets, func(a, b Facet) int {
		switch first, second := a.Type.Dimension.Period, b.Type.Dimension.Period; {
		case first.Shorter(second):
			return -1
		case second.Shorter(first):
			return 1
		}
		return cmp.Compare(a.Name, b.Name)
	})
	return facets
}
