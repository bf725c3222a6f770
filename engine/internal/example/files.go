package example

import (
	"encoding/csv"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// File is some of an example's data, as a CSV file that the ordinary reader can take.
type File struct {
	Name, Text string
	lines      []diag.Pos // where each line stands in the example
}

// Files is all of an example's data.
type Files []File

// Files returns the example's blocks of data, and a file for each term that it gives cell by cell.
func (e *Example) Files(rules formula.InForce) (Files, error) {
	var files Files
	add := func(text string, lines ...diag.Pos) {
		files = append(files, File{fmt.Sprintf("test-data-%d.csv", len(files)), text, lines})
	}
	for _, block := range e.Data {
		lines := make([]diag.Pos, 1+strings.Count(block.Text, "\n"))
		for i := range lines {
			lines[i] = diag.Pos{File: block.Pos.File, Line: block.Pos.Line + i}
		}
		add(block.Text, lines...)
	}
	fileOfTerm := map[string]int{}
	for _, entry := range e.Given {
		term, err := givenTerm(rules, entry)
		if err != nil {
			return nil, err
		}
		if _, begun := fileOfTerm[term.Head()]; !begun {
			var headings []string
			for _, dimension := range term.Dimensions {
				headings = append(headings, dimension.Name)
			}
			fileOfTerm[term.Head()] = len(files)
			add(csvLine(headings, term.Name), entry.Pos)
		}
		file := &files[fileOfTerm[term.Head()]]
		file.Text, file.lines = file.Text+csvLine(entry.Cell.Members, entry.Value), append(file.lines, entry.Pos)
	}
	return files, nil
}

func csvLine(members []string, last string) string {
	var line strings.Builder
	_ = csv.NewWriter(&line).WriteAll([][]string{append(slices.Clip(members), last)}) // a Builder never fails
	return line.String()
}

// givenTerm prefers the term of the chosen rules, but a test that runs under several versions may give what only one has.
func givenTerm(rules formula.InForce, entry Entry) (*rulebook.Signature, error) {
	var named []*rulebook.Signature
	for stretch := range slices.Backward(rules.Schedule.Stretches) {
		if term := rules.Program(stretch).Lookup(entry.Cell.Term); term != nil {
			named = append(named, &term.Signature)
		}
	}
	fits := func(term *rulebook.Signature) bool { return len(term.Dimensions) == len(entry.Cell.Members) }
	if i := slices.IndexFunc(named, fits); i >= 0 {
		return named[i], nil
	}
	var names []string
	for _, ruleset := range rules.Schedule.Stretches[0].Version.Book.Rulesets {
		for _, clause := range ruleset.Clauses {
			for _, term := range clause.Terms {
				if names = append(names, term.Name); term.Name == entry.Cell.Term {
					named = append(named, &term.Signature)
				}
			}
		}
	}
	if i := slices.IndexFunc(named, fits); i >= 0 {
		return named[i], nil
	}
	if len(named) > 0 {
		return nil, diag.Errorf(entry.Pos, "%s does not name one cell of %s", entry.Cell, named[0].Head()).
			WithHint("give one member for each index, or use set or fill for every cell")
	}
	return nil, diag.Errorf(entry.Pos, "no version of the rules has a term %s", entry.Cell.Term).Suggest(entry.Cell.Term, names)
}

var filePlace = regexp.MustCompile(`test-data-(\d+)\.csv(?::(\d+))?(?::\d+)?`)

// Relocate rewrites each place in the files that a message names as the place in the example.
func (f Files) Relocate(message string) string {
	return filePlace.ReplaceAllStringFunc(message, func(place string) string {
		match := filePlace.FindStringSubmatch(place)
		file, _ := strconv.Atoi(match[1])
		line, _ := strconv.Atoi(match[2])
		if file >= len(f) {
			return place
		}
		return f[file].lines[min(max(line, 1), len(f[file].lines))-1].String()
	})
}
