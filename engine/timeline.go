package engine

import (
	"context"
	"slices"
	"strings"
	"time"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/timeline"
)

// Duty is a timeline entry: something that someone must do by a date.
type Duty struct {
	Term    string `json:"term"`
	Who     string `json:"who,omitempty"`
	What    string `json:"what,omitempty"`
	Clause  string `json:"clause"`
	Ruleset string `json:"ruleset"`
}

// Deadline is one occasion on which a duty falls due.
type Deadline struct {
	// Due is a date, or a date-time on the rulebook's clock.
	Due string `json:"due"`
	// At is the same moment, or midnight if the duty is due on a date.
	At     time.Time `json:"at"`
	AllDay bool      `json:"allDay"`
	Duty
	// Members says what it is for. One such as "any Vessel" stands for an index that makes no difference to the date.
	Members []string `json:"members,omitempty"`
}

// UndatedDuty is a duty that may fall due, but whose date cannot be worked out.
type UndatedDuty struct {
	Duty
	// Needs lists inputs that the data lacks, such as the date of an event. Giving them may show that it needs more.
	Needs []string `json:"needs,omitempty"`
	// Reason is any other cause, such as an event that is pending.
	Reason string `json:"reason,omitempty"`
}

// Timeline is what falls due between two dates.
type Timeline struct {
	// Deadlines is in order of time, with those due on a date before that date's times.
	Deadlines []Deadline    `json:"deadlines"`
	Undated   []UndatedDuty `json:"undated"`
	// Roles lists everyone who has a duty under the chosen rules.
	Roles   []string `json:"roles"`
	Notices []string `json:"notices"`
}

// Timeline lists what falls due on the calendar dates from request.From to request.To, both of which it needs. With roles,
// it keeps the duties whose `who` holds one of them, in any letter case.
func (r *Rulebook) Timeline(ctx context.Context, request Request, roles ...string) (*Timeline, error) {
	result, err := r.timeline(ctx, request, roles)
	return result, public(err)
}

func (r *Rulebook) timeline(ctx context.Context, request Request, roles []string) (*Timeline, error) {
	first, firstValid := period.ParseDate(request.From)
	last, lastValid := period.ParseDate(request.To)
	if !firstValid || !lastValid {
		return nil, diag.Errorf(diag.Pos{}, "a timeline needs --from and --to as dates such as 2021-07-01, and has %q and %q", request.From, request.To)
	} else if last < first {
		return nil, diag.Errorf(diag.Pos{}, "--to %s is before --from %s", last, first)
	}
	rules, err := r.inForce(request.Rules)
	if err != nil {
		return nil, err
	}
	result := &Timeline{Deadlines: []Deadline{}, Undated: []UndatedDuty{}, Roles: []string{}}
	keep := func(term *formula.Term) bool {
		return len(roles) == 0 || slices.ContainsFunc(roles, func(role string) bool { return holdsFolded(term.Declared.Who, role) })
	}
	var names []string
	for stretch := range rules.Schedule.Stretches {
		for _, term := range timeline.Entries(rules.Program(stretch)) {
			if who := term.Declared.Who; who != "" && !slices.Contains(result.Roles, who) {
				result.Roles = append(result.Roles, who)
			}
			if keep(term) && !slices.Contains(names, term.Name) {
				names = append(names, term.Name)
			}
		}
	}
	slices.Sort(result.Roles)
	for _, role := range roles {
		if !slices.ContainsFunc(result.Roles, func(who string) bool { return holdsFolded(who, role) }) {
			return nil, diag.Errorf(diag.Pos{}, "these rules give no duty to %q", role).WithHint("they give duties to: %s", strings.Join(result.Roles, "; "))
		}
	}
	store, err := r.loadCellData(ctx, request, names, rules)
	if err != nil {
		return nil, err
	}
	search, err := timeline.Find(ctx, reference.New(rules, store), first, last, keep)
	if err != nil {
		return nil, err
	}
	// The notices concern what is listed, and not all that the search passed through.
	listed := reference.New(rules, store)
	for _, due := range search.Due {
		if _, err := listed.Evaluate(ctx, due.Cell); err != nil {
			return nil, err
		}
		deadline := Deadline{Due: r.book.Clock.Format(due.At), At: r.book.Clock.Time(due.At), AllDay: due.AllDay, Duty: dutyOf(due.Cell.Term), Members: due.Members}
		if due.AllDay {
			deadline.Due = deadline.At.Format(time.DateOnly)
		}
		result.Deadlines = append(result.Deadlines, deadline)
	}
	for _, undated := range search.Undated {
		duty := UndatedDuty{Duty: dutyOf(undated.Term), Needs: undated.Needs}
		if undated.Fault != nil {
			duty.Reason = undated.Fault.Error()
		}
		result.Undated = append(result.Undated, duty)
	}
	_, notices, err := r.basisOf(request.Strict, listed)
	if err != nil {
		return nil, err
	}
	result.Notices = append([]string{}, notices...)
	return result, nil
}

func holdsFolded(text, word string) bool {
	return strings.Contains(strings.ToLower(text), strings.ToLower(word))
}

func dutyOf(term *formula.Term) Duty {
	return Duty{Term: term.Name, Who: term.Declared.Who, What: term.Declared.What, Clause: term.Clause.Number, Ruleset: term.Clause.Ruleset.ID}
}
