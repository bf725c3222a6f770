package data

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/written"
)

// layoutColumns is the columns that a layout reads for its own purposes. Each is nil if it has none such.
type layoutColumns struct {
	by                         *column
	cases                      []string
	day                        *column
	time, date, hour, interval *column
	numbered                   *column
	numbering                  turn
	counts                     map[listKey]*int32
}

// listKey tells one list from another, where a layout numbers the rows.
type listKey struct {
	members cells.Key
	when    int64
}

// requiredHeadings returns the headings without which a layout's rows cannot be placed.
func requiredHeadings(book *rulebook.Rulebook, layout *rulebook.Layout) []string {
	var headings []string
	for _, c := range layout.Columns {
		if book.Dimensions[c.Name] != nil {
			headings = append(headings, c.Heading)
		}
	}
	if layout.By != "" {
		headings = append(headings, layout.By)
	}
	if t := layout.Time; t != nil {
		headings = append(headings, t.Date, t.Hour, t.Interval)
	}
	return headings
}

func layoutHeadings(layout *rulebook.Layout) []string {
	headings := append([]string{layout.By, layout.Day}, layout.Ignore...)
	for _, c := range layout.Columns {
		headings = append(headings, c.Heading)
	}
	if t := layout.Time; t != nil {
		headings = append(headings, t.Date, t.Hour, t.Interval)
	}
	return slices.DeleteFunc(headings, func(heading string) bool { return heading == "" })
}

// layoutOf returns the layout that explains most of a header, among those whose indices and one of whose terms it has.
// A header whose every heading is one of the rulebook's own names needs none.
func (c *catalog) layoutOf(header []string) *rulebook.Layout {
	if !slices.ContainsFunc(header, func(heading string) bool { names, _ := c.match(heading); return heading != "" && len(names) == 0 }) {
		return nil
	}
	present := map[string]bool{}
	for _, heading := range header {
		present[headingKey(heading)] = true
	}
	absent := func(heading string) bool { return !present[headingKey(heading)] }
	var best *rulebook.Layout
	most := 0
	for _, layout := range c.book.Layouts {
		givesTerm := slices.ContainsFunc(layout.Columns, func(column rulebook.LayoutColumn) bool {
			return c.book.Dimensions[column.Name] == nil && !absent(column.Heading)
		})
		if !givesTerm || slices.ContainsFunc(requiredHeadings(c.book, layout), absent) {
			continue
		}
		if explained := len(slices.DeleteFunc(layoutHeadings(layout), absent)); explained > most {
			best, most = layout, explained
		}
	}
	return best
}

// mapHeading binds a column that the table's layout claims, and returns the terms that it gives.
func (p *plan) mapHeading(at int) (terms []heading, claimed bool) {
	text := p.table.Header[at]
	same := func(heading string) bool { return headingKey(heading) == headingKey(text) }
	if p.layout == nil || !slices.ContainsFunc(layoutHeadings(p.layout), same) {
		return nil, false
	}
	for _, c := range p.layout.Columns {
		if !same(c.Heading) {
			continue
		}
		if dimension := p.store.Book.Dimensions[c.Name]; dimension != nil {
			p.addIndex(at, text, dimension)
			continue
		}
		if p.names.declared[c.Name] == nil {
			p.notice("%s: the column %q gives %s, which no version of the rules has, so it is passed over", p.table.Pos(p.table.HeaderLine), text, c.Name)
		}
		h := heading{at: at, name: c.Name, note: c.Note}
		if _, h.unit = written.Heading(text); h.unit == "" {
			_, h.unit = written.Heading(c.Heading)
		}
		h.when = slices.Index(layoutCases(p.layout), c.When) + 1
		terms = append(terms, h)
	}
	return terms, true
}

func layoutCases(layout *rulebook.Layout) []string {
	var cases []string
	for _, c := range layout.Columns {
		if c.When != "" && !slices.Contains(cases, c.When) {
			cases = append(cases, c.When)
		}
	}
	return cases
}

// bindLayout adds the layout's own columns. They come before the terms' columns, which may depend on them.
func (p *plan) bindLayout() {
	layout, x := p.layout, &p.extras
	if layout == nil {
		return
	}
	aside := func(heading string, t rulebook.Type) *column {
		at := slices.IndexFunc(p.table.Header, func(text string) bool { return headingKey(text) == headingKey(heading) })
		if heading == "" || at < 0 {
			return nil
		}
		return p.addColumn(column{at: at, heading: p.table.Header[at], term: &rulebook.Signature{Type: t}, aside: true})
	}
	x.by, x.cases = aside(layout.By, rulebook.Type{Kind: rulebook.Text}), layoutCases(layout)
	x.day = aside(layout.Day, rulebook.Type{Kind: rulebook.Date})
	if t := layout.Time; t != nil {
		x.date = aside(t.Date, rulebook.Type{Kind: rulebook.Date})
		x.hour, x.interval = aside(t.Hour, rulebook.Type{Kind: rulebook.Number}), aside(t.Interval, rulebook.Type{Kind: rulebook.Number})
		x.time = p.addIndex(derived, t.Date+", "+t.Hour+" or "+t.Interval, t.Period)
	}
	if layout.Numbers != nil && !slices.ContainsFunc(p.indices, func(c *column) bool { return c.dimension == layout.Numbers }) {
		x.numbered, x.counts = p.addIndex(derived, layout.Numbers.Name, layout.Numbers), map[listKey]*int32{}
	}
}

// applyLayout works out a block's derived columns, and checks the layout's own.
func (w *worker) applyLayout(block int) {
	x := &w.extras
	if x.time != nil {
		w.joinTime()
	}
	if x.day != nil {
		w.checkDays()
	}
	if x.by != nil && len(w.found) == 0 {
		if row := slices.Index(w.values[x.by.id].ints, blank); row >= 0 {
			w.fault(row, "%s is blank", x.by.heading).WithHint("write it on every row")
		}
	}
	if x.numbered != nil {
		x.numbering.wait(block)
		w.numberRows()
		x.numbering.pass()
	}
}

func (w *worker) joinTime() {
	x, kind := &w.extras, w.extras.time.dimension.Period
	dates, hours, intervals, joined := &w.values[x.date.id], &w.values[x.hour.id], &w.values[x.interval.id], w.values[x.time.id].ints
	for row, date := range dates.ints {
		if joined[row] = blank; date == blank || hours.ints[row] == blank || intervals.ints[row] == blank {
			continue
		}
		hour, wholeHour := hours.at(row).Int()
		interval, wholeInterval := intervals.at(row).Int()
		if !wholeHour || !wholeInterval || hour < 0 || hour > 23 || interval < 1 || interval > 3600/kind.Seconds {
			w.fault(row, "%s must be from 0 to 23, and %s from 1 to %d", x.hour.heading, x.interval.heading, 3600/kind.Seconds)
			continue
		}
		start, err := kind.Clock.Exactly(period.Date(date), hour*3600+(interval-1)*kind.Seconds)
		if err == nil {
			joined[row], err = kind.Starting(start)
		}
		if err != nil {
			w.fault(row, "%v", err)
			continue
		}
		w.addPeriod(kind, joined[row], w.first+w.block.Rows[row].Line)
	}
}

func (w *worker) checkDays() {
	at := slices.IndexFunc(w.indices, func(c *column) bool { return c.dimension.Period != nil })
	if at < 0 {
		return
	}
	c, last, day := w.indices[at], blank, period.Date(0)
	for row, given := range w.values[w.extras.day.id].ints {
		member := w.values[c.id].ints[row]
		if member == blank || given == blank {
			continue
		} else if member != last {
			last, day = member, c.dimension.Period.FirstDay(member)
		}
		if period.Date(given) != day {
			w.fault(row, "%s is %s, but %s lies in the day %s", w.extras.day.heading, period.Date(given), c.dimension.Period.Format(member), day).
				WithHint("a spreadsheet may have changed the dates; use the file as it was published")
		}
	}
}

// numberRows counts the rows that have the same indices, from the start of the table.
func (w *worker) numberRows() {
	x := &w.extras
	var last listKey
	var count *int32
	for row := range w.block.Rows {
		var key listKey
		for i, c := range w.indices[:min(len(w.indices)-1, cells.MaxIndices)] {
			key.members[i] = int32(w.values[c.id].ints[row])
		}
		if x.by != nil {
			key.when = w.values[x.by.id].ints[row]
		}
		if count == nil || key != last {
			if last, count = key, x.counts[key]; count == nil {
				count = new(int32)
				x.counts[key] = count
			}
		}
		if *count++; *count == MaxListLength+1 {
			w.fault(row, "this list has more than the limit of %d entries", MaxListLength).WithCode("limit")
		}
		w.values[x.numbered.id].ints[row] = int64(*count)
	}
}
