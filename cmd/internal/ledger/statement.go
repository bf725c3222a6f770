package ledger

import (
	"context"
	"maps"
	"slices"
	"strings"
)

// Statement is what one recipient receives. It holds nothing of any other recipient, and so neither the run's notices
// nor the names of its files.
type Statement struct {
	Run Run `json:"run"`
	// Clause defines the statement.
	Clause    string `json:"clause"`
	Recipient string `json:"recipient"`
	// RecipientColumn is the entity that the recipient belongs to, and PeriodColumn the kind of period.
	RecipientColumn Column          `json:"recipientColumn"`
	PeriodColumn    Column          `json:"periodColumn"`
	From            string          `json:"from"`
	To              string          `json:"to"`
	Lines           []StatementLine `json:"lines"`
	// Adjustment is against the run before. SinceFirst adds up every adjustment of the period, if there are several.
	Adjustment *Adjustment `json:"adjustment,omitempty"`
	SinceFirst *Adjustment `json:"sinceFirst,omitempty"`
	Details    []Detail    `json:"details,omitempty"`
	Notes      []string    `json:"notes,omitempty"`
}

// StatementLine is a line with its amount.
type StatementLine struct {
	Line Line `json:"line"`
	// Value is rounded, and Exact is not.
	Value string `json:"value"`
	Exact string `json:"exact"`
}

// Statement returns one recipient's statement from a run.
func (l *Ledger) Statement(ctx context.Context, s *Settlement, recipient string) (*Statement, error) {
	results := s.Results
	if !slices.Contains(s.Recipients, recipient) {
		return nil, notFoundf("run %s has no statement for %q; `inforce runs %[1]s` lists each %[3]s", Short(s.Run.ID), recipient, results.Recipient.Name)
	}
	statement := &Statement{Run: s.Run, Clause: results.Clause, Recipient: recipient, RecipientColumn: results.Recipient, PeriodColumn: results.Period,
		From: results.From, To: results.To, Lines: []StatementLine{}, Adjustment: results.Adjustment.of(recipient), Notes: s.Notes()}
	for _, amount := range results.Amounts {
		if amount.Recipient == recipient {
			statement.Lines = append(statement.Lines, StatementLine{Line: results.line(amount.Term), Value: amount.Value, Exact: amount.Exact})
		}
	}
	for _, whose := range []string{"", recipient} {
		details, err := l.details(ctx, s, whose)
		if err != nil {
			return nil, err
		}
		statement.Details = append(statement.Details, details...)
	}
	var err error
	if s.Run.Sequence > 2 {
		statement.SinceFirst, err = l.sinceFirst(ctx, s, recipient)
	}
	return statement, err
}

func (r *Results) line(term string) Line {
	if i := slices.IndexFunc(r.Lines, func(line Line) bool { return line.Term == term }); i >= 0 {
		return r.Lines[i]
	}
	return Line{Term: term}
}

func (l *Ledger) details(ctx context.Context, s *Settlement, whose string) (details []Detail, err error) {
	if hash := s.details[whose]; hash != "" {
		err = l.getJSON(ctx, hash, &details)
	}
	return details, err
}

// of returns one recipient's part of an adjustment, which may be nil.
func (a *Adjustment) of(recipient string) *Adjustment {
	if a == nil {
		return nil
	}
	own := &Adjustment{From: a.From, Reasons: a.Reasons}
	for _, change := range a.Changes {
		if change.Recipient == recipient {
			own.Changes = append(own.Changes, change)
		}
	}
	return own
}

// sinceFirst adds a recipient's adjustments together, from a run back to the first of its period.
func (l *Ledger) sinceFirst(ctx context.Context, s *Settlement, recipient string) (*Adjustment, error) {
	total := &Adjustment{}
	for step := s; step.Run.Previous != ""; {
		adjustment := step.Results.Adjustment.of(recipient)
		total.From = adjustment.From
		total.Reasons = slices.Concat(adjustment.Reasons, slices.DeleteFunc(total.Reasons, func(r string) bool { return slices.Contains(adjustment.Reasons, r) }))
		for i := range total.Changes {
			total.Changes[i].Before = ""
		}
		for _, change := range adjustment.Changes {
			i := slices.IndexFunc(total.Changes, func(other Change) bool { return other.Line.Term == change.Line.Term })
			if i < 0 {
				total.Changes = append(total.Changes, change)
				continue
			}
			sum := &total.Changes[i]
			sum.Before, sum.Difference = change.Before, plus(sum.Difference, change.Difference)
			sum.Data, sum.Rules, sum.Other = plus(sum.Data, change.Data), plus(sum.Rules, change.Rules), plus(sum.Other, change.Other)
		}
		var err error
		if step, err = l.previous(ctx, step); err != nil {
			return nil, err
		}
	}
	return total, nil
}

// Notes returns what every recipient should know of a run. It gives no value of a flag, which may be another's.
func (s *Settlement) Notes() []string {
	notes := slices.Clone(s.Results.Caveats)
	say := func(what string, names []string) {
		if len(names) > 0 {
			notes = append(notes, what+strings.Join(names, ", "))
		}
	}
	if s.Flags.On != "" || len(s.Flags.With) > 0 || s.Flags.Known != "" {
		say("the rules were chosen for this run, and may not be those in force: ", s.Results.Rulesets)
	}
	say("values were set for this run, in place of the data: ", slices.Sorted(maps.Keys(s.Flags.Set)))
	say("values were filled in wherever the data lacked them: ", slices.Sorted(maps.Keys(s.Flags.Fill)))
	var waived []string
	for _, invariant := range s.Results.Invariants {
		if invariant.Waived {
			waived = append(waived, invariant.Term)
		}
	}
	say("these invariants were not checked: ", waived)
	if s.Flags.LinesOnly {
		notes = append(notes, "the run left out the statement's details")
	}
	return notes
}
