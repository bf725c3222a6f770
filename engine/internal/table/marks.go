package table

import (
	"encoding/binary"
	"slices"
)

// marks returns a mask for each 64 bytes of text, with a bit for each byte that is a or b. Text must have its padding.
func marks(into []uint64, text []byte, a, b byte) []uint64 {
	chunks := (len(text) + 63) / 64
	into = slices.Grow(into[:0], chunks)[:chunks]
	markChunks(into, text[:chunks*64], a, b)
	if rest := len(text) % 64; rest != 0 {
		into[chunks-1] &= 1<<rest - 1
	}
	return into
}

// markWords is markChunks for any processor.
func markWords(into []uint64, text []byte, a, b byte) {
	const eachByte, gather = 0x0101010101010101, 0x0002040810204081
	as, bs := uint64(a)*eachByte, uint64(b)*eachByte
	for i := range into {
		chunk, mask := (*[64]byte)(text[i*64:]), uint64(0)
		for at := 0; at < 64; at += 8 {
			word := binary.LittleEndian.Uint64(chunk[at:])
			mask = mask>>8 | (matches(word, as)|matches(word, bs))*gather&(0xff<<56)
		}
		into[i] = mask
	}
}

// matches returns a word with the top bit of each byte set where word has that byte of pattern.
func matches(word, pattern uint64) uint64 {
	const low = 0x7f7f7f7f7f7f7f7f
	x := word ^ pattern
	return ^((x&low + low) | x | low)
}
