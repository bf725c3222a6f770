package data

import (
	"fmt"
	"strings"
	"testing"
)

func meterFile(records ...string) string {
	return "100,NEM12,202107020900,FROM,TO\n" + strings.Join(records, "\n") + "\n900\n"
}

func channelOf(suffix, unit string, minutes int) string {
	return fmt.Sprintf("200,GULL,%s,1,%[1]s,N1,SERIAL,%s,%d,", suffix, unit, minutes)
}

func dayOf(count int, value, quality string) string {
	return "300,20210701," + strings.Repeat(value+",", count) + quality + ",,,20210702090000,"
}

// wholeDay lists a term's cells from midnight to midnight, from a half-hour on.
func wholeDay(term string, from int, value string) string {
	var all []string
	for n := from; n < 48; n++ {
		all = append(all, fmt.Sprintf("%s(GULL, 2021-07-01T%02d:%02d)=%s", term, n/2, n%2*30, value))
	}
	return strings.Join(all, " ")
}

func TestMeterData(t *testing.T) {
	e1, day := channelOf("E1", "kWh", 30), dayOf(48, "1.5", "A")
	plain := wholeDay("Power", 0, "0.0015")
	checkReads(t, harbour(t, ""), []reads{
		{name: "one channel", file: meterFile(e1, day, "500,O,S01,20210702,"), cells: plain},
		{name: "channels add up, in any unit and length", // 1.5 kWh + 6 × 250 Wh
			file:  meterFile(e1, day, channelOf("B1", "MWH", 15), dayOf(96, "2", "A"), channelOf("E2", "WH", 5), dayOf(288, "250", "A")),
			cells: wholeDay("Power", 0, "0.003") + " " + wholeDay("Returned", 0, "4")},
		{name: "a null reading is not zero", file: meterFile(channelOf("E1", "kWh", 15), dayOf(96, "1", "V"), "400,1,3,N", "400,4,96,A"),
			cells: wholeDay("Power", 2, "0.002"), notice: "null readings count as missing (3)"},
		{name: "an estimate", file: meterFile(e1, dayOf(48, "1.5", "E52")), cells: plain, notice: "estimated or substituted readings are used as they stand (48)"},
		{name: "an unmapped channel", file: meterFile(e1, day, channelOf("Q1", "kVArh", 30), day), cells: plain, notice: "no term for channel Q1"},
		{name: "a channel left out", file: meterFile(strings.Replace(e1, "E1", "E1E2", 1), day), cells: plain, notice: "1.csv:3: meter GULL has a channel E2, which the file lacks for 2021-07-01"},
		{name: "under a title, with decimal places", file: "July\n" + strings.NewReplacer("00,", "00.0,", ",30,", ",30.0,").Replace(meterFile(e1, day)), cells: plain},
		{name: "a day twice", file: meterFile(e1, day, day), cells: plain},
		{name: "a wrapped line", file: meterFile(e1, strings.Replace(day, "1.5,", "1.5,\n", 2)), cells: plain},
		{name: "saved by a spreadsheet", file: strings.NewReplacer(",", ";", ".", ",", "\n", ";;\r\n").Replace(meterFile(e1, day)), cells: plain},

		{name: "too few values", file: meterFile(channelOf("E1", "kWh", 15), day), refused: "1.csv:3: this day has 48 values, but intervals of 15 minutes (line 2) need 96"},
		{name: "a word", file: meterFile(e1, strings.Replace(day, "1.5", "x", 1)), refused: `1.csv:3: the value of interval 1 is "x"`},
		{name: "a negative", file: meterFile(e1, dayOf(48, "-1", "A")), refused: "not a number of 0 or more"},
		{name: "no such date", file: meterFile(e1, strings.Replace(day, "0701", "0631", 1)), refused: "1.csv:3: a 300 record needs a date"},
		{name: "qualities that stop short", file: meterFile(e1, dayOf(48, "1", "V"), "400,1,47,A"), refused: "1.csv:3: this day's 400 records give the quality of 47 of its 48"},
		{name: "qualities with a gap", file: meterFile(e1, dayOf(48, "1", "V"), "400,2,48,A"), refused: "1.csv:4: this 400 record starts at interval 2"},
		{name: "two readings", file: meterFile(e1, day, dayOf(48, "2", "A")), refused: "1.csv:4: channel E1 of meter GULL has other readings for 2021-07-01 at 1.csv:3"},
		{name: "a rate", file: meterFile(channelOf("E1", "kW", 30), day), refused: `1.csv:2: channel E1 is in "kW"`},
		{name: "a long interval", file: meterFile(channelOf("E1", "kWh", 60), dayOf(24, "1", "A")), refused: "do not add up to a HalfHour"},
		{name: "no channel", file: meterFile(day), refused: "1.csv:2: a 300 record cannot follow a 100 record"},
		{name: "no header", file: e1 + "\n" + day + "\n900\n", refused: "1.csv:1: a NEM12 file starts with a 100 record"},
		{name: "no end", file: "100,NEM12\n" + e1 + "\n" + day, refused: "1.csv:3: the file ends without a 900 record"},
		{name: "nothing", file: "100,NEM12\n900\n", refused: "holds no meter data"},
		{name: "accumulation data", file: "100,NEM13\n250,GULL\n900\n", refused: "1.csv:1: this is not NEM12"},
	})
}

func TestMeterDataOnAnotherClock(t *testing.T) {
	store, err := load(harbour(t, "    timezone: \"+10:00\"\n"), meterFile(channelOf("E1", "MWh", 30), dayOf(48, "1", "A")))
	same(t, "error", err, nil)
	same(t, "start", store.Book.Clock.Format(store.From), "2021-06-30T22:00")
}
