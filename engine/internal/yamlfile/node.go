package yamlfile

import (
	"slices"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/inforce-rules/inforce/engine/internal/diag"
)

// Node is a scalar, a list or a mapping. The zero Node is absent.
type Node struct {
	file   *file
	node   *tree
	faults *diag.List
}

func (n Node) child(node *tree) Node {
	n.node = node
	return n
}

// Into returns n with its faults, and those of all below it, going to another list.
func (n Node) Into(faults *diag.List) Node {
	n.faults = faults
	return n
}

// Exists reports whether the file has n.
func (n Node) Exists() bool { return n.node != nil }

// IsScalar reports whether n is one value, which may be empty.
func (n Node) IsScalar() bool { return n.Exists() && n.node.kind == yaml.ScalarNode }

// IsList reports whether n is a list.
func (n Node) IsList() bool { return n.Exists() && n.node.kind == yaml.SequenceNode }

// IsMapping reports whether n is keys and values.
func (n Node) IsMapping() bool { return n.Exists() && n.node.kind == yaml.MappingNode }

// IsEmpty reports whether n is absent, or is a key's value that was left blank.
func (n Node) IsEmpty() bool {
	return !n.Exists() || (n.IsScalar() && n.node.value == "" && n.node.style == 0)
}

// Pos returns where n starts.
func (n Node) Pos() diag.Pos {
	if !n.Exists() {
		return diag.Pos{}
	}
	return diag.Pos{File: n.file.name, Line: int(n.node.line), Column: int(n.node.column)}
}

// Errorf records a fault at n, unless n is absent, and returns it so that a hint can be added.
func (n Node) Errorf(format string, args ...any) *diag.Error {
	if !n.Exists() {
		return new(diag.Error)
	}
	return n.faults.Addf(n.Pos(), format, args...)
}

// Text returns a scalar as it is written, less its quotes.
func (n Node) Text() string {
	switch {
	case !n.Exists():
		return ""
	case !n.IsScalar():
		fault := n.Errorf("one value is needed here, and this is a list or a set of keys")
		if n.node.style&yaml.FlowStyle != 0 {
			fault.Hint = "if the brackets are part of the value, " + blockHint
		} else if n.IsMapping() {
			fault.Hint = "if the colon is part of the value, put the value in quotes"
		}
		return ""
	}
	switch n.node.loss {
	case lostToTag:
		n.Errorf("a value that starts with ! is read as a YAML tag").WithHint("in a formula write not; otherwise " + blockHint)
	case lostToComment:
		n.Errorf("the # after this value starts a comment, so the rest of the line would be left out").
			WithHint("if it is a comment, put a space after the #; otherwise " + blockHint)
	}
	return n.node.value
}

// Words returns a scalar with no space around it.
func (n Node) Words() string { return strings.TrimSpace(n.Text()) }

// OneOf returns a scalar that must be one of choices.
func (n Node) OneOf(choices ...string) string {
	text := n.Words()
	if n.IsScalar() && !slices.Contains(choices, text) {
		n.Errorf("%q is not one of %s", text, strings.Join(choices, ", ")).Suggest(text, choices)
		return ""
	}
	return text
}

// Bool returns a scalar that must be true or false.
func (n Node) Bool() bool {
	if n.IsScalar() && (strings.EqualFold(n.node.value, "true") || strings.EqualFold(n.node.value, "false")) {
		return strings.EqualFold(n.node.value, "true")
	}
	return n.OneOf("true", "false") == "true"
}

// Items returns the items of a list. A lone scalar serves as a list of one.
func (n Node) Items() []Node {
	switch {
	case n.IsEmpty():
		return nil
	case n.IsScalar():
		return []Node{n}
	case n.IsMapping():
		n.Errorf("a list is needed here").WithHint("start each item with a dash")
		return nil
	}
	items := make([]Node, len(n.node.content))
	for i, item := range n.node.content {
		items[i] = n.child(item)
	}
	return items
}

// Texts returns the [Node.Words] of each of [Node.Items].
func (n Node) Texts() []string {
	var texts []string
	for _, item := range n.Items() {
		texts = append(texts, item.Words())
	}
	return texts
}
