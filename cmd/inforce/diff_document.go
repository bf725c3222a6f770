package main

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/inforce-rules/inforce/cmd/internal/document"
	"github.com/inforce-rules/inforce/engine"
)

// diffDocument sets a comparison out for a web page, or for Word with tracked changes. Rejecting them all leaves the
// earlier words, and accepting them the later.
func diffDocument(title string, diff *engine.Diff, brief bool) *document.Document {
	d := &document.Document{Title: title + ": changes", Author: "inforce", Date: time.Now()}
	d.Say(document.Title, d.Title)
	d.Say(document.Body, diffSummary(diff))
	for _, notice := range diff.Notices {
		d.Say(document.Note, notice)
	}
	section := func(heading string, headings []string, rows [][]string) {
		if len(rows) > 0 {
			d.Say(document.Heading, heading)
			d.Table(headings, rows)
		}
	}
	var parameters, deadlines, reached [][]string
	for _, p := range diff.Parameters {
		parameters = append(parameters, []string{p.Name, p.Clause, joined(" ", p.Before, p.UnitBefore), p.After, shapeOf(engine.Definition{Unit: p.Unit})})
	}
	for _, moved := range diff.Deadlines {
		example := ""
		if moved.Measured {
			example = "for " + moved.On + ", from " + moved.Before + " to " + moved.After
		}
		deadlines = append(deadlines, []string{moved.Name, moved.Clause, moved.Who, moved.Moves, example})
	}
	for _, term := range diff.Reached {
		reached = append(reached, []string{term.Name, term.Clause, strings.Join(term.Through, ", ")})
	}
	section("Parameters", []string{"Parameter", "Clause", "Before", "After", "Unit"}, parameters)
	section("Deadlines", []string{"Deadline", "Clause", "Who", "Moves", "Example"}, deadlines)
	if len(diff.Clauses) > 0 {
		d.Say(document.Heading, "Clauses")
	}
	for _, change := range diff.Clauses {
		addClauseChange(d, change, brief)
	}
	section("Terms that the changes reach", []string{"Term", "Clause", "Through"}, reached)
	return d
}

func addClauseChange(d *document.Document, change engine.ClauseChange, brief bool) {
	before, after := cmp.Or(change.Before, &engine.Clause{}), cmp.Or(change.After, &engine.Clause{})
	d.Add(document.Subheading, slices.Concat(replacedSpans(before.Number+"  ", after.Number+"  "), wordSpans(change.Title))...)
	d.Say(document.Aside, "Clause "+change.Number+": "+happened(change))
	if brief {
		return
	}
	addNote(d, after.Note)
	d.Add(document.Body, wordSpans(change.Text)...)
	for _, definition := range change.Definitions {
		old, now := cmp.Or(definition.Before, &engine.Definition{}), cmp.Or(definition.After, &engine.Definition{})
		spans := replacedSpans(definitionHead(old), definitionHead(now))
		if len(definition.Formula) > 0 {
			spans = append(spans, wordSpans(definition.Formula)...)
		} else if now.Formula != "" {
			spans = append(spans, document.Span{Text: now.Formula})
		}
		d.Add(document.Code, spans...)
		for _, aspect := range [][3]string{
			{"Who: ", old.Who, now.Who}, {"What: ", old.What, now.What}, {"About: ", old.About, now.About},
			{"Submission: ", old.Submission, now.Submission}, {"For each: ", runsFor(old), runsFor(now)}, {"When: ", old.When, now.When},
			{"Value: ", old.Value, now.Value}, {"Limit: ", old.Limit, now.Limit},
		} {
			if definition.Action == engine.Replaced && aspect[1] != aspect[2] {
				d.Add(document.Aside, append([]document.Span{{Text: aspect[0]}}, replacedSpans(aspect[1], aspect[2])...)...)
			}
		}
	}
}

// definitionHead returns what stands before a formula, or "" for a definition that is absent.
func definitionHead(definition *engine.Definition) string {
	if definition.Head == "" {
		return ""
	}
	head := definition.Head + " [" + shapeOf(*definition) + "]"
	if definition.Formula != "" {
		head += " =\n"
	}
	return head
}

func replacedSpans(before, after string) []document.Span {
	if before == after {
		return []document.Span{{Text: after}}
	}
	spans := []document.Span{{Text: before, Deleted: document.Red}, {Text: after, Inserted: document.Red}}
	return slices.DeleteFunc(spans, func(span document.Span) bool { return strings.TrimSpace(span.Text) == "" })
}

func wordSpans(runs []engine.Words) []document.Span {
	spans := make([]document.Span, len(runs))
	for i, run := range runs {
		switch spans[i].Text = run.Text; run.Mark {
		case "inserted":
			spans[i].Inserted = document.Red
		case "deleted":
			spans[i].Deleted = document.Red
		}
	}
	return spans
}
