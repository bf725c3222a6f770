package data

import "github.com/inforce-rules/inforce/engine/internal/cells"

const (
	slabPages = 512
	// stride sets pages a cache line further apart than they need be, so that one slot of many pages falls in many cache sets.
	stride = cells.PageSize + 64
)

// slab hands out whole pages from large allocations, which the system can map in few steps.
type slab struct {
	ints    []int64
	origins []uint32
	states  []cells.State
}

func (s *slab) furnish(page *cells.Page) {
	page.Ints, page.Origins, page.States = carve(&s.ints, 8), carve(&s.origins, 4), carve(&s.states, 1)
}

func carve[T any](rest *[]T, size int) []T {
	if len(*rest) < stride {
		*rest = make([]T, slabPages*8/size*cells.PageSize)
		preferHugePages(*rest)
	}
	page := (*rest)[:cells.PageSize:cells.PageSize]
	*rest = (*rest)[cells.PageSize+64/size:]
	return page
}
