package main

import (
	"os"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

// redline is a page that shows changes: in colour on a terminal, and otherwise as [-deleted-] and {+inserted+}.
type redline struct {
	page
	colour bool
}

func newRedline(out *output) *redline {
	return &redline{colour: out.format == report.Readable && out.toStandardOutput() && isTerminal(out.command.OutOrStdout()) && os.Getenv("NO_COLOR") == ""}
}

func (r *redline) marked(words []engine.Words) string {
	marks := map[string][2]string{"deleted": {"[-", "-]"}, "inserted": {"{+", "+}"}}
	if r.colour {
		marks = map[string][2]string{"deleted": {deletedColour, noColour}, "inserted": {insertedColour, noColour}}
	}
	var text strings.Builder
	for _, run := range words {
		inner := strings.TrimSpace(run.Text)
		if inner == "" {
			text.WriteString(run.Text)
			continue
		}
		before, after, _ := strings.Cut(run.Text, inner)
		text.WriteString(before + marks[run.Mark][0] + inner + marks[run.Mark][1] + after)
	}
	return text.String()
}

func (r *redline) replaced(before, after string) string {
	return r.marked([]engine.Words{{Mark: "deleted", Text: before}, {Mark: "inserted", Text: after}})
}

// happened says what a change does to its clause.
func happened(change engine.ClauseChange) string {
	if change.Action == engine.Renumbered {
		return "renumbered from " + change.Before.Number
	}
	return string(change.Action)
}

// change adds the words and definitions of a clause that differ.
func (r *redline) change(indent int, change engine.ClauseChange) {
	if slices.ContainsFunc(change.Text, func(words engine.Words) bool { return words.Mark != "kept" }) {
		r.prose(indent, r.marked(change.Text))
	}
	for _, definition := range change.Definitions {
		r.definitionChange(indent, definition)
	}
}

func (r *redline) definitionChange(indent int, change engine.DefinitionChange) {
	old, now := change.Before, change.After
	switch change.Action {
	case engine.Inserted:
		r.line(indent, "+ "+r.replaced("", now.Head)+"  ["+shapeOf(*now)+"]")
		r.formula(indent+4, now.Formula)
		return
	case engine.Repealed:
		r.line(indent, "- "+r.replaced(old.Head, "")+"  ["+shapeOf(*old)+"]")
		return
	}
	r.line(indent, "~ "+now.Head)
	for _, aspect := range change.Differs {
		if aspect != "formula" {
			r.field(indent+4, aspect+":", r.replaced(aspectOf(old, aspect), aspectOf(now, aspect)))
		}
	}
	r.formula(indent+4, r.marked(change.Formula))
	if old.Length != now.Length {
		r.field(indent+4, "length:", r.replaced(old.Length, now.Length))
	}
}

func aspectOf(d *engine.Definition, aspect string) string {
	return map[string]string{
		"name": d.Name, "kind": d.Kind, "indices": strings.Join(d.Dimensions, ", "), "type": d.Type, "unit": d.Unit,
		"values": strings.Join(d.Values, ", "), "who": d.Who, "what": d.What, "submission": d.Submission, "each": runsFor(d),
		"when": d.When, "value": d.Value, "limit": d.Limit, "about": d.About,
	}[aspect]
}
