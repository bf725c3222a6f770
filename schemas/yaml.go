// Package schemas holds the JSON Schemas by which editors complete and check a rulebook's files.
package schemas

import (
	"embed"
	"path"
	"strings"
)

// YAML holds the schemas of a rulebook's files. They refer to each other by name, so keep them in one folder.
//
//go:embed rulebook.schema.json ruleset.schema.json clauses.schema.json tests.schema.json
var YAML embed.FS

// For returns the name of the schema for a file, given its path within the rulebook. A sample submission has none here.
func For(name string) string {
	switch first, rest, inFolder := strings.Cut(strings.TrimSuffix(name, path.Ext(name)), "/"); {
	case first == "rulebook", first == "tests" && inFolder:
		return first + ".schema.json"
	case first == "submissions" && inFolder:
		return ""
	case !inFolder, rest == "ruleset":
		return "ruleset.schema.json"
	}
	return "clauses.schema.json"
}
