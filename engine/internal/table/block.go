package table

import (
	"slices"
	"strconv"
	"sync"

	"github.com/inforce-rules/inforce/engine/internal/written"
)

// blockSize keeps a block, with what is parsed from it, inside one core's cache.
const blockSize = 128 << 10

// Padding is how many bytes past the end of any field may be read, so that fields can be loaded a word at a time.
const Padding = 64

// Block is a run of whole rows.
type Block struct {
	Text []byte
	Rows []Row // after [Block.Split]
	// LastLine is a line at or after the block's last.
	LastLine int
	// MayHoldTotals is false if no row starts with a word such as Total.
	MayHoldTotals    bool
	spans, column    []span
	table            *Table
	firstLine        int
	unsplit          bool
	stride           int // the width of every row, if they are alike
	ends, quoteMarks []uint64
	quotes           quoting
}

// Row is one row of a block.
type Row struct {
	Line         uint32
	first, width int32
}

type span struct{ start, end uint32 }

var blocks = sync.Pool{New: func() any { return new(Block) }}

// NewBlock returns an empty block.
func NewBlock() *Block { return blocks.Get().(*Block) }

// Release lets the block's memory be used again.
func (b *Block) Release() {
	b.table = nil
	blocks.Put(b)
}

func (b *Block) reset(t *Table) {
	*b = Block{Text: b.Text[:0], Rows: b.Rows[:0], spans: b.spans[:0], column: b.column, ends: b.ends, quoteMarks: b.quoteMarks, table: t}
}

// Split finds the block's rows and fields.
func (b *Block) Split() error {
	b.Text = slices.Grow(b.Text, Padding)
	if err := b.split(b.table.Separator); err != nil {
		return err
	}
	return b.table.tidy(b)
}

// Field returns a field as it stands in the file, less its quotation marks. It is empty if the row ends before it.
func (b *Block) Field(row Row, column int) []byte {
	if column >= int(row.width) {
		return nil
	}
	s := b.spans[int(row.first)+column]
	return b.Text[s.start:s.end]
}

// Column is one column of a block, for loops in which every nanosecond counts.
type Column struct {
	text   []byte
	spans  []span
	stride int
}

// Column returns a column's fields. It holds until the next call.
func (b *Block) Column(column int) Column {
	if column < b.stride && len(b.Rows)*b.stride == len(b.spans) {
		return Column{b.Text, b.spans[column:], b.stride}
	}
	return b.Gather(column)
}

// Gather is [Block.Column] for a column whose fields may be cleared.
func (b *Block) Gather(column int) Column {
	b.column = slices.Grow(b.column[:0], len(b.Rows))[:len(b.Rows)]
	gathered, spans := b.column, b.spans
	for i, row := range b.Rows {
		if gathered[i] = (span{}); column < int(row.width) {
			gathered[i] = spans[int(row.first)+column]
		}
	}
	return Column{b.Text, gathered, 1}
}

// Field returns the field of the block's i-th row.
func (c *Column) Field(i int) []byte {
	s := c.spans[i*c.stride]
	return c.text[s.start:s.end]
}

// Clear makes a field of a gathered column read as empty.
func (c *Column) Clear(i int) { c.spans[i] = span{} }

// Marks that come with a file, and are not data.
const (
	dosEnd        = "\x1a"
	markdownFence = "```"
)

// Blank reports whether a row holds nothing from a column on.
func (b *Block) Blank(row Row, from int) bool {
	for column := from; column < int(row.width); column++ {
		if field := b.Field(row, column); len(field) > 0 {
			if text, _ := written.Text(field); text != "" && text != dosEnd && text != markdownFence {
				return false
			}
		}
	}
	return true
}

// Record returns a copy of a row.
func (b *Block) Record(row Row) Record {
	fields := make([]string, row.width)
	for i := range fields {
		fields[i], _ = written.Text(b.Field(row, i))
	}
	return Record{int(row.Line), fields}
}

// endField makes a field of the text that was appended since the last one.
func (b *Block) endField() {
	start := uint32(0)
	if n := len(b.spans); n > 0 {
		start = b.spans[n-1].end
	}
	b.spans = append(b.spans, span{start, uint32(len(b.Text))})
}

// endRow makes a row of the fields that were added since the last one.
func (b *Block) endRow(line int) {
	first := int32(0)
	if n := len(b.Rows); n > 0 {
		first = b.Rows[n-1].first + b.Rows[n-1].width
	}
	b.Rows = append(b.Rows, Row{uint32(line), first, int32(len(b.spans)) - first})
	b.LastLine = max(b.LastLine, line)
}

// CellName returns a spreadsheet's name for a cell, such as C7. Columns count from 0.
func CellName(column, line int) string {
	name := strconv.Itoa(line)
	for column++; column > 0; column = (column - 1) / 26 {
		name = string(rune('A'+(column-1)%26)) + name
	}
	return name
}
