package engine

import (
	"fmt"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/invent"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// calculate runs a term over whole days as calc does, and returns its cells and the run's faults.
func (c *trial) calculate(name, from, to string, cores int) (*column.Result, string) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(cores))
	first, _ := period.ParseDate(from)
	last, _ := period.ParseDate(to)
	run, clock := column.New(c.Rules, c.Store), c.Store.Book.Clock
	run.Plan(termsNamed(c.Rules, name), nil)
	result, err := run.Calculate(c.Context(), c.root(name), clock.StartOfDay(first), clock.StartOfDay(last+1))
	c.must(err)
	return result, run.Faults().Error()
}

func (c *trial) root(name string) *formula.Term {
	return c.Rules.Program(c.Rules.Schedule.Today).Lookup(name)
}

func (c *trial) rows(result *column.Result) []string {
	var rows []string
	for key, value := range result.Cells() {
		rows = append(rows, fmt.Sprint(c.Store.FormatCell(&result.Term.Signature, key), " = ", value))
	}
	return rows
}

func TestARangeAgreesWithTheReferenceEvaluator(t *testing.T) {
	eachTrial(t, *seedCount, func(c *trial) {
		for _, name := range c.Terms {
			result, faults := c.calculate(name, invent.From, invent.To, 2)
			failed := false
			for _, cell := range c.cells(name) {
				want, err := c.Evaluate(c.Context(), cell)
				if list := rulebook.ListIndex(cell.Term.Dimensions); list >= 0 {
					if length, lengthErr := c.ListLength(c.Context(), cell); lengthErr != nil || int64(cell.Key[list]) > length {
						want, err = reference.Outcome{}, lengthErr
					}
				}
				var got reference.Value
				if number, present := result.At(cell.Key); present {
					got = reference.FromNumber(number)
				}
				if failed = failed || err != nil; c.Format(cell.Term.Type, got) != c.Format(cell.Term.Type, want.Value) {
					c.Fatalf("%s is %s in a range (%s), and %s by the reference evaluator (%v)",
						c.Evaluator.Name(cell), c.Format(cell.Term.Type, got), faults, c.Format(cell.Term.Type, want.Value), err)
				}
			}
			if failed != (faults != "") {
				c.Fatalf("%s: the reference evaluator fails: %t; the range's faults: %s", name, failed, faults)
			}
		}
	})
}

func TestNeitherTheCoresNorTheDaysAskedForChangeACell(t *testing.T) {
	eachTrial(t, *seedCount, func(c *trial) {
		for _, name := range c.Terms {
			alone, faultsAlone := c.calculate(name, invent.From, invent.To, 1)
			shared, faultsShared := c.calculate(name, invent.From, invent.To, 5)
			all := c.rows(alone)
			// Where the data sends a recurrence round in a circle, the cell that is blamed is the one that was met first.
			circles := strings.Contains(faultsAlone, "in a circle") && strings.Contains(faultsShared, "in a circle")
			if !slices.Equal(all, c.rows(shared)) || (faultsAlone != faultsShared && !circles) {
				c.Fatalf("%s differs between one core and five:\n%s\n%s\nand\n%s\n%s", name, all, faultsAlone, c.rows(shared), faultsShared)
			}
			var byDay []string
			for day, _ := period.ParseDate(invent.From); day.String() <= invent.To; day++ {
				result, _ := c.calculate(name, day.String(), day.String(), 1)
				byDay = append(byDay, c.rows(result)...)
			}
			slices.Sort(all)
			if slices.Sort(byDay); !slices.Equal(all, slices.Compact(byDay)) {
				c.Fatalf("%s differs between a range and its days one by one:\n%s\nand\n%s", name, all, byDay)
			}
		}
	})
}

// An impact shares the cells that the amendment leaves alone between its two sides, which must not show.
func TestAnImpactIsTwoCalculations(t *testing.T) {
	compared := 0
	eachTrial(t, *seedCount, func(c *trial) {
		amended := c.request
		amended.Rules.With = []string{"amendment"}
		for _, name := range c.Terms[3:] {
			before, beforeErr := c.book.Calc(c.Context(), c.request, name)
			after, afterErr := c.book.Calc(c.Context(), amended, name)
			impact, err := c.book.Impact(c.Context(), amended, name)
			if (err != nil) != (beforeErr != nil || afterErr != nil) {
				c.Fatalf("%s: the impact's error is %v, but its sides' are %v and %v", name, err, beforeErr, afterErr)
			} else if err != nil {
				continue
			}
			for side, alone := range []*Result{before, after} {
				if got, want := valuesOf(impact.Tables[0], side), valuesOf(alone.Tables[0], 0); !slices.Equal(got, want) {
					c.Fatalf("%s, side %d:\n%s\nbut alone\n%s", name, side, got, want)
				}
			}
			compared++
		}
	})
	if compared < int(*seedCount/2) {
		t.Errorf("only %d impacts were compared", compared)
	}
}

func valuesOf(table *Table, column int) []string {
	var values []string
	for row := range table.Rows() {
		if indices := len(table.Indices); row[indices+column] != "" {
			values = append(values, fmt.Sprint(row[:indices], row[indices+column]))
		}
	}
	return values
}
