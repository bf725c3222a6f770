package wem_test

import (
	"testing"

	"github.com/inforce-rules/inforce/engine"
	"github.com/inforce-rules/inforce/rulesets/wem"
)

func TestTheRulebookLoads(t *testing.T) {
	if _, err := engine.Load(wem.Files); err != nil {
		t.Fatal(err)
	}
}

func BenchmarkLoad(b *testing.B) {
	for b.Loop() {
		if _, err := engine.Load(wem.Files); err != nil {
			b.Fatal(err)
		}
	}
}

func TestADraftOfEveryClauseChangesNothing(t *testing.T) {
	book, err := engine.Load(wem.Files)
	if err != nil {
		t.Fatal(err)
	}
	for _, ruleset := range book.Versions().Rulesets {
		extract, err := book.Show(engine.Choice{On: ruleset.ID})
		if err != nil {
			t.Fatal(err)
		}
		request := engine.DraftRequest{Amends: ruleset.ID}
		for _, clause := range extract.Clauses {
			if clause.Ruleset == ruleset.ID {
				request.Clauses = append(request.Clauses, clause.Number)
			}
		}
		content, _, err := book.NewDraft(request)
		if err != nil {
			t.Fatal(err)
		}
		drafted, err := book.WithDrafts(engine.File{Name: "copy.yaml", Content: content})
		if err != nil {
			t.Fatalf("%s: %v", ruleset.ID, err)
		}
		diff, err := drafted.Diff(t.Context(), engine.Choice{On: ruleset.ID}, engine.Choice{On: "copy"})
		if err != nil || len(diff.Clauses)+len(diff.Reached) > 0 {
			t.Errorf("a copy of %s differs: %+v, %v", ruleset.ID, diff, err)
		}
	}
}

func TestTheRulebookHasNoErrorOrWarning(t *testing.T) {
	book, err := engine.Load(wem.Files)
	if err != nil {
		t.Fatal(err)
	}
	review, err := book.Lint(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	for _, finding := range review.Findings {
		if finding.Severity != engine.SeverityAccepted {
			t.Errorf("%s [%s]", finding.Fault, finding.Code)
		}
	}
}
