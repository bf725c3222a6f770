//go:build browser

package workbench

import (
	"strings"
	"testing"

	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"
	"github.com/xuri/excelize/v2"

	"github.com/inforce-rules/inforce/engine"
)

// The figures here are worked from the harbour's sample. NORTH lands 10 + 2 t on 1 July, at $1.25, and 8 t on the 2nd, at
// $1.50. SOUTH lands 4 t and 6 t. The draft allowance frees each vessel's first 5 t of a day.

func TestBrowserReadsAndSearchesTheRules(t *testing.T) {
	s := start(t)
	s.rewrite("original.yaml", "pays dues on every", "pays dues, at the rate in clause 3.1, on every")
	b := s.browse()
	b.open("/")
	b.press("main a", "Read the rules")
	b.sees(".version-line .lacking", "2 Jul 2021", "not all held")
	b.choose("#on-date", "2021-07-01")
	b.sees("h1", "as at 1 Jul 2021")
	b.sees(".version-line [aria-current]", "original")

	b.write("#q", "Every Tonne"+kb.Enter)
	b.sees("main", "1 clause with")
	b.press(".results a", "Daily dues")
	b.sees("math munder", "∑")
	b.press("math a", "Rate")
	b.sees(".sought math", "1.25")
	b.act(chromedp.NavigateBack())
	b.until(`document.querySelector(".legal a")`)
	b.press(".legal a", "3.1")
	b.press(".version-line a", "rise")
	b.act(chromedp.Reload())
	b.sees(".clause", "one dollar fifty")

	b.press("a", "History of this clause")
	b.sees(".legal del", "twenty-five")
}

func TestBrowserComparesVersions(t *testing.T) {
	b := start(t).browse()
	b.open("/compare")
	b.sees(".legal ins", "above five")
	b.choose("#from", "original")
	b.choose("#to", "rise")
	b.sees("table", "Rate 3.1 1.25 $/t 1.5 $/t")
	lines := evaluate[string](b, `["del", "ins"].map((tag) => getComputedStyle(document.querySelector(".legal " + tag)).textDecorationLine).join()`)
	if lines != "line-through,underline" {
		t.Errorf("the redline rests on colour alone: %s", lines)
	}
	b.drop(upload{name: "mine.yaml", content: "title: Mine\nstatus: proposed\namends: rise\nclauses:\n  \"4.1\": repealed\n"})
	b.sees("article", "4.1", "Repealed")
}

func workbookOf(t *testing.T, rows ...[]any) string {
	t.Helper()
	book := excelize.NewFile()
	for i, row := range rows {
		cell, _ := excelize.CoordinatesToCellName(1, i+1)
		must(t, book.SetSheetRow("Sheet1", cell, &row))
	}
	content, err := book.WriteToBuffer()
	must(t, err)
	return content.String()
}

func TestBrowserCalculatesFromUploadedFiles(t *testing.T) {
	b := start(t).browse()
	b.open("/calculate")
	b.press("main td a", "Dues")
	b.sees("tbody", "NORTH 2021-07-01 15.00")

	b.drop(upload{name: "landed.csv", content: "Vessel,Day,Tonnes\nAUK,2021-08-01,9007199254740993\nAUK,2021-08-03,2\n"})
	b.attach("#data-files", upload{name: "owners.xlsx", content: workbookOf(t, []any{"Vessel", "Owner"}, []any{"AUK", "EAST"})})
	b.sees("main", "still lacks 1 term", "Tonnes", "AUK, 2021-08-02")
	b.write("#fill-Tonnes", "0"+kb.Enter)
	b.sees("tbody", "EAST 2021-08-01 13,510,798,882,111,489.50") // which no float holds
	b.press("button", "CSV")
	if got, want := b.saved("Dues.csv"), "Operator,Day,Dues\nEAST,2021-08-01,13510798882111489.5\nEAST,2021-08-02,0\nEAST,2021-08-03,3\n"; got != want {
		t.Errorf("the download is %q, want %q", got, want)
	}

	b.press("a.figure", "3.00")
	b.press(".tree summary", "sum(")
	b.press(".tree summary", "v = AUK")
	b.press(".tree summary", "Tonnes(AUK, 2021-08-03)")
	b.sees(".data-row", "line 3: AUK,2021-08-03,2")

	b.act(chromedp.Reload()) // which lets go of the files, and must not fall back on the sample
	b.sees(".faults", "this tab holds none")
}

func TestBrowserWalksAnImpactDownToItsData(t *testing.T) {
	b := start(t).browse()
	b.open("/")
	b.press(".actions a", "Impact")
	b.choose("#on", "")
	b.press("main td a", "Dues")
	b.sees(".tiles", "Net change −28.75 $ from 41.00 to 12.25", "Largest fall −16.25 $ NORTH")
	b.sees("main", "NORTH 27.00 10.75 −16.25", "SOUTH 14.00 1.50 −12.50", "Change by clause", "3.2 Daily dues −28.75 NORTH −16.25 SOUTH −12.50")
	b.sees(".chart", "2021-07-01: −13.75", "2021-07-02: −15.00")
	b.press("button", "Report")
	if report := b.saved("Dues-impact.html"); !strings.Contains(report, "NORTH") {
		t.Errorf("the report is %.300s", report)
	}

	b.press("td a.figure", "−16.25")
	b.sees(".trail", "Operator NORTH")
	b.act(chromedp.Click(chromedp.CSS(".chart a .target")))
	b.sees("h1", "Dues(NORTH, 2021-07-01)")
	b.sees(".tree summary", "15.00 $ 6.25 $ −8.75")
	b.press(".tree summary", "sum(")
	b.press(".tree summary", "v = GULL")
	b.sees(".tree", "Tonnes(GULL, 2021-07-01)", "landed.csv, line 2")
}

func TestBrowserTriesAChange(t *testing.T) {
	s := start(t)
	b := s.browse()
	b.open("/try?term=Dues")
	b.write("#edit", "Rate"+kb.Enter)
	b.write("#formula", "Rte * 2")
	b.sees(".faults", "Rte")
	b.write("#formula", "2")
	b.sees("main", "The change has no faults")
	b.choose("#term", "Dues")
	b.sees(".tiles", "Net change +15.00 $ from 45.00 to 60.00") // 30 t in all

	b.press("button", "Download as a draft ruleset")
	book, err := engine.Open(s.dir)
	must(t, err)
	book, err = book.WithDrafts(engine.File{Name: "saved.yaml", Content: []byte(b.saved("workbench-draft.yaml"))})
	must(t, err)
	diff, err := book.Diff(t.Context(), engine.Choice{On: "rise"}, engine.Choice{On: "saved"})
	if must(t, err); len(diff.Parameters) != 1 || diff.Parameters[0].After != "2" {
		t.Errorf("the saved draft changes %+v", diff.Parameters)
	}

	b.write("#edit", "Tonnes"+kb.Enter)
	b.sees("main", "Tonnes comes from the data")
	b.write("#low", "1"+kb.Enter)
	b.write("#term", "Dues"+kb.Enter)
	b.sees("tbody", "1 NORTH 30.00 6.00 −24.00 1 SOUTH 15.00 3.00 −12.00") // two vessels and one, for two days
}

func TestBrowserShowsDeadlinesOnACalendar(t *testing.T) {
	b := start(t).browse()
	b.open("/calendar?day=2021-06-30")
	b.press("a", "Later")
	b.sees("#day-2021-07-14", "Pay the month's dues") // the tenth weekday of July
	b.sees(".month tr:nth-child(3) td:nth-child(3)", "14")
	b.press("summary", "Data")
	b.write("#assume-term", "Arrived"+kb.Tab+"2021-07-06"+kb.Enter)
	b.press("#day-2021-07-08", "Inspect the vessel")
	b.sees(":focus", "8 Inspect the vessel") // the keyboard keeps its place
	b.sees("main", "Thursday, 8 July 2021", "12:00 Harbour Master Inspect the vessel")
	b.choose("#who", "Operator")
	b.sees("main", "Nothing falls due")
	b.press("button", "iCalendar")
	if calendar := b.saved("deadlines-2021-07.ics"); !strings.Contains(calendar, "20210714") || strings.Contains(calendar, "Inspect") {
		t.Errorf("the calendar is %s", calendar)
	}
}

func TestBrowserValidatesASubmission(t *testing.T) {
	b := start(t).browse()
	b.open("/validate")
	b.press("button", "Try the sample")
	b.until(`document.querySelector(".verdict")`)
	b.sees(".verdict", "✓ Valid: gull.yaml")
	b.attach("#submission-file", upload{name: "heavy.yaml", content: manifest + "50.001\n"})
	b.sees(".verdict", "✗ Not valid: heavy.yaml", "line 3 6.2 The cargo is over the limit.", "50.001 t 50 t")
	b.write("#submission-text", strings.ReplaceAll(manifest, "\n", kb.Enter)+"50")
	b.press("button", "Validate this text")
	b.sees(".verdict", "✓ Valid: heavy.yaml")
}

func TestBrowserShowsRunsStatementsAndAdjustments(t *testing.T) {
	s := start(t)
	s.settleTwice()
	b := s.browse()
	b.open("/")
	b.press("#views a", "Runs")
	b.sees("tbody", "Adjustment 1", "First run")
	b.press("tbody a", "")
	b.sees("main", "NORTH Dues for the month $ 27.00 10.75 −16.25 0.00 −16.25")
	b.press("tbody a", "SOUTH")
	b.sees("main", "Dues for the month $ 14.00 24.00 +10.00 +30.00 −20.00")
	b.press("button", "CSV")
	if lines := b.saved("statement-2021-07-SOUTH.csv"); !strings.Contains(lines, "24.00") {
		t.Errorf("the statement is %s", lines)
	}
	b.press("a.figure", "24.00")
	b.sees(".tree summary", "Bill(SOUTH, 2021-07) clause 3.3 24.00")
}

func TestBrowserFollowsTheRulebooksFiles(t *testing.T) {
	s := start(t)
	b := s.browse()
	b.open("/calculate?term=Rate")
	b.sees("tbody", "1.5")
	s.rewrite("rise.yaml", "is: 1.5}", "is: 1.75")
	b.until(`document.querySelector(".faults")?.innerText.includes("rise.yaml")`)
	s.rewrite("rise.yaml", "is: 1.75", "is: 1.75}")
	b.until(`document.querySelector("tbody")?.innerText.includes("1.75")`)
}

func TestBrowserAsksForTheToken(t *testing.T) {
	b := start(t, withToken).browse()
	b.open("/rules?clause=3.1")
	b.write("#token", "a wrong one"+kb.Enter)
	b.sees("main", "not accepted")
	b.write("#token", testToken+kb.Enter)
	if b.sees(".clause", "one dollar fifty"); strings.Contains(b.address(), "sixteen") {
		t.Errorf("the token is in the address: %s", b.address())
	}
}

func TestBrowserRoundsInDecimal(t *testing.T) {
	b := start(t).browse()
	b.open("/")
	for _, test := range []struct{ call, want string }{
		{`rounded("1.005", 2)`, "1.01"}, // a float gives 1.00
		{`rounded("-2.675", 2)`, "−2.68"},
		{`rounded("999999.995", 2)`, "1,000,000.00"},
		{`rounded("99999999999999999999.499999999999999999", 0)`, "99,999,999,999,999,999,999"},
		{`rounded("-0.000000000000000004", 2)`, "≈0.00"},
		{`rounded("0.00123", 2)`, "0.0012"},
		{`rounded("0", 2)`, "0.00"},
		{`writtenInFull(units("1200"))`, "1,200"},
		{`ticks([units("-0.3"), units("0.7")]).map(writtenInFull).join(" ")`, "−0.4 −0.2 0 0.2 0.4 0.6 0.8"},
	} {
		if got := evaluate[string](b, `import("/pages/lib/decimal.js").then(({ rounded, ticks, units, writtenInFull }) => `+test.call+")"); got != test.want {
			t.Errorf("%s is %s, want %s", test.call, got, test.want)
		}
	}
}
