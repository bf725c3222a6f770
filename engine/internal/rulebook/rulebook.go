// Package rulebook reads a rulebook's YAML files into plain values that keep their places in those files.
//
// It checks what one file can show: keys, dates, dimensions and the heads of terms. Formulas stay as text. Nothing is
// changed after loading, so a Rulebook may be shared between goroutines.
package rulebook

import (
	"io/fs"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/period"
)

// Rulebook is a folder of rules.
type Rulebook struct {
	Files       fs.FS
	Dir         string // stands before a file's name in a position
	Title       string
	Clock       *period.Clock
	DateOrder   string // "day-month", "month-day" or ""
	Dimensions  map[string]*Dimension
	Units       map[string]Source // what a unit's name stands for
	Calendars   map[string]*period.Calendar
	Events      map[string]*Event
	NotHeld     []*NotHeld
	Submissions []*Submission
	Layouts     []*Layout
	Partial     bool              // it holds only some of the real rules' clauses
	Glossary    map[string]string // the meaning of each defined phrase that no clause defines
	Rulesets    []*Ruleset        // by ID
	Loaded      map[string][]byte // the content of each file that it was made from, by name
	Drafts      []DraftFile       // in the order added
}

// Ruleset returns the ruleset with an ID, or the added draft with that file name, or nil.
func (b *Rulebook) Ruleset(id string) *Ruleset {
	for _, ruleset := range b.Rulesets {
		if id != "" && (ruleset.ID == id || ruleset.Path == id) {
			return ruleset
		}
	}
	return nil
}

// IDs returns the ID of each ruleset.
func (b *Rulebook) IDs() []string {
	ids := make([]string, len(b.Rulesets))
	for i, ruleset := range b.Rulesets {
		ids[i] = ruleset.ID
	}
	return ids
}

// Dimension is a kind of period, or an entity.
type Dimension struct {
	Name     string
	Period   *period.Kind // nil for an entity
	Members  []string     // of an entity that the rulebook lists
	Numbered bool
	SameAs   *Dimension // the entity that this is a second name for
}

// Base returns the dimension that holds d's members.
func (d *Dimension) Base() *Dimension {
	if d.SameAs != nil {
		return d.SameAs
	}
	return d
}

// Named reports whether d's members are names, and not periods or numbers.
func (d *Dimension) Named() bool { return d.Period == nil && !d.Base().Numbered }

// Event is a named moment.
type Event struct {
	Name    string
	Pending bool
	At      period.Instant
	Pos     diag.Pos
}

// NotHeld is an amendment, or a stretch of them, that is known to exist and that the rulebook lacks.
type NotHeld struct {
	ID, Title, Note  string
	Commences, Until *period.Instant
	Clauses          []string // clauses, sections or chapters; none if it may touch any
	Pos              diag.Pos
}
