package yamlfile

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"gopkg.in/yaml.v3"

	"github.com/inforce-rules/inforce/engine/internal/diag"
)

type file struct {
	name, text string
	starts     []int // of each line
	ascii      bool  // a column is then a byte
}

func newFile(name, text string) *file {
	f := &file{name: name, text: text, starts: make([]int, 0, strings.Count(text, "\n")+1)}
	f.ascii = utf8.RuneCountInString(text) == len(text)
	start := 0
	for line := range strings.SplitSeq(text, "\n") {
		f.starts = append(f.starts, start)
		start += len(line) + 1
	}
	return f
}

// from returns the rest of the file from a place in it.
func (f *file) from(line, column int) string {
	if line < 1 || line > len(f.starts) {
		return ""
	}
	rest := f.text[f.starts[line-1]:]
	if f.ascii {
		return rest[min(len(rest), max(0, column-1)):]
	}
	for range column - 1 {
		_, size := utf8.DecodeRuneInString(rest)
		rest = rest[size:]
	}
	return rest
}

func (f *file) line(number int) string {
	line, _, _ := strings.Cut(f.from(number, 1), "\n")
	return line
}

// Place finds the characters of a scalar's text in its file, through quotes, escapes, folding and indents.
type Place struct {
	file         *file
	line, column int
	style        yaml.Style
}

// Place returns the place of a scalar.
func (n Node) Place() Place {
	if !n.IsScalar() {
		return Place{}
	}
	return Place{n.file, int(n.node.line), int(n.node.column), n.node.style}
}

// At returns the position of the rune at offset in text, which is the scalar's own.
func (p Place) At(text string, offset int) (pos diag.Pos, known bool) {
	if p.file == nil {
		return pos, false
	}
	return p.walk(text, offset).pos, true
}

func (p Place) walk(text string, offset int) cursor {
	c := p.start()
	for _, r := range text {
		if unicode.IsSpace(r) && (p.style&yaml.DoubleQuotedStyle == 0 || !strings.HasPrefix(c.rest, `\`)) {
			if offset--; offset < 0 {
				break
			}
			if next, _ := utf8.DecodeRuneInString(c.rest); unicode.IsSpace(next) {
				c.advance(1)
			}
			continue
		}
		c.skipBlanks(p.style)
		if offset--; offset < 0 {
			break
		}
		c.advance(c.width(p.style))
	}
	return c
}

// start returns a cursor past the scalar's anchor, and its quotation mark or the head of its block.
func (p Place) start() cursor {
	c := cursor{p.file.from(p.line, p.column), diag.Pos{File: p.file.name, Line: p.line, Column: p.column}}
	if strings.HasPrefix(c.rest, "&") {
		c.advance(strings.IndexAny(c.rest, " \n"))
		c.skipBlanks(0)
	}
	switch {
	case p.style&(yaml.LiteralStyle|yaml.FoldedStyle) != 0:
		head, _, _ := strings.Cut(c.rest, "\n")
		c.advance(utf8.RuneCountInString(head) + 1)
	case p.style&(yaml.SingleQuotedStyle|yaml.DoubleQuotedStyle) != 0:
		c.advance(1)
	}
	return c
}

type cursor struct {
	rest string
	pos  diag.Pos
}

func (c *cursor) advance(runes int) {
	for ; runes > 0 && c.rest != ""; runes-- {
		r, size := utf8.DecodeRuneInString(c.rest)
		c.rest = c.rest[size:]
		if c.pos.Column++; r == '\n' {
			c.pos.Line, c.pos.Column = c.pos.Line+1, 1
		}
	}
}

func (c *cursor) skipBlanks(style yaml.Style) {
	for {
		r, _ := utf8.DecodeRuneInString(c.rest)
		if !unicode.IsSpace(r) && (style&yaml.DoubleQuotedStyle == 0 || !strings.HasPrefix(c.rest, "\\\n")) {
			return
		}
		c.advance(1)
	}
}

// width returns how many runes of the file make the next rune of the text.
func (c *cursor) width(style yaml.Style) int {
	switch {
	case style&yaml.SingleQuotedStyle != 0 && strings.HasPrefix(c.rest, "''"):
		return 2
	case style&yaml.DoubleQuotedStyle != 0 && len(c.rest) > 1 && c.rest[0] == '\\':
		return 2 + map[byte]int{'x': 2, 'u': 4, 'U': 8}[c.rest[1]]
	}
	return 1
}
