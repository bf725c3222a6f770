package yamlfile

import (
	"errors"
	"io"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/inforce-rules/inforce/engine/internal/diag"
)

// maxCopied is how many values the aliases of one file may stand for.
const maxCopied = 100_000

// tree is a value of a file. An alias shares the tree of its anchor.
type tree struct {
	value        string
	content      []*tree // a list's items, or a mapping's keys and values in turn
	line, column int32
	kind         yaml.Kind
	style        yaml.Style
	loss         loss
}

// loss is a way in which YAML drops part of what an author most likely meant as the value.
type loss uint8

const (
	lostToTag     loss = iota + 1 // ! Open(d)
	lostToComment                 // berth #3
)

// cutByComment reports whether what follows a plain value on its line looks more like the rest of it than a comment.
func cutByComment(value, rest string) bool {
	comment, adjoins := strings.CutPrefix(rest, " #")
	return adjoins && (comment != "" && comment[0] != ' ' || strings.Count(value, `"`)%2 == 1)
}

// readAny reads any YAML, through the library.
func readAny(f *file) (*tree, *diag.Error) {
	var first, second yaml.Node
	decoder := yaml.NewDecoder(strings.NewReader(f.text))
	err := decoder.Decode(&first)
	if errors.Is(err, io.EOF) {
		return &tree{kind: yaml.ScalarNode, line: 1, column: 1}, nil
	}
	if err == nil {
		err = decoder.Decode(&second)
	}
	if err == nil && (second.Content[0].Kind != yaml.ScalarNode || second.Content[0].Value != "") {
		return nil, diag.Errorf(diag.Pos{File: f.name, Line: second.Line}, "a second document starts here").WithHint("remove the --- line, or use two files")
	} else if err != nil && !errors.Is(err, io.EOF) {
		return nil, f.syntaxError(err)
	}
	budget := maxCopied
	if alias := overspent(&first, nil, &budget); alias != nil {
		return nil, diag.Errorf(diag.Pos{File: f.name, Line: alias.Line, Column: alias.Column},
			"the aliases in this file stand for more than %d values", maxCopied).WithHint("write the values out")
	}
	return f.convert(first.Content[0], map[*yaml.Node]*tree{}), nil
}

func (f *file) convert(node *yaml.Node, anchors map[*yaml.Node]*tree) *tree {
	if node.Kind == yaml.AliasNode {
		return anchors[node.Alias]
	}
	t := &tree{value: node.Value, line: int32(node.Line), column: int32(node.Column), kind: node.Kind, style: node.Style}
	if node.Anchor != "" {
		anchors[node] = t
	}
	for _, child := range node.Content {
		t.content = append(t.content, f.convert(child, anchors))
	}
	if node.Kind != yaml.ScalarNode {
		return t
	}
	if strings.HasPrefix(f.from(node.Line, node.Column), "!") {
		t.loss = lostToTag
	} else if node.Style == 0 && node.Value != "" {
		end := Place{f, node.Line, node.Column, node.Style}.walk(node.Value, len(node.Value))
		if rest, _, _ := strings.Cut(end.rest[:min(len(end.rest), 3)], "\n"); cutByComment(node.Value, rest) {
			t.loss = lostToComment
		}
	}
	return t
}

// overspent returns the alias at which copies use up the budget, if any. An alias inside its own anchor always does.
func overspent(node, through *yaml.Node, budget *int) *yaml.Node {
	if through != nil {
		if *budget--; *budget < 0 {
			return through
		}
	}
	if node.Kind == yaml.AliasNode {
		return overspent(node.Alias, node, budget)
	}
	for _, child := range node.Content {
		if alias := overspent(child, through, budget); alias != nil {
			return alias
		}
	}
	return nil
}
