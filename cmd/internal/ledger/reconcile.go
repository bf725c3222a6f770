package ledger

import (
	"cmp"
	"context"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine"
)

// Reconciliation is a run set against someone else's statements.
type Reconciliation struct {
	Run       Run    `json:"run"`
	Tolerance string `json:"tolerance"`
	// Compared counts the lines that either side has, for the recipients that their statements name.
	Compared int `json:"compared"`
	// Discrepancies lists those that differ by more than the tolerance, largest first.
	Discrepancies []Discrepancy `json:"discrepancies"`
	Notices       []string      `json:"notices,omitempty"`
}

// Discrepancy is a line on which the two sides differ.
type Discrepancy struct {
	Recipient string `json:"recipient"`
	Line      Line   `json:"line"`
	// Ours or Theirs is empty if that side lacks the line. Difference is Ours less Theirs.
	Ours       string `json:"ours"`
	Theirs     string `json:"theirs"`
	Difference string `json:"difference"`
}

var plainAmount = regexp.MustCompile(`^(\d{1,20}(\.\d{1,18})?|\.\d{1,18})$`)

// IsTolerance reports whether text is a plain decimal that is not negative.
func IsTolerance(text string) bool { return plainAmount.MatchString(text) }

// Reconcile compares a run's lines with those in their files. Recipients that the files do not name are left out.
func (l *Ledger) Reconcile(ctx context.Context, s *Settlement, theirs engine.Data, tolerance string) (*Reconciliation, error) {
	if !IsTolerance(tolerance) {
		return nil, fmt.Errorf("the tolerance %q is not a number such as 0.05", tolerance)
	}
	basis, err := l.restoreRules(ctx, s, engine.Request{})
	if err != nil {
		return nil, err
	}
	basis.Request.Data = theirs
	amounts, notices, err := basis.Book.ReadAmounts(ctx, basis.Request)
	if err != nil {
		return nil, err
	} else if len(amounts) == 0 {
		return nil, fmt.Errorf("%s: there is no amount for %s; give the columns %s, Line and Amount, or %[3]s and one for each line%s",
			strings.Join(theirs.Paths, ", "), s.Run.Period, s.Results.Recipient.Name, strings.Join(append([]string{""}, notices...), "\n"))
	}
	ours, given, named := figuresOf(s.Results.Amounts), figures{}, map[string]bool{}
	for _, amount := range amounts {
		given[[2]string{amount.Recipient, amount.Term}], named[amount.Recipient] = amount.Value, true
	}
	r := &Reconciliation{Run: s.Run, Tolerance: tolerance, Discrepancies: []Discrepancy{}, Notices: notices}
	compare := func(recipient, term string) {
		cell := [2]string{recipient, term}
		r.Compared++
		if difference := minus(ours[cell], given[cell]); compareSizes(difference, tolerance) > 0 {
			r.Discrepancies = append(r.Discrepancies, Discrepancy{recipient, s.Results.line(term), ours[cell], given[cell], difference})
		}
	}
	for _, amount := range s.Results.Amounts {
		if named[amount.Recipient] {
			compare(amount.Recipient, amount.Term)
		}
	}
	for _, amount := range amounts {
		if ours[[2]string{amount.Recipient, amount.Term}] == "" {
			compare(amount.Recipient, amount.Term)
		}
	}
	slices.SortStableFunc(r.Discrepancies, func(a, b Discrepancy) int {
		return cmp.Or(compareSizes(b.Difference, a.Difference), cmp.Compare(a.Recipient, b.Recipient), cmp.Compare(a.Line.Term, b.Line.Term))
	})
	if absent := slices.DeleteFunc(slices.Clone(s.Recipients), func(name string) bool { return named[name] }); len(absent) > 0 {
		r.Notices = append(r.Notices, fmt.Sprintf("%d of the run's %d statements are not in the file, and were not compared, such as that of %s",
			len(absent), len(s.Recipients), absent[0]))
	}
	return r, nil
}
