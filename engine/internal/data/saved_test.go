package data

import (
	"fmt"
	"strings"
	"testing"
	"time"
)

func TestFilesAsPeopleSaveThem(t *testing.T) {
	const want = "Tonnes(GULL, 2021-07-13)=1000.5"
	checkReads(t, harbour(t, ""), []reads{
		{name: "titles and spellings", file: "July,,\n,,\n vessel ,DAY,Tonnes (tonnes)\nGULL,13/07/2021,\"1,000.5\"\n,,\n", cells: want},
		{name: "decimal commas", file: "Vessel;Day;Tonnes\nGULL;13.07.2021;1.000,5\n", cells: want},
		{name: "quoted decimal commas", file: "Vessel,Day,Tonnes\nGULL,7/13/21,\"1000,5\"\n", cells: want},
		{name: "a unit in the cell", file: "Vessel\tDay\tTonnes\nGULL\t2021-07-13 00:00:00\t1000.5 t\n", cells: want},
		{name: "a row of units", file: "Vessel,Day,Tonnes\n,,(t)\nGULL,13 Jul 2021,1.0005e3\n", cells: want},
		{name: "a row of totals", file: "Vessel,Day,Tonnes\nGULL,2021-07-13,1000.5\nTotal,,1000.5\n", cells: want, notice: "1.csv:3: a row of totals"},
		{name: "totals under one index", file: "Vessel,Share\nTOTAL,1\nGrand Total,1\n", cells: "Share(TOTAL)=1", notice: "1.csv:3: a row of totals"},
		{name: "totals for each day", file: "Vessel,Day,Tonnes\nTotal,2021-07-13,1\n", cells: "Tonnes(Total, 2021-07-13)=1", notice: `1.csv:2: "Total" counts as a Vessel`},
		{name: "an index above the header", file: "Vessel,GULL\nDay,Tonnes\n2021-07-13,1\n", cells: "Tonnes(2021-07-13)=1", notice: "1.csv:1: this row stands above the header"},
		{name: "a column with no heading", file: "Vessel,,Share\nGULL,x,1\n", cells: "Share(GULL)=1", notice: "in column B"},
		{name: "money", file: "Size,Fee (AUD)\nvery_large,\"($1,200.50)\"\n", cells: "Fee(Very Large)=-1200.5"},
		{name: "per cent", file: "Vessel,Share\nGULL,12.5%\n", cells: "Share(GULL)=0.125"},
		{name: "a unit by its meaning", file: "Vessel,Power [MW*h]\nGULL,1\n", cells: "Power(GULL)=1"},
		{name: "another zone", file: "HalfHour,Tide\n2021-07-13T00:30Z,1\n2021-07-13 24:00,2\n", cells: "Tide(2021-07-13T08:30)=1 Tide(2021-07-14T00:00)=2"},
		{name: "months", file: "Month,Levy\nJul-21,1\n2021-08-01,2\n", cells: "Levy(2021-07)=1 Levy(2021-08)=2"},
		{name: "guarded names", file: "Vessel,Remark\n'=A1,''@b\n", cells: "Remark(=A1)='@b"},
		{name: "pasted with a stray byte", file: "```csv\nVessel,Power\n,-\nZoë\u00a0\xc9,1\n```\n", cells: "Power(Zoë É)=1", notice: "Windows-1252"},
		{name: "a code page", file: "Vessel,Share\nZo\xeb,1\n", cells: "Share(Zoë)=1", notice: "1.csv:2: this is not UTF-8"},
		{name: "a likely decimal comma", file: "Vessel;Share\nGULL;1,250\n", cells: "Share(GULL)=1.25", notice: "1.csv:2: no number in the file shows"},

		{name: "a doubtful comma", file: "Vessel\tShare\nGULL\t1,250\n", refused: `1.csv:2: no number in the file shows whether "1,250"`},
		{name: "two decimal marks", file: "Vessel;Share\nGULL;1,5\nTERN;1.5\n", refused: `1.csv:3: Share: "1.5" is not a number with a decimal comma`},
		{name: "a doubtful date", file: "Day,Tide\n01/02/2021,1\n", refused: "could have its day or its month first"},
		{name: "two orders of date", file: "Day,Tide\n13/02/2021,1\n02/14/2021,1\n", refused: `1.csv:3: Day: "02/14/2021" is month-day, but a date on line 2 is day-month`},
		{name: "no such date", file: "Day,Tide\n2021-02-29,1\n", refused: "is not a date that the calendar has"},
		{name: "a count of days", file: "Day,Tide\n44390,1\n", refused: "format the column as dates"},
		{name: "a date for a time", file: "HalfHour,Tide\n2021-07-13,1\n", refused: "has no time of day"},
		{name: "the wrong unit", file: "Vessel,Power (kWh)\nGULL,1\n", refused: `1.csv:1: the column "Power (kWh)" is in kWh, but the rules take Power in MWh`},
		{name: "the wrong unit below", file: "Vessel,Power\n,kWh\nGULL,1\n", refused: "is in kWh, but the rules take Power in MWh"},
		{name: "the wrong unit in a cell", file: "Vessel,Power\nGULL,1 MW\n", refused: "is not a number of MWh"},
		{name: "the wrong currency", file: "Size,Fee\nSmall,€5\n", refused: "is in €, but the rules take $"},
		{name: "a heading in per cent", file: "Vessel,Share (%)\nGULL,5\n", refused: "is in per cent"},
		{name: "a broken formula", file: "Vessel,Share\nGULL,#REF!\n", refused: `1.csv:2: Share (cell B2): "#REF!" is a spreadsheet's error`},
		{name: "a broken name", file: "Vessel,Share\n#N/A,1\n", refused: "Vessel (cell A2)"},
		{name: "a dash", file: "Vessel,Share\nGULL,-\n", refused: "write 0 if it is zero"},
	})
	checkReads(t, harbour(t, "date_order: day-month"), []reads{
		{name: "the rulebook's order", file: "Day,Tide\n01/01/2021,1\n01/02/2021,2\n", cells: "Tide(2021-01-01)=1 Tide(2021-02-01)=2", notice: "1.csv:3: no date in the file shows"},
		{name: "another column's order", file: "Vessel,Built,Arrived\nGULL,01/02/2021,1/13/2021 0:00\n", cells: "Arrived(GULL)=2021-01-13T00:00 Built(GULL)=2021-01-02"},
	})
}

func TestLayouts(t *testing.T) {
	const landings = "Working Day,Landed At,Company,Call Sign,Drawn (MWh),Printed\n"
	checkReads(t, harbour(t, ""), []reads{
		{name: "headings", file: landings + "2021/7/1,2021/7/2 7:30,NORTH,GULL,2,today\n", cells: "Owner(GULL)=NORTH Power(GULL, 2021-07-02T07:30)=2", notice: "1.csv: The quay's figure stands in"},
		{name: "with columns added and taken away", file: "CALL SIGN,landed at,Company,Share\nGULL,2021-07-01T08:00,NORTH,1\n", cells: "Owner(GULL)=NORTH Share(GULL)=1"},
		{name: "cases and numbers", file: "Date,Call Sign,Side,Amount ($)\n2021-07-01,GULL,Buy,5\n2021-07-01,GULL,SELL,6\n2021-07-01,TERN,Buy,7\n2021-07-01,GULL,Buy,5\n",
			cells: "Bid(GULL, 2021-07-01, 1)=5 Bid(GULL, 2021-07-01, 2)=5 Bid(TERN, 2021-07-01, 1)=7 Offer(GULL, 2021-07-01, 1)=6"},
		{name: "a time in three columns", file: "Date,Hour,Half,Height\n2021-07-01,0,2,3\n", cells: "Tide(2021-07-01T00:30)=3"},
		{name: "the wrong day", file: landings + "2021/7/2,2021/7/2 7:30,NORTH,GULL,2,\n", refused: "1.csv:2: Working Day is 2021-07-02, but 2021-07-02T07:30 lies in the day 2021-07-01"},
		{name: "another unit", file: "Landed At,Call Sign,Drawn (kWh)\n", refused: "is in kWh"},
		{name: "an unknown case", file: "Date,Call Sign,Side,Amount\n2021-07-01,GULL,Hold,5\n", refused: "write one of Buy, Sell"},
		{name: "no case", file: "Date,Call Sign,Side,Amount\n2021-07-01,GULL,,5\n", refused: "1.csv:2: Side is blank"},
		{name: "a third half", file: "Date,Hour,Half,Height\n2021-07-01,0,3,3\n", refused: "Half from 1 to 2"},
	})
}

func TestRowsAreNumberedAcrossBlocks(t *testing.T) {
	var file strings.Builder
	for n := 1; n <= 30000; n++ {
		fmt.Fprintf(&file, "2021-07-01,GULL,Buy,%d\n", n)
	}
	store, err := load(harbour(t, ""), "Date,Call Sign,Side,Amount\n"+file.String())
	same(t, "error", err, nil)
	for cell := range strings.SplitSeq(strings.ReplaceAll(listing(store), "Bid(GULL, 2021-07-01, ", ""), " ") {
		if n, value, _ := strings.Cut(cell, ")="); n != value {
			t.Fatalf("entry %s holds %s", n, value)
		}
	}
}

func TestTimesAreReadRightWhereTheClocksChange(t *testing.T) {
	book := harbourIn(t, "Australia/Sydney", "")
	file := []byte("HalfHour,Tide\n")
	for range 3 {
		for at := time.Date(2021, 9, 30, 0, 0, 0, 0, book.Clock.Zone); at.Day() != 6; at = at.Add(30 * time.Minute) {
			file = fmt.Appendf(file, "%s,%d\n", at.Format("2006-01-02T15:04"), at.Unix())
		}
	}
	store, err := load(book, string(file))
	same(t, "error", err, nil)
	for cell := range strings.SplitSeq(listing(store), " ") {
		at, _ := book.Clock.Parse(cell[len("Tide("):strings.Index(cell, ")")])
		same(t, cell, strings.HasSuffix(cell, fmt.Sprint("=", int64(at))), true)
	}
	for bad, want := range map[string]string{"2021-10-03T02:00": "skip that time", "2021-10-01T02:10": "is not the start", "2021-10-01T02;00": "is not a date"} {
		_, err = load(book, string(file)+bad+",1\n")
		refusedWith(t, err, want)
	}
}

// FuzzLoad wants any file to be refused by name, or to give content that loads back to the same cells.
func FuzzLoad(f *testing.F) {
	for _, seed := range []string{
		"Vessel,Day,Tonnes,Owner,Exempt\nGULL,2021-07-01,1.5,NORTH,true\n", "Title\nVessel;Month;Pair;Bid ($)\n'=A;Jul-21;2;(1.000,5)\nTotal;;;1\n",
		"Date,Call Sign,Side,Amount\n1/2/21,GULL,Buy,5\n", "Date,Hour,Half,Height\n2021-07-01,0,2,3\n", "Vessel,Remark,Arrived\nA,\"b\nc\",2021-07-01 8:30Z\n",
		meterFile(channelOf("E1", "kWh", 30), dayOf(48, "1", "V"), "400,1,48,A"),
	} {
		f.Add(seed)
	}
	book := harbour(f, "date_order: day-month")
	f.Fuzz(func(t *testing.T, file string) {
		in := Input{Sources: sources(file), Needed: signatures(book, "Tonnes", "Owner", "Exempt", "Bid", "Tide", "Remark", "Arrived", "Power"), Bounded: true}
		store, err := Load(t.Context(), book, in)
		if err != nil {
			if !strings.HasPrefix(err.Error(), "1.csv") {
				t.Fatalf("the error does not name the file: %v", err)
			}
			return
		}
		in.Sources = nil
		for _, content := range store.Content(nil) {
			in.Sources = append(in.Sources, sources(string(content))...)
		}
		same(t, "cells read back", listing(mustLoad(t, book, in)), listing(store))
	})
}
