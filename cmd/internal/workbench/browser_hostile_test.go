//go:build browser

package workbench

import (
	"net/url"
	"strings"
	"testing"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
)

// markup would show as an element of the class "intruder" if any page took it for more than text.
const markup = `</script></title>"><img class=intruder src=x onerror=document.title=1>`

// everyView has an address for each file in pages/views, and where the markup must then be seen.
var everyView = []struct{ address, where string }{
	{"/", "h1"},
	{"/rules?on=rise&clause=3.2", ".legal"},
	{"/rules?q=" + url.QueryEscape(markup), ".results mark"},
	{"/rules?term=Label", "math"},
	{"/history?clause=3.2", ".legal"},
	{"/compare?to=allowance", "ins"},
	{"/calculate?term=Dues", "tbody"},
	{"/calculate?term=" + url.QueryEscape(markup), ".faults"},
	{"/impact?with=allowance&term=Dues", ".share"},
	{"/explain?cell=" + url.QueryEscape("Owner(SKUA)"), ".tree"},
	{"/try?edit=Dues", "main"},
	{"/calendar?day=2021-07-14", ".month"},
	{"/validate", "tbody"},
	{"/runs", "tbody"},
	{"/run?run=2021-07", "tbody a"},
	{"/statement?run=2021-07&recipient=" + url.QueryEscape(markup), "h1"},
}

func hostileSite(t *testing.T) *site {
	s := start(t)
	text := "'" + markup + "'"
	s.rewrite("rulebook.yaml", "Harbour Dues Rules", text)
	s.rewrite("rulebook.yaml", "Cargo manifest", text)
	s.rewrite("original.yaml", "An operator pays", "An "+markup+" pays")
	for _, words := range []string{"Daily dues", "Pay the month's dues", "Monthly account", "Dues for the month", "The cargo is over the limit."} {
		s.rewrite("original.yaml", words, text)
	}
	s.rewrite("original.yaml", "      MostTonnes:", "      Label: {is: "+quoted(text)+"}\n      MostTonnes:")
	s.rewrite("allowance.yaml", "to: above five that each of its vessels lands in a day", "to: "+text)
	s.rewrite("allowance.yaml", "unit: $\n", "unit: $\n        about: "+text+"\n")
	s.rewrite("original.yaml", "unit: $\n", "unit: $\n        about: "+text+"\n")
	s.rewrite("sample/owners.csv", "SOUTH", `"`+strings.ReplaceAll(markup, `"`, `""`)+`"`)
	s.settleTwice()
	return s
}

func (b *tab) showsAsText(selector string) {
	b.t.Helper()
	b.sees(selector, markup)
	if evaluate[bool](b, `document.querySelector(".intruder") !== null || document.title === "1"`) {
		b.t.Errorf("on %s, text became markup", b.address())
	}
}

func TestBrowserShowsHostileTextAsText(t *testing.T) {
	b := hostileSite(t).browse()
	for _, view := range everyView {
		b.open(view.address)
		b.showsAsText(view.where)
	}
	b.open("/impact?with=allowance&term=Dues")
	b.press("td a.figure", "−12.50") // the name then goes through the address, a filter and a cell's name
	b.showsAsText(".trail")
	b.press("td a.figure", "−7.50")
	b.showsAsText(".tree")

	b.open("/validate")
	b.attach("#submission-file", upload{name: "<img class=intruder>.yaml", content: manifest + "51\n"})
	b.sees(".verdict h2", "<img class=intruder>.yaml")
	b.showsAsText(".verdict td")

	b.open("/calculate?term=Dues")
	b.drop(upload{name: "landed.csv", content: "Vessel,Day,Tonnes\nGULL,2021-07-01,<img class=intruder>\n"})
	b.sees(".faults", "landed.csv, line 2", "<img class=intruder>")
	b.showsAsText("#book-title")
}

func TestBrowserRefusesMarkupEvenFromThePagesOwnCode(t *testing.T) {
	b := start(t).browse("TrustedHTML")
	b.open("/")
	if got := evaluate[string](b, `try { document.body.innerHTML = "<b>x</b>"; "taken" } catch (error) { error.name }`); got != "TypeError" {
		t.Errorf("markup was %s", got)
	}
}

func TestBrowserLabelsEveryControlAndPrintsEveryView(t *testing.T) {
	b := hostileSite(t).browse()
	views, err := pages.ReadDir("pages/views")
	must(t, err)
	visited := map[string]bool{}
	for _, view := range everyView {
		b.media("screen")
		b.open(view.address)
		visited[evaluate[string](b, "location.pathname")] = true
		unnamed := evaluate[string](b, `[...document.querySelectorAll("input, select, textarea, button, a")]
			.filter((e) => !(e.labels?.length || e.ariaLabel || (e.matches("a, button") && e.textContent.trim()))).map((e) => e.outerHTML).join()`)
		if unnamed != "" || evaluate[int](b, `document.querySelectorAll("h1").length`) != 1 {
			t.Errorf("%s has no one heading, or has controls with no name: %s", view.address, unnamed)
		}
		b.media("print")
		b.sees(view.where, markup)
		if shown := evaluate[string](b, `[...document.querySelectorAll("#views, button, .drop")].filter((e) => e.checkVisibility()).map((e) => e.outerHTML).join()`); shown != "" {
			t.Errorf("%s prints its buttons: %s", view.address, shown)
		}
	}
	if len(visited) != len(views) {
		t.Errorf("there are %d views, and only these are visited: %v", len(views), visited)
	}
}

func (b *tab) media(kind string) {
	b.t.Helper()
	_, err := chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: kind})
	must(b.t, err)
}
