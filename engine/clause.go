package engine

import (
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Clause is a clause as it stands in one version.
type Clause struct {
	Number string `json:"number"`
	Title  string `json:"title,omitempty"`
	Text   string `json:"text"`
	Source string `json:"source,omitempty"`
	// Note explains the last change to it.
	Note string `json:"note,omitempty"`
	// Readings says how errors and doubts in the source were read.
	Readings []string `json:"readings,omitempty"`
	// Held is "part" if the source prints only some of it, "none" if the source only cites it, and otherwise empty.
	Held string `json:"held,omitempty"`
	// Ruleset is the ID of the last ruleset that changed it, and Status is that ruleset's.
	Ruleset string `json:"ruleset"`
	Status  string `json:"status"`
	// Commences is when that change commences.
	Commences Commencement `json:"commences"`
	// Confirmed is the ID of the last ruleset that stated it, edited it or showed it unchanged. ConfirmedOn is when that
	// ruleset commenced, and is empty for a draft.
	Confirmed   string       `json:"confirmed"`
	ConfirmedOn string       `json:"confirmedOn,omitempty"`
	Definitions []Definition `json:"definitions,omitempty"`
	Place       Place        `json:"place"`
}

// Commencement is when a ruleset or a clause starts.
type Commencement struct {
	// Written is as the ruleset gives it: a date, "gazettal", an event or "after ID". A draft may give none.
	Written string `json:"written,omitempty"`
	// Date is the date or date-time on which that falls, if it is known. A draft's is only proposed.
	Date string `json:"date,omitempty"`
}

func (c Commencement) String() string {
	switch {
	case c.Written == "":
		return "no date"
	case c.Date == "":
		return c.Written + " (no date yet)"
	case rulebook.LooksLikeDate(c.Written):
		return c.Date
	}
	return c.Date + " (" + c.Written + ")"
}

// Definition is a term, a function, a check or a statement, as a clause writes it.
type Definition struct {
	// Kind is "input", "formula", "timeline", "invariant", "function", "check" or "statement".
	Kind string `json:"kind"`
	Name string `json:"name"`
	// Head is the name with its indices or parameters: Dues(o in Operator, d in Day).
	Head string `json:"head"`
	// Dimensions names the period or entity of each index.
	Dimensions []string `json:"dimensions,omitempty"`
	// About says what it is; for a check, what it requires.
	About string `json:"about,omitempty"`
	// Type and Unit are as declared. A formula may leave them to its result.
	Type   string   `json:"type,omitempty"`
	Unit   string   `json:"unit,omitempty"`
	Values []string `json:"values,omitempty"`
	// Formula is its formula, a table with a line for each member, what a check must find true, or a statement's lines.
	Formula string `json:"formula,omitempty"`
	// Table gives the lines of a table one by one.
	Table  []TableRow `json:"table,omitempty"`
	Length string     `json:"length,omitempty"`
	// CalculatedIn is, for an input that [Rulebook.Show] gives, another clause of the same version that has its formula.
	CalculatedIn string `json:"calculatedIn,omitempty"`
	// Was is its name before it was renamed.
	Was string `json:"was,omitempty"`
	// Who must act, and What is due, for a timeline entry.
	Who  string `json:"who,omitempty"`
	What string `json:"what,omitempty"`
	// Submission is the kind of document that a check reads, Each what it runs over, and Limit the limit that it reports.
	// For an invariant, Limit says how closely it must hold.
	Submission string `json:"submission,omitempty"`
	Each       string `json:"each,omitempty"`
	Limit      string `json:"limit,omitempty"`
	// Given lists the terms that set a check off, When is the condition on which it applies, and Value what it reports as found.
	Given []string `json:"given,omitempty"`
	When  string   `json:"when,omitempty"`
	Value string   `json:"value,omitempty"`
	Place Place    `json:"place"`
}

// TableRow is the formula that a table gives for one member of each of its listed indices.
type TableRow struct {
	Members []string `json:"members"`
	Formula string   `json:"formula"`
}

func (r *Rulebook) commencement(ruleset *rulebook.Ruleset, commences *rulebook.Commencement) Commencement {
	var c Commencement
	if commences != nil {
		c.Written = commences.Text
	}
	if at, dated := r.versions.Start(ruleset, commences); dated {
		c.Date = r.book.FormatMoment(at)
	}
	return c
}

// publicClause is nil if clause is.
func (r *Rulebook) publicClause(clause *version.Clause) *Clause {
	if clause == nil {
		return nil
	}
	c := &Clause{
		Number: clause.Number, Title: clause.Title, Text: clause.Text, Source: clause.Source, Note: clause.Note,
		Readings: slices.Clone(clause.Readings), Held: string(clause.Held), Ruleset: clause.Ruleset.ID, Status: string(clause.Ruleset.Status),
		Commences: r.commencement(clause.Ruleset, clause.Commencement()), Confirmed: clause.Confirmed.ID, Place: Place(clause.Pos),
	}
	if !clause.Confirmed.Draft() {
		c.ConfirmedOn = r.commencement(clause.Confirmed, clause.Confirmed.Commences).Date
	}
	for _, term := range clause.Terms {
		c.Definitions = append(c.Definitions, termDefinition(term))
	}
	for _, f := range clause.Functions {
		c.Definitions = append(c.Definitions, Definition{
			Kind: "function", Name: f.Name, Head: f.Head(), About: f.About,
			Formula: strings.TrimSpace(f.Is.Text), Place: Place(f.Pos),
		})
	}
	for _, k := range clause.Checks {
		c.Definitions = append(c.Definitions, Definition{
			Kind: "check", Name: k.Name, Head: k.Name, About: k.Says, Formula: strings.TrimSpace(k.Must.Text), Submission: k.Submission,
			Given: k.GivenNames(), When: strings.TrimSpace(k.When.Text), Value: strings.TrimSpace(k.Value.Text),
			Each: strings.TrimSpace(k.Each.Text + k.For.Text), Limit: strings.TrimSpace(k.Limit.Text), Place: Place(k.Pos),
		})
	}
	for _, s := range clause.Statements {
		c.Definitions = append(c.Definitions, Definition{
			Kind: "statement", Name: s.Name, Head: s.Head(), Dimensions: []string{s.Recipient.Name, s.Period.Name}, About: s.Title,
			Formula: s.Outline(), Place: Place(s.Pos),
		})
	}
	return c
}

func termDefinition(term *rulebook.Term) Definition {
	d := Definition{
		Kind: string(term.Kind), Name: term.Name, Head: term.Heading(), About: term.About, Unit: term.Unit.Text, Values: slices.Clone(term.Values),
		Length: strings.TrimSpace(term.Length.Text), Was: term.Was, Who: term.Who, What: term.What, Place: Place(term.Pos),
	}
	for _, dimension := range term.Dimensions {
		d.Dimensions = append(d.Dimensions, dimension.Name)
	}
	if term.Type.Kind != rulebook.Unknown {
		d.Type = term.Type.String()
	}
	if term.Within != nil {
		d.Limit = "within " + term.Within.String() + " of zero"
	}
	if name := term.Statement.Text; name != "" {
		d.Limit = strings.TrimSpace(d.Limit + " for " + name + " only")
	}
	lines := []string{term.Is.Text}
	for _, row := range term.Table {
		lines = append(lines, strings.Join(row.Members, ", ")+": "+strings.TrimSpace(row.Is.Text))
		d.Table = append(d.Table, TableRow{slices.Clone(row.Members), strings.TrimSpace(row.Is.Text)})
	}
	d.Formula = strings.TrimSpace(strings.Join(lines, "\n"))
	return d
}
