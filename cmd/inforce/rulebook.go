package main

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/engine"
	"github.com/inforce-rules/inforce/rulesets/wem"
)

// draftReadLimit is more than the engine accepts, so that it is the engine that refuses a file that is too large.
const draftReadLimit = 17 << 20

// openRulebook returns the rulebook that --rules names, or the built-in one. It adds each draft that --on, --with or one
// of names gives as the path of a YAML file, and that path then serves as the draft's ID.
func openRulebook(command *cobra.Command, names ...string) (*engine.Rulebook, error) {
	book, err := openFolder(command)
	if err != nil {
		return nil, err
	}
	on, _ := command.Flags().GetString("on") // not every command has these
	with, _ := command.Flags().GetStringArray("with")
	var drafts []engine.File
	for _, name := range slices.Concat(names, []string{on}, with) {
		path := draftPath(name)
		if path == "" || slices.ContainsFunc(drafts, func(file engine.File) bool { return file.Name == path }) {
			continue
		}
		content, err := readDraft(path)
		if failed := new(fs.PathError); errors.As(err, &failed) {
			return nil, fmt.Errorf("%s: the draft cannot be read: %w", path, failed.Err)
		} else if err != nil {
			return nil, err
		}
		drafts = append(drafts, engine.File{Name: path, Content: content})
	}
	if len(drafts) == 0 {
		return book, nil
	}
	return book.WithDrafts(drafts...)
}

func openFolder(command *cobra.Command) (*engine.Rulebook, error) {
	flag := command.Flag("rules")
	switch {
	case !flag.Changed:
		defer debug.SetGCPercent(debug.SetGCPercent(-1)) // nearly all that loading allocates is kept
		return engine.Load(wem.Files)
	case flag.Value.String() == "":
		return nil, usagef("--rules needs the name of a folder")
	}
	return engine.Open(flag.Value.String())
}

// draftPath returns the YAML file that PATH or PATH@DATE names, or "" if it names none.
func draftPath(name string) string {
	for _, path := range []string{name, name[:max(0, strings.LastIndex(name, "@"))]} {
		if extension := strings.ToLower(filepath.Ext(path)); extension == ".yaml" || extension == ".yml" {
			return path
		}
	}
	return ""
}

func readDraft(path string) ([]byte, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, draftReadLimit))
}
