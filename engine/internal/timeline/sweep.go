package timeline

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// MaxCells is the most cells of one entry that a search calculates.
const MaxCells = 1_000_000

// strides is how many periods of each step a sweep widens by.
var strides = [...]int64{period.Minutes: 100, period.Day: 45, period.Week: 10, period.Month: 15, period.Year: 6}

// sweep calculates the cells of one entry that one stretch governs.
type sweep struct {
	*Search
	term    *formula.Term
	stretch int
	axis    int // the entry's shortest period, or -1
	tried   map[int64]bool
	cells   int
	dated   []Due
	failed  []failure
	empty   bool // a list had no entries
}

type failure struct {
	period int64
	fault  error
}

func (s *sweep) kind() *period.Kind { return s.term.Dimensions[s.axis].Period }

func (s *sweep) overPeriods(ctx context.Context) error {
	kind := s.kind()
	first, last, stride := kind.Containing(s.from), kind.Containing(s.to-1), strides[kind.Step]
	// A stretch that lies wholly to one side is searched from its nearer end, since its deadlines may reach over.
	stretches := s.Rules.Schedule.Stretches
	if s.stretch > 0 {
		start := kind.Containing(stretches[s.stretch].From)
		first, last = max(first, start), max(last, start)
	}
	if s.stretch+1 < len(stretches) {
		end := kind.Containing(stretches[s.stretch+1].From)
		first, last = min(first, end), min(last, end)
	}
	if err := s.tryAll(ctx, first, last); err != nil {
		return err
	}
	for _, side := range []struct {
		edge, step int64
		short      func(Due) bool // of passing the dates
	}{{first, -stride, func(due Due) bool { return due.At >= s.from }}, {last, stride, func(due Due) bool { return due.At < s.to }}} {
		for edge, widen := side.edge, true; widen; edge += side.step {
			before := len(s.dated)
			if err := s.tryAll(ctx, min(edge, edge+side.step), max(edge, edge+side.step)); err != nil {
				return err
			}
			widen = slices.ContainsFunc(s.dated[before:], side.short) && !s.standsStill()
		}
	}
	for _, n := range s.periodsInData() {
		if err := s.tryAll(ctx, n, n); err != nil {
			return err
		}
	}
	slices.SortStableFunc(s.dated, func(a, b Due) int { return int(a.Cell.Key[s.axis] - b.Cell.Key[s.axis]) })
	return nil
}

// periodsInData returns the entry's periods for which the data gives a date that the entry uses.
func (s *sweep) periodsInData() []int64 {
	var periods []int64
	for _, term := range formula.Reach(s.term) {
		for _, layer := range s.Store.Supply(&term.Signature).Layers {
			index := rulebook.TimeIndex(layer.Dimensions)
			if index < 0 || term.Type.Kind == rulebook.Number {
				continue
			}
			given := layer.Dimensions[index].Period
			for key := range layer.Cells.Keys() {
				start, end := given.Start(int64(key[index])), given.Start(int64(key[index])+1)
				for n := s.kind().Containing(start); n <= s.kind().Containing(end-1); n++ {
					periods = append(periods, n)
				}
			}
		}
	}
	slices.Sort(periods)
	return slices.Compact(periods)
}

func (s *sweep) tryAll(ctx context.Context, first, last int64) error {
	for n := first; n <= last; n++ {
		if s.tried[n] || !s.kind().Valid(n) || s.Rules.Schedule.At(s.kind().Start(n)) != s.stretch {
			continue
		}
		s.tried[n] = true
		if err := s.try(ctx, n); err != nil {
			return err
		}
	}
	return nil
}

// try calculates every cell of one period.
func (s *sweep) try(ctx context.Context, n int64) error {
	if _, err := s.Rules.Program(s.stretch).Term(s.term.Name); err != nil {
		return err
	}
	keys := []cells.Key{{}}
	for i := range s.term.Dimensions {
		var longer []cells.Key
		members := s.members(i, n)
		for _, key := range keys {
			for _, key[i] = range members {
				longer = append(longer, key)
			}
		}
		keys = longer
	}
	for _, key := range keys {
		cell := reference.Cell{Term: s.term, Key: key, Stretch: s.stretch}
		length, index := int64(1), rulebook.ListIndex(s.term.Dimensions)
		if index >= 0 {
			var err error
			if length, err = s.ListLength(ctx, cell); err != nil {
				s.failed = append(s.failed, failure{n, err})
			}
			s.empty = s.empty || length == 0
		}
		if s.cells += int(length); s.cells > MaxCells {
			return diag.Errorf(diag.Pos{}, "%s has more than %d cells around these dates", s.term.Name, MaxCells).
				WithHint("choose fewer days, or one role with --who")
		}
		for place := range int32(length) {
			if index >= 0 {
				cell.Key[index] = place + 1
			}
			s.calculate(ctx, cell, n)
		}
		if last := len(s.failed) - 1; last >= 0 && reference.FaultOf(s.failed[last].fault) == nil { // no fault of the cell's own
			return s.failed[last].fault
		}
	}
	return ctx.Err()
}

// members returns the members of one index that go with period n. One stand-in serves for an entity that has none.
func (s *sweep) members(index int, n int64) []int32 {
	switch dimension := s.term.Dimensions[index]; {
	case dimension.Period != nil:
		return []int32{int32(dimension.Period.Containing(s.kind().Start(n)))}
	case !dimension.Named():
		return []int32{0}
	case len(s.Store.Members(dimension)) == 0:
		return []int32{s.Store.Symbols.Intern("any " + dimension.Name)}
	default:
		return s.Store.Members(dimension)
	}
}

func (s *sweep) calculate(ctx context.Context, cell reference.Cell, n int64) {
	outcome, err := s.Evaluate(ctx, cell)
	if err != nil {
		s.failed = append(s.failed, failure{n, err})
		return
	} else if outcome.Value == nil {
		return
	}
	code, _ := outcome.Value.Int64()
	due := Due{Cell: cell, Members: s.Store.FormatMembers(s.term.Dimensions, cell.Key), At: period.Instant(code)}
	if s.term.Type.Kind != rulebook.DateTime {
		due.At, due.AllDay = s.Store.Book.Clock.At(period.Date(code), 0), true
	}
	s.dated = append(s.dated, due)
}

// standsStill reports whether every period tried has the same dates, as when --set gives an event's date for them all.
func (s *sweep) standsStill() bool {
	if s.axis < 0 || len(s.tried) < 2 {
		return false
	}
	dates := map[cells.Key]period.Instant{}
	for _, due := range s.dated {
		key := due.Cell.Key
		key[s.axis] = 0
		if at, seen := dates[key]; seen && at != due.At {
			return false
		}
		dates[key] = due.At
	}
	return len(s.dated) == len(dates)*len(s.tried) && s.periodless()
}

// periodless reports whether some date that the entry uses was given without a period.
func (s *sweep) periodless() bool {
	return slices.ContainsFunc(formula.Reach(s.term), func(term *formula.Term) bool {
		supply := s.Store.Supply(&term.Signature)
		return supply.Set != nil || supply.Fill != nil || len(supply.Layers) > 0
	}) && len(s.periodsInData()) == 0
}

// collapsed returns the dated cells, with one in place of many if the period makes no difference.
func (s *sweep) collapsed() []Due {
	if len(s.dated) == 0 || !s.standsStill() {
		return s.dated
	}
	if from, to := s.span(s.stretch); from >= to {
		return nil
	}
	first := s.dated[0].Cell.Key[s.axis]
	dated := slices.DeleteFunc(slices.Clone(s.dated), func(due Due) bool {
		return due.Cell.Key[s.axis] != first || s.Rules.Schedule.At(due.At+period.Instant(s.Store.Book.Clock.DayStarts)) != s.stretch
	})
	for _, due := range dated {
		due.Members[s.axis] = "any " + s.term.Dimensions[s.axis].Name
	}
	return dated
}

// faultsThatMatter returns why cells that may fall due have no date. Those are the cells whose period meets the dates of
// the search, or would if it lagged as some dated cell's does.
func (s *sweep) faultsThatMatter() []error {
	var faults []error
	earliest, latest := period.Instant(math.MaxInt32), period.Instant(math.MinInt32)
	for _, due := range s.dated {
		if s.axis >= 0 {
			lag := due.At - s.kind().Start(int64(due.Cell.Key[s.axis]))
			earliest, latest = min(earliest, lag), max(latest, lag)
		}
	}
	for _, failed := range s.failed {
		matters := s.axis < 0
		if !matters {
			start, end := s.kind().Start(failed.period), s.kind().Start(failed.period+1)
			matters = (start < s.to && end > s.from) || (start+earliest < s.to && start+latest >= s.from)
		}
		if matters {
			faults = append(faults, failed.fault)
		}
	}
	if from, to := s.span(s.stretch); s.empty && len(s.dated)+len(faults) == 0 && from < to {
		return []error{fmt.Errorf("the data gives no %s", s.term.Dimensions[rulebook.ListIndex(s.term.Dimensions)].Name)}
	}
	return faults
}
