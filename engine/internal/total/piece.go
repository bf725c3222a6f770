package total

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// unclassed is the class of a cell for which a relation has no value.
const unclassed = -1 << 31

// Piece is some of a term's cells, with the data that they came from.
type Piece struct {
	Store    *data.Store
	From, To period.Instant // the time that it covers
	// Sides are the cells before and after a change. One is nil if its rules lack the term, or if there is just one.
	Sides     [2]*column.Result
	Relations map[string]*column.Result
}

// Condition keeps the cells that are in one of some classes.
type Condition struct {
	Facet   Facet
	Members []string
}

// classifier gives the class of each of a piece's cells.
type classifier func(cells.Key) int32

func (p Piece) classifier(f Facet) classifier {
	switch {
	case f.Relation != nil:
		values, parts := p.Relations[f.Relation.Name], p.classifiers(f.Through)
		return func(cell cells.Key) int32 {
			var key cells.Key
			for i, part := range parts {
				key[i] = part(cell)
			}
			value, present := values.At(key)
			if code, _ := value.Int(); present {
				return int32(code)
			}
			return unclassed
		}
	case f.Keeps(f.Index):
		return func(cell cells.Key) int32 { return cell[f.Index] }
	}
	own, outer := f.From.Period, f.Type.Dimension.Period
	var class, first, end int64 // the last answer, and the periods that it holds
	return func(cell cells.Key) int32 {
		if n := int64(cell[f.Index]); n < first || n >= end {
			class = outer.Containing(own.Start(n))
			first, end = own.Containing(outer.Start(class)), own.Containing(outer.Start(class+1))
		}
		return int32(class)
	}
}

func (p Piece) classifiers(facets []Facet) []classifier {
	classifiers := make([]classifier, len(facets))
	for i, facet := range facets {
		classifiers[i] = p.classifier(facet)
	}
	return classifiers
}

// Filter returns the test of whether a cell meets every condition. It refuses a member that no cell can have, whose total would quietly be 0.
func (p Piece) Filter(conditions []Condition) (func(cells.Key) bool, error) {
	classifiers, classes := make([]classifier, len(conditions)), make([][]int32, len(conditions))
	for i, condition := range conditions {
		classifiers[i] = p.classifier(condition.Facet)
		for _, text := range condition.Members {
			class, err := p.class(condition.Facet, text)
			if err != nil {
				return nil, err
			}
			classes[i] = append(classes[i], class)
		}
	}
	return func(cell cells.Key) bool {
		for i, classify := range classifiers {
			if !slices.Contains(classes[i], classify(cell)) {
				return false
			}
		}
		return true
	}, nil
}

func (p Piece) class(f Facet, text string) (int32, error) {
	signature := &rulebook.Signature{Type: f.Type}
	if f.Relation != nil {
		signature = &f.Relation.Signature
	}
	value, err := p.Store.ParseValue(signature, text)
	if err != nil {
		return 0, diag.Errorf(diag.Pos{}, "--where %s: %v", f.Name, err)
	}
	code, _ := value.Int()
	switch dimension := f.Type.Dimension; {
	case f.Type.Kind == rulebook.Text:
		for _, other := range p.Relations[f.Relation.Name].Cells() {
			if other == value {
				return int32(code), nil
			}
		}
		return 0, diag.Errorf(diag.Pos{}, "--where %s: no cell of it is %q", f.Name, text)
	case dimension != nil && dimension.Named() && !slices.Contains(p.Store.Members(dimension), int32(code)):
		var known []string
		for _, member := range p.Store.Members(dimension) {
			known = append(known, p.Store.Symbols.Name(member))
		}
		return 0, diag.Errorf(diag.Pos{}, "--where %s: the data names no %s %q", f.Name, dimension.Name, text).Suggest(text, known)
	case f.Relation == nil && dimension.Period != nil && (code < dimension.Period.Containing(p.From) || code > dimension.Period.Containing(p.To-1)):
		clock := p.Store.Book.Clock
		return 0, diag.Errorf(diag.Pos{}, "--where %s: %s is outside the results, which cover %s to %s", f.Name, text, clock.DayOf(p.From), clock.DayOf(p.To-1))
	}
	return int32(code), nil
}

// label writes a class as a data file would.
func (p Piece) label(f Facet, class int32) string {
	if class == unclassed {
		return ""
	}
	return p.Store.Format(f.Type, number.FromInt(int64(class)))
}

// symbolic reports whether a facet's classes are symbols, whose numbers belong to one store.
func (f Facet) symbolic() bool { return formula.Named(f.Type) }
