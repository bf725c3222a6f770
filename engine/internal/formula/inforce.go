package formula

import (
	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// InForce finds the formula that governs each cell of a run.
type InForce struct {
	Schedule *version.Schedule
	Check    func(*version.Version) *Program // must give the same Program for the same version
}

// Program returns the checked version of a stretch of the schedule.
func (r InForce) Program(stretch int) *Program { return r.Check(r.Schedule.Stretches[stretch].Version) }

// Home returns the first stretch whose version a term belongs to, or -1.
func (r InForce) Home(term *Term) int {
	for stretch := range r.Schedule.Stretches {
		if r.Program(stretch).Lookup(term.Name) == term {
			return stretch
		}
	}
	return -1
}

// Stretch returns the stretch that governs a cell: the one in which its shortest period starts, or if it has no period,
// that of the cell that reads it.
func (r InForce) Stretch(term *Term, cell cells.Key, reader int) int {
	index := rulebook.TimeIndex(term.Dimensions)
	if index < 0 {
		return reader
	}
	return r.Schedule.At(term.Dimensions[index].Period.Start(int64(cell[index])))
}

// Definition returns a term of any version as a stretch has it, for a cell that the user did not supply. An input stays
// an input where the rules do not know it. Any other term that they lack, or give another shape, is an error.
func (r InForce) Definition(term *Term, stretch int) (*Term, error) {
	program := r.Program(stretch)
	switch there := program.Lookup(term.Name); {
	case there != nil && there.broken:
		return nil, program.faults
	case there == term || (there != nil && there.Key() == term.Key() && SameUnit(there, term)):
		return there, nil
	case term.Body == nil:
		return term, nil
	case there != nil:
		return nil, diag.Errorf(there.Declared.Pos, "%s has other indices, another type or another unit in %s, so one version's formulas cannot use the other's cells",
			term.Name, program.Version.Label).WithHint("supply those cells as data, or choose one version with --on")
	}
	return nil, r.notInForce(term, stretch)
}

func (r InForce) notInForce(term *Term, stretch int) error {
	stretches := r.Schedule.Stretches
	clock := stretches[stretch].Version.Book.Clock
	for later := stretch + 1; later < len(stretches); later++ {
		if r.Program(later).Lookup(term.Name) == nil {
			continue
		}
		what := term.Name + " is not in force"
		if len(stretches[stretch].Version.Clauses) == 0 {
			what = "no rules are in force to give " + term.Name
		}
		return diag.Errorf(diag.Pos{}, "%s before %s", what, clock.Format(stretches[later].From)).
			WithHint("start later with --from, or choose one version for all periods with --on")
	}
	return diag.Errorf(diag.Pos{}, "%s is not in force under %s", term.Name, stretches[stretch].Version.Label).
		WithHint("end earlier with --to, or choose one version for all periods with --on")
}
