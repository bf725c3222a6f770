package main

import (
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/document"
	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func newConsolidateCommand() *cobra.Command {
	var choice engine.Choice
	var formulas, changed bool
	command := &cobra.Command{
		Use:     "consolidate",
		GroupID: groupRead,
		Short:   "Print the whole rulebook as at a date, or an exposure draft",
		Long: `Consolidate prints every clause in force on a date, or today.

With --with DRAFT it is an exposure draft, with explanatory notes, in four
colours: black is in force, green is made with a date to commence, blue is made
without one, and red is proposed. Each also has its own kind of line, or in a
terminal its own word.`,
		Example: `  inforce consolidate --on 2011-08-01
  inforce consolidate --with tranche-6 --changed --out exposure-draft.docx`,
		Args: needs(0, 0, "nothing more, and give the date with --on"),
	}
	addChoiceFlags(command, &choice)
	flags := command.Flags()
	flags.Lookup("on").Usage = "print the rules of this `DATE` or ruleset (default: today's)"
	flags.Lookup("with").Usage = "mark the draft `ID` on them, and all that is made but has not commenced; may repeat"
	flags.BoolVar(&formulas, "formulas", false, "print each clause's formulas under its words")
	flags.BoolVar(&changed, "changed", false, "print only the clauses that are marked")
	out := addOutputFlags(command, report.Readable, report.HTML, report.Word, report.JSON)
	command.RunE = func(command *cobra.Command, _ []string) error {
		if changed && len(choice.With) == 0 {
			return usagef("--changed needs a draft; add --with")
		}
		book, err := openRulebook(command)
		if err != nil {
			return err
		}
		whole, err := book.Consolidate(choice)
		if err != nil {
			return err
		}
		if changed {
			whole.Clauses = slices.DeleteFunc(whole.Clauses, func(c engine.ConsolidatedClause) bool { return len(c.Coming) == 0 })
		}
		d := consolidationDocument(whole, formulas, out.format != report.Readable)
		return out.write(&report.Report{
			JSON: whole, Notices: whole.Notices, Document: d, Text: func(w io.Writer) error { return d.WriteText(w, newRedline(out).colour) },
		})
	}
	return command
}

// standings gives each standing its tone, in the order of the key.
var standings = []struct {
	engine.Standing
	tone  document.Tone
	means string
}{
	{engine.MadeWithDate, document.Green, "green: made, and commences on a set date"},
	{engine.MadeWithoutDate, document.Blue, "blue: made, with no date yet to commence"},
	{engine.OnlyProposed, document.Red, "red: proposed"},
}

func markedSpans(texts []engine.MarkedText) []document.Span {
	spans := make([]document.Span, len(texts))
	for i, text := range texts {
		spans[i].Text = text.Text
		for _, standing := range standings {
			if text.Inserted == standing.Standing {
				spans[i].Inserted = standing.tone
			}
			if text.Deleted == standing.Standing {
				spans[i].Deleted = standing.tone
			}
		}
	}
	return spans
}

func consolidationDocument(whole *engine.Consolidation, formulas, notices bool) *document.Document {
	d := &document.Document{Title: whole.Title}
	if len(whole.Coming) > 0 {
		d.Title += ": exposure draft"
	}
	d.Say(document.Title, d.Title)
	d.Say(document.Body, "As at "+whole.AsAt+", under "+whole.Rules+".")
	for _, notice := range whole.Notices {
		if notices { // a file is passed on without what was said on the screen
			d.Say(document.Aside, "Note: "+notice+".")
		}
	}
	if len(whole.Coming) > 0 {
		addKey(d, whole.Coming)
	}
	chapter := ""
	for _, clause := range whole.Clauses {
		if next := chapterOf(clause); next != chapter {
			chapter = next
			d.Say(document.Heading, chapter)
		}
		heading := markedSpans(clause.Number)
		if len(clause.Title) > 0 {
			heading = slices.Concat(heading, []document.Span{{Text: "  "}}, markedSpans(clause.Title))
		}
		d.Add(document.Subheading, heading...)
		for _, change := range clause.Coming {
			d.Say(document.Aside, standingOf(change)+": "+change.Ruleset)
			addNote(d, change.Note)
		}
		d.Add(document.Body, markedSpans(clause.Text)...)
		if formulas || isMarked(clause.Formulas) && !isMarked(clause.Text) { // else nothing would show the change
			d.Add(document.Code, markedSpans(clause.Formulas)...)
		}
	}
	return d
}

func isMarked(texts []engine.MarkedText) bool {
	return slices.ContainsFunc(texts, func(text engine.MarkedText) bool { return text.Inserted != "" || text.Deleted != "" })
}

// addKey explains the marks, and lists the amendments with their notes.
func addKey(d *document.Document, coming []engine.ComingChange) {
	d.Say(document.Subheading, "Key")
	d.Say(document.Body, "Unmarked text, black: in force")
	for _, standing := range standings {
		d.Add(document.Body, document.Span{Text: "Inserted", Inserted: standing.tone}, document.Span{Text: " and "},
			document.Span{Text: "deleted", Deleted: standing.tone}, document.Span{Text: ", " + standing.means})
	}
	d.Say(document.Subheading, "Amendments marked")
	noted := map[string]bool{}
	for _, change := range coming {
		line := standingOf(change) + ": " + change.Title + " (" + change.Ruleset + ")"
		if change.Standing != engine.MadeWithDate {
			line = joined(", to commence: ", line, change.Commences)
		}
		if d.Say(document.Body, line); !noted[change.Ruleset] {
			addNote(d, change.Note)
		}
		noted[change.Ruleset] = true
	}
}

func addNote(d *document.Document, note string) {
	if note != "" {
		d.Add(document.Note, document.Span{Text: "Explanatory note: ", Bold: true}, document.Span{Text: note})
	}
}

func standingOf(change engine.ComingChange) string {
	switch change.Standing {
	case engine.MadeWithDate:
		return "Made, and commences on " + change.Commences
	case engine.MadeWithoutDate:
		return "Made, with no date yet"
	default:
		return "Proposed"
	}
}

// chapterOf heads the clauses numbered 3.1 and 3.2 as chapter 3.
func chapterOf(clause engine.ConsolidatedClause) string {
	number := clause.Number[len(clause.Number)-1].Text
	if chapter, _, dotted := strings.Cut(number, "."); dotted && number[0] <= '9' {
		return "Chapter " + chapter
	} else if number[0] > '9' {
		return "Other provisions"
	}
	return ""
}
