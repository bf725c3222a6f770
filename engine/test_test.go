package engine

import (
	"context"
	"errors"
	"runtime/debug"
	"strings"
	"testing"
)

func openForTest(t *testing.T, dir string) *Rulebook {
	t.Helper()
	book, err := Open(dir)
	if err != nil {
		t.Fatal(err)
	}
	return book
}

// TestLanguage holds both evaluators to values that were worked independently. Its deep recurrence must fit a small stack.
func TestLanguage(t *testing.T) {
	defer debug.SetMaxStack(debug.SetMaxStack(8 << 20))
	results, err := openForTest(t, "testdata/language").Test(t.Context(), TestFilter{})
	if err != nil || len(results) == 0 {
		t.Fatalf("%d tests ran: %v", len(results), err)
	}
	for _, result := range results {
		for _, failure := range result.Failures {
			t.Errorf("%s\n%s", result.Name, failure)
		}
	}
}

func TestCellByCellWorkStopsWhenCancelled(t *testing.T) {
	book, request := openForTest(t, "../testdata/harbour"), Request{From: "2021-07-01", To: "2021-07-31", Data: Data{Sample: true}}
	explanation, err := book.Explain(t.Context(), request, "Dues(NORTH, 2021-07-01)")
	if err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, testErr := book.Test(ctx, TestFilter{})
	_, explainErr := book.Explain(ctx, request, "Dues(NORTH, 2021-07-01)")
	_, timelineErr := book.Timeline(ctx, request, DutyFilter{})
	_, treeErr := explanation.Tree(ctx, Focus{})
	for i, err := range []error{testErr, explainErr, timelineErr, treeErr} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("call %d: %v", i, err)
		}
	}
	if root, err := explanation.Tree(t.Context(), Focus{}); err != nil || len(root.Parts[1].Parts) != 3 {
		t.Errorf("an explanation is spoilt by a cancelled look at it: %v", err)
	}
}

func TestAnExplanationPastItsLimitIsRefused(t *testing.T) {
	request := Request{MaxCells: 5000, Data: Data{Fill: map[string]string{"Opening": "false"},
		Files: []File{{"opening.csv", []byte("Day,Opening\n2020-12-31,true\n")}}}}
	_, err := openForTest(t, "testdata/language").Explain(t.Context(), request, "Count(2021-12-31T08:00)")
	if err == nil || !strings.Contains(err.Error(), "limit of 5000") {
		t.Errorf("a year of half-hours: %v", err)
	}
}
