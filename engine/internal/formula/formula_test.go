package formula_test

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

func read(t testing.TB, name string) string {
	t.Helper()
	content, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(content)
}

func check(heading, ruleset string) (*formula.Program, error) {
	book, err := rulebook.Load(fstest.MapFS{"rulebook.yaml": {Data: []byte(heading)}, "rules.yaml": {Data: []byte(ruleset)}}, "")
	if err != nil {
		return nil, err
	}
	v, err := version.NewResolver(book).Version(version.Choice{On: "rules"})
	if err != nil {
		return nil, err
	}
	return formula.New(v), nil
}

func TestEachFaultIsReportedOnItsLine(t *testing.T) {
	ruleset := read(t, "faults.yaml")
	program, err := check(read(t, "rulebook.yaml"), ruleset)
	if err != nil {
		t.Fatal(err)
	}
	found := map[int][]string{}
	for _, fault := range program.Faults() {
		found[fault.Pos.Line] = append(found[fault.Pos.Line], fault.Error())
	}
	for i, line := range strings.Split(ruleset, "\n")[1:] {
		got := found[i+2]
		if _, want, faulty := strings.Cut(line, " # fault: "); faulty != (len(got) > 0) || len(got) > 1 || (faulty && !strings.Contains(got[0], want)) {
			t.Errorf("line %d: %s\ngot %q", i+2, strings.TrimSpace(line), got)
		}
	}
	if _, err := program.Term("AfterAFault"); err == nil {
		t.Error("a term that uses a faulty one may be run")
	}
}

const oneFormula = `title: One
status: proposed
commences: 2020-01-01
clauses:
  "1":
    text: One formula.
    inputs:
      Tonnes(v in Vessel, d in Day): {unit: t}
      Rate: {unit: $/t}
      Bid(v in Vessel, k in Pair): {}
    formulas:
      X(v in Vessel, d in Day):
        is: |
          `

func TestAFormulaTakesItsResultsTypeAndUnit(t *testing.T) {
	for text, want := range map[string]string{
		"Rate * Tonnes(v, d)":                       "number $",
		`unit(2, "MW") * unit(3, "h")`:              "number MWh",
		"Tonnes(v, d) / Tonnes(v, prev(d))":         "number 1",
		"Bid(v, 1) * Rate":                          "number ",
		"addDays(d, 3, BusinessDay)":                "date ",
		"first(w in Vessel, w, by(Tonnes(w, d)))":   "Vessel ",
		`if d in BusinessDay { “open” } else {nil}`: "text ",
	} {
		program, err := check(read(t, "rulebook.yaml"), oneFormula+text)
		if err != nil {
			t.Fatal(err)
		}
		if term, err := program.Term("X"); err != nil {
			t.Errorf("%s: %v", text, err)
		} else if got := term.Type.String() + " " + term.Unit.Text; got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestAFormulaPastTheLimitsIsRefused(t *testing.T) {
	for _, text := range []string{strings.Repeat("abs(", 600) + "1" + strings.Repeat(")", 600), strings.Repeat("1 + ", 30_000) + "1"} {
		program, err := check(read(t, "rulebook.yaml"), oneFormula+text)
		if err != nil {
			t.Fatal(err)
		}
		if faults := program.Faults(); len(faults) != 1 || !strings.Contains(faults.Error(), "limit of") {
			t.Errorf("got %.300v", faults)
		}
	}
}

// FuzzCheck looks for a formula that crashes the checker, or that it refuses without a place.
func FuzzCheck(f *testing.F) {
	for line := range strings.Lines(read(f, "faults.yaml")) {
		if _, text, found := strings.Cut(line, " is: "); found {
			text, _, _ = strings.Cut(text, " # ")
			f.Add(strings.TrimSpace(text))
		}
	}
	heading := read(f, "rulebook.yaml")
	f.Fuzz(func(t *testing.T, text string) {
		program, err := check(heading, oneFormula+strings.ReplaceAll(text, "\n", " "))
		if err != nil {
			return
		}
		for _, fault := range program.Faults() {
			if fault.Pos.Line == 0 {
				t.Errorf("no place for %v", fault)
			}
		}
	})
}
