package report

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/inforce-rules/inforce/engine"
)

// Validation returns the report of a submission's checks: a row for each breach, and for each check that is undecided.
func Validation(v *engine.Validation) *Report {
	var rows [][]string
	add := func(finding string, place engine.Place, rest ...string) {
		line := ""
		if place.Line > 0 {
			line = strconv.Itoa(place.Line)
		}
		rows = append(rows, append([]string{finding, place.File, line}, rest...))
	}
	for _, b := range slices.Concat(v.Breaches, v.Removed) {
		var value, limit engine.Quantity
		if b.Value != nil {
			value = *b.Value
		}
		if b.Limit != nil {
			limit = *b.Limit
		}
		finding := "breach"
		if b.Change == "removed" {
			finding = "former breach"
		}
		add(finding, b.Place, b.Clause, b.Check, strings.Join(b.Members, ", "), b.Message, value.Value, limit.Value, limit.Unit, b.Change)
	}
	for _, u := range v.Undecided {
		add("undecided", u.Place, u.Clause, u.Check, "", u.Reason, "", "", "", "")
	}
	columns := TextColumns("Finding", "File", "Line", "Clause", "Check", "For", "Message", "Value", "Limit", "Unit", "Change")
	plain := regexp.MustCompile(`^(-?\d+(\.\d+)?)?$`)
	for _, figure := range []string{"Value", "Limit"} { // which are numbers, unless some are times or names
		at := slices.Index(columns, Column{Name: figure})
		if !slices.ContainsFunc(rows, func(row []string) bool { return !plain.MatchString(row[at]) }) {
			columns[at].Type = Number
		}
	}
	return &Report{JSON: v, Notices: v.Notices, Tables: []Table{{Name: "findings", Columns: columns, Rows: slices.Values(rows)}}}
}
