package instrument

import (
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/amend"
	"github.com/inforce-rules/inforce/engine/internal/diff"
)

const (
	// Past these, a reader is better served by the whole provision.
	mostWordChanges = 4
	mostWordsQuoted = 30
	longestAnchor   = 8
)

// change is words that stay, and then what is deleted and inserted after them.
type change struct{ Same, Deleted, Inserted string }

// byWords drafts changes to the words of a provision, or returns nil if there are too many or one cannot be pinned down.
func byWords(cited, old, wanted string) []Instruction {
	changes, kept, right := []change{{}}, 0, ""
	for _, run := range diff.Words(old, wanted) {
		switch run.Mark {
		case diff.Kept:
			changes, kept, right = append(changes, change{Same: run.Text}), kept+len(run.Text), right+run.Text
		case diff.Deleted:
			changes[len(changes)-1].Deleted, right = run.Text, right+run.Text
		case diff.Inserted:
			changes[len(changes)-1].Inserted = run.Text
		}
	}
	if 2*kept < min(len(old), len(wanted)) {
		return nil
	}
	var draft []Instruction
	left := ""
	for _, change := range changes {
		left, right = left+change.Same, right[len(change.Same)+len(change.Deleted):]
		if change.Deleted != change.Inserted {
			found := pinDown(left, change, right)
			if found == "" || len(draft) == mostWordChanges {
				return nil
			}
			draft = append(draft, sentence("Amend %s by %s.", cited, found)...)
		}
		left += change.Inserted
	}
	return draft
}

// pinDown words one change, with as few of the words beside it as leave no doubt of its place.
func pinDown(left string, change change, right string) string {
	going, coming := strings.TrimSpace(change.Deleted), strings.TrimSpace(change.Inserted)
	if len(strings.Fields(going+" "+coming)) > mostWordsQuoted || going+coming == "" || strings.Contains(going+coming, "\n") {
		return ""
	}
	places := []string{""}
	before, after := strings.Fields(left), strings.Fields(right)
	for n := 1; n <= longestAnchor; n++ {
		// A lone "a" or "of" would do, but is hard for a reader to find.
		if anchor := strings.Join(before[max(0, len(before)-n):], " "); n <= len(before) && (len(anchor) > 4 || n == len(before)) {
			places = append(places, " after "+quoted(anchor))
		}
		if anchor := strings.Join(after[:min(n, len(after))], " "); n <= len(after) && (len(anchor) > 4 || n == len(after)) {
			places = append(places, " before "+quoted(anchor))
		}
	}
	if right == "" {
		places = slices.Insert(places, 1, " at the end")
	}
	for _, place := range places {
		form := "deleting " + quoted(going) + place + " and replacing it with " + quoted(coming)
		if going == "" {
			form = "inserting " + quoted(coming) + place
		} else if coming == "" {
			form = "deleting " + quoted(going) + place
		}
		text := amend.Text{"1": {Text: left + change.Deleted + right}}
		if applies([]Line{{Text: "Amend clause 1 by " + form + "."}}, text) && text["1"].Text == left+change.Inserted+right {
			return form
		}
	}
	return ""
}
