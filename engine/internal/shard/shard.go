// Package shard cuts a calculation into stretches of time, and works out which periods of each term a stretch may read.
//
// Each cell of the results belongs to the shard in which its period starts, so any cuts give the same figures. A shard's
// reach comes from following ranges of periods through the formulas. Where a range cannot be bounded it is all time, or
// else a guess that [Job.Widen] mends. The cuts follow the calendar, so that adding a month to the data moves none of
// them. They are as far apart as the size of a shard allows, and there are none if the shards would mostly repeat each
// other's work.
//
// No figure depends on a reach being right: the column evaluator stops if it is asked for a cell outside one.
package shard

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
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
	outlines outlines
	widened  float64 // the cells of the shards whose first guess was wrong
}

// Shard is a part of a job.
type Shard struct {
	data.Window
	// Parts gives, for each root, the time whose periods this shard calculates, or nil.
	Parts []*data.Window
	Reach data.Reach
	// Recurrences bounds the cells that recursive formulas may be asked for, if the reach is a guess.
	Recurrences    data.Reach
	Cells, Results float64        // about how many it reads and calculates, and how many of those it gives
	margin         period.Instant // of a reach that is a guess
}

// Whole returns the job as one shard.
func (j *Job) Whole() *Shard {
	return j.shard(data.Window{From: j.From, To: j.To}, 0, func(*formula.Term) bool { return true })
}

// Cut returns shards of about so many cells or, if that cannot be, as small as is worth while. With byMonth it cuts even
// a job that is small enough. The last shard takes the roots that cannot be cut, if there are any.
func (j *Job) Cut(most int64, byMonth bool) (shards []*Shard) {
	all := data.Window{From: j.From, To: j.To}
	if slices.ContainsFunc(j.Roots, divisible) {
		whole := j.shard(all, 0, divisible)
		var largest float64
		if shards, largest = j.best(whole, 0, most, byMonth); byMonth || largest > float64(most) {
			if guessed, size := j.best(whole, narrowMargin, most, byMonth); size <= largest*leastGain {
				shards = guessed
			}
		}
	}
	if rest := func(root *formula.Term) bool { return root != nil && !divisible(root) }; slices.ContainsFunc(j.Roots, rest) {
		shards = append(shards, j.shard(all, 0, rest))
	}
	return shards
}

// best tries ever shorter steps, and returns the shards of the best with the size of the largest.
func (j *Job) best(whole *Shard, margin period.Instant, most int64, byMonth bool) (best []*Shard, largest float64) {
	best, largest = []*Shard{whole}, whole.Cells
	for _, step := range steps(j.Store.Book) {
		if largest <= float64(most) && (!byMonth || step.kind.Step < period.Month) {
			break
		}
		if shards, size := j.cutBy(step, margin, whole.Cells*mostRepeated); shards != nil && size <= largest*leastGain {
			best, largest = shards, size
		}
	}
	return best, largest
}

// divisible reports whether a term has just one index that is a period.
func divisible(term *formula.Term) bool {
	return term != nil && len(slices.DeleteFunc(slices.Clone(term.Dimensions), func(d *rulebook.Dimension) bool { return d.Period == nil })) == 1
}

// cutBy returns a step's shards and the size of the largest, or nil if between them they have too many cells.
func (j *Job) cutBy(by step, margin period.Instant, most float64) (shards []*Shard, largest float64) {
	for from := j.From; from < j.To; {
		n := by.kind.Containing(from)
		to := min(j.To, by.kind.Start(n-n%by.count+by.count))
		s := j.shard(data.Window{From: from, To: to}, margin, divisible)
		if from, most = to, most-s.Cells; most < 0 {
			return nil, 0
		} else if slices.ContainsFunc(s.Parts, func(part *data.Window) bool { return part != nil }) {
			shards, largest = append(shards, s), max(largest, s.Cells)
		}
	}
	return shards, largest
}

func (j *Job) shard(window data.Window, margin period.Instant, takes func(*formula.Term) bool) *Shard {
	s, t := &Shard{Window: window, Parts: make([]*data.Window, len(j.Roots)), margin: margin}, j.newTracer()
	results := window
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
				results = data.Window{From: min(results.From, kind.Start(members[index].low)), To: max(results.To, kind.Start(members[index].high+1))}
			}
		}
		if part.From < part.To || part == window {
			s.Parts[i] = &part
			t.read(root, members)
			s.Results += j.size(root, part, t.reach[t.key(root)])
		}
	}
	if t.follow(); margin > 0 {
		s.guess(t, results)
	}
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
		if key := t.key(term); !counted[key] {
			total, counted[key] = total+j.size(term, data.Window{From: from, To: to}, t.reach[key]), true
		}
	}
	return total
}

// size returns about how many cells a term has within both a window and a reach.
func (j *Job) size(term *formula.Term, window data.Window, reach *[cells.MaxIndices]pack.Range) float64 {
	size := 1.0
	for i, dimension := range term.Dimensions {
		switch kind := dimension.Period; {
		case kind != nil:
			size *= float64(reach[i].Common(pack.Range{First: kind.Containing(window.From), Last: kind.Containing(window.To - 1)}).Size())
		case dimension.Named():
			size *= float64(len(j.Store.Members(dimension)))
		default:
			size *= listLength
		}
	}
	return size
}
