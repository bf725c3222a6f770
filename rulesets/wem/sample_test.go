package wem_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/inforce-rules/inforce/engine"
	"github.com/inforce-rules/inforce/rulesets/wem"
)

// headlineTerms reads the third column of the manual's table of what the rulebook covers.
func headlineTerms(t *testing.T) []string {
	t.Helper()
	manual, err := os.ReadFile("../../docs/wem-rulebook.md")
	if err != nil {
		t.Fatal(err)
	}
	_, rest, _ := strings.Cut(string(manual), "| headline terms |")
	table, _, _ := strings.Cut(rest, "\n\n")
	var names []string
	for _, match := range regexp.MustCompile("`(\\w+)`").FindAllStringSubmatch(table, -1) {
		names = append(names, match[1])
	}
	if len(names) == 0 {
		t.Fatal("the manual lists no headline terms")
	}
	return names
}

func TestEveryHeadlineTermRunsOnTheSample(t *testing.T) {
	book, err := engine.Load(wem.Files)
	if err != nil {
		t.Fatal(err)
	}
	headlines := headlineTerms(t)
	unseen := slices.Clone(headlines)
	for _, ruleset := range book.Versions().Rulesets {
		choice := engine.Choice{On: ruleset.ID}
		terms, err := book.Terms(choice)
		if err != nil {
			t.Fatal(err)
		}
		var names []string
		for _, term := range terms {
			if slices.Contains(headlines, term.Name) {
				names = append(names, term.Name)
			}
		}
		unseen = slices.DeleteFunc(unseen, func(name string) bool { return slices.Contains(names, name) })
		t.Run(ruleset.ID, func(t *testing.T) {
			t.Parallel()
			result, err := book.Calc(t.Context(), engine.Request{Rules: choice, Data: engine.Data{Sample: true}}, names...)
			if err != nil {
				t.Fatal(err)
			}
			for _, table := range result.Tables {
				if !hasRows(table) {
					t.Errorf("%s has no value", table.Term)
				}
			}
		})
	}
	if len(unseen) > 0 {
		t.Errorf("no ruleset has %v", unseen)
	}
}

func hasRows(table *engine.Table) bool {
	for range table.Rows() {
		return true
	}
	return false
}
