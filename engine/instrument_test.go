package engine_test

import (
	"cmp"
	"context"
	"fmt"
	"log"
	"testing"
	"testing/fstest"

	"github.com/inforce-rules/inforce/engine"
	"github.com/inforce-rules/inforce/rulesets/wem"
)

func TestEveryWEMRulesetComesBackFromItsInstrument(t *testing.T) {
	book, err := engine.Load(wem.Files)
	if err != nil {
		t.Fatal(err)
	}
	for _, ruleset := range book.Versions().Rulesets {
		t.Run(ruleset.ID, func(t *testing.T) {
			t.Parallel()
			onto := book
			if _, err := book.Base(ruleset.ID); err != nil { // the first ruleset amends nothing
				onto = emptyRulebook(t)
			}
			instrument := must(book.Instrument(ruleset.ID))(t)
			file := engine.File{Name: "instrument.txt", Content: []byte(instrument.String())}
			imported := must(onto.Import(t.Context(), engine.ImportRequest{File: file}))(t)
			for _, operation := range imported.Operations {
				if !operation.Applied || operation.Remark != "" {
					t.Errorf("line %d: %s", operation.Line, operation.Remark)
				}
			}
			again := must(onto.WithDrafts(engine.File{Name: "again.yaml", Content: []byte(imported.Ruleset)}))(t)
			got, want := must(again.Show(engine.Choice{On: "again"}))(t).Clauses, must(book.Show(engine.Choice{On: ruleset.ID}))(t).Clauses
			if len(got) != len(want) {
				t.Fatalf("got %d clauses, want %d", len(got), len(want))
			}
			for i := range want {
				if got[i].Number != want[i].Number || got[i].Title != want[i].Title || got[i].Text != want[i].Text {
					t.Errorf("clause %s came back as %s, %q: %q", want[i].Number, got[i].Number, got[i].Title, got[i].Text)
				}
			}
		})
	}
}

func emptyRulebook(t *testing.T) *engine.Rulebook {
	return must(engine.Load(fstest.MapFS{"rulebook.yaml": {Data: []byte("format: 1\ntitle: Nothing yet\ntimezone: UTC\n")}}))(t)
}

// must stops a test if a call failed.
func must[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func ExampleRulebook_Import() {
	book, err := engine.Load(fstest.MapFS{
		"rulebook.yaml": {Data: []byte("format: 1\ntitle: Harbour Rules\ntimezone: UTC\n")},
		"first.yaml":    {Data: []byte("title: First\nstatus: made\nmade: 2020-01-01\ncommences: 2020-01-01\nclauses: {1.1: {text: Pay in cash.}}\n")},
	})
	if err != nil {
		log.Fatal(err)
	}
	file := engine.File{Name: "gazette.txt", Content: []byte("(1) In clause 1.1, replace “cash” with “gold”.\n(2) Delete clause 1.2.")}
	imported, err := book.Import(context.Background(), engine.ImportRequest{File: file})
	if err != nil {
		log.Fatal(err)
	}
	for _, operation := range imported.Operations {
		fmt.Println(operation.Line, operation.Action, operation.Clause, cmp.Or(operation.Remark, "applied"))
	}
	// Output:
	// 1 amend 1.1 applied
	// 2 delete 1.2 clause 1.2 is not in the rulebook
}
