package engine

import (
	"cmp"
	"fmt"
	"maps"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"
)

const pierRules = `title: Pier Rules
status: made
made: 2020-01-01
commences: 2020-01-01
clauses:
  "1": {text: Rate, formulas: {Rate: {unit: $/t, is: 1.25}}}
  "2":
    text: Cargo
    inputs:
      Tonnes(v in Vessel, h in HalfHour): {unit: t}
      Owner(v in Vessel): {type: Operator}
    formulas:
      Charged(v in Vessel, h in HalfHour): {unit: t, is: "if has(Tonnes(v, h)) and Tonnes(v, h) > -30 { Tonnes(v, h) } else { nil }"}
  "3":
    text: Dues
    formulas:
      Dues(v in Vessel, h in HalfHour): {unit: $, is: "if has(Charged(v, h)) { Rate * Charged(v, h) } else { nil }"}
`

// The draft gives cells a value, takes others' away, and makes the rest too fine for 64 bits.
const pierDraft = `title: Draft
status: proposed
clauses:
  "1": {text: Rate, formulas: {Rate: {unit: $/t, is: 1.5}}}
  "2":
    edit: true
    formulas:
      Charged(v in Vessel, h in HalfHour): {unit: t, is: "if has(Tonnes(v, h)) and Tonnes(v, h) < 40 { Tonnes(v, h) } else { nil }"}
  "3":
    edit: true
    formulas:
      Dues(v in Vessel, h in HalfHour): {unit: $, is: "if has(Charged(v, h)) { Rate * Charged(v, h) * 6 / 7 } else { nil }"}
`

// pier returns a rulebook and a request for its draft, on random cargoes with gaps.
func pier(tb testing.TB, seed uint64, vessels, halfHours int) (*Rulebook, Request) {
	tb.Helper()
	book, err := Load(filesOf(map[string]string{
		"rulebook.yaml": "format: 1\ntitle: Pier\ntimezone: \"+08:00\"\nday_starts: \"08:00\"\nentities: [Operator, Vessel]\n" +
			"periods: {HalfHour: 30 minutes, Day: day, Month: month}\n",
		"original.yaml": pierRules, "draft.yaml": pierDraft,
	}))
	if err != nil {
		tb.Fatal(err)
	}
	random := rand.New(rand.NewPCG(seed, 0))
	owners, landed := []byte("Vessel,Owner\n"), []byte("Vessel,HalfHour,Tonnes\n")
	for vessel := range vessels {
		owners = fmt.Appendf(owners, "V%d,O%d\n", vessel, vessel%3)
		for n := random.IntN(halfHours / 2); n < halfHours; n += 1 + random.IntN(8)/7 {
			at := time.Date(2021, 6, 20, 8, 30*n, 0, 0, time.UTC)
			landed = fmt.Appendf(landed, "V%d,%s,%d.%03d\n", vessel, at.Format("2006-01-02T15:04"), random.IntN(100)-50, random.IntN(1000))
		}
	}
	return book, Request{Rules: Choice{With: []string{"draft"}}, Data: Data{Files: []File{{"owners.csv", owners}, {"landed.csv", landed}}}}
}

// addUp adds one column of a table in rationals, by a key that is worked out from each row's text.
func addUp(table *Table, column int, key func(row []string) string) map[string]string {
	sums := map[string]*big.Rat{}
	for row := range table.Rows() {
		if value, present := new(big.Rat).SetString(row[len(table.Indices)+column]); present {
			if earlier := sums[key(row)]; earlier != nil {
				value.Add(value, earlier)
			}
			sums[key(row)] = value
		}
	}
	texts := map[string]string{}
	for key, sum := range sums {
		texts[key] = sum.FloatString(18)
	}
	return texts
}

func TestTotalsAreTheSumsOfTheCellsAndTheClausesPartsAddUp(t *testing.T) {
	ownerAndDay := func(row []string) string {
		at, _ := time.Parse("2006-01-02T15:04", row[1])
		return fmt.Sprintf("O%d %s", (row[0][1]-'0')%3, at.Add(-8*time.Hour).Format(time.DateOnly))
	}
	firstTwo := func(row []string) string { return row[0] + " " + row[1] }
	all := func([]string) string { return "" }
	for seed, shardCells := range []int64{0, 0, 4000} {
		book, request := pier(t, uint64(seed), 7, 2500)
		request.ShardCells = shardCells
		request.Views = []View{{}, {By: []string{"Owner", "Day"}}, {By: []string{"Owner", "Day", ByClause}}}
		result, err := book.Impact(t.Context(), request, "Dues")
		if err != nil {
			t.Fatal(err)
		}
		cells, totals, parts := result.Tables[0], result.Tables[1], result.Tables[2]
		for side := range 2 {
			if got, want := addUp(totals, side, firstTwo), addUp(cells, side, ownerAndDay); len(want) < 100 || !maps.Equal(got, want) {
				t.Errorf("seed %d, side %d: got\n%v\nwant\n%v", seed, side, got, want)
			}
		}
		if got, want := addUp(parts, 0, firstTwo), addUp(totals, 2, firstTwo); !maps.Equal(got, want) {
			t.Errorf("seed %d: the parts add up to\n%v\nand the changes are\n%v", seed, got, want)
		}
		if clauses := slices.Sorted(maps.Keys(addUp(parts, 0, func(row []string) string { return row[2] }))); strings.Join(clauses, " ") != "1 2 3" {
			t.Errorf("seed %d: the parts are %q", seed, clauses)
		}
		var want Summary
		for row := range cells.Rows() {
			want.Cells++
			for counter, counts := range map[*int64]bool{&want.Changed: row[2] != row[3], &want.OnlyBefore: row[3] == "", &want.OnlyAfter: row[2] == ""} {
				if counts {
					*counter++
				}
			}
		}
		got := totals.Summary
		if got.Cells != want.Cells || got.Changed != want.Changed || got.OnlyBefore != want.OnlyBefore || got.OnlyAfter != want.OnlyAfter || want.OnlyAfter*want.OnlyBefore == 0 {
			t.Errorf("seed %d: got %+v, want %+v", seed, got, want)
		}
		if net, _ := new(big.Rat).SetString(got.Net[2]); net.FloatString(18) != addUp(totals, 2, all)[""] {
			t.Errorf("seed %d: the net is %s, and the changes add up to %v", seed, got.Net[2], addUp(totals, 2, all))
		}
	}
}

func TestTheClausesPartsAddUpInInventedRulebooks(t *testing.T) {
	compared := 0
	eachTrial(t, *seedCount, func(c *trial) {
		request := c.request
		request.Rules.With = []string{"amendment@2023-04-08"}
		for _, name := range c.Terms {
			request.Views = []View{{By: []string{ByMember}, Measure: Mean}}
			whole, err := c.book.Impact(c.Context(), request, name)
			if err != nil || whole.Tables[0].Summary.OnlyBefore+whole.Tables[0].Summary.OnlyAfter > 0 {
				continue
			}
			request.Views[0].By = []string{ByMember, ByClause}
			parts, err := c.book.Impact(c.Context(), request, name)
			c.must(err)
			members := func(row []string) string { return strings.Join(row[:len(whole.Tables[0].Indices)], " ") }
			sums := addUp(parts.Tables[0], 0, members)
			for key, want := range addUp(whole.Tables[0], 2, members) {
				if got := cmp.Or(sums[key], new(big.Rat).FloatString(18)); got != want {
					c.Errorf("%s(%s): the parts add up to %s, and the change is %s", name, key, got, want)
				}
			}
			compared += len(sums)
		}
	})
	if compared == 0 {
		t.Error("no change was divided")
	}
}

func TestTotalsPastTheLimitAreRefused(t *testing.T) {
	book, request := pier(t, 1, 7, 2500)
	request.MaxCells, request.Views = 200_000, []View{{By: []string{"HalfHour", "Vessel"}}}
	if _, err := book.Calc(t.Context(), request, "Dues"); err == nil || !strings.Contains(err.Error(), "past the limit of 5000 rows") {
		t.Errorf("got %v", err)
	}
}

// BenchmarkImpactBesideCalc has about 1.5 million cells, all of which the draft changes. It writes no rows.
func BenchmarkImpactBesideCalc(b *testing.B) {
	book, request := pier(b, 1, 130, 17520)
	for _, run := range []struct {
		name   string
		impact bool
		by     []string
	}{
		{"calc", false, nil}, {"calc by owner and month", false, []string{"Owner", "Month"}},
		{"impact", true, nil}, {"impact by owner and month", true, []string{"Owner", "Month"}}, {"impact by clause", true, []string{ByClause}},
	} {
		b.Run(run.name, func(b *testing.B) {
			request.Views = []View{{By: run.by}}
			calculate := book.Calc
			if run.impact {
				calculate = book.Impact
			}
			for b.Loop() {
				if _, err := calculate(b.Context(), request, "Dues"); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func filesOf(texts map[string]string) fstest.MapFS {
	files := fstest.MapFS{}
	for name, text := range texts {
		files[name] = &fstest.MapFile{Data: []byte(text)}
	}
	return files
}
