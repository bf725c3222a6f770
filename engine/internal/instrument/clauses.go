package instrument

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/amend"
	"github.com/inforce-rules/inforce/engine/internal/provision"
)

var (
	plainNumber = regexp.MustCompile(`^` + provision.Number + `$`)
	plainAnnex  = regexp.MustCompile(`^` + provision.Annex + `$`)
)

// cite names a clause as a drafter would.
func cite(number string) string {
	switch {
	case plainNumber.MatchString(number):
		return "clause " + number
	case plainAnnex.MatchString(number) || number == provision.Glossary:
		return number
	}
	return "clause " + quoted(number)
}

func quoted(words string) string { return "“" + words + "”" }

// whole cites a clause that goes or moves whole, and spares any clauses under it.
func (w *writer) whole(number string) string {
	if len(w.near(number).Under(number)) > 0 {
		return cite(number) + " (but not the clauses under it)"
	}
	return cite(number)
}

// headingFor puts 2.13.9 under section 2.13, and a shorter number under itself.
func headingFor(number string) string {
	if parts := strings.Split(number, "."); len(parts) > 2 && plainNumber.MatchString(number) {
		return "Section " + parts[0] + "." + parts[1] + " amended"
	}
	cited := cite(number)
	return strings.ToUpper(cited[:1]) + cited[1:] + " amended"
}

func sentence(format string, args ...any) []Instruction {
	return []Instruction{{Sentence: fmt.Sprintf(format, args...)}}
}

func settingOut(sentence, text string) []Instruction {
	return []Instruction{{Sentence: sentence, Text: strings.Split(text, "\n")}}
}

func fenced(sentence, text string) []Instruction {
	return []Instruction{{Sentence: sentence, Text: strings.Split(text, "\n"), Fenced: true}}
}

// numbered puts a clause's number before its words, where it has a plain one.
func numbered(number, text string) string {
	if plainNumber.MatchString(number) {
		return strings.TrimSpace(number + ". " + text)
	}
	return text
}

func (w *writer) remove(number string) error {
	return w.try(number, func(text amend.Text) { delete(text, number) }, sentence("Delete the existing %s.", w.whole(number)))
}

func (w *writer) insert(number string, clause amend.Clause) error {
	opening := "Insert a new " + cite(number)
	if clause.Title != "" {
		titled := opening + ", titled " + quoted(clause.Title) + ", as follows—"
		if w.try(number, func(text amend.Text) { text[number] = clause }, settingOut(titled, numbered(number, clause.Text)), fenced(titled, clause.Text)) == nil {
			return nil
		}
	}
	opening += " as follows—"
	untitled := amend.Clause{Text: clause.Text}
	if err := w.try(number, func(text amend.Text) { text[number] = untitled },
		settingOut(opening, numbered(number, clause.Text)), fenced(opening, clause.Text)); err != nil {
		return err
	}
	return w.change(number, untitled, clause)
}

func (w *writer) change(number string, old, clause amend.Clause) error {
	if old.Text != clause.Text {
		replace := "Delete the existing " + w.whole(number) + " and replace it with the following—"
		err := w.try(number, func(text amend.Text) { text[number] = amend.Clause{Title: old.Title, Text: clause.Text} },
			byParagraph(number, old.Text, clause.Text), byWords(cite(number), old.Text, clause.Text),
			settingOut(replace, numbered(number, clause.Text)), fenced(replace, clause.Text))
		if err != nil {
			return err
		}
	}
	if old.Title == clause.Title {
		return nil
	}
	opening := "Amend " + cite(number) + " by deleting the existing heading"
	drafts := [][]Instruction{
		sentence("%s and replacing it with %s.", opening, quoted(clause.Title)),
		fenced(opening+" and replacing it with the following—", clause.Title),
	}
	if clause.Title == "" {
		drafts = [][]Instruction{sentence("%s.", opening)}
	} else if old.Title == "" {
		drafts[0] = sentence("Amend %s by inserting the heading %s.", cite(number), quoted(clause.Title))
	}
	return w.try(number, func(text amend.Text) { text[number] = clause }, drafts...)
}

// byParagraph drafts a change paragraph by paragraph, or returns nil if the clause has none.
func byParagraph(number, old, wanted string) []Instruction {
	oldNodes, newNodes := provision.Outline(old).Members(old, provision.Paragraph), provision.Outline(wanted).Members(wanted, provision.Paragraph)
	if len(oldNodes) == 0 || len(newNodes) == 0 || !plainNumber.MatchString(number) && !plainAnnex.MatchString(number) {
		return nil
	}
	var draft []Instruction
	if before, after := strings.TrimSpace(old[:oldNodes[0].Start]), strings.TrimSpace(wanted[:newNodes[0].Start]); before != after {
		if draft = byWords("the opening words of "+cite(number), before, after); draft == nil {
			return nil
		}
	}
	remaining := map[provision.Label]*provision.Node{}
	for _, node := range oldNodes {
		remaining[node.Label] = node
	}
	for _, node := range newNodes {
		cited, text := cite(number)+"("+node.Label.Name+")", wanted[node.Start:node.End]
		before := remaining[node.Label]
		delete(remaining, node.Label)
		if before == nil {
			draft = append(draft, settingOut("Insert a new "+cited+" as follows—", text)...)
		} else if old[before.Start:before.End] != text {
			words := byWords(cited, old[before.Body:before.End], wanted[node.Body:node.End])
			if words == nil {
				words = settingOut("Delete the existing "+cited+" and replace it with the following—", text)
			}
			draft = append(draft, words...)
		}
	}
	for _, node := range oldNodes {
		if remaining[node.Label] != nil {
			draft = append(draft, sentence("Delete the existing %s(%s).", cite(number), node.Label.Name)...)
		}
	}
	return draft
}
