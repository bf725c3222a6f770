package exposure

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/inforce-rules/inforce/engine/internal/diff"
)

func TestMarkedTextShowsTheWordsAtEveryStep(t *testing.T) {
	words := strings.Fields("dues are paid 1.25 1.50 é , on the tonne")
	for seed := range uint64(500) {
		random := rand.New(rand.NewPCG(seed, 0))
		var texts []string
		var runs []Run
		for step := range 4 {
			var text strings.Builder
			for range random.IntN(8) {
				text.WriteString(words[random.IntN(len(words))] + []string{" ", " ", "\n", "  "}[random.IntN(4)])
			}
			texts = append(texts, strings.TrimSpace(text.String()))
			runs = revise(runs, texts[step], step, diff.Words)
		}
		for step, want := range texts {
			var got string
			for _, run := range runs {
				if run.Inserted <= step && (run.Deleted == 0 || run.Deleted > step) {
					got += run.Text
				}
			}
			// Only the last step's spacing is kept.
			if bare := strings.NewReplacer(" ", "", "\n", "").Replace; bare(got) != bare(want) || step == 3 && got != want {
				t.Fatalf("seed %d, step %d: got %q, want %q", seed, step, got, want)
			}
		}
	}
}
