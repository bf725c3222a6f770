package engine

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"
	"time"

	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/pack"
	"github.com/inforce-rules/inforce/engine/internal/shard"
)

// landings returns a rulebook whose X(v, d) is a formula, and three years in which GULL lands n tonnes on the n-th day.
func landings(t *testing.T, is string) (*Rulebook, Request) {
	book, err := Load(fstest.MapFS{
		"rulebook.yaml": {Data: []byte("format: 1\ntitle: Dues\ntimezone: Australia/Sydney\nperiods: {Day: day, Week: week from Friday, Month: month, Year: year from 1 July}\n" +
			"entities: {Vessel: , Pair: numbered}\ncalendars: {BusinessDay: {weekend: [Saturday, Sunday]}}\n")},
		"original.yaml": {Data: []byte(`title: Dues
status: made
made: 2000-01-01
commences: 2000-01-01
clauses:
  "1":
    text: Dues.
    inputs:
      Tonnes(v in Vessel, d in Day): {}
      Bid(v in Vessel, d in Day, k in Pair): {}
      Built(v in Vessel): {type: date}
      Open(d in Day): {type: boolean}
      Wait(d in Day): {}
    formulas:
      Lag: {is: 3}
      X(v in Vessel, d in Day): {is: '` + is + "'}\n")},
	})
	if err != nil {
		t.Fatal(err)
	}
	var days, bids strings.Builder
	for n := 1; n <= 3*365; n++ {
		day := time.Date(2021, 1, n, 0, 0, 0, 0, time.UTC).Format(time.DateOnly)
		fmt.Fprintf(&days, "GULL,%s,%d,%t,%d\n", day, n, n%200 == 1, n%5)
		fmt.Fprintf(&bids, "GULL,%s,%d,1\n", day, 1+n%3)
	}
	return book, Request{Data: Data{Files: []File{
		{"days.csv", []byte("Vessel,Day,Tonnes,Open,Wait\n" + days.String())}, {"bids.csv", []byte("Vessel,Day,Pair,Bid\n" + bids.String())},
		{"vessels.csv", []byte("Vessel,Built\nGULL,2021-02-03\nTERN,2021-03-04\n")},
	}, Fill: map[string]string{"Tonnes": "0"}}}
}

func oneShard(t *testing.T, book *Rulebook, request Request) (*job, *shard.Job) {
	rules, err := book.inForce(Choice{})
	if err != nil {
		t.Fatal(err)
	}
	j, err := book.newJob(t.Context(), request, []string{"X"}, rules)
	if err != nil {
		t.Fatal(err)
	}
	root, err := j.root(rules, "X")
	if err != nil {
		t.Fatal(err)
	}
	return j, &shard.Job{Rules: rules, Store: j.store, Roots: []*formula.Term{root}, From: j.from, To: j.to}
}

func TestAShardReachesWhatItsFormulasRead(t *testing.T) {
	const first, last = "1799-12-31", "2400-01-02" // no bound
	for is, want := range map[string][2]string{
		"Tonnes(v, d)": {"2022-03-10", "2022-03-20"},
		"Tonnes(v, prev(d, 7)) + Tonnes(v, next(d))":                {"2022-03-03", "2022-03-21"},
		"sum(e in Day(Month(d)), Tonnes(v, e))":                     {"2022-03-01", "2022-03-31"},
		"sum(e in Day(Week(d)), Tonnes(v, e))":                      {"2022-03-04", "2022-03-24"},
		"sum(e in Day(prev(Year(d))), Tonnes(v, e))":                {"2020-07-01", "2021-06-30"},
		"sum(e in Day(prev(Month(d), Lag)), Tonnes(v, e))":          {"2021-12-01", "2021-12-31"},
		"sum(e in between(Day, addMonths(d, -2), d), Tonnes(v, e))": {"2022-01-10", "2022-03-20"},
		"Tonnes(v, addDays(d, 2, BusinessDay))":                     {"2022-03-14", "2022-03-22"},
		"Tonnes(v, Built(v))":                                       {"2021-02-03", "2021-03-04"},
		"Tonnes(v, prev(d, Wait(d)))":                               {first, last},
		"Tonnes(v, latest(e in before(d), Open(e)))":                {first, "2022-03-20"},
		"if Open(d) { 0 } else { X(v, prev(d)) + Tonnes(v, d) }":    {first, "2022-03-20"},
		"Tonnes(v, earliest(e in after(prev(d)), Open(e)))":         {"2022-03-09", last},
	} {
		book, request := landings(t, is)
		request.From, request.To = "2022-03-10", "2022-03-20"
		_, whole := oneShard(t, book, request)
		days, kind := whole.Whole().Reach["Tonnes(Vessel, Day) number"][1], book.book.Dimensions["Day"].Period
		if got := [2]string{kind.Format(days.First), kind.Format(days.Last)}; got != want {
			t.Errorf("%s reaches %v, want %v", is, got, want)
		}
	}
}

func TestNoCellOutsideAWindowPassesForAbsent(t *testing.T) {
	for _, is := range []string{
		"if has(Open(prev(d))) { 1 } else { 0 }", "Wait(next(d)) ?? 0", "Tonnes(v, prev(d))", "count(k in Pair, has(Bid(v, prev(d), k)))",
	} {
		book, request := landings(t, is)
		request.From, request.To, request.ShardCells = "2022-03-10", "2022-03-20", 1
		j, whole := oneShard(t, book, request)
		s, kind := whole.Whole(), book.book.Dimensions["Day"].Period
		for _, reach := range s.Reach { // as if the formula had been misjudged
			for i := range reach {
				reach[i] = pack.Range{First: kind.Containing(j.from), Last: kind.Containing(j.to - 1)}
			}
		}
		here, err := j.store.Within(t.Context(), s.Reach)
		if err != nil {
			t.Fatal(err)
		}
		there, err := data.Unpack(book.book, here.Pack(s.Reach))
		if err != nil {
			t.Fatal(err)
		}
		for _, store := range []*data.Store{j.store, here, there} {
			if _, err := column.New(whole.Rules, store).Calculate(t.Context(), whole.Roots[0], j.from, j.to); !errors.Is(err, column.ErrOutsideWindow) {
				t.Errorf("%s gave %v", is, err)
			}
		}
		c := j.newCalculation(whole.Rules, []string{"X"}, nil)
		if err := j.calculateInShards(t.Context(), c, []string{"X"}, whole, []*shard.Shard{s}); err != nil || c.results[0].Count != 2*11 {
			t.Errorf("%s was not calculated again with a wider window: %v", is, err)
		}
	}
}

func TestAWrongGuessIsWidened(t *testing.T) {
	for is, want := range map[string]string{
		// 2023-12-31 is day 1095, and the harbour last opened on day 1001.
		"if d == firstDay(Month(d)) { 0 } else { X(v, prev(d)) + 1 }":            "30",
		"Tonnes(v, prev(d, Wait(d) + 3))":                                        "1092",
		"Tonnes(v, latest(e in before(next(d)), Open(e)))":                       "1001",
		`if d == date("2021-01-01") { 1 } else { X(v, prev(d)) + Tonnes(v, d) }`: fmt.Sprint(1095 * 1096 / 2),
		`if d == date("2021-01-01") { 1 } else { X(v, prev(d)) + 1 }`:            "1095",
	} {
		book, request := landings(t, is)
		unsharded := transcript(book.Calc(t.Context(), request, "X"))
		if !strings.Contains(unsharded, "\nGULL,2023-12-31,"+want+"\n") {
			t.Errorf("%s does not end at %s:\n%.300s", is, want, unsharded)
		}
		for _, queue := range []Queue{nil, &nearQueue{}} {
			if request.ShardCells, request.Queue = 200, queue; transcript(book.Calc(t.Context(), request, "X")) != unsharded {
				t.Errorf("%s differs in shards, with the queue %T", is, queue)
			}
		}
	}
}

func TestAShardIsKeyedByWhatItReads(t *testing.T) {
	book, request := landings(t, "Tonnes(v, d) - Tonnes(v, prev(d))")
	queue, days := &nearQueue{}, string(request.Data.Files[0].Content)
	rows := slices.Collect(strings.Lines(days))
	slices.Reverse(rows[1:])
	for _, step := range []struct {
		what, days string
		calculated int
	}{
		{"at first", days, 36},
		{"with the rows in another order", strings.Join(rows, ""), 0},
		{"with a figure written another way", strings.Replace(days, "2021-02-09,40,", "2021-02-09,40.000,", 1), 0},
		{"with a revised day", strings.Replace(days, "2021-02-09,40,", "2021-02-09,40.123456789012345678,", 1), 1},
		{"with a revised day that the next month reads", strings.Replace(days, "2021-01-31,31,", "2021-01-31,32,", 1), 2},
		{"with a term that is not read revised", strings.Replace(days, "2021-01-01,1,true", "2021-01-01,1,false", 1), 0},
		{"with one more month", days + "GULL,2024-01-31,5,true,0\n", 1},
		{"with one more vessel", days + "SKUA,2021-01-01,5,true,1\n", 36},
	} {
		request.Data.Files[0].Content, request.Queue, queue.calculated = []byte(step.days), nil, nil
		want := transcript(book.Calc(t.Context(), request, "X"))
		if request.Queue = queue; transcript(book.Calc(t.Context(), request, "X")) != want || len(queue.calculated) != step.calculated {
			t.Errorf("%s, the results differ or %d shards were calculated in place of %d", step.what, len(queue.calculated), step.calculated)
		}
	}
}
