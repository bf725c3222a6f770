package engine

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Citation is a clause that a figure rests on.
type Citation struct {
	Clause string `json:"clause"`
	Title  string `json:"title,omitempty"`
	// Ruleset is the ID of the last that changed the clause.
	Ruleset string `json:"ruleset"`
	// Source is the document and the provision that it comes from.
	Source string `json:"source,omitempty"`
	// ConfirmedBy is the last ruleset that stated it, edited it or showed it unchanged, and ConfirmedOn is when that
	// commenced. A draft has no such date.
	ConfirmedBy string `json:"confirmedBy"`
	ConfirmedOn string `json:"confirmedOn,omitempty"`
	// Held is "part" or "none" if the rulebook lacks some of the clause's text.
	Held string `json:"held,omitempty"`
	// Readings says how each error or doubt in the source was read.
	Readings []string `json:"readings,omitempty"`
}

// basisOf returns the clauses that evaluators have used, and the notices that their user is owed. They share one store.
func (r *Rulebook) basisOf(strict bool, evaluators ...*reference.Evaluator) ([]Citation, []string, error) {
	var citations []Citation
	var unheld []string
	filled, empty := map[string]int{}, map[string]bool{}
	for _, evaluator := range evaluators {
		maps.Copy(empty, evaluator.Empty)
		uses, fills := r.usesOf(evaluator)
		for _, use := range uses {
			citations = append(citations, r.cite(use.Clause))
		}
		for _, notice := range evaluator.Rules.Schedule.Unheld(uses) {
			if !slices.Contains(unheld, notice) {
				unheld = append(unheld, notice)
			}
		}
		for name, count := range fills {
			filled[name] = max(filled[name], count)
		}
	}
	if strict && len(unheld) > 0 {
		return nil, nil, refuseUnheld(unheld)
	}
	notices := slices.Concat(evaluators[0].Store.Notices, unheld)
	for _, entity := range slices.Sorted(maps.Keys(empty)) {
		notices = append(notices, "the data names no "+entity)
	}
	for _, name := range slices.Sorted(maps.Keys(filled)) {
		notices = append(notices, fmt.Sprintf("--fill supplied %s of %s", diag.Counted(filled[name], "cell"), name))
	}
	slices.SortFunc(citations, func(a, b Citation) int {
		return cmp.Or(version.CompareNumbers(a.Clause, b.Clause), cmp.Compare(a.Ruleset, b.Ruleset), cmp.Compare(b.ConfirmedOn, a.ConfirmedOn))
	})
	return slices.CompactFunc(citations, func(a, b Citation) bool { return a.Clause == b.Clause && a.Ruleset == b.Ruleset }), notices, nil
}

// usesOf returns the clauses whose formulas an evaluator has run, and how many cells of each term it took from --fill.
func (r *Rulebook) usesOf(evaluator *reference.Evaluator) ([]version.Use, map[string]int) {
	until, filled := map[*version.Clause]period.Instant{}, map[string]int{}
	timeless := map[*version.Clause]bool{} // these follow the cells that read them
	latest, dated := version.Beginning, false
	for cell, outcome := range evaluator.Outcomes() {
		if outcome.Source == reference.Filled {
			filled[cell.Term.Name]++
		}
		if outcome.Source != reference.Calculated {
			continue
		}
		clause := outcome.Term.Clause
		if index := rulebook.TimeIndex(cell.Term.Dimensions); index < 0 {
			timeless[clause] = true
		} else {
			start := cell.Term.Dimensions[index].Period.Start(int64(cell.Key[index]))
			until[clause], latest, dated = max(cmp.Or(until[clause], start), start), max(latest, start), true
		}
	}
	if !dated {
		latest = period.Instant(r.versions.Now().Unix())
	}
	for clause := range timeless {
		until[clause] = latest
	}
	var uses []version.Use
	for clause, at := range until {
		uses = append(uses, version.Use{Clause: clause, Until: at})
	}
	return uses, filled
}

func (r *Rulebook) cite(clause *version.Clause) Citation {
	citation := Citation{Clause: clause.Number, Title: clause.Title, Ruleset: clause.Ruleset.ID, Source: cmp.Or(clause.Source, clause.Ruleset.Source),
		ConfirmedBy: clause.Confirmed.ID, Held: string(clause.Held), Readings: slices.Clone(clause.Readings)}
	if at, dated := r.versions.Start(clause.Confirmed, clause.Confirmed.Commences); dated && !clause.Confirmed.Draft() {
		citation.ConfirmedOn = r.book.FormatMoment(at)
	}
	return citation
}

func refuseUnheld(notices []string) error {
	var faults diag.List
	for _, notice := range notices {
		faults.Addf(diag.Pos{}, "%s", notice).WithHint("--strict refuses this")
	}
	return faults
}
