package example

import (
	"context"
	"fmt"
	"strings"

	"github.com/cockroachdb/apd/v3"

	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Evaluate calculates a cell with both evaluators, and fails if they differ.
type Evaluate func(context.Context, reference.Cell) (reference.Value, error)

// Check returns what is wrong with one of the example's expectations, or "" if it is met.
func (e *Example) Check(ctx context.Context, want Entry, evaluator *reference.Evaluator, evaluate Evaluate) string {
	term, key, err := want.Cell.Find(evaluator.Rules, evaluator.Store)
	if err != nil {
		return want.CheckError(err)
	}
	got, err := evaluate(ctx, evaluator.Root(term, key))
	if err != nil {
		return want.CheckError(err)
	}
	wrong := fmt.Sprintf("%s is %s, but the test expects ", want.Cell, evaluator.Format(term.Type, got))
	switch {
	case want.Error != "":
		return wrong + fmt.Sprintf("an error that says %q", want.Error)
	case want.Value == "nil" && got == nil:
		return ""
	case want.Value == "nil" || got == nil:
		return wrong + want.Value
	}
	expected, err := evaluator.Store.ParseValue(&term.Signature, want.Value)
	if err != nil {
		return fmt.Sprintf("%s%s, and %v", wrong, want.Value, err)
	}
	gap := new(apd.Decimal).Abs(reference.Subtract(got, reference.FromNumber(expected)))
	switch isNumber := term.Type.Kind == rulebook.Number; {
	case gap.IsZero(), isNumber && e.Within != nil && gap.Cmp(e.Within) <= 0:
		return ""
	case isNumber:
		return fmt.Sprintf("%s%s (they differ by %s)", wrong, want.Value, reference.Plain(gap))
	}
	return wrong + want.Value
}

// CheckError returns what is wrong with getting an error for this cell, or "" if that is what is expected.
func (e Entry) CheckError(err error) string {
	switch {
	case e.Error == "":
		return err.Error()
	case !strings.Contains(strings.ToLower(err.Error()), strings.ToLower(e.Error)):
		return fmt.Sprintf("%s fails, but the error does not say %q: %v", e.Cell, e.Error, err)
	}
	return ""
}
