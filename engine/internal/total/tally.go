package total

import (
	"cmp"
	"context"
	"fmt"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/diag"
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
	for _, condition := range t.Where {
		a.watch(condition.Facet)
	}
	for _, level := range t.Levels {
		if level.Facet != nil {
			a.watch(*level.Facet)
		}
	}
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
	moving      []classifier // those whose class can change along a page
}

func (a *adder) watch(f Facet) {
	if f.Uses(a.axis) {
		a.moving = append(a.moving, a.piece.classifier(f))
	}
}

// runEnd returns the slot, up to end, at which the cells from one on stop being classified as it is.
func (a *adder) runEnd(cell cells.Key, end int) int {
	for _, classify := range a.moving {
		class, next := classify(cell), cell
		for slot := cells.Slot(cell[a.axis]) + 1; slot < end; slot++ {
			if next[a.axis]++; classify(next) != class {
				end = slot
			}
		}
	}
	return end
}

// addPages adds the two sides' pages for one line of cells, a run of one group at a time. Either page may be nil.
func (a *adder) addPages(first cells.Key, pages [2]*cells.Page) {
	from, end := cells.PageSize, 0
	for _, page := range pages {
		if page != nil {
			from, end = min(from, page.Start), max(end, page.Start+len(page.States))
		}
	}
	for from < end {
		if _, before := pages[0].Entry(from); !before {
			if _, after := pages[1].Entry(from); !after {
				from++
				continue
			}
		}
		cell := first
		cell[a.axis] += int32(from)
		to := a.runEnd(cell, end)
		if a.keep(cell) {
			a.group(cell).add(pages, from, to)
		}
		from = to
	}
}

func (a *adder) group(cell cells.Key) *Group {
	key := a.key
	for i := range a.tally.Levels {
		if level := &a.tally.Levels[i]; level.Facet != nil {
			class := a.classifiers[i](cell)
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
