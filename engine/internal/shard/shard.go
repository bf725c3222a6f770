// Package shard cuts a calculation into stretches of time, and works out which periods of each term a stretch may read.
//
// Each cell of the results belongs to the shard in which its period starts, so any cuts give the same figures. A shard's
// reach comes from following ranges of periods through the formulas; where a range cannot be bounded, it is all time. The
// cuts follow the calendar, so that adding a month to the data moves none of them. They are as far apart as the size of
// a shard allows, and there are none if the shards would mostly repeat each other's work.
//
// No figure depends on a reach being right: the column evaluator stops if it is asked for a cell outside one.
package shard

import (
	"cmp"
	"maps"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/pack"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

const (
	mostRepeated = 3    // how many times the work of one run its shards may do between them
	leastGain    = 0.75 // how much of the size of longer shards shorter ones may have, to be worth it
	listLength   = 8    // a guess, for the size of a calculated list
)

// Job is a calculation to cut.
type Job struct {
	Rules    formula.InForce
	Store    *data.Store
	Roots    []*formula.Term // may hold nils, which no shard calculates
	From, To period.Instant
}

// Shard is a part of a job.
type Shard struct {
	data.Window
	// Parts gives, for each root, the time whose periods this shard calculates, or nil.
	Parts []*data.Window
	Reach data.Reach
	Cells float64 // about how many it reads and calculates
}

// Whole returns the job as one shard.
func (j *Job) Whole() *Shard {
	return j.shard(data.Window{From: j.From, To: j.To}, func(*formula.Term) bool { return true })
}

// Cut returns shards of about so many cells or, if that cannot be, as small as is worth while. With byMonth it cuts even
// a job that is small enough. The last shard takes the roots that cannot be cut, if there are any.
func (j *Job) Cut(cells int64, byMonth bool) []*Shard {
	whole := j.shard(data.Window{From: j.From, To: j.To}, divisible)
	var best []*Shard
	if slices.ContainsFunc(j.Roots, divisible) {
		best = []*Shard{whole}
	}
	largest := whole.Cells
	for _, step := range steps(j.Store.Book) {
		if best == nil || largest <= float64(cells) && (!byMonth || step.kind.Step < period.Month) {
			break
		}
		if shards, size := j.cutBy(step, whole.Cells*mostRepeated); shards != nil && size <= largest*leastGain {
			best, largest = shards, size
		}
	}
	if rest := func(root *formula.Term) bool { return root != nil && !divisible(root) }; slices.ContainsFunc(j.Roots, rest) {
		best = append(best, j.shard(whole.Window, rest))
	}
	return best
}

// divisible reports whether a term has just one index that is a period.
func divisible(term *formula.Term) bool {
	return term != nil && len(slices.DeleteFunc(slices.Clone(term.Dimensions), func(d *rulebook.Dimension) bool { return d.Period == nil })) == 1
}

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

// cutBy returns a step's shards and the size of the largest, or nil if between them they have too many cells.
func (j *Job) cutBy(by step, most float64) (shards []*Shard, largest float64) {
	for from := j.From; from < j.To; {
		n := by.kind.Containing(from)
		to := min(j.To, by.kind.Start(n-n%by.count+by.count))
		s := j.shard(data.Window{From: from, To: to}, divisible)
		if from, most = to, most-s.Cells; most < 0 {
			return nil, 0
		} else if slices.ContainsFunc(s.Parts, func(part *data.Window) bool { return part != nil }) {
			shards, largest = append(shards, s), max(largest, s.Cells)
		}
	}
	return shards, largest
}

func (j *Job) shard(window data.Window, takes func(*formula.Term) bool) *Shard {
	s, t := &Shard{Window: window, Parts: make([]*data.Window, len(j.Roots))}, newTracer(j.Rules, j.Store)
	for i, root := range j.Roots {
		if root == nil || !takes(root) {
			continue
		}
		part, members := window, anyMembers
		for index, dimension := range root.Dimensions {
			if kind := dimension.Period; kind != nil {
				if window.From > j.From { // the period that is under way belongs to an earlier shard
					part.From = kind.Start(kind.Containing(window.From-1) + 1)
				}
				members[index] = span{kind.Containing(part.From), kind.Containing(part.To - 1)}
			}
		}
		if part.From < part.To || part == window {
			s.Parts[i] = &part
			t.read(root, members)
		}
	}
	t.follow()
	s.Reach, s.Cells = t.reach, j.Store.Cells(t.reach)+j.calculated(t)
	return s
}

// calculated returns about how many cells the formulas that were traced have, within the time of the job and its data.
func (j *Job) calculated(t *tracer) (total float64) {
	from, to := j.From, j.To
	if j.Store.From < j.Store.To {
		from, to = min(from, j.Store.From), max(to, j.Store.To)
	}
	counted := map[string]bool{} // since each period has only one version of a term
	for _, term := range t.order {
		key, cells := t.key(term), 1.0
		for i, dimension := range term.Dimensions {
			switch kind := dimension.Period; {
			case kind != nil:
				cells *= float64(t.reach[key][i].Common(pack.Range{First: kind.Containing(from), Last: kind.Containing(to - 1)}).Size())
			case dimension.Named():
				cells *= float64(len(j.Store.Members(dimension)))
			default:
				cells *= listLength
			}
		}
		if !counted[key] {
			total, counted[key] = total+cells, true
		}
	}
	return total
}
