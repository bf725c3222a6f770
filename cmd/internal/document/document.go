// Package document sets out marked-up prose for a terminal, as a self-contained web page, and as a Word file.
//
// A [Document] is a list of blocks. Its text is never read as mark-up in any of the three, and no mark rests on colour
// alone: each [Tone] has its own kind of line, and in a terminal its own word.
package document

import (
	"strings"
	"time"
)

// Style is the part that a block plays.
type Style uint8

// The styles.
const (
	Body Style = iota
	Title
	Heading
	Subheading
	Note // boxed
	Aside
	Code
)

// Tone tells one amendment's marks from another's.
type Tone uint8

// The tones. The zero Tone is no mark.
const (
	Red Tone = iota + 1
	Green
	Blue
)

// tones gives each tone its look: a colour that has a contrast of at least 4.5 with white, a line, and a word.
var tones = [...]struct{ colour, class, underline, strike, word, terminal string }{
	Red:   {"C00000", "red", "single", "strike", "", "31"},
	Green: {"00702E", "green", "double", "dstrike", "dated: ", "32"},
	Blue:  {"0050C8", "blue", "dotted", "strike", "undated: ", "34"},
}

// Span is a run of text, which may hold line breaks.
type Span struct {
	Text              string
	Inserted, Deleted Tone
	Bold              bool
}

// Block is a paragraph, or a table if it has Rows.
type Block struct {
	Style  Style
	Number string // hangs before the first line
	Depth  int    // steps of indent
	Spans  []Span
	Rows   [][]string // the first is the headings
	// Numbers marks the columns, and Totals the rows, that a web page sets out as such. Either may be nil.
	Numbers, Totals []bool
}

// Document is something to be read from top to bottom.
type Document struct {
	Title  string
	Blocks []Block
	// Author, if set, makes the marks in a Word file tracked changes by that author, which can be accepted or rejected.
	Author string
	Date   time.Time // of the tracked changes
}

// Say adds a paragraph of plain text, unless it is empty.
func (d *Document) Say(style Style, text string) {
	if text != "" {
		d.Add(style, Span{Text: text})
	}
}

// Add adds a paragraph, unless it has no spans.
func (d *Document) Add(style Style, spans ...Span) {
	if len(spans) > 0 {
		d.Blocks = append(d.Blocks, Block{Style: style, Spans: spans})
	}
}

// Table adds a table, unless it has no rows.
func (d *Document) Table(headings []string, rows [][]string) {
	if len(rows) > 0 {
		d.Blocks = append(d.Blocks, Block{Rows: append([][]string{headings}, rows...)})
	}
}

// printable replaces the control characters that XML forbids and that a terminal would obey.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if r < ' ' && r != '\n' && r != '\t' || r >= 0x7f && r < 0xa0 || r == 0xfffe || r == 0xffff {
			return '\ufffd'
		}
		return r
	}, text)
}
