package attribution

import (
	"slices"
	"sync"

	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// blend is rules that are partly old and partly new. They have a stretch for each moment.
type blend struct {
	rules   formula.InForce
	amended map[origin]bool // the definitions in use that only one side has
}

type origin struct {
	moment       *moment
	name, clause string
	side         int
}

// blend returns the rules in which the taken clauses have made their changes, and no others have.
func (c *comparison) blend(taken []string) blend {
	b, chosen := blend{amended: map[origin]bool{}}, map[*moment][]definition{}
	for _, m := range c.moments {
		c.walk([]*moment{m}, func(m *moment, name string) []definition {
			definitions, side := c.choose(m, name, taken)
			if side >= 0 {
				b.amended[origin{m, name, definitions[0].clause.Number, side}] = true
			}
			return definitions
		})
	}
	c.walk(c.moments, func(m *moment, name string) []definition { // a formula may read the cells of another moment
		definitions, _ := c.choose(m, name, taken)
		chosen[m] = append(chosen[m], definitions...)
		return definitions
	})
	schedule, programs := &version.Schedule{}, map[*version.Version]func() *formula.Program{}
	var v *version.Version
	for i, m := range c.moments {
		if i == 0 || !slices.EqualFunc(chosen[c.moments[i-1]], chosen[m], definition.same) {
			next := versionOf(m.programs[1].Version, chosen[m])
			v, programs[next] = next, sync.OnceValue(func() *formula.Program { return formula.New(next) })
		}
		schedule.Stretches = append(schedule.Stretches, version.Stretch{From: m.from, Version: v})
	}
	schedule.Today = schedule.At(c.today)
	b.rules = formula.InForce{Schedule: schedule, Check: func(v *version.Version) *formula.Program { return programs[v]() }}
	return b
}

// choose returns how a blend defines a name, and which side that is from, or -1 if it is no side's own.
func (c *comparison) choose(m *moment, name string, taken []string) ([]definition, int) {
	own, home := [2][]definition{m.definitions[0][name], m.definitions[1][name]}, c.home(m, name)
	side := 0
	switch {
	case own[0] == nil && own[1] == nil:
		return nil, -1
	case home == "" && own[0] != nil && own[1] != nil:
		if own[0][0].isInput() { // each side's formulas may test for values that only that side lists
			return slices.Concat(own[0], own[1]), -1
		}
		return own[1], -1
	case (home == "" && own[0] == nil) || slices.Contains(taken, home):
		side = 1
	}
	if own[side] != nil {
		return own[side], side
	}
	partner := m.partners[name]
	if names := [2]string{partner, name}; partner != "" && m.alike(names[side], names[1-side]) {
		if target := m.definitions[side][partner][0]; rulebook.ListIndex(target.term.Dimensions) < 0 {
			return []definition{{clause: target.clause, term: c.alias(own[1-side][0].term, target.term)}}, -1
		}
	}
	if slices.Contains(c.roots, name) {
		return nil, -1
	}
	return own[1-side], 1 - side
}

// alias returns a formula by one term's name that reads another.
func (c *comparison) alias(named, target *rulebook.Term) *rulebook.Term {
	pair := [2]*rulebook.Term{named, target}
	if c.aliases[pair] == nil {
		c.aliases[pair] = &rulebook.Term{
			Signature: named.Signature, Kind: rulebook.Formula, Variables: named.Variables, Clause: named.Clause, Pos: named.Pos,
			Is: rulebook.Source{Text: rulebook.CellName(target.Name, named.Variables), Pos: named.Pos},
		}
	}
	return c.aliases[pair]
}

// versionOf returns a version that has only some definitions, each in a clause of its own.
func versionOf(like *version.Version, definitions []definition) *version.Version {
	v := &version.Version{Book: like.Book, Label: like.Label}
	for _, d := range definitions {
		clause := *d.clause
		if clause.Clause = (&rulebook.Clause{Number: clause.Number, Ruleset: clause.Ruleset, Pos: clause.Pos}); d.term != nil {
			clause.Terms = []*rulebook.Term{d.term}
		} else {
			clause.Functions = []*rulebook.Function{d.function}
		}
		v.Clauses = append(v.Clauses, &clause)
	}
	slices.SortStableFunc(v.Clauses, func(a, b *version.Clause) int { return rulebook.CompareNumbers(a.Number, b.Number) })
	return v
}
