package diff

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

func TestWordsChangeWhole(t *testing.T) {
	marks := map[Mark][2]string{Deleted: {"[", "]"}, Inserted: {"{", "}"}}
	for _, c := range [][3]string{
		{"The rate is twenty-five cents.", "The rate is fifty cents.", "The rate is [twenty-five]{fifty} cents."},
		{"Pay $1,250.50 under clause 3.1.2.", "Pay $1,250.75 under clause 3.1.4.", "Pay $[1,250.50]{1,250.75} under clause [3.1.2]{3.1.4}."},
		{"every tonne landed", "every whole tonne landed", "every {whole }tonne landed"},
		{"dues,  fees\nand levies", "dues, fees and levies", "dues, fees and levies"},
		{"", "New.", "{New.}"},
	} {
		var got strings.Builder
		for _, run := range Words(c[0], c[1]) {
			got.WriteString(marks[run.Mark][0] + run.Text + marks[run.Mark][1])
		}
		if got.String() != c[2] {
			t.Errorf("got %s, want %s", got.String(), c[2])
		}
	}
}

func TestMarkedUpWordsGiveBothTextsBack(t *testing.T) {
	text := rapid.SliceOfN(rapid.SampledFrom([]string{"the", "dues", "a", "vessel,", "(b)", "1.5", "é"}), 0, 12)
	for seed := range 2000 {
		before, after := text.Example(seed), text.Example(seed+1_000_000)
		var old, now string
		for _, run := range Words(strings.Join(before, " "), strings.Join(after, " ")) {
			if run.Mark != Inserted {
				old += run.Text
			}
			if run.Mark != Deleted {
				now += run.Text
			}
		}
		if !slices.Equal(strings.Fields(old), before) || now != strings.Join(after, " ") {
			t.Fatalf("%q to %q gives back %q and %q", before, after, old, now)
		}
	}
}
