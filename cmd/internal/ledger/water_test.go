package ledger

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/inforce-rules/inforce/cmd/internal/pgtest"
	"github.com/inforce-rules/inforce/engine"
)

const water = "../../../testdata/water"

// onBoth runs a test on an empty ledger of each kind.
func onBoth(t *testing.T, test func(t *testing.T, l *Ledger)) {
	t.Run("sqlite", func(t *testing.T) { test(t, open(t, filepath.Join(t.TempDir(), "a ledger?#%.sqlite"))) })
	t.Run("postgres", func(t *testing.T) { test(t, open(t, pgtest.URL(t))) })
}

func open(t *testing.T, address string) *Ledger {
	t.Helper()
	l := must(Open(address))
	t.Cleanup(func() { l.Close() })
	return l
}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// waterRules returns the irrigation rules, with some words replaced, and with any more ruleset.
func waterRules(amendment string, replacements ...string) *engine.Rulebook {
	files := fstest.MapFS{}
	for _, name := range []string{"rulebook.yaml", "original.yaml"} {
		files[name] = &fstest.MapFile{Data: []byte(strings.NewReplacer(replacements...).Replace(string(must(os.ReadFile(water + "/rules/" + name)))))}
	}
	if amendment != "" {
		files["amendment.yaml"] = &fstest.MapFile{Data: []byte(amendment)}
	}
	return must(engine.Load(files))
}

func priceRise() string { return string(must(os.ReadFile(water + "/later/price-rise.yaml"))) }

// july orders July 2021 settled from one file, in which each row gives a meter's daily reading.
func july(book *engine.Rulebook, rows string) Order {
	data := engine.Data{Fill: map[string]string{"Rebate": "0", "PumpingCost": "100"},
		Files: []engine.File{{Name: "meters.csv", Content: []byte("Meter,Holder,Reading\n" + rows)}}}
	return Order{Book: book, Program: "v1", Request: engine.SettleRequest{Period: "2021-07", Request: engine.Request{Data: data}}}
}

func settle(t *testing.T, l *Ledger, order Order) *Settlement {
	t.Helper()
	s, isNew, err := l.Settle(t.Context(), order)
	if err != nil || !isNew {
		t.Fatalf("new: %t, %v", isNew, err)
	}
	return s
}

func confirm(t *testing.T, l *Ledger, run string) {
	t.Helper()
	replay, err := l.Replay(t.Context(), must(l.Settlement(t.Context(), run)), "v1", engine.Request{})
	if err != nil || replay.Figures == 0 || len(replay.Mismatches) > 0 {
		t.Fatalf("replay of %s: %+v, %v", run, replay, err)
	}
}

// expectChange holds a line to its before, now, difference, data, rules and other.
func expectChange(t *testing.T, adjustment *Adjustment, recipient, term, want string) {
	t.Helper()
	got := "absent"
	for _, c := range adjustment.Changes {
		if c.Recipient == recipient && c.Line.Term == term {
			got = strings.Join([]string{c.Before, c.Now, c.Difference, c.Data, c.Rules, c.Other}, "|")
		}
	}
	if got != want {
		t.Errorf("%s of %s: got %s, want %s; %q", term, recipient, got, want, adjustment.Reasons)
	}
}

func expectError(t *testing.T, err error, words string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), words) {
		t.Errorf("got %v, want an error that says %q", err, words)
	}
}
