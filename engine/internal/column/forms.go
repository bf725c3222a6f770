package column

import (
	"math"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
)

// hoistedForm evaluates a form once for all the rows that differ only in variables that it does not use.
func (w *worker) hoistedForm(n *formula.Node, f *frame) *vector {
	if len(n.Free) >= f.scope || len(n.Free) > cells.MaxIndices || n.Op == formula.Rank || n.Op == formula.Running {
		return w.form(n, f)
	}
	return w.fetch(w.table(tableID{f.table.term, formTable, n}), f.keys(n.Free))
}

func (w *worker) form(n *formula.Node, f *frame) *vector {
	switch n.Op {
	case formula.Sum, formula.Count, formula.All, formula.Any, formula.Mean:
		return w.total(n, f)
	case formula.Min, formula.Max:
		return w.extreme(n, f)
	case formula.Search:
		return w.search(n, f)
	default:
		return w.sorted(n, f)
	}
}

// none marks a row for which a form has no member to give.
func (w *worker) none(result *vector, row int, n *formula.Node, f *frame) {
	if !result.present(row) {
		return
	} else if n.Optional {
		w.setState(result, row, cells.Nil)
		return
	}
	w.fail(result, row, n, f, n.Name+" is taken over no members; state a default, as in "+n.Name+"(…) ?? 0")
}

func (w *worker) total(n *formula.Node, f *frame) *vector {
	result, counts := w.zeros(f.n), w.zeros(f.n)
	var wide []number.Sum // for what does not fit the result's 64 bits
	w.sweep(n.Over, f, result, func(members *frame, owners []int32) {
		if n.Op != formula.Sum {
			for _, owner := range owners {
				counts.Ints[owner]++
			}
		}
		if n.Op == formula.Count {
			return
		}
		values := w.need(n.Over.Value, members)
		if blame(result, values, owners); addWords(result, values, owners) {
			return
		}
		if wide == nil {
			wide = make([]number.Sum, f.n)
		}
		if len(values.Wide) == len(owners) {
			for row, owner := range owners {
				wide[owner].Add(values.Wide[row])
			}
			return
		}
		for row, owner := range owners {
			wide[owner].Add(values.number(row))
		}
	})
	result.Bound, counts.Bound = tighten(result.Ints), tighten(counts.Ints)
	for row := range wide {
		w.widen(result)
		wide[row].Add(result.Wide[row])
		total, fine := wide[row].Total()
		if result.Wide[row] = total; !fine {
			result.Wide[row] = number.Number{}
			w.fail(result, row, n, f, overflow)
		}
	}
	switch settled(result); n.Op {
	case formula.Count:
		result.Column = counts.Column
	case formula.All:
		return w.arithmetic(formula.Equal, result, counts, n, f)
	case formula.Any:
		return w.arithmetic(formula.Greater, result, w.single(0), n, f)
	case formula.Mean:
		return w.mean(result, counts, n, f)
	default:
	}
	return result
}

func (w *worker) mean(totals, counts *vector, n *formula.Node, f *frame) *vector {
	result := w.arithmetic(formula.Divide, totals, w.arithmetic(formula.Greatest, counts, w.single(1), n, f), n, f)
	for row, count := range counts.Ints {
		if count == 0 {
			w.none(result, row, n, f)
		}
	}
	return result
}

// addWords adds values to their owners' totals, if those are certain to stay within 64 bits.
func addWords(totals, values *vector, owners []int32) bool {
	before, scale := totals.Bound, totals.Scale
	factor, fits := fit(&totals.Column, &values.Column)
	if !fits {
		return false
	}
	totals.Bound = before * uint64(number.Pow10[totals.Scale-scale])
	added, fits := cells.Product(values.Bound*uint64(factor), uint64(len(owners)))
	if !fits || totals.Bound+added > math.MaxInt64 {
		if totals.Bound = tighten(totals.Ints); !fits || totals.Bound+added > math.MaxInt64 {
			return false
		}
	}
	totals.Bound += added
	switch sums := totals.Ints; {
	case values.uniform:
		for _, owner := range owners {
			sums[owner] += values.Ints[0] * factor
		}
	case owners[0] == owners[len(owners)-1]:
		var sum int64
		for _, value := range values.Ints {
			sum += value
		}
		sums[owners[0]] += sum * factor
	default:
		for row, value := range values.Ints[:len(owners)] {
			sums[owners[row]] += value * factor
		}
	}
	return true
}

func (w *worker) extreme(n *formula.Node, f *frame) *vector {
	result, seen, least := w.zeros(f.n), w.zeros(f.n).Ints, n.Op == formula.Min
	w.sweep(n.Over, f, result, func(members *frame, owners []int32) {
		values := w.need(n.Over.Value, members)
		blame(result, values, owners)
		if factor, fits := fit(&result.Column, &values.Column); fits {
			for row, owner := range owners {
				if x := values.code(row) * factor; seen[owner] == 0 || (x < result.Ints[owner]) == least {
					result.Ints[owner], seen[owner] = x, 1
				}
			}
			return
		}
		result.Widen() // not from the arena, which the sweep takes back
		for row, owner := range owners {
			if x := values.number(row); seen[owner] == 0 || (x.Cmp(result.Wide[owner]) < 0) == least {
				result.Wide[owner], seen[owner] = x, 1
			}
		}
	})
	for row, found := range seen {
		if found == 0 {
			w.none(result, row, n, f)
		}
	}
	return settled(result)
}
