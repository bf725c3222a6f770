package data

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/table"
)

const harbourHeading = `
format: 1
title: Harbour Dues Rules
timezone: "+08:00"
day_starts: "08:00"
periods: {HalfHour: 30 minutes, Day: day, Week: week from Friday, Month: month, Year: year from 1 October}
entities: {Operator: , Charterer: same as Operator, Vessel: , Size: [Small, Very Large], Pair: numbered}
units: {MWh: MW*h}
layouts:
  landings:
    columns:
      Landed At: HalfHour
      Call Sign: Vessel
      Company: Owner
      Drawn (MWh): {term: Power, note: The quay's figure stands in for the meter's.}
    day: Working Day
    ignore: [Printed]
  tenders:
    by: Side
    numbers: Pair
    columns:
      Call Sign: Vessel
      Date: Day
      Amount ($): {cases: {Buy: Bid, Sell: Offer}}
  tides:
    time: {period: HalfHour, date: Date, hour: Hour, interval: Half}
    columns: {Height: Tide}
  meters:
    format: nem12
    entity: Vessel
    period: HalfHour
    channels: {E: {term: Power, unit: MWh}, B: {term: Returned, unit: MWh}}
`

const harbourOriginal = `
title: Dues Rules
status: made
made: 2019-12-01
gazetted: 2019-12-02
commences: 2020-01-01
clauses:
  "1":
    text: What the harbour is told.
    inputs:
      Rate: {unit: $/t}
      Share(v in Vessel): {}
      Tonnes(v in Vessel, d in Day): {unit: t}
      Owner(v in Vessel): {type: Operator}
      Class(v in Vessel): {type: text, values: [Ferry, Bulk Carrier]}
      Remark(v in Vessel): {type: text}
      Exempt(v in Vessel): {type: boolean}
      Built(v in Vessel): {type: date}
      Arrived(v in Vessel): {type: datetime}
      Fee(s in Size): {unit: $}
      Hire(o in Operator, c in Charterer): {unit: $}
      Levy(m in Month): {unit: $}
      Tide(t in HalfHour): {}
      Power(v in Vessel, t in HalfHour): {unit: MWh}
      Returned(v in Vessel, t in HalfHour): {unit: MWh}
      Bid(v in Vessel, d in Day, k in Pair): {unit: $}
      Offer(v in Vessel, d in Day, k in Pair): {unit: $}
      Price(t in HalfHour, k in Pair): {}
      Quantity(t in HalfHour, k in Pair): {}
      Step(v in Vessel, k in Pair): {}
      Draught(v in Vessel): {}
`

const harbourRevised = `
title: Dues Amendment Rules
status: proposed
clauses:
  "2":
    text: Draught is measured daily.
    inputs:
      Draught(v in Vessel, d in Day): {}
`

// harbour is an invented rulebook. More keys may be added to its heading.
func harbour(t testing.TB, more string) *rulebook.Rulebook { return harbourIn(t, "+08:00", more) }

func harbourIn(t testing.TB, zone, more string) *rulebook.Rulebook {
	t.Helper()
	book, err := rulebook.Load(fstest.MapFS{"rulebook.yaml": {Data: []byte(strings.Replace(harbourHeading, "+08:00", zone, 1) + more)},
		"original.yaml": {Data: []byte(harbourOriginal)}, "revised.yaml": {Data: []byte(harbourRevised)}}, "")
	if err != nil {
		t.Fatal(err)
	}
	return book
}

// signatures returns the terms with these names in every ruleset, or all terms.
func signatures(book *rulebook.Rulebook, names ...string) []*rulebook.Signature {
	var found []*rulebook.Signature
	for _, ruleset := range book.Rulesets {
		for _, clause := range ruleset.Clauses {
			for _, term := range clause.Terms {
				if len(names) == 0 || slices.Contains(names, term.Name) {
					found = append(found, &term.Signature)
				}
			}
		}
	}
	return found
}

// sources names the files 1.csv, 2.csv and so on.
func sources(files ...string) []table.Source {
	var all []table.Source
	for i, content := range files {
		all = append(all, table.FromBytes(fmt.Sprintf("%d.csv", i+1), []byte(content)))
	}
	return all
}

func load(book *rulebook.Rulebook, files ...string) (*Store, error) {
	return Load(context.Background(), book, Input{Sources: sources(files...), Needed: signatures(book)})
}

func mustLoad(t testing.TB, book *rulebook.Rulebook, in Input) *Store {
	t.Helper()
	store, err := Load(t.Context(), book, in)
	if err != nil {
		t.Fatal(err)
	}
	return store
}

func listLayers(s *Store, name string, of rulebook.Type, layers []*Layer) []string {
	var lines []string
	for _, layer := range layers {
		for key := range layer.Cells.Keys() {
			page, entry := layer.Cells.Find(key)
			lines = append(lines, rulebook.CellName(name, s.FormatMembers(layer.Dimensions, key))+"="+s.Format(of, page.At(entry)))
		}
	}
	return lines
}

// listing writes every cell that the store holds, in order.
func listing(s *Store) string {
	var lines []string
	for _, supply := range s.supplies {
		lines = append(lines, listLayers(s, supply.term.Name, supply.term.Type, supply.Layers)...)
	}
	slices.Sort(lines)
	return strings.Join(lines, " ")
}

func memberNames(s *Store, entity string) string {
	var names []string
	for _, member := range s.Members(s.Book.Dimensions[entity]) {
		names = append(names, s.Symbols.Name(member))
	}
	return strings.Join(names, " ")
}

// reads is one file, with the cells that it gives or how it is refused.
type reads struct {
	name, file    string
	cells, notice string
	refused       string
}

func checkReads(t *testing.T, book *rulebook.Rulebook, cases []reads) {
	t.Helper()
	for _, c := range cases {
		t.Run(c.name, func(t *testing.T) {
			store, err := load(book, c.file)
			if c.refused != "" || err != nil {
				if err == nil || c.refused == "" || !strings.Contains(err.Error(), c.refused) {
					t.Fatalf("error = %v, want %q", err, c.refused)
				}
				return
			}
			if got := listing(store); got != c.cells {
				t.Errorf("cells = %s, want %s", got, c.cells)
			}
			if got := strings.Join(store.Notices, "\n"); !strings.Contains(got, c.notice) || c.notice == "" && got != "" {
				t.Errorf("notices = %q, want %q", got, c.notice)
			}
		})
	}
}

func same[T comparable](t *testing.T, what string, got, want T) {
	t.Helper()
	if got != want {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

func refusedWith(t *testing.T, err error, want string) {
	t.Helper()
	if err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("error = %v, want %q", err, want)
	}
}
