package diag

import "testing"

func TestAListReadsInOrderOfPlaceWithEachFaultOnce(t *testing.T) {
	var faults List
	if faults.Err() != nil {
		t.Error("an empty list is an error")
	}
	faults.Addf(Pos{"b.yaml", 10, 0}, "late")
	faults.Addf(Pos{"b.yaml", 9, 4}, "no term %s", "Rat").Suggest("Rat", []string{"Dues", "Rate"})
	faults.Addf(Pos{"b.yaml", 10, 0}, "late")
	faults.Addf(Pos{File: "a.csv"}, "empty").WithHint("add a header")
	faults.Addf(Pos{}, "nowhere")
	want := "nowhere\na.csv: empty; add a header\nb.yaml:9:4: no term Rat; did you mean Rate?\nb.yaml:10: late"
	if got := faults.Err().Error(); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestNearest(t *testing.T) {
	known := []string{"Tonnes", "Berth_Fee", "RateB", "RateA", "Day"}
	for name, want := range map[string]string{"Tones": "Tonnes", "berthfee": "Berth_Fee", "Rate": "RateA", "DAY": "Day", "x": "", "Pilotage": ""} {
		if got := Nearest(name, known); got != want {
			t.Errorf("Nearest(%s) = %q, want %q", name, got, want)
		}
	}
}
