// Package nem12 reads interval data in the NEM12 format of AEMO's Meter Data File Format Specification.
//
// [Convert] checks a whole file and presents it as an ordinary table. Which channels are which terms is the rulebook's
// business. A file is a 100 record, then for each channel a 200 record and a 300 record for each day, then a 900 record.
// A day of mixed quality is followed by 400 records that give each interval's. 500 records are passed over.
package nem12

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/table"
	"github.com/inforce-rules/inforce/engine/internal/written"
)

const minutesPerDay = 24 * 60

// channel is a 200 record.
type channel struct {
	line                               int
	meter, configuration, suffix, unit string
	minutes                            int
}

// day is a 300 record with its 400 records.
type day struct {
	*channel
	line      int
	date      period.Date
	values    []number.Number
	qualities []byte // as far as they are known
}

// Starts reports whether a file whose first row this is holds meter data, even if it lacks its header.
func Starts(first []string) bool {
	first = trimmed(slices.Clone(first))
	return len(first) >= 2 && first[0] == "100" && strings.HasPrefix(strings.ToUpper(first[1]), "NEM1") ||
		len(first) >= 9 && first[0] == "200" && slices.Contains([]string{"5", "10", "15", "30"}, first[8])
}

// reader checks records, and hands on each day when it is complete.
type reader struct {
	table    *table.Table
	yield    func(*day) error
	previous string // the kind of the last record
	channel  *channel
	day      *day
	events   int // how many of its intervals the 400 records have covered
}

// follows gives the kinds of record that each kind may come after.
var follows = map[string][]string{
	"100": {"", "900"}, "200": {"100", "300", "400", "500"}, "300": {"200", "300", "400", "500"},
	"400": {"300", "400"}, "500": {"300", "400", "500"}, "900": {"300", "400", "500"},
}

func readDays(t *table.Table, yield func(*day) error) error {
	r := &reader{table: t, yield: yield}
	var held table.Record
	last := 0
	for record, err := range t.Rows() {
		if err != nil {
			return err
		}
		last, record.Fields = record.Line, trimmed(record.Fields)
		if unfinished(held) && follows[record.Fields[0]] == nil && len(held.Fields) < minutesPerDay { // some providers wrap long lines
			held.Fields = append(held.Fields, record.Fields...)
			continue
		}
		if err := r.read(held); err != nil {
			return err
		}
		held = record
	}
	if err := r.read(held); err != nil {
		return err
	}
	if r.previous != "900" {
		return r.fault(last, "the file ends without a 900 record, so it may be cut short").WithHint("get it again")
	}
	return nil
}

// trimmed undoes what a spreadsheet may add: empty fields at the end, and a decimal place on whole numbers.
func trimmed(fields []string) []string {
	for i, field := range fields {
		if whole, found := strings.CutSuffix(field, ".0"); found && whole != "" {
			fields[i] = whole
		}
	}
	for len(fields) > 1 && fields[len(fields)-1] == "" {
		fields = fields[:len(fields)-1]
	}
	return fields
}

var qualityPattern = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^([ANV]|[AEFS]\d\d|[EFS])$`) })

func lettered(field string) bool { return field != "" && field[0] >= 'A' }

func unfinished(record table.Record) bool {
	return len(record.Fields) > 0 && record.Fields[0] == "300" && !slices.ContainsFunc(record.Fields, lettered)
}

func (r *reader) fault(line int, format string, args ...any) *diag.Error {
	return diag.Errorf(r.table.Pos(line), format, args...).WithHint("ask whoever made the file for a corrected one")
}

func (r *reader) read(record table.Record) error {
	if record.Fields == nil {
		return nil
	}
	kind, line := record.Fields[0], record.Line
	switch {
	case follows[kind] == nil:
		return r.fault(line, "a NEM12 record starts with 100, 200, 300, 400, 500 or 900, but this starts with %.20q", kind)
	case kind != "100" && (r.previous == "" || r.previous == "900"):
		return r.fault(line, "a NEM12 file starts with a 100 record, but here there is none before this %s record", kind).
			WithHint("if nothing else has been lost, put the line 100,NEM12 before it")
	case kind == "900" && r.previous == "100":
		return r.fault(line, "the file ends here, and holds no meter data")
	case !slices.Contains(follows[kind], r.previous):
		return r.fault(line, "a %s record cannot follow a %s record", kind, r.previous)
	}
	if r.previous = kind; kind == "400" {
		return r.readQualities(record)
	}
	if err := r.finishDay(); err != nil {
		return err
	}
	switch kind {
	case "100":
		if len(record.Fields) < 2 || !strings.EqualFold(record.Fields[1], "NEM12") {
			return r.fault(line, "this is not NEM12, which is the format of interval data").WithHint("ask for a NEM12 file")
		}
	case "200":
		return r.readChannel(record)
	case "300":
		return r.readDay(record)
	}
	return nil
}

func (r *reader) readChannel(record table.Record) error {
	f := record.Fields
	if len(f) < 9 || f[1] == "" || len(f[4]) != 2 {
		return r.fault(record.Line, "a 200 record needs a meter's NMI in field 2, a suffix such as E1 in field 5, and an interval length in field 9")
	}
	length, _ := number.Parse(f[8])
	minutes, whole := length.Int()
	if !whole || minutes < 1 || 60%minutes != 0 {
		return r.fault(record.Line, "%.20q is not an interval length in minutes, such as 5, 15 or 30", f[8])
	}
	if strings.Contains(f[1], "E+") {
		return r.fault(record.Line, "a spreadsheet has rounded the NMI to %.20s", f[1]).WithHint("use the file as it was sent")
	}
	r.channel = &channel{record.Line, f[1], strings.ToUpper(f[2]), strings.ToUpper(f[4]), f[7], int(minutes)}
	return nil
}

func (r *reader) readDay(record table.Record) error {
	f, count := record.Fields, minutesPerDay/r.channel.minutes
	d := &day{channel: r.channel, line: record.Line}
	stamp, ok := written.Stamp{}, len(f) > 1
	if ok {
		stamp, ok = written.ParseStamp(f[1])
	}
	date, exists := period.ExactDate(stamp.Year, stamp.Month, stamp.Day)
	if !ok || !exists || stamp.Swappable || stamp.Seconds != 0 {
		return r.fault(d.line, "a 300 record needs a date such as 20210713 in field 2")
	}
	d.date, f = date, f[2:]
	given := slices.IndexFunc(f, lettered)
	switch {
	case given < 0:
		return r.fault(d.line, "this day has no quality flag after its values, so it may be cut short")
	case given < count && len(f) > count && !qualityPattern().MatchString(f[given]):
		return r.fault(d.line, "the value of interval %d is %.20q, which is not a number", given+1, f[given])
	case given != count:
		return r.fault(d.line, "this day has %d values, but intervals of %d minutes (line %d) need %d", given, d.minutes, d.channel.line, count)
	case !qualityPattern().MatchString(f[count]):
		return r.fault(d.line, "%.20q is not a quality flag such as A, E52, F14, N, S14 or V", f[count])
	}
	d.values = make([]number.Number, count)
	for i, text := range f[:count] {
		if d.values[i], ok = quantity(text, r.table.Separator); !ok {
			return r.fault(d.line, "the value of interval %d is %.20q, which is not a number of 0 or more", i+1, text)
		}
	}
	if r.day = d; f[count] != "V" {
		d.qualities = slices.Repeat([]byte(f[count][:1]), count)
	}
	r.events = 0
	return nil
}

func quantity(text string, separator byte) (number.Number, bool) {
	if separator == ';' { // saved again by a spreadsheet that writes decimal commas
		text = strings.Replace(text, ",", ".", 1)
	}
	if n, scale, plain := written.Plain([]byte(text), written.Point); plain {
		return number.FromScaled(n, scale), n >= 0
	}
	value, err := number.Parse(text)
	return value, err == nil && value.Sign() >= 0
}

func (r *reader) readQualities(record table.Record) error {
	f, d := record.Fields, r.day
	if len(f) < 4 || !qualityPattern().MatchString(f[3]) {
		return r.fault(record.Line, "a 400 record needs a first interval, a last interval and a quality flag")
	}
	first, _ := strconv.Atoi(f[1])
	last, _ := strconv.Atoi(f[2])
	switch {
	case f[3] == "V":
		return r.fault(record.Line, "a 400 record cannot have the quality V")
	case first != r.events+1:
		return r.fault(record.Line, "this 400 record starts at interval %.20s, but the next is %d", f[1], r.events+1)
	case last < first || last > len(d.values):
		return r.fault(record.Line, "this 400 record ends at interval %.20s, but it starts at %d and the day has %d", f[2], first, len(d.values))
	}
	d.qualities = append(d.qualities[:r.events], slices.Repeat([]byte(f[3][:1]), last-r.events)...)
	r.events = last
	return nil
}

func (r *reader) finishDay() error {
	d := r.day
	if r.day = nil; d == nil {
		return nil
	}
	if len(d.qualities) < len(d.values) {
		return r.fault(d.line, "this day's 400 records give the quality of %d of its %d intervals", len(d.qualities), len(d.values))
	}
	return r.yield(d)
}
