package report

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"io"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/inforce-rules/inforce/cmd/internal/document"
)

func byVessel(term string, rows ...[]string) Table {
	return Table{Name: term, Keys: 1, Columns: []Column{{Name: "Vessel"}, {Name: term, Type: Number, Unit: "$"}}, Rows: slices.Values(rows)}
}

func written(t *testing.T, r *Report, format Format) string {
	t.Helper()
	var out bytes.Buffer
	if err := r.Write(t.Context(), &out, format); err != nil {
		t.Fatal(err)
	}
	return out.String()
}

func expectEqual(t *testing.T, got, want any) {
	t.Helper()
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got\n%v\nwant\n%v", got, want)
	}
}

func TestTablesWithTheSameKeysStandSideBySide(t *testing.T) {
	r := &Report{Tables: []Table{
		byVessel("Dues", []string{"A", "1"}, []string{"C", "3"}, []string{"D", "4"}),
		{Name: "Rate", Columns: []Column{{Name: "Rate", Type: Number}}, Rows: slices.Values([][]string{{"1.25"}})},
		byVessel("Fee", []string{"A", "10"}, []string{"B", "20"}, []string{"D", "40"}),
	}}
	expectEqual(t, written(t, r, CSV), "Vessel,Dues,Fee,Rate\nA,1,10,\nB,,20,\nC,3,,\nD,4,40,\n,,,1.25\n")
}

func TestCSVKeepsFormulaLikeNamesAsText(t *testing.T) {
	r := &Report{Tables: []Table{byVessel("Dues", []string{"=1+1", "-2"}, []string{"'@x", "0"}, []string{"O'Hara, J", "1"})}}
	expectEqual(t, written(t, r, CSV), "Vessel,Dues\n'=1+1,-2\n''@x,0\n\"O'Hara, J\",1\n")
}

func TestNumbersLineUpOnTheirPoints(t *testing.T) {
	r := &Report{Tables: []Table{byVessel("Dues", []string{"海鷗", "1200.5"}, []string{"A\x1b", "-3.125"})}}
	expectEqual(t, written(t, r, Readable), "Vessel  Dues ($)\n------  --------\n海鷗    1200.5\nA\\x1b     -3.125\n")
}

func TestJSONHoldsNumbersAsText(t *testing.T) {
	r := &Report{Notices: []string{"a < b"}, Tables: []Table{byVessel("Dues", []string{`"A"`, "0.333333333333333333"}, []string{"B", ""})}}
	var got struct {
		Tables  []struct{ Rows []map[string]any }
		Notices []string
	}
	if err := json.Unmarshal([]byte(written(t, r, JSON)), &got); err != nil {
		t.Fatal(err)
	}
	expectEqual(t, got.Tables[0].Rows, []map[string]any{{"Vessel": `"A"`, "Dues": "0.333333333333333333"}, {"Vessel": "B", "Dues": nil}})
	expectEqual(t, got.Notices, r.Notices)
}

func TestCalendarEscapesAndFoldsItsText(t *testing.T) {
	long := strings.Repeat("é", 100)
	got := written(t, &Report{Events: []Event{
		{Key: "a", Summary: "Pay; now,\nEND:VEVENT", Description: long, At: time.Date(2021, 7, 31, 0, 0, 0, 0, time.UTC), AllDay: true},
		{Key: "b", At: time.Date(2021, 7, 1, 7, 30, 0, 0, time.FixedZone("", 8*3600))},
	}}, Calendar)
	for line := range strings.SplitSeq(got, "\r\n") {
		if len(line) > 75 || strings.ToValidUTF8(line, "") != line {
			t.Errorf("badly folded: %q", line)
		}
	}
	for _, want := range []string{`SUMMARY:Pay\; now\,\nEND:VEVENT`, "DESCRIPTION:" + long, "DTSTART;VALUE=DATE:20210731",
		"DTEND;VALUE=DATE:20210801", "DTSTART:20210630T233000Z"} {
		if !strings.Contains(strings.ReplaceAll(got, "\r\n ", ""), "\r\n"+want+"\r\n") {
			t.Errorf("no line %s in\n%s", want, got)
		}
	}
}

func TestACancelledReportWritesNothing(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	for format := range writers {
		var out bytes.Buffer
		if err := (&Report{Tables: []Table{byVessel("Dues")}, Document: new(document.Document)}).Write(ctx, &out, format); !errors.Is(err, context.Canceled) || out.Len() > 0 {
			t.Errorf("%s: wrote %d bytes, %v", format, out.Len(), err)
		}
	}
}

func TestAFileIsWrittenWholeOrNotAtAll(t *testing.T) {
	dir := t.TempDir()
	path := filepath.Join(dir, "dues.csv")
	if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
		t.Fatal(err)
	}
	for _, step := range []struct {
		fault error
		want  string
	}{{io.ErrShortWrite, "old"}, {nil, "new"}} {
		err := WriteFile(path, func(w io.Writer) error {
			_, err := io.WriteString(w, "new")
			return errors.Join(err, step.fault)
		})
		content, _ := os.ReadFile(path)
		files, _ := os.ReadDir(dir)
		info, _ := os.Stat(path)
		expectEqual(t, []any{errors.Is(err, step.fault), string(content), len(files), info.Mode()}, []any{true, step.want, 1, os.FileMode(0o600)})
	}
}
