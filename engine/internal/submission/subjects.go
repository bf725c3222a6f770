package submission

import (
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/check"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// MaxSubjects is the most times that checks may run on one document.
const MaxSubjects = 2_000_000

// subject is a combination of a check's indices, with the first row that names it.
type subject struct {
	members cells.Key
	row     *data.Row
	cited   *data.Row // the first that is not about something else, if there is one
}

// subjects returns what a check runs for, in order of place, and a finding wherever it should run and cannot.
// Earlier checks have taken up some of the limit.
func (d *Document) subjects(c *check.Check, program *formula.Program, earlier int) (subjects []subject, unplaced []Finding, err error) {
	seen, behind := map[cells.Key]int{}, c.Behind()
	isBehind := func(term *formula.Term) bool { return slices.Contains(behind, term) }
	for i := range d.Rows {
		row := &d.Rows[i]
		var given []*formula.Term
		for _, name := range row.Terms {
			if term := program.Lookup(name); term != nil && (len(c.Triggers) == 0 || slices.Contains(c.Triggers, term)) {
				given = append(given, term)
			}
		}
		if len(given) == 0 && len(c.Triggers) > 0 {
			continue
		}
		keys := []cells.Key{{}}
		for at := range c.Dimensions {
			first, last := span(row, c.Dimensions, at, given)
			if int64(len(keys))*(last-first+1)+int64(earlier+len(subjects)) > MaxSubjects {
				return nil, nil, diag.Errorf(row.Pos, "the checks would run more than the limit of %d times", MaxSubjects).
					WithCode("limit").WithHint("split the submission")
			}
			if last < first && len(keys) > 0 && len(c.Triggers) > 0 {
				unplaced = append(unplaced, undecided(c, row.Pos, "%s is given with no %s", given[0].Name, c.Dimensions[at].Name))
			}
			keys = across(keys, at, first, last)
		}
		bears := len(given) == 0 || slices.ContainsFunc(given, isBehind)
		for _, key := range keys {
			at, known := seen[key]
			if !known {
				at = len(subjects)
				seen[key], subjects = at, append(subjects, subject{members: key, row: row})
			}
			if bears && subjects[at].cited == nil {
				subjects[at].cited = row
			}
		}
	}
	if len(subjects) == 0 && len(c.Triggers) == 0 {
		var names []string
		for _, dimension := range c.Dimensions {
			names = append(names, dimension.Name)
		}
		unplaced = append(unplaced, undecided(c, diag.Pos{File: d.Name}, "the submission gives nothing for any %s", strings.Join(names, " and ")))
	}
	return subjects, unplaced, nil
}

func undecided(c *check.Check, pos diag.Pos, format string, args ...any) Finding {
	return Finding{Outcome: check.Outcome{Status: check.Undecided, Cause: diag.Errorf(diag.Pos{}, format, args...)}, Check: c, Pos: pos}
}

// across returns each key with every member from first to last at one index.
func across(keys []cells.Key, at int, first, last int64) []cells.Key {
	var spread []cells.Key
	for _, key := range keys {
		for member := first; member <= last; member++ {
			key[at] = int32(member)
			spread = append(spread, key)
		}
	}
	return spread
}

// span returns the members of one of the dimensions that a row names; none if last is before first. A longer period
// stands for those inside it only where the row gives a term that has cells for them.
func span(row *data.Row, dimensions []*rulebook.Dimension, at int, given []*formula.Term) (first, last int64) {
	want := dimensions[at]
	if want.Period == nil {
		first, last = 0, -1
		for _, m := range row.Members {
			if m.Dimension == want || last < first && m.Dimension.Base() == want.Base() && !slices.Contains(dimensions, m.Dimension) {
				first, last = int64(m.Code), int64(m.Code)
			}
		}
		return first, last
	}
	m := shortest(row)
	if m == nil {
		return 0, -1
	}
	divided := slices.ContainsFunc(given, func(term *formula.Term) bool { return check.Covers(term.Dimensions, dimensions[at:at+1]) })
	if own := m.Dimension.Period; divided || own.Within(want.Period) {
		return want.Period.Containing(own.Start(int64(m.Code))), want.Period.Containing(own.Start(int64(m.Code)+1) - 1)
	}
	return 0, -1
}

// shortest returns the shortest period that a row names, or nil.
func shortest(row *data.Row) *data.Member {
	var found *data.Member
	for i, m := range row.Members {
		if m.Dimension.Period != nil && (found == nil || m.Dimension.Period.Shorter(found.Dimension.Period)) {
			found = &row.Members[i]
		}
	}
	return found
}
