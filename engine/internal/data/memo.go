package data

import "encoding/binary"

// finder numbers keys in order of arrival. Files tend to repeat a key or a sequence of them, so it tries the last key
// and the one that came after it before it hashes.
type finder struct {
	keys  []words
	slots []int32 // a key's number + 1, by its hash
	last  int
}

type words struct{ a, b, c uint64 }

func (k words) hash() uint64 {
	h := (k.a*0x9e3779b97f4a7c15 ^ k.b) * 0xc2b2ae3d27d4eb4f
	return ((h ^ h>>32 ^ k.c) * 0x165667b19e3779f9) >> 40
}

func (k words) equals(other *words) bool { return (k.a^other.a)|(k.b^other.b)|(k.c^other.c) == 0 }

// find returns a key's number, or -1.
func (f *finder) find(k words) int {
	if len(f.keys) == 0 {
		return -1
	}
	if k.equals(&f.keys[f.last]) {
		return f.last
	}
	if next := f.last + 1; next < len(f.keys) && k.equals(&f.keys[next]) {
		f.last = next
		return next
	}
	mask := uint64(len(f.slots) - 1)
	for at := k.hash() & mask; f.slots[at] != 0; at = (at + 1) & mask {
		if n := int(f.slots[at] - 1); k.equals(&f.keys[n]) {
			f.last = n
			return n
		}
	}
	return -1
}

func (f *finder) add(k words) int {
	f.keys, f.last = append(f.keys, k), len(f.keys)
	from := f.last
	if 3*len(f.keys) > len(f.slots) {
		f.slots, from = make([]int32, max(16, 4*len(f.slots))), 0
	}
	mask := uint64(len(f.slots) - 1)
	for n := from; n < len(f.keys); n++ {
		at := f.keys[n].hash() & mask
		for f.slots[at] != 0 {
			at = (at + 1) & mask
		}
		f.slots[at] = int32(n + 1)
	}
	return f.last
}

// mostRemembered bounds a worker's memory for one column or shape. Past it, the worker forgets all and starts again.
const mostRemembered = 1 << 20

// memo remembers what each spelling in a column stands for, so that a name or a date is parsed once.
type memo struct {
	short finder
	codes []int64
	long  map[string]int64
}

const longestShort = 23 // the last byte of the three words holds the length

// masks[n] keeps the first n bytes of three words.
var masks = func() (masks [longestShort + 1]words) {
	keep := func(bytes int) uint64 { return 1<<(8*min(max(bytes, 0), 8)) - 1 }
	for n := range masks {
		masks[n] = words{keep(n), keep(n - 8), keep(n - 16)}
	}
	return masks
}()

// wordsOf reads past the end of a short field, into the padding of its block.
func wordsOf(field []byte) words {
	mask, padded := &masks[len(field)], field[:24]
	return words{binary.LittleEndian.Uint64(padded) & mask.a, binary.LittleEndian.Uint64(padded[8:]) & mask.b,
		binary.LittleEndian.Uint64(padded[16:])&mask.c | uint64(len(field))<<56}
}

func (m *memo) find(field []byte) (code int64, known bool) {
	if len(field) > longestShort {
		code, known = m.long[string(field)]
		return code, known
	}
	if n := m.short.find(wordsOf(field)); n >= 0 {
		return m.codes[n], true
	}
	return 0, false
}

func (m *memo) add(field []byte, code int64) {
	if len(m.codes)+len(m.long) >= mostRemembered {
		*m = memo{}
	}
	if len(field) <= longestShort {
		m.short.add(wordsOf(field))
		m.codes = append(m.codes, code)
		return
	}
	if m.long == nil {
		m.long = map[string]int64{}
	}
	m.long[string(field)] = code
}
