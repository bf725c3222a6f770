package ledger

import (
	"archive/zip"
	"bytes"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

// textOf returns all that a reader could find in a statement.
func textOf(t *testing.T, statement *Statement, format report.Format, details bool) string {
	var written, text bytes.Buffer
	must(0, statement.Report(format, details).Write(t.Context(), &written, format))
	if format != report.Workbook {
		return written.String() + strings.Join(statement.Notes, "\n")
	}
	for _, part := range must(zip.NewReader(bytes.NewReader(written.Bytes()), int64(written.Len()))).File {
		must(io.Copy(&text, must(part.Open())))
	}
	return text.String()
}

func TestAStatementHoldsNothingOfAnotherRecipient(t *testing.T) {
	l := open(t, filepath.Join(t.TempDir(), "ledger"))
	var s *Settlement
	for _, reading := range []string{"7777", "7778", "7779"} {
		order := july(waterRules(priceRise()), "OWN1,<MINE>,8\nRIVAL1,RIVAL,"+reading+"\nRIVAL2,Rival,1\n")
		order.Request.Data.Fill["Holder"] = "RIVAL"
		order.Request.Data.Files = append(order.Request.Data.Files, engine.File{Name: "rival.csv", Content: []byte("Customer,Rebate,RivalsSecret\nRIVAL,4321,1\n")})
		s = settle(t, l, order)
	}
	if !strings.Contains(strings.Join(s.Results.Notices, " "), "RIVAL") {
		t.Fatalf("the run's notices were to name the rival: %q", s.Results.Notices)
	}
	statement := must(l.Statement(t.Context(), s, "<MINE>"))
	statement.Run = Run{} // hashes and times may hold any digits
	statement.Adjustment.From, statement.SinceFirst.From = "", ""
	for _, format := range []report.Format{report.Readable, report.CSV, report.JSON, report.Workbook, report.HTML} {
		text := strings.ToLower(textOf(t, statement, format, false) + textOf(t, statement, format, true))
		for _, others := range []string{"rival", "7779", "4321", "39478.4"} { // 7779 x 5.075 = 39478.425
			if strings.Contains(text, others) {
				t.Errorf("%s holds %s", format, others)
			}
		}
		if !strings.Contains(text, "own1") || !strings.Contains(text, "40.6") || format == report.HTML && strings.Contains(text, "<mine>") {
			t.Errorf("%s lacks the recipient's own figures, or takes its name for mark-up", format)
		}
	}
}

func TestLargeDataGoesThroughAFileAndSharesItsParts(t *testing.T) {
	defer func(was int) { spoolMemory = was }(spoolMemory)
	spoolMemory = 1 << 10
	onBoth(t, func(t *testing.T, l *Ledger) {
		name := strings.Repeat("M", 1000)
		rows := strings.Repeat(name+",C,8\n", 2*partSize/1000)
		first, second := settle(t, l, july(waterRules(""), rows)), settle(t, l, july(waterRules(""), rows+"N,C,8\n"))
		expectChange(t, second.Results.Adjustment, "C", "WaterCharge", "31.00|62.00|31.00|31.00|0.00|0.00")
		if a, b := first.inputs.Data[0].Parts, second.inputs.Data[0].Parts; len(a) != 3 || a[1] != b[1] || a[2] == b[2] {
			t.Errorf("parts %v and %v", a, b)
		}
		confirm(t, l, first.Run.ID)
	})
}

func TestAFileThatChangesDuringARunIsRecordedAsItWasUsed(t *testing.T) {
	l, path := open(t, filepath.Join(t.TempDir(), "ledger")), filepath.Join(t.TempDir(), "meters.csv")
	write := func(reading int) {
		must(0, os.WriteFile(path, fmt.Appendf(nil, "Meter,Holder,Reading\nM,C,%d\n", reading), 0o600))
	}
	write(8)
	order, changed := july(waterRules(""), ""), false
	order.Request.Data.Paths, order.Request.Data.Files = []string{path}, nil
	order.Request.Progress = func(string, int64, int64) { write(9); changed = true }
	if s := settle(t, l, order); !changed || s.Results.Amounts[0].Value != "31.00" {
		t.Errorf("changed: %t, %+v", changed, s.Results.Amounts[0])
	}
	confirm(t, l, "2021-07")
}

func TestRedact(t *testing.T) {
	for word, want := range map[string]string{
		"postgres://ann:s3cret@db:5432/books":          "postgres://ann:xxxxx@db:5432/books",
		"--ledger=postgres://ann:s3@c/r:e?t@db/books":  "--ledger=postgres://ann:xxxxx@db/books",
		"postgres:/ann:s3cret@db":                      "postgres:/ann:xxxxx@db",
		"postgres://:s3cret@db":                        "postgres://:xxxxx@db",
		"ann:s3cret@db/books":                          "ann:xxxxx@db/books",
		"postgres://db/books?user=ann&password=s3cret": "postgres://db/books?user=ann&password=xxxxx",
		"host=db password = 's3 cret'":                 "host=db password =xxxxx",
		"postgres://ann@db:5432/books":                 "postgres://ann@db:5432/books",
		"draft.yaml@2021-07-01T08:00":                  "draft.yaml@2021-07-01T08:00",
		`--with=C:\drafts\a.yaml@2021-07-01`:           `--with=C:\drafts\a.yaml@2021-07-01`,
	} {
		if got := Redact(word); got != want {
			t.Errorf("Redact(%q) = %q, want %q", word, got, want)
		}
	}
}
