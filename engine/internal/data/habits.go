package data

import (
	"bytes"
	"fmt"
	"iter"
	"slices"
	"sync"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/written"
)

// A table's habits are its decimal mark and the order of its dates. The first value that can be read in only one way
// settles each for the whole table, wherever that value stands.

// field is a cell of the table, for a look ahead.
type field struct {
	text []byte
	line int
}

// lookAhead yields the fields of some columns from the table's start, or only those of its first block.
func (p *plan) lookAhead(columns []int, whole bool) iter.Seq[field] {
	return func(yield func(field) bool) {
		for block, err := range p.table.Blocks() {
			if err != nil { // it is met again when the rows are read
				return
			}
			for _, row := range block.Rows {
				for _, at := range columns {
					if text := block.Field(row, at); len(text) > 0 && !yield(field{text, int(row.Line)}) {
						return
					}
				}
			}
			if !whole {
				return
			}
		}
	}
}

// columnsOf returns the columns that hold a sort of value under any version, needed or not, so that a table's habits do
// not depend on what is asked of it.
func (p *plan) columnsOf(sort func(rulebook.Type) bool) []int {
	var columns []int
	for _, c := range p.columns {
		if c.at != derived && sort(c.term.Type) {
			columns = append(columns, c.at)
		}
	}
	for _, h := range p.terms {
		if slices.ContainsFunc(p.names.declared[h.name], func(term *rulebook.Signature) bool { return sort(term.Type) }) {
			columns = append(columns, h.at)
		}
	}
	slices.Sort(columns)
	return slices.Compact(columns)
}

func (p *plan) settleMark() error {
	p.parser.mark = written.Point
	separator := p.table.Separator
	if separator == 0 || !slices.ContainsFunc(p.columns, func(c *column) bool { return c.term.Type.Kind == rulebook.Number }) {
		return nil
	}
	doubts := map[written.Mark]*diag.Error{}
	// Between commas a decimal comma is so rare that only the opening rows are searched for one.
	for f := range p.lookAhead(p.columnsOf(func(t rulebook.Type) bool { return t.Kind == rulebook.Number }), separator != ',') {
		if !bytes.ContainsAny(f.text, ".,") {
			continue
		}
		text, _ := written.Text(f.text)
		amount, err := written.SplitAmount(text)
		if mark, doubtful := amount.Evidence(); err == nil && mark != 0 {
			p.parser.mark = mark
			return nil
		} else if err == nil && doubtful != 0 && doubts[doubtful] == nil {
			doubts[doubtful] = diag.Errorf(p.table.Pos(f.line), "no number in the file shows whether %q has decimals or thousands", text)
		}
	}
	switch point, comma := doubts[written.Point], doubts[written.Comma]; {
	case separator == ',':
	case comma != nil && (separator != ';' || point != nil):
		return comma.WithHint("save the numbers with a decimal point and no thousands separator")
	case comma != nil:
		p.parser.mark = written.Comma
		p.notice("%v", comma.WithHint("it is read with %s, as is usual between semicolons", written.Comma))
	case point != nil && separator == ';':
		p.notice("%v", point.WithHint("it is read with %s", written.Point))
	}
	return nil
}

// dateOrder is the order of day and month in a table.
type dateOrder struct {
	once    sync.Once
	order   written.Order
	line    int // that settles it, or else the first that is in doubt
	assumed bool
}

// orderFor returns the order in which to read a date whose day and month are both numbers.
func (p *plan) orderFor(s written.Stamp) (written.Order, error) {
	d := &p.dates
	d.once.Do(p.settleOrder)
	if own, _ := s.Evidence(); own != "" && own != d.order {
		return own, fmt.Errorf("is %s, but a date on line %d is %s; write dates as 2021-07-13", own, d.line, d.order)
	} else if d.order == "" {
		return "", errTwoReadings
	}
	return d.order, nil
}

func (p *plan) settleOrder() {
	d := &p.dates
	dated := func(t rulebook.Type) bool {
		return t.Kind == rulebook.Date || t.Kind == rulebook.DateTime || t.Kind == rulebook.Member && t.Dimension.Period != nil
	}
	var seen memo
	for f := range p.lookAhead(p.columnsOf(dated), true) {
		if _, known := seen.find(f.text); known {
			continue
		}
		seen.add(f.text, 0)
		text, _ := written.Text(f.text)
		stamp, ok := written.ParseStamp(text)
		if order, doubtful := stamp.Evidence(); ok && order != "" {
			d.order, d.line = order, f.line
			return
		} else if ok && doubtful && d.line == 0 {
			d.line = f.line
		}
	}
	d.order, d.assumed = written.Order(p.store.Book.DateOrder), true
}
