package column

import (
	"cmp"
	"math/bits"
	"slices"
)

// sorter sorts lists by several integer keys, and reuses its memory.
type sorter struct {
	order  []int32
	packed []uint64
}

// sort returns the places of entries in the order of their keys. Ties keep their order. The result lasts until the next call.
func (s *sorter) sort(entries []int32, keys [][]int64) []int32 {
	s.order = slices.Grow(s.order[:0], len(entries))[:len(entries)]
	for i := range s.order {
		s.order[i] = int32(i)
	}
	s.refine(s.order, entries, keys)
	return s.order
}

// refine sorts rising places by the first key, and then each run of ties by the rest.
func (s *sorter) refine(order, entries []int32, keys [][]int64) {
	if len(order) < 2 || len(keys) == 0 {
		return
	}
	key := keys[0]
	low, high := key[entries[order[0]]], key[entries[order[0]]]
	for _, i := range order {
		low, high = min(low, key[entries[i]]), max(high, key[entries[i]])
	}
	// A key and its place mostly fit one word, and words sort several times faster than by a function.
	if shift := bits.Len(uint(len(entries))); bits.Len64(uint64(high-low))+shift > 64 {
		slices.SortStableFunc(order, func(a, b int32) int { return cmp.Compare(key[entries[a]], key[entries[b]]) })
	} else if low < high {
		s.packed = s.packed[:0]
		for _, i := range order {
			s.packed = append(s.packed, uint64(key[entries[i]]-low)<<shift|uint64(i))
		}
		slices.Sort(s.packed)
		for i, word := range s.packed {
			order[i] = int32(word & (1<<shift - 1))
		}
	}
	var end int
	for from := 0; len(keys) > 1 && from < len(order); from = end {
		for end = from + 1; end < len(order) && key[entries[order[end]]] == key[entries[order[from]]]; {
			end++
		}
		s.refine(order[from:end], entries, keys[1:])
	}
}
