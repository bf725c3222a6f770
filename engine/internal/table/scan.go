package table

import (
	"bytes"
	"math/bits"
	"slices"
)

// Text is searched 64 bytes at a time, into masks with a bit for each byte, so that few branches depend on it.

// quoting says how a block uses quotation marks.
type quoting uint8

const (
	noQuotes      quoting = iota
	simpleQuotes          // only around whole fields that hold no separator, line break or quotation mark
	tangledQuotes         // in any other way
)

// quotingOf looks at whole lines, which have padding after them.
func (b *Block) quotingOf(text []byte, separator byte) quoting {
	if bytes.IndexByte(text, '"') < 0 {
		return noQuotes
	}
	var open, closed uint64 // all ones if the last chunk ended inside quotes; 1 if it ended with a closing mark
	ended := uint64(1)      // 1 if it ended a field
	b.ends, b.quoteMarks = marks(b.ends, text, separator, '\n'), marks(b.quoteMarks, text, '"', '"')
	for i, ends := range b.ends {
		quotes := b.quoteMarks[i]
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
			if text[i*64+bits.TrailingZeros64(after)] != '\r' {
				return tangledQuotes
			}
		}
		open, closed, ended = uint64(int64(inside)>>63), closing>>63, ends>>63
	}
	return simpleQuotes
}

// splitPlain splits text in which every separator and line feed ends a field.
func (b *Block) splitPlain(separator byte) {
	text, count := b.Text, 0
	b.ends = marks(b.ends, text, separator, '\n')
	for _, mask := range b.ends {
		count += bits.OnesCount64(mask)
	}
	spans := slices.Grow(b.spans[:0], count)[:count]
	fillSpans(spans, b.ends)
	rows := slices.Grow(b.Rows[:0], b.LastLine-b.firstLine)[:b.LastLine-b.firstLine]
	if width := count / len(rows); width*len(rows) == count && regular(text, spans, width) {
		b.stride = width
	}
	first, least, line := 0, max(b.stride, 1), uint32(b.firstLine)
	for i := range rows {
		last := first + least - 1
		for text[spans[last].end] != '\n' {
			last++
		}
		if s := &spans[last]; s.end > s.start && text[s.end-1] == '\r' {
			s.end--
		}
		rows[i], first = Row{line + uint32(i), int32(first), int32(last + 1 - first)}, last+1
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

//go:noinline
func fillSpans(spans []span, ends []uint64) { // apart, so that all it needs stays in registers
	n, start := 0, uint32(0)
	for i, mask := range ends {
		for ; mask != 0; mask &= mask - 1 {
			end := uint32(i*64 + bits.TrailingZeros64(mask))
			spans[n], start = span{start, end}, end+1
			n++
		}
	}
}

// regular reports whether a line ends at every width-th field.
func regular(text []byte, spans []span, width int) bool {
	for i := width - 1; i < len(spans); i += width {
		if text[spans[i].end] != '\n' {
			return false
		}
	}
	return true
}
