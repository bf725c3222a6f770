package main

import (
	"io"
	"strconv"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
)

const pageWidth = 100

// page lays out prose for a terminal. It is as wide everywhere, so that output can be compared.
type page struct{ text strings.Builder }

// line adds text as it is, each of its lines indented.
func (p *page) line(indent int, text string) {
	for line := range strings.Lines(text) {
		p.text.WriteString(strings.TrimRight(strings.Repeat(" ", indent)+line, " \n") + "\n")
	}
}

// prose adds text, wrapped.
func (p *page) prose(indent int, text string) { p.field(indent, "", text) }

// field adds a label and its text, wrapped under the text's start. It adds nothing if there is no text.
func (p *page) field(indent int, label, text string) {
	if label != "" {
		label += " "
	}
	for paragraph := range strings.Lines(text) {
		line := label + paragraph[:len(paragraph)-len(strings.TrimLeft(paragraph, " "))]
		hanging, width := strings.Repeat(" ", uniseg.StringWidth(line)), 0
		for word := range strings.FieldsSeq(paragraph) {
			own := uniseg.StringWidth(colourCodes.Replace(word))
			if width > 0 && indent+len(hanging)+width+own > pageWidth {
				p.line(indent, line)
				line, width = hanging, 0
			}
			line, width = line+word+" ", width+own+1
		}
		p.line(indent, line+"\n")
		label = strings.Repeat(" ", uniseg.StringWidth(label))
	}
}

// gap adds a blank line, unless the page is empty or ends with one.
func (p *page) gap() {
	if p.text.Len() > 0 && !strings.HasSuffix(p.text.String(), "\n\n") {
		p.text.WriteByte('\n')
	}
}

// writeTo writes the page with no control character but its own colours, so that a rulebook's text cannot drive the terminal.
func (p *page) writeTo(w io.Writer) error {
	text := strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, p.text.String())
	_, err := io.WriteString(w, strings.NewReplacer(deletedColour, "\x1b[9;31m", insertedColour, "\x1b[4;32m", noColour, "\x1b[0m").Replace(text))
	return err
}

// These noncharacters stand for colours until a page is written.
const (
	deletedColour  = "\ufdd0"
	insertedColour = "\ufdd1"
	noColour       = "\ufdd2"
)

var colourCodes = strings.NewReplacer(deletedColour, "", insertedColour, "", noColour, "")

func counted(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}

// joined puts a separator between those of parts that are not empty.
func joined(separator string, parts ...string) string {
	var kept []string
	for _, part := range parts {
		if part != "" {
			kept = append(kept, part)
		}
	}
	return strings.Join(kept, separator)
}
