package shard

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/pack"
	"github.com/inforce-rules/inforce/engine/internal/period"
)

// A reach with no bound is mostly a fallback, such as the last like day's price, that is seldom taken and never goes far.
// So a shard may guess that it stays within a margin of its own periods. The evaluator tells when the guess is wrong.

const day = 24 * 60 * 60

// The margins: the first that is tried, and the one for a shard that needs more.
const (
	narrowMargin period.Instant = day
	wideMargin   period.Instant = 62 * day
)

// guess cuts each side of a shard's reach that has no bound at a margin from its results.
func (s *Shard) guess(t *tracer, results data.Window) {
	near := data.Window{From: results.From - s.margin, To: results.To + s.margin}
	for key, term := range t.terms {
		for i, dimension := range term.Dimensions {
			if dimension.Period == nil {
				continue
			}
			reach, all := &t.reach[key][i], supported(dimension.Period, anything)
			guessed := pack.Range{First: dimension.Period.Containing(near.From), Last: dimension.Period.Containing(near.To - 1)}
			if reach.First == all.First {
				reach.First = min(guessed.First, reach.Last)
			}
			if reach.Last == all.Last {
				reach.Last = max(guessed.Last, reach.First)
			}
		}
	}
	// A recurrence that reads no data would otherwise go back to its start in every shard, unseen.
	s.Recurrences = data.Reach{}
	for _, term := range t.order {
		if term.Recursive {
			s.Recurrences[t.key(term)] = t.reach[t.key(term)]
		}
	}
}

// Widen takes shards of which the first has read outside its reach, and returns those to calculate in their place. A
// wrong guess is widened, unless that has come to cost as much as the job; then the rest of the job goes as one.
func (j *Job) Widen(shards []*Shard) []*Shard {
	first, later := shards[0], slices.Clone(shards[1:])
	if first.margin == 0 { // a reach that was thought proved
		all := *first
		all.Reach = nil
		return slices.Insert(later, 0, &all)
	}
	if first.margin == narrowMargin {
		wider := j.shard(first.Window, wideMargin, divisible)
		if j.widened += wider.Cells; j.widened <= j.Whole().Cells {
			return slices.Insert(later, 0, wider)
		}
	}
	later = slices.DeleteFunc(later, func(s *Shard) bool { return s.margin != 0 })
	return slices.Insert(later, 0, j.shard(data.Window{From: first.From, To: j.To}, 0, divisible))
}
