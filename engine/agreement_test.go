package engine

import (
	"context"
	"flag"
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/explain"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/invent"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/reference"
)

var (
	firstSeed = flag.Uint64("seed", 1, "the first seed of the invented rulebooks")
	seedCount = flag.Uint64("seeds", 40, "how many invented rulebooks to try")
)

// trial is an invented rulebook with its data loaded.
type trial struct {
	*testing.T
	invent.Case
	*evaluators
	book    *Rulebook
	request Request
}

func eachTrial(t *testing.T, count uint64, check func(*trial)) {
	for seed := *firstSeed; seed < *firstSeed+count; seed++ {
		t.Run(fmt.Sprint("seed ", seed), func(t *testing.T) {
			c := &trial{T: t, Case: invent.New(seed)}
			defer func() {
				if t.Failed() {
					_, formulas, _ := strings.Cut(string(c.Rulebook["original.yaml"].Data), `  "2"`)
					t.Logf("set %v, fill %v\n%s\n%s", c.Set, c.Fill, formulas, c.Rulebook["amendment.yaml"].Data)
				}
			}()
			c.load()
			check(c)
		})
	}
}

func (c *trial) must(err error) {
	if c.Helper(); err != nil {
		c.Fatal(err)
	}
}

func (c *trial) load() {
	var err error
	c.book, err = Load(c.Rulebook)
	c.must(err)
	c.request = Request{From: invent.From, To: invent.To, Data: Data{Set: c.Set, Fill: c.Fill}}
	for _, name := range slices.Sorted(maps.Keys(c.Data)) {
		c.request.Data.Files = append(c.request.Data.Files, File{name, []byte(c.Data[name])})
	}
	rules, err := c.book.inForce(Choice{})
	c.must(err)
	for stretch := range rules.Schedule.Stretches {
		c.must(rules.Program(stretch).Faults().Err())
	}
	store, err := c.book.loadCellData(c.Context(), c.request, c.Terms, rules)
	c.must(err)
	c.evaluators = newEvaluators(rules, store)
}

// cells lists a term's cells over the days of the trial, with each list somewhat past any length that it may have.
func (c *trial) cells(name string) []reference.Cell {
	term := c.root(name)
	first, _ := period.ParseDate(invent.From)
	last, _ := period.ParseDate(invent.To)
	keys := []cells.Key{{}}
	for i, dimension := range term.Dimensions {
		members := c.Store.Members(dimension)
		if kind := dimension.Period; kind != nil {
			for n := kind.OfDay(first); kind.FirstDay(n) <= last; n++ {
				members = append(members, int32(n))
			}
		} else if dimension.Numbered {
			members = []int32{1, 2, 3, 4, 5}
		}
		var longer []cells.Key
		for _, key := range keys {
			for _, key[i] = range members {
				longer = append(longer, key)
			}
		}
		keys = longer
	}
	all := make([]reference.Cell, len(keys))
	for i, key := range keys {
		all[i] = c.Root(term, key)
	}
	return all
}

func TestTheEvaluatorsAgreeCellByCell(t *testing.T) {
	outcomes, operations := map[string]int{}, map[formula.Op]bool{}
	eachTrial(t, *seedCount, func(c *trial) {
		for _, name := range c.Terms {
			for i, cell := range c.cells(name) {
				value, err := c.evaluate(c.Context(), cell)
				c.must(c.disagreement)
				switch {
				case err != nil:
					outcomes["a fault"]++
				case value == nil:
					outcomes["no value"]++
				default:
					outcomes["a value"]++
				}
				if i == 0 {
					formula.Walk(func(node *formula.Node) { operations[node.Op] = true }, cell.Term.Body)
				}
			}
		}
	})
	if t.Log(outcomes); *seedCount < 40 || t.Failed() {
		return
	}
	if outcomes["a value"] < 2*outcomes["a fault"] || len(outcomes) < 3 {
		t.Errorf("the invented cells are too much alike to show anything: %v", outcomes)
	}
	for op := formula.Constant; op <= formula.Search; op++ {
		if !operations[op] && (op <= formula.Enclose || op >= formula.Sum) {
			t.Errorf("no invented formula has operation %d", op)
		}
	}
}

func TestEveryFigureCanBeExplained(t *testing.T) {
	eachTrial(t, *seedCount/2, func(c *trial) {
		for _, name := range c.Terms {
			all := c.cells(name)
			root, err := explain.Derive(c.Context(), c.Evaluator, all[len(all)/2])
			if reference.FaultOf(err) != nil {
				continue
			}
			c.must(err)
			shown, err := explain.Show(c.Context(), root, "", 0)
			c.must(err)
			checkSums(c.Context(), c, shown.Node, 5)
		}
	})
}

// checkSums holds each sum in a derivation to the total of the members that it lists.
func checkSums(ctx context.Context, c *trial, node *explain.Node, depth int) {
	c.must(node.Open(ctx))
	if node.Kind == explain.Form && strings.HasPrefix(node.Label, "sum(") && !strings.Contains(node.Label, "between") {
		total := reference.Subtract(node.Number, node.Number)
		for _, member := range node.Parts {
			if member.Number != nil {
				total = reference.Add(total, member.Number)
			}
		}
		if total.Cmp(node.Number) != 0 {
			c.Fatalf("%s is %s, but its members add up to %s", node.Label, node.Text, total)
		}
	}
	for _, part := range node.Parts[:min(len(node.Parts), depth)] {
		checkSums(ctx, c, part, depth-1)
	}
}
