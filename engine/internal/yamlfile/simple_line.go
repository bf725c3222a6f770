package yamlfile

import (
	"strings"

	"gopkg.in/yaml.v3"
)

// inline reads a scalar, or a list or mapping in brackets, that ends on the current line. It returns where it ends.
func (r *simpleReader) inline(at int, bracketed bool) (*tree, int) {
	if at == len(r.current) || (r.current[at] != '[' && r.current[at] != '{') {
		return r.scalar(at, bracketed)
	}
	t, closer := r.node(yaml.SequenceNode, yaml.FlowStyle, at, ""), "]"
	if r.current[at] == '{' {
		t.kind, closer = yaml.MappingNode, "}"
	}
	take := func(sign string) bool {
		at += indentOf(r.current[at:])
		if !strings.HasPrefix(r.current[at:], sign) {
			return false
		}
		at += len(sign)
		at += indentOf(r.current[at:])
		return true
	}
	if at++; take(closer) {
		return t, at
	}
	t = r.gather(t, func() bool {
		var part *tree
		if start := at; t.kind == yaml.MappingNode {
			if part, at = r.scalar(at, true); at-start > longestKey || !take(": ") {
				r.fail()
				return false
			}
			r.add(part)
		}
		part, at = r.inline(at, true)
		r.add(part)
		return take(",")
	})
	if !take(closer) {
		return r.fail(), at
	}
	return t, at
}

// scalar reads a plain scalar, or a quoted one with no escape, that ends on the current line. It returns where it ends.
func (r *simpleReader) scalar(at int, bracketed bool) (*tree, int) {
	text := r.current[at:]
	if text != "" && (text[0] == '"' || text[0] == '\'') {
		value, _, closed := strings.Cut(text[1:], text[:1])
		if !closed || strings.Contains(value, `\`) {
			return r.fail(), at
		}
		style := yaml.DoubleQuotedStyle
		if text[0] == '\'' {
			style = yaml.SingleQuotedStyle
		}
		return r.node(yaml.ScalarNode, style, at, value), at + len(value) + 2
	}
	negative := len(text) > 1 && text[0] == '-' && text[1] != ' ' && strings.IndexByte(indicators, text[1]) < 0
	if text == "" || (strings.IndexByte(indicators, text[0]) >= 0 && !negative) {
		return r.fail(), at
	}
	end := 1
	for ; end < len(text); end++ {
		c := text[end]
		if c == ':' && (end+1 == len(text) || text[end+1] == ' ') || c == '#' && text[end-1] == ' ' || bracketed && strings.IndexByte(",?[]{}", c) >= 0 {
			break
		}
	}
	value := strings.TrimRight(text[:end], " ")
	if bracketed && strings.HasSuffix(value, ":") {
		return r.fail(), at
	}
	return r.node(yaml.ScalarNode, 0, at, value), at + len(value)
}
