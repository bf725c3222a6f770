package data

import (
	"errors"
	"math"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/table"
	"github.com/inforce-rules/inforce/engine/internal/written"
)

const (
	blank     int64 = math.MinInt64 // in place of a value
	wideScale uint8 = 128           // the value is a place in values.wide
)

// values is one column of a block: ints / 10^scales.
type values struct {
	ints   []int64
	scales []uint8
	wide   []number.Number
	memo   memo
	times  *timeMemo
}

func (v *values) at(row int) number.Number {
	if v.scales[row] == wideScale {
		return v.wide[v.ints[row]]
	}
	return number.FromScaled(v.ints[row], v.scales[row])
}

// worker turns blocks into cells, a column at a time. It allocates only for what it has not seen before.
type worker struct {
	*reading
	block   *table.Block
	lines   []uint32     // by row
	values  []values     // by column
	places  []places     // by shape
	targets []knownPages // by target
	unheld  batch
	found   diag.List
	warmed  int64 // keeps the compiler from dropping [warm]
}

func newWorker(r *reading) *worker {
	w := &worker{reading: r, block: table.NewBlock(), values: make([]values, len(r.columns)), places: make([]places, len(r.shapes))}
	for _, s := range r.stages {
		w.targets = append(w.targets, make([]knownPages, len(s.targets))...)
	}
	return w
}

// process takes its turn at every stage even after a fault, since later blocks wait for that.
func (w *worker) process(number int) error {
	w.found = nil
	err := w.block.Split()
	if err != nil {
		w.block.Rows = w.block.Rows[:0]
	}
	w.dropTotals()
	w.lines = resized(w.lines, len(w.block.Rows))
	for i, row := range w.block.Rows {
		w.lines[i] = row.Line
	}
	for _, c := range w.columns {
		w.parse(c)
	}
	w.applyLayout(number)
	sound := len(w.found) == 0
	for _, s := range w.shapes {
		w.locate(s)
	}
	for _, s := range w.stages {
		s.turn.wait(number)
		for _, t := range s.targets {
			if sound && err == nil {
				err = w.keep(s, t)
			}
		}
		s.turn.pass()
	}
	if w.inDocument && sound && err == nil {
		err = w.recordRows()
	}
	return w.faults(err)
}

// faults returns the first few that the worker has found, with one that stopped it.
func (w *worker) faults(err error) error {
	if fault, ok := errors.AsType[*diag.Error](err); ok {
		w.found = append(w.found, fault)
	}
	if len(w.found) == 0 {
		return err
	}
	faults := w.found.Sorted()
	return faults[:min(len(faults), mostFaults)]
}

// fault records a fault in a row. Past a few in the block, the rest are passed over.
func (w *worker) fault(row int, format string, args ...any) *diag.Error {
	fault := diag.Errorf(w.table.Pos(int(w.block.Rows[row].Line)), format, args...)
	if len(w.found) < 100*mostFaults {
		w.found = append(w.found, fault)
	}
	return fault
}

func (w *worker) badField(c *column, row int, text string, err error) {
	where := c.heading
	if errors.Is(err, errSpreadsheet) || w.table.Separator == 0 && !w.table.Derived {
		where += " (cell " + table.CellName(c.at, int(w.block.Rows[row].Line)) + ")"
	}
	w.fault(row, "%s: %v", where, quoting(text, err))
}

func resized[T any](s []T, size int) []T { return slices.Grow(s[:0], size)[:size] }

func (w *worker) parse(c *column) {
	v, rows := &w.values[c.id], len(w.block.Rows)
	v.ints, v.scales = resized(v.ints, rows), resized(v.scales, rows)
	if c.at == derived {
		return
	}
	fields := w.block.Column(c.at)
	if c.when != 0 {
		fields = w.block.Gather(c.at)
		for row, chosen := range w.values[w.extras.by.id].ints {
			if chosen != int64(c.when) {
				fields.Clear(row)
			}
		}
	}
	switch {
	case c.term.Type.Kind == rulebook.Number:
		w.parseNumbers(c, v, fields)
	case c.dimension != nil && c.dimension.Period != nil && c.dimension.Period.Step == period.Minutes && rows >= manyRows:
		w.parseTimes(c, v, fields)
	default:
		w.parseCodes(c, v, fields)
	}
}

func (w *worker) parseNumbers(c *column, v *values, fields table.Column) {
	mark, ints := w.parser.mark, v.ints
	scales := v.scales[:len(ints)]
	v.wide = v.wide[:0]
	for i := range ints {
		field := fields.Field(i)
		n, scale, plain := written.Short(field, mark)
		if !plain {
			n, scale = w.unusualNumber(c, v, i, field)
		}
		ints[i], scales[i] = n, scale
	}
}

func (w *worker) unusualNumber(c *column, v *values, row int, field []byte) (int64, uint8) {
	if len(field) == 0 {
		return blank, 0
	} else if n, scale, plain := written.Plain(field, w.parser.mark); plain {
		return n, scale
	}
	text, _ := written.Text(field)
	if text == "" {
		return blank, 0
	}
	value, err := w.parser.number(c.term, text)
	if err != nil {
		w.badField(c, row, text, err)
		return blank, 0
	}
	if n, scale, fits := value.Scaled(); fits {
		return n, scale
	}
	v.wide = append(v.wide, value)
	return int64(len(v.wide) - 1), wideScale
}

func (w *worker) parseCodes(c *column, v *values, fields table.Column) {
	var last words
	code, ints := blank, v.ints
	for i := range ints {
		field := fields.Field(i)
		if len(field) > longestShort {
			ints[i] = w.recall(c, v, i, field)
			continue
		}
		if key := wordsOf(field); !key.equals(&last) {
			if n := v.memo.short.find(key); n >= 0 {
				last, code = key, v.memo.codes[n]
			} else if last, code = key, w.recall(c, v, i, field); code == blank {
				last = words{} // so that each faulty row is reported
			}
		}
		ints[i] = code
	}
}

// recall returns what a field stands for, and parses it if the worker has not met it before.
func (w *worker) recall(c *column, v *values, row int, field []byte) int64 {
	code, known := v.memo.find(field)
	if !known {
		if code = w.newCode(c, row, field); code != blank {
			v.memo.add(field, code)
		}
	}
	return code
}

// newCode reads a field that the worker meets for the first time.
func (w *worker) newCode(c *column, row int, field []byte) int64 {
	if len(field) == 0 {
		return blank
	}
	text, legacy := written.Text(field)
	if text == "" {
		return blank
	}
	line := w.block.Rows[row].Line
	if legacy {
		w.remark(line, "this is not UTF-8, so it is read as Windows-1252; if names look wrong, save the file as CSV UTF-8")
	}
	var code int64
	var err error
	if c == w.extras.by {
		var at int
		at, err = choose(text, w.extras.cases)
		code = int64(at + 1)
	} else {
		code, err = w.parser.code(c.term, text)
	}
	switch {
	case err != nil:
		w.badField(c, row, text, err)
		return blank
	case c.aside:
	case c.dimension != nil && c.dimension.Period != nil:
		w.addPeriod(c.dimension.Period, code, w.first+line)
	default:
		w.addMember(c.term.Type.Dimension, code)
		if c.dimension != nil && len(w.terms) > 0 && text[0] > '9' && text != "TOTAL" && c.dimension.Base().Members == nil && written.Total(text) {
			w.remark(line, quoted(text)+" counts as a "+c.dimension.Name+"; if its rows add up the others, take them out")
		}
	}
	return code
}

// dropTotals leaves out rows that add up the others, which would otherwise be a member named Total.
func (w *worker) dropTotals() {
	if len(w.indices) == 0 || len(w.terms) == 0 || !w.block.MayHoldTotals {
		return
	}
	block := w.block
	kept := block.Rows[:0]
	for _, row := range block.Rows {
		if len(w.indices) > 1 && len(block.Field(row, max(0, w.indices[0].at))) > 0 && len(block.Field(row, max(0, w.indices[1].at))) > 0 || !w.isTotal(row) {
			kept = append(kept, row)
		} else {
			w.remark(row.Line, "a row of totals is passed over")
		}
	}
	block.Rows = kept
}

// isTotal reports whether a row's first field says so, and it has no other index.
func (w *worker) isTotal(row table.Row) bool {
	at := 0
	for at < len(w.table.Header) && len(w.block.Field(row, at)) == 0 {
		at++
	}
	label := w.block.Field(row, at)
	if len(label) < len("total") || len(label) > len("grand totals:") || !slices.Contains([]byte("tsg"), label[0]|0x20) || !written.Total(string(label)) {
		return false
	}
	for _, c := range w.indices {
		if c.at != at && c.at != derived && len(w.block.Field(row, c.at)) > 0 {
			return false
		}
		if c.at == at && len(w.indices) == 1 && c.dimension.Named() && (string(label) == "TOTAL" || slices.Contains(c.dimension.Base().Members, string(label))) {
			return false // codes are written in capitals, so this may be a member
		}
	}
	return true
}
