package rulebook

import (
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

var clauseKeys = []string{
	"title", "text", "source", "readings", "note", "commences", "held", "renumbers", "inputs", "formulas", "timelines",
	"functions", "checks", "statements", "invariants", "repealed", "edit", "words", "removes", "defines", "accepts",
}

func (l *loader) readClause(pair yamlfile.Pair, ruleset *Ruleset) *Clause {
	clause := &Clause{Number: pair.Name, Ruleset: ruleset, Pos: pair.Key.Pos()}
	if clause.Number == "" {
		pair.Key.Errorf("a clause needs a number")
	}
	if pair.Value.IsScalar() {
		switch word := pair.Value.Words(); word {
		case "repealed":
			clause.Action = Repeal
		case "unchanged":
			clause.Action = Confirm
		default:
			pair.Key.Errorf("clause %s must be `repealed`, `unchanged`, or keys such as text and formulas", clause.Number).
				WithHint("put its words after text: on the next line").Suggest(word, []string{"repealed", "unchanged"})
		}
		return clause
	}
	fields := pair.Value.Fields(clauseKeys...)
	clause.Title, clause.Text = fields.Get("title").Words(), fields.Get("text").Words()
	clause.TextSource = SourceOf(fields.Get("text"))
	clause.Source, clause.Note = fields.Get("source").Words(), fields.Get("note").Words()
	clause.Readings, clause.Removes = fields.Get("readings").Texts(), fields.Get("removes").Texts()
	clause.Commences = l.readCommencement(fields.Get("commences"), ruleset)
	clause.Held = Held(strings.TrimPrefix(fields.Get("held").OneOf("whole", string(HeldPart), string(HeldNone)), "whole"))
	clause.Phrases = fields.Get("defines").Texts()
	clause.Accepts = readAcceptances(fields.Get("accepts"))
	if clause.Renumbers = fields.Get("renumbers").Words(); clause.Renumbers == clause.Number {
		fields.Get("renumbers").Errorf("renumbers gives the number that the clause had before, which cannot be its own")
	}
	for _, item := range fields.Get("words").Items() {
		change := item.Fields("from", "to")
		if change.Get("from").Exists() && !change.Get("to").Exists() {
			item.Errorf("the key to is missing").WithHint(`to delete the words, write to: ""`)
		}
		clause.Words = append(clause.Words, WordChange{From: change.Need("from").Text(), To: change.Get("to").Text(), Pos: item.Pos()})
	}
	for _, field := range fields.Pairs() {
		clause.Given = append(clause.Given, field.Name)
		l.readDefinitions(clause, field)
	}
	clause.Action = actionOf(clause, fields)
	return clause
}

func (l *loader) readDefinitions(clause *Clause, section yamlfile.Pair) {
	kind := TermKind(strings.TrimSuffix(section.Name, "s"))
	if termKeys[kind] == nil && !slices.Contains([]string{"functions", "checks", "statements"}, section.Name) {
		return
	}
	for _, pair := range section.Value.Pairs() {
		name, _, _ := strings.Cut(pair.Name, "(")
		if name = strings.TrimSpace(name); clause.Defines(name) {
			pair.Key.Errorf("clause %s defines %s twice", clause.Number, name).WithHint("keep one, or rename one")
		}
		switch section.Name {
		case "functions":
			clause.Functions = append(clause.Functions, readFunction(pair))
		case "checks":
			clause.Checks = append(clause.Checks, readCheck(pair))
		case "statements":
			clause.Statements = append(clause.Statements, l.readStatement(pair))
		default:
			clause.Terms = append(clause.Terms, l.readTerm(pair, kind, clause))
		}
	}
}

func actionOf(clause *Clause, fields yamlfile.Fields) Action {
	aside := []string{"repealed", "commences", "source", "note", "readings", "accepts"}
	if fields.Get("repealed").Bool() {
		for _, field := range fields.Pairs() {
			if !slices.Contains(aside, field.Name) {
				field.Key.Errorf("a clause that is repealed cannot have %s", field.Name)
			}
		}
		return Repeal
	}
	aside = append(aside, "renumbers", "title")
	onlyMoves := clause.Renumbers != "" && !slices.ContainsFunc(clause.Given, func(key string) bool { return !slices.Contains(aside, key) })
	if fields.Get("edit").Bool() || onlyMoves {
		if clause.Gives("text") {
			fields.Get("words").Errorf("an edit gives either the whole text or the words that change, and not both")
		}
		return Edit
	}
	for _, key := range []string{"words", "removes"} {
		fields.Get(key).Errorf("%s changes part of a clause", key).WithHint("add edit: true")
	}
	return State
}

func readCheck(pair yamlfile.Pair) *Check {
	fields := pair.Value.Fields("submission", "each", "for", "given", "when", "must", "value", "limit", "says")
	if fields.Get("each").Exists() {
		fields.Get("for").Errorf("a check has each or for, and not both")
		fields.Get("given").Errorf("given goes with for, since each names its own term")
	}
	var given []Source
	for _, item := range fields.Get("given").Items() {
		given = append(given, SourceOf(item))
	}
	return &Check{
		Given: given, When: SourceOf(fields.Get("when")), Value: SourceOf(fields.Get("value")),
		Name: pair.Name, Submission: fields.Need("submission").Words(), Says: fields.Get("says").Words(),
		Each: SourceOf(fields.Get("each")), For: SourceOf(fields.Get("for")),
		Must: SourceOf(fields.Need("must")), Limit: SourceOf(fields.Get("limit")), Pos: pair.Key.Pos(),
	}
}

func readFunction(pair yamlfile.Pair) *Function {
	name, parameters := splitHead(pair)
	for i, parameter := range parameters {
		if checkName(pair.Key, parameter) && slices.Contains(parameters[:i], parameter) {
			pair.Key.Errorf("%s has two parameters called %s", name, parameter)
		}
	}
	fields := pair.Value.Fields("about", "is")
	return &Function{Name: name, Parameters: parameters, About: fields.Get("about").Words(), Is: SourceOf(fields.Need("is")), Pos: pair.Key.Pos()}
}
