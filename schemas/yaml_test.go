package schemas_test

import (
	"io/fs"
	"os"
	"path"
	"testing"
	"testing/fstest"

	"github.com/santhosh-tekuri/jsonschema/v6"
	"gopkg.in/yaml.v3"

	"github.com/inforce-rules/inforce/engine"
	"github.com/inforce-rules/inforce/rulesets/wem"
	"github.com/inforce-rules/inforce/schemas"
)

// asEditorsRead returns YAML as the JSON that an editor checks, in which a date is text.
func asEditorsRead(node *yaml.Node) any {
	switch node.Kind {
	case yaml.DocumentNode:
		return asEditorsRead(node.Content[0])
	case yaml.AliasNode:
		return asEditorsRead(node.Alias)
	case yaml.MappingNode:
		object := map[string]any{}
		for i := 0; i < len(node.Content); i += 2 {
			object[node.Content[i].Value] = asEditorsRead(node.Content[i+1])
		}
		return object
	case yaml.SequenceNode:
		list := []any{}
		for _, item := range node.Content {
			list = append(list, asEditorsRead(item))
		}
		return list
	}
	var value any
	if node.Tag == "!!timestamp" || node.Decode(&value) != nil {
		return node.Value
	}
	return value
}

func validator(t *testing.T) func(name string, content []byte) error {
	compiler := jsonschema.NewCompiler()
	return func(name string, content []byte) error {
		var document yaml.Node
		if err := yaml.Unmarshal(content, &document); err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		return compiler.MustCompile(schemas.For(name)).Validate(asEditorsRead(&document))
	}
}

func TestOurRulebooksMeetTheSchemas(t *testing.T) {
	validate := validator(t)
	for _, files := range []fs.FS{wem.Files, os.DirFS("../cmd/inforce/starter")} {
		checked := 0
		err := fs.WalkDir(files, ".", func(name string, _ fs.DirEntry, err error) error {
			if path.Ext(name) == ".yaml" && schemas.For(name) != "" {
				checked++
				content, _ := fs.ReadFile(files, name)
				if err := validate(name, content); err != nil {
					t.Errorf("%s: %v", name, err)
				}
			}
			return err
		})
		if err != nil || checked == 0 {
			t.Fatalf("checked %d files: %v", checked, err)
		}
	}
}

func TestTheSchemasAndTheLoaderRefuseAlike(t *testing.T) {
	const book = "format: 1\ntitle: Harbour\ntimezone: '+08:00'\nentities: [Vessel]\n"
	const heading = "title: Dues\nstatus: proposed\n"
	const clause = heading + "clauses:\n  '1':\n    "
	validate := validator(t)
	verdicts := func(name, content string) (loader, schema error) {
		files := fstest.MapFS{"rulebook.yaml": {Data: []byte(book)}, "a/ruleset.yaml": {Data: []byte(heading)}}
		files[name] = &fstest.MapFile{Data: []byte(content)}
		_, loader = engine.Load(files)
		return loader, validate(name, []byte(content))
	}
	if loader, schema := verdicts("b.yaml", clause+"formulas: {Rate: {is: 1}}"); loader != nil || schema != nil {
		t.Fatalf("a sound ruleset is refused: %v, %v", loader, schema)
	}
	for name, contents := range map[string][]string{
		"rulebook.yaml": {
			"format: 2\ntitle: Harbour\ntimezone: '+08:00'", "format: 1\ntitle: Harbour", book + "colour: red", book + "day_starts: '25:00'",
			book + "date_order: year-first", book + "periods: {Day: fortnight}", book + "events: {opening: soon}",
			book + "calendars: {Working: {weekend: [Caturday]}}", book + "not_held: [{title: Lost}]", book + "not_held: [{id: a, until: 2020-01-01}]",
			book + "layouts: {tides: {title: Tides}}",
		},
		"rulebook/more.yaml": {"entities: {Berth: several}", "entities: {Berth: [A, A]}"},
		"a/more.yaml":        {"title: Dues", "clauses: {'1': gone}"},
		"b.yaml": {
			"title: Dues", "title: Dues\nstatus: draft", "title: Dues\nstatus: made", heading + "made: 1/2/2021", clause + "txet: Words.",
			clause + "held: some", clause + "words: [{from: a, to: b}]", clause + "edit: true\n    words: [{from: a}]", clause + "formulas: {Rate: 1}",
			clause + "formulas: {Rate: {unit: $}}", clause + "formulas: {Rate: {is: 1, table: {A: 1}}}", clause + "inputs: {Tonnes: {is: 1}}",
			clause + "inputs:\n      Tonnes(Vessel):", clause + "timelines: {Due: {unit: h, is: 1}}", clause + "functions: {twice: {}}",
			clause + "checks: {floor: {submission: Tender}}", clause + "accepts: {untested: }",
		},
	} {
		for _, content := range contents {
			if loader, schema := verdicts(name, content); loader == nil || schema == nil {
				t.Errorf("%s:\n%s\nthe loader says %v, and the schema %v", name, content, loader, schema)
			}
		}
	}
}
