package report

import (
	"bufio"
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/rivo/uniseg"
)

const gutter = "  "

func writeReadable(r *Report, w *bufio.Writer) error {
	if r.Text != nil {
		return writeWhole(w, r.Text)
	}
	for i, table := range joinAlike(r.Tables) {
		if i > 0 {
			fmt.Fprintln(w)
		}
		if err := writeAligned(table, w); err != nil {
			return err
		}
	}
	writeNotes(r.Closing, w)
	return nil
}

// writeNotes writes a paragraph for each note, after a blank line, folded to the width of a terminal.
func writeNotes(notes []string, w *bufio.Writer) {
	const width = 100
	if len(notes) > 0 {
		fmt.Fprintln(w)
	}
	for _, note := range notes {
		for _, line := range fold(Printable(note), width) {
			fmt.Fprintln(w, line)
		}
	}
}

// fold breaks a text into lines between its words. Those after the first are indented.
func fold(text string, width int) []string {
	lines := []string{""}
	for i, word := range strings.Split(text, " ") {
		switch last := &lines[len(lines)-1]; {
		case i == 0:
			*last = word
		case uniseg.StringWidth(*last)+1+uniseg.StringWidth(word) > width:
			lines = append(lines, "  "+word)
		default:
			*last += " " + word
		}
	}
	return lines
}

// extent is the room that a column needs. Numbers line up on their decimal points.
type extent struct{ whole, fraction int }

func writeAligned(table Table, w *bufio.Writer) error {
	if table.About != "" {
		fmt.Fprintf(w, "%s\n\n", table.About)
	}
	extents, empty := make([]extent, len(table.Columns)), true
	fit := func(row []string) {
		for i, field := range row {
			whole, fraction := table.Columns[i].measure(Printable(field))
			extents[i] = extent{max(extents[i].whole, whole), max(extents[i].fraction, fraction)}
		}
	}
	for row := range table.Rows {
		empty = false
		fit(row)
	}
	fit(table.Foot)
	var headings, rules []string
	for i, column := range table.Columns {
		heading := column.Heading()
		width := max(uniseg.StringWidth(heading), extents[i].whole+extents[i].fraction)
		extents[i].whole = width - extents[i].fraction
		if padding := spaces(width - uniseg.StringWidth(heading)); column.Type == Number {
			heading = padding + heading
		} else {
			heading += padding
		}
		if column.Name == "" { // a picture, which needs no heading
			width = 0
		}
		headings, rules = append(headings, heading), append(rules, strings.Repeat("-", width))
	}
	// The rule under a last column of prose would only wrap.
	if last := len(rules) - 1; last >= 0 && len(rules[last]) > 60 {
		rules[last] = rules[last][:60]
	}
	fmt.Fprintf(w, "%s\n%s\n", joinFields(headings), joinFields(rules))
	if empty {
		fmt.Fprintln(w, "(no rows)")
	}
	fields := make([]string, len(table.Columns))
	aligned := func(row []string) string {
		for i, field := range row {
			fields[i] = table.Columns[i].pad(Printable(field), extents[i])
		}
		return joinFields(fields)
	}
	for row := range table.Rows {
		if _, err := fmt.Fprintln(w, aligned(row)); err != nil {
			return err
		}
	}
	if table.Foot != nil {
		fmt.Fprintf(w, "%s\n%s\n", joinFields(rules), aligned(table.Foot))
	}
	writeNotes(table.Notes, w)
	return nil
}

// Heading returns the column's name with its unit.
func (c Column) Heading() string {
	if c.Unit == "" || c.Unit == "1" {
		return c.Name
	}
	return c.Name + " (" + c.Unit + ")"
}

func (c Column) measure(field string) (whole, fraction int) {
	if point := strings.IndexByte(field, '.'); c.Type == Number && point >= 0 {
		return point, len(field) - point
	}
	return uniseg.StringWidth(field), 0
}

func (c Column) pad(field string, room extent) string {
	whole, fraction := c.measure(field)
	if c.Type == Number {
		return spaces(room.whole-whole) + field + spaces(room.fraction-fraction)
	}
	return field + spaces(room.whole-whole)
}

func spaces(n int) string { return strings.Repeat(" ", max(0, n)) }

func joinFields(fields []string) string { return strings.TrimRight(strings.Join(fields, gutter), " ") }

// Printable spells out any control character, so that a name in the data cannot move a terminal's cursor.
func Printable(text string) string {
	if !strings.ContainsFunc(text, unicode.IsControl) {
		return text
	}
	quoted := strconv.Quote(text)
	return quoted[1 : len(quoted)-1]
}
