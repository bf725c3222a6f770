package column

import (
	"fmt"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/formula"
)

// search steps every row away from its starting period, until each has met the condition.
func (w *worker) search(n *formula.Node, f *frame) *vector {
	variable, start := n.Over.Binders[0].Variable, w.need(n.Args[0], f)
	kind, step := variable.Dimension.Period, int64(1-2*bit(n.Backward))
	result := w.outcome(f.n, start)
	w.setState(result, 0, result.state(0)) // so that its states are not taken from the arena inside the loop
	for row := range result.Ints {
		result.Ints[row] = start.code(row)
	}
	open := w.rows.take(f.n)
	open = open[:copy(open, w.rowsIn(result, f.n, cells.Present))]
	for tested := 0; len(open) > 0; tested++ {
		w.stopIfAsked()
		begin := w.mark()
		periods, within := w.narrow(len(open)), open[:0]
		for _, row := range open {
			if result.Ints[row] += step; tested == formula.SearchLimit || !kind.Valid(result.Ints[row]) {
				w.fail(result, int(row), n, f, fmt.Sprintf("%s finds no period that meets its condition, within the limit of %d", n.Name, formula.SearchLimit))
				continue
			}
			periods.Ints[len(within)], within = result.Ints[row], append(within, row)
		}
		if open = within[:0]; len(within) > 0 {
			periods.Ints = periods.Ints[:len(within)]
			periods.Bound, periods.uniform = tighten(periods.Ints), len(within) == 1
			met := w.need(n.Over.Where, w.subframe(f, within, 1).bind(variable, periods))
			blame(result, met, within)
			for i, row := range within {
				if met.present(i) && met.code(i) == 0 {
					open = append(open, row)
				}
			}
		}
		w.release(begin)
	}
	result.Bound = tighten(result.Ints)
	return settled(result)
}
