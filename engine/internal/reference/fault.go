package reference

import (
	"fmt"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
)

// FaultKind sorts faults by what the user can do about them.
type FaultKind uint8

// The kinds of fault.
const (
	Failed  FaultKind = iota // the formula or the data is at fault
	Missing                  // Cell is an input that nothing gives
	NoRule                   // the rules of Cell's stretch cannot give it
)

// Fault is why a cell has no outcome. Cell is where it arose, which may be far below the cell that was asked for.
type Fault struct { //nolint:errname // the name that the checked tree gives it
	Cell  Cell
	Kind  FaultKind
	cause error
}

func (f *Fault) Error() string { return f.cause.Error() }

func (f *Fault) Unwrap() error { return f.cause }

// Name writes a cell's name: Dues(NORTH, 2021-07-01).
func (e *Evaluator) Name(cell Cell) string { return e.Store.FormatCell(&cell.Term.Signature, cell.Key) }

// fault blames a cell, at a node of its formula if one is given.
func (e *Evaluator) fault(cell Cell, node *formula.Node, format string, args ...any) *Fault {
	pos := cell.Term.Declared.Pos
	if node != nil && node.Span.Source != nil {
		pos = node.Span.Source.PosAt(node.Span.From)
	}
	return &Fault{Cell: cell, cause: diag.Errorf(pos, "clause %s: %s %s", cell.Term.Clause.Number, e.Name(cell), fmt.Sprintf(format, args...))}
}

func (e *Evaluator) missing(cell Cell) *Fault {
	cause := diag.Errorf(diag.Pos{}, "%s is missing from the data", e.Name(cell))
	if len(e.stack) > 0 {
		reader := e.stack[len(e.stack)-1]
		cause.Message += fmt.Sprintf(", and clause %s needs it for %s", reader.Term.Clause.Number, e.Name(reader))
	}
	return &Fault{Cell: cell, Kind: Missing, cause: cause.WithHint("give it with --data, --set or --fill")}
}

func (e *Evaluator) tooLarge() error {
	return diag.Errorf(diag.Pos{}, "this is past the limit of %d cells that are worked out one at a time", e.MaxCells).
		WithHint("take a shorter period, or a term further down").WithCode("too-large")
}

func (s *Scope) fail(node *formula.Node, format string, args ...any) {
	panic(s.fault(s.Cell, node, "cannot be calculated: "+format, args...))
}
