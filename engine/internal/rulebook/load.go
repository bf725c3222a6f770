package rulebook

import (
	"bytes"
	"io/fs"
	"path"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

const maxFiles = 10_000

// loader fills a Rulebook, and gathers the faults of all of its files.
type loader struct {
	book   *Rulebook
	faults diag.List
	mu     sync.Mutex // guards book.Loaded
}

// readFile returns one of the rulebook's files, and keeps it.
func (l *loader) readFile(name string) ([]byte, error) {
	content, err := yamlfile.ReadBytes(l.book.Files, name)
	if err == nil {
		l.mu.Lock()
		defer l.mu.Unlock()
		l.book.Loaded[name] = content
	}
	return content, err
}

// bookFile is one YAML file of a rulebook.
type bookFile struct {
	name    string
	ruleset string // its ID; "" for the rulebook's own keys
	heading bool   // whether it is rulebook.yaml, ID.yaml or ID/ruleset.yaml
	added   string // the name of a draft from outside the folder
	root    yamlfile.Node
	faults  diag.List
}

// Load reads the rulebook at the root of files. Positions name its files as if they were in dir. The error is a [diag.List].
func Load(files fs.FS, dir string) (*Rulebook, error) {
	l := &loader{book: &Rulebook{Files: files, Dir: dir, Loaded: map[string][]byte{}}}
	found := l.findFiles()
	if len(l.faults) > 0 {
		return nil, l.faults.Err()
	}
	l.parseAll(found)
	byRuleset := map[string][]*bookFile{}
	for _, file := range found {
		l.faults = append(l.faults, file.faults...)
		file.root = file.root.Into(&l.faults)
		byRuleset[file.ruleset] = append(byRuleset[file.ruleset], file)
	}
	if !l.readHeading(byRuleset[""]) {
		return nil, l.faults.Err()
	}
	for _, file := range found {
		if file.heading && file.ruleset != "" {
			l.book.Rulesets = append(l.book.Rulesets, l.readRuleset(file, byRuleset[file.ruleset]))
		}
	}
	l.link()
	if err := l.faults.Err(); err != nil {
		return nil, err
	}
	return l.book, nil
}

// Shown returns the name by which positions call one of the rulebook's files.
func (b *Rulebook) Shown(name string) string { return filepath.Join(b.Dir, filepath.FromSlash(name)) }

// YAMLFiles returns the names of the YAML files in a folder of the rulebook and below it. There are none if it is absent.
func (b *Rulebook) YAMLFiles(folder string) ([]string, error) {
	var names []string
	err := fs.WalkDir(b.Files, folder, func(name string, entry fs.DirEntry, err error) error {
		switch {
		case entry == nil:
			return fs.SkipAll
		case err != nil:
			return err
		case entry.IsDir() && strings.HasPrefix(entry.Name(), "."):
			return fs.SkipDir
		case !entry.IsDir() && yamlfile.Named(name):
			names = append(names, name)
		}
		return nil
	})
	return names, err
}

func stem(name string) string { return strings.TrimSuffix(name, path.Ext(name)) }

func (l *loader) findFiles() []*bookFile {
	folder := diag.Pos{File: l.book.Shown(".")}
	entries, err := fs.ReadDir(l.book.Files, ".")
	if err != nil || !slices.ContainsFunc(entries, func(entry fs.DirEntry) bool {
		return yamlfile.Named(entry.Name()) && stem(entry.Name()) == "rulebook"
	}) {
		l.faults.Addf(folder, "this is not a folder that holds a rulebook.yaml").WithHint("name the folder that does, or make one with `inforce new rulebook`")
		return nil
	}
	var found []*bookFile
	for _, entry := range entries {
		switch name := entry.Name(); {
		case yamlfile.Named(name) && stem(name) == "rulebook":
			found = append(found, &bookFile{name: name, heading: true})
		case yamlfile.Named(name):
			found = append(found, &bookFile{name: name, ruleset: stem(name), heading: true})
		case name != "tests" && name != "sample" && !strings.HasPrefix(name, "."):
			found = append(found, l.findInFolder(name)...)
		}
	}
	headings := map[string]string{}
	for _, file := range found {
		if other, taken := headings[file.ruleset]; file.heading && taken {
			l.faults.Addf(diag.Pos{File: l.book.Shown(file.name)}, "this has the same name as %s", l.book.Shown(other)).WithHint("rename or remove one")
		} else if file.heading {
			headings[file.ruleset] = file.name
		}
	}
	if len(found) > maxFiles {
		l.faults.Addf(folder, "the rulebook has %d YAML files, and the limit is %d", len(found), maxFiles)
	}
	return found
}

func (l *loader) findInFolder(folder string) []*bookFile {
	names, err := l.book.YAMLFiles(folder)
	if err != nil {
		l.faults.Addf(diag.Pos{File: l.book.Shown(folder)}, "the folder cannot be read: %v", err)
	}
	var found []*bookFile
	for _, name := range names {
		if folder == "rulebook" {
			found = append(found, &bookFile{name: name})
		} else {
			found = append(found, &bookFile{name: name, ruleset: folder, heading: stem(name) == folder+"/ruleset"})
		}
	}
	if folder == "rulebook" || slices.ContainsFunc(found, func(file *bookFile) bool { return file.heading }) {
		return found
	}
	// Other folders may lie beside the rules, but clauses must never be passed over.
	for _, name := range names {
		if content, _ := yamlfile.ReadBytes(l.book.Files, name); bytes.Contains(append([]byte("\n"), content...), []byte("\nclauses:")) {
			l.faults.Addf(diag.Pos{File: l.book.Shown(name)}, "this file holds clauses, but %s has no ruleset.yaml", l.book.Shown(folder)).
				WithHint("add one with the ruleset's title, status and commencement, or move the folder out of the rulebook")
			break
		}
	}
	return nil
}

func (l *loader) parseAll(files []*bookFile) {
	var (
		workers sync.WaitGroup
		taken   atomic.Int64
	)
	for range min(runtime.GOMAXPROCS(0), len(files)) {
		workers.Go(func() {
			for n := taken.Add(1); n <= int64(len(files)); n = taken.Add(1) {
				file := files[n-1]
				if content, err := l.readFile(file.name); err != nil {
					file.faults.Addf(diag.Pos{File: l.book.Shown(file.name)}, "%v", err)
				} else {
					file.root = yamlfile.Parse(l.book.Shown(file.name), content, &file.faults)
				}
			}
		})
	}
	workers.Wait()
}
