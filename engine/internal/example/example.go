// Package example reads a rulebook's worked examples, and runs them.
//
// Examples stand under the key `tests`, in the files of the folder tests/ and in a ruleset's own files. Cells and values
// stay as text, since only a version of the rules can say what they mean.
package example

import (
	"fmt"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/address"
	"github.com/inforce-rules/inforce/engine/internal/check"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

// Example is one test under one choice of rules.
type Example struct {
	Name      string
	Pos       diag.Pos
	Rules     version.Choice
	From, To  string
	Data      []Block
	Given     []Entry
	Set, Fill map[string]string
	Expect    []Entry
	Within    reference.Value // nil if values must match exactly
	// Submission is the kind of the test's document, if it has one.
	Submission string
	tree       yamlfile.Node
	tables     []Block
}

// Block is a data file written inside a test.
type Block struct {
	Text string
	Pos  diag.Pos // of its first line
}

// Entry is a cell and its value, or the words of the error that it is expected to give.
type Entry struct {
	Cell         address.Cell
	Value, Error string
	Limit        string // that a breach is expected to report
	Pos          diag.Pos
}

// Load returns every example of a rulebook, and the faults of the files that hold them. An example with a fault is left out.
func Load(book *rulebook.Rulebook) ([]*Example, diag.List) {
	var examples []*Example
	var faults diag.List
	read := func(list yamlfile.Node, on string) {
		for _, item := range list.Into(&faults).Items() {
			before := len(faults)
			if found := readTest(item, on); len(faults) == before {
				examples = append(examples, found...)
			}
		}
	}
	names, err := book.YAMLFiles("tests")
	if err != nil {
		faults.Addf(diag.Pos{File: book.Shown("tests")}, "the folder cannot be read: %v", err)
	}
	for _, name := range names {
		read(yamlfile.Read(book.Files, name, book.Shown(name), &faults).Fields("tests").Need("tests"), "")
	}
	for _, ruleset := range book.Rulesets {
		for _, list := range ruleset.Tests {
			read(list, ruleset.ID)
		}
	}
	return examples, faults.Sorted()
}

// readTest returns an example for each version that a test names.
func readTest(node yamlfile.Node, on string) []*Example {
	fields := node.Fields("name", "source", "on", "with", "known", "from", "to", "data", "given", "set", "fill", "within", "expect", "submission", "document")
	fields.Get("source").Text()
	test := Example{Name: fields.Need("name").Words(), Pos: node.Pos(), From: fields.Get("from").Words(), To: fields.Get("to").Words(),
		Rules: version.Choice{With: fields.Get("with").Texts(), Known: fields.Get("known").Words()},
		Given: readEntries(fields.Get("given"), false), Expect: readEntries(fields.Need("expect"), true),
		Set: readValues(fields.Get("set")), Fill: readValues(fields.Get("fill"))}
	if expect := fields.Get("expect"); expect.IsMapping() && len(test.Expect) == 0 {
		expect.Errorf("the test expects nothing").WithHint("give a cell and its value")
	}
	test.Data = readBlocks(fields.Get("data"))
	test.readDocument(fields)
	if within := fields.Get("within"); within.Exists() {
		tolerance, err := number.Parse(within.Words())
		if err != nil || tolerance.Sign() < 0 {
			within.Errorf("within needs a number such as 0.000001")
		}
		test.Within = reference.FromNumber(tolerance)
	}
	versions := fields.Get("on").Texts()
	if len(versions) == 0 {
		if len(test.Rules.With) > 0 { // the test places the rulesets itself
			on = ""
		}
		versions = []string{on}
	}
	examples := make([]*Example, len(versions))
	for i, name := range versions {
		examples[i] = new(test)
		examples[i].Rules.On = name
	}
	return examples
}

func readBlocks(node yamlfile.Node) []Block {
	var blocks []Block
	for _, block := range node.Items() {
		blocks = append(blocks, Block{block.Text(), rulebook.SourceOf(block).Pos})
	}
	return blocks
}

func readValues(node yamlfile.Node) map[string]string {
	values := map[string]string{}
	for _, pair := range node.Pairs() {
		values[pair.Name] = pair.Value.Words()
	}
	return values
}

func readEntries(node yamlfile.Node, expected bool) []Entry {
	var entries []Entry
	for _, pair := range node.Pairs() {
		entry := Entry{Pos: pair.Key.Pos()}
		var err error
		switch entry.Cell, err = address.Parse(pair.Name); {
		case err != nil:
			pair.Key.Errorf("%v", err).WithHint("inside { }, put a cell with several members in quotes")
		case pair.Value.IsEmpty():
			pair.Key.Errorf("%s has no value", pair.Name)
		case expected && pair.Value.IsMapping():
			if keys := pair.Value.Fields("error", "breaks"); keys.Get("breaks").Exists() {
				entry.Value, entry.Limit = string(check.Breaks), keys.Need("breaks").Words()
			} else {
				entry.Error = keys.Need("error").Words()
			}
		default:
			entry.Value = pair.Value.Words()
			if words, isError := strings.CutPrefix(entry.Value, "error: "); isError && expected {
				entry.Value, entry.Error = "", words
			}
		}
		entries = append(entries, entry)
	}
	return entries
}

// Version writes the example's choice of rules as flags, or "" for the rules in force.
func (e *Example) Version() string {
	var flags []string
	add := func(flag string, values ...string) {
		for _, value := range values {
			if value != "" {
				flags = append(flags, fmt.Sprintf("--%s %s", flag, value))
			}
		}
	}
	add("on", e.Rules.On)
	add("with", e.Rules.With...)
	add("known", e.Rules.Known)
	return strings.Join(flags, " ")
}
