package engine

import (
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/total"
)

// readablePeriods is the most that [ByTime] gives, if the rulebook has a period that is long enough.
const readablePeriods = 100

// shape is a view as it applies to one term.
type shape struct {
	Term     *formula.Term
	quantity formula.Quantity
	listed   bool           // it has a row for each cell, as the term has them
	by       []*total.Facet // nil stands for the clause
	where    []total.Condition
	changed  bool
	mean     bool
}

func (s *study) shapeOf(term *formula.Term, view View) (*shape, error) {
	book := s.book()
	h := &shape{Term: term, quantity: term.Quantity(book), changed: view.Changed, mean: view.Measure == Mean}
	switch {
	case !slices.Contains([]Measure{"", Sum, Mean, Fitting}, view.Measure):
		return nil, diag.Errorf(diag.Pos{}, "there is no measure %q", view.Measure).WithHint("choose %s, %s or %s", Sum, Mean, Fitting)
	case view.Changed && !s.isImpact():
		return nil, diag.Errorf(diag.Pos{}, "only an impact has cells that change")
	}
	for _, name := range slices.Sorted(maps.Keys(view.Where)) {
		facet, err := total.Find(term, name, s.programs())
		if err != nil {
			return nil, err
		}
		h.where = append(h.where, total.Condition{Facet: facet, Members: view.Where[name]})
	}
	by := view.By
	if h.listed = len(by) == 0 || (view.Measure == Fitting && h.quantity == formula.NotNumber); h.listed {
		by = nil
		for i := range term.Dimensions {
			h.by = append(h.by, new(total.Own(term, i)))
		}
	}
	for _, name := range by {
		if err := s.divide(h, name); err != nil {
			return nil, err
		}
	}
	if len(h.by) >= total.MaxLevels {
		return nil, diag.Errorf(diag.Pos{}, "a table may be by at most %d indices", total.MaxLevels-1)
	}
	if !h.listed && h.quantity == formula.NotNumber {
		return nil, diag.Errorf(diag.Pos{}, "%s is not a number, so it has no totals", term.Name).
			WithCode("not-an-amount").WithHint("leave out --by, and choose its cells with --where")
	}
	if blocked := h.unaddable(h.by); len(blocked) > 0 && view.Measure == Fitting {
		h.mean = true
	} else if len(blocked) > 0 && !h.mean {
		return nil, h.refuseSum(blocked)
	}
	return h, nil
}

func (s *study) book() *rulebook.Rulebook { return s.last().rules.Schedule.Stretches[0].Version.Book }

// programs returns the versions in which a view's names are looked for, the latest first.
func (s *study) programs() (programs []*formula.Program) {
	for _, side := range slices.Backward(s.sides) {
		for stretch := range slices.Backward(side.rules.Schedule.Stretches) {
			programs = append(programs, side.rules.Program(stretch))
		}
	}
	return programs
}

// divide adds to a shape the indices that one name in [View.By] stands for.
func (s *study) divide(h *shape, name string) error {
	var facets []total.Facet
	switch facet, err := total.Find(h.Term, name, s.programs()); {
	case err == nil:
		facets = append(facets, facet)
	case strings.EqualFold(name, ByClause) && len(s.request.Rules.With) > 0 && s.isImpact():
		if !h.byClause() {
			h.by = append(h.by, nil)
		}
	case strings.EqualFold(name, ByClause):
		return diag.Errorf(diag.Pos{}, "only the impact of a ruleset can be divided by clause").WithHint("use `inforce impact --with ID`")
	case name == ByMember:
		for i, dimension := range h.Term.Dimensions {
			if dimension.Named() || (dimension.Numbered && h.quantity < formula.Flow) {
				facets = append(facets, total.Own(h.Term, i))
			}
		}
	case name == ByTime:
		facets = total.Periods(h.Term, s.book())
		for len(facets) > 1 && s.countPeriods(facets[0]) > readablePeriods {
			facets = facets[1:]
		}
		facets = facets[:min(1, len(facets))]
	case name != ByTotal:
		return err
	}
	for _, facet := range facets {
		if !slices.ContainsFunc(h.by, func(other *total.Facet) bool {
			return other != nil && other.Name == facet.Name && other.Index == facet.Index
		}) {
			h.by = append(h.by, &facet)
		}
	}
	return nil
}

func (s *study) countPeriods(facet total.Facet) int64 {
	kind := facet.Type.Dimension.Period
	return kind.Containing(s.to-1) - kind.Containing(s.from) + 1
}

func (h *shape) byClause() bool { return slices.Contains(h.by, nil) }

func (h *shape) facets() (facets []total.Facet) {
	for _, facet := range h.by {
		if facet != nil {
			facets = append(facets, *facet)
		}
	}
	for _, condition := range h.where {
		facets = append(facets, condition.Facet)
	}
	return facets
}

func (h *shape) relations() (names []string) {
	for _, facet := range h.facets() {
		if facet.Relation != nil {
			names = append(names, facet.Relation.Name)
		}
	}
	return names
}

// combined returns the term's indices along which a group by some facets may hold several cells.
func (h *shape) combined(by []*total.Facet) (dimensions []*rulebook.Dimension) {
	for i, dimension := range h.Term.Dimensions {
		kept := slices.ContainsFunc(by, func(facet *total.Facet) bool { return facet != nil && facet.Keeps(i) })
		pinned := slices.ContainsFunc(h.where, func(c total.Condition) bool { return c.Facet.Keeps(i) && len(c.Members) == 1 })
		if !kept && !pinned {
			dimensions = append(dimensions, dimension)
		}
	}
	return dimensions
}

// unaddable returns those of the combined indices along which the term's cells have no sum.
func (h *shape) unaddable(by []*total.Facet) []*rulebook.Dimension {
	return slices.DeleteFunc(h.combined(by), func(dimension *rulebook.Dimension) bool {
		return h.quantity == formula.Amount || (h.quantity == formula.Flow && dimension.Period == nil)
	})
}

// notAnAmount says why the term has no sum.
func (h *shape) notAnAmount() string {
	switch unit := h.Term.Unit.Text; {
	case h.quantity == formula.Unmeasured:
		return h.Term.Name + " has no unit to show that it is an amount"
	case h.quantity == formula.Flow:
		return h.Term.Name + " is a rate over time, in " + unit
	case strings.Contains(unit, "/"):
		return h.Term.Name + " is a price or a rate, in " + unit
	}
	return h.Term.Name + " is a share, a ratio or a point on a scale"
}

func (h *shape) refuseSum(along []*rulebook.Dimension) error {
	names, instead := dimensionNames(along), "ask for the amount that it goes into"
	if h.quantity == formula.Unmeasured {
		instead = "give it a unit in clause " + h.Term.Clause.Number
	}
	return diag.Errorf(diag.Pos{}, "%s, so it is not added up over %s", h.notAnAmount(), names).WithCode("not-an-amount").
		WithHint("keep %s in --by, take --mean, or %s", names, instead)
}

func dimensionNames(dimensions []*rulebook.Dimension) string {
	names := make([]string, len(dimensions))
	for i, dimension := range dimensions {
		names[i] = dimension.Name
	}
	return strings.Join(names, " and ")
}
