package ledger

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine"
)

// figures is rounded amounts, by recipient and term.
type figures map[[2]string]string

func figuresOf(amounts []Amount) figures {
	all := figures{}
	for _, amount := range amounts {
		all[[2]string{amount.Recipient, amount.Term}] = amount.Value
	}
	return all
}

// step is a change of one cause, from one set of figures to another. The zero step is no change.
type step struct{ from, to figures }

// split is steps that lead from an earlier run's figures to a later's, so that their differences add up exactly.
type split struct {
	data, rules, other step
	reasons, notices   []string
}

// adjusted returns s as the run that follows previous.
func (l *Ledger) adjusted(ctx context.Context, s *Settlement, now *Basis, previous *Settlement) (*Settlement, error) {
	split, err := l.split(ctx, s, now, previous)
	if err != nil {
		return nil, err
	}
	run, results := s.Run, s.Results
	run.Sequence, run.Previous = previous.Run.Sequence+1, previous.Run.ID
	results.Adjustment = &Adjustment{From: previous.Run.ID, Reasons: split.reasons, Changes: split.changes(&previous.Results, &s.Results)}
	results.Notices = slices.Concat(results.Notices, split.notices,
		unmatched("data that is new or revised", s.Data, previous.Data, nil), unmatched("data that is no longer given", previous.Data, s.Data, s.Data))
	if run.Rulebook != previous.Run.Rulebook {
		results.Notices = append(results.Notices, fmt.Sprintf("this run adjusts one made under %q; keep each rulebook's runs in a ledger of its own", previous.Run.Rulebook))
	}
	return newSettlement(run, s.inputs, storedResults{Results: results, Details: s.details}), nil
}

// unmatched returns a notice of any files that have neither the content of one of others, nor the name of one of renewed.
func unmatched(what string, files, others, renewed []File) []string {
	const most = 8
	matched := map[string]bool{}
	for _, file := range others {
		matched[file.SHA256] = true
	}
	for _, file := range renewed {
		matched[file.Name] = true
	}
	var names []string
	for _, file := range files {
		if !matched[file.SHA256] && !matched[file.Name] {
			names = append(names, file.Name)
		}
	}
	if len(names) == 0 {
		return nil
	} else if len(names) > most {
		names = append(names[:most], fmt.Sprintf("and %d more", len(names)-most))
	}
	return []string{what + ": " + strings.Join(names, ", ")}
}

// split finds what the data and the rules each did. What it cannot put down to either is the other step.
func (l *Ledger) split(ctx context.Context, s *Settlement, now *Basis, previous *Settlement) (*split, error) {
	before, after := figuresOf(previous.Results.Amounts), figuresOf(s.Results.Amounts)
	newData, newRules := s.inputs.dataKey() != previous.inputs.dataKey(), s.inputs.rulesKey() != previous.inputs.rulesKey()
	p := &split{other: step{before, after}, reasons: reasons(newData, newRules, &previous.Results, &s.Results)}
	if !newData && !newRules {
		return p, nil
	}
	// from calculates with the earlier run's basis, as much of it as restore gives.
	from := func(restore func(context.Context, *Settlement, engine.Request) (*Basis, error), mix func(then *Basis) (rules, data *Basis)) (figures, error) {
		then, err := restore(ctx, previous, now.Request.Request)
		if err != nil {
			return nil, err
		}
		defer then.Close()
		rules, data := mix(then)
		return calculate(ctx, rules, data)
	}
	start, between, dataFirst := before, after, newData
	var err error
	if s.Run.Program != previous.Run.Program {
		start, err = from(l.Restore, func(then *Basis) (_, _ *Basis) { return then, then })
	}
	if err == nil && newData && newRules {
		between, err = from(l.restoreRules, func(then *Basis) (_, _ *Basis) { return then, now })
		if dataFirst = !isFault(err); !dataFirst {
			p.notices = append(p.notices, "the earlier rules cannot be applied to the revised data: "+firstLine(err))
			between, err = from(l.Restore, func(then *Basis) (_, _ *Basis) { return now, then })
		}
	}
	if isFault(err) {
		p.notices = append(p.notices, "the adjustment cannot be split: "+firstLine(err))
		p.reasons = append(p.reasons, "The difference could not be split, and stands under Other.")
		return p, nil
	} else if err != nil {
		return nil, err
	}
	if p.other.to = start; !maps.Equal(before, start) {
		p.reasons = append(p.reasons, fmt.Sprintf("Version %s of inforce gives other figures than %s did, which stands under Other.", s.Run.Program, previous.Run.Program))
	}
	if p.data, p.rules = (step{start, between}), (step{between, after}); !dataFirst {
		p.data, p.rules = p.rules, p.data
	}
	for i, reason := range p.reasons {
		if reason == dataRevised && maps.Equal(p.data.from, p.data.to) {
			p.reasons[i] = "The data differs, in ways that move no line."
		} else if reason == rulesChanged && maps.Equal(p.rules.from, p.rules.to) {
			p.reasons[i] = "The rules differ, in ways that move no line."
		}
	}
	if newData && !dataFirst {
		p.reasons = append(p.reasons, "The earlier rules cannot use the revised data, so the split changes the rules first.")
	}
	return p, nil
}

const dataRevised, rulesChanged = "The data was revised.", "The rules were changed."

func reasons(newData, newRules bool, before, now *Results) []string {
	var reasons []string
	if newData {
		reasons = append(reasons, dataRevised)
	}
	if newRules {
		reasons = append(reasons, rulesChanged)
	}
	for _, id := range now.Rulesets {
		if !slices.Contains(before.Rulesets, id) {
			reasons = append(reasons, "Ruleset "+id+" now applies.")
		}
	}
	for _, id := range before.Rulesets {
		if !slices.Contains(now.Rulesets, id) {
			reasons = append(reasons, "Ruleset "+id+" no longer applies.")
		}
	}
	if len(reasons) == 0 {
		return []string{"The data and the rules are the same; the program, or what it was asked to check or attach, is not."}
	}
	return reasons
}

// calculate returns the lines under one basis's rules, from another's data. Invariants need not hold for such a mixture.
func calculate(ctx context.Context, rules, data *Basis) (figures, error) {
	request := rules.Request
	request.Data, request.Waive, request.LinesOnly, request.Strict = data.Request.Data, []string{"all"}, true, false
	s, err := rules.Book.Settle(ctx, request)
	if isFault(err) && rules != data {
		// --set and --fill may name terms that only the other rulebook has.
		known := func(flag string, values map[string]string) map[string]string {
			values = maps.Clone(values)
			maps.DeleteFunc(values, func(name, _ string) bool {
				return strings.Contains(err.Error(), flag+" "+name+": no version of the rules has")
			})
			return values
		}
		set, fill := known("--set", request.Data.Set), known("--fill", request.Data.Fill)
		if len(set)+len(fill) < len(request.Data.Set)+len(request.Data.Fill) {
			request.Data.Set, request.Data.Fill = set, fill
			s, err = rules.Book.Settle(ctx, request)
		}
	}
	if err != nil {
		return nil, err
	}
	return figuresOf(resultsOf(s).Amounts), nil
}

// isFault reports whether the rules or the data are to blame for an error, so that trying again would not help.
func isFault(err error) bool { return errors.As(err, new(*engine.Error)) }

func firstLine(err error) string {
	line, _, _ := strings.Cut(err.Error(), "\n")
	return line
}

// changes lists each line of each recipient that either run has.
func (p *split) changes(before, now *Results) []Change {
	lines := slices.Clone(now.Lines)
	for i, line := range before.Lines { // one that has gone keeps its place
		if place := 0; !slices.ContainsFunc(lines, func(other Line) bool { return other.Term == line.Term }) {
			if i > 0 {
				place = 1 + slices.IndexFunc(lines, func(other Line) bool { return other.Term == before.Lines[i-1].Term })
			}
			lines = slices.Insert(lines, place, line)
		}
	}
	was, is := figuresOf(before.Amounts), figuresOf(now.Amounts)
	var changes []Change
	seen := map[string]bool{}
	for _, amount := range slices.Concat(now.Amounts, before.Amounts) {
		if seen[amount.Recipient] {
			continue
		}
		seen[amount.Recipient] = true
		for _, line := range lines {
			cell := [2]string{amount.Recipient, line.Term}
			if was[cell] == "" && is[cell] == "" {
				continue
			}
			difference := minus(is[cell], was[cell])
			zero := minus(difference, difference) // with the statement's places
			of := func(s step) string { return plus(zero, minus(s.to[cell], s.from[cell])) }
			changes = append(changes, Change{Recipient: amount.Recipient, Line: line, Before: was[cell], Now: is[cell],
				Difference: difference, Data: of(p.data), Rules: of(p.rules), Other: of(p.other)})
		}
	}
	return changes
}
