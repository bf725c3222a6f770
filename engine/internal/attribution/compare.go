package attribution

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// definition is a term or a function as one clause gives it, on one side.
type definition struct {
	clause   string
	after    bool
	declared any      // the *rulebook.Term or *rulebook.Function, which is the same in every version that leaves it alone
	words    []string // of its formulas, so all of the names that it uses; none for an input
}

// comparison is what two choices of rules say of some terms and of all that those may use.
type comparison struct {
	roots       []string
	moments     []moment
	today       period.Instant
	definitions map[string][]definition // by name, at any time
	relevant    map[string]bool         // the clauses that hold any that the terms may use
	amended     map[string][]string     // those of them that change, with the names that they change
	needs       map[string][]string     // for each of those, the others that cannot be taken after it
}

func compare(before, after formula.InForce, roots []string) *comparison {
	c := &comparison{
		roots: roots, moments: moments(before, after), definitions: map[string][]definition{},
		relevant: map[string]bool{}, amended: map[string][]string{}, needs: map[string][]string{},
		today: max(before.Schedule.Stretches[before.Schedule.Today].From, after.Schedule.Stretches[after.Schedule.Today].From),
	}
	words, each := map[any][]string{}, make([]map[string][]definition, len(c.moments))
	for i, m := range c.moments {
		each[i] = map[string][]definition{}
		define(each[i], m.versions[0], false, words)
		define(each[i], m.versions[1], true, words)
		for name, definitions := range each[i] {
			c.definitions[name] = append(c.definitions[name], definitions...)
		}
	}
	names := reach(roots, func(name string) (used []string) {
		for _, d := range c.definitions[name] {
			used = append(used, d.words...)
		}
		return used
	})
	for _, definitions := range each {
		for _, name := range names {
			for _, d := range definitions[name] {
				if c.relevant[d.clause] = true; !kept(d, definitions[name]) {
					c.amended[d.clause] = append(c.amended[d.clause], name)
				}
			}
		}
	}
	for i, m := range c.moments {
		c.findNeeds(m, each[i], names)
	}
	return c
}

// define adds a version's definitions. It keeps the words of each in known, since most are in many versions.
func define(definitions map[string][]definition, v *version.Version, after bool, known map[any][]string) {
	for _, clause := range v.Clauses {
		add := func(name string, declared any, sources ...rulebook.Source) {
			words, found := known[declared]
			if !found {
				for _, source := range sources {
					words = append(words, source.Words()...)
				}
				known[declared] = words
			}
			definitions[name] = append(definitions[name], definition{clause.Number, after, declared, words})
		}
		for _, term := range clause.Terms {
			add(term.Name, term, term.Sources()...)
		}
		for _, function := range clause.Functions {
			add(function.Name, function, function.Is)
		}
	}
}

// kept reports whether the same clause has a definition on the other side too.
func kept(d definition, all []definition) bool {
	return slices.ContainsFunc(all, func(other definition) bool {
		return other.after != d.after && other.clause == d.clause && other.declared == d.declared
	})
}

// findNeeds works out which clauses would leave the rules unsound without which others.
func (c *comparison) findNeeds(m moment, definitions map[string][]definition, names []string) {
	need := func(clause, other string) {
		if c.amended[clause] != nil && c.amended[other] != nil && !slices.Contains(c.needs[clause], other) {
			c.needs[clause] = append(c.needs[clause], other)
		}
	}
	for _, name := range names {
		for _, d := range definitions[name] {
			for _, other := range definitions[name] {
				if other.after != d.after && !kept(d, definitions[name]) && !kept(other, definitions[name]) && moves(d, other, definitions[name]) {
					need(d.clause, other.clause)
				}
			}
			for _, word := range d.words {
				if m.interchangeable(word, definitions[word]) {
					continue
				}
				for _, used := range definitions[word] {
					if d.after && used.after { // a new formula waits for what it uses
						need(d.clause, used.clause)
					} else if !d.after && !used.after { // and what an old one uses stays for as long as it does
						need(used.clause, d.clause)
					}
				}
			}
		}
	}
}

// moves reports whether a definition passes from one clause to another, so that between them there would be two or none.
func moves(a, b definition, all []definition) bool {
	stays := func(d definition) bool {
		return slices.ContainsFunc(all, func(other definition) bool {
			return other.after != d.after && other.clause == d.clause && (other.words == nil) == (d.words == nil)
		})
	}
	return !stays(a) && !stays(b)
}

// interchangeable reports whether a formula of either side can use a name as the other side defines it.
func (m moment) interchangeable(name string, definitions []definition) bool {
	if old, now := m.programs[0].Lookup(name), m.programs[1].Lookup(name); old != nil || now != nil {
		return old != nil && now != nil && old.Key() == now.Key() && formula.SameUnit(old, now)
	}
	parameters := [2]int{-1, -1}
	for _, d := range definitions {
		if function, is := d.declared.(*rulebook.Function); is && d.after {
			parameters[1] = len(function.Parameters)
		} else if is {
			parameters[0] = len(function.Parameters)
		}
	}
	return parameters[0] == parameters[1]
}
