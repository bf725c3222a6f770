package table

import (
	"bytes"

	"github.com/inforce-rules/inforce/engine/internal/diag"
)

// split parts the text, which ends in a line feed, into rows and fields.
func (b *Block) split(separator byte) error {
	switch {
	case !b.unsplit:
		return nil
	case b.quotes == tangledQuotes:
		return b.splitQuoted(separator)
	}
	b.splitPlain(separator)
	return nil
}

// splitQuoted takes a quotation mark as special only at the start of a field, as spreadsheets do.
func (b *Block) splitQuoted(separator byte) error {
	text, line, rowLine := b.Text, b.firstLine, b.firstLine
	for at := 0; at < len(text); at++ {
		start := at
		for text[at] == ' ' && separator != ' ' {
			at++
		}
		field := span{uint32(start), 0}
		if text[at] == '"' {
			var lines int
			if field, at, lines = unquote(text, at); at == len(text) {
				return unclosed(b.table.Pos(line))
			}
			for line += lines; text[at] == ' ' || text[at] == '\r'; {
				at++
			}
			if text[at] != separator && text[at] != '\n' {
				return diag.Errorf(b.table.Pos(line-lines), "there is more text after the quotation mark that closes a value").
					WithHint(`look for a missing quotation mark, and write one that is inside a value twice ("")`)
			}
		} else {
			for text[at] != separator && text[at] != '\n' {
				at++
			}
			if field.end = uint32(at); at > start && text[at-1] == '\r' {
				field.end--
			}
		}
		if b.spans = append(b.spans, field); text[at] == '\n' {
			b.endRow(rowLine)
			line++
			rowLine = line
		}
	}
	return nil
}

// unquote undoes, in place, the quoting of the field that opens at text[open]. next is len(text) if it is never closed.
func unquote(text []byte, open int) (field span, next, lines int) {
	to := open + 1
	for next = to; next < len(text); next++ {
		c := text[next]
		if c == '"' {
			if next++; text[next] != '"' {
				break
			}
		} else if c == '\n' {
			lines++
		}
		text[to] = c
		to++
	}
	return span{uint32(open + 1), uint32(to)}, next, lines
}

func unclosed(pos diag.Pos) error {
	return diag.Errorf(pos, "a quotation mark opens a value and is never closed").WithHint("add the closing mark, or remove this one")
}

// wholeRows returns the length of the whole rows at the start of text.
func wholeRows(text []byte, separator byte) int {
	end := bytes.LastIndexByte(text, '\n') + 1
	var spanning []span // the quoted values that hold a line break
	for at := 0; ; at++ {
		skip := bytes.IndexByte(text[at:end], '"')
		if skip < 0 {
			return end
		}
		at += skip
		if before := bytes.TrimRight(text[:at], " "); len(before) > 0 && before[len(before)-1] != separator && before[len(before)-1] != '\n' {
			continue
		}
		open, broken := at, false
		for at++; at < end; at++ {
			if text[at] == '"' {
				if text[at+1] != '"' {
					break
				}
				at++
			}
			broken = broken || text[at] == '\n'
		}
		if at == end {
			return rowStart(text, open, spanning)
		} else if broken {
			spanning = append(spanning, span{uint32(open), uint32(at)})
		}
	}
}

func rowStart(text []byte, at int, spanning []span) int {
	at = bytes.LastIndexByte(text[:at], '\n') + 1
	for i := len(spanning) - 1; i >= 0 && int(spanning[i].end) >= at; i-- {
		at = bytes.LastIndexByte(text[:spanning[i].start], '\n') + 1
	}
	return at
}
