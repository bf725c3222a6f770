package main

import (
	"crypto/rand"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"path/filepath"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/rulesets/wem"
	"github.com/inforce-rules/inforce/schemas"
)

const schemaFolder = ".schemas"

func newExportCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "export DIR",
		GroupID: groupWrite,
		Short:   "Write the built-in rulebook to a folder",
		Long: `Export writes the built-in rulebook, with its tests and sample data, to a new or
empty folder. Edit it there, and use it with --rules. The folder also gets the
schemas by which an editor completes and checks the files.`,
		Example: `  inforce export my-rules
  inforce lint --rules my-rules`,
		Args: needs(1, 1, "the folder to make"),
		RunE: func(command *cobra.Command, args []string) error {
			if command.Flag("rules").Changed {
				return usagef("export writes only the built-in rulebook; copy any other as you would a folder")
			}
			if err := writeRulebook(args[0], wem.Files); err != nil {
				return err
			}
			command.PrintErrf("made %s; use it with --rules %[1]s\n", args[0])
			return nil
		},
	}
}

// writeRulebook fills a new or empty folder. The files are written aside first, so that a failure leaves none.
func writeRulebook(dir string, files fs.FS) error {
	entries, err := os.ReadDir(dir)
	existed := !errors.Is(err, fs.ErrNotExist)
	if dir == "" || existed && (err != nil || len(entries) > 0) {
		return fmt.Errorf("%q is already in use; name a folder that is new or empty", dir)
	}
	aside := filepath.Join(dir, "."+rand.Text()+".tmp")
	if err = os.CopyFS(aside, files); err == nil {
		err = errors.Join(writeSchemas(aside), writeEditorSettings(aside, files))
	}
	if err == nil {
		entries, err = os.ReadDir(aside)
	}
	for _, entry := range entries {
		err = errors.Join(err, os.Rename(filepath.Join(aside, entry.Name()), filepath.Join(dir, entry.Name())))
	}
	if err = errors.Join(err, os.RemoveAll(aside)); err != nil {
		if !existed {
			_ = os.Remove(dir) // only if it is still empty
		}
		return fmt.Errorf("cannot write %s: %w", dir, err)
	}
	return nil
}

func writeSchemas(dir string) error {
	err := os.MkdirAll(filepath.Join(dir, schemaFolder), 0o777)
	for _, kind := range []string{"rulebook", "ruleset", "clauses", "tests"} {
		name := kind + ".schema.json"
		content, unread := schemas.YAML.ReadFile(name)
		err = errors.Join(err, unread, os.WriteFile(filepath.Join(dir, schemaFolder, name), content, 0o666))
	}
	return err
}

// writeEditorSettings tells Visual Studio Code, and the editors that read its settings, which schema each file has.
func writeEditorSettings(dir string, files fs.FS) error {
	patterns := map[string][]string{}
	err := fs.WalkDir(files, ".", func(name string, _ fs.DirEntry, err error) error {
		if path.Ext(name) == ".yaml" && schemas.For(name) != "" {
			schema := schemaFolder + "/" + schemas.For(name)
			patterns[schema] = append(patterns[schema], "/"+name)
		}
		return err
	})
	settings, unwritten := json.MarshalIndent(map[string]any{"yaml.schemas": patterns}, "", "  ")
	folder := filepath.Join(dir, ".vscode")
	return errors.Join(err, unwritten, os.Mkdir(folder, 0o777), os.WriteFile(filepath.Join(folder, "settings.json"), append(settings, '\n'), 0o666))
}
