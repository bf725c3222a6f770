package lint

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/fstest"

	"github.com/rogpeppe/go-internal/txtar"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

const heading = `format: 1
title: Harbour
timezone: "+08:00"
periods: {Day: day, Month: month}
entities: [Vessel]
calendars: {BusinessDay: {weekend: [Saturday, Sunday]}}
`

var wanted = regexp.MustCompile(`# ([a-z-]+): ([^#]*)`)

// TestFindings lints the rulebook in each file of testdata. A comment "# code: words" stands on each line that must have
// such a finding, and there may be no other. Clauses need tests only in a rulebook that has some.
func TestFindings(t *testing.T) {
	paths, _ := filepath.Glob("testdata/*.txtar")
	covered := map[string]bool{}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		findings := lintArchive(t, archive)
		for _, file := range archive.Files {
			for i, line := range strings.Split(string(file.Data), "\n") {
				for _, want := range wanted.FindAllStringSubmatch(line, -1) {
					covered[want[1]] = true
					found := slices.IndexFunc(findings, func(f *Finding) bool {
						return f.Pos == diag.Pos{File: file.Name, Line: i + 1, Column: f.Pos.Column} && f.Code == want[1] &&
							strings.Contains(f.Error.Error(), strings.TrimSpace(want[2])) && (f.Hint != "" || !f.Warning)
					})
					if found < 0 {
						t.Errorf("%s: %s:%d lacks %s", path, file.Name, i+1, want[0])
					} else {
						findings = slices.Delete(findings, found, found+1)
					}
				}
			}
		}
		for _, f := range findings {
			if f.Accepted == nil && (f.Code != untested || strings.Contains(path, untested)) {
				t.Errorf("%s: unexpected %s: %v", path, f.Code, f.Error)
			}
		}
	}
	for _, code := range warningCodes {
		if !covered[code] {
			t.Errorf("no test has the warning %s", code)
		}
	}
}

func lintArchive(t *testing.T, archive *txtar.Archive) []*Finding {
	files := fstest.MapFS{"rulebook.yaml": {Data: []byte(heading)}}
	for _, file := range archive.Files {
		files[file.Name] = &fstest.MapFile{Data: file.Data}
	}
	book, err := rulebook.Load(files, "")
	if err != nil {
		t.Fatal(err)
	}
	var programs sync.Map
	result, err := Run(t.Context(), version.NewResolver(book), func(v *version.Version) *formula.Program {
		program, _ := programs.LoadOrStore(v, formula.New(v))
		return program.(*formula.Program)
	})
	if err != nil {
		t.Fatal(err)
	}
	return result.Findings
}
