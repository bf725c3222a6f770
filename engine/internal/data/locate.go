package data

import (
	"math"

	"github.com/inforce-rules/inforce/engine/internal/cells"
)

// In place of a page's number.
const (
	noKey         = -1 // an index is blank
	outsideWindow = -2
)

// places is where each row of a block goes, under one shape.
type places struct {
	pages       []int32 // the worker's own numbers for them
	slots       []uint16
	first, last int64 // on the axis, in this block
	known       finder
	members     [cells.MaxIndices][]int64
	widened     [cells.MaxIndices][]int64
}

func keyOf(k words) cells.Key {
	return cells.Key{int32(k.a), int32(k.a >> 32), int32(k.b), int32(k.b >> 32), int32(k.c), int32(k.c >> 32)}
}

func (w *worker) locate(s *shape) {
	p, rows := &w.places[s.id], len(w.block.Rows)
	p.pages, p.slots, p.first, p.last = resized(p.pages, rows), resized(p.slots, rows), math.MaxInt32, math.MinInt32
	if len(p.known.keys) >= mostRemembered {
		p.known = finder{}
		clear(w.pages)
	}
	for i, part := range s.parts {
		p.members[i] = w.values[part.column.id].ints
		if from, to := part.column.dimension.Period, part.dimension.Period; from != to {
			p.widened[i] = resized(p.widened[i], rows)
			widen(p.widened[i], p.members[i], from, to)
			p.members[i] = p.widened[i]
		}
	}
	members := p.members[:len(s.parts)]
	for row := range rows {
		var key [cells.MaxIndices]uint64
		along, whole := int64(0), true
		for i, column := range members {
			member := column[row]
			whole = whole && member != blank
			if i == s.axis {
				along, member = member, member&^(cells.PageSize-1)
			}
			key[i] = uint64(uint32(member))
		}
		switch {
		case !whole:
			p.pages[row] = noKey
		case along < s.first || along > s.last:
			p.pages[row] = outsideWindow
		default:
			packed := words{key[0] | key[1]<<32, key[2] | key[3]<<32, key[4] | key[5]<<32}
			page := p.known.find(packed)
			if page < 0 {
				page = p.known.add(packed)
			}
			p.pages[row], p.slots[row] = int32(page), uint16(cells.Slot(int32(along)))
			p.first, p.last = min(p.first, along), max(p.last, along)
		}
	}
}
