package instruction

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/inforce-rules/inforce/engine/internal/provision"
)

// phrase is one or more words with a single meaning.
type phrase struct {
	meaning
	written string
	ref     provision.Ref // of a reference
	block   bool          // a quotation that is set out on lines of its own
	exact   bool          // a block that was fenced
	broken  bool          // a quotation that is never closed
}

const brackets = `(?:\.? ?\([0-9A-Za-z]{1,6}\))`

var (
	annexRef    = regexp.MustCompile(`^(?:` + provision.Annex + `|Glossary\b|Part \d+[A-Z]?\b)` + brackets + `*`)
	glossaryRef = regexp.MustCompile(`^(?i:chapter) \d+,? \(?(?:the )?Glossary\)?`)
	bareRoman   = regexp.MustCompile(`^\.?([ivx]+[A-Z]?)\b`) // the last label of 3.1(b)iv
	stepRef     = regexp.MustCompile(`^[Ss]teps? (\d+[A-Z]*)\b`)
	numberRef   = regexp.MustCompile(`^` + provision.Number + `\b` + brackets + `*`)
	relativeRef = regexp.MustCompile(`^(?:\([0-9A-Za-z]{1,6}\))+`)
	word        = regexp.MustCompile(`^(?:\d*\pL+(?:['’]s)?|\d+)`)
	closers     = map[rune]rune{'“': '”', '"': '"', '‘': '’', '\'': '\'', '”': '”'}
)

// longestSentence is in phrases, and bounds the work on one line. What runs on past it might qualify the rest, so it counts
// as a condition.
const longestSentence = 400

// lookahead is more bytes than any phrase but a quotation has. A match costs more on a longer text, even at its start.
const lookahead = 100

// lex turns a sentence into phrases.
func lex(sentence string) []phrase {
	var phrases []phrase
	for rest := sentence; rest != ""; {
		if len(phrases) == longestSentence {
			return append(phrases, phrase{meaning: meaning{kind: condition}})
		}
		first, size := utf8.DecodeRuneInString(rest)
		next, ahead := phrase{}, rest[:min(len(rest), lookahead)]
		switch {
		case closers[first] != 0:
			next, size = lexQuotation(rest)
		case first == ',' || first == ';':
			next.kind = comma
		case lexReference(ahead, phrases, &next):
			size = len(next.written)
		case unicode.IsLetter(first) || word.MatchString(ahead):
			next, size = lexWords(ahead)
		case unicode.IsSpace(first) || strings.ContainsRune(".:—–-()*", first):
			rest = rest[size:]
			continue
		}
		next.written, rest = rest[:size], rest[size:]
		if next.kind == quotation && len(phrases) > 0 && strings.EqualFold(phrases[len(phrases)-1].written, "clause") && namesClause(phrases) {
			next = phrase{meaning: meaning{kind: reference}, written: next.written, ref: provision.Ref{Clause: next.value}}
		}
		phrases = append(phrases, next)
	}
	return phrases
}

// namesClause tells `clause “Fees”`, which names a clause, from `with the following clause “…”`, which gives one.
func namesClause(earlier []phrase) bool {
	for _, p := range earlier {
		if p.kind == with || p.kind == instead || p.value == "following" {
			return false
		}
	}
	return true
}

func lexReference(text string, earlier []phrase, into *phrase) bool {
	if text[0] >= 'a' && text[0] != 's' && text[0] != 'c' || text[0] == ' ' {
		return false
	}
	if found := stepRef.FindStringSubmatch(text); found != nil {
		*into = phrase{meaning: meaning{kind: reference}, written: found[0]}
		into.ref.Path = []provision.Label{{Kind: provision.Step, Name: found[1]}}
		return true
	}
	if written := glossaryRef.FindString(text); written != "" {
		*into = phrase{meaning: meaning{kind: reference}, written: written, ref: provision.Ref{Clause: provision.Glossary}}
		return true
	}
	written := annexRef.FindString(text) + relativeRef.FindString(text)
	if number := numberRef.FindString(text); strings.ContainsAny(number, ".(") || number != "" && expectsNumber(earlier) {
		written = number
	}
	if written == "" || written == "(s)" && len(earlier) > 0 && earlier[len(earlier)-1].kind == wording {
		return false
	}
	ref := provision.ParseRef(strings.NewReplacer(" (", "(", ".(", "(").Replace(written))
	if found := bareRoman.FindStringSubmatch(text[len(written):]); found != nil && len(ref.Path) > 0 {
		written, ref = written+found[0], ref.Child(provision.Label{Name: found[1]})
	}
	*into = phrase{meaning: meaning{kind: reference}, written: written, ref: ref}
	return true
}

// expectsNumber reports whether a bare number would name a provision here, as in "rules 4, 5 and 6".
func expectsNumber(earlier []phrase) bool {
	for _, p := range slices.Backward(earlier) {
		switch {
		case p.kind == unit || p.kind == reference:
			return true
		case p.kind != comma && p.kind != and && p.value != "to" && p.value != "as":
			return false
		}
	}
	return false
}

func lexWords(text string) (found phrase, size int) {
	key, end := "", 0
	for range longestPhrase {
		next := word.FindString(text[end:])
		if next == "" {
			break
		}
		key, end = strings.TrimPrefix(key+" "+strings.ToLower(next), " "), end+len(next)
		if meaning, known := lexicon()[key]; known || size == 0 {
			found.meaning, size = meaning, end
		}
		end = len(text) - len(strings.TrimLeft(text[end:], " -\t"))
	}
	return found, size
}

// lexQuotation reads from an opening quotation mark to its partner. Curly marks nest, and an apostrophe closes nothing.
func lexQuotation(text string) (phrase, int) {
	opener, width := utf8.DecodeRuneInString(text)
	single, depth := opener == '‘' || opener == '\'', 1
	for i, r := range text[width:] {
		end := width + i + utf8.RuneLen(r)
		following, _ := utf8.DecodeRuneInString(text[min(end, len(text)):])
		closes := r == closers[opener] || opener == '"' && r == '”' || opener == '“' && r == '"' && !strings.Contains(text, "”")
		switch {
		case closes && (!single || !unicode.IsLetter(following)):
			if depth--; depth == 0 {
				return phrase{meaning: meaning{quotation, strings.TrimSpace(text[width : width+i])}}, end
			}
		case r == opener && opener != closers[opener]:
			depth++
		}
	}
	return phrase{meaning: meaning{quotation, text[width:]}, broken: true}, len(text)
}
