package workbench

import (
	"testing"

	"github.com/inforce-rules/inforce/engine"
	"github.com/inforce-rules/inforce/rulesets/wem"
)

// An edit replaces a definition whole, so this shows that nothing of one is lost on the way.
func TestADraftThatRestatesEveryFormulaChangesNothing(t *testing.T) {
	book, err := engine.Load(wem.Files)
	must(t, err)
	for _, ruleset := range book.Versions().Rulesets {
		rules, err := book.Show(engine.Choice{On: ruleset.ID})
		must(t, err)
		request := draftRequest{Amends: ruleset.ID}
		for _, clause := range rules.Clauses {
			for _, d := range clause.Definitions {
				if len(d.Table) > 0 {
					request.Edits = append(request.Edits, edit{clause.Number, d.Name, d.Table[0].Members, d.Table[0].Formula})
				} else if sectionOf[d.Kind] != "" {
					request.Edits = append(request.Edits, edit{clause.Number, d.Name, nil, d.Formula})
				}
			}
		}
		written, err := draft(nil, book, request)
		must(t, err)
		drafted, err := book.WithDrafts(engine.File{Name: "same.yaml", Content: []byte(written.Text)})
		must(t, err)
		diff, err := drafted.Diff(t.Context(), engine.Choice{On: ruleset.ID}, engine.Choice{On: "same"})
		must(t, err)
		for _, change := range diff.Clauses {
			t.Errorf("on %s, clause %s changes: %+v", ruleset.ID, change.Number, change.Definitions)
		}
	}
}

func TestTheTextOfAnEditStaysText(t *testing.T) {
	book, err := engine.Open("../../../testdata/harbour")
	must(t, err)
	const words = "yes # \"all\"\nclauses: {\"4.1\": repealed}"
	written, err := draft(nil, book, draftRequest{Amends: "rise", Edits: []edit{{Clause: "3.1", Text: words}}})
	must(t, err)
	book, err = book.WithDrafts(engine.File{Name: "words.yaml", Content: []byte(written.Text)})
	must(t, err)
	diff, err := book.Diff(t.Context(), engine.Choice{On: "rise"}, engine.Choice{On: "words"})
	if must(t, err); len(diff.Clauses) != 1 || diff.Clauses[0].After.Text != words {
		t.Errorf("the draft is:\n%s", written.Text)
	}
}
