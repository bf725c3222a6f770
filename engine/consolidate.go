package engine

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/exposure"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Standing is how far an amendment has got.
type Standing string

// The standings of an amendment that is not yet in force.
const (
	MadeWithDate    Standing = "dated"
	MadeWithoutDate Standing = "undated"
	OnlyProposed    Standing = "proposed"
)

// Consolidation is the whole rulebook as at one moment. With drafts it is an exposure draft, which also marks every
// amendment that is still to come.
type Consolidation struct {
	Title string `json:"title"`
	// AsAt is the date, or the ruleset, that was asked for.
	AsAt string `json:"asAt"`
	// Rules names the version in force.
	Rules string `json:"rules"`
	// Coming lists what is marked, in the order applied.
	Coming  []ComingChange       `json:"coming,omitempty"`
	Clauses []ConsolidatedClause `json:"clauses"`
	Notices []string             `json:"notices,omitempty"`
}

// ComingChange is a ruleset, or its change to one clause, that is not yet in force.
type ComingChange struct {
	Ruleset  string   `json:"ruleset"`
	Title    string   `json:"title"`
	Standing Standing `json:"standing"`
	// Commences is a date or the name of an event, or is empty.
	Commences string `json:"commences,omitempty"`
	// Note is its explanatory note.
	Note string `json:"note,omitempty"`
}

// ConsolidatedClause is a clause with its amendments marked.
type ConsolidatedClause struct {
	Number []MarkedText `json:"number"`
	Title  []MarkedText `json:"title,omitempty"`
	Text   []MarkedText `json:"text,omitempty"`
	// Formulas has its formulas, timeline entries and functions, one after another.
	Formulas []MarkedText   `json:"formulas,omitempty"`
	Coming   []ComingChange `json:"coming,omitempty"`
}

// MarkedText is a run of words. It is in force and stays so if neither Inserted nor Deleted is set. Both are set where one
// amendment deletes what an earlier one inserts.
type MarkedText struct {
	Text     string   `json:"text"`
	Inserted Standing `json:"inserted,omitempty"`
	Deleted  Standing `json:"deleted,omitempty"`
}

// coming is entries of one ruleset that commence together, after the consolidation's date.
type coming struct {
	ComingChange
	at      period.Instant
	entries []*rulebook.Clause
}

// Consolidate returns the rules that choice.On names, which are today's unless it says otherwise. If choice.With names
// drafts, it marks on them the amendments that are made but have not commenced, and then those drafts.
func (r *Rulebook) Consolidate(choice Choice) (*Consolidation, error) {
	inForce := Choice{On: choice.On, Known: choice.Known}
	schedule, err := r.schedule(inForce)
	if err == nil {
		_, err = r.schedule(choice)
	}
	if err != nil {
		return nil, public(err)
	}
	base := schedule.Stretches[schedule.Today].Version
	result := &Consolidation{Title: r.book.Title, Rules: base.Label, Clauses: []ConsolidatedClause{}}
	if result.AsAt = choice.On; choice.On == "" {
		result.AsAt, _, _ = strings.Cut(r.book.FormatMoment(period.Instant(r.versions.Now().Unix())), "T")
	}
	var uses []version.Use
	for _, clause := range base.Clauses {
		uses = append(uses, version.Use{Clause: clause, Until: period.Instant(r.versions.Now().Unix())})
	}
	result.Notices = schedule.Unheld(uses)
	draft := exposure.New(base, formulasOf)
	steps := r.toCome(base, choice)
	for i, step := range steps {
		draft.Apply(i+1, step.entries)
		result.Coming = append(result.Coming, step.ComingChange)
		result.Notices = append(result.Notices, r.overtaken(step, base)...)
	}
	if err := draft.Version.Faults().Err(); err != nil {
		return nil, public(err)
	}
	marked := func(runs []exposure.Run) (texts []MarkedText) {
		for _, run := range runs {
			text := MarkedText{Text: run.Text}
			if run.Inserted > 0 {
				text.Inserted = steps[run.Inserted-1].Standing
			}
			if run.Deleted > 0 {
				text.Deleted = steps[run.Deleted-1].Standing
			}
			texts = append(texts, text)
		}
		return texts
	}
	for _, clause := range draft.Clauses() {
		c := ConsolidatedClause{Number: marked(clause.Number), Title: marked(clause.Title), Text: marked(clause.Text), Formulas: marked(clause.Formulas)}
		for _, change := range clause.Changes {
			amendment := steps[change.Step-1].ComingChange
			amendment.Note = change.Entry.Note
			c.Coming = append(c.Coming, amendment)
		}
		result.Clauses = append(result.Clauses, c)
	}
	return result, nil
}

// toCome lists what an exposure draft marks: made with a date, made without one, and then the drafts.
func (r *Rulebook) toCome(base *version.Version, choice Choice) []coming {
	if len(choice.With) == 0 {
		return nil
	}
	var drafts, made []coming
	for _, name := range choice.With {
		id, date := version.SplitDate(name)
		ruleset := r.book.Ruleset(id)
		step := coming{ComingChange: ComingChange{Ruleset: ruleset.ID, Title: ruleset.Title, Standing: OnlyProposed, Commences: date, Note: ruleset.Note}, entries: ruleset.Clauses}
		if ruleset.Commences != nil {
			step.Commences = cmp.Or(date, ruleset.Commences.Text)
		}
		if !slices.Contains(base.Rulesets, ruleset) {
			drafts = append(drafts, step)
		}
	}
	known, limited := period.ParseDate(choice.Known)
	for _, ruleset := range r.versions.Ordered() {
		from := cmp.Or(ruleset.Gazetted, ruleset.Made)
		isDraft := slices.ContainsFunc(drafts, func(step coming) bool { return step.Ruleset == ruleset.ID })
		if ruleset.Status == rulebook.Made && !ruleset.Draft() && !isDraft && (!limited || from == nil || *from <= known) {
			made = append(made, r.uncommenced(ruleset, base)...)
		}
	}
	slices.SortStableFunc(made, func(a, b coming) int { return cmp.Or(cmp.Compare(a.Standing, b.Standing), cmp.Compare(a.at, b.at)) })
	return append(made, drafts...)
}

func (r *Rulebook) uncommenced(ruleset *rulebook.Ruleset, base *version.Version) []coming {
	var steps []coming
	for _, entry := range ruleset.Clauses {
		if slices.Contains(base.Entries, entry) {
			continue
		}
		step := coming{ComingChange: ComingChange{Ruleset: ruleset.ID, Title: ruleset.Title, Standing: MadeWithoutDate, Note: ruleset.Note}}
		if at, dated := r.versions.Start(ruleset, entry.Commencement()); dated {
			step.Standing, step.Commences, step.at = MadeWithDate, r.book.FormatMoment(at), at
		} else if entry.Commencement() != nil {
			step.Commences = entry.Commencement().Text
		}
		at := slices.IndexFunc(steps, func(other coming) bool { return other.ComingChange == step.ComingChange })
		if at < 0 {
			at, steps = len(steps), append(steps, step)
		}
		steps[at].entries = append(steps[at].entries, entry)
	}
	return steps
}

// overtaken warns of a draft that is marked on clauses that are later than those it was written against.
func (r *Rulebook) overtaken(step coming, base *version.Version) []string {
	amends := r.book.Ruleset(step.Ruleset).Amends
	at := slices.Index(base.Rulesets, r.book.Ruleset(amends))
	if step.Standing != OnlyProposed || at < 0 {
		return nil
	}
	for _, entry := range step.entries {
		if clause := base.Clause(entry.Before()); clause != nil && slices.Index(base.Rulesets, clause.Ruleset) > at {
			return []string{fmt.Sprintf("%s was drafted against %s, and %s has since changed clause %s; to mark it on the earlier text, add --on %[2]s",
				step.Ruleset, amends, clause.Ruleset.ID, clause.Number)}
		}
	}
	return nil
}

// formulasOf writes what a clause works out, each as "Head = formula".
func formulasOf(clause *version.Clause) string {
	var lines []string
	add := func(head, formula string) {
		lines = append(lines, head+" = "+strings.ReplaceAll(strings.TrimSpace(formula), "\n", "\n    "))
	}
	for _, term := range clause.Terms {
		if definition := termDefinition(term); definition.Formula != "" {
			add(definition.Head, definition.Formula)
		}
	}
	for _, statement := range clause.Statements {
		add(statement.Head(), statement.Outline())
	}
	for _, function := range clause.Functions {
		add(rulebook.CellName(function.Name, function.Parameters), function.Is.Text)
	}
	return strings.Join(lines, "\n")
}
