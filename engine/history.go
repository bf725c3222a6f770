package engine

import (
	"cmp"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/diff"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// History is all that the rulebook knows to have happened to a clause, or to the clauses of a section.
type History struct {
	Number string `json:"number"`
	// Amendments lists the changes that come into force, in that order, and then those of the drafts.
	Amendments []Amendment `json:"amendments"`
	// NotHeld lists the amendments that the rulebook lacks, and that may touch it.
	NotHeld []NotHeld `json:"notHeld,omitempty"`
}

// Amendment is what one ruleset does to a clause, against the version that it is applied to.
type Amendment struct {
	Ruleset Ruleset `json:"ruleset"`
	// Commences is for this clause, and may differ from the ruleset's.
	Commences Commencement `json:"commences"`
	// Note explains the change.
	Note string `json:"note,omitempty"`
	// Change is Unchanged if the ruleset only confirms the clause.
	Change ClauseChange `json:"change"`
}

// History follows a clause, or each clause of a section, through every ruleset and every renumbering.
func (r *Rulebook) History(number string) (*History, error) {
	history := &History{Number: version.Cited(number)}
	for _, entry := range r.versions.Lineage(history.Number) {
		before, after := r.versions.Around(entry.Ruleset)
		pair := diff.Pair{Before: before.Clause(entry.Before()), After: after.Clause(entry.Number)}
		if entry.Action == rulebook.Repeal {
			pair.After = nil
		} else if pair.Before != nil && pair.After != nil && pair.Before.Origin != pair.After.Origin {
			pair.Before = nil
		}
		change := ClauseChange{Number: entry.Number, Action: map[bool]Action{true: Repealed, false: Unchanged}[entry.Action == rulebook.Repeal]}
		if pair != (diff.Pair{}) {
			change = r.clauseChange(diff.Compare(before, after), pair)
		}
		history.Amendments = append(history.Amendments, Amendment{
			Ruleset: r.publicRuleset(entry.Ruleset), Commences: r.commencement(entry.Ruleset, entry.Commencement()), Note: entry.Note, Change: change,
		})
	}
	if len(history.Amendments) == 0 {
		return nil, public(diag.Errorf(diag.Pos{}, "no ruleset has a clause %s", history.Number).WithHint("`inforce show --list` lists the clauses"))
	}
	for _, gap := range r.book.NotHeld {
		if gap.Commences != nil && slices.ContainsFunc(history.Amendments, func(a Amendment) bool { return version.Touches(gap, a.Change.Number) }) {
			history.NotHeld = append(history.NotHeld, r.publicNotHeld(gap))
		}
	}
	slices.SortStableFunc(history.NotHeld, func(a, b NotHeld) int { return cmp.Compare(a.Commences, b.Commences) })
	return history, nil
}
