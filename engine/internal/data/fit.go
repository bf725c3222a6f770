package data

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// fit says how a table's index columns serve a term.
type fit struct {
	indices []int // of the term, that the table gives
	parts   []keyPart
	lost    int     // columns that the term lacks, or has only in longer periods; its value must not vary with them
	misfit  *column // one that the term lacks, though the table leaves out an index of that sort
}

// keyPart is an index of a layer, and the column that gives it.
type keyPart struct {
	column    *column
	dimension *rulebook.Dimension // the column's, or the term's if its periods are longer
}

func (f fit) betterThan(other fit) bool {
	return f.misfit == nil && (other.misfit != nil || f.lost < other.lost)
}

// The ways in which a column may serve an index, from the best.
var likenesses = []func(given, own *rulebook.Dimension) bool{
	func(given, own *rulebook.Dimension) bool { return given == own },
	func(given, own *rulebook.Dimension) bool { return given.Base() == own.Base() },
	nests,
	func(given, own *rulebook.Dimension) bool { return nests(own, given) },
}

func nests(inner, outer *rulebook.Dimension) bool {
	return inner.Period != nil && outer.Period != nil && inner.Period.Within(outer.Period)
}

func (p *plan) fit(term *rulebook.Signature) fit {
	chosen := make([]*column, len(term.Dimensions))
	for _, like := range likenesses {
		for i, own := range term.Dimensions {
			if chosen[i] != nil {
				continue
			}
			for _, c := range p.indices {
				if like(c.dimension, own) && !slices.Contains(chosen, c) &&
					(chosen[i] == nil || own.Period != nil && c.dimension.Period.Shorter(chosen[i].dimension.Period)) {
					chosen[i] = c
				}
			}
		}
	}
	var f fit
	for i, c := range chosen {
		own := term.Dimensions[i]
		switch {
		case c == nil:
			for _, spare := range p.indices {
				if !slices.Contains(chosen, spare) && spare.dimension.Named() == own.Named() && (spare.dimension.Period == nil) == (own.Period == nil) {
					f.misfit = spare
				}
			}
			continue
		case own.Period != nil && !nests(c.dimension, own):
			own = c.dimension
		case own.Period != nil && c.dimension.Period.Shorter(own.Period):
			f.lost++
		}
		f.indices, f.parts = append(f.indices, i), append(f.parts, keyPart{c, own})
	}
	f.lost += len(p.indices) - len(f.parts)
	return f
}

// shape is a way to make keys from a row. Terms that share one share the work of finding pages.
type shape struct {
	id          int
	parts       []keyPart
	axis        int
	first, last int64 // the members on the axis that are kept
}

// stage is the columns that fill one sink. Blocks pass through it in order.
type stage struct {
	turn turn
	*sink
	holding holding
	targets []*target
}

type target struct {
	id     int
	column *column
	shape  *shape
}

// addTarget sends a column's values to a term. If the column fits another version's term better, it is only tried.
func (p *plan) addTarget(term *rulebook.Signature, f fit, c *column, trial bool) {
	layer := &Layer{Indices: f.indices}
	for _, part := range f.parts {
		layer.Dimensions = append(layer.Dimensions, part.dimension)
	}
	at := slices.IndexFunc(p.sinks, func(s *sink) bool {
		return s.term == term && !s.trial && slices.Equal(s.layer.Indices, layer.Indices) && slices.Equal(s.layer.Dimensions, layer.Dimensions)
	})
	if at < 0 || trial {
		layer.Cells = cells.NewTable(rulebook.Axis(layer.Dimensions), true)
		at, p.sinks = len(p.sinks), append(p.sinks, newSink(term, layer, trial))
	}
	t := &target{column: c, shape: p.shapeOf(f.parts, layer.Dimensions)}
	for _, s := range p.stages {
		t.id += len(s.targets)
	}
	for _, s := range p.stages {
		if s.sink == p.sinks[at] {
			s.targets = append(s.targets, t)
			return
		}
	}
	p.stages = append(p.stages, &stage{sink: p.sinks[at], targets: []*target{t}})
}

func (p *plan) shapeOf(parts []keyPart, dimensions []*rulebook.Dimension) *shape {
	for _, s := range p.shapes {
		if slices.Equal(s.parts, parts) {
			return s
		}
	}
	s := &shape{id: len(p.shapes), parts: parts, axis: rulebook.Axis(dimensions), first: -1 << 31, last: 1 << 31}
	if p.Window != nil && rulebook.TimeIndex(dimensions) >= 0 {
		s.first, s.last = p.Window.periods(dimensions[s.axis].Period)
	}
	p.shapes = append(p.shapes, s)
	return s
}

// widen puts each period into the longer one that holds it.
func widen(into, members []int64, from, to *period.Kind) {
	last, holder := blank, blank
	for i, member := range members {
		if member != last {
			if last, holder = member, blank; member != blank {
				holder = to.Containing(from.Start(member))
			}
		}
		into[i] = holder
	}
}
