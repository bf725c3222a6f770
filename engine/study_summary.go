package engine

import (
	"fmt"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

func (h *sheet) summary() *Summary {
	summary := &Summary{}
	if combined := h.combined(h.by); len(combined) > 0 && h.mean {
		summary.Measure = Mean
		method := fmt.Sprintf("each figure is a mean over %s, in which every cell weighs the same.", dimensionNames(combined))
		if len(h.unaddable(h.by)) > 0 {
			method = h.notAnAmount() + ", so " + method
		} else {
			method = "E" + method[1:]
		}
		summary.Method = append(summary.Method, method)
	} else if len(combined) > 0 {
		summary.Measure = Sum
	}
	all, inRange := h.whole.All()
	if summary.Cells = all.Cells; h.study.isImpact() {
		summary.Changed, summary.OnlyBefore, summary.OnlyAfter = all.Changed, all.Cells-all.Counts[1], all.Cells-all.Counts[0]
	}
	combinable := h.quantity != formula.NotNumber && (summary.Measure == Mean || len(h.unaddable(nil)) == 0)
	if row, fits := all.Row(summary.Measure == Mean); fits && inRange && combinable && all.Cells > 0 && !h.swept() {
		summary.Net = h.appendValues(nil, row, true)
	}
	for _, facet := range h.facets() {
		if relation := facet.Relation; relation != nil && relation.Name != facet.Name {
			summary.Method = append(summary.Method, fmt.Sprintf("A cell's %s is its %s.", facet.Name, relation.Name))
		} else if relation != nil && relation.Body != nil && h.study.isImpact() {
			summary.Method = append(summary.Method, fmt.Sprintf("Both sides are classified by %s as the later rules that have it calculate it.", facet.Name))
		}
	}
	if summary.Method = append(summary.Method, h.partPeriods()...); h.swept() {
		summary.Method = append(summary.Method, h.study.sweep.method)
	}
	if h.byClause() {
		summary.Method = append(summary.Method, attributionMethod)
	}
	summary.Method = withoutRepeats(summary.Method)
	return summary
}

// notices returns what could make a sheet's figures mislead.
func (h *sheet) notices(summary *Summary) (notices []string) {
	if summary == nil {
		return nil
	}
	if summary.Cells == 0 && len(h.where) > 0 {
		notices = append(notices, fmt.Sprintf("no cell of %s meets --where", h.Term.Name))
	}
	if summary.OnlyBefore+summary.OnlyAfter > 0 && h.quantity != formula.NotNumber {
		effect := "such a cell has no Change"
		if !h.listed && h.sumsAmounts() {
			effect = "the totals count each as 0 on the other side"
		} else if summary.Measure == Mean {
			effect = "each side's mean is of its own cells"
		}
		var counts []string
		for side, count := range []int64{summary.OnlyBefore, summary.OnlyAfter} {
			if count > 0 {
				counts = append(counts, diag.Counted(int(count), "cell")+" with a value only "+[]string{"before", "after"}[side])
			}
		}
		notices = append(notices, fmt.Sprintf("%s has %s the change; %s", h.Term.Name, strings.Join(counts, " and "), effect))
	}
	return notices
}

// partPeriods warns of totals for a period of which the results cover only a part.
func (h *sheet) partPeriods() (warnings []string) {
	for _, facet := range h.by {
		if facet == nil || facet.Relation != nil || facet.Keeps(facet.Index) {
			continue
		}
		own, outer := h.Term.Dimensions[rulebook.TimeIndex(h.Term.Dimensions)].Period, facet.Type.Dimension.Period
		from, to := own.Start(own.Containing(h.study.from)), own.Start(own.Containing(h.study.to-1)+1)
		for _, n := range slices.Compact([]int64{outer.Containing(from), outer.Containing(to - 1)}) {
			if outer.Start(n) < from || outer.Start(n+1) > to {
				warnings = append(warnings, fmt.Sprintf("The figures cover only part of %s %s.", facet.Name, outer.Format(n)))
			}
		}
	}
	return warnings
}
