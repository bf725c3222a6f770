package reference

import (
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
)

// Suppose gives every cell of a term one value, in place of the store's. Call it before any cell is evaluated.
func (e *Evaluator) Suppose(term *formula.Term, value number.Number) {
	e.supplies[term] = &data.Supply{Set: &value}
}
