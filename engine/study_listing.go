package engine

import (
	"slices"
	"strconv"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/total"
)

// listing is cells that are kept as they were calculated, and are written only when they are read.
type listing struct {
	total.Piece
	lead []string // the fields that start each row
}

// listedRows yields a row for each cell that the view takes.
func (h *sheet) listedRows(yield func([]string) bool) {
	term, impact := h.Term, h.study.isImpact()
	for _, l := range h.pieces {
		keep, _ := l.Filter(h.where) // any fault came out when the piece was counted
		members := memberWriter{store: l.Store, dimensions: term.Dimensions}
		fields := slices.Concat(l.lead, make([]string, len(term.Dimensions)+len(h.values())))
		values := fields[len(l.lead)+len(term.Dimensions):]
		for cell := range column.Keys(slices.DeleteFunc(slices.Clone(l.Sides[:]), func(side *column.Result) bool { return side == nil })...) {
			if !keep(cell) {
				continue
			}
			if impact {
				if present, differs := l.writeChange(values, term.Type, cell); !present || (h.changed && !differs) {
					continue
				}
			} else if value, present := l.Sides[1].At(cell); present {
				values[0] = l.Store.Format(term.Type, value)
			} else {
				continue
			}
			if members.write(fields[len(l.lead):], cell); !yield(fields) {
				return
			}
		}
	}
}

// writeChange writes a cell's Before, After and Change, and reports whether either side has a value and whether they differ.
func (l listing) writeChange(fields []string, t rulebook.Type, cell cells.Key) (either, differs bool) {
	var values [2]number.Number
	var present [2]bool
	clear(fields)
	for i, side := range l.Sides {
		if side != nil {
			if values[i], present[i] = side.At(cell); present[i] {
				fields[i] = l.Store.Format(t, values[i])
			}
		}
	}
	differs = present[0] != present[1] || values[0] != values[1]
	if t.Kind != rulebook.Number {
		fields[2] = strconv.FormatBool(differs)
	} else if change, fits := values[1].Sub(values[0]); fits && present[0] && present[1] {
		fields[2] = change.String()
	}
	return present[0] || present[1], differs
}
