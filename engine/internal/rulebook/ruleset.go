package rulebook

import (
	"cmp"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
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
	Accepts        []*Acceptance
	Tests          []yamlfile.Node // the values of its `tests` keys, unread; walk them through [yamlfile.Node.Into]
	Path           string          // the file's name, if it was added from outside the rulebook's folder
	Pos, AmendsPos diag.Pos
}

// Draft reports whether r applies only when it is asked for.
func (r *Ruleset) Draft() bool { return r.Status == Proposed || r.Path != "" }

// After returns the ID of the ruleset that r commences after, or "".
func (r *Ruleset) After() string {
	if r.Commences == nil {
		return ""
	}
	return r.Commences.After
}

// Follows returns the ID of the ruleset that r amends, or else of the one that it commences after, or "".
func (r *Ruleset) Follows() string { return cmp.Or(r.Amends, r.After()) }

// Acceptance is an author's reason for leaving a finding of lint as it is.
type Acceptance struct {
	Code, Reason string
	Subject      string // the term or reference that it is limited to, if any
	Pos          diag.Pos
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
	Statements   []*Statement
	Words        []WordChange // of an Edit
	Removes      []string     // of an Edit
	Accepts      []*Acceptance
	Phrases      []string // the defined phrases whose meaning its text gives
	Given        []string // the keys that the file gives
	TextSource   Source   // the text as the file gives it, before any edit
	Pos          diag.Pos
}

// Gives reports whether the file gives a key for c.
func (c *Clause) Gives(key string) bool { return slices.Contains(c.Given, key) }

// Defines reports whether c has a term, a function, a check or a statement of that name.
func (c *Clause) Defines(name string) bool {
	return slices.ContainsFunc(c.Terms, func(t *Term) bool { return t.Name == name }) ||
		slices.ContainsFunc(c.Functions, func(f *Function) bool { return f.Name == name }) ||
		slices.ContainsFunc(c.Checks, func(k *Check) bool { return k.Name == name }) ||
		slices.ContainsFunc(c.Statements, func(s *Statement) bool { return s.Name == name })
}

// Commencement returns c's own commencement, or that of the longest part that holds it, or its ruleset's. A draft may have none.
func (c *Clause) Commencement() *Commencement {
	if c.Commences != nil {
		return c.Commences
	}
	commences, longest := c.Ruleset.Commences, 0
	for part, own := range c.Ruleset.Parts {
		if len(part) > longest && Within(c.Number, part) {
			commences, longest = own, len(part)
		}
	}
	return commences
}

// WordChange replaces words that occur once in a clause's text.
type WordChange struct {
	From, To string
	Pos      diag.Pos
}

// Check is a condition on a submitted document.
type Check struct {
	Name, Submission, Says   string
	Each, For                Source
	Given                    []Source
	When, Must, Value, Limit Source
	Pos                      diag.Pos
}

// Before returns the number of the clause that c changes: the one that it renumbers, or its own.
func (c *Clause) Before() string { return cmp.Or(c.Renumbers, c.Number) }
