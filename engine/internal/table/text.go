package table

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"slices"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/inforce-rules/inforce/engine/internal/diag"
)

// textTable returns the table of a delimited text file that starts with head.
func textTable(s stream, head []byte) (*Table, error) {
	wide := wideEncoding(head)
	if wide != nil {
		head, _ = wide.NewDecoder().Bytes(head) // what cannot be decoded is replaced
	}
	if bytes.IndexByte(head, 0) >= 0 {
		return nil, diag.Errorf(diag.Pos{File: s.name}, "this is not a kind of file that holds data").
			WithHint("give CSV, an Excel workbook (.xlsx) or Parquet, as it is or in a .zip or .gz")
	}
	t := &Table{Name: s.name, Separator: ',', Size: s.size}
	if line, _, _ := bytes.Cut(bytes.TrimPrefix(head, utf8Mark), []byte("\n")); len(line) > 4 {
		if line = bytes.TrimPrefix(line, []byte(`"`)); len(line) > 4 && bytes.EqualFold(line[:4], []byte("sep=")) && slices.Contains(separators, line[4]) {
			t.Separator, t.declared, t.HeaderLine = line[4], true, 1
		}
	}
	t.open = func() (cutter, error) {
		file, err := s.open()
		if err != nil {
			return nil, err
		}
		c := &textCutter{reader: file, Closer: file, line: 1}
		if wide != nil {
			c.reader = wide.NewDecoder().Reader(bufio.NewReaderSize(file, blockSize))
		}
		return c, nil
	}
	return t, nil
}

var utf8Mark = []byte("\ufeff")

// wideEncoding returns the encoding of text in UTF-16 or UTF-32, and else nil.
func wideEncoding(head []byte) encoding.Encoding {
	switch start := string(head[:min(len(head), 4)]); {
	case len(start) < 4 && start != "\xff\xfe" && start != "\xfe\xff":
		return nil
	case start == "\xff\xfe\x00\x00" || start == "\x00\x00\xfe\xff":
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case start[:2] == "\xff\xfe" || start[:2] == "\xfe\xff" || start[0] != 0 && start[1] == 0 && start[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case start[0] == 0 && start[1] != 0 && start[2] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	}
	return nil
}

// textCutter cuts text at the ends of rows.
type textCutter struct {
	io.Closer
	reader io.Reader
	rest   []byte // the start of a row that the last block did not finish
	line   int
	ended  bool
}

func (c *textCutter) cut(b *Block) error {
	b.Text = append(b.Text, c.rest...)
	c.rest = c.rest[:0]
	for {
		if err := c.fill(b); err != nil {
			return err
		}
		if len(b.Text) == 0 {
			return io.EOF
		}
		end := bytes.LastIndexByte(b.Text, '\n') + 1
		if b.quotes = b.quotingOf(b.Text[:end], b.table.Separator); b.quotes == tangledQuotes && !c.ended {
			end = wholeRows(b.Text, b.table.Separator)
		}
		if end > 0 {
			c.rest, b.Text = append(c.rest, b.Text[end:]...), b.Text[:end]
			break
		}
		if len(b.Text) > MaxRowBytes {
			if bytes.IndexByte(b.Text, '\n') >= 0 {
				return unclosed(b.table.Pos(c.line))
			}
			return diag.Errorf(b.table.Pos(c.line), "this line is longer than the limit of %s", sizeText(MaxRowBytes)).WithCode("limit").
				WithHint("check that the file is a table with one row on each line")
		}
	}
	b.firstLine, b.unsplit = c.line, true
	c.line += bytes.Count(b.Text, []byte("\n"))
	if b.LastLine = c.line; c.line > MaxLines {
		return tooManyLines(b.table.Name)
	}
	return nil
}

// fill appends more of the file. Its last line is given a line feed, and so is any that ends in a bare carriage return.
func (c *textCutter) fill(b *Block) error {
	if c.ended {
		return nil
	}
	had := len(b.Text)
	b.Text = slices.Grow(b.Text, blockSize+Padding+1)
	for len(b.Text) < had+blockSize && !c.ended {
		n, err := c.reader.Read(b.Text[len(b.Text) : had+blockSize])
		b.Text = b.Text[:len(b.Text)+n]
		if c.ended = errors.Is(err, io.EOF); err != nil && !c.ended {
			return err
		}
	}
	if had == 0 && c.line == 1 && bytes.HasPrefix(b.Text, utf8Mark) {
		b.Text = slices.Delete(b.Text, 0, len(utf8Mark))
	}
	if c.ended && len(b.Text) > 0 && b.Text[len(b.Text)-1] != '\n' {
		b.Text = append(b.Text, '\n')
	}
	for rest := b.Text[max(0, had-1):]; ; {
		at := bytes.IndexByte(rest, '\r')
		if at < 0 || at == len(rest)-1 {
			return nil
		}
		if rest[at+1] != '\n' {
			rest[at] = '\n'
		}
		rest = rest[at+1:]
	}
}
