package engine

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/amend"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/diff"
	"github.com/inforce-rules/inforce/engine/internal/instrument"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Instrument is a ruleset written as numbered amending instructions. [Rulebook.Import] reads it back to the same words.
type Instrument struct {
	Title string `json:"title"`
	// Preamble says what it amends and when it commences.
	Preamble []string         `json:"preamble"`
	Lines    []InstrumentLine `json:"lines"`
	// Notices says what the ruleset changes that the instructions cannot, such as a formula under unchanged words.
	Notices []string `json:"notices,omitempty"`
}

// InstrumentLine is an item's heading, an instruction, or a line of the text that an instruction sets out.
type InstrumentLine struct {
	// Kind is "heading", "instruction" or "text".
	Kind string `json:"kind"`
	// Number is "3." on a heading and "(2)" on an instruction.
	Number string `json:"number,omitempty"`
	Text   string `json:"text"`
	// Depth is how many times text is indented. It must be kept for the instrument to be read back exactly.
	Depth int `json:"depth,omitempty"`
}

// String returns the instrument as plain text.
func (i *Instrument) String() string {
	var text strings.Builder
	text.WriteString(i.Title + "\n\n" + strings.Join(i.Preamble, "\n") + "\n")
	for _, line := range i.Lines {
		if line.Number != "" {
			text.WriteString("\n")
		}
		text.WriteString(instrument.Line{Number: line.Number, Text: line.Text, Depth: line.Depth}.String() + "\n")
	}
	return text.String()
}

// Instrument writes the instructions that make a ruleset's changes to the words of the rules before it.
func (r *Rulebook) Instrument(id string) (*Instrument, error) {
	ruleset := r.book.Ruleset(id)
	if ruleset == nil {
		return nil, public(diag.Errorf(diag.Pos{}, "there is no ruleset %q", id).WithHint("`inforce versions` lists the rulesets").Suggest(id, r.book.IDs()))
	}
	before, after := r.versions.Around(ruleset)
	if err := after.Faults().Err(); err != nil {
		return nil, public(err)
	}
	wanted := amend.Of(after)
	for _, entry := range ruleset.Clauses {
		if clause, stands := wanted[entry.Number]; stands {
			clause.Origin = entry.Before()
			wanted[entry.Number] = clause
		}
	}
	items, err := instrument.Write(amend.Of(before), wanted)
	if err != nil {
		return nil, public(diag.Errorf(ruleset.Pos, "%v", err))
	}
	result := &Instrument{
		Title: strings.Join(strings.Fields(cmp.Or(ruleset.Title, ruleset.ID)), " "), Preamble: r.preamble(ruleset, before),
		Lines: []InstrumentLine{}, Notices: r.unspoken(before, after),
	}
	for n, item := range items {
		for i, line := range item.Lines(n + 1) {
			kind := "text"
			if i == 0 {
				kind = "heading"
			} else if line.Number != "" {
				kind = "instruction"
			}
			result.Lines = append(result.Lines, InstrumentLine{Kind: kind, Number: line.Number, Text: line.Text, Depth: line.Depth})
		}
	}
	if len(items) == 0 {
		result.Notices = append(result.Notices, ruleset.ID+" changes no words of the rules, so there are no instructions")
	}
	return result, nil
}

// preamble says what a ruleset amends, and when each part of it commences.
func (r *Rulebook) preamble(ruleset *rulebook.Ruleset, before *version.Version) []string {
	lines := []string{"These amending rules amend the " + strings.Join(strings.Fields(r.book.Title), " ") + "."}
	if last := len(before.Rulesets) - 1; last >= 0 {
		lines = append(lines, amend.Against+before.Rulesets[last].ID+".")
	}
	if ruleset.Status == rulebook.Proposed {
		lines = append(lines, "They are a draft, and have not been made.")
	} else if ruleset.Made != nil {
		lines = append(lines, fmt.Sprintf("They were made on %s.", ruleset.Made))
	}
	general := r.commencing(ruleset.Commences)
	lines = append(lines, "These amending rules commence "+general+".")
	var times []string
	numbers := map[string][]string{}
	for _, entry := range ruleset.Clauses {
		if when := r.commencing(entry.Commencement()); when != general && entry.Action != rulebook.Confirm {
			if numbers[when] = append(numbers[when], entry.Number); len(numbers[when]) == 1 {
				times = append(times, when)
			}
		}
	}
	for _, when := range times {
		slices.SortFunc(numbers[when], rulebook.CompareNumbers)
		lines = append(lines, fmt.Sprintf("However, the amendments to %s commence %s.", strings.Join(numbers[when], ", "), when))
	}
	return lines
}

func (r *Rulebook) commencing(commences *rulebook.Commencement) string {
	switch {
	case commences == nil:
		return "on a day to be fixed"
	case commences.Gazettal:
		return "on the day that they are published in the Gazette"
	case commences.After != "":
		return "immediately after the commencement of the " + strings.Join(strings.Fields(r.book.Ruleset(commences.After).Title), " ")
	case commences.At != nil:
		return "on " + r.book.FormatMoment(*commences.At)
	}
	return "on the day fixed for " + commences.Event
}

// unspoken finds the clauses whose formulas change while their words stay as they were.
func (r *Rulebook) unspoken(before, after *version.Version) []string {
	var notices []string
	comparison := diff.Compare(before, after)
	for _, pair := range comparison.Clauses() {
		if pair.Before == nil || pair.After == nil || pair.Before.Text != pair.After.Text {
			continue
		}
		if slices.ContainsFunc(r.clauseChange(comparison, pair).Definitions, func(d DefinitionChange) bool { return len(d.Formula) > 0 }) {
			notices = append(notices, fmt.Sprintf("%s: the formulas of %s change but its words do not, so no instruction makes that change",
				pair.After.Pos, amend.Name(pair.Number())))
		}
	}
	return notices
}
