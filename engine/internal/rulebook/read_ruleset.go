package rulebook

import (
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

func (l *loader) readRuleset(heading *bookFile, files []*bookFile) *Ruleset {
	ruleset := &Ruleset{ID: heading.ruleset, Path: heading.added, Pos: heading.root.Pos()}
	if strings.Contains(ruleset.ID, "@") {
		heading.root.Errorf("a ruleset's name cannot hold @, which --with uses for a date").WithHint("rename the file")
	}
	fields := heading.root.Fields("title", "status", "made", "gazetted", "commences", "amends", "source", "note", "parts", "accepts", "clauses", "tests")
	ruleset.Title, ruleset.Source, ruleset.Note = fields.Need("title").Words(), fields.Get("source").Words(), fields.Get("note").Words()
	ruleset.Status = Status(fields.Need("status").OneOf(string(Made), string(Proposed), string(Consolidation)))
	ruleset.Made, ruleset.Gazetted = readDate(fields.Get("made")), readDate(fields.Get("gazetted"))
	ruleset.Amends, ruleset.AmendsPos = fields.Get("amends").Words(), fields.Get("amends").Pos()
	ruleset.Accepts = readAcceptances(fields.Get("accepts"))
	if ruleset.Status != "" && !ruleset.Draft() {
		fields.Need("commences")
	}
	ruleset.Commences = l.readCommencement(fields.Get("commences"), ruleset)
	ruleset.Parts = map[string]*Commencement{}
	for _, part := range fields.Get("parts").Pairs() {
		if part.Value.IsEmpty() {
			part.Key.Errorf("say when %s commences", part.Name)
			continue
		}
		ruleset.Parts[part.Name] = l.readCommencement(part.Value, ruleset)
	}
	var clauses []yamlfile.Node
	for _, file := range files {
		own := fields
		if file != heading {
			own = file.root.Fields("clauses", "tests")
		}
		clauses = append(clauses, own.Get("clauses"))
		if tests := own.Get("tests"); tests.Exists() {
			ruleset.Tests = append(ruleset.Tests, tests)
		}
	}
	renumbered := map[string]string{}
	for _, pair := range yamlfile.Join(clauses) {
		clause := l.readClause(pair, ruleset)
		if other, taken := renumbered[clause.Renumbers]; taken && clause.Renumbers != "" {
			pair.Key.Errorf("clause %s is already renumbered as %s", clause.Renumbers, other)
		}
		renumbered[clause.Renumbers] = clause.Number
		ruleset.Clauses = append(ruleset.Clauses, clause)
	}
	return ruleset
}

// link sorts the rulesets, and checks what they say of each other.
func (l *loader) link() {
	slices.SortFunc(l.book.Rulesets, func(a, b *Ruleset) int { return strings.Compare(a.ID, b.ID) })
	known := func(id string, pos diag.Pos) {
		if id != "" && l.book.Ruleset(id) == nil {
			l.faults.Addf(pos, "there is no ruleset %s", id).WithHint("`inforce versions` lists them").Suggest(id, l.book.IDs())
		}
	}
	for _, ruleset := range l.book.Rulesets {
		known(ruleset.Amends, ruleset.AmendsPos)
		for _, commencement := range ruleset.commencements() {
			known(commencement.After, commencement.Pos)
		}
		if circle := l.circle(ruleset, func(r *Ruleset) string { return r.Amends }); circle != "" {
			l.faults.Addf(ruleset.AmendsPos, "rulesets amend each other in a circle: %s", circle)
		} else if circle := l.circle(ruleset, (*Ruleset).After); circle != "" {
			l.faults.Addf(ruleset.Commences.Pos, "rulesets commence after each other in a circle: %s", circle)
		} else if circle := l.circle(ruleset, (*Ruleset).Follows); circle != "" {
			l.faults.Addf(ruleset.Pos, "rulesets amend or commence after each other in a circle: %s", circle)
		}
	}
}

// circle returns the way by which next leads from a ruleset back to it, or "".
func (l *loader) circle(start *Ruleset, next func(*Ruleset) string) string {
	way := []string{start.ID}
	for r := l.book.Ruleset(next(start)); r != nil && len(way) <= len(l.book.Rulesets); r = l.book.Ruleset(next(r)) {
		if way = append(way, r.ID); r == start {
			return strings.Join(way, ", ")
		}
	}
	return ""
}

func (r *Ruleset) commencements() []*Commencement {
	all := []*Commencement{r.Commences}
	for _, part := range r.Parts {
		all = append(all, part)
	}
	for _, clause := range r.Clauses {
		all = append(all, clause.Commences)
	}
	return slices.DeleteFunc(all, func(c *Commencement) bool { return c == nil })
}

func readAcceptances(node yamlfile.Node) []*Acceptance {
	var all []*Acceptance
	for _, pair := range node.Pairs() {
		code, subject, _ := strings.Cut(pair.Name, " ")
		accepted := &Acceptance{Code: code, Subject: strings.TrimSpace(subject), Reason: pair.Value.Words(), Pos: pair.Key.Pos()}
		if accepted.Reason == "" {
			pair.Key.Errorf("give the reason why %s is accepted", pair.Name)
		}
		all = append(all, accepted)
	}
	return all
}
