package column

import (
	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/number"
)

// arena is one worker's scratch memory. It is handed out and taken back like a stack, so blocks stay in the processor's
// cache and make no garbage.
type arena struct {
	ints     slab[int64]
	wides    slab[number.Number]
	states   slab[cells.State]
	rows     slab[int32]
	vectors  slab[vector]
	frames   slab[frame]
	bindings slab[binding]
}

type slab[T any] struct {
	chunks [][]T
	place
}

type place struct{ chunk, used int }

// take returns n items, which hold whatever they last held.
func (s *slab[T]) take(n int) []T {
	for ; ; s.chunk, s.used = s.chunk+1, 0 {
		if s.chunk == len(s.chunks) {
			s.chunks = append(s.chunks, make([]T, max(n, 64<<min(2*s.chunk, 8)))) // small at first, since most runs are
		}
		if chunk := s.chunks[s.chunk]; s.used+n <= len(chunk) {
			s.used += n
			return chunk[s.used-n : s.used : s.used]
		}
	}
}

// mark is a level of the arena to go back to.
type mark [7]place

func (a *arena) mark() mark {
	return mark{a.ints.place, a.wides.place, a.states.place, a.rows.place, a.vectors.place, a.frames.place, a.bindings.place}
}

func (a *arena) release(m mark) {
	a.ints.place, a.wides.place, a.states.place, a.rows.place = m[0], m[1], m[2], m[3]
	a.vectors.place, a.frames.place, a.bindings.place = m[4], m[5], m[6]
}
