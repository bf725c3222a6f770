package check_test

import (
	"errors"
	"fmt"
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/cockroachdb/apd/v3"
	"pgregory.net/rapid"

	"github.com/inforce-rules/inforce/engine"
)

// withCheck returns a rulebook that has one check, and the line of its first key.
func withCheck(t *testing.T, keys string) (*engine.Rulebook, int) {
	t.Helper()
	heading, headingErr := os.ReadFile("testdata/rulebook.yaml")
	terms, termsErr := os.ReadFile("testdata/terms.yaml")
	ruleset := string(terms) + "      one:\n        " + strings.ReplaceAll(keys, "\n", "\n        ") + "\n"
	book, err := engine.Load(fstest.MapFS{"rulebook.yaml": {Data: heading}, "rules.yaml": {Data: []byte(ruleset)}})
	if err = errors.Join(headingErr, termsErr, err); err != nil {
		t.Fatal(err)
	}
	return book, strings.Count(string(terms), "\n") + 2
}

func validate(t *testing.T, must string) (*engine.Validation, error) {
	t.Helper()
	book, _ := withCheck(t, "submission: Tender\neach: Price(v, d, k)\nmust: |\n  "+must)
	data := "Vessel,Length,Class,Built,Floor\nGULL,30.1,Ferry,1999-12-31,0.1\nTERN,12.2,Tug,2005-01-01,0.1\n"
	return book.Validate(t.Context(), engine.Request{Rules: engine.Choice{On: "rules"}, Data: engine.Data{Files: []engine.File{{Name: "data.csv", Content: []byte(data)}}}},
		engine.Submission{File: engine.File{Name: "tender.csv", Content: []byte("Vessel,Day,Step,Price\nGULL,2021-07-01,1,0.3\n")}})
}

func TestConditionsHoldAndTheirNegationsDoNot(t *testing.T) {
	for _, must := range []string{
		"0.1 + 0.2 == Price(v, d, k)", "Floor * 3 == 0.3", "0.3 % 0.1 == 0", "1 / 3 == 0.333333333333333333", "7 / 2 == 3.5", "-7 % 2 == 1",
		"99999999999999999999.000000000000000001 > 99999999999999999999.0", "1.0 == 1 && 1u == 0x1 && .5 == 5e-1", "- 1.5 == -(1.5) && 1-0.5 == 0.5",
		`"é€😀" != "" && 0.30000000000000001 > 0.3`, "true &&\n  0.30000000000000001 > 0.3",
		"round(2.5, 0) == 3 && round(-0.125, 2) == -0.13 && abs(-2) == max(min(2, 3), 1)", "0.3 in [0.30, 1]",
		"k == 1 && !has(Price(v, d, k + 1)) && has(Floor) && !has(Absent) && !has(Blank)",
		`Class(v) == "Ferry" && Class(v) in ["Ferry"] && Class(v).startsWith("Fe") && Class(v).matches("^F.r") && Class(v).size() == 5`,
		`v == Vessel("GULL") && Length(Vessel("TERN")) == 12.2`, "sum(Vessel.map(w, Length(w))) == 42.3",
		"Vessel.exists_one(w, Length(w) > 20) && size(Vessel.filter(Floor, Floor != v)) == 1", "size(Size) == 2",
		"size(Tide(d)) == 4 && Tide(d).all(t, Day(t) == d) && size(Day(Year(d))) == 365",
		`prev(d) < d && next(d) == Day("2021-07-02") && end(d) == datetime("2021-07-02T00:00") && Day(start(d)) == d`,
		`Built(v) < date("2000-01-01")`, "Absent > 0 || true", "k == 1 ? true : Absent > 0",
	} {
		for condition, want := range map[string]engine.Verdict{must: engine.VerdictValid, "!(" + must + ")": engine.VerdictInvalid} {
			if got, err := validate(t, condition); err != nil || got.Verdict != want {
				t.Errorf("%s: got %+v, %v; want %s", condition, got, err, want)
			}
		}
	}
}

func TestWhatCannotBeWorkedOutIsUndecided(t *testing.T) {
	for must, want := range map[string]string{
		"Absent > 0":                        "Absent is missing from the data",
		"!(Absent > 0) && true":             "Absent is missing from the data",
		"has(Derived)":                      "Absent is missing from the data",
		"Blank > 0":                         "Blank has no value",
		"1 / (k - 1) > 0":                   "division by zero",
		"9e19 + 9e19 > 0":                   "overflow",
		"round(1, 0.5) == 1":                "whole number of places",
		"has(Price(v, d, 1.5))":             "1.5 cannot be a Step",
		"Operator.all(o, Owner(v) == o)":    "the data names no Operator",
		"Vessel.all(w, Price(w, d, k) > 0)": "Price(TERN, 2021-07-01, 1) is missing",
	} {
		got, err := validate(t, must)
		if err != nil || got.Verdict != engine.VerdictUndecided || !strings.Contains(got.Undecided[0].Reason, want) {
			t.Errorf("%s: got %+v, %v; want it undecided for %q", must, got, err, want)
		}
	}
}

func TestACostlyConditionStopsTheRun(t *testing.T) {
	for _, must := range []string{
		"Day(Year(d)).all(a, Day(Year(d)).all(b, Day(Year(d)).all(c, true))) || true",
		"Day(Year(d)).all(a, size(Minute(Year(a))) > 0) || true",
	} {
		if _, err := validate(t, must); err == nil || !strings.Contains(err.Error(), "more than the limit of") {
			t.Errorf("%s: got %v", must, err)
		}
	}
}

func TestLiteralsKeepEveryDigit(t *testing.T) {
	digits := rapid.StringMatching(`-?[1-9][0-9]{0,18}\.[0-9]{1,18}`)
	for seed := range 60 {
		a, b := digits.Example(2*seed), digits.Example(2*seed+1)
		x, _, _ := apd.NewFromString(a)
		y, _, _ := apd.NewFromString(b)
		if _, err := apd.BaseContext.Add(x, x, y); err != nil {
			t.Fatal(err)
		}
		must := fmt.Sprintf("%s + %s == %s && %[1]s + 1e-18 != %[1]s", a, b, x.Text('f'))
		if got, err := validate(t, must); err != nil || got.Verdict != engine.VerdictValid {
			t.Errorf("%s: got %+v, %v", must, got, err)
		}
	}
}

// Each case marks with ^ where its fault is to be reported; with no mark, that is at the check's name.
func TestEachFaultIsReportedAtItsPlace(t *testing.T) {
	const each = "submission: Tender\neach: Price(v, d, k)\n"
	for keys, want := range map[string]string{
		each + "must: Price(v, d, k) >= ^Flor":                     "did you mean Floor?",
		each + "must: |\n  true &&\n    ^Lengt(v) > 0":             "did you mean Length?",
		each + `must: '"é" == "é" && ^Flor > 0'`:                   "no term, variable or function Flor",
		each + "must: Floor > 0 ^and Floor < 9":                    "joins conditions with &&",
		each + "must: ^Price(v, d) > 0":                            "it is Price(Vessel, Day, Step)",
		each + "must: Price^(d, v, k) > 0":                         "Price cannot take (Day, Vessel, number)",
		each + "must: Length(v) ^> true":                           "> cannot take (number, bool)",
		each + "must: Length(v) ^> Floor":                          "Length is in m, but Floor is in $",
		each + "must: v ^== Owner(v)":                              "cannot take (Vessel, Operator)",
		each + `must: Class(v) != ^"Fery"`:                         "did you mean Ferry?",
		each + `must: Class(v) in ["Tug", ^"Barge"]`:               "it holds Ferry, Tug",
		each + `must: d < Day(^"2021-02-30")`:                      "2021-02-30",
		each + "must: Floor > ^0.0000000000000000001":              "more than 18 decimal places",
		each + "must: ^double(1) > 0":                              "no term, variable or function double",
		each + "must: ^has(k)":                                     "one cell of a term",
		each + "must: v^.length > 0":                               "no maps, messages or fields",
		each + "must: ^Floor":                                      "must be true or false",
		each + "must: true\nwhen: ^1":                              "must be true or false",
		each + "must: true\nlimit: ^Vessel":                        "one value is needed",
		each + "must: ^Step.all(j, true)":                          "not a list",
		"submission: Tendr\nmust: true":                            "did you mean Tender?",
		"submission: Tender\neach: ^Price(v, d)\nmust: true":       "one variable for each index",
		"submission: Tender\neach: Length(v)\nmust: true":          "would never run",
		"submission: Tender\nfor: o in Operator\nmust: true":       "would never run",
		"submission: Tender\nfor: d in Day, ^v in Vesel\nmust: 1":  "did you mean Vessel?",
		"submission: Tender\nfor: d in Day, ^d in Vessel\nmust: 1": "repeats",
		"submission: Tender\ngiven: [Price, ^Prize]\nmust: true":   "did you mean Price?",
		"submission: Notices\nfor: v in Vessel\nmust: true":        "must say which it is for",
	} {
		book, line := withCheck(t, strings.Replace(keys, "^", "", 1))
		place := engine.Place{File: "rules.yaml", Line: line - 1, Column: 7}
		if before, _, marked := strings.Cut(keys, "^"); marked {
			place.Line, place.Column = line+strings.Count(before, "\n"), 9+len([]rune(before[strings.LastIndex(before, "\n")+1:]))
		}
		review, err := book.Lint(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		var got []engine.Fault
		for _, finding := range review.Findings {
			if finding.Severity == engine.SeverityError {
				got = append(got, finding.Fault)
			}
		}
		if len(got) != 1 || got[0].Place != place || !strings.Contains(got[0].String(), want) {
			t.Errorf("%s\ngot %v\nwant %v: %s", keys, got, place, want)
		}
	}
}
