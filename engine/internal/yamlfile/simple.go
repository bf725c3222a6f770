package yamlfile

import (
	"slices"
	"strings"
	"unicode/utf8"

	"gopkg.in/yaml.v3"
)

// simpleReader reads the plain YAML in which rulebooks are nearly always written, several times faster than the library,
// because every command starts by reading a whole rulebook. It gives up on anything else, faults included, and the
// library then reads the file. A fuzz test holds the two equal.
type simpleReader struct {
	*file
	row     int    // the current line, from 1
	current string // its text
	indent  int    // where its content starts, or -1 at the end of the file
	depth   int
	spare   []tree
	pending []*tree // the content of the lists and mappings that are open
	failed  bool
}

const (
	indicators = "-?:,[]{}#&*!|>'\"%@`"
	deepest    = 50
	longestKey = 500
)

// readSimple returns the tree of a file, or nil if the library must read it.
func readSimple(f *file) *tree {
	if strings.Contains(f.text, "\t") || !f.ascii && strings.Contains(f.text, "\ufeff") {
		return nil
	}
	r := &simpleReader{file: f}
	if r.nextContent(); r.indent != 0 {
		return nil
	}
	if root := r.mapping(); !r.failed && r.indent < 0 {
		return root
	}
	return nil
}

func (r *simpleReader) fail() *tree {
	r.failed, r.indent = true, -1
	return &tree{}
}

func indentOf(line string) int {
	n := 0
	for n < len(line) && line[n] == ' ' {
		n++
	}
	return n
}

// nextContent moves to the next line that is neither blank nor a comment.
func (r *simpleReader) nextContent() {
	for r.indent = -1; r.row < len(r.starts) && !r.failed; {
		r.row++
		r.current = r.line(r.row)
		if indent := indentOf(r.current); indent < len(r.current) && r.current[indent] != '#' {
			if r.indent = indent; strings.HasPrefix(r.current, "...") || strings.HasPrefix(r.current, "---") {
				r.fail()
			}
			return
		}
	}
}

func (r *simpleReader) node(kind yaml.Kind, style yaml.Style, at int, value string) *tree {
	if len(r.spare) == 0 {
		r.spare = make([]tree, min(256, 2*(len(r.starts)-r.row)+4))
	}
	if !r.ascii {
		at = utf8.RuneCountInString(r.current[:at])
	}
	t := &r.spare[0]
	*t, r.spare = tree{value: value, line: int32(r.row), column: int32(at + 1), kind: kind, style: style}, r.spare[1:]
	return t
}

// gather gives a list or a mapping the content that each adds to what is pending.
func (r *simpleReader) gather(t *tree, each func() bool) *tree {
	if r.depth++; r.depth > deepest {
		return r.fail()
	}
	mark := len(r.pending)
	for more := true; more && !r.failed; {
		more = each()
	}
	t.content, r.pending = slices.Clone(r.pending[mark:]), r.pending[:mark]
	r.depth--
	return t
}

func (r *simpleReader) add(t *tree) { r.pending = append(r.pending, t) }

func (r *simpleReader) atItem() bool {
	return r.indent >= 0 && strings.HasPrefix(r.current[r.indent:], "- ")
}

func (r *simpleReader) mapping() *tree {
	indent := r.indent
	return r.gather(r.node(yaml.MappingNode, 0, indent, ""), func() bool {
		key, end := r.scalar(indent, false)
		if !r.endsKey(end) || end-indent > longestKey {
			r.fail()
			return false
		}
		r.add(key)
		r.add(r.value(indent, end+1))
		return r.indent == indent
	})
}

func (r *simpleReader) endsKey(at int) bool {
	return r.current[at:] == ":" || strings.HasPrefix(r.current[at:], ": ")
}

func (r *simpleReader) list() *tree {
	indent := r.indent
	return r.gather(r.node(yaml.SequenceNode, 0, indent, ""), func() bool {
		at := indent + 1 + indentOf(r.current[indent+1:])
		switch {
		case r.blankFrom(at):
			r.fail()
		case strings.IndexByte("[{|>", r.current[at]) >= 0:
			r.add(r.value(indent, at))
		default:
			if _, end := r.scalar(at, false); r.endsKey(end) {
				r.indent = at
				r.add(r.mapping())
			} else {
				r.add(r.value(indent, at))
			}
		}
		return r.indent == indent && r.atItem()
	})
}

// blankFrom reports whether the rest of the line is at most a comment.
func (r *simpleReader) blankFrom(at int) bool {
	at += indentOf(r.current[at:])
	return at == len(r.current) || (r.current[at] == '#' && r.current[at-1] == ' ')
}

// value reads what follows a key or a dash, and moves past it.
func (r *simpleReader) value(parent, at int) *tree {
	if r.blankFrom(at) {
		empty := r.node(yaml.ScalarNode, 0, at, "")
		switch r.nextContent(); {
		case r.indent >= parent && r.atItem():
			return r.list()
		case r.indent > parent:
			return r.mapping()
		}
		return empty
	}
	at += indentOf(r.current[at:])
	if r.current[at] == '|' || r.current[at] == '>' {
		return r.block(parent, at)
	}
	t, end := r.inline(at, false)
	if !r.blankFrom(end) {
		return r.fail()
	}
	if t.style == 0 && cutByComment(t.value, r.current[end:]) {
		t.loss = lostToComment
	}
	r.nextContent()
	return t
}

// block reads a literal or folded scalar that has no blank line inside it, and no deeper line if it is folded.
func (r *simpleReader) block(parent, at int) *tree {
	head := r.current[at:]
	t, joint := r.node(yaml.ScalarNode, yaml.LiteralStyle, at, ""), "\n"
	if head[0] == '>' {
		t.style, joint = yaml.FoldedStyle, " "
	}
	indent := indentOf(r.line(r.row + 1))
	if indent <= parent || (len(head) > 1 && head[1:] != "-") {
		return r.fail()
	}
	lines := make([]string, 0, 16)
	for line := r.line(r.row + 1); indentOf(line) >= indent; line = r.line(r.row + 1) {
		if indentOf(line) == len(line) || (joint == " " && line[indent] == ' ') {
			return r.fail()
		}
		lines, r.row = append(lines, line[indent:]), r.row+1
	}
	last := r.row
	if t.value = strings.Join(lines, joint); len(head) == 1 && last < len(r.starts) {
		t.value += "\n"
	}
	r.nextContent()
	for row := last + 1; row < r.row || row == r.row && r.indent < 0; row++ {
		if indentOf(r.line(row)) >= indent {
			return r.fail() // the block goes on after a blank line
		}
	}
	return t
}
