package wem_test

import (
	"testing"

	"github.com/inforce-rules/inforce/engine"
	"github.com/inforce-rules/inforce/rulesets/wem"
)

func TestWorkedExamples(t *testing.T) {
	book, err := engine.Load(wem.Files)
	if err != nil {
		t.Fatal(err)
	}
	results, err := book.Test(t.Context(), engine.TestFilter{})
	if err != nil || len(results) == 0 {
		t.Fatalf("%d tests ran: %v", len(results), err)
	}
	for _, result := range results {
		for _, failure := range result.Failures {
			t.Errorf("%s %s\n%s", result.Name, result.Rules, failure)
		}
	}
}
