package column

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/diag"
)

const (
	maxNesting = 200 // calculations of recursive terms inside each other, before the innermost is put off
	// MaxDescent is how many cells a recurrence may go back through, in search of its first value.
	MaxDescent = 4_000_000
)

// tableCell is a cell of a table.
type tableCell struct {
	table *table
	key   cells.Key
}

// postponed unwinds a deep descent, so that its cell can be calculated first from an empty stack.
type postponed tableCell

// recur calculates cells of a term that uses its own values. A block goes as one unless it is needed by another along
// the same line, as when each day needs the day before. Then its cells go one at a time.
func (w *worker) recur(t *table, keys keySet) {
	if t.periods != nil && t.cells.Axis < keys.count && t.term.Dimensions[t.cells.Axis].Period != nil {
		guard(t.periods[t.cells.Axis], keys.members[t.cells.Axis])
	}
	line := tableCell{table: t}
	for i, members := range keys.members[:keys.count] {
		line.key[i] = int32(members.Ints[0]) * int32(bit(members.uniform))
	}
	if keys.n > 1 && len(w.lines) < maxNesting && !slices.Contains(w.lines, line) {
		w.lines = append(w.lines, line)
		w.keep(t, keys)
		w.lines = w.lines[:len(w.lines)-1]
		return
	}
	for row := range keys.n {
		if cell := (tableCell{t, keys.at(row)}); w.nesting == 0 {
			w.drive(cell)
		} else {
			w.descend(cell)
		}
	}
}

func (w *worker) descend(cell tableCell) {
	if w.nesting >= maxNesting {
		panic(postponed(cell))
	}
	start := w.mark()
	if keys := w.singleKey(cell.key, len(cell.table.variables)); w.held(cell.table, keys).state(0) == cells.Absent {
		w.nesting++
		w.keep(cell.table, keys)
		w.nesting--
	}
	w.release(start)
}

// drive calculates one cell, however deep the chain of cells that it needs.
func (w *worker) drive(cell tableCell) {
	first, needed := w.attempt(cell)
	if !needed {
		return
	}
	pending, waiting := []tableCell{cell, first}, map[tableCell]bool{cell: true, first: true}
	for len(pending) > 0 {
		next, needed := w.attempt(pending[len(pending)-1])
		switch term := cell.table.term; {
		case !needed:
			pending = pending[:len(pending)-1]
		case waiting[next]:
			w.log.add(finding{kind: faulty, term: next.table.term, pos: next.table.term.Declared.Pos, cause: "needs its own value: the formulas go round in a circle"}, next.table.termCell(next.key))
			w.save(next.table, w.singleKey(next.key, len(next.table.variables)), w.all(cells.Failed))
		case int64(len(pending))*maxNesting > w.run.MaxCells:
			panic(stopped{w.run.tooLarge()})
		case len(pending)*maxNesting > MaxDescent:
			panic(stopped{diag.Errorf(term.Declared.Pos, "clause %s: %s goes back through %d cells and never reaches a first value", term.Clause.Number, term.Name, MaxDescent).
				WithHint("give the formula a branch for the first period, or supply that value as data")})
		default:
			pending, waiting[next] = append(pending, next), true
		}
	}
}

// attempt calculates a cell, unless it finds another that must come first.
func (w *worker) attempt(cell tableCell) (first tableCell, needed bool) {
	start, lines := w.mark(), len(w.lines)
	defer func() {
		switch cause := recover().(type) {
		case nil:
		case postponed:
			first, needed, w.nesting, w.lines = tableCell(cause), true, 0, w.lines[:lines]
			w.release(start)
		default:
			panic(cause)
		}
	}()
	w.descend(cell)
	return tableCell{}, false
}
