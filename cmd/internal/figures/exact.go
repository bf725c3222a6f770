package figures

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

// exactTables returns tables with every digit. Where several would have the same headings, a first column names the term.
func exactTables(tables []*engine.Table) []report.Table {
	var exact []report.Table
	for _, table := range tables {
		exact = append(exact, exactTable(table, len(tables) > 1 && table.Values[0].Name != table.Term))
	}
	return exact
}

func exactTable(table *engine.Table, named bool) report.Table {
	shown := report.Table{Name: table.Term, About: table.About, Keys: len(table.Indices), Rows: table.Rows()}
	if table.Summary != nil {
		shown.More = map[string]any{"summary": table.Summary}
	}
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
	for _, name := range slices.Sorted(maps.Keys(request.Data.Fill)) {
		add("Fill", name+" = "+request.Data.Fill[name])
	}
	if sweep := request.Sweep; sweep != nil {
		add("Sweep", sweep.Term+" from "+sweep.From+" to "+sweep.To+" by "+sweep.Step)
	}
	for _, view := range request.Views {
		add("Where", conditions(view))
	}
	return facts
}

// conditions says which cells a view takes, or "" if it takes all.
func conditions(view engine.View) string {
	var all []string
	for _, name := range slices.Sorted(maps.Keys(view.Where)) {
		all = append(all, name+" is "+strings.Join(view.Where[name], " or "))
	}
	return strings.Join(all, " and ")
}
