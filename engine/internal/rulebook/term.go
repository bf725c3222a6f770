package rulebook

import (
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/number"
)

// TermKind is the section of a clause in which a term stands.
type TermKind string

// The kinds of term.
const (
	Input     TermKind = "input"
	Formula   TermKind = "formula"
	Timeline  TermKind = "timeline"
	Invariant TermKind = "invariant" // a condition that must be true, or a residue that must be near zero
)

// Term is one clause's declaration of an input, a formula or a timeline entry. An edit of the clause keeps the same Term
// for each that it leaves alone, so a pointer identifies a definition across versions.
type Term struct {
	Signature
	Kind      TermKind
	Variables []string // one for each of Dimensions
	About     string
	Is        Source
	Table     []TableRow
	Length    Source
	Was       string
	Who, What string
	Follows   []Source       // the timeline entries that this one cannot fall before
	Within    *number.Number // how far from zero an invariant may be
	Statement Source         // the one statement that an invariant is checked for, if any
	Clause    *Clause        // that states it
	Pos       diag.Pos
}

// TableRow is the formula for one member of each index.
type TableRow struct {
	Members []string
	Is      Source
}

// Function is a formula with parameters.
type Function struct {
	Name       string
	Parameters []string
	About      string
	Is         Source
	Pos        diag.Pos
}

// Signature is the shape of a term's cells.
type Signature struct {
	Name       string
	Dimensions []*Dimension
	Type       Type // an input that declares none is a Number; such a formula is Unknown until it is checked
	Unit       Source
	Values     []string // the texts that it may hold, if limited
}

// Key is equal for signatures whose cells can stand for each other.
func (s *Signature) Key() string { return s.Head() + " " + s.Type.String() }

// Head returns the name with its dimensions: Dues(Operator, Day).
func (s *Signature) Head() string {
	names := make([]string, len(s.Dimensions))
	for i, dimension := range s.Dimensions {
		names[i] = dimension.Name
	}
	return CellName(s.Name, names)
}

// CellName returns a term's name with members, or alone if there are none.
func CellName(term string, members []string) string {
	if len(members) == 0 {
		return term
	}
	return term + "(" + strings.Join(members, ", ") + ")"
}

// TimeIndex returns the place of the shortest period among dimensions, or -1.
func TimeIndex(dimensions []*Dimension) int {
	index := -1
	for i, dimension := range dimensions {
		if dimension.Period != nil && (index < 0 || dimension.Period.Shorter(dimensions[index].Period)) {
			index = i
		}
	}
	return index
}

// ListIndex returns the place of the numbered entity among dimensions, or -1.
func ListIndex(dimensions []*Dimension) int {
	for i, dimension := range dimensions {
		if dimension.Base().Numbered {
			return i
		}
	}
	return -1
}

// Axis returns the index along which cells with these dimensions are stored: time, or else the last.
func Axis(dimensions []*Dimension) int {
	if index := TimeIndex(dimensions); index >= 0 {
		return index
	}
	return max(0, len(dimensions)-1)
}

// TypeKind is the broad kind of a value.
type TypeKind uint8

// The kinds of value.
const (
	Unknown TypeKind = iota
	Number
	Boolean
	Text
	Date
	DateTime
	Member
)

// Type is the type of a value.
type Type struct {
	Kind      TypeKind
	Dimension *Dimension // of a Member; always a [Dimension.Base]
}

// MemberOf returns the type of a dimension's members.
func MemberOf(dimension *Dimension) Type { return Type{Kind: Member, Dimension: dimension.Base()} }

func (t Type) String() string {
	if t.Kind == Member {
		return t.Dimension.Name
	}
	return [...]string{"unknown", "number", "boolean", "text", "date", "datetime"}[t.Kind]
}
