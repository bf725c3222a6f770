package ledger

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine"
)

// Replay is the outcome of calculating a run again.
type Replay struct {
	Run Run `json:"run"`
	// Program is the version of inforce that replayed it.
	Program string `json:"program"`
	// Figures is how many were compared: amounts, rounded and exact; details; residues; and the parts of an adjustment.
	Figures    int        `json:"figures"`
	Mismatches []Mismatch `json:"mismatches"`
}

// Mismatch is a figure that did not come out as it was recorded. A side that lacks it is empty.
type Mismatch struct {
	Figure   string `json:"figure"`
	Recorded string `json:"recorded"`
	Replayed string `json:"replayed"`
}

// Replay calculates a run again from the ledger alone, and compares every figure. The request is as for [Ledger.Restore].
func (l *Ledger) Replay(ctx context.Context, s *Settlement, program string, like engine.Request) (*Replay, error) {
	basis, err := l.Restore(ctx, s, like)
	if err != nil {
		return nil, err
	}
	defer basis.Close()
	calculated, err := basis.Book.Settle(ctx, basis.Request)
	if err != nil {
		return nil, fmt.Errorf("run %s, made by inforce %s, cannot be calculated again:\n%w", Short(s.Run.ID), s.Run.Program, err)
	}
	again := newSettlement(s.Run, s.inputs, storedResults{Results: resultsOf(calculated)})
	if s.Run.Previous != "" {
		previous, err := l.previous(ctx, s)
		if err != nil {
			return nil, err
		} else if again, err = l.adjusted(ctx, again, basis, previous); err != nil {
			return nil, err
		}
	}
	replay := &Replay{Run: s.Run, Program: program, Mismatches: []Mismatch{}}
	replay.compare(named(&s.Results), named(&again.Results))
	details := detailsOf(calculated)
	everyone := slices.Concat(slices.Collect(maps.Keys(details)), slices.Collect(maps.Keys(s.details)))
	slices.Sort(everyone)
	for _, whose := range slices.Compact(everyone) {
		recorded, err := l.details(ctx, s, whose)
		if err != nil {
			return nil, err
		}
		replay.compare(namedDetails(recorded), namedDetails(details[whose]))
	}
	return replay, nil
}

func (r *Replay) compare(recorded, replayed map[string]string) {
	all := maps.Clone(recorded)
	maps.Copy(all, replayed)
	r.Figures += len(all)
	for _, name := range slices.Sorted(maps.Keys(all)) {
		if recorded[name] != replayed[name] {
			r.Mismatches = append(r.Mismatches, Mismatch{Figure: name, Recorded: recorded[name], Replayed: replayed[name]})
		}
	}
}

// named returns each figure of some results under a name.
func named(results *Results) map[string]string {
	all := map[string]string{}
	for _, amount := range results.Amounts {
		name := amount.Term + " for " + amount.Recipient
		all[name], all[name+", exact"] = amount.Value, amount.Exact
	}
	for _, invariant := range results.Invariants {
		if invariant.Residue != "" {
			all["largest "+invariant.Term] += invariant.Residue
		}
	}
	if results.Adjustment != nil {
		for _, change := range results.Adjustment.Changes {
			name := change.Line.Term + " for " + change.Recipient
			all[name+", difference"], all[name+", from data"], all[name+", from rules"] = change.Difference, change.Data, change.Rules
		}
	}
	return all
}

func namedDetails(details []Detail) map[string]string {
	all := map[string]string{}
	for _, detail := range details {
		for _, row := range detail.Rows {
			last := len(row) - 1
			all[detail.Term+"("+strings.Join(row[:last], ", ")+")"] = row[last]
		}
	}
	return all
}
