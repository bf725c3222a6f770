package main

import (
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

var columnTypes = map[engine.Type]report.Type{
	engine.TypeNumber: report.Number, engine.TypeBoolean: report.Boolean, engine.TypeDate: report.Date,
	engine.TypeDateTime: report.DateTime, engine.TypeMonth: report.Month,
}

// figuresReport returns a run's tables with the rules and the files that made them.
func figuresReport(book *engine.Rulebook, request engine.Request, result *engine.Result) *report.Report {
	figures := &report.Report{Notices: result.Notices, Basis: basis(book, request, result)}
	for _, table := range result.Tables {
		figures.Tables = append(figures.Tables, figuresTable(table, len(result.Tables) > 1 && table.Values[0].Name != table.Term))
	}
	return figures
}

// figuresTable returns a term's table. Where several would have the same headings, a first column names the term.
func figuresTable(table *engine.Table, named bool) report.Table {
	shown := report.Table{Name: table.Term, About: table.About, Keys: len(table.Indices), Rows: table.Rows()}
	for _, column := range slices.Concat(table.Indices, table.Values) {
		shown.Columns = append(shown.Columns, report.Column{Name: column.Name, Type: columnTypes[column.Type], Unit: column.Unit})
	}
	if named {
		shown.Columns, shown.Keys = append(report.TextColumns("Term"), shown.Columns...), shown.Keys+1
		shown.Rows = func(yield func([]string) bool) {
			fields := []string{table.Term}
			for row := range table.Rows() {
				if fields = append(fields[:1], row...); !yield(fields) {
					return
				}
			}
		}
	}
	return shown
}

func basis(book *engine.Rulebook, request engine.Request, result *engine.Result) []report.Fact {
	rules := "those in force when each period starts"
	if request.Rules.On != "" {
		rules = "as on " + request.Rules.On
	}
	facts := []report.Fact{{Name: "Rulebook", Value: book.Title()}, {Name: "Rules", Value: rules}}
	add := func(name string, values ...string) {
		for _, value := range values {
			if value != "" {
				facts = append(facts, report.Fact{Name: name, Value: value})
			}
		}
	}
	add("With", request.Rules.With...)
	add("As known on", request.Rules.Known)
	add("Rulesets applied", strings.Join(result.Rulesets, ", "))
	add("From", result.From)
	add("To", result.To)
	add("Data", result.Files...)
	for _, name := range slices.Sorted(maps.Keys(request.Data.Set)) {
		add("Set", name+" = "+request.Data.Set[name])
	}
	return facts
}
