package amend

import (
	"bytes"
	"fmt"
	"maps"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Heading is what an imported ruleset says of itself.
type Heading struct {
	Title, Commences, Amends, Note string
	Status                         rulebook.Status
	File                           string   // the name of the file that was read
	Comments                       []string // put at the top, for whoever finishes the ruleset
}

// Review names the terms, functions and checks of a clause whose words changed or went.
type Review struct {
	Clause string
	Line   int // 0 if the clause is gone
	Names  []string
	Gone   bool
}

// Ruleset returns the ruleset file that turns a version's words into text, and what a person must then review. A clause
// that was there before keeps its formulas, and gains a reading that says they are unchecked.
func Ruleset(heading Heading, base *version.Version, text Text) ([]byte, []Review, error) {
	entries := map[string]*yaml.Node{}
	kept := map[string]bool{}
	var reviews []Review
	for _, number := range text.Numbers() {
		clause := text[number]
		if kept[clause.Origin] = true; clause.Line == 0 {
			continue
		}
		old := base.Clause(clause.Origin)
		if clause.Origin == "" {
			old = nil
		}
		var review []string
		if entries[number], review = entry(number, clause, old, heading.File); len(review) > 0 {
			reviews = append(reviews, Review{Clause: number, Line: clause.Line, Names: review})
		}
	}
	for _, old := range base.Clauses {
		if kept[old.Number] {
			continue
		}
		if entries[old.Number] == nil {
			entries[old.Number] = scalar("repealed")
		}
		if names := calculations(old); len(names) > 0 {
			reviews = append(reviews, Review{Clause: old.Number, Names: names, Gone: true})
		}
	}
	file := mapping("title", heading.Title, "status", string(heading.Status), "commences", heading.Commences, "amends", heading.Amends,
		"source", heading.File, "note", heading.Note)
	clauses := mapping()
	for _, number := range slices.SortedFunc(maps.Keys(entries), rulebook.CompareNumbers) {
		clauses.Content = append(clauses.Content, &yaml.Node{Kind: yaml.ScalarNode, Value: number, Style: yaml.DoubleQuotedStyle}, entries[number])
	}
	add(file, "clauses", clauses)
	var out bytes.Buffer
	for _, comment := range heading.Comments {
		out.WriteString("# " + strings.Join(strings.Fields(comment), " ") + "\n")
	}
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(2)
	if err := encoder.Encode(file); err != nil {
		return nil, nil, err
	}
	return out.Bytes(), reviews, nil
}

func entry(number string, clause Clause, old *version.Clause, file string) (node *yaml.Node, review []string) {
	source := fmt.Sprintf("%s, line %d", file, clause.Line)
	if old == nil {
		return mapping("title", clause.Title, "text", clause.Text, "source", source), nil
	}
	if old.Number == number && old.Title == clause.Title && old.Text == clause.Text {
		return scalar("unchanged"), nil
	}
	node = mapping()
	add(node, "edit", &yaml.Node{Kind: yaml.ScalarNode, Value: "true"})
	if old.Number != number {
		add(node, "renumbers", scalar(old.Number))
	}
	if old.Title != clause.Title {
		add(node, "title", scalar(clause.Title))
	}
	if old.Text != clause.Text {
		add(node, "text", scalar(clause.Text))
		review = calculations(old)
	}
	if clause.Stated && old.Held != rulebook.HeldWhole {
		add(node, "held", scalar("whole"))
	}
	add(node, "source", scalar(source))
	if len(review) > 0 {
		reading := fmt.Sprintf("Review needed. The words changed (%s), and these have not been checked against them: %s.", source, strings.Join(review, ", "))
		add(node, "readings", &yaml.Node{Kind: yaml.SequenceNode, Content: []*yaml.Node{scalar(reading)}})
	}
	return node, review
}

// calculations names what a clause works out or checks.
func calculations(clause *version.Clause) []string {
	var names []string
	for _, term := range clause.Terms {
		if term.Kind != rulebook.Input {
			names = append(names, term.Name)
		}
	}
	for _, function := range clause.Functions {
		names = append(names, function.Name)
	}
	for _, check := range clause.Checks {
		names = append(names, check.Name)
	}
	for _, statement := range clause.Statements {
		names = append(names, statement.Name)
	}
	return names
}

// mapping takes keys and values in turn, and leaves out the empty values.
func mapping(pairs ...string) *yaml.Node {
	node := &yaml.Node{Kind: yaml.MappingNode}
	for pair := range slices.Chunk(pairs, 2) {
		if pair[1] != "" {
			add(node, pair[0], scalar(pair[1]))
		}
	}
	return node
}

func add(node *yaml.Node, key string, value *yaml.Node) {
	node.Content = append(node.Content, scalar(key), value)
}

func scalar(text string) *yaml.Node {
	return &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: text}
}
