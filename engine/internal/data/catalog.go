package data

import (
	"maps"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/written"
)

// catalog is every name that a heading may use, in any version.
type catalog struct {
	book     *rulebook.Rulebook
	declared map[string][]*rulebook.Signature
	needed   map[string][]*rulebook.Signature
	folded   map[string][]string // made when a heading is first not a name as it stands
	layouts  map[string]bool     // folded headings
}

func newCatalog(book *rulebook.Rulebook, needed []*rulebook.Signature) *catalog {
	c := &catalog{book: book, declared: map[string][]*rulebook.Signature{}, needed: map[string][]*rulebook.Signature{}}
	for _, ruleset := range book.Rulesets {
		for _, clause := range ruleset.Clauses {
			for _, term := range clause.Terms {
				c.declared[term.Name] = append(c.declared[term.Name], &term.Signature)
			}
		}
	}
	for _, term := range needed {
		if !slices.ContainsFunc(c.needed[term.Name], func(other *rulebook.Signature) bool { return other.Key() == term.Key() }) {
			c.needed[term.Name] = append(c.needed[term.Name], term)
			c.declared[term.Name] = append(c.declared[term.Name], term)
		}
	}
	return c
}

func (c *catalog) terms() []string { return slices.Sorted(maps.Keys(c.declared)) }

func (c *catalog) names() []string {
	return append(slices.Sorted(maps.Keys(c.book.Dimensions)), c.terms()...)
}

// match returns the names that a heading may mean, which differ only in case or spacing, and the heading's unit.
func (c *catalog) match(heading string) (names []string, unit string) {
	name, unit := written.Heading(heading)
	if c.book.Dimensions[name] != nil || c.declared[name] != nil {
		return []string{name}, unit
	}
	c.fold()
	return c.folded[written.Fold(name)], unit
}

func (c *catalog) fold() {
	if c.folded != nil {
		return
	}
	c.folded, c.layouts = map[string][]string{}, map[string]bool{}
	for _, name := range c.names() {
		key := written.Fold(name)
		c.folded[key] = append(c.folded[key], name)
	}
	for _, layout := range c.book.Layouts {
		for _, heading := range layoutHeadings(layout) {
			c.layouts[headingKey(heading)] = true
		}
	}
}

// knows reports whether a heading means something, in the contract's shape or in a layout.
func (c *catalog) knows(heading string) bool {
	names, _ := c.match(heading)
	return len(names) > 0 || c.layouts[headingKey(heading)]
}

// headingKey is equal for the spellings of one heading, whatever its unit.
func headingKey(heading string) string {
	name, _ := written.Heading(heading)
	return written.Fold(name)
}

// naming returns a signature under which a term's values name an entity's members, or nil.
func (c *catalog) naming(name string) *rulebook.Signature {
	var found *rulebook.Signature
	for _, term := range c.declared[name] {
		if term.Type.Kind == rulebook.Member && term.Type.Dimension.Named() && term.Type.Dimension.Members == nil {
			found = term
		} else if term.Type.Kind != rulebook.Unknown {
			return nil // the versions differ, so the column may hold anything
		}
	}
	return found
}
