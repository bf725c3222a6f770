package main

import (
	"embed"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

//go:embed starter
var starter embed.FS

func newNewCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "new",
		GroupID: groupWrite,
		Short:   "Start a draft or a rulebook",
		Example: `  inforce new draft higher-margin --amends consolidated-2011-07 --clause 9.9.2
  inforce new rulebook harbour`,
		RunE: func(*cobra.Command, []string) error { return usagef("say what to make: a draft or a rulebook") },
	}
	command.AddCommand(newDraftCommand(), &cobra.Command{
		Use:   "rulebook DIR",
		Short: "Make a small working rulebook to build on",
		Long: `This makes a folder with an invented rulebook of harbour dues: the original rules,
an amendment, a test and some sample data. The folder must be new or empty.`,
		Example: `  inforce new rulebook harbour
  inforce calc Bill --rules harbour --sample`,
		Args: needs(1, 1, "the folder to make"),
		RunE: func(command *cobra.Command, args []string) error {
			files, err := fs.Sub(starter, "starter")
			if err == nil {
				err = writeRulebook(args[0], files)
			}
			if err == nil {
				command.PrintErrf("made %s; try `inforce calc Bill --rules %[1]s --sample`\n", args[0])
			}
			return err
		},
	})
	return command
}

func newDraftCommand() *cobra.Command {
	var request engine.DraftRequest
	var path string
	command := &cobra.Command{
		Use:   "draft ID",
		Short: "Make a one-file draft that holds the clauses to amend",
		Long: `This writes ID.yaml, with a copy of each clause that you name, ready to edit. Anyone
can then pass that file to lint, test, diff, --on or --with. It never overwrites
a file. A folder called .schemas goes beside it, for editors that complete YAML.`,
		Example: `  inforce new draft higher-margin --amends consolidated-2011-07 --clause 9.9.2
  inforce diff higher-margin.yaml
  inforce impact ASSA --with higher-margin.yaml --sample`,
		Args: needs(1, 1, "the draft, such as higher-margin"),
	}
	flags := command.Flags()
	flags.StringVar(&request.Amends, "amends", "", "write it against ruleset `ID` (default: the latest in force)")
	flags.StringSliceVar(&request.Clauses, "clause", nil, "copy in this `CLAUSE` or section, or start it if it is new; may repeat")
	flags.StringVar(&request.Title, "title", "", "the draft's `TITLE` (default: its ID)")
	flags.StringVar(&path, "out", "", "write it to `FILE`, or standard output for - (default: ID.yaml)")
	command.RunE = func(command *cobra.Command, args []string) error {
		if path == "" {
			if path = args[0]; draftPath(path) != path {
				path += ".yaml"
			}
		}
		id := strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
		if path != "-" && (draftPath(path) != path || id == "" || id == "rulebook" || strings.Contains(id, "@")) {
			return usagef("%s cannot be a draft's file; choose a name such as higher-margin.yaml", path)
		}
		book, err := openRulebook(command, request.Amends)
		if err != nil {
			return err
		}
		if request.Title == "" {
			request.Title = strings.TrimSuffix(filepath.Base(args[0]), ".yaml")
		}
		content, notices, err := book.NewDraft(request)
		if err != nil {
			return err
		}
		for _, notice := range notices {
			command.PrintErrln("note: " + notice)
		}
		if path == "-" {
			_, err = command.OutOrStdout().Write(content)
			return err
		}
		for _, ruleset := range book.Versions().Rulesets {
			if ruleset.ID == id {
				return fmt.Errorf("the rulebook already has a ruleset called %s; choose another name", id)
			}
		}
		if err := writeDraft(path, content); err != nil {
			return err
		}
		command.PrintErrf("made %s; edit it, and then try `inforce lint %[1]s` and `inforce diff %[1]s`\n", path)
		return nil
	}
	return command
}

func writeDraft(path string, content []byte) error {
	if _, err := os.Lstat(path); !errors.Is(err, fs.ErrNotExist) {
		return fmt.Errorf("%s already exists; choose another name, or remove it", path)
	}
	err := report.WriteFile(path, func(w io.Writer) error {
		_, err := fmt.Fprintf(w, "# yaml-language-server: $schema=%s/ruleset.schema.json\n%s", schemaFolder, content)
		return err
	})
	if err != nil {
		return err
	}
	return writeSchemas(filepath.Dir(path))
}
