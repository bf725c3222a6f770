package data

import (
	"strconv"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Format writes a stored value as a data file holds it.
func (s *Store) Format(t rulebook.Type, value number.Number) string {
	if t.Kind == rulebook.Number {
		return value.String()
	}
	code, _ := value.Int()
	switch t.Kind {
	case rulebook.Boolean:
		return strconv.FormatBool(code != 0)
	case rulebook.Date:
		return period.Date(code).String()
	case rulebook.DateTime:
		return s.Book.Clock.Format(period.Instant(code))
	case rulebook.Member:
		return s.FormatMember(t.Dimension, int32(code))
	}
	return s.Symbols.Name(int32(code))
}

// FormatMember writes a member of a dimension.
func (s *Store) FormatMember(dimension *rulebook.Dimension, member int32) string {
	switch {
	case dimension.Period != nil:
		return dimension.Period.Format(int64(member))
	case dimension.Named():
		return s.Symbols.Name(member)
	}
	return strconv.Itoa(int(member))
}

// FormatMembers writes the members of a cell.
func (s *Store) FormatMembers(dimensions []*rulebook.Dimension, cell cells.Key) []string {
	members := make([]string, len(dimensions))
	for i, dimension := range dimensions {
		members[i] = s.FormatMember(dimension, cell[i])
	}
	return members
}

// FormatCell writes a cell's name: Dues(NORTH, 2021-07-01).
func (s *Store) FormatCell(term *rulebook.Signature, cell cells.Key) string {
	return rulebook.CellName(term.Name, s.FormatMembers(term.Dimensions, cell))
}
