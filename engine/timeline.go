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
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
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

// DutyFilter chooses some duties. The zero DutyFilter chooses all.
type DutyFilter struct {
	// Roles keeps the duties whose `who` holds one of them, in any letter case.
	Roles []string
	// Only keeps, and Except leaves out, the duties of these terms, clauses, sections or chapters.
	Only, Except []string
}

// Timeline lists what falls due on the calendar dates from request.From to request.To, both of which it needs.
func (r *Rulebook) Timeline(ctx context.Context, request Request, filter DutyFilter) (*Timeline, error) {
	result, err := r.timeline(ctx, request, filter)
	return result, public(err)
}

func (r *Rulebook) timeline(ctx context.Context, request Request, filter DutyFilter) (*Timeline, error) {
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
	result := &Timeline{Deadlines: []Deadline{}, Undated: []UndatedDuty{}}
	var names []string
	if names, result.Roles, err = filter.survey(rules); err != nil {
		return nil, err
	}
	store, err := r.loadCellData(ctx, request, names, rules)
	if err != nil {
		return nil, err
	}
	evaluator := reference.New(rules, store)
	if request.MaxCells > 0 {
		evaluator.MaxCells = min(request.MaxCells, evaluator.MaxCells)
	}
	search, err := timeline.Find(ctx, evaluator, first, last, filter.keeps)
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

// survey returns the names of the entries that the filter keeps, and every role. It refuses a word that matches nothing.
func (f DutyFilter) survey(rules formula.InForce) (kept, roles []string, err error) {
	var entries []*formula.Term
	for stretch := range rules.Schedule.Stretches {
		entries = append(entries, timeline.Entries(rules.Program(stretch))...)
	}
	var names []string
	roles = []string{}
	for _, term := range entries {
		if who := term.Declared.Who; who != "" && !slices.Contains(roles, who) {
			roles = append(roles, who)
		}
		if names = append(names, term.Name); f.keeps(term) {
			kept = append(kept, term.Name)
		}
	}
	slices.Sort(roles)
	var faults diag.List
	for _, role := range f.Roles {
		if !slices.ContainsFunc(entries, DutyFilter{Roles: []string{role}}.keeps) {
			faults.Addf(diag.Pos{}, "these rules give no duty to %q", role).WithHint("they give duties to: %s", strings.Join(roles, "; "))
		}
	}
	for _, name := range slices.Concat(f.Only, f.Except) {
		if !slices.ContainsFunc(entries, DutyFilter{Only: []string{name}}.keeps) {
			faults.Addf(diag.Pos{}, "%q is neither a timeline entry of these rules nor a clause that has one", name).Suggest(name, names)
		}
	}
	return kept, roles, faults.Err()
}

func (f DutyFilter) keeps(term *formula.Term) bool {
	acts := func(role string) bool {
		return strings.Contains(strings.ToLower(term.Declared.Who), strings.ToLower(role))
	}
	named := func(name string) bool { return name == term.Name || rulebook.Within(term.Clause.Number, name) }
	return (len(f.Roles) == 0 || slices.ContainsFunc(f.Roles, acts)) &&
		(len(f.Only) == 0 || slices.ContainsFunc(f.Only, named)) && !slices.ContainsFunc(f.Except, named)
}

func dutyOf(term *formula.Term) Duty {
	return Duty{Term: term.Name, Who: term.Declared.Who, What: term.Declared.What, Clause: term.Clause.Number, Ruleset: term.Clause.Ruleset.ID}
}
