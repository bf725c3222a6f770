package engine

import (
	"context"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/deadline"
	"github.com/inforce-rules/inforce/engine/internal/diff"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Diff is what differs between two versions.
type Diff struct {
	// From and To name the versions.
	From       string            `json:"from"`
	To         string            `json:"to"`
	Clauses    []ClauseChange    `json:"clauses"`
	Parameters []ParameterChange `json:"parameters,omitempty"`
	Deadlines  []DeadlineChange  `json:"deadlines,omitempty"`
	// Reached lists each term whose own formula is the same, but which rests on one that has changed.
	Reached []ReachedTerm `json:"reached,omitempty"`
	Notices []string      `json:"notices,omitempty"`
}

// ParameterChange is a figure that the rules fix, or one entry of a table of them, old and new.
type ParameterChange struct {
	// Name is the term's, with its members if it is a table.
	Name   string `json:"name"`
	Clause string `json:"clause"`
	About  string `json:"about,omitempty"`
	// Before and After are each a number, or else "calculated", or "data" for an input.
	Before string `json:"before"`
	After  string `json:"after"`
	Unit   string `json:"unit,omitempty"`
	// UnitBefore is set only if the unit has changed too.
	UnitBefore string `json:"unitBefore,omitempty"`
}

// DeadlineChange is a timeline entry that moves. It is measured by working out both versions for each day of a year, with
// any date that comes from the data taken to be that day.
type DeadlineChange struct {
	Name   string `json:"name"`
	Clause string `json:"clause"`
	Who    string `json:"who,omitempty"`
	What   string `json:"what,omitempty"`
	// Moves says how far, in words: "2 hours earlier".
	Moves string `json:"moves"`
	// Measured is false if the move depends on other data, and then the rest is empty.
	Measured bool `json:"measured"`
	// LeastMinutes and MostMinutes bound the move. Later is positive.
	LeastMinutes int64 `json:"leastMinutes"`
	MostMinutes  int64 `json:"mostMinutes"`
	// On is a day for which it moves from Before to After.
	On     string `json:"on,omitempty"`
	Before string `json:"before,omitempty"`
	After  string `json:"after,omitempty"`
}

// ReachedTerm is a term downstream of a change.
type ReachedTerm struct {
	Name   string `json:"name"`
	Clause string `json:"clause"`
	About  string `json:"about,omitempty"`
	// Through names the changed terms and functions that it rests on.
	Through []string `json:"through"`
}

// Diff compares the versions that two choices name. A choice with no On names today's.
func (r *Rulebook) Diff(ctx context.Context, from, to Choice) (*Diff, error) {
	before, err := r.version(from)
	if err != nil {
		return nil, public(err)
	}
	after, err := r.version(to)
	if err != nil {
		return nil, public(err)
	}
	comparison := diff.Compare(before, after)
	d := &Diff{From: before.Label, To: after.Label, Clauses: []ClauseChange{}}
	if err := slices.Concat(before.Faults(), after.Faults()).Err(); err != nil {
		return nil, public(err)
	}
	for _, pair := range comparison.Clauses() {
		if change := r.clauseChange(comparison, pair); change.Action != Unchanged {
			d.Clauses = append(d.Clauses, change)
		}
	}
	if len(r.program(before).Faults())+len(r.program(after).Faults()) > 0 {
		d.Notices = append(d.Notices, "some formulas have faults, so what the changes reach may be incomplete; `inforce lint` lists them")
	}
	for _, term := range comparison.Terms(r.program(before), r.program(after)) {
		d.addTerm(term)
		if term.After.Declared.Kind == rulebook.Timeline {
			first := max(deadline.FirstDay(r.versions, before), deadline.FirstDay(r.versions, after))
			d.addDeadline(term, deadline.Try(ctx, r.program(before), term.Before, first), deadline.Try(ctx, r.program(after), term.After, first), first, r.book.Clock)
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return d, nil
}

func (d *Diff) addTerm(term diff.Term) {
	now := term.After
	if !term.Changed {
		d.Reached = append(d.Reached, ReachedTerm{Name: now.Name, Clause: now.Clause.Number, About: now.Declared.About, Through: term.Through})
	}
	for _, parameter := range term.Parameters() {
		change := ParameterChange{
			Name: rulebook.CellName(now.Name, parameter.Members), Clause: now.Clause.Number, About: now.Declared.About,
			Before: parameter.Before, After: parameter.After, Unit: now.Unit.Text,
		}
		if term.Before.Unit.Text != now.Unit.Text {
			change.UnitBefore = term.Before.Unit.Text
		}
		d.Parameters = append(d.Parameters, change)
	}
}

func (d *Diff) addDeadline(term diff.Term, before, after deadline.Trial, first period.Date, clock *period.Clock) {
	shift, now := after.Against(before, first), term.After.Declared
	change := DeadlineChange{Name: now.Name, Clause: term.After.Clause.Number, Who: now.Who, What: now.What, Moves: shift.String()}
	if change.Measured = shift.Days > 0; change.Measured {
		change.LeastMinutes, change.MostMinutes = shift.Least/60, shift.Most/60
		change.On, change.Before, change.After = shift.Moved.String(), before.Due[shift.Moved].Format(clock), after.Due[shift.Moved].Format(clock)
		if change.Before == change.After {
			return
		}
		if shift.Least == 0 && shift.Most == 0 {
			change.Moves = "stays on its day, but gains or loses its time"
		}
	}
	d.Deadlines = append(d.Deadlines, change)
}
