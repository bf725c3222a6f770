package rulebook

import (
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/period"
)

// Status says what kind of document a ruleset is.
type Status string

// The statuses of a ruleset.
const (
	Made          Status = "made"
	Proposed      Status = "proposed"
	Consolidation Status = "consolidation"
)

// Ruleset is one amending instrument, draft or consolidation.
type Ruleset struct {
	ID, Title      string
	Status         Status
	Made, Gazetted *period.Date
	Commences      *Commencement
	Parts          map[string]*Commencement // by chapter or section
	Amends         string
	Source, Note   string
	Clauses        []*Clause
	Pos            diag.Pos
}

// Commencement is when a ruleset or a clause starts. One of At, Gazettal, Event and After is set.
type Commencement struct {
	At       *period.Instant
	Gazettal bool
	Event    string
	After    string
	Text     string // as written
	Pos      diag.Pos
}

// Action is what a ruleset does to a clause.
type Action uint8

// The actions.
const (
	State   Action = iota // insert it, or replace it whole
	Edit                  // change part of it
	Repeal                // remove it
	Confirm               // show it unchanged
)

// Held says how much of a clause its source prints.
type Held string

// How much of a clause is held.
const (
	HeldWhole Held = ""
	HeldPart  Held = "part"
	HeldNone  Held = "none"
)

// Clause is one clause as a ruleset gives it.
type Clause struct {
	Number       string
	Ruleset      *Ruleset
	Action       Action
	Title, Text  string
	Source, Note string
	Readings     []string
	Commences    *Commencement
	Held         Held
	Renumbers    string
	Terms        []*Term
	Functions    []*Function
	Checks       []*Check
	Words        []WordChange // of an Edit
	Removes      []string     // of an Edit
	Pos          diag.Pos
}

// WordChange replaces words that occur once in a clause's text.
type WordChange struct {
	From, To string
	Pos      diag.Pos
}

// Check is a condition on a submitted document.
type Check struct {
	Name, Submission, Says string
	Each, For, Must, Limit Source
	Pos                    diag.Pos
}
