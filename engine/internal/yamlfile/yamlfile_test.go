package yamlfile

import (
	"encoding/binary"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/inforce-rules/inforce/engine/internal/diag"
)

func TestAPlaceInAValueIsFoundInEveryStyle(t *testing.T) {
	for _, file := range []string{
		"is: 1 + Z",
		"é: é + Z",
		"is: 1 +\n   2 + Z",
		"is: &name   1 + Z",
		`is: "a == \"b\" \u00e9\n Z"`,
		"is: \"a \\\n   b Z\"",
		"is: 'a == ''b'' or Z'",
		"is: |  # a comment\n  a +\n\n      b + Z\n",
		"is: >-\n  a +\n  b +\n\n  Z\n",
		"is: |\r\n  a +\r\n  Z\r\n",
	} {
		var faults diag.List
		value := Parse("a.yaml", []byte(file), &faults).Pairs()[0].Value
		before, _, _ := strings.Cut(value.Text(), "Z")
		got, _ := value.Place().At(value.Text(), len([]rune(before)))
		written, _, _ := strings.Cut(file, "Z")
		lines := strings.Split(written, "\n")
		if want := (diag.Pos{File: "a.yaml", Line: len(lines), Column: len([]rune(lines[len(lines)-1])) + 1}); got != want || len(faults) > 0 {
			t.Errorf("%q: Z is at %v, want %v %v", file, got, want, faults)
		}
	}
}

func readAll(node Node) {
	switch {
	case node.IsMapping():
		for _, pair := range node.Pairs() {
			readAll(pair.Value)
		}
	case node.IsList():
		for _, item := range node.Items() {
			readAll(item)
		}
	default:
		node.Text()
	}
}

func TestAFaultNamesItsLineAndItsMend(t *testing.T) {
	bomb := "a0: &a0 [x, x, x, x, x, x, x, x, x, x]\n"
	for _, n := range "123456" {
		bomb += "a" + string(n) + ": &a" + string(n) + " [" + strings.Repeat("*a"+string(n-1)+", ", 9) + "x]\n"
	}
	many := ""
	for _, key := range "abcdefghijklmnopqrst" {
		many += string(key) + ": 1\n"
	}
	for file, want := range map[string]string{
		"a: 1\nis: x > 0 ? 1 : 2":             "a.yaml:2: the colon in a ? b : c",
		"a: 1\ntext: Note: it is due":         "a.yaml:2: a colon in this value",
		"a: 1\n  b: 2":                        "a.yaml:2: this line is read as more of the value above",
		"a:\n  b: 1\n  c:\n    d: 1\n   e: 2": "a.yaml:5: this line is not YAML",
		"a:\n\tb: 1":                          "a.yaml:2: this line is indented with a tab",
		"a: 1\nb: \"open\nc: 2":               "a.yaml:2: a quotation mark is opened",
		"a:\n  b: 1\n  is: \"A\" == Kind":     "a.yaml:3: a value that starts with \"",
		"text: Berth #3 is free":              "a.yaml:1:7: the # after this value",
		"text: The\n  berth #3 is free":       "a.yaml:1:7: the # after this value",
		`is: Kind == "No # 3"`:                "a.yaml:1:5: the # after this value",
		"is: ! Open(d)":                       "a.yaml:1:5: a value that starts with !",
		"a: 1\nis: *2":                        "a.yaml:2: a value that starts with *",
		"6.1: a\n\"6.1\": b":                  "a.yaml:2:1: 6.1 is given twice; it is also at a.yaml:1:1",
		many + "s: 2":                         "a.yaml:21:1: s is given twice; it is also at a.yaml:19:1",
		"a: 1\n---\nb: 2":                     "a.yaml:2: a second document",
		"a: 1\nb: caf\xe9":                    "a.yaml:2: this line is not in UTF-8",
		"a: \x1b[2J":                          "a.yaml:1: this line holds the unprintable character U+001B",
		"a: &a [*a]":                          "stand for more than 100000 values",
		bomb:                                  "stand for more than 100000 values",
		strings.Repeat(" ", MaxBytes+1):       "larger than the limit of 16 MB",
	} {
		var faults diag.List
		if readAll(Parse("a.yaml", []byte(file), &faults)); !strings.Contains(faults.Error(), want) {
			t.Errorf("%.60q gives %q, want %q", file, faults.Error(), want)
		}
	}
}

func TestAFileReadsTheSameHoweverItIsSaved(t *testing.T) {
	const file = "text: |\n  Dues in €\n  a tonne\nunit: $   # a comment\n"
	wide := func(order binary.AppendByteOrder, text string) (saved []byte) {
		for _, unit := range utf16.Encode([]rune(text)) {
			saved = order.AppendUint16(saved, unit)
		}
		return saved
	}
	for _, saved := range [][]byte{
		[]byte("\ufeff" + file), []byte(strings.ReplaceAll(file, "\n", "\r\n")), []byte(strings.ReplaceAll(file, "\n", "\r")),
		[]byte("---\n" + file + "...\n"), wide(binary.LittleEndian, "\ufeff"+file), wide(binary.BigEndian, "\ufeff"+file), wide(binary.LittleEndian, file),
	} {
		var faults diag.List
		fields := Parse("a.yaml", saved, &faults).Fields("text", "unit")
		if text, unit := fields.Get("text").Text(), fields.Get("unit").Text(); text != "Dues in €\na tonne\n" || unit != "$" || len(faults) > 0 {
			t.Errorf("%q reads as %q and %q: %v", saved, text, unit, faults)
		}
	}
}
