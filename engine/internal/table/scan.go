package table

import (
	"bytes"
	"encoding/binary"
	"math/bits"
	"slices"
)

// Text is searched 64 bytes at a time, into masks with a bit for each byte, so that few branches depend on it.

// matches returns a word with the top bit of each byte set where word has that byte of pattern.
func matches(word, pattern uint64) uint64 {
	const low = 0x7f7f7f7f7f7f7f7f
	x := word ^ pattern
	return ^((x&low + low) | x | low)
}

// maskOf marks the bytes of a chunk that are a or b.
func maskOf(chunk *[64]byte, a, b byte) (mask uint64) {
	const eachByte, gather = 0x0101010101010101, 0x0002040810204081
	as, bs := uint64(a)*eachByte, uint64(b)*eachByte
	for at := 0; at < 64; at += 8 {
		word := binary.LittleEndian.Uint64(chunk[at:])
		mask = mask>>8 | (matches(word, as)|matches(word, bs))*gather&(0xff<<56)
	}
	return mask
}

// chunkAt returns 64 bytes of text and its padding, and a mask of those that are text.
func chunkAt(text []byte, at int) (*[64]byte, uint64) {
	return (*[64]byte)(text[at : at+64]), 1<<uint(len(text)-at) - 1
}

// quoting says how a block uses quotation marks.
type quoting uint8

const (
	noQuotes      quoting = iota
	simpleQuotes          // only around whole fields that hold no separator, line break or quotation mark
	tangledQuotes         // in any other way
)

// quotingOf looks at whole lines, which have padding after them.
func quotingOf(text []byte, separator byte) quoting {
	if bytes.IndexByte(text, '"') < 0 {
		return noQuotes
	}
	var open, closed uint64 // all ones if the last chunk ended inside quotes; 1 if it ended with a closing mark
	ended := uint64(1)      // 1 if it ended a field
	for at := 0; at < len(text); at += 64 {
		chunk, within := chunkAt(text, at)
		quotes, ends := maskOf(chunk, '"', '"')&within, maskOf(chunk, separator, '\n')&within
		inside := quotes // becomes the running parity: set from an opening mark up to its closing one
		for shift := 1; shift < 64; shift *= 2 {
			inside ^= inside << shift
		}
		inside ^= open
		opening, closing := quotes&inside, quotes&^inside
		if ends&inside != 0 || opening&^(ends<<1|ended) != 0 {
			return tangledQuotes
		}
		for after := (closing<<1 | closed) &^ ends; after != 0; after &= after - 1 {
			if chunk[bits.TrailingZeros64(after)] != '\r' {
				return tangledQuotes
			}
		}
		open, closed, ended = uint64(int64(inside)>>63), closing>>63, ends>>63
	}
	return simpleQuotes
}

// splitPlain splits text in which every separator and line feed ends a field.
func (b *Block) splitPlain(separator byte) {
	text, spans, start := b.Text, b.spans[:0], uint32(0)
	for at := 0; at < len(text); at += 64 {
		chunk, within := chunkAt(text, at)
		mask, n := maskOf(chunk, separator, '\n')&within, len(spans)
		spans = slices.Grow(spans, 64)[:n+bits.OnesCount64(mask)]
		for ; n < len(spans); n++ {
			end := uint32(at + bits.TrailingZeros64(mask))
			spans[n], start, mask = span{start, end}, end+1, mask&(mask-1)
		}
	}
	rows, first := slices.Grow(b.Rows[:0], b.LastLine-b.firstLine)[:b.LastLine-b.firstLine], 0
	for i := range rows {
		last := first
		for text[spans[last].end] != '\n' {
			last++
		}
		if s := &spans[last]; s.end > s.start && text[s.end-1] == '\r' {
			s.end--
		}
		rows[i], first = Row{uint32(b.firstLine + i), int32(first), int32(last + 1 - first)}, last+1
	}
	if b.quotes == simpleQuotes {
		for i, s := range spans {
			if text[s.start] == '"' {
				spans[i] = span{s.start + 1, s.end - 1}
			}
		}
	}
	b.spans, b.Rows = spans, rows
}
