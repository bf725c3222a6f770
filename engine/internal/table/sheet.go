package table

import (
	"bytes"
	"fmt"
	"iter"
	"math"
	"strconv"
	"strings"
	"time"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/written"
)

// The size of an Excel sheet.
const (
	sheetRows    = 1 << 20
	sheetColumns = 1 << 14
)

// records yields a sheet's rows. Their fields are reused.
func (w *workbook) records(name, part string) iter.Seq2[Record, error] {
	return func(yield func(Record, error) bool) {
		file, err := w.openPart(part)
		if err != nil {
			yield(Record{}, err)
			return
		}
		defer file.Close()
		tags, record, size := newTagReader(file), Record{}, 0
		for tags.next() {
			switch {
			case tags.opens("row"):
				line, err := strconv.Atoi(string(tags.attribute('r')))
				if err != nil {
					line = record.Line + 1
				}
				if line <= record.Line || line > sheetRows {
					tags.err = fmt.Errorf("row %d is out of place", line)
				}
				record, size = Record{line, record.Fields[:0]}, 0
			case tags.opens("c"):
				column := columnOf(tags.attribute('r'), len(record.Fields))
				if column < len(record.Fields) || column >= sheetColumns {
					tags.err = fmt.Errorf("a cell of row %d is out of place", record.Line)
				} else if text := w.cell(tags); text != "" || column == len(record.Fields) {
					record.Fields = append(append(record.Fields, make([]string, column-len(record.Fields))...), text)
					size += len(text)
				}
				if size > MaxRowBytes {
					tags.err = diag.Errorf(diag.Pos{File: name, Line: record.Line}, "this row is longer than the limit of %s", sizeText(MaxRowBytes)).WithCode("limit")
				}
			case tags.closes("row") && size > 0 && !yield(record, nil):
				return
			}
		}
		if tags.err != nil {
			yield(Record{}, tags.err)
		}
	}
}

// columnOf returns the column, from 0, of a cell such as C7, or next if the cell does not say.
func columnOf(cell []byte, next int) int {
	column := 0
	for i := 0; i < min(len(cell), 4) && cell[i]-'A' < 26; i++ {
		column = column*26 + int(cell[i]-'A') + 1
	}
	if column == 0 {
		return next
	}
	return column - 1
}

// cell reads the cell that has just opened.
func (w *workbook) cell(tags *tagReader) string {
	var kindRoom, valueRoom [32]byte
	kind, value := append(kindRoom[:0], tags.attribute('t')...), valueRoom[:0]
	style, _ := strconv.Atoi(string(tags.attribute('s')))
	formula := false
	for more := !tags.empty; more && tags.next() && !tags.closes("c"); {
		switch {
		case tags.closes("v"):
			value = appendUnescaped(value[:0], tags.text)
		case tags.opens("is"):
			value = tags.richText(value[:0], "is")
		case tags.opens("f"):
			formula = true
		}
	}
	switch {
	case len(value) == 0 && formula && string(kind) != "str":
		return written.Uncalculated
	case len(value) == 0:
		return ""
	case string(kind) == "s":
		n, err := strconv.Atoi(string(value))
		if err != nil || n < 0 || n >= len(w.texts) {
			tags.err = fmt.Errorf("a cell refers to text %s, which is missing", string(value))
			return ""
		}
		return w.texts[n]
	case string(kind) == "b":
		return strconv.FormatBool(string(value) == "1" || string(value) == "true")
	case len(kind) > 0 && string(kind) != "n":
		return string(value)
	case style >= 0 && style < len(w.formats) && w.formats[style] != plainFormat:
		return w.date(string(value), w.formats[style])
	case w.exact || len(value) <= 15 && !bytes.ContainsAny(value, "eE") || !bytes.ContainsAny(value, ".eE"):
		return string(value)
	}
	return asTyped(string(value))
}

// asTyped returns the 15 digits that a spreadsheet keeps of what was typed, in place of the binary number's own.
func asTyped(value string) string {
	binary, err := strconv.ParseFloat(value, 64)
	if err != nil {
		return value
	}
	binary, _ = strconv.ParseFloat(strconv.FormatFloat(binary, 'e', 14, 64), 64)
	return decimalOf(binary, 64)
}

// decimalOf returns the shortest decimal that a binary number stands for, to at most 18 places.
func decimalOf(binary float64, bits int) string {
	text := strconv.FormatFloat(binary, 'f', -1, bits)
	if _, fraction, _ := strings.Cut(text, "."); len(fraction) > 18 {
		binary, _ = strconv.ParseFloat(text, 64)
		return strconv.FormatFloat(binary, 'f', 18, 64)
	}
	return text
}

// cellFormat says what a number in a cell stands for.
type cellFormat uint8

const (
	plainFormat cellFormat = iota
	dateFormat
	timeFormat
)

func formatOf(id int, code string) cellFormat {
	switch {
	case code != "":
	case 18 <= id && id <= 22 || 45 <= id && id <= 47:
		return timeFormat
	case 14 <= id && id <= 17 || 27 <= id && id <= 36 || 50 <= id && id <= 58:
		return dateFormat
	}
	format := plainFormat
	for i := 0; i < len(code); i++ {
		switch c := code[i]; {
		case c == '"':
			i += 1 + strings.IndexByte(code[i+1:]+`"`, '"')
		case c == '[':
			i += strings.IndexByte(code[i:]+"]", ']')
		case c == '\\' || c == '_' || c == '*':
			i++
		case c == 'h' || c == 'H' || c == ':':
			return timeFormat
		case strings.IndexByte("dmyDMY", c) >= 0:
			format = dateFormat
		}
	}
	return format
}

// date writes a count of days as a date, with its time to the nearest second if it has one or is formatted with one.
func (w *workbook) date(value string, format cellFormat) string {
	days, err := strconv.ParseFloat(value, 64)
	if err != nil || !(math.Abs(days) < 3e6) {
		return value
	}
	epoch := time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)
	if w.from1904 {
		epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	const day = 24 * 60 * 60
	seconds := int64(math.Round(days * day))
	moment := time.Unix(epoch.Unix()+seconds, 0).UTC()
	switch {
	case seconds >= 0 && seconds < day:
		return moment.Format(time.TimeOnly)
	case format == dateFormat && seconds%day == 0:
		return moment.Format(time.DateOnly)
	}
	return moment.Format("2006-01-02T15:04:05")
}
