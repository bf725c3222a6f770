package exposure

import (
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diff"
)

// letter is a byte of marked text.
type letter struct {
	value             byte
	inserted, deleted int
}

func (l letter) isSpace() bool { return strings.IndexByte(" \t\n\f\r", l.value) >= 0 }

// revise marks the changes that make the words not yet deleted read as wanted.
func revise(runs []Run, wanted string, step int, compare func(before, after string) []diff.Run) []Run {
	if len(runs) == 0 && wanted != "" {
		return []Run{{Text: wanted, Inserted: step}}
	}
	var old, revised []letter
	var live []byte
	for _, run := range runs {
		for _, value := range []byte(run.Text) {
			if old = append(old, letter{value, run.Inserted, run.Deleted}); run.Deleted == 0 {
				live = append(live, value)
			}
		}
	}
	// A comparison passes over changes of spacing, so only the letters of its runs line up with the old text's.
	for _, run := range compare(string(live), wanted) {
		for _, value := range []byte(run.Text) {
			next := letter{value: value}
			for len(old) > 0 && (old[0].deleted > 0 || run.Mark != diff.Inserted && old[0].isSpace() && !next.isSpace()) {
				if old[0].deleted > 0 {
					revised = append(revised, old[0])
				}
				old = old[1:]
			}
			if run.Mark == diff.Inserted {
				next.inserted = step
			} else if len(old) > 0 && old[0].isSpace() == next.isSpace() {
				next.inserted, old = old[0].inserted, old[1:]
			}
			if run.Mark == diff.Deleted {
				next.deleted = step
			}
			revised = append(revised, next)
		}
	}
	for _, rest := range old {
		if rest.deleted > 0 {
			revised = append(revised, rest)
		}
	}
	return gather(revised)
}

func gather(letters []letter) []Run {
	var runs []Run
	for len(letters) > 0 {
		first := letters[0]
		var text []byte
		for ; len(letters) > 0 && letters[0].inserted == first.inserted && letters[0].deleted == first.deleted; letters = letters[1:] {
			text = append(text, letters[0].value)
		}
		runs = append(runs, Run{string(text), first.inserted, first.deleted})
	}
	return runs
}
