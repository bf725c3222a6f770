package workbench

import (
	"net/http"
	"strings"
	"testing"
)

func TestAStatementHoldsNoOtherRecipient(t *testing.T) {
	s := start(t)
	s.settleTwice()
	for _, format := range []string{"", "csv", "html"} {
		got := s.ask("statement?format="+format, `{"run": "2021-07", "recipient": "SOUTH"}`)
		if got.expect(t, http.StatusOK, "SOUTH", "24"); strings.Contains(got.body, "NORTH") {
			t.Errorf("as %q, it names another: %s", format, got.body)
		}
	}
}

func TestWhatTheLedgerLacksIsNotFound(t *testing.T) {
	s := start(t)
	s.ask("runs", "{}").expect(t, http.StatusOK, `"runs":[]`)
	s.settleTwice()
	s.ask("run", `{"run": "2021-08"}`).expect(t, http.StatusNotFound, "2021-08")
	s.ask("statement", `{"run": "2021-07", "recipient": "WEST"}`).expect(t, http.StatusNotFound, "WEST")

	without := start(t, func(c *Config) { c.Ledger = nil })
	without.ask("runs", "{}").expect(t, http.StatusNotFound, "--ledger")
	without.ask("trace", `{"run": "2021-07", "cell": "Rate"}`).expect(t, http.StatusNotFound, "--ledger")
}

func TestARunIsTracedByItsOwnRules(t *testing.T) {
	s := start(t)
	s.settleTwice()
	s.rewrite("rise.yaml", "is: 1.5}", "is: 99}")
	s.ask("trace", `{"run": "2021-07/1", "cell": "Bill(SOUTH, 2021-07)"}`).expect(t, http.StatusOK, `"label":"Bill(SOUTH, 2021-07)","value":"14"`)
	s.ask("trace", `{"run": "2021-07/2", "cell": "Bill(SOUTH, 2021-07)"}`).expect(t, http.StatusOK, `"label":"Bill(SOUTH, 2021-07)","value":"24"`)
}
