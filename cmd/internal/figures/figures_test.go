package figures

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math/big"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

func TestFiguresAreWrittenForReading(t *testing.T) {
	for text, want := range map[string]string{
		"0": "0.00", "999.995": "+1,000.00", "-1234567.894": "-1,234,567.89", "0.005": "+0.01", "-0.004": "-0.00",
		"-0.000000000000000001": "0.00", "100": "+100.00", "": "",
	} {
		if got := written(text, 2, true); got != want {
			t.Errorf("%q is written %q, want %q", text, got, want)
		}
	}
	random := rand.New(rand.NewPCG(1, 1))
	for range 2000 {
		text, places := fmt.Sprintf("%d.%03d9", random.Int64N(20_000)+1, random.IntN(1000)), random.IntN(6)
		exact, _ := new(big.Rat).SetString(text)
		if got, want := strings.ReplaceAll(written(text, places, false), ",", ""), exact.FloatString(places); got != want {
			t.Fatalf("%s to %d places is %s, want %s", text, places, got, want)
		}
	}
}

const hostileName = `=<b>"A&B"</b>`

// fleet returns the review's impact on vessels that land 4, 5, 6 … tonnes, so that vessel n's dues go from 2n + 6 to 3n.
func fleet(t *testing.T, vessels int, format report.Format) []byte {
	t.Helper()
	book, err := engine.Open("../../../testdata/quay")
	if err != nil {
		t.Fatal(err)
	}
	landed := "Vessel,Day,Tonnes\n\"" + strings.ReplaceAll(hostileName, `"`, `""`) + "\",2021-07-01,4\n"
	for n := 2; n <= vessels; n++ {
		landed += fmt.Sprintf("V%d,2021-07-01,%d\n", n, n+3)
	}
	request := engine.Request{Rules: engine.Choice{With: []string{"review"}}, Data: engine.Data{Files: []engine.File{{Name: "<i>.csv", Content: []byte(landed)}}}}
	out, err := Run{Book: book, Request: request, Terms: []string{"Dues"}, Impact: true}.Report(t.Context(), format)
	if err != nil {
		t.Fatal(err)
	}
	var content bytes.Buffer
	if err := out.Write(t.Context(), &content, format); err != nil {
		t.Fatal(err)
	}
	return content.Bytes()
}

func TestALongOverviewAddsUpTheRest(t *testing.T) {
	// Vessels 26 to 40 change most. The first 25 go from 2*325 + 150 to 3*325, and all 40 from 2*820 + 240 to 3*820.
	got := strings.Join(strings.Fields(string(fleet(t, 40, report.Readable))), " ")
	for _, want := range []string{"V26 58 78 +20", "25 others 800 975 +175", "Net 1,880 2,460 +580", "34 up by $595 in all; 5 down by $15 in all; 1 level."} {
		if !strings.Contains(got, want) {
			t.Errorf("no %q in %s", want, got)
		}
	}
}

func TestUsersTextStaysTextInAPage(t *testing.T) {
	page := string(fleet(t, 3, report.HTML))
	if strings.Contains(page, "<b>") || strings.Contains(page, "<i>") || strings.Contains(page, "NaN") || strings.Contains(page, "ZgotmplZ") ||
		!strings.Contains(page, "<td>=&lt;b&gt;&#34;A&amp;B&#34;&lt;/b&gt;</td>") {
		t.Error(page)
	}
}

func TestAWorkbookHoldsItsFiguresAndChartsThem(t *testing.T) {
	content := fleet(t, 2, report.Workbook)
	book, err := excelize.OpenReader(bytes.NewReader(content))
	if err != nil {
		t.Fatal(err)
	}
	rows, err := book.GetRows("Dues by Vessel", excelize.Options{RawCellValue: true})
	want := [][]string{{"Vessel", "Before ($)", "After ($)", "Change ($)"}, {hostileName, "8", "3", "-5"}, {"V2", "10", "6", "-4"}, {"Net", "18", "9", "-9"}}
	if err != nil || !reflect.DeepEqual(rows, want) {
		t.Errorf("got %q, %v", rows, err)
	}
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		t.Fatal(err)
	}
	var texts strings.Builder
	for _, file := range archive.File {
		part, err := file.Open()
		for decoder := xml.NewDecoder(part); err == nil; {
			var token xml.Token
			token, err = decoder.Token()
			if text, is := token.(xml.CharData); is && strings.HasPrefix(file.Name, "xl/charts/") {
				texts.WriteString(string(text) + "\n")
			}
		}
		if !errors.Is(err, io.EOF) {
			t.Errorf("%s: %v", file.Name, err)
		}
	}
	if want := "'Dues by Vessel'!$D$2:$D$3\n-5\n-4\n"; !strings.Contains(texts.String(), want) {
		t.Errorf("no %q in the charts:\n%s", want, &texts)
	}
}
