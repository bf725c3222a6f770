package table

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"github.com/parquet-go/parquet-go"

	"github.com/inforce-rules/inforce/engine/internal/diag"
)

func (u *unpacker) readParquet(name string, whole *io.SectionReader) error {
	file, err := openParquet(whole)
	if err != nil {
		return unreadable(name, err)
	}
	if file.NumRows() > MaxLines {
		return tooManyLines(name)
	}
	if err := checkPages(name, whole, file.Metadata().RowGroups); err != nil {
		return unreadable(name, err)
	}
	var about struct{ Units map[string]string }
	if text, found := file.Lookup("inforce"); found {
		_ = json.Unmarshal([]byte(text), &about) // the units are only a further check
	}
	var header []string
	var writers []valueWriter
	for _, field := range file.Schema().Fields() {
		if !field.Leaf() || field.Repeated() {
			return diag.Errorf(diag.Pos{File: name}, "the column %s holds lists or records", field.Name()).WithHint("save a flat table, with one value in each cell")
		}
		heading := field.Name()
		if unit := about.Units[heading]; unit != "" {
			heading += " (" + unit + ")"
		} else if strings.HasPrefix(heading, "__index_level_") { // pandas's own row numbers
			header, writers = append(header, ""), append(writers, func(text []byte, _ parquet.Value) []byte { return text })
			continue
		}
		header, writers = append(header, heading), append(writers, writerFor(field.Type()))
	}
	return u.Table(&Table{Name: name, open: func() (cutter, error) {
		return &parquetCutter{header: header, writers: writers, groups: file.RowGroups(), buffer: make([]parquet.Row, 256)}, nil
	}})
}

// recovered turns a panic of the Parquet library, which a damaged file can cause, into an error.
func recovered(err *error) {
	if cause := recover(); cause != nil {
		*err = fmt.Errorf("%v", cause)
	}
}

func openParquet(whole *io.SectionReader) (file *parquet.File, err error) {
	defer recovered(&err)
	var end [8]byte
	if _, err := whole.ReadAt(end[:], max(0, whole.Size()-8)); err != nil || string(end[4:]) != "PAR1" ||
		int64(binary.LittleEndian.Uint32(end[:])) > whole.Size() { // the library would allocate that much
		return nil, io.ErrUnexpectedEOF
	}
	return parquet.OpenFile(whole, whole.Size(), parquet.SkipPageIndex(true), parquet.SkipBloomFilters(true))
}

// parquetCutter gives the names of the columns as line 1, and the rows from line 2.
type parquetCutter struct {
	header  []string
	writers []valueWriter
	groups  []parquet.RowGroup
	rows    parquet.Rows
	buffer  []parquet.Row
	line    int
}

func (c *parquetCutter) cut(b *Block) (err error) {
	defer recovered(&err)
	if c.line == 0 {
		for _, heading := range c.header {
			b.Text = append(b.Text, heading...)
			b.endField()
		}
		c.line++
		b.endRow(c.line)
	}
	for len(b.Text) < blockSize && len(b.spans) < blockSize && (c.rows != nil || len(c.groups) > 0) {
		if c.rows == nil {
			c.rows, c.groups = c.groups[0].Rows(), c.groups[1:]
		}
		n, err := c.rows.ReadRows(c.buffer)
		for _, row := range c.buffer[:n] {
			for i, value := range row {
				if !value.IsNull() {
					b.Text = c.writers[i](b.Text, value)
				}
				b.endField()
			}
			c.line++
			b.endRow(c.line)
		}
		if errors.Is(err, io.EOF) {
			err = c.Close()
		} else if err == nil && n == 0 {
			err = io.ErrNoProgress
		}
		if err != nil {
			return err
		} else if len(b.Text) > 256*MaxRowBytes {
			return overLimit(b.table.Name, "its rows are longer than the limit of %s", sizeText(MaxRowBytes))
		}
	}
	if len(b.Rows) == 0 {
		return io.EOF
	}
	return nil
}

func (c *parquetCutter) Close() (err error) {
	defer recovered(&err)
	if rows := c.rows; rows != nil {
		c.rows = nil
		return rows.Close()
	}
	return nil
}
