package rulebook

import (
	"path/filepath"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

// WithDrafts returns a copy of the rulebook that also holds the ruleset in each file. Its ID is the file's name less the
// extension, and it takes the place of a draft with that ID. Whatever its status, it applies only when it is asked for.
func (b *Rulebook) WithDrafts(files ...DraftFile) (*Rulebook, error) {
	book := *b
	book.Rulesets, book.Drafts = slices.Clone(b.Rulesets), slices.Concat(b.Drafts, files)
	l := &loader{book: &book}
	added := map[string]string{}
	for _, draft := range files {
		root := yamlfile.Parse(draft.Name, draft.Content, &l.faults)
		file := &bookFile{ruleset: stem(filepath.Base(draft.Name)), added: draft.Name, heading: true, root: root}
		if other := b.Ruleset(file.ruleset); other != nil && !other.Draft() {
			root.Errorf("the rulebook already has a ruleset called %s, which is not a draft", other.ID).WithHint("rename the file")
		} else if other, taken := added[file.ruleset]; taken {
			root.Errorf("this draft has the same name as %s", other).WithHint("rename one")
		}
		added[file.ruleset] = draft.Name
		book.Rulesets = slices.DeleteFunc(book.Rulesets, func(r *Ruleset) bool { return r.ID == file.ruleset })
		book.Rulesets = append(book.Rulesets, l.readRuleset(file, []*bookFile{file}))
	}
	l.link()
	if err := l.faults.Err(); err != nil {
		return nil, err
	}
	return &book, nil
}

// DraftFile is a ruleset in one file that is not part of the rulebook's folder.
type DraftFile struct {
	Name    string
	Content []byte
}
