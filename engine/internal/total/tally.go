package total

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// MaxLevels is the most ways in which one tally divides its cells.
const MaxLevels = cells.MaxIndices + 2

// Level is one index of a tally: a facet, or if that is nil a label that each piece is given.
type Level struct {
	Facet  *Facet
	labels []string
	codes  []int32 // for a facet, the class of each label where it is not a symbol
	places map[string]int32
}

func (l *Level) place(label string, code int32) int32 {
	place, known := l.places[label]
	if !known {
		if place = int32(len(l.labels)); l.places == nil {
			l.places = map[string]int32{}
		}
		l.places[label], l.labels, l.codes = place, append(l.labels, label), append(l.codes, code)
	}
	return place
}

// groupKey is a group's place among the labels of each level.
type groupKey [MaxLevels]int32

// Group is the cells that are alike at every level.
type Group struct {
	key    groupKey
	sums   [2]number.Sum
	Counts [2]int64 // of the cells that have a value on each side
	// Cells have a value on either side. Changed are those among them that differ, or are on one side only.
	Cells, Changed int64
}

// Tally adds up cells by group.
type Tally struct {
	Levels    []Level
	Where     []Condition
	MaxGroups int
	groups    map[groupKey]*Group
}

// Add counts a piece's cells, which no other piece with the same labels has. There is a label for each level with no facet.
func (t *Tally) Add(ctx context.Context, piece Piece, labels ...string) error {
	keep, err := piece.Filter(t.Where)
	if err != nil || piece.Sides == [2]*column.Result{} {
		return err
	}
	a := &adder{tally: t, piece: piece, keep: keep, classifiers: make([]classifier, len(t.Levels))}
	for i := range t.Levels {
		if level := &t.Levels[i]; level.Facet == nil {
			a.key[i], labels = level.place(labels[0], 0), labels[1:]
		} else {
			a.classifiers[i], a.places[i] = piece.classifier(*level.Facet), map[int32]int32{}
		}
	}
	if t.groups == nil {
		t.groups = map[groupKey]*Group{}
	}
	a.axis = rulebook.Axis(cmp.Or(piece.Sides[:]...).Term.Dimensions)
	a.along = slices.ContainsFunc(t.Where, func(c Condition) bool { return c.Facet.Uses(a.axis) }) ||
		slices.ContainsFunc(t.Levels, func(l Level) bool { return l.Facet != nil && l.Facet.Uses(a.axis) })
	for side, result := range piece.Sides {
		if result != nil {
			if err := a.addSide(ctx, side, result); err != nil {
				return err
			}
		}
	}
	return nil
}

// addSide adds each of a side's pages with the other side's, unless that has been done.
func (a *adder) addSide(ctx context.Context, side int, result *column.Result) error {
	seen := 0
	for first, page := range result.Pages() {
		var pages [2]*cells.Page
		if pages[side], pages[1-side] = page, a.piece.Sides[1-side].Page(first); side == 0 || pages[0] == nil {
			a.addPages(first, pages)
		}
		for _, state := range page.States {
			if state != cells.Absent {
				seen++
			}
		}
		if most := a.tally.MaxGroups; len(a.tally.groups) > most {
			return diag.Errorf(diag.Pos{}, "these totals are past the limit of %d rows", most).
				WithHint("take fewer indices or a longer period with --by, or fewer cells with --where").WithCode("too-large")
		} else if err := ctx.Err(); err != nil {
			return err
		}
	}
	if seen != result.Count {
		return fmt.Errorf("only %d of the %d cells of %s could be read back to be added up", seen, result.Count, result.Term.Name)
	}
	return nil
}

// adder is the state of one [Tally.Add].
type adder struct {
	tally       *Tally
	piece       Piece
	keep        func(cells.Key) bool
	classifiers []classifier
	places      [MaxLevels]map[int32]int32 // of the piece's classes
	key         groupKey                   // with the piece's own labels
	axis        int
	along       bool // a cell's group can change along a page
}

// classes is how a cell is classified. The zero value is a cell that a condition leaves out.
type classes struct {
	kept bool
	of   groupKey
}

func (a *adder) classify(cell cells.Key) (c classes) {
	if c.kept = a.keep(cell); c.kept {
		for i, classify := range a.classifiers {
			if classify != nil {
				c.of[i] = classify(cell)
			}
		}
	}
	return c
}

// addPages adds the two sides' pages for one line of cells, a run of one group at a time. Either page may be nil.
func (a *adder) addPages(first cells.Key, pages [2]*cells.Page) {
	from, end := cells.PageSize, 0
	for _, page := range pages {
		if page != nil {
			from, end = min(from, page.Start), max(end, page.Start+len(page.States))
		}
	}
	at := func(slot int) classes {
		cell := first
		cell[a.axis] += int32(slot)
		return a.classify(cell)
	}
	for from < end {
		if _, before := pages[0].Entry(from); !before {
			if _, after := pages[1].Entry(from); !after {
				from++
				continue
			}
		}
		run, to := at(from), end
		for slot := from + 1; a.along && slot < to; slot++ {
			if at(slot) != run {
				to = slot
			}
		}
		if run.kept {
			a.group(run).add(pages, from, to)
		}
		from = to
	}
}

func (a *adder) group(c classes) *Group {
	key := a.key
	for i := range a.tally.Levels {
		if level, class := &a.tally.Levels[i], c.of[i]; level.Facet != nil {
			place, known := a.places[i][class]
			if !known {
				place = level.place(a.piece.label(*level.Facet, class), class)
				a.places[i][class] = place
			}
			key[i] = place
		}
	}
	group := a.tally.groups[key]
	if group == nil {
		group = &Group{key: key}
		a.tally.groups[key] = group
	}
	return group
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
