package data

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// lengthsOf returns the highest number that a layer gives in each list, by its other indices.
func lengthsOf(layer *Layer) *Layer {
	list := rulebook.ListIndex(layer.Dimensions)
	lengths := &Layer{Indices: slices.Delete(slices.Clone(layer.Indices), list, list+1),
		Dimensions: slices.Delete(slices.Clone(layer.Dimensions), list, list+1)}
	lengths.Cells = cells.NewTable(rulebook.Axis(lengths.Dimensions), true)
	raise := func(key cells.Key, states []cells.State, origins []uint32) {
		n := int64(key[list])
		copy(key[list:], key[list+1:])
		key[cells.MaxIndices-1] = 0
		page := lengths.Cells.Open(key)
		first := page.Reserve(cells.Slot(key[lengths.Cells.Axis]), len(states))
		for i, state := range states {
			if entry := first + i; state != cells.Absent && page.Ints[entry] < n {
				page.Ints[entry], page.States[entry], page.Origins[entry] = n, cells.Present, origins[i]
			}
		}
		page.Bound = max(page.Bound, uint64(n))
	}
	for key, page := range layer.Cells.Pages() {
		if key[layer.Cells.Axis] += int32(page.Start); layer.Cells.Axis != list { // then both layers run along the same index
			raise(key, page.States, page.Origins)
			continue
		}
		last := len(page.States) - 1
		for last > 0 && page.States[last] == cells.Absent {
			last--
		}
		key[list] += int32(last)
		raise(key, page.States[last:last+1], page.Origins[last:])
	}
	return lengths
}
