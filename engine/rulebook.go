package engine

import (
	"io/fs"
	"os"
	"sync"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Rulebook is a folder of rules, with every version of them. It never changes, and may be shared between goroutines.
type Rulebook struct {
	book     *rulebook.Rulebook
	versions *version.Resolver
	programs sync.Map // the checked formulas of each *version.Version
}

// Open reads the rulebook in a folder.
func Open(dir string) (*Rulebook, error) { return newRulebook(rulebook.Load(os.DirFS(dir), dir)) }

// Load reads the rulebook at the root of files. Formulas are checked when they are first used, or by [Rulebook.Lint].
func Load(files fs.FS) (*Rulebook, error) { return newRulebook(rulebook.Load(files, "")) }

func newRulebook(book *rulebook.Rulebook, err error) (*Rulebook, error) {
	if err != nil {
		return nil, public(err)
	}
	return &Rulebook{book: book, versions: version.NewResolver(book)}, nil
}

// Title returns the rulebook's title.
func (r *Rulebook) Title() string { return r.book.Title }

// WithDrafts returns a rulebook that also holds the ruleset in each file, and leaves r as it is.
//
// A draft's ID is its file's name less the folder and the extension, and a [Choice] may name it either way. It takes the
// place of a draft with the same ID. Whatever its status, it applies only when a Choice asks for it.
func (r *Rulebook) WithDrafts(files ...File) (*Rulebook, error) {
	drafts := make([]rulebook.DraftFile, len(files))
	for i, file := range files {
		drafts[i] = rulebook.DraftFile{Name: file.Name, Content: file.Content}
	}
	return newRulebook(r.book.WithDrafts(drafts...))
}

// schedule returns the version for every moment.
func (r *Rulebook) schedule(choice Choice) (*version.Schedule, error) {
	return r.versions.Schedule(version.Choice(choice))
}

// version returns the one version that a choice names, which is today's unless it says otherwise.
func (r *Rulebook) version(choice Choice) (*version.Version, error) {
	return r.versions.Version(version.Choice(choice))
}
