package engine

import (
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Extract is clauses of one version.
type Extract struct {
	// Rules names the version.
	Rules   string   `json:"rules"`
	Clauses []Clause `json:"clauses"`
	// Notices says where the clauses lean on rules that the rulebook does not hold.
	Notices []string `json:"notices,omitempty"`
}

// Show returns clauses as they stand under a choice, which is today's rules unless it says otherwise. Each name is a
// clause, a section, a chapter, or a term that a clause defines. With no name it returns every clause.
func (r *Rulebook) Show(choice Choice, names ...string) (*Extract, error) {
	schedule, err := r.schedule(choice)
	if err != nil {
		return nil, public(err)
	}
	v := schedule.Stretches[schedule.Today].Version
	var clauses []*version.Clause
	var faults diag.List
	for _, name := range names {
		found := v.Find(name)
		if len(found) == 0 {
			faults = append(faults, r.absentClause(v, name))
		}
		clauses = append(clauses, found...)
	}
	if len(names) == 0 {
		clauses = v.Clauses
	}
	extract := &Extract{Rules: v.Label, Clauses: []Clause{}}
	calculated := calculatingClauses(v)
	var uses []version.Use
	for i, clause := range clauses {
		if len(names) < 2 || !slices.Contains(clauses[:i], clause) {
			faults = append(faults, clause.Faults...)
			shown := r.publicClause(clause)
			for i, d := range shown.Definitions {
				if d.Kind == string(rulebook.Input) {
					shown.Definitions[i].CalculatedIn = calculated[d.Name]
				}
			}
			extract.Clauses = append(extract.Clauses, *shown)
			uses = append(uses, version.Use{Clause: clause, Until: period.Instant(r.versions.Now().Unix())})
		}
	}
	if err := faults.Err(); err != nil {
		return nil, public(err)
	}
	extract.Notices = schedule.Unheld(uses)
	return extract, nil
}

// calculatingClauses returns the number of the clause that has each term's formula.
func calculatingClauses(v *version.Version) map[string]string {
	numbers := map[string]string{}
	for _, clause := range v.Clauses {
		for _, term := range clause.Terms {
			if term.Kind != rulebook.Input {
				numbers[term.Name] = clause.Number
			}
		}
	}
	return numbers
}

// absentClause says what became of a clause that a version lacks, or where else to find it.
func (r *Rulebook) absentClause(v *version.Version, name string) *diag.Error {
	number := version.Cited(name)
	for _, entry := range slices.Backward(v.Entries) {
		if entry.Renumbers == number {
			return diag.Errorf(diag.Pos{}, "clause %s was renumbered as %s by %s", number, entry.Number, entry.Ruleset.ID).
				WithHint("show that clause, or choose earlier rules with --on")
		} else if entry.Number == number && entry.Action == rulebook.Repeal {
			return diag.Errorf(diag.Pos{}, "clause %s was repealed by %s", number, entry.Ruleset.ID).
				WithHint("choose earlier rules with --on; `inforce history` lists them")
		}
	}
	fault := diag.Errorf(diag.Pos{}, "there is no clause or term %s in %s", number, v.Label)
	var others []string
	for _, ruleset := range r.versions.Ordered() {
		if slices.ContainsFunc(ruleset.Clauses, func(entry *rulebook.Clause) bool {
			return entry.Action != rulebook.Repeal && (rulebook.Within(entry.Number, number) || entry.Defines(number))
		}) {
			others = append(others, ruleset.ID)
		}
	}
	if len(others) > 0 {
		return fault.WithHint("it is in %s, so try --on %s", strings.Join(others, ", "), others[len(others)-1])
	}
	var terms []string
	for _, clause := range v.Clauses {
		for _, term := range clause.Terms {
			terms = append(terms, term.Name)
		}
	}
	return fault.WithHint("`inforce show --list` lists the clauses, and `inforce terms` finds terms").Suggest(number, terms)
}
