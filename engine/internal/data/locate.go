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
	scattered   bool  // most rows go to another page than the row before, and far apart on the axis
	unplaced    bool  // some row has a blank index
	known       finder
	packed      [][3]uint64
	members     [cells.MaxIndices][]int64
	widened     [cells.MaxIndices][]int64
}

func keyOf(k words) cells.Key {
	return cells.Key{int32(k.a), int32(k.a >> 32), int32(k.b), int32(k.b >> 32), int32(k.c), int32(k.c >> 32)}
}

func (w *worker) locate(s *shape) {
	p, rows := &w.places[s.id], len(w.block.Rows)
	p.pages, p.slots = resized(p.pages, rows), resized(p.slots, rows)
	if len(p.known.keys) >= mostRemembered {
		p.known = finder{}
		clear(w.targets)
	}
	for i, part := range s.parts {
		p.members[i] = w.values[part.column.id].ints
		if from, to := part.column.dimension.Period, part.dimension.Period; from != to {
			p.widened[i] = resized(p.widened[i], rows)
			widen(p.widened[i], p.members[i], from, to)
			p.members[i] = p.widened[i]
		}
	}
	p.pack(s, rows)
	pages, packed := p.pages[:rows], p.packed[:rows]
	p.unplaced = false
	var last words
	page, changes := int32(noKey), 0
	for row := range pages {
		if pages[row] < 0 {
			p.unplaced = p.unplaced || pages[row] == noKey
			continue
		}
		if key := (words{packed[row][0], packed[row][1], packed[row][2]}); page < 0 || !key.equals(&last) {
			if last, page = key, int32(p.known.find(key)); page < 0 {
				page = int32(p.known.add(key))
			}
			changes++
		}
		pages[row] = page
	}
	p.scattered = changes > rows/2 && p.last-p.first > cells.PageSize/4
}

// pack works out each row's slot and the key of its page, or marks it as having none.
func (p *places) pack(s *shape, rows int) {
	p.packed = resized(p.packed, rows)
	pages, slots, packed := p.pages[:rows], p.slots[:rows], p.packed[:rows]
	clear(pages)
	clear(packed)
	first, last := int64(0), int64(0)
	if len(s.parts) > 0 {
		first, last = math.MaxInt32, math.MinInt32
		word, shift, from, to := s.axis/2, uint(s.axis%2*32), s.first, s.last
		for row, member := range p.members[s.axis][:rows] {
			switch {
			case member == blank:
				pages[row] = noKey
			case member < from || member > to:
				pages[row] = outsideWindow
			default:
				first, last = min(first, member), max(last, member)
				slots[row], packed[row][word] = uint16(member&(cells.PageSize-1)), uint64(uint32(member&^(cells.PageSize-1)))<<(shift&63)
			}
		}
	}
	p.first, p.last = first, last
	for i, members := range p.members[:len(s.parts)] {
		if i == s.axis {
			continue
		}
		word, shift := i/2, uint(i%2*32)
		for row, member := range members[:rows] {
			if packed[row][word] |= uint64(uint32(member)) << (shift & 63); member == blank {
				pages[row] = noKey
			}
		}
	}
}
