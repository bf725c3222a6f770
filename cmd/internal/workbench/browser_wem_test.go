//go:build browser

package workbench

import (
	"strings"
	"testing"

	"github.com/inforce-rules/inforce/engine"
	"github.com/inforce-rules/inforce/rulesets/wem"
)

func builtIn(c *Config) {
	c.Open, c.Watch = func() (*engine.Rulebook, error) { return engine.Load(wem.Files) }, ""
}

func TestBrowserShowsTheBuiltInRulebookWithoutAFault(t *testing.T) {
	b := start(t, builtIn).browse()
	for address, selector := range map[string]string{
		"/rules":                            ".contents a",
		"/rules?on=balancing-2011&clause=9": "mfrac",
		"/history?clause=9.9.2":             "ins",
		"/compare":                          "del",
		"/calculate?term=ASSA":              "a.figure",
		"/impact":                           "td a",
		"/impact?on=consolidated-2011-07&with=balancing-2011&term=BSA":                              ".chart .gain",
		"/impact?on=consolidated-2011-07&with=balancing-2011&term=MCAP&where=TradingDay=2011-08-17": "a.figure",
		"/explain?cell=ASSA(KARRI,2011-08)&on=consolidated-2011-03&with=prc-2010-27":                ".working",
		"/try":      "td a",
		"/calendar": ".month",
		"/validate": "td button",
	} {
		b.open(address)
		if faults := b.text(".faults"); faults != "" || !evaluate[bool](b, "document.querySelector("+quoted(selector)+") !== null") {
			t.Errorf("%s lacks %s, or has faults: %s", address, selector, faults)
		}
	}
}

func TestBrowserReadsMeterData(t *testing.T) {
	b := start(t, builtIn).browse()
	b.open("/calculate?term=MeteredConsumption&on=consolidated-2011-07&from=2011-08-01&to=2011-08-01")
	file := "100,NEM12,201108030900,FROM,TO\n200,8001234567,E1,1,E1,N1,SERIAL,kWh,30,\n"
	for _, day := range []string{"20110801", "20110802"} {
		file += "300," + day + "," + strings.Repeat("1500,", 48) + "A,,,20110803090000,\n"
	}
	b.drop(upload{name: "meters.csv", content: file + "900\n"})
	b.sees("tbody", "8001234567 2011-08-01T08:00 1.5", "8001234567 2011-08-02T07:30 1.5")
}
