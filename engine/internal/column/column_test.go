package column_test

import (
	"context"
	"errors"
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/table"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// setting is one clause with its data.
type setting struct {
	rules formula.InForce
	store *data.Store
}

func prepare(t testing.TB, clause string, files ...string) setting {
	t.Helper()
	book, err := rulebook.Load(fstest.MapFS{
		"rulebook.yaml": {Data: []byte("format: 1\ntitle: Harbour\ntimezone: \"+08:00\"\nperiods: {HalfHour: 30 minutes, Day: day, Month: month}\nentities: {Vessel: , Operator: , Pair: numbered}\n")},
		"original.yaml": {Data: []byte("title: Dues\nstatus: made\nmade: 1900-01-01\ngazetted: 1900-01-01\ncommences: 1900-01-01\nclauses:\n  \"1\":\n    text: As stated." + strings.ReplaceAll(clause, "\n", "\n    "))},
	}, "")
	if err != nil {
		t.Fatal(err)
	}
	schedule, err := version.NewResolver(book).Schedule(version.Choice{On: "original"})
	if err != nil {
		t.Fatal(err)
	}
	program := formula.New(schedule.Stretches[0].Version)
	if faults := program.Faults(); len(faults) > 0 {
		t.Fatal(faults)
	}
	var in data.Input
	for _, term := range program.Terms() {
		in.Needed = append(in.Needed, &term.Signature)
	}
	for i, file := range files {
		in.Sources = append(in.Sources, table.FromBytes(fmt.Sprintf("%d.csv", i+1), []byte(file)))
	}
	store, err := data.Load(t.Context(), book, in)
	if err != nil {
		t.Fatal(err)
	}
	return setting{formula.InForce{Schedule: schedule, Check: func(*version.Version) *formula.Program { return program }}, store}
}

func (s setting) start(name string) (*column.Run, *formula.Term) {
	run, term := column.New(s.rules, s.store), s.rules.Program(0).Lookup(name)
	run.Plan([]*formula.Term{term}, nil)
	return run, term
}

func (s setting) calculate(t testing.TB, name string) (*column.Run, *column.Result) {
	t.Helper()
	run, term := s.start(name)
	result, err := run.Calculate(t.Context(), term, s.store.From, s.store.To)
	if err != nil {
		t.Fatal(err)
	}
	return run, result
}

func TestValuesAndFaults(t *testing.T) {
	for _, test := range []struct {
		name, clause string
		files        []string
		want         string // the cells, or else the faults
	}{
		{"a recurrence goes back through ten years of half-hours", `
inputs: {Asked(t in HalfHour): {}}
formulas:
  N(t in HalfHour):
    is: if t == "2011-01-01T00:00" { 0 } else { N(prev(t)) + 1 }
  X(t in HalfHour): {is: N(t)}`,
			[]string{"HalfHour,Asked\n2021-01-01T00:00,1\n"}, "X(2021-01-01T00:00)=175344"}, // (10 * 365 + 3) * 48
		{"a circle in the data is found", `
inputs: {Tows(v in Vessel): {type: Vessel}}
formulas: {X(v in Vessel): {is: X(Tows(v)) + 1}}`,
			[]string{"Vessel,Tows\nGULL,GULL\n"}, "original.yaml:10:16: clause 1, X(GULL): needs its own value: the formulas go round in a circle"},
		{"every gap is listed, by term and in runs", `
inputs: {"A(v in Vessel, d in Day)": {}, B(d in Day): {}}
formulas: {"X(v in Vessel, d in Day)": {is: "A(v, d) + B(d)"}}`,
			[]string{"Vessel,Day,A\nGULL,2021-07-01,1\nGULL,2021-07-04,1\nTERN,2021-07-01,1\nTERN,2021-07-02,1\nTERN,2021-07-03,1\n", "Day,B\n2021-07-01,1\n"},
			"A(Vessel, Day) is missing from the data for 3 cells (clause 1):\n  A(GULL, 2021-07-02 to 2021-07-03)\n  A(TERN, 2021-07-04)\n" +
				"B(Day) is missing from the data for 3 cells (clause 1):\n  B(2021-07-02 to 2021-07-04)"},
		{"a day that differs from its month names both places", `
inputs: {A(d in Day): {}}
formulas: {X(d in Day): {is: A(d)}}`,
			[]string{"Month,A\n2021-07,1\n", "Day,A\n2021-07-01,1\n2021-07-02,2\n"}, "2.csv:3: A(2021-07-02) is 2 here, but 1 at 1.csv:2; give each cell one value"},
		{"each list has its own length", `
inputs: {"P(v in Vessel, k in Pair)": {}}
formulas: {"X(v in Vessel, k in Pair)": {is: "running(k in Pair, P(v, k), by(desc(P(v, k))))"}}`,
			[]string{"Vessel,Pair,P\nGULL,1,5\nGULL,2,7\nTERN,1,3\n"}, "X(GULL, 1)=12 X(GULL, 2)=7 X(TERN, 1)=3"},
	} {
		t.Run(test.name, func(t *testing.T) {
			s := prepare(t, test.clause, test.files...)
			run, result := s.calculate(t, "X")
			var cells []string
			for key, value := range result.Cells() {
				cells = append(cells, s.store.FormatCell(&result.Term.Signature, key)+"="+value.String())
			}
			got := strings.Join(cells, " ")
			if faults := run.Faults(); len(faults) > 0 {
				got = faults.Error()
			}
			if got != test.want {
				t.Errorf("got\n%s\nwant\n%s", got, test.want)
			}
		})
	}
}

const aYear = "Day,A\n2021-01-01,1\n2021-12-31,1\n"

func TestARunPastItsLimitIsRefused(t *testing.T) {
	s := prepare(t, "\ninputs: {A(d in Day): {}}\nformulas: {X(t in HalfHour): {is: 1}}", aYear)
	run, term := s.start("X")
	run.MaxCells = 17_519
	if _, err := run.Calculate(t.Context(), term, s.store.From, s.store.To); err == nil || !strings.Contains(err.Error(), "past the limit of 17519 calculated cells") {
		t.Errorf("got %v", err)
	}
}

func TestACancelledRunStops(t *testing.T) {
	s := prepare(t, "\ninputs: {A(d in Day): {}}\nformulas: {X(d in Day): {is: \"sum(i in between(Pair, 1, 9999999), j in between(Pair, i, 9999999), j * dayOfMonth(d))\"}}", aYear)
	run, term := s.start("X")
	ctx, cancel := context.WithCancel(t.Context())
	go cancel()
	if _, err := run.Calculate(ctx, term, s.store.From, s.store.To); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}
