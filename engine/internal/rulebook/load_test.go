package rulebook

import (
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"pgregory.net/rapid"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/period"
)

const (
	harbourHeading = `format: 1
title: Harbour
timezone: "+08:00"
day_starts: "06:00"
periods: {Day: day}
entities: {Vessel: , Size: [Small, Large], Tide: [Low, High], Pair: numbered, Step: numbered}
events: {opening: pending}
`
	draftHeading = "title: Draft\nstatus: proposed\n"
)

// loadFiles takes names and contents in turn.
func loadFiles(pairs ...string) (*Rulebook, error) {
	files := fstest.MapFS{"rulebook.yaml": {Data: []byte(harbourHeading)}}
	for pair := range slices.Chunk(pairs, 2) {
		files[pair[0]] = &fstest.MapFile{Data: []byte(pair[1])}
	}
	return Load(files, "")
}

// Each faulty line ends with a comment that the fault at that line must hold.
const faultyRuleset = `title: Dues
status: mad                     # did you mean made?
made: 10/05/2021                # not a date such as 2021-07-01
commences: openning             # did you mean opening?
amends: lost                    # there is no ruleset lost
clauses:
  "1": repeal                   # did you mean repealed?
  "2":
    formula: {}                 # did you mean formulas?
    words: [{from: a, to: b}]   # add edit: true
    commences: gazettal         # has no gazetted date
    inputs:
      A(v in Vesel):            # did you mean Vessel?
      B(Vessel):                # is not an index
      C(v in Vessel, v in Day): # two indices called v
      D(v in Vessel, w in Vessel): # two indices over Vessel
      E(j in Pair, k in Step):  # two numbered indices
      Day:                      # is the name of a period
      Rate per tonne:           # cannot be a name
      F: {type: bolean}         # did you mean boolean?
      G: {type: date, unit: t}  # only a number can have a unit
      H: {values: [A, A]}       # A is listed twice
    formulas:
      F: {is: 1}                # defines F twice
      I: 1.25                   # put the formula after is
      J: {unit: t}              # the key is is missing
      K: {is: "1", length: 2}   # no numbered index
      L: {is: min(1, 2)}        # a comma ends the value
      M(s in Size):
        table: {Small: 1}       # no entry for Large
      N(v in Vessel):
        table: {GULL: 1}        # members the rulebook lists
  "3":
    repealed: true
    text: Words.                # repealed cannot have text
  "4": {renumbers: "9"}
  "5": {renumbers: "9"}         # already renumbered as 4
`

func TestEveryFaultIsReportedAtItsLine(t *testing.T) {
	_, err := loadFiles("dues.yaml", faultyRuleset)
	faults, _ := err.(diag.List) //nolint:errorlint // Load promises this type
	for i, line := range strings.Split(faultyRuleset, "\n") {
		var got string
		for _, fault := range faults {
			if fault.Pos.Line == i+1 {
				got += fault.Error()
			}
		}
		if _, want, faulty := strings.Cut(line, " # "); !strings.Contains(got, want) || (got != "") != faulty {
			t.Errorf("%s\ngives %q", line, got)
		}
	}
}

func TestFaultsAcrossFiles(t *testing.T) {
	calendar := "calendars: {Working: {holidays: holidays.csv}}"
	for want, files := range map[string][]string{
		"a/more.yaml:1:11":                {"a/ruleset.yaml", draftHeading + "clauses: {1: repealed}", "a/more.yaml", "clauses: {1: repealed}"},
		"a has no ruleset.yaml":           {"a/more.yaml", "clauses: {1: repealed}"},
		"has the same name as":            {"a/ruleset.yaml", draftHeading, "a.yaml", draftHeading},
		"amend each other in a circle":    {"a.yaml", draftHeading + "amends: b", "b.yaml", draftHeading + "amends: a"},
		"after each other in a circle":    {"a.yaml", draftHeading + "commences: after a"},
		"a.yaml:1:1: the key title":       {"a.yaml", ""},
		"title is given twice":            {"rulebook/more.yaml", "title: Other"},
		"already a period or an entity":   {"rulebook/more.yaml", "entities: [Day]"},
		"there is no entity Boat":         {"rulebook/more.yaml", "entities: {Tug: same as Boat}"},
		"cannot be read":                  {"rulebook/more.yaml", calendar},
		"inside the rulebook's folder":    {"rulebook/more.yaml", "calendars: {Working: {holidays: ../holidays.csv}}"},
		`holidays.csv:2: "25/12/2021" is`: {"rulebook/more.yaml", calendar, "holidays.csv", "date,name\n25/12/2021,Christmas"},
		`holidays.csv:2: "date" is not`:   {"rulebook/more.yaml", calendar, "holidays.csv", "2021-12-25,Christmas\ndate,name\n2022-12-25,Christmas"},
		"reads format 1":                  {"rulebook.yaml", "format: 2\ntitle: Later\ntimezone: UTC"},
	} {
		if _, err := loadFiles(files...); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", files, err, want)
		}
	}
}

func TestFilesAreJoinedAndStrayOnesPassedOver(t *testing.T) {
	book, err := loadFiles(
		"rulebook/more.yaml", "entities: {Tug: same as Vessel}\ncalendars: {Working: {weekend: Sunday, holidays: days.csv}}",
		"days.csv", "\ufeffsep=;\r\nName;Date\r\nChristmas Day;2021-12-25\r\n;\r\n",
		"a/ruleset.yaml", draftHeading+"commences: 2021-07-01\nclauses: {6.1: {text: First.}}",
		"a/deep/more.yml", "clauses: {6.10: {text: Tenth.}}",
		"a/.#more.yaml", "[", "notes/list.yaml", "[", ".git/x.yaml", "[", "tests/x.yaml", "[")
	if err != nil {
		t.Fatal(err)
	}
	ruleset := book.Ruleset("a")
	if len(book.Rulesets) != 1 || len(ruleset.Clauses) != 2 || ruleset.Clauses[0].Number != "6.10" {
		t.Errorf("the rulesets are %v, and a's clauses %v", book.IDs(), ruleset.Clauses)
	}
	if got := book.Clock.Format(*ruleset.Commences.At); got != "2021-07-01T06:00" {
		t.Errorf("a commences at %s, and not at the start of the rulebook's day", got)
	}
	if book.Dimensions["Tug"].Base() != book.Dimensions["Vessel"] || book.Calendars["Working"].Holidays[period.NewDate(2021, 12, 25)] != "Christmas Day" {
		t.Error("rulebook/more.yaml was not joined to rulebook.yaml")
	}
}

func TestClauseNumbersSortAsPrinted(t *testing.T) {
	printed := []string{"2", "2.9", "2.10", "2.10(a)", "2.10.1", "2.10.1A", "2.10.1AA", "2.10.1B", "2.10A", "2.10A.1", "2A.1", "10.1", "Appendix 2", "Appendix 2C", "Appendix 10", "Glossary"}
	for i, a := range printed {
		for j, b := range printed {
			if got := CompareNumbers(a, b); (got < 0) != (i < j) || (got == 0) != (i == j) {
				t.Errorf("CompareNumbers(%s, %s) = %d", a, b, got)
			}
		}
	}
	if !Within("2.10.1", "2.10") || !Within("2.10", "2.10") || Within("2.10", "2.1") || Within("2.10A.1", "2.10") {
		t.Error("Within does not keep to whole numbers")
	}
}

func TestAWrittenClauseLoadsAsItWasGiven(t *testing.T) {
	book, err := loadFiles("a.yaml", draftHeading+"clauses:\n  1:\n    formulas:\n      Fee(s in Size, t in Tide):\n        table: {Small: {Low: 1, High: 2}, Large: {Low: 3, High: -4}}")
	if err != nil {
		t.Fatal(err)
	}
	words := rapid.SliceOfN(rapid.SampledFrom([]string{"dues", strings.Repeat("long ", 12), " ", "\n", ": ", " #", "-", `"`, "'", "|", "é", "\t", "[", "\u00a0", "!"}), 0, 8)
	for seed := range 2000 {
		given := *book.Rulesets[0].Clauses[0]
		given.Text = strings.TrimSpace(strings.Join(words.Example(seed), ""))
		given.Readings = []string{given.Text}
		var w Writer
		w.Clause(&given)
		again, err := book.WithDrafts(DraftFile{"b.yaml", []byte(draftHeading + "clauses:\n" + w.String())})
		if err != nil {
			t.Fatalf("%v\n%s", err, w.String())
		}
		got := again.Ruleset("b").Clauses[0]
		if last := got.Terms[0].Table[3]; got.Text != given.Text || got.Readings[0] != given.Text || last.Is.Text != "-4" {
			t.Fatalf("%q loads as %q from\n%s", given.Text, got.Text, w.String())
		}
	}
}
