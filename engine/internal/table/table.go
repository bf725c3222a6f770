// Package table turns files, as users have them, into tables of text. It knows nothing of rulebooks.
//
// [Read] looks at a file's first bytes, not its name. It unpacks archives, and visits a [Table] for each text file, sheet
// or Parquet file inside. A table is read in [Block]s, so that memory does not depend on its length: blocks are cut in
// order by [Cursor.Next], and any goroutine may then [Block.Split] its own. [Table.Rows] does both for a small table.
package table

import (
	"bytes"
	"io"
	"iter"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/written"
)

// Table is one grid of fields. It may be read any number of times, even at once, until its visit ends.
type Table struct {
	Name string // for messages: dues.csv, july.zip/dues.csv, dues.xlsx[July]
	// Separator parts the fields of a text file. It is 0 for a workbook or a Parquet file, whose numbers are given as
	// plain decimals and whose dates as 2021-07-01 or 2021-07-01T08:30:00.
	Separator byte
	Size      int64 // of a text file's content if that is known, and else 0
	Derived   bool  // its rows were worked out from the file, so its columns are not the file's
	// Header holds the trimmed headings, once [Table.FindHeader] has found them. Rows then start below HeaderLine.
	Header     []string
	HeaderLine int
	Titles     []Record // the rows above the header
	// Places, if set, is where each line stands in the file that the table was made from.
	Places   []diag.Pos
	open     func() (cutter, error)
	declared bool // the file states its separator
}

// cutter fills blocks, in order, and returns io.EOF after the last.
type cutter interface {
	cut(*Block) error
	io.Closer
}

// Record is a row's trimmed fields and its line in the file.
type Record struct {
	Line   int
	Fields []string
}

// Cursor is one reading of a table.
type Cursor struct {
	table *Table
	cutter
}

// Open starts a reading, which the caller must close.
func (t *Table) Open() (*Cursor, error) {
	c, err := t.open()
	if err != nil {
		return nil, unreadable(t.Name, err)
	}
	return &Cursor{t, c}, nil
}

// Next refills a block with the next stretch of the table. It returns io.EOF after the last.
func (c *Cursor) Next(b *Block) error {
	b.reset(c.table)
	err := c.cut(b)
	if err != nil && err != io.EOF { //nolint:errorlint // a wrapped EOF is a file cut short
		return unreadable(c.table.Name, err)
	}
	return err
}

// Blocks yields every block, split. The block is reused, and nothing follows an error.
func (t *Table) Blocks() iter.Seq2[*Block, error] {
	return func(yield func(*Block, error) bool) {
		cursor, err := t.Open()
		if err != nil {
			yield(nil, err)
			return
		}
		defer cursor.Close()
		b := NewBlock()
		defer b.Release()
		for {
			if err = cursor.Next(b); err == nil {
				err = b.Split()
			} else if err == io.EOF { //nolint:errorlint // Next returns it bare
				return
			}
			if !yield(b, err) || err != nil {
				return
			}
		}
	}
}

// Rows yields the rows below the header, but for blank ones and repeats of the header. Nothing follows an error.
func (t *Table) Rows() iter.Seq2[Record, error] {
	return func(yield func(Record, error) bool) {
		for b, err := range t.Blocks() {
			if err != nil {
				yield(Record{}, err)
				return
			}
			for _, row := range b.Rows {
				if !yield(b.Record(row), nil) {
					return
				}
			}
		}
	}
}

// Pos returns the place of a line.
func (t *Table) Pos(line int) diag.Pos {
	if line < len(t.Places) {
		return t.Places[line]
	}
	return diag.Pos{File: t.Name, Line: line}
}

// FromRecords returns a table of rows that another reader has made. Each reading of the table runs records again.
func FromRecords(name string, records iter.Seq2[Record, error]) *Table {
	return &Table{Name: name, open: func() (cutter, error) {
		next, stop := iter.Pull2(records)
		return &recordCutter{next, stop}, nil
	}}
}

type recordCutter struct {
	next func() (Record, error, bool)
	stop func()
}

func (c *recordCutter) cut(b *Block) error {
	for len(b.Text) < blockSize && len(b.spans) < blockSize {
		record, err, more := c.next()
		if err != nil {
			return err
		} else if !more {
			break
		}
		for _, field := range record.Fields {
			b.Text = append(b.Text, field...)
			b.endField()
		}
		b.endRow(record.Line)
	}
	if len(b.Rows) == 0 {
		return io.EOF
	}
	return nil
}

func (c *recordCutter) Close() error {
	c.stop()
	return nil
}

// tidy drops the rows that hold no data, and refuses one that has more fields than the header.
func (t *Table) tidy(b *Block) error {
	lead := slices.IndexFunc(t.Header, func(heading string) bool { return heading != "" })
	var heading []byte
	if lead >= 0 {
		heading = []byte(t.Header[lead])
	}
	kept, width, leads := b.Rows[:0], int32(len(t.Header)), b.Column(max(lead, 0))
	for i, row := range b.Rows {
		field, ordinary := leads.Field(i), false
		if n := len(field); n > 0 {
			first, last := field[0], field[n-1]
			ordinary = first-'!' <= '~'-'!' && first != '`' && last > ' ' && (n != len(heading) || !bytes.EqualFold(field, heading))
			if last |= 0x20; last == 'l' || last == 's' || last == ':' {
				b.MayHoldTotals = true
			}
		}
		if !ordinary {
			b.MayHoldTotals = true
		}
		if int(row.Line) <= t.HeaderLine || !ordinary && t.holdsNothing(b, row) {
			continue
		}
		if row.width > width && lead >= 0 && !b.Blank(row, int(width)) {
			return diag.Errorf(t.Pos(int(row.Line)), "this row has %d fields, but the header on line %d has %d", row.width, t.HeaderLine, width).
				WithHint("give each column a heading, and put quotation marks around a value that holds the separator")
		}
		kept = append(kept, row)
	}
	b.Rows = kept
	return nil
}

func (t *Table) holdsNothing(b *Block, row Row) bool {
	for i, heading := range t.Header {
		if text, _ := written.Text(b.Field(row, i)); written.Fold(text) != written.Fold(heading) {
			return b.Blank(row, 0)
		}
	}
	return len(t.Header) > 0 || b.Blank(row, 0)
}
