package attribution

import (
	"math"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// definition is a term or a function as one clause gives it. Either pointer is the same in every version that leaves it alone.
type definition struct {
	clause   *version.Clause
	term     *rulebook.Term
	function *rulebook.Function
}

func (d definition) same(other definition) bool {
	return d.term == other.term && d.function == other.function
}

func (d definition) isInput() bool { return d.term != nil && d.term.Kind == rulebook.Input }

func (d definition) sources() []rulebook.Source {
	if d.term != nil {
		return d.term.Sources()
	}
	return []rulebook.Source{d.function.Is}
}

// comparison is two choices of rules, and the terms whose change is to be divided.
type comparison struct {
	roots   []string
	moments []*moment
	today   period.Instant
	words   map[definition][]string // of each definition's formulas, so all of the names that it uses
	aliases map[[2]*rulebook.Term]*rulebook.Term
}

// moment is a stretch of time in which neither choice changes its version. Its pairs are before and after.
type moment struct {
	from, to    period.Instant
	programs    [2]*formula.Program
	definitions [2]map[string][]definition // by name, with a formula before any declaration of it as an input
	partners    map[string]string          // the other name of each term that is renamed
	inputs      map[string]bool            // the keys of those that the roots need on either side
	broken      bool                       // a root has a fault on one side
}

func compare(before, after formula.InForce, roots []string) *comparison {
	c := &comparison{
		roots: roots, words: map[definition][]string{}, aliases: map[[2]*rulebook.Term]*rulebook.Term{},
		today: max(before.Schedule.Stretches[before.Schedule.Today].From, after.Schedule.Stretches[after.Schedule.Today].From),
	}
	var starts []period.Instant
	for _, stretch := range slices.Concat(before.Schedule.Stretches, after.Schedule.Stretches) {
		starts = append(starts, stretch.From)
	}
	slices.Sort(starts)
	for _, from := range slices.Compact(starts) {
		m := &moment{from: from, to: math.MaxInt64, partners: map[string]string{}, inputs: map[string]bool{}}
		for side, rules := range []formula.InForce{before, after} {
			m.read(side, rules.Program(rules.Schedule.At(from)), roots)
		}
		for _, term := range m.programs[1].Terms() {
			if was := term.Declared.Was; m.programs[0].Lookup(was) != nil && m.definitions[1][was] == nil && m.definitions[0][term.Name] == nil {
				m.partners[was], m.partners[term.Name] = term.Name, was
			}
		}
		if n := len(c.moments); n > 0 {
			c.moments[n-1].to = from
		}
		c.moments = append(c.moments, m)
	}
	return c
}

func (m *moment) read(side int, program *formula.Program, roots []string) {
	definitions := map[string][]definition{}
	for _, clause := range program.Version.Clauses {
		for _, term := range clause.Terms {
			place := 0
			if term.Kind == rulebook.Input {
				place = len(definitions[term.Name])
			}
			definitions[term.Name] = slices.Insert(definitions[term.Name], place, definition{clause: clause, term: term})
		}
		for _, function := range clause.Functions {
			definitions[function.Name] = append(definitions[function.Name], definition{clause: clause, function: function})
		}
	}
	m.programs[side], m.definitions[side] = program, definitions
	for _, name := range roots {
		if program.Lookup(name) == nil {
			continue
		}
		root, err := program.Term(name)
		if m.broken = m.broken || err != nil; err == nil {
			for _, term := range formula.Reach(root) {
				m.inputs[term.Key()] = m.inputs[term.Key()] || term.Body == nil
			}
		}
	}
}

// sides returns how a name is defined before and after, following a rename.
func (m *moment) sides(name string) (sides [2][]definition) {
	for side, definitions := range m.definitions {
		if sides[side] = definitions[name]; sides[side] == nil {
			sides[side] = definitions[m.partners[name]]
		}
	}
	return sides
}

// home returns the clause at whose step a name passes from its old definition to its new, or "" if it needs no step.
func (c *comparison) home(m *moment, name string) string {
	sides := m.sides(name)
	switch old, now := sides[0], sides[1]; {
	case old == nil && now == nil:
		return ""
	case old == nil || now == nil:
		if !slices.Contains(c.roots, name) {
			return ""
		}
		return slices.Concat(old, now)[0].clause.Number
	case old[0].same(now[0]) || (old[0].isInput() && now[0].isInput() && m.partners[name] == "" && m.alike(name, name)):
		return ""
	case now[0].isInput() && !old[0].isInput():
		return old[0].clause.Number
	default:
		return now[0].clause.Number
	}
}

// alike reports whether an old term and a new one have the same indices, type and unit.
func (m *moment) alike(oldName, newName string) bool {
	old, now := m.programs[0].Lookup(oldName), m.programs[1].Lookup(newName)
	return slices.Equal(old.Dimensions, now.Dimensions) && old.Type == now.Type && formula.SameUnit(old, now)
}

// redefining returns, in order, the clauses that are home to a name that the roots may use under any blend.
func (c *comparison) redefining() (clauses []string) {
	c.walk(c.moments, func(m *moment, name string) []definition {
		if home := c.home(m, name); home != "" && !slices.Contains(clauses, home) {
			clauses = append(clauses, home)
		}
		sides := m.sides(name)
		return slices.Concat(sides[0], sides[1])
	})
	slices.SortFunc(clauses, rulebook.CompareNumbers)
	return clauses
}

// walk visits, at each of some moments, every name that the roots lead to at any of them.
func (c *comparison) walk(moments []*moment, visit func(m *moment, name string) []definition) {
	seen := map[string]bool{}
	for queue := slices.Clone(c.roots); len(queue) > 0; queue = queue[1:] {
		if seen[queue[0]] {
			continue
		}
		seen[queue[0]] = true
		for _, m := range moments {
			for _, d := range visit(m, queue[0]) {
				queue = append(queue, c.wordsOf(d)...)
			}
		}
	}
}

func (c *comparison) wordsOf(d definition) []string {
	d.clause = nil
	words, known := c.words[d]
	if !known {
		for _, source := range d.sources() {
			words = append(words, source.Words()...)
		}
		slices.Sort(words)
		words = slices.Compact(words)
		c.words[d] = words
	}
	return words
}
