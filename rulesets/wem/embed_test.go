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
