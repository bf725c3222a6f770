package table

import (
	"io"
	"slices"
)

var separators = []byte{',', '\t', ';', '|'}

// FindHeader settles the table's separator and header, by which headings are known to the caller.
//
// The header is the first of the opening rows that has two known headings. Failing that it is the widest with one, and
// failing that the widest. Header stays empty if the table is.
func (t *Table) FindHeader(known func(heading string) bool) error {
	candidates := separators
	if t.Separator == 0 || t.declared {
		candidates = []byte{t.Separator}
	}
	var best headerChoice
	var firstErr error
	for _, separator := range candidates {
		t.Separator = separator
		records, err := t.Opening()
		if firstErr == nil {
			firstErr = err
		}
		for i, record := range records {
			choice := headerChoice{separator: separator, records: records[:i+1]}
			for _, field := range record.Fields {
				if field != "" {
					choice.filled++
					if known(field) {
						choice.known++
					}
				}
			}
			if choice.betterThan(best) {
				best = choice
			}
			if choice.known >= 2 {
				break
			}
		}
		if best.known >= 2 && best.known == best.filled {
			break
		}
	}
	if best.records == nil {
		t.Separator = candidates[0]
		return firstErr
	}
	last := len(best.records) - 1
	t.Separator, t.Titles = best.separator, best.records[:last]
	t.Header, t.HeaderLine = best.records[last].Fields, best.records[last].Line
	return nil
}

type headerChoice struct {
	separator     byte
	records       []Record // up to and including the header
	known, filled int
}

func (c headerChoice) betterThan(other headerChoice) bool {
	if c.known != other.known {
		return c.known > other.known
	}
	return c.filled > other.filled
}

// Opening returns the first rows that hold anything, below the header if one has been found. With an error, it returns
// the rows that come before the fault.
func (t *Table) Opening() ([]Record, error) {
	cursor, err := t.Open()
	if err != nil {
		return nil, err
	}
	defer cursor.Close()
	b := NewBlock()
	defer b.Release()
	var records []Record
	for len(records) == 0 && err == nil {
		if err = cursor.Next(b); err == io.EOF { //nolint:errorlint // Next returns it bare
			return nil, nil
		} else if err != nil {
			return nil, err
		}
		b.Text = slices.Grow(b.Text, Padding)
		err = b.split(t.Separator)
		for _, row := range b.Rows {
			if len(records) < MaxTitleRows+1 && int(row.Line) > t.HeaderLine && !b.Blank(row, 0) {
				records = append(records, b.Record(row))
			}
		}
	}
	return records, err
}
