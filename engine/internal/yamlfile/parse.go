// Package yamlfile reads YAML as a tree of text that keeps its places in the file.
//
// A scalar is never converted, so 6.10 stays 6.10. Every method of a [Node] records what is wrong and returns a zero
// value, so a reader walks the whole file and reports all of its faults at once. An absent Node is silent.
package yamlfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/inforce-rules/inforce/engine/internal/diag"
)

// The limits on one file.
const (
	MaxBytes  = 16 << 20
	maxCopied = 100_000 // values that aliases stand for
)

// Named reports whether a file's name is that of a YAML file, and not of one that an editor keeps beside it.
func Named(name string) bool {
	base, extension := path.Base(name), strings.ToLower(path.Ext(name))
	return (extension == ".yaml" || extension == ".yml") && !strings.ContainsAny(base[:1], ".~#")
}

// Read parses the file called name in files. Positions call it shown.
func Read(files fs.FS, name, shown string, faults *diag.List) Node {
	content, err := ReadBytes(files, name)
	if err != nil {
		faults.Addf(diag.Pos{File: shown}, "%v", err)
		return Node{}
	}
	return Parse(shown, content, faults)
}

// ReadBytes returns a file's content, or a little more than [MaxBytes] of it, which [Decode] refuses.
func ReadBytes(files fs.FS, name string) ([]byte, error) {
	info, err := fs.Stat(files, name)
	if err == nil && !info.Mode().IsRegular() {
		err = errors.New("it is not a plain file")
	}
	var file fs.File
	if err == nil {
		file, err = files.Open(name)
	}
	if err != nil {
		if failed := new(fs.PathError); errors.As(err, &failed) {
			err = failed.Err
		}
		return nil, fmt.Errorf("the file cannot be read: %w", err)
	}
	defer file.Close()
	content := make([]byte, min(info.Size(), MaxBytes+1))
	_, err = io.ReadFull(file, content)
	return content, err
}

// Parse returns the root of a file. It is absent if the file is not YAML, and empty if the file holds nothing.
func Parse(name string, content []byte, faults *diag.List) Node {
	text, fault := Decode(name, content)
	if fault != nil {
		*faults = append(*faults, fault)
		return Node{}
	}
	f := newFile(name, text)
	var first, second yaml.Node
	decoder := yaml.NewDecoder(strings.NewReader(text))
	err := decoder.Decode(&first)
	if errors.Is(err, io.EOF) {
		return Node{file: f, faults: faults, node: &yaml.Node{Kind: yaml.ScalarNode, Line: 1, Column: 1}}
	}
	if err == nil {
		err = decoder.Decode(&second)
	}
	switch {
	case err == nil && (second.Content[0].Kind != yaml.ScalarNode || second.Content[0].Value != ""):
		faults.Addf(diag.Pos{File: name, Line: second.Line}, "a second document starts here").WithHint("remove the --- line, or use two files")
	case err != nil && !errors.Is(err, io.EOF):
		*faults = append(*faults, f.syntaxError(err))
	default:
		budget := maxCopied
		alias := overspent(&first, nil, &budget)
		if alias == nil {
			return Node{file: f, faults: faults}.child(first.Content[0])
		}
		faults.Addf(diag.Pos{File: name, Line: alias.Line, Column: alias.Column},
			"the aliases in this file stand for more than %d values", maxCopied).WithHint("write the values out")
	}
	return Node{}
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
