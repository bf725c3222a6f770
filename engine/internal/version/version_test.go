package version

import (
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

const heading = `format: 1
title: Harbour
timezone: "+08:00"
events: {opening: 2020-06-01, dredging: pending}
not_held:
  - {id: lost, commences: 2021-03-01, clauses: ["1"]}
  - {id: many, commences: 2019-01-01, until: 2020-12-31, clauses: ["2.1"]}
  - {id: rumour}
`

const original = `status: made, made: 2019-12-01, commences: 2020-01-01, clauses: {1.1: {text: one}, 2.1: {text: two}}`

// resolver takes each ruleset's ID and keys in turn.
func resolver(t *testing.T, rulesets ...string) *Resolver {
	t.Helper()
	files := fstest.MapFS{"rulebook.yaml": {Data: []byte(heading)}}
	for pair := range slices.Chunk(rulesets, 2) {
		files[pair[0]+".yaml"] = &fstest.MapFile{Data: []byte("{title: Rules, " + pair[1] + "}")}
	}
	book, err := rulebook.Load(files, "")
	if err != nil {
		t.Fatal(err)
	}
	return NewResolver(book)
}

// outline writes a schedule as "from: number=text …", or its error.
func outline(r *Resolver, choice Choice) string {
	schedule, err := r.Schedule(choice)
	if err != nil {
		return err.Error()
	}
	var lines []string
	for _, stretch := range schedule.Stretches {
		var parts []string
		if stretch.From != Beginning {
			parts = append(parts, r.Book.FormatMoment(stretch.From)+":")
		}
		for _, clause := range stretch.Version.Clauses {
			parts = append(parts, clause.Number+"="+clause.Text)
		}
		lines = append(lines, strings.Join(parts, " "))
	}
	return strings.Join(lines, " | ")
}

func TestEachChoiceGivesItsVersions(t *testing.T) {
	r := resolver(t,
		"original", `status: made, made: 2019-12-01, commences: 2020-01-01, parts: {2: opening, 2.2: dredging},
			clauses: {1.1: {text: a}, 2.1: {text: b}, 2.2: {text: c}}`,
		"rise", `status: made, made: 2021-08-20, gazetted: 2021-09-01, commences: 2021-07-11, clauses: {1.1: {text: A}}`,
		"later", `status: made, gazetted: 2022-01-01, commences: gazettal, clauses: {1.1: {text: AA}, 2.1: {repealed: true, commences: "2022-02-01T12:00"}}`,
		"waiting", `status: made, commences: dredging, amends: rise, clauses: {3.1: {text: w}}`,
		"draft", `status: proposed, amends: rise, commences: 2020-03-01, clauses: {1.1: {text: d}}`)
	const start = " | 2020-01-01: 1.1=a | 2020-06-01: 1.1=a 2.1=b"
	const end = " | 2022-01-01: 1.1=AA 2.1=b | 2022-02-01T12:00: 1.1=AA"
	for _, c := range []struct {
		choice Choice
		want   string
	}{
		{Choice{}, start + " | 2021-07-11: 1.1=A 2.1=b" + end},
		{Choice{Known: "2021-08-31"}, start},
		{Choice{Known: "2021-09-01"}, start + " | 2021-07-11: 1.1=A 2.1=b"},
		{Choice{With: []string{"draft@2021-08-01"}}, start + " | 2021-07-11: 1.1=A 2.1=b | 2021-08-01: 1.1=d 2.1=b" + end},
		{Choice{With: []string{"draft@2021-07-11"}}, start + " | 2021-07-11: 1.1=d 2.1=b" + end},
		{Choice{With: []string{"rise@2021-01-01"}}, start + " | 2021-01-01: 1.1=A 2.1=b" + end},
		{Choice{On: "2021-07-10"}, "1.1=a 2.1=b"},
		{Choice{On: "2021-07-11"}, "1.1=A 2.1=b"},
		{Choice{On: "2022-02-01"}, "1.1=AA 2.1=b"},
		{Choice{On: "2022-02-01T12:00"}, "1.1=AA"},
		{Choice{On: "original"}, "1.1=a 2.1=b 2.2=c"},
		{Choice{On: "draft"}, "1.1=d 2.1=b 2.2=c"},
		{Choice{On: "waiting"}, "1.1=A 2.1=b 2.2=c 3.1=w"},
		{Choice{On: "later", With: []string{"waiting", "draft"}}, "1.1=d 2.2=c 3.1=w"},
		{Choice{On: "original", With: []string{"draft@2025-01-01"}}, "1.1=a 2.1=b 2.2=c | 2025-01-01: 1.1=d 2.1=b 2.2=c"},
		{Choice{On: "2019-12-31"}, "no rules are in force on 2019-12-31; the first commence on 2020-01-01"},
		{Choice{On: "2021-02-30"}, `"2021-02-30" is not a date such as 2021-07-01`},
		{Choice{On: "rise", Known: "2021-01-01"}, "rise had not been gazetted by 2021-01-01; leave out --known, or give a later date"},
		{Choice{With: []string{"drafts"}}, `there is no ruleset "drafts"; did you mean draft?`},
		{Choice{With: []string{"draft@"}}, `"" is not a date such as 2021-07-01`},
		{Choice{With: []string{"draft", "draft@2021-01-01"}}, "--with names draft twice"},
	} {
		if got := outline(r, c.choice); got != c.want {
			t.Errorf("%+v gives\n%s, want\n%s", c.choice, got, c.want)
		}
	}
	byID, _ := r.Version(Choice{On: "draft"})
	if composed, _ := r.Version(Choice{On: "rise", With: []string{"draft"}}); composed != byID {
		t.Error("one list of rulesets gave two versions")
	}
}

func TestRulesetsOfOneDayApplyByAfterAndThenByMaking(t *testing.T) {
	ruleset := func(keys, text string) string {
		return "status: made, " + keys + ", clauses: {1.1: {text: " + text + "}}"
	}
	for want, rulesets := range map[string][2]string{
		"1.1=second 2.1=two":             {ruleset("made: 2021-05-02, commences: 2021-06-01", "second"), ruleset("made: 2021-05-01, commences: 2021-06-01", "first")},
		"1.1=after 2.1=two":              {ruleset("made: 2021-04-01, commences: after b", "after"), ruleset("made: 2021-05-01, commences: 2021-06-01", "first")},
		"a and b both change clause 1.1": {ruleset("made: 2021-05-01, commences: 2021-06-01", "x"), ruleset("made: 2021-05-01, commences: 2021-06-01", "y")},
		"nothing says which comes first": {ruleset("made: 2021-05-01, commences: 2021-06-01", "x"), ruleset("commences: 2021-06-01", "y")},
		"1.1=x 2.1=two":                  {ruleset("commences: 2021-06-01", "x"), "status: made, commences: 2021-06-01, clauses: {1.1: unchanged}"},
	} {
		r := resolver(t, "original", original, "a", rulesets[0], "b", rulesets[1])
		if got := outline(r, Choice{On: "2021-06-01"}); !strings.Contains(got, want) {
			t.Errorf("%q gives %s, want %s", rulesets, got, want)
		}
		if got := outline(r, Choice{On: "2021-05-31"}); got != "1.1=one 2.1=two" {
			t.Errorf("the day before gives %s", got)
		}
	}
}

func TestClausesMoveTogether(t *testing.T) {
	for clauses, want := range map[string]string{
		`1.1: {renumbers: 2.1}, 2.1: {renumbers: 1.1}`:                                "1.1=two 2.1=one",
		`1.1: {text: new}, 2.1: {renumbers: 1.1}, 3.1: {renumbers: 2.1, text: three}`: "1.1=new 2.1=one 3.1=three",
		`1.2: {renumbers: 1.1, edit: true, words: [{from: ne, to: nly}]}`:             "1.2=only 2.1=two",
	} {
		r := resolver(t, "original", original, "draft", "status: proposed, clauses: {"+clauses+"}")
		if got := outline(r, Choice{On: "draft"}); got != want {
			t.Errorf("%s gives %s, want %s", clauses, got, want)
		}
	}
}

func TestAnEditKeepsWhatItLeavesAlone(t *testing.T) {
	r := resolver(t,
		"original", `status: made, commences: 2020-01-01, clauses: {1: {title: Dues, text: "a b\nc a", readings: [x], formulas: {A: {is: 1}, B: {is: 2}, C: {is: 3}}}}`,
		"fits", `status: proposed, clauses: {1: {edit: true, words: [{from: b c, to: d}], readings: [y], removes: [C], formulas: {A: {is: 4}}}}`,
		"misfits", `status: proposed, clauses: {1: {edit: true, words: [{from: a, to: e}, {from: z, to: e}], removes: [D]}, 2: {edit: true}}`)
	before, after := r.Around(r.Book.Ruleset("fits"))
	old, now := before.Clause("1"), after.Clause("1")
	if got := fmt.Sprintln(now.Title, now.Text, now.Readings, len(now.Terms), now.Terms[0].Is.Text, now.Ruleset.ID); got != "Dues a d a [x y] 2 4 fits\n" || now.Terms[1] != old.Terms[1] {
		t.Errorf("the edit gives %s", got)
	}
	if len(old.Terms) != 3 || old.Terms[0].Is.Text != "1" {
		t.Error("the edit changed the earlier version")
	}
	_, after = r.Around(r.Book.Ruleset("misfits"))
	for _, want := range []string{`"a" occur 2 times`, `"z" are not in clause 1`, "removes D", "edits clause 2, which is not"} {
		if got := after.Faults().Error(); !strings.Contains(got, want) {
			t.Errorf("the faults lack %q:\n%s", want, got)
		}
	}
}

func TestARunSaysWhereADraftOverridesALaterChange(t *testing.T) {
	r := resolver(t, "original", original,
		"rise", `status: made, commences: 2020-02-01, clauses: {1.1: {text: more}}`,
		"draft", `status: proposed, amends: original, clauses: {1.1: {text: less}}`)
	for on, want := range map[string]string{"original": "", "rise": "draft was written against rules without rise, which also changes clause 1.1"} {
		schedule, _ := r.Schedule(Choice{On: on, With: []string{"draft"}})
		if got := strings.Join(schedule.Unheld([]Use{{Clause: schedule.Stretches[0].Version.Clause("1.1")}}), ""); got != want {
			t.Errorf("on %s the notice is %q", on, got)
		}
	}
}

func TestARunSaysWhereALaterRulesetUndoesADraft(t *testing.T) {
	r := resolver(t, "original", original,
		"rise", `status: made, commences: 2021-02-01, clauses: {1.1: {text: more}}`,
		"draft", `status: proposed, amends: original, clauses: {1.1: {text: less}}`)
	for on, want := range map[string]string{"2021-01-31": "", "2021-02-01": "rise commences after draft, and undoes that draft's change to clause 1.1"} {
		schedule, _ := r.Schedule(Choice{On: on, With: []string{"draft@2021-01-01"}})
		if got := strings.Join(schedule.Unheld([]Use{{Clause: schedule.Stretches[0].Version.Clause("1.1")}}), ""); got != want {
			t.Errorf("on %s the notice is %q", on, got)
		}
	}
}

func TestARunSaysWhatItLeansOn(t *testing.T) {
	r := resolver(t, "original", original,
		"snapshot", `status: consolidation, commences: 2022-01-01, clauses: {1.1: unchanged, 3.1: {held: part}}`,
		"draft", `status: proposed, amends: original, clauses: {1.1: {text: new}}`)
	for _, c := range []struct{ on, until, clause, want string }{
		{"original", "2030-01-01", "2.1", ""},
		{"draft", "2030-01-01", "2.1", ""},
		{"2021-02-28", "2030-01-01", "1.1", ""},
		{"2021-03-01", "2020-01-01", "1.1", "clause 1.1 may have been changed by amendments that the rulebook does not hold: lost (2021-03-01)"},
		{"", "2021-02-28", "1.1", ""},
		{"", "2021-03-01", "1.1", "lost (2021-03-01)"},
		{"", "2023-01-01", "1.1", ""},
		{"snapshot", "2020-01-01", "2.1", "many (2019-01-01 to 2020-12-31)"},
		{"snapshot", "2020-01-01", "3.1", "the rulebook holds only part of clause 3.1"},
	} {
		schedule, _ := r.Schedule(Choice{On: c.on})
		day, _ := period.ParseDate(c.until)
		until := r.Book.Clock.StartOfDay(day)
		use := Use{schedule.Stretches[schedule.At(until)].Version.Clause(c.clause), until}
		if got := schedule.Unheld([]Use{use, use}); len(got) != min(1, len(c.want)) || !strings.HasSuffix(strings.Join(got, ""), c.want) {
			t.Errorf("%+v gives %q", c, got)
		}
	}
}
