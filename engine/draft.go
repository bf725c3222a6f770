package engine

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/lint"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// DraftRequest says what a new draft is to hold.
type DraftRequest struct {
	Title string
	// Amends is the ID of the ruleset that it is written against. The default is the latest in force today.
	Amends string
	// Clauses names clauses or sections to copy in. A number that the rules lack starts a new clause.
	Clauses []string
}

// NewDraft returns a draft as YAML that is ready to edit, and notices for the drafter. Until it is edited, its copies of
// clauses change nothing. Pass it to [Rulebook.WithDrafts].
func (r *Rulebook) NewDraft(request DraftRequest) (content []byte, notices []string, err error) {
	base := r.book.Ruleset(request.Amends)
	if request.Amends == "" {
		today, err := r.version(Choice{})
		if err != nil {
			return nil, nil, public(err)
		}
		for _, ruleset := range r.versions.Ordered() {
			if slices.Contains(today.Rulesets, ruleset) {
				base = ruleset
			}
		}
	}
	if base == nil {
		fault := diag.Errorf(diag.Pos{}, "there is no ruleset %q to amend", request.Amends)
		return nil, nil, public(fault.WithHint("name one that `inforce versions` lists").Suggest(request.Amends, r.book.IDs()))
	}
	_, v := r.versions.Around(base)
	var w rulebook.Writer
	w.Value(0, "title", cmp.Or(request.Title, "Draft amending rules"))
	w.Value(0, "status", string(rulebook.Proposed))
	w.Value(0, "amends", base.ID)
	w.WriteString(draftGuide)
	written := map[string]bool{}
	for _, name := range request.Clauses {
		found := v.Find(name)
		if number := version.Cited(name); len(found) == 0 && !written[number] {
			written[number] = true
			w.Line(1, strconv.Quote(number)+":")
			w.Value(2, "text", "Write the new clause here.")
			notices = append(notices, fmt.Sprintf("the draft starts %s as a new clause, since %s", number, r.absentClause(v, name).Message))
		}
		for _, clause := range found {
			if err := clause.Faults.Err(); err != nil {
				return nil, nil, public(err)
			}
			if stated := *clause.Clause; !written[clause.Number] {
				written[clause.Number] = true
				stated.Accepts = slices.DeleteFunc(slices.Clone(stated.Accepts), func(a *rulebook.Acceptance) bool { return !lint.OfContent(a.Code) })
				w.Clause(&stated)
			}
		}
	}
	w.WriteString(testsGuide)
	return []byte(w.String()), notices, nil
}

const draftGuide = `# commences: 2030-07-01    # a date, gazettal, an event, or after another ruleset
# note: What the draft does, and why.

# A clause here replaces the one with its number. To repeal one, write   "1.2": repealed
# To change only a few words or one formula, write in place of the whole clause:
#   "1.2":
#     edit: true
#     words:
#       - {from: the old words, to: the new words}
clauses:
`

const testsGuide = `
# tests:
#   - name: A sentence that says what must hold
#     given:
#       Input(MEMBER, 2030-07-01): 10
#     expect:
#       Result(MEMBER, 2030-07-01): 15
`
