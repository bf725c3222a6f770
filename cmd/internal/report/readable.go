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
	return nil
}

// extent is the room that a column needs. Numbers line up on their decimal points.
type extent struct{ whole, fraction int }

func writeAligned(table Table, w *bufio.Writer) error {
	if table.About != "" {
		fmt.Fprintf(w, "%s\n\n", table.About)
	}
	extents, empty := make([]extent, len(table.Columns)), true
	for row := range table.Rows {
		empty = false
		for i, field := range row {
			whole, fraction := table.Columns[i].measure(Printable(field))
			extents[i] = extent{max(extents[i].whole, whole), max(extents[i].fraction, fraction)}
		}
	}
	var headings, rules []string
	for i, column := range table.Columns {
		heading := column.heading()
		width := max(uniseg.StringWidth(heading), extents[i].whole+extents[i].fraction)
		extents[i].whole = width - extents[i].fraction
		if padding := spaces(width - uniseg.StringWidth(heading)); column.Type == Number {
			heading = padding + heading
		} else {
			heading += padding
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
	for row := range table.Rows {
		for i, field := range row {
			fields[i] = table.Columns[i].pad(Printable(field), extents[i])
		}
		if _, err := fmt.Fprintln(w, joinFields(fields)); err != nil {
			return err
		}
	}
	return nil
}

func (c Column) heading() string {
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
