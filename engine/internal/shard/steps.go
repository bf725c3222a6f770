package shard

import (
	"cmp"
	"maps"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// step is a way to cut: after every so many periods of a kind.
type step struct {
	kind  *period.Kind
	count int64
}

// steps returns the ways to cut, from the longest, with the rulebook's own years and weeks before the calendar's.
func steps(book *rulebook.Rulebook) (all []step) {
	var kinds []*period.Kind
	for _, name := range slices.Sorted(maps.Keys(book.Dimensions)) {
		if kind := book.Dimensions[name].Period; kind != nil && kind.Step != period.Minutes {
			kinds = append(kinds, kind)
		}
	}
	for _, definition := range []string{"year", "month", "week from Monday", "day"} {
		if kind, err := period.NewKind(definition, book.Clock); err == nil && !slices.ContainsFunc(kinds, func(own *period.Kind) bool { return own.Step == kind.Step }) {
			kinds = append(kinds, kind)
		}
	}
	slices.SortStableFunc(kinds, func(a, b *period.Kind) int { return cmp.Compare(b.Step, a.Step) })
	counts := map[period.Step][]int64{period.Year: {16, 4, 2, 1}, period.Month: {6, 3, 1}, period.Week: {1}, period.Day: {1}}
	for _, kind := range kinds {
		for _, count := range counts[kind.Step] {
			all = append(all, step{kind, count})
		}
	}
	return all
}
