package main

import (
	"os"
	"path/filepath"
	"strings"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/santhosh-tekuri/jsonschema/v6"
)

// expectSchema is the script command `conforms NAME`, which holds the last output to schemas/output/NAME.schema.json.
func expectSchema(script *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) != 1 {
		script.Fatalf("usage: conforms NAME")
	}
	text, err := os.ReadFile(filepath.Join(script.Getenv("TESTDATA"), "../schemas/output", args[0]+".schema.json"))
	script.Check(err)
	document, err := jsonschema.UnmarshalJSON(strings.NewReader(string(text)))
	script.Check(err)
	closeObjects(document)
	compiler := jsonschema.NewCompiler()
	compiler.AssertFormat()
	script.Check(compiler.AddResource("output.json", document))
	schema, err := compiler.Compile("output.json")
	script.Check(err)
	output, err := jsonschema.UnmarshalJSON(strings.NewReader(script.ReadFile("stdout")))
	script.Check(err)
	script.Check(schema.Validate(output))
}

// closeObjects refuses keys that a schema does not describe. The published schemas allow them, so that the output can grow.
func closeObjects(schema any) {
	object, _ := schema.(map[string]any)
	for _, value := range object {
		closeObjects(value)
	}
	if object["type"] == "object" && object["properties"] != nil {
		object["additionalProperties"] = false
	}
}
