package column

import (
	"iter"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/formula"
)

// overlapping yields the programs that two choices of rules have at the same time, in some stretches of the first.
func overlapping(before, after formula.InForce, stretches []int) iter.Seq2[*formula.Program, *formula.Program] {
	return func(yield func(*formula.Program, *formula.Program) bool) {
		own := before.Schedule.Stretches
		for _, stretch := range stretches {
			last := len(after.Schedule.Stretches) - 1
			if stretch+1 < len(own) {
				last = after.Schedule.At(own[stretch+1].From - 1)
			}
			for other := after.Schedule.At(own[stretch].From); other <= last; other++ {
				if !yield(before.Program(stretch), after.Program(other)) {
					return
				}
			}
		}
	}
}

// Affected returns the terms whose cells may differ between two choices of rules, in some stretches of the first, and the
// frontier: the unaffected terms that those read.
func Affected(before, after formula.InForce, stretches []int) (affected, frontier map[string]bool) {
	affected, frontier = map[string]bool{}, map[string]bool{}
	users := map[string][]string{}
	var changed []string
	for old, now := range overlapping(before, after, stretches) {
		for _, term := range slices.Concat(old.Terms(), now.Terms()) {
			if !formula.Same(old.Lookup(term.Name), now.Lookup(term.Name)) {
				changed = append(changed, term.Name)
			}
			for _, used := range term.Uses {
				users[used.Name] = append(users[used.Name], term.Name)
			}
		}
	}
	for ; len(changed) > 0; changed = changed[1:] {
		if name := changed[0]; !affected[name] {
			affected[name], changed = true, append(changed, users[name]...)
		}
	}
	for name, readers := range users {
		frontier[name] = !affected[name] && slices.ContainsFunc(readers, func(reader string) bool { return affected[reader] })
	}
	return affected, frontier
}

// Inherit takes over the cells of a run on the same data that this run's rules leave alone. That run must have met no
// fault, and must calculate no more.
func (r *Run) Inherit(before *Run) {
	touched := before.touched()
	affected, _ := Affected(before.rules, r.rules, touched)
	r.inherited = map[*formula.Term]*cells.Table{}
	given := map[*table]bool{} // a table's lock is its own, so its cells go to one heir
	for old, now := range overlapping(before.rules, r.rules, touched) {
		for _, term := range old.Terms() {
			t, heir := before.tables[tableID{term: term}], now.Lookup(term.Name)
			if t != nil && !t.passing && !given[t] && !affected[term.Name] && r.inherited[heir] == nil {
				r.inherited[heir], given[t] = t.cells, true
			}
		}
	}
}
