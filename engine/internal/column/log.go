package column

import (
	"errors"
	"maps"
	"math"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
)

// anyMember stands in a logged cell for an index that the fault does not depend on.
const anyMember = math.MinInt32

type findingKind uint8

const (
	faulty findingKind = iota
	missing
	filledIn
	mixedIn // a calculated entry of a list that the data gives in part
)

// finding is something that happened to cells of a term.
type finding struct {
	kind  findingKind
	term  *formula.Term
	pos   diag.Pos
	cause string
}

// cellSet is a set of cells, as a bit for each in its page. Sets make the log the same however work is shared or repeated.
type cellSet map[cells.Key]*[cells.PageSize / 64]uint64

func (s cellSet) page(key cells.Key, axis int) *[cells.PageSize / 64]uint64 {
	key[axis] &^= cells.PageSize - 1
	if s[key] == nil {
		s[key] = new([cells.PageSize / 64]uint64)
	}
	return s[key]
}

func (s cellSet) merge(other cellSet) {
	for key, words := range other {
		if s[key] == nil {
			s[key] = words
		}
		for i, word := range words {
			s[key][i] |= word
		}
	}
}

// use is a term that governed cells in a stretch.
type use struct {
	stretch int
	term    *formula.Term // nil if it was not in force
}

// log is what a worker, or a whole run, met. Only cells that a result needs are evaluated, so all of it counts.
type log struct {
	findings map[finding]cellSet
	refusals map[diag.Error]bool
	uses     map[use]bool
	quiet    bool // faults are left out
}

func newLog() log {
	return log{findings: map[finding]cellSet{}, refusals: map[diag.Error]bool{}, uses: map[use]bool{}}
}

func (l log) withoutFaults() log {
	l.quiet = true
	return l
}

func (l log) cellsOf(what finding) cellSet {
	if l.quiet && what.kind != filledIn {
		return cellSet{}
	} else if l.findings[what] == nil {
		l.findings[what] = cellSet{}
	}
	return l.findings[what]
}

func (l log) add(what finding, cell cells.Key) {
	axis := axisOf(what.term.Variables)
	slot := cells.Slot(cell[axis])
	l.cellsOf(what).page(cell, axis)[slot/64] |= 1 << (slot % 64)
}

func (l log) addAll(what finding, keys keySet) {
	set, axis := l.cellsOf(what), axisOf(what.term.Variables)
	for row := 0; row < keys.n; {
		for end, page := keys.samePage(row, axis), set.page(keys.at(row), axis); row < end; row++ {
			slot := keys.slot(row, axis)
			page[slot/64] |= 1 << (slot % 64)
		}
	}
}

func (l log) touch(stretch int, term *formula.Term) { l.uses[use{stretch, term}] = true }

// refuse logs why a term cannot be had under some version.
func (l log) refuse(err error) {
	var list diag.List
	if one := new(diag.Error); errors.As(err, &one) {
		list = diag.List{one}
	} else if !errors.As(err, &list) {
		list.Addf(diag.Pos{}, "%v", err)
	}
	for _, fault := range list {
		l.refusals[*fault] = true
	}
}

func (l log) merge(other log) {
	for what, set := range other.findings {
		l.cellsOf(what).merge(set)
	}
	maps.Copy(l.refusals, other.refusals)
	maps.Copy(l.uses, other.uses)
}

// fail marks an entry of a node's outcome, and logs why, unless it has failed already.
func (w *worker) fail(v *vector, entry int, n *formula.Node, f *frame, cause string) {
	if v.state(entry) == cells.Failed {
		return
	}
	w.setState(v, entry, cells.Failed)
	what := finding{kind: faulty, term: f.table.term, pos: f.table.term.Declared.Pos, cause: cause}
	if n.Span.Source != nil {
		what.pos = n.Span.Source.PosAt(n.Span.From)
	}
	rows := everyRow[entry : entry+1]
	if v.uniform {
		rows = everyRow[:f.n]
	}
	for _, row := range rows {
		w.log.add(what, f.cell(row))
	}
}

// cell returns the cell of the term that a row is working toward.
func (f *frame) cell(row int32) cells.Key {
	for ; f.parent != nil; f = f.parent {
		if f.rows != nil {
			row = f.rows[row]
		}
	}
	keys := f.keys(f.table.variables)
	return f.table.termCell(keys.at(int(row)))
}

// termCell returns the cell of the table's term that one of its own cells is part of.
func (t *table) termCell(key cells.Key) (cell cells.Key) {
	filled(cell[:len(t.term.Variables)], anyMember)
	for i, variable := range t.variables {
		if variable.Slot < len(t.term.Variables) && (t.kind != lengthTable || !variable.Dimension.Base().Numbered) {
			cell[variable.Slot] = key[i]
		}
	}
	return cell
}
