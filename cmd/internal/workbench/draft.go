package workbench

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/inforce-rules/inforce/engine"
)

type draftRequest struct {
	bookRequest
	Title  string `json:"title,omitempty"`
	Amends string `json:"amends" about:"The ID of the ruleset that it is written against."`
	Edits  []edit `json:"edits"`
}

type edit struct {
	Clause  string   `json:"clause"`
	Name    string   `json:"name,omitempty" about:"A formula, a timeline entry or a function of the clause. Without one, the edit is to the clause's words."`
	Members []string `json:"members,omitempty" about:"The row, if the term is a table."`
	Text    string   `json:"text" about:"The new formula, or the new words."`
}

type writtenDraft struct {
	Text string `json:"text" about:"The ruleset in YAML. Its formulas are checked when it is used."`
}

// sectionOf is the key of a clause under which each kind of definition that can be edited stands.
var sectionOf = map[string]string{"formula": "formulas", "timeline": "timelines", "function": "functions"}

// draft writes a ruleset that changes only what the edits name.
func draft(_ *call, book *engine.Rulebook, in draftRequest) (*writtenDraft, error) {
	if !slices.ContainsFunc(book.Versions().Rulesets, func(r engine.Ruleset) bool { return r.ID == in.Amends }) {
		return nil, fmt.Errorf("there is no ruleset %q to amend", in.Amends)
	}
	base, err := book.Show(engine.Choice{On: in.Amends})
	if err != nil {
		return nil, err
	}
	var root yaml.Node
	setText(&root, "title", cmp.Or(in.Title, "Draft amending rules"))
	setText(&root, "status", "proposed")
	setText(&root, "amends", in.Amends)
	clauses := entry(&root, "clauses")
	for _, e := range in.Edits {
		at := slices.IndexFunc(base.Clauses, func(clause engine.Clause) bool { return clause.Number == e.Clause })
		if at < 0 {
			return nil, fmt.Errorf("there is no clause %s in %s", e.Clause, in.Amends)
		}
		if err := e.apply(entry(clauses, e.Clause), base.Clauses[at]); err != nil {
			return nil, err
		}
	}
	var text bytes.Buffer
	encoder := yaml.NewEncoder(&text)
	encoder.SetIndent(2)
	err = encoder.Encode(&root)
	return &writtenDraft{text.String()}, err
}

func (e edit) apply(into *yaml.Node, clause engine.Clause) error {
	*entry(into, "edit") = yaml.Node{Kind: yaml.ScalarNode, Value: "true"}
	if strings.TrimSpace(e.Text) == "" {
		return fmt.Errorf("the change to %s is empty", cmp.Or(e.Name, "the words of clause "+e.Clause))
	} else if e.Name == "" {
		setText(into, "text", e.Text)
		return nil
	}
	at := slices.IndexFunc(clause.Definitions, func(d engine.Definition) bool { return d.Name == e.Name && sectionOf[d.Kind] != "" })
	if at < 0 {
		return fmt.Errorf("clause %s has no formula for %s", e.Clause, e.Name)
	}
	old := clause.Definitions[at]
	isRow := slices.ContainsFunc(old.Table, func(row engine.TableRow) bool { return slices.Equal(row.Members, e.Members) })
	if !isRow && len(old.Table)+len(e.Members) > 0 {
		return fmt.Errorf("%s has no row for the members [%s]", e.Name, strings.Join(e.Members, ", "))
	}
	definition := entry(entry(into, sectionOf[old.Kind]), old.Head)
	if len(definition.Content) == 0 {
		restate(definition, old)
	}
	setFormula(definition, e.Members, e.Text)
	return nil
}

// restate writes a definition as it stands, since an edit replaces it whole.
func restate(into *yaml.Node, old engine.Definition) {
	for _, field := range [][2]string{{"about", old.About}, {"who", old.Who}, {"what", old.What}, {"type", old.Type}, {"unit", old.Unit}, {"length", old.Length}} {
		if field[1] != "" {
			setText(into, field[0], field[1])
		}
	}
	for _, value := range old.Values {
		list := entry(into, "values")
		list.Kind, list.Style, list.Content = yaml.SequenceNode, yaml.FlowStyle, append(list.Content, scalar(value))
	}
	for _, row := range old.Table {
		setFormula(into, row.Members, row.Formula)
	}
}

func setFormula(definition *yaml.Node, members []string, formula string) {
	place := []string{"is"}
	if len(members) > 0 {
		place = append([]string{"table"}, members...)
	}
	for _, key := range place {
		definition = entry(definition, key)
	}
	*definition = *scalar(formula)
	if strings.Trim(formula, "-.0123456789") == "" {
		definition.Tag = "" // a plain number needs no quotation marks
	}
}

// entry returns the value of a mapping's key, and adds an empty mapping if it has none.
func entry(mapping *yaml.Node, key string) *yaml.Node {
	mapping.Kind = yaml.MappingNode
	for i := 0; i < len(mapping.Content); i += 2 {
		if mapping.Content[i].Value == key {
			return mapping.Content[i+1]
		}
	}
	value := &yaml.Node{Kind: yaml.MappingNode}
	mapping.Content = append(mapping.Content, scalar(key), value)
	return value
}

func setText(mapping *yaml.Node, key, text string) { *entry(mapping, key) = *scalar(text) }

func scalar(text string) *yaml.Node {
	return &yaml.Node{Kind: yaml.ScalarNode, Tag: "!!str", Value: strings.TrimSpace(text)}
}
