package written

import (
	"fmt"
	"math/big"
	"regexp"
	"testing"
	"time"
)

func TestNumbersAsPeopleWriteThem(t *testing.T) {
	for _, c := range []struct {
		text string
		mark Mark
		want string // "" if it is refused
	}{
		{"1,234,567.5", Point, "1234567.5"}, {"1.234.567,5", Comma, "1234567.5"}, {"1 234,5", Comma, "1234.5"},
		{"1\u202f234.5", Point, "1234.5"}, {"1'234.5", Point, "1234.5"}, {"'12", Point, "12"}, {"１２．５", Point, "12.5"},
		{"$1,000", Point, "1000"}, {"-$5", Point, "-5"}, {"$-5", Point, "-5"}, {"($5.50)", Point, "-5.5"}, {"$ (5)", Point, "-5"},
		{"5-", Point, "-5"}, {"−5", Point, "-5"}, {"+5", Point, "5"}, {".5", Point, "0.5"}, {"5.", Point, "5"}, {"5 €", Comma, "5"},
		{"1.5E+03", Point, "1500"}, {"1,5e-3", Comma, "0.0015"},
		{"1,5", Point, ""}, {"1.5", Comma, ""}, {"0,125", Point, ""}, {"12,34,567", Point, ""}, {"1,234 567", Point, ""}, {"1 2", Point, ""},
		{"1.2.3", Point, ""}, {"(-5)", Point, ""}, {"--5", Point, ""}, {"(5", Point, ""}, {"<5", Point, ""}, {"10²", Point, ""},
		{"", Point, ""}, {"1e30", Point, ""}, {"1e-19", Point, ""},
	} {
		got := ""
		if amount, err := SplitAmount(c.text); err == nil && amount.Unit == "" {
			if value, err := amount.Value(c.mark, 0); err == nil {
				got = value.String()
			}
		}
		if got != c.want {
			t.Errorf("%q with %s = %q, want %q", c.text, c.mark, got, c.want)
		}
	}
}

func TestWhatANumberShowsOfItsMark(t *testing.T) {
	for text, want := range map[string][2]Mark{
		"12": {}, "1.5": {Point}, "1,5": {Comma}, "0,125": {Comma}, "1234,567": {Comma}, "1,000,000": {Point}, "1.000,5": {Comma},
		"1,234": {0, Comma}, "-999.000": {0, Point},
	} {
		amount, _ := SplitAmount(text)
		if mark, doubtful := amount.Evidence(); [2]Mark{mark, doubtful} != want {
			t.Errorf("%s shows %q and %q, want %q", text, mark, doubtful, want)
		}
	}
}

func TestDatesAsPeopleWriteThem(t *testing.T) {
	for want, texts := range map[string][]string{
		"2021-7-13": {"2021-07-13", "2021/7/13", "2021.07.13", "20210713", "13/07/2021", "7/13/2021", "13.07.2021", "13-07-2021", "13/7/21",
			"13 Jul 2021", "13-JUL-21", "July 13, 2021", "Tuesday, 13th July 2021", "13Jul2021", "２０２１-０７-１３"},
		"2021-7-13 20h30m0s":      {"2021-07-13T20:30", "2021-07-13 20:30:00.000", "13/07/2021 8:30 PM", "13 July 2021, 8:30:00 p.m.", "202107132030", "20210713203000"},
		"2021-7-13 0s":            {"2021-07-13 0:00", "13/07/2021 12:00 AM"},
		"2021-7-13 24h0m0s":       {"2021-07-13 24:00"},
		"2021-7-13 1h0m0s 0":      {"2021-07-13T01:00Z", "2021-07-13 01:00 UTC", "2021-07-13T01:00:00+00:00"},
		"2021-7-13 1h0m0s -34200": {"2021-07-13T01:00-09:30", "2021-07-13T01:00-0930"},
		"2021-7-0":                {"2021-07", "2021/7", "7/2021", "Jul-21", "July 2021"},
		"2021-0-0":                {"2021"},
		"refused": {"", "44390", "08:30", "13/07", "21-07-13", "2021-07-00", "2021-00", "2021.7", "2021-07-13 25:00", "2021-07-13 8:3", "2021-07-13 13:00 PM",
			"2021-07-13T08:30:00.5", "2021-07-13 08:30 AWST", "2021-07 08:30", "1/2/3/2021", "Junk 2021", "2021-07-13T08:30+"},
	} {
		for _, text := range texts {
			got := "refused"
			if s, ok := ParseStamp(text); ok {
				order, _ := s.Evidence()
				s = s.In(order)
				if got = fmt.Sprintf("%d-%d-%d", s.Year, s.Month, s.Day); s.Timed {
					got += fmt.Sprint(" ", time.Duration(s.Seconds)*time.Second)
				}
				if s.Zoned {
					got += fmt.Sprint(" ", s.Offset)
				}
			}
			if got != want {
				t.Errorf("%q = %s, want %s", text, got, want)
			}
		}
	}
}

// FuzzNumbers holds the three readers of a plain number equal to math/big.
func FuzzNumbers(f *testing.F) {
	for _, seed := range []string{"0", "-0", "12345678", "-1234.567", ".1234567", "1234567.", ".", "-", "-.", "1.2.3", "1:2", "1/2", "\xb1", "123456789012345678", "9999999999999999999"} {
		f.Add(seed)
	}
	plain := regexp.MustCompile(`^-?(\d+\.?\d*|\.\d+)$`)
	f.Fuzz(func(t *testing.T, text string) {
		field := append(make([]byte, 0, len(text)+9), text+"-9.9"...)[:len(text)]
		amount, err := SplitAmount(text)
		value, valueErr := amount.Value(Point, 0)
		for _, read := range []func([]byte, Mark) (int64, uint8, bool){Short, Plain} {
			n, scale, ok := read(field, Point)
			if !ok {
				if plain.MatchString(text) && len(text) <= 8 {
					t.Fatalf("%q is refused", text)
				}
				continue
			}
			got, _ := new(big.Rat).SetString(fmt.Sprintf("%de-%d", n, scale))
			general, _ := new(big.Rat).SetString(value.String())
			if want, _ := new(big.Rat).SetString(text); !plain.MatchString(text) || err != nil || valueErr != nil || got.Cmp(want) != 0 || general.Cmp(want) != 0 {
				t.Fatalf("%q is read as %v and as %v", text, got, general)
			}
		}
	})
}

// FuzzDates holds a date equal to the standard library's reading, where that has one.
func FuzzDates(f *testing.F) {
	for _, seed := range []string{"2021-07-13T08:30:00+08:00", "13 Jul 21 8:30 pm", "1:2", ":", "T0:00"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		s, ok := ParseStamp(text)
		if want, err := time.Parse(time.RFC3339, text); ok && err == nil {
			if got := time.Date(s.Year, time.Month(s.Month), s.Day, 0, 0, int(s.Seconds-s.Offset), 0, time.UTC); !got.Equal(want) {
				t.Fatalf("%q is read as %v", text, got)
			}
		}
	})
}

func TestAGuardedNameReadsBack(t *testing.T) {
	for name, want := range map[string]string{"=A1": "'=A1", "'-x": "''-x", "'tis": "'tis", "a=b": "a=b", "'": "'"} {
		if got := Guard(name); got != want || Unguard(got) != name {
			t.Errorf("%s is guarded as %s, and reads back as %s", name, got, Unguard(got))
		}
	}
}
