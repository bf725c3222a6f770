package engine

import (
	"cmp"
	"context"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/deadline"
	"github.com/inforce-rules/inforce/engine/internal/diff"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/timeline"
)

// Consequences is what a ruleset changes beside the figures.
type Consequences struct {
	// Deadlines are those that move, or that the ruleset rewrites by an amount that depends on the data.
	Deadlines   []DeadlineChange `json:"deadlines"`
	NewDuties   []Duty           `json:"newDuties"`
	EndedDuties []Duty           `json:"endedDuties"`
	// NewInputs are those that the terms may need with the ruleset and did not without it, or not with those indices.
	NewInputs []Input `json:"newInputs"`
}

// Consequences compares the rules without and with the request's With: every deadline, and the inputs of the named terms.
// It reads no data. Where the rules change over time, it takes those in force at the end of request.To, or else the last.
func (r *Rulebook) Consequences(ctx context.Context, request Request, terms ...string) (*Consequences, error) {
	oldRules, newRules, err := r.withoutAndWith(ctx, request.Rules)
	if err != nil {
		return nil, public(err)
	}
	last := &job{request: request}
	if err := last.setDays(r.book.Clock); err != nil {
		return nil, public(err)
	} else if request.To == "" {
		last.to = r.book.Clock.StartOfDay(period.NewDate(period.LastYear, 12, 31))
	}
	before, after := oldRules.Program(oldRules.Schedule.At(last.to-1)), newRules.Program(newRules.Schedule.At(last.to-1))
	oldNames, newNames := renamed(terms, oldRules, newRules)
	c := &Consequences{NewInputs: []Input{}}
	old := inputsOf(present(before, oldNames))
	for _, input := range inputsOf(present(after, newNames)) {
		if !slices.ContainsFunc(old, func(other Input) bool {
			return other.Term == input.Term && slices.Equal(other.Indices, input.Indices) && (input.Optional || !other.Optional)
		}) {
			c.NewInputs = append(c.NewInputs, input)
		}
	}
	r.compareDuties(ctx, c, before, after)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return c, nil
}

// present returns those of the named terms that a version has.
func present(program *formula.Program, names []string) (terms []*formula.Term) {
	for _, name := range names {
		if term, err := program.Term(name); err == nil {
			terms = append(terms, term)
		}
	}
	return terms
}

func (r *Rulebook) compareDuties(ctx context.Context, c *Consequences, before, after *formula.Program) {
	comparison, moved := diff.Compare(before.Version, after.Version), &Diff{Deadlines: []DeadlineChange{}}
	first := max(deadline.FirstDay(r.versions, before.Version), deadline.FirstDay(r.versions, after.Version))
	for _, term := range comparison.Terms(before, after) {
		if term.After.Declared.Kind == rulebook.Timeline {
			moved.addDeadline(term, deadline.Try(ctx, before, term.Before, first), deadline.Try(ctx, after, term.After, first), first, r.book.Clock)
		}
	}
	c.Deadlines, c.NewDuties, c.EndedDuties = moved.Deadlines, []Duty{}, []Duty{}
	kept := map[string]bool{}
	for _, term := range timeline.Entries(before) {
		name := cmp.Or(comparison.Now(term.Name), term.Name)
		if now := after.Lookup(name); now == nil || now.Declared.Kind != rulebook.Timeline {
			c.EndedDuties = append(c.EndedDuties, dutyOf(term))
		}
		kept[name] = true
	}
	for _, term := range timeline.Entries(after) {
		if !kept[term.Name] {
			c.NewDuties = append(c.NewDuties, dutyOf(term))
		}
	}
}
