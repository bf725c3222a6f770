package table

import (
	"encoding/binary"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"math"
	"math/big"
	"strconv"
	"strings"
	"time"

	"github.com/parquet-go/parquet-go"
	"github.com/parquet-go/parquet-go/format"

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

// valueWriter appends a value's text.
type valueWriter func([]byte, parquet.Value) []byte

func writerFor(t parquet.Type) valueWriter {
	if t.LogicalType() == nil {
		return appendPlain
	}
	switch logical := t.LogicalType().Value.(type) {
	case *format.DecimalType:
		return func(text []byte, v parquet.Value) []byte { return appendDecimal(text, v, int(logical.Scale)) }
	case *format.DateType:
		return func(text []byte, v parquet.Value) []byte {
			return time.Unix(int64(v.Int32())*24*60*60, 0).UTC().AppendFormat(text, time.DateOnly)
		}
	case *format.TimestampType:
		return func(text []byte, v parquet.Value) []byte {
			return appendMoment(text, timestamp(v.Int64(), logical.Unit), logical.IsAdjustedToUTC)
		}
	case *format.IntType:
		if logical.IsSigned {
			break
		}
		return func(text []byte, v parquet.Value) []byte {
			if v.Kind() == parquet.Int32 {
				return strconv.AppendUint(text, uint64(v.Uint32()), 10)
			}
			return strconv.AppendUint(text, v.Uint64(), 10)
		}
	}
	return appendPlain
}

func appendPlain(text []byte, v parquet.Value) []byte {
	switch v.Kind() {
	case parquet.Boolean:
		return strconv.AppendBool(text, v.Boolean())
	case parquet.Int32:
		return strconv.AppendInt(text, int64(v.Int32()), 10)
	case parquet.Int64:
		return strconv.AppendInt(text, v.Int64(), 10)
	case parquet.Int96: // a timestamp of the old kind: nanoseconds, then the Julian day
		const julian1970 = 2440588
		parts := v.Int96()
		return appendMoment(text, time.Unix((int64(parts[2])-julian1970)*24*60*60, int64(parts[1])<<32|int64(parts[0])), false)
	case parquet.Float:
		return appendBinary(text, float64(v.Float()), 32)
	case parquet.Double:
		return appendBinary(text, v.Double(), 64)
	}
	return append(text, v.ByteArray()...)
}

func appendBinary(text []byte, value float64, bits int) []byte {
	if math.IsNaN(value) { // how data frames say that there is no value
		return text
	}
	return append(text, decimalOf(value, bits)...)
}

func timestamp(n int64, unit format.TimeUnit) time.Time {
	switch unit.Value.(type) {
	case *format.MilliSeconds:
		return time.UnixMilli(n)
	case *format.MicroSeconds:
		return time.UnixMicro(n)
	}
	return time.Unix(0, n)
}

func appendMoment(text []byte, moment time.Time, inUTC bool) []byte {
	text = moment.UTC().AppendFormat(text, time.RFC3339Nano)
	if !inUTC {
		text = text[:len(text)-len("Z")]
	}
	return text
}

func appendDecimal(text []byte, v parquet.Value, scale int) []byte {
	var room [48]byte
	var digits []byte
	if kind := v.Kind(); kind == parquet.Int32 || kind == parquet.Int64 {
		digits = appendPlain(room[:0], v)
	} else {
		raw := v.ByteArray()
		n := new(big.Int).SetBytes(raw)
		if len(raw) > 0 && raw[0] >= 0x80 { // two's complement
			n.Sub(n, new(big.Int).Lsh(big.NewInt(1), uint(8*len(raw))))
		}
		digits = n.Append(room[:0], 10)
	}
	if digits[0] == '-' {
		text, digits = append(text, '-'), digits[1:]
	}
	for scale > 0 && len(digits) > 1 && digits[len(digits)-1] == '0' {
		digits, scale = digits[:len(digits)-1], scale-1
	}
	if whole := len(digits) - scale; whole > 0 && scale >= 0 {
		if text = append(text, digits[:whole]...); scale > 0 {
			text = append(append(text, '.'), digits[whole:]...)
		}
		return text
	} else if scale > 0 && scale <= 18 {
		return append(append(text, "0.000000000000000000"[:2-whole]...), digits...)
	}
	return fmt.Appendf(text, "%se%d", string(digits), -scale)
}
