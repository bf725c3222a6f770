package nem12

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/table"
)

// converter turns days of channels into rows of terms.
type converter struct {
	file     *table.Table
	layout   *rulebook.MeterLayout
	minutes  int            // of the layout's period
	lastDays map[string]int // the line of each meter's last day, after which its sums are complete
	notices  diag.List
}

// Convert checks a file, and returns a table with a column for the meter, the period and each of the layout's terms. A
// term is the sum of the meter's channels of its kind over the period, in the term's unit. It is blank where any of them
// has no reading. A row's line is that of the first 300 record that it comes from.
func Convert(file *table.Table, layout *rulebook.MeterLayout) (rows *table.Table, notices diag.List, err error) {
	c := &converter{file: file, layout: layout, minutes: int(layout.Period.Period.Seconds / 60), lastDays: map[string]int{}}
	if err := c.survey(); err != nil {
		return nil, nil, err
	}
	rows = table.FromRecords(file.Name, func(yield func(table.Record, error) bool) {
		if err := c.rows(yield); err != nil && !errors.Is(err, errStopped) {
			yield(table.Record{}, err)
		}
	})
	rows.Header, rows.HeaderLine, rows.Derived = []string{layout.Entity.Name, layout.Period.Name}, 1, true
	for _, mapped := range layout.Channels {
		rows.Header = append(rows.Header, fmt.Sprintf("%s (%s)", mapped.Term, mapped.Unit))
	}
	return rows, c.notices, nil
}

var errStopped = errors.New("stopped")

// termOf returns the place of a channel's term in the layout, or -1.
func (c *converter) termOf(d *day) int {
	return slices.IndexFunc(c.layout.Channels, func(mapped rulebook.MeterChannel) bool { return mapped.Letter == d.suffix[0] })
}

func (c *converter) survey() error {
	unmapped, inexact := map[string]bool{}, map[byte]int{}
	type reading struct {
		meter, suffix string
		date          period.Date
	}
	given, configured := map[reading]bool{}, map[reading]int{}
	err := readDays(c.file, func(d *day) error {
		term := c.termOf(d)
		if term < 0 {
			unmapped[d.suffix] = true
			return nil
		}
		if _, ok := factor(d.unit, c.layout.Channels[term].Unit); !ok {
			return diag.Errorf(c.file.Pos(d.channel.line), "channel %s is in %.20q, which cannot be turned into %s", d.suffix, d.unit, c.layout.Channels[term].Unit)
		} else if c.minutes%d.minutes != 0 {
			return diag.Errorf(c.file.Pos(d.channel.line), "intervals of %d minutes do not add up to a %s", d.minutes, c.layout.Period.Name)
		}
		for _, quality := range d.qualities {
			if quality != 'A' {
				inexact[quality]++
			}
		}
		for rest := d.configuration; len(rest) >= 2; rest = rest[2:] {
			if rest[0] == d.suffix[0] {
				configured[reading{d.meter, rest[:2], d.date}] = d.line
			}
		}
		given[reading{d.meter, d.suffix, d.date}], c.lastDays[d.meter] = true, d.line
		return nil
	})
	whole := c.file.Pos(0)
	if len(unmapped) > 0 {
		c.notices.Addf(whole, "the rules have no term for channel %s, which is passed over", strings.Join(slices.Sorted(maps.Keys(unmapped)), ", "))
	}
	if guessed := inexact['E'] + inexact['S'] + inexact['F']; guessed > 0 {
		c.notices.Addf(whole, "estimated or substituted readings are used as they stand (%d)", guessed)
	}
	if inexact['N'] > 0 {
		c.notices.Addf(whole, "null readings count as missing (%d)", inexact['N'])
	}
	var absent diag.List
	for key, line := range configured {
		if !given[key] {
			absent.Addf(c.file.Pos(line), "meter %s has a channel %s, which the file lacks for %s, so its total may be too low", key.meter, key.suffix, key.date)
		}
	}
	c.notices = append(c.notices, absent.Sorted()[:min(len(absent), 1)]...)
	if len(absent) > 1 {
		c.notices.Addf(whole, "%d days of channels are lacking in all", len(absent))
	}
	return err
}

// factor returns what turns one unit of a quantity over time, such as kWh, into another.
func factor(from, to string) (number.Number, bool) {
	split := func(unit string) (power int, base string) {
		unit = strings.ToLower(unit)
		if rest := strings.TrimLeft(unit, "km"); len(rest) == len(unit)-1 {
			return 3 + 3*strings.IndexByte("km", unit[0]), rest
		}
		return 0, unit
	}
	fromPower, fromBase := split(from)
	toPower, toBase := split(to)
	return number.FromScaled(number.Pow10[6+fromPower-toPower], 6), fromBase == toBase && strings.HasSuffix(fromBase, "h")
}

// group is the channels that add up to one term of one meter on one date.
type group struct {
	date period.Date
	term int
}

type meter struct {
	order  []group
	groups map[group][]*day
}

func (c *converter) rows(yield func(table.Record, error) bool) error {
	open, starts := map[string]*meter{}, map[period.Date][]string{}
	return readDays(c.file, func(d *day) error {
		key := group{d.date, c.termOf(d)}
		if key.term < 0 {
			return nil
		}
		if open[d.meter] == nil {
			open[d.meter] = &meter{groups: map[group][]*day{}}
		}
		m := open[d.meter]
		if err := c.add(m, key, d); err != nil || d.line != c.lastDays[d.meter] {
			return err
		}
		delete(open, d.meter)
		for _, key := range m.order {
			if starts[key.date] == nil {
				starts[key.date] = c.startsOn(key.date)
			}
			if err := c.sum(m.groups[key], key.term, starts[key.date], yield); err != nil {
				return err
			}
		}
		return nil
	})
}

func (c *converter) add(m *meter, key group, d *day) error {
	for _, other := range m.groups[key] {
		if other.suffix != d.suffix {
			continue
		} else if slices.Equal(other.values, d.values) && strings.EqualFold(other.unit, d.unit) && slices.Equal(other.qualities, d.qualities) {
			return nil
		}
		return diag.Errorf(c.file.Pos(d.line), "channel %s of meter %s has other readings for %s at %s", d.suffix, d.meter, d.date, c.file.Pos(other.line)).
			WithCode("conflict").WithHint("keep one of them")
	}
	if m.groups[key] == nil {
		m.order = append(m.order, key)
	}
	m.groups[key] = append(m.groups[key], d)
	return nil
}

// startsOn writes the start of each period of a calendar date, which runs from midnight whenever the rules' day starts.
func (c *converter) startsOn(date period.Date) []string {
	zone, layout := time.UTC, "2006-01-02T15:04"
	if c.layout.Offset != nil {
		zone, layout = time.FixedZone("", int(*c.layout.Offset)), layout+"-07:00"
	}
	year, month, day := date.Civil()
	starts := make([]string, minutesPerDay/c.minutes)
	for i := range starts {
		starts[i] = time.Date(year, time.Month(month), day, 0, i*c.minutes, 0, 0, zone).Format(layout)
	}
	return starts
}

func (c *converter) sum(days []*day, term int, starts []string, yield func(table.Record, error) bool) error {
	record := table.Record{Line: days[0].line, Fields: make([]string, 2+len(c.layout.Channels))}
	factors := make([]number.Number, len(days))
	for i, d := range days {
		factors[i], _ = factor(d.unit, c.layout.Channels[term].Unit)
	}
	for n, start := range starts {
		var sum number.Sum
		known, fits := true, true
		for i, d := range days {
			each := c.minutes / d.minutes
			for at := n * each; at < (n+1)*each; at++ {
				value, ok := d.values[at].Mul(factors[i])
				sum.Add(value)
				known, fits = known && d.qualities[at] != 'N', fits && ok
			}
		}
		total, ok := sum.Total()
		if !ok || !fits {
			return diag.Errorf(c.file.Pos(record.Line), "the readings at %s add up to a number that %v", start, number.ErrRange)
		}
		if record.Fields[0], record.Fields[1], record.Fields[2+term] = days[0].meter, start, ""; known {
			record.Fields[2+term] = total.String()
		}
		if !yield(record, nil) {
			return errStopped
		}
	}
	return nil
}
