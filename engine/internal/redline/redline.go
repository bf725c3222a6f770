// Package redline compares two texts word by word.
package redline

import (
	"regexp"
	"strings"

	"github.com/sergi/go-diff/diffmatchpatch"
)

// Change is a stretch that is the same in both texts, and then what is deleted and inserted after it. Any may be empty.
type Change struct {
	Same, Deleted, Inserted string
}

// token is a word, a number or a clause's number with its inner marks, a run of spaces, or one other character.
var token = regexp.MustCompile(`(?s)[\pL\pM\pN_]+(?:['’][\pL]+|[.,:]\d[\pL\pN]*)*|\s+|.`)

// Words returns the changes from old to changed. Joining Same and Deleted gives old, and Same and Inserted gives changed.
// Changes that only a space parts are one.
func Words(old, changed string) []Change {
	codes := map[string]rune{}
	tokens := map[rune]string{}
	encode := func(text string) (encoded []rune) {
		for _, word := range token.FindAllString(text, -1) {
			if _, known := codes[word]; !known {
				code := rune(0x10000 + len(codes)) // clear of the surrogates, which a string cannot hold
				codes[word], tokens[code] = code, word
			}
			encoded = append(encoded, codes[word])
		}
		return encoded
	}
	differ := diffmatchpatch.New()
	differ.DiffTimeout = 0 // so that the result does not depend on the machine's speed
	diffs := differ.DiffCleanupSemantic(differ.DiffMainRunes(encode(old), encode(changed), false))
	changes := []Change{{}}
	for i, diff := range diffs {
		var words strings.Builder
		for _, code := range diff.Text {
			words.WriteString(tokens[code])
		}
		text, last := words.String(), &changes[len(changes)-1]
		switch {
		case diff.Type == diffmatchpatch.DiffDelete:
			last.Deleted += text
		case diff.Type == diffmatchpatch.DiffInsert:
			last.Inserted += text
		case last.Deleted+last.Inserted == "":
			last.Same += text
		case text == " " && i+1 < len(diffs):
			last.Deleted, last.Inserted = last.Deleted+text, last.Inserted+text
		default:
			changes = append(changes, Change{Same: text})
		}
	}
	return changes
}
