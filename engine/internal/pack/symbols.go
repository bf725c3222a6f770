package pack

import (
	"iter"

	"github.com/inforce-rules/inforce/engine/internal/cells"
)

// Symbols says which parts of a table's cells are symbols, whose numbers differ from one process to the next.
type Symbols struct {
	Axis    int
	Indices [cells.MaxIndices]bool
	Values  bool
}

// Key returns a cell with each of its symbols renumbered.
func (s Symbols) Key(key cells.Key, renumber func(int32) int32) cells.Key {
	for i, named := range s.Indices {
		if named {
			key[i] = renumber(key[i])
		}
	}
	return key
}

// Renumbered yields a [Run.Plain] run with each of its symbols renumbered. Along an axis of symbols, that is cell by cell.
func (s Symbols) Renumbered(run Run, renumber func(int32) int32) iter.Seq[Run] {
	return func(yield func(Run) bool) {
		if !s.Indices[s.Axis] {
			yield(s.renumbered(run, renumber))
			return
		}
		for whole := run.Range(s.Axis); whole.Size() > 0; whole.First++ {
			if one := run.Cut(s.Axis, Range{whole.First, whole.First}); len(one.States) > 0 && !yield(s.renumbered(one.Plain(), renumber)) {
				return
			}
		}
	}
}

func (s Symbols) renumbered(run Run, renumber func(int32) int32) Run {
	if run.First = s.Key(run.First, renumber); !s.Values {
		return run
	}
	values := cells.Column{Ints: make([]int64, len(run.States))}
	for i, state := range run.States {
		if state != cells.Absent {
			values.SetScaled(i, int64(renumber(int32(run.Ints[i]))), 0)
		}
	}
	run.Column = values
	return run
}
