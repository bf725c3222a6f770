package reference

import (
	"context"

	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

func (e *Evaluator) supply(term *formula.Term) *data.Supply {
	supply := e.supplies[term]
	if supply == nil {
		supply = e.Store.Supply(&term.Signature)
		e.supplies[term] = supply
	}
	return supply
}

// supplied fills in what the user gave for a cell, and reports whether there is any such thing.
func (e *Evaluator) supplied(cell Cell, outcome *Outcome) bool {
	supply := e.supply(cell.Term)
	if supply.Set != nil {
		outcome.Value, outcome.Source = FromNumber(*supply.Set), Set
		return true
	}
	for _, layer := range supply.Layers {
		page, entry := layer.Find(cell.Term.Dimensions, cell.Key)
		if page == nil {
			continue
		}
		switch value := FromNumber(page.At(entry)); {
		case outcome.Value == nil:
			outcome.Value, outcome.Source, outcome.origin = value, Data, page.Origins[entry]
		case outcome.Value.Cmp(value) != 0:
			panic(&Fault{Cell: cell, cause: diag.Errorf(e.Store.Origin(page.Origins[entry]), "%s is %s here, but %s at %s", e.Name(cell),
				e.Format(cell.Term.Type, value), e.Format(cell.Term.Type, outcome.Value), e.Origin(*outcome)).WithHint("remove one of them")})
		}
	}
	if outcome.Value == nil && supply.Fill != nil {
		outcome.Value, outcome.Source = FromNumber(*supply.Fill), Filled
	}
	return outcome.Value != nil
}

// listLength is the greater of the data's length and the formula's.
func (e *Evaluator) listLength(cell Cell) int64 {
	var length int64
	for _, layer := range e.supply(cell.Term).Lengths {
		if page, entry := layer.Find(cell.Term.Dimensions, cell.Key); page != nil {
			given, _ := page.At(entry).Int()
			length = max(length, given)
		}
	}
	if cell.Term = e.definition(cell); cell.Term.Length != nil {
		length = max(length, int64(e.length(cell)))
	}
	return length
}

// length works out a calculated list's length. Lengths may read each other, so they wait in turn as cells do.
func (e *Evaluator) length(cell Cell) int32 {
	cell.Length, cell.Key[rulebook.ListIndex(cell.Term.Dimensions)] = true, 0
	return e.NewScope(cell).narrow(cell.Term.Length, e.read(cell, false))
}

// ListLength returns the length of the list that a cell belongs to.
func (e *Evaluator) ListLength(ctx context.Context, cell Cell) (length int64, err error) {
	err = e.run(ctx, func() { length = e.listLength(cell) })
	return length, err
}

// Governing returns a cell's term as the cell's own stretch has it, or else as the cell's reader does.
func (e *Evaluator) Governing(cell Cell) *formula.Term {
	if term, err := e.Rules.Definition(cell.Term, cell.Stretch); err == nil {
		return term
	}
	return cell.Term
}
