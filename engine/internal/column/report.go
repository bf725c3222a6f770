package column

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// CodeMissing is the code of the fault that lists a term's missing cells.
const CodeMissing = "missing-input"

// spansShown is how many of a term's gaps a message lists.
const spansShown = 20

// Span is a run of a term's cells along one index, which is a period or a number. First and Last differ only there.
type Span struct {
	First, Last []string
	Cells       int
	key         cells.Key
}

// Gap is the cells of an input that a run needed and did not get.
type Gap struct {
	Term  *formula.Term
	Spans []Span
}

// Name writes the span as cells of a term.
func (s Span) Name(term string) string {
	members := slices.Clone(s.First)
	for i, last := range s.Last {
		if last != members[i] {
			members[i] += " to " + last
		}
	}
	return rulebook.CellName(term, members)
}

func cellCount(spans []Span) (count int) {
	for _, span := range spans {
		count += span.Cells
	}
	return count
}

// spans returns a set's cells in order.
func (r *Run) spans(term *formula.Term, set cellSet) []Span {
	axis := axisOf(term.Variables)
	joins := len(term.Dimensions) > 0 && !term.Dimensions[axis].Named()
	pages := slices.SortedFunc(maps.Keys(set), func(a, b cells.Key) int {
		startA, startB := a[axis], b[axis]
		a[axis], b[axis] = 0, 0
		return cmp.Or(slices.Compare(a[:], b[:]), cmp.Compare(startA, startB))
	})
	var spans []Span
	var next cells.Key
	for _, page := range pages {
		for slot := range cells.PageSize {
			if set[page][slot/64]&(1<<(slot%64)) == 0 {
				continue
			}
			key := page
			if key[axis] += int32(slot); len(spans) == 0 || !joins || key != next {
				spans = append(spans, Span{key: key})
			}
			spans[len(spans)-1].Cells++
			next = key
			next[axis]++
		}
	}
	for i := range spans {
		last := spans[i].key
		last[axis] += int32(spans[i].Cells - 1)
		spans[i].First, spans[i].Last = r.formatMembers(term, spans[i].key), r.formatMembers(term, last)
	}
	slices.SortFunc(spans, func(a, b Span) int { return slices.CompareFunc(a.First, b.First, data.CompareNames) })
	return spans
}

func (r *Run) formatMembers(term *formula.Term, cell cells.Key) []string {
	members := make([]string, len(term.Dimensions))
	for i, dimension := range term.Dimensions {
		if members[i] = "any " + dimension.Name; cell[i] != anyMember {
			members[i] = r.store.FormatMember(dimension, cell[i])
		}
	}
	return members
}

// logged joins the findings of a kind that differ only in the version of their term.
func (r *Run) logged(kind findingKind) map[finding]cellSet {
	all := slices.SortedFunc(maps.Keys(r.log.findings), func(a, b finding) int {
		return cmp.Compare(a.term.Declared.Pos.String(), b.term.Declared.Pos.String())
	})
	joined, terms := map[finding]cellSet{}, map[string]*formula.Term{}
	for _, what := range all {
		if set := r.log.findings[what]; what.kind == kind {
			terms[what.term.Key()] = cmp.Or(terms[what.term.Key()], what.term)
			if what.term = terms[what.term.Key()]; joined[what] == nil {
				joined[what] = cellSet{}
			}
			joined[what].merge(set)
		}
	}
	return joined
}

// Gaps returns all that the data lacked, by term.
func (r *Run) Gaps() []Gap { return r.byTerm(missing) }

func (r *Run) byTerm(kind findingKind) []Gap {
	var gaps []Gap
	for what, set := range r.logged(kind) {
		gaps = append(gaps, Gap{what.term, r.spans(what.term, set)})
	}
	slices.SortFunc(gaps, func(a, b Gap) int { return cmp.Compare(a.Term.Key(), b.Term.Key()) })
	return gaps
}

// Mixed returns the calculated entries that the run used in lists whose other entries came from the data.
func (r *Run) Mixed() []Gap { return r.byTerm(mixedIn) }

// Filled returns how many cells of each term came from --fill, in any of the runs. They share their data.
func Filled(runs ...*Run) map[string]int {
	all := &Run{store: runs[0].store, log: newLog()}
	for _, run := range runs {
		all.log.merge(run.log)
	}
	counts := map[string]int{}
	for _, gap := range all.byTerm(filledIn) {
		counts[gap.Term.Name] += cellCount(gap.Spans)
	}
	return counts
}

// Faults returns what the run has met so far: those of the rules and the arithmetic, and then one for each [Gap].
func (r *Run) Faults() diag.List {
	var faults diag.List
	for refusal := range r.log.refusals {
		faults = append(faults, &refusal)
	}
	for what, set := range r.logged(faulty) {
		spans := r.spans(what.term, set)
		cell, others := rulebook.CellName(what.term.Name, spans[0].First), ""
		if count := cellCount(spans); count > 1 {
			others = fmt.Sprintf(" (and %s)", diag.Counted(count-1, "other cell"))
		}
		if conflict, is := strings.CutPrefix(what.cause, "is "); is {
			faults.Addf(what.pos, "%s is %s%s", cell, conflict, others).WithHint("give each cell one value")
		} else {
			faults.Addf(what.pos, "clause %s, %s: %s%s", what.term.Clause.Number, cell, what.cause, others)
		}
	}
	faults = faults.Sorted()
	gaps := r.Gaps()
	for _, gap := range gaps {
		faults.Addf(diag.Pos{}, "%s", gap.message()).WithCode(CodeMissing)
	}
	return faults
}

func (g Gap) message() string {
	if len(g.Term.Dimensions) == 0 {
		return fmt.Sprintf("%s is missing from the data (clause %s)", g.Term.Name, g.Term.Clause.Number)
	}
	lines := []string{fmt.Sprintf("%s is missing from the data for %s (clause %s):", g.Term.Head(), diag.Counted(cellCount(g.Spans), "cell"), g.Term.Clause.Number)}
	for _, span := range g.Spans[:min(len(g.Spans), spansShown)] {
		lines = append(lines, span.Name(g.Term.Name))
	}
	if len(g.Spans) > spansShown {
		lines = append(lines, fmt.Sprintf("and %s", diag.Counted(cellCount(g.Spans[spansShown:]), "other cell")))
	}
	return strings.Join(lines, "\n  ")
}
