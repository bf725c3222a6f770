package tree

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/rivo/uniseg"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

// WritePairs draws two derivations as one tree with the values of each beside it.
func WritePairs(w io.Writer, root *engine.StepPair) error {
	lines, folded := paired(root).lines("", "")
	lines = slices.Insert(lines, 0, line{[]string{"Before", "After", "Change"}, "Step"})
	var widths [3]int
	for _, line := range lines {
		for i, value := range line.values {
			widths[i] = max(widths[i], uniseg.StringWidth(value))
		}
	}
	for _, line := range lines {
		var values [3]string
		copy(values[:], line.values)
		for i, value := range values {
			fmt.Fprint(w, strings.Repeat(" ", widths[i]-uniseg.StringWidth(value)), value, "  ")
		}
		fmt.Fprintln(w, line.text)
	}
	return writeFooter(w, folded)
}

func paired(pair *engine.StepPair) branch {
	before, after := pair.Before, pair.After
	b := branch{heading: pair.Label}
	switch {
	case before == nil && after == nil:
	case before == nil:
		b = oneSided(pair, after, "only after")
	case after == nil:
		b = oneSided(pair, before, "only before")
	default:
		b = twoSided(pair)
	}
	if pair.Folded {
		b.details = nil
	}
	for _, part := range pair.Parts {
		b.parts = append(b.parts, paired(part))
	}
	return b.outlined(pair.Outline, slices.IndexFunc(pair.Parts, func(part *engine.StepPair) bool { return part.Kind == "group" }), "")
}

func valueOf(figure *engine.Figure) string {
	if figure == nil {
		return "-"
	}
	return report.Printable(figure.Value)
}

func named(label string, figure *engine.Figure) string {
	if unit := withUnit("", figure); unit != "" {
		return label + " in" + unit
	}
	return label
}

func oneSided(pair *engine.StepPair, figure *engine.Figure, side string) branch {
	return branch{values: []string{valueOf(pair.Before), valueOf(pair.After)}, details: workings(figure),
		heading: named(brief(pair.Outline), figure) + bracketed(strings.TrimSuffix(side+"; "+origin(figure), "; "))}
}

func twoSided(pair *engine.StepPair) branch {
	before, after := pair.Before, pair.After
	change, from := pair.Change, origin(after)
	switch {
	case before.Value == after.Value:
		change = "same"
	case change != "" && change[0] != '-':
		change = "+" + change
	}
	if was := origin(before); was != from {
		from = was + " → " + from
	}
	if before.Term != after.Term {
		from = "was " + before.Term + "; " + from
	}
	if before.Unit != after.Unit && before.Unit != "" {
		from = "was in " + before.Unit + "; " + from
	}
	b := branch{values: []string{valueOf(before), valueOf(after), change}, heading: named(brief(pair.Outline), after) + bracketed(from)}
	switch {
	case pair.Same || slices.Equal(workings(before), workings(after)):
		b.details = workings(after)
	case before.Formula == after.Formula && slices.Equal(before.Functions, after.Functions):
		b.details = workings(&engine.Figure{Formula: after.Formula, Working: after.Formula, Functions: after.Functions})
		if before.Working != before.Value || after.Working != after.Value {
			b.details = slices.Concat(b.details, labelled("before: ", compact(before.Working)), labelled("after:  ", compact(after.Working)))
		}
	default:
		b.details = slices.Concat(labelled("before: ", strings.Join(workings(before), "\n")), labelled("after:  ", strings.Join(workings(after), "\n")))
	}
	return b
}
