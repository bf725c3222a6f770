package engine

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/check"
	"github.com/inforce-rules/inforce/engine/internal/example"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/submission"
)

// submitExample runs the checks that an example names on its document. Both evaluators calculate each cell that they read.
func (r *Rulebook) submitExample(ctx context.Context, e *example.Example, request Request, names []string, rules formula.InForce) (*evaluators, error) {
	document, err := e.OpenDocument(r.book)
	if err != nil {
		return nil, err
	}
	in, err := r.inspect(ctx, request, document, func(c *rulebook.Check) bool { return slices.Contains(names, c.Name) }, names, rules)
	if err != nil {
		return nil, err
	}
	pair := newEvaluators(rules, in.store)
	tester := check.NewTester(pair.Evaluator, document.Kind)
	tester.Confirm = func(cell reference.Cell) {
		_, _ = pair.evaluate(ctx, cell) // the tester has the cell's own error, and the pair keeps a disagreement
	}
	pair.checked, err = in.checks[0].Run(ctx, document, tester)
	return pair, err
}

// checkOutcome returns what is wrong with an example's expectation of a check, or "" if it is met.
func checkOutcome(want example.Entry, pair *evaluators) string {
	at := slices.IndexFunc(pair.checked.Ran, func(c *check.Check) bool { return c.Name == want.Cell.Term })
	if at < 0 {
		return fmt.Sprintf("these rules have no check called %s on this kind of submission", want.Cell.Term)
	}
	dimensions := pair.checked.Ran[at].Dimensions
	if len(want.Cell.Members) != len(dimensions) {
		return fmt.Sprintf("%s needs one member for each of the check's %d indices", want.Cell, len(dimensions))
	}
	members := make([]string, len(dimensions))
	for i, dimension := range dimensions {
		member, err := pair.Store.ParseMember(dimension, want.Cell.Members[i])
		if err != nil {
			return fmt.Sprintf("%s: as a %s, %v", want.Cell, dimension.Name, err)
		}
		members[i] = pair.Store.FormatMember(dimension, member)
	}
	got := check.Outcome{Status: check.NotRun}
	if at = slices.IndexFunc(pair.checked.Findings, func(f submission.Finding) bool {
		return f.Check.Name == want.Cell.Term && slices.Equal(f.Members, members)
	}); at >= 0 {
		got = pair.checked.Findings[at].Outcome
	}
	limit := cmp.Or(got.Limit, &check.Figure{Value: "none"}).Value
	switch {
	case got.Status == check.Undecided && want.Value != string(check.Undecided):
		return want.CheckError(fmt.Errorf("%s is undecided: %w", want.Cell, got.Cause))
	case want.Limit != "" && got.Status == check.Breaks && want.Limit != limit:
		return fmt.Sprintf("the limit of %s is %s, but the test expects %s", want.Cell, limit, want.Limit)
	case string(got.Status) != want.Value:
		return fmt.Sprintf("the outcome of %s is %q, but the test expects %q", want.Cell, got.Status, cmp.Or(want.Value, string(check.Undecided)))
	}
	return ""
}
