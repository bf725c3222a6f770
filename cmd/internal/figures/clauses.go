package figures

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

// clauseGrids returns the parts of a change by clause, with the clauses' titles, and then by clause and member.
func (r Run) clauseGrids(whole, members *engine.Table) []grid {
	parts := movementGrid(whole, members, report.Bars)
	for row := range whole.Rows() {
		var titles []string
		taken, _, _ := strings.Cut(row[0], " (with ")
		for number := range strings.SplitSeq(taken, ", ") {
			if title := r.clauseTitle(number); title != "" {
				titles = append(titles, number+": "+title+".")
			}
		}
		if len(titles) > 0 {
			parts.Notes = append(parts.Notes, strings.Join(titles, " "))
		}
	}
	if len(members.Indices) == 1 {
		return []grid{parts.withShortClauses()}
	}
	parts, detail := parts.withShortClauses(), newGrid(members).withShortClauses()
	detail.Notes = slices.DeleteFunc(detail.Notes, func(note string) bool { return slices.Contains(parts.Notes, note) })
	return []grid{parts, detail}
}

// withShortClauses counts the clauses that come with a step, where they are too many for a row, and lists them in a note.
func (g grid) withShortClauses() grid {
	const longest = 40
	place := slices.Index(g.Columns[:g.Keys], report.Column{Name: "Clause"})
	if place < 0 || !g.hasChange() {
		return g
	}
	short, rows := map[string]string{}, g.Rows
	for row := range rows {
		if taken, with, found := strings.Cut(row[place], " (with "); found && len(row[place]) > longest && short[row[place]] == "" {
			short[row[place]] = fmt.Sprintf("%s (with %d more)", taken, strings.Count(with, ", ")+1)
			g.Notes = append(slices.Clip(g.Notes), "With "+taken+" go "+strings.TrimSuffix(with, ")")+".")
		}
	}
	g.Rows = func(yield func([]string) bool) {
		var fields []string
		for row := range rows {
			fields = append(fields[:0], row...)
			if fields[place] = cmp.Or(short[row[place]], row[place]); !yield(fields) {
				return
			}
		}
	}
	return g
}

// clauseTitle returns a clause's title under the draft, or as it was if the draft repeals it.
func (r Run) clauseTitle(number string) string {
	without := r.Request.Rules
	without.With = nil
	for _, choice := range []engine.Choice{r.Request.Rules, without} {
		extract, err := r.Book.Show(choice, number)
		if err != nil {
			continue
		}
		for _, clause := range extract.Clauses {
			if clause.Number == number {
				return clause.Title
			}
		}
	}
	return ""
}

// consequenceChapters returns what a draft does to deadlines, and the data that it newly needs.
func consequenceChapters(c *engine.Consequences) []chapter {
	var deadlines, inputs [][]string
	for _, d := range c.Deadlines {
		moves := d.Moves
		if d.Measured {
			moves += ", such as from " + strings.Replace(d.Before, "T", " ", 1) + " to " + strings.Replace(d.After, "T", " ", 1)
		}
		deadlines = append(deadlines, []string{d.Clause, d.Who, cmp.Or(d.What, d.Name), moves})
	}
	for i, duty := range slices.Concat(c.NewDuties, c.EndedDuties) {
		deadlines = append(deadlines, []string{duty.Clause, duty.Who, cmp.Or(duty.What, duty.Term), map[bool]string{true: "new", false: "ends"}[i < len(c.NewDuties)]})
	}
	for _, input := range c.NewInputs {
		var indices []string
		for _, index := range input.Indices {
			indices = append(indices, index.Name)
		}
		about := strings.TrimSpace(input.About + map[bool]string{true: " (Optional.)"}[input.Optional])
		inputs = append(inputs, []string{input.Term, strings.Join(indices, ", "), input.Unit, input.Clause, about})
	}
	return []chapter{
		listChapter("Deadlines", "No deadline moves, begins or ends.", deadlines, "Clause", "Who", "What", "Change"),
		listChapter("Inputs newly needed", "These terms need no new input.", inputs, "Input", "For each", "Unit", "Clause", "About"),
	}
}

func listChapter(title, none string, rows [][]string, headings ...string) chapter {
	if len(rows) == 0 {
		return chapter{Title: title, Findings: []string{none}}
	}
	table := report.Table{Columns: report.TextColumns(headings...), Keys: 1, Rows: slices.Values(rows)}
	return chapter{Title: title, grids: []grid{{Table: table, title: title, changes: len(headings)}}}
}
