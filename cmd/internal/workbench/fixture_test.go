package workbench

import (
	"os"
	"path/filepath"

	"github.com/inforce-rules/inforce/cmd/internal/ledger"
	"github.com/inforce-rules/inforce/engine"
)

// These go on the end of the harbour's files, to give it a statement and a kind of submission.
const (
	moreClauses = `
  "6.1":
    title: Statements
    text: Each operator gets a monthly statement.
    statements:
      Account:
        title: Monthly account
        recipient: Operator
        period: Month
        places: 2
        lines:
          Bill: {title: Dues for the month}
  "6.2":
    title: Manifests
    text: A vessel may land no more than fifty tonnes in a day.
    formulas:
      MostTonnes: {unit: t, is: 50}
    checks:
      cargo-limit:
        submission: Manifest
        each: Tonnes(v, d)
        must: Tonnes(v, d) <= MostTonnes
        limit: MostTonnes
        says: The cargo is over the limit.
`
	moreHeading = `
submissions:
  Manifest:
    title: Cargo manifest
    sample: manifests/gull.yaml
    fields:
      vessel: Vessel
      day: Day
      tonnes: Tonnes
`
	manifest = "vessel: GULL\nday: 2021-07-05\ntonnes: "
)

func (s *site) writeRulebook() {
	must(s.t, os.CopyFS(s.dir, os.DirFS("../../../testdata/harbour")))
	must(s.t, os.Mkdir(filepath.Join(s.dir, "manifests"), 0o700))
	for name, more := range map[string]string{"original.yaml": moreClauses, "rulebook.yaml": moreHeading, "manifests/gull.yaml": manifest + "12\n"} {
		path := filepath.Join(s.dir, name)
		content, _ := os.ReadFile(path) // the sample is new
		must(s.t, os.WriteFile(path, append(content, more...), 0o600))
	}
}

// settleTwice settles July 2021, and then again under the allowance and with a late cargo of 20 t for SKUA on the 3rd.
//
// SOUTH's $14 becomes $44 with that cargo, at $1.50. The allowance then leaves 0, 1 and 15 t, which is $24.
func (s *site) settleTwice() {
	s.t.Helper()
	book, err := engine.Open(s.dir)
	must(s.t, err)
	request := engine.SettleRequest{Period: "2021-07", Request: engine.Request{Data: engine.Data{Sample: true, Fill: map[string]string{"Tonnes": "0"}}}}
	for range 2 {
		_, _, err = s.config.Ledger.Settle(s.t.Context(), ledger.Order{Book: book, Request: request, Program: "test"})
		must(s.t, err)
		request.Rules.With = []string{"allowance"}
		request.Data.Files = []engine.File{{Name: "late.csv", Content: []byte("Vessel,Day,Tonnes\nSKUA,2021-07-03,20\n")}}
	}
}
