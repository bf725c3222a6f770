// Package written reads values as people and spreadsheets write them: numbers, dates, truth values, names and headings.
//
// It never guesses. Where a text has two readings, such as 1,234 or 01/02/2021, it says so, and the caller settles the
// matter from the rest of the file. Errors are phrases that follow the quoted text: `"ten" is not a number`.
package written

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/unicode/norm"
)

// Text returns a field as trimmed UTF-8 with ordinary spaces. Bytes that are not UTF-8 are read as Windows-1252, and
// legacy says so.
func Text(field []byte) (text string, legacy bool) {
	if legacy = !utf8.Valid(field); legacy {
		var decoded []byte
		for len(field) > 0 {
			r, size := utf8.DecodeRune(field)
			if size == 1 {
				r = charmap.Windows1252.DecodeByte(field[0])
			}
			decoded, field = utf8.AppendRune(decoded, r), field[size:]
		}
		field = decoded
	}
	return norm.NFC.String(strings.ReplaceAll(strings.TrimFunc(string(field), invisible), "\u00a0", " ")), legacy
}

// Likeness is equal for names that a reader would take for one.
func Likeness(name string) string {
	return strings.ToUpper(strings.Join(strings.Fields(strings.TrimRight(norm.NFKC.String(name), ".")), " "))
}

func invisible(r rune) bool { return unicode.IsSpace(r) || r == '\ufeff' || r == '\u200b' }

// Fold reduces a heading or a listed word to its letters and digits in lower case, so that spellings of it are equal.
func Fold(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKC.String(text))
}

// Heading splits "Price ($/MWh)" or "Price [$/MWh]" into a name and a unit.
func Heading(text string) (name, unit string) {
	text = norm.NFKC.String(text)
	for _, brackets := range []string{"()", "[]"} {
		if open := strings.IndexByte(text, brackets[0]); open > 0 && text[len(text)-1] == brackets[1] {
			return strings.TrimSpace(text[:open]), strings.TrimSpace(text[open+1 : len(text)-1])
		}
	}
	return text, ""
}

// Guard puts an apostrophe before text that a spreadsheet would run as a formula, or that looks guarded already.
func Guard(text string) string {
	if runsAsFormula(text) {
		return "'" + text
	}
	return text
}

// Unguard undoes [Guard].
func Unguard(text string) string {
	if runsAsFormula(text) {
		return strings.TrimPrefix(text, "'")
	}
	return text
}

func runsAsFormula(text string) bool {
	bare := strings.TrimLeft(text, "'")
	return bare != "" && strings.ContainsRune("=+-@\t\r", rune(bare[0]))
}

// Boolean reads true or false, yes or no, their initials, or 1 or 0.
func Boolean(text string) (bool, error) {
	switch strings.ToLower(text) {
	case "true", "t", "yes", "y", "1", "1.0":
		return true, nil
	case "false", "f", "no", "n", "0", "0.0":
		return false, nil
	}
	return false, errors.New("is not true or false")
}

// SpreadsheetError reports whether text is what a spreadsheet shows in place of a value, such as #REF!.
func SpreadsheetError(text string) bool {
	switch text {
	case "#REF!", "#N/A", "#VALUE!", "#DIV/0!", "#NAME?", "#NULL!", "#NUM!", "#SPILL!", "#CALC!", "#ERROR!", "#GETTING_DATA", Uncalculated:
		return true
	}
	return strings.HasPrefix(text, "###") && strings.Trim(text, "#") == "" || len(text) == 7 && strings.HasPrefix(text, "Err:5")
}

// Uncalculated stands for a workbook's formula that was saved without its result.
const Uncalculated = "#UNCALCULATED!"

// Placeholder reports whether text is a usual way to write that there is no value.
func Placeholder(text string) bool {
	switch strings.ToLower(text) {
	case "n/a", "na", "nan", "null", "nil", "none", "-", "–", "—", "?", "tbc", "tbd":
		return true
	}
	return false
}

// Total reports whether text labels a row of totals.
func Total(text string) bool {
	switch Fold(text) {
	case "total", "totals", "subtotal", "grandtotal":
		return true
	}
	return false
}
