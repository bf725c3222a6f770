package workbench

import (
	"crypto/sha256"
	"encoding/hex"
	"fmt"
	"io/fs"
	"os"
	"strings"
	"sync"

	"github.com/inforce-rules/inforce/engine"
)

// bookSource keeps a rulebook in step with its folder. It looks at each request, so an answer is never from stale rules.
type bookSource struct {
	open func() (*engine.Rulebook, error)
	dir  string // empty if the rulebook cannot change

	mu       sync.Mutex
	revision string
	book     *engine.Rulebook
	err      error
}

// current returns the rulebook as its files now stand, or their faults, and a text that changes whenever they do.
func (b *bookSource) current() (book *engine.Rulebook, revision string, err error) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if now := fingerprint(b.dir); now != b.revision {
		b.revision = now
		b.book, b.err = b.open()
	}
	return b.book, b.revision, b.err
}

// forget lets go of the rulebook, and with it of every version that it has checked.
func (b *bookSource) forget() {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.book, b.revision = nil, ""
}

// fingerprint sums up the names, sizes and times of a folder's files, hidden ones aside.
func fingerprint(dir string) string {
	if dir == "" {
		return "fixed"
	}
	hash, files := sha256.New(), os.DirFS(dir)
	_ = fs.WalkDir(files, ".", func(path string, entry fs.DirEntry, err error) error { // it only ever skips
		if err == nil && entry.IsDir() && path != "." && strings.HasPrefix(entry.Name(), ".") {
			return fs.SkipDir
		}
		if info, err := fs.Stat(files, path); err == nil && !info.IsDir() && !strings.HasPrefix(info.Name(), ".") {
			fmt.Fprintln(hash, path, info.Size(), info.ModTime().UnixNano())
		}
		return nil
	})
	return hex.EncodeToString(hash.Sum(nil)[:8])
}
