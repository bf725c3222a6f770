package total

import (
	"math"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/number"
)

// Group is the cells that are alike at every level.
type Group struct {
	key    groupKey
	sums   [2]number.Sum
	Counts [2]int64 // of the cells that have a value on each side
	// Cells have a value on either side. Changed are those among them that differ, or are on one side only.
	Cells, Changed int64
}

// add counts the cells in some slots of the two sides' pages.
func (g *Group) add(pages [2]*cells.Page, from, to int) {
	var counts [2]int64
	for side, page := range pages {
		if page != nil {
			counts[side] = addRun(&g.sums[side], page, max(from-page.Start, 0), min(to-page.Start, len(page.States)))
			g.Counts[side] += counts[side]
		}
	}
	var both, same int64
	if old, now := pages[0], pages[1]; counts[0] > 0 && counts[1] > 0 {
		narrow := old.Wide == nil && now.Wide == nil && old.Scale == now.Scale
		for slot := from; slot < to; slot++ {
			i, before := old.Entry(slot)
			if j, after := now.Entry(slot); before && after {
				if both++; (narrow && old.Ints[i] == now.Ints[j]) || (!narrow && old.At(i) == now.At(j)) {
					same++
				}
			}
		}
	}
	g.Cells += counts[0] + counts[1] - both
	g.Changed += counts[0] + counts[1] - both - same
}

// addRun adds a page's entries to a sum, in 64 bits where they cannot overflow, and returns how many have a value.
func addRun(sum *number.Sum, page *cells.Page, from, to int) (count int64) {
	narrow, scaled := page.Wide == nil && page.Bound <= math.MaxInt64/cells.PageSize, int64(0)
	for i := from; i < to; i++ {
		if page.States[i] == cells.Absent {
			continue
		}
		if count++; narrow {
			scaled += page.Ints[i]
		} else {
			sum.Add(page.At(i))
		}
	}
	sum.Add(number.FromScaled(scaled, page.Scale))
	return count
}
