package engine

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// settlementPlan is what must be calculated to settle a period.
type settlementPlan struct {
	rules     formula.InForce
	statement *formula.Statement
	period    int64
	from, to  period.Instant
	stretch   int // in which the period starts

	lines, details, invariants []*part
	waived                     []*formula.Term
	notices                    []string
}

// part is a term, and the days for which it is wanted. The rules may change within a period, so a detail or an
// invariant may hold for only some of it.
type part struct {
	term        *formula.Term
	from, to    period.Instant
	first, last period.Date
}

func (r *Rulebook) planSettlement(ctx context.Context, request SettleRequest) (*settlementPlan, error) {
	rules, err := r.inForce(request.Rules)
	if err != nil {
		return nil, err
	} else if err := checkVersions(ctx, rules); err != nil {
		return nil, err
	}
	p, err := findStatement(rules, strings.TrimSpace(request.Period), request.Statement)
	if err != nil {
		return nil, err
	}
	for stretch := p.stretch; stretch <= rules.Schedule.At(p.to-1); stretch++ {
		if err := p.addStretch(stretch, request); err != nil {
			return nil, err
		}
	}
	p.lines, p.details, p.invariants = p.inDays(p.lines), p.inDays(p.details), p.inDays(p.invariants)
	return p, p.checkWaivers(request)
}

// findStatement returns the one statement that has such a period, and is in force when that starts.
func findStatement(rules formula.InForce, text, name string) (*settlementPlan, error) {
	var found []*settlementPlan
	var known []string
	fault := diag.Errorf(diag.Pos{}, "the rules chosen define no statement").WithHint("a clause defines one under its key statements")
	misfit := false
	for stretch := range rules.Schedule.Stretches {
		for _, s := range rules.Program(stretch).Statements() {
			kind := s.Period.Period
			switch n, err := kind.Parse(text); {
			case name != "" && name != s.Name:
				if known = append(known, s.Name); !misfit {
					fault = diag.Errorf(diag.Pos{}, "there is no statement %s in the rules chosen", name).WithHint("they have %s", s.Name).Suggest(name, known)
				}
			case err != nil:
				fault, misfit = diag.Errorf(diag.Pos{}, "%s is settled for a %s, and %v", s.Name, s.Period.Name, err), true
			case rules.Schedule.At(kind.Start(n)) != stretch:
				fault, misfit = diag.Errorf(diag.Pos{}, "%s is not in force at the start of %s", s.Name, text).
					WithHint("`inforce history %s` says when it is; --on chooses one version for all periods", s.Clause.Number), true
			default:
				found = append(found, &settlementPlan{rules: rules, statement: s, period: n, from: kind.Start(n), to: kind.Start(n + 1), stretch: stretch})
			}
		}
	}
	if len(found) == 0 {
		return nil, fault
	} else if len(found) > 1 {
		return nil, diag.Errorf(diag.Pos{}, "both %s and %s are settled for %s", found[0].statement.Name, found[1].statement.Name, text).
			WithHint("choose one with --statement")
	}
	return found[0], nil
}

// addStretch adds what one version wants for the periods that start under it.
func (p *settlementPlan) addStretch(stretch int, request SettleRequest) error {
	program := p.rules.Program(stretch)
	if s := program.Statement(p.statement.Name); s != nil {
		if len(s.Faults) > 0 {
			return s.Faults
		}
		for i, name := range s.Sources() {
			term, err := program.Term(name.Text)
			switch isLine := i < len(s.Lines); {
			case err != nil:
				return err
			case isLine && stretch == p.stretch:
				p.lines = p.extend(p.lines, term, stretch)
			case !isLine && !request.LinesOnly && s.Recipient == p.statement.Recipient:
				p.details = p.extend(p.details, term, stretch)
			}
		}
	}
	for _, term := range program.Terms() {
		switch only := term.Declared.Statement.Text; {
		case term.Declared.Kind != rulebook.Invariant, only != "" && only != p.statement.Name && program.Statement(only) != nil:
		case slices.Contains(request.Waive, term.Name) || slices.Contains(request.Waive, "all"):
			p.waived = append(p.waived, term)
		default:
			if _, err := program.Term(term.Name); err != nil {
				return err
			}
			p.invariants = p.extend(p.invariants, term, stretch)
		}
	}
	return nil
}

// extend adds the term's periods that overlap the settlement's and start in a stretch.
func (p *settlementPlan) extend(parts []*part, term *formula.Term, stretch int) []*part {
	kind, stretches := periodOf(term), p.rules.Schedule.Stretches
	firstFrom := func(at period.Instant) period.Instant { return kind.Start(kind.Containing(at-1) + 1) }
	from, to := p.from, p.to
	if stretch > p.stretch || kind.Start(kind.Containing(from)) < stretches[stretch].From {
		from = firstFrom(stretches[stretch].From)
	}
	if stretch+1 < len(stretches) {
		to = min(to, firstFrom(stretches[stretch+1].From))
	}
	if from >= to {
		return parts
	}
	for _, earlier := range parts {
		if earlier.to == from && earlier.term.Key() == term.Key() && formula.SameUnit(earlier.term, term) {
			earlier.to = to
			return parts
		}
	}
	return append(parts, &part{term: term, from: from, to: to})
}

func periodOf(term *formula.Term) *period.Kind {
	return term.Dimensions[rulebook.TimeIndex(term.Dimensions)].Period
}

// inDays narrows each part to whole days, which is what a calculation covers.
func (p *settlementPlan) inDays(parts []*part) []*part {
	clock := p.rules.Program(p.stretch).Version.Book.Clock
	return slices.DeleteFunc(parts, func(part *part) bool {
		part.first, part.last = clock.DayOf(part.from-1)+1, clock.DayOf(part.to)-1
		if clock.StartOfDay(part.first) != part.from || clock.StartOfDay(part.last+1) != part.to {
			p.notices = append(p.notices, fmt.Sprintf("%s is left out for a day on which it is in force only in part", part.term.Name))
		}
		return part.first > part.last
	})
}

func (p *settlementPlan) checkWaivers(request SettleRequest) error {
	var faults diag.List
	var checked []string
	for _, part := range p.invariants {
		name := part.term.Name
		if checked = append(checked, name); request.Data.Set[name] != "" || request.Data.Fill[name] != "" {
			faults.Addf(diag.Pos{}, "%s is an invariant, and cannot be given a value", name).WithHint("leave it unchecked with --waive %s", name)
		}
	}
	for _, name := range request.Waive {
		if name != "all" && !slices.ContainsFunc(p.waived, func(term *formula.Term) bool { return term.Name == name }) {
			faults.Addf(diag.Pos{}, "--waive %s: the statement has no invariant of that name", name).Suggest(name, checked)
		}
	}
	return faults.Err()
}

// batches groups the parts that cover the same days. Unless the rules change within the period there is one.
func (p *settlementPlan) batches() [][]*part {
	var batches [][]*part
	for _, next := range slices.Concat(p.lines, p.details, p.invariants) {
		if i := slices.IndexFunc(batches, func(b []*part) bool { return b[0].first == next.first && b[0].last == next.last }); i >= 0 {
			batches[i] = append(batches[i], next)
		} else {
			batches = append(batches, []*part{next})
		}
	}
	return batches
}

// caveats goes by the formulas alone, so that it cannot depend on anyone's data.
func (p *settlementPlan) caveats() []string {
	var uses []version.Use
	for stretch := p.stretch; stretch <= p.rules.Schedule.At(p.to-1); stretch++ {
		var lines []*formula.Term
		for _, line := range p.lines {
			if term := p.rules.Program(stretch).Lookup(line.term.Name); term != nil {
				lines = append(lines, term)
			}
		}
		for _, term := range formula.Reach(lines...) {
			if term.Body != nil {
				uses = append(uses, version.Use{Clause: term.Clause, Until: p.to - 1})
			}
		}
	}
	return p.rules.Schedule.Unheld(uses)
}
