package rulebook

import (
	"strings"
	"testing"
	"testing/fstest"
)

func TestFaultsInLayouts(t *testing.T) {
	const heading = "format: 1\ntitle: Dues\ntimezone: \"+08:00\"\nperiods: {Day: day, Hour: 1 hour}\nentities: [Vessel]\nlayouts:\n  theirs: "
	for layout, want := range map[string]string{
		`{title: None}`:                                                                      "columns",
		`{columns: {A: Two words}}`:                                                          "cannot be a name",
		`{columns: {A: B}, by: Side}`:                                                        "no column depends on Side",
		`{columns: {A: {cases: {Buy: Bid}}}}`:                                                "needs the layout's `by`",
		`{columns: {A: {cases: {Buy: Vessel}}}, by: Side}`:                                   "Vessel is not a term",
		`{columns: {A: B}, numbers: Vessel}`:                                                 "not a numbered entity",
		`{columns: {A: B}, time: {period: Day, date: D, hour: H, interval: I}}`:              "Day is not a period that divides an hour",
		`{format: nem13, entity: Vessel, period: Hour, channels: {E: {term: A, unit: Wh}}}`:  "nem12",
		`{format: nem12, entity: Day, period: Hour, channels: {E: {term: A, unit: Wh}}}`:     "Day is not an entity",
		`{format: nem12, entity: Vessel, period: Hour, channels: {E1: {term: A, unit: Wh}}}`: "not the capital letter",
	} {
		_, err := Load(fstest.MapFS{"rulebook.yaml": {Data: []byte(heading + layout)}}, "")
		if err == nil || !strings.HasPrefix(err.Error(), "rulebook.yaml:7:") || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: error = %v, want %q", layout, err, want)
		}
	}
}
