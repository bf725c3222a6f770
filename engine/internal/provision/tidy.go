package provision

import (
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"
)

var (
	// A converter from PDF leaves list marks, emphasis and escapes in the manner of Markdown.
	listMark   = regexp.MustCompile(`^(?:[-•*]|#+)\s+`)
	converted  = strings.NewReplacer("**", "", `\$`, "$", "\u00a0", " ", "\u202f", " ", "\u200b", "", "\u00ad", "", "\ufeff", "")
	rule       = regexp.MustCompile(`^[-_—–=|\s]+$`)
	pageHeader = regexp.MustCompile(`^[|\s]*(?:\d+ \pL+ \d{4}|\d+)[|\s]+GOVERNMENT GAZETTE\b.{0,40}$|^Page \d+(?: of \d+)?$`)
)

// Tidy returns a line without its indent and the marks of typesetting. A ruled line or a page's header becomes empty.
//
// A dash is taken for a list mark unless it stands before a formula's term, where it may be a minus sign.
func Tidy(line string) string {
	line = strings.TrimSpace(norm.NFC.String(converted.Replace(line)))
	if rule.MatchString(line) || pageHeader.MatchString(line) {
		return ""
	}
	if rest := listMark.ReplaceAllString(line, ""); line == rest || line[0] != '-' || !mayBeSubtracted(rest) {
		return rest
	}
	return line
}

var formulaTerm = regexp.MustCompile(`^(?:[\w ]+\([\w, ]+\)|[\d.]+|\w+)(?:\s*[-+×*/].*|[.;”"]*)$`)

func mayBeSubtracted(rest string) bool {
	_, _, numbered := Opening(rest)
	wordy := strings.Count(rest, " ") > 8 || rest == "and" || rest == "or"
	return !wordy && (!numbered || strings.ContainsAny(rest, "×*")) && formulaTerm.MatchString(rest) && !amendingWord.MatchString(rest)
}

var amendingWord = regexp.MustCompile(`(?i)\b(?:clause|rule|section|paragraph)s? `)
