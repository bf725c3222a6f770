package report

import (
	"bufio"
	"bytes"
	"encoding/json"
	"fmt"
	"io"
	"maps"
	"slices"
	"strings"
)

// writeJSON streams the tables, a row to a line. Numbers are decimal strings, which no reader turns into floats.
func writeJSON(r *Report, w *bufio.Writer) error {
	if r.JSON != nil {
		encoder := newEncoder(w)
		encoder.SetIndent("", "  ")
		return encoder.Encode(r.JSON)
	}
	fmt.Fprint(w, "{\n  \"tables\": [")
	for i, table := range r.Tables {
		fmt.Fprint(w, separator(i), "\n    {\n")
		if err := writeJSONTable(table, w); err != nil {
			return err
		}
		fmt.Fprint(w, "\n    }")
	}
	fmt.Fprint(w, "\n  ]")
	if err := writeMore(r.More, "  ", w); err != nil {
		return err
	}
	fmt.Fprint(w, ",\n  \"notices\": [")
	for i, notice := range r.Notices {
		fmt.Fprint(w, separator(i), quote(notice))
	}
	_, err := fmt.Fprint(w, "]\n}\n")
	return err
}

func writeJSONTable(table Table, w *bufio.Writer) error {
	fmt.Fprintf(w, "      \"name\": %s,\n      \"about\": %s,\n      \"columns\": [", quote(table.Name), quote(table.About))
	names := make([]string, len(table.Columns))
	for i, column := range table.Columns {
		names[i] = quote(column.Name)
		fmt.Fprintf(w, "%s\n        {\"name\": %s, \"type\": \"%s\", \"unit\": %s, \"index\": %t}",
			separator(i), names[i], column.Type, quote(column.Unit), i < table.Keys)
	}
	fmt.Fprint(w, "\n      ],\n      \"rows\": [")
	count, fields := 0, make([]string, len(names))
	for row := range table.Rows {
		for i, field := range row {
			fields[i] = names[i] + ": " + jsonValue(table.Columns[i].Type, field)
		}
		if _, err := fmt.Fprintf(w, "%s\n        {%s}", separator(count), strings.Join(fields, ", ")); err != nil {
			return err
		}
		count++
	}
	fmt.Fprint(w, "\n      ]")
	return writeMore(table.More, "      ", w)
}

func writeMore(keys map[string]any, indent string, w *bufio.Writer) error {
	for _, key := range slices.Sorted(maps.Keys(keys)) {
		var value bytes.Buffer
		encoder := newEncoder(&value)
		if encoder.SetIndent(indent, "  "); encoder.Encode(keys[key]) != nil {
			return fmt.Errorf("%s has no JSON form", key)
		}
		fmt.Fprintf(w, ",\n%s%s: %s", indent, quote(key), bytes.TrimSpace(value.Bytes()))
	}
	return nil
}

func jsonValue(t Type, field string) string {
	switch {
	case field == "":
		return "null"
	case t == Boolean:
		return field
	case t == Text:
		return quote(field)
	}
	return `"` + field + `"`
}

func separator(i int) string { return strings.Repeat(",", min(i, 1)) }

func newEncoder(w io.Writer) *json.Encoder {
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false) // formulas are full of < and >
	return encoder
}

func quote(text string) string {
	var quoted bytes.Buffer
	if err := newEncoder(&quoted).Encode(text); err != nil {
		panic(err) // every string has a JSON form
	}
	return strings.TrimSuffix(quoted.String(), "\n")
}
