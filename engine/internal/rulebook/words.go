package rulebook

import (
	"regexp"
	"strings"
)

var formulaWord = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|//.*|[\pL_][\pL\d_]*|\d[\d_]*(?:\.\d+)?(?:[eE][-+]?\d+)?`)

// Words returns the names, numbers and quoted texts of a formula or a check, in order, less its comments.
func (s Source) Words() []string {
	var words []string
	for _, word := range formulaWord.FindAllString(s.Text, -1) {
		if !strings.HasPrefix(word, "//") {
			words = append(words, word)
		}
	}
	return words
}

// Sources returns a term's formula or the rows of its table, and its length.
func (t *Term) Sources() []Source {
	var sources []Source
	for _, row := range t.Table {
		sources = append(sources, row.Is)
	}
	for _, source := range []Source{t.Is, t.Length} {
		if source.Text != "" {
			sources = append(sources, source)
		}
	}
	return sources
}

// Sources returns every formula of a clause's terms, functions and checks, and the names on its statements.
func (c *Clause) Sources() []Source {
	var sources []Source
	for _, term := range c.Terms {
		sources = append(sources, term.Sources()...)
	}
	for _, function := range c.Functions {
		sources = append(sources, function.Is)
	}
	for _, check := range c.Checks {
		sources = append(sources, check.Sources()...)
	}
	for _, statement := range c.Statements {
		sources = append(sources, statement.Sources()...)
	}
	return sources
}

// Sources returns all of a check that names terms.
func (c *Check) Sources() []Source {
	return append([]Source{c.Each, c.For, c.When, c.Must, c.Value, c.Limit}, c.Given...)
}

// GivenNames returns the names under given.
func (c *Check) GivenNames() []string {
	var names []string
	for _, source := range c.Given {
		names = append(names, strings.TrimSpace(source.Text))
	}
	return names
}
