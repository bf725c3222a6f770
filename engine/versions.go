package engine

import (
	"maps"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Register lists what a rulebook holds and what it is known to lack.
type Register struct {
	Title string `json:"title"`
	// Rulesets lists those that come into force, in that order, and then the rest.
	Rulesets []Ruleset `json:"rulesets"`
	NotHeld  []NotHeld `json:"notHeld,omitempty"`
}

// Ruleset is the heading of an amending instrument, a draft or a consolidation.
type Ruleset struct {
	ID    string `json:"id"`
	Title string `json:"title"`
	// Status is "made", "proposed" or "consolidation".
	Status    string       `json:"status"`
	Made      string       `json:"made,omitempty"`
	Gazetted  string       `json:"gazetted,omitempty"`
	Commences Commencement `json:"commences"`
	// Parts lists the chapters, sections and clauses that commence on their own.
	Parts  []Part `json:"parts,omitempty"`
	Amends string `json:"amends,omitempty"`
	Source string `json:"source,omitempty"`
	Note   string `json:"note,omitempty"`
	// Clauses is how many clauses it states, edits, repeals or confirms.
	Clauses int   `json:"clauses"`
	Place   Place `json:"place"`
}

// Part is a chapter, a section or a clause with a commencement of its own.
type Part struct {
	Number    string       `json:"number"`
	Commences Commencement `json:"commences"`
}

// NotHeld is an amendment, or a stretch of them, that is known to exist and that the rulebook lacks.
type NotHeld struct {
	ID    string `json:"id"`
	Title string `json:"title,omitempty"`
	// Commences is empty if it is not known to have commenced. Until ends a stretch.
	Commences string `json:"commences,omitempty"`
	Until     string `json:"until,omitempty"`
	// Clauses is empty if it may touch any.
	Clauses []string `json:"clauses,omitempty"`
	Note    string   `json:"note,omitempty"`
}

// Versions lists the rulesets. The ID of each names a version.
func (r *Rulebook) Versions() *Register {
	register := &Register{Title: r.book.Title, Rulesets: []Ruleset{}}
	for _, ruleset := range r.versions.Ordered() {
		register.Rulesets = append(register.Rulesets, r.publicRuleset(ruleset))
	}
	for _, gap := range r.book.NotHeld {
		register.NotHeld = append(register.NotHeld, r.publicNotHeld(gap))
	}
	return register
}

func (r *Rulebook) publicRuleset(ruleset *rulebook.Ruleset) Ruleset {
	heading := Ruleset{
		ID: ruleset.ID, Title: ruleset.Title, Status: string(ruleset.Status), Commences: r.commencement(ruleset, ruleset.Commences),
		Made: optional(ruleset.Made, period.Date.String), Gazetted: optional(ruleset.Gazetted, period.Date.String),
		Amends: ruleset.Amends, Source: ruleset.Source, Note: ruleset.Note, Clauses: len(ruleset.Clauses), Place: Place(ruleset.Pos),
	}
	parts := maps.Clone(ruleset.Parts)
	for _, clause := range ruleset.Clauses {
		if clause.Commences != nil {
			parts[clause.Number] = clause.Commences
		}
	}
	for _, number := range slices.SortedFunc(maps.Keys(parts), version.CompareNumbers) {
		heading.Parts = append(heading.Parts, Part{number, r.commencement(ruleset, parts[number])})
	}
	return heading
}

func (r *Rulebook) publicNotHeld(gap *rulebook.NotHeld) NotHeld {
	return NotHeld{
		ID: gap.ID, Title: gap.Title, Clauses: slices.Clone(gap.Clauses), Note: gap.Note,
		Commences: optional(gap.Commences, r.book.FormatMoment), Until: optional(gap.Until, r.book.FormatMoment),
	}
}

func optional[T any](value *T, format func(T) string) string {
	if value == nil {
		return ""
	}
	return format(*value)
}

// Base returns the ID of the ruleset that another is applied to when it is asked for alone: what a draft amends, or the
// ruleset that commences before a made one.
func (r *Rulebook) Base(id string) (string, error) {
	ruleset := r.book.Ruleset(id)
	if ruleset == nil {
		return "", public(diag.Errorf(diag.Pos{}, "there is no ruleset %q", id).WithHint("name a ruleset, or two versions").Suggest(id, r.book.IDs()))
	}
	before, _ := r.versions.Around(ruleset)
	if len(before.Rulesets) == 0 {
		return "", public(diag.Errorf(diag.Pos{}, "no ruleset comes before %s", id))
	}
	return before.Rulesets[len(before.Rulesets)-1].ID, nil
}
