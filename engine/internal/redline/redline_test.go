package redline

import (
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func TestWordsAndNumbersChangeWhole(t *testing.T) {
	got := Words("Dues are 1.25 a tonne, under clause 3.1.2.", "Dues are 1.50 a whole tonne, under clause 3.1.4.")
	want := []Change{{"Dues are ", "1.25", "1.50"}, {" a ", "", "whole "}, {"tonne, under clause ", "3.1.2", "3.1.4"}, {".", "", ""}}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestChangesSpellBothTexts(t *testing.T) {
	text := rapid.StringMatching(`(a|bb|é|1\.5| |\n|,){0,30}`)
	rapid.Check(t, func(t *rapid.T) {
		old, changed := text.Draw(t, "old"), text.Draw(t, "changed")
		var before, after string
		for _, change := range Words(old, changed) {
			before, after = before+change.Same+change.Deleted, after+change.Same+change.Inserted
		}
		if before != old || after != changed {
			t.Fatalf("got %q and %q", before, after)
		}
	})
}
