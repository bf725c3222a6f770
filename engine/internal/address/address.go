// Package address finds the cell that a person names, as in Dues(NORTH, 2021-07-01).
package address

import (
	"cmp"
	"encoding/csv"
	"fmt"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Cell is a term's name and its members, as written.
type Cell struct {
	Term    string
	Members []string
}

func (c Cell) String() string { return rulebook.CellName(c.Term, c.Members) }

// Parse reads a cell's name. A member that holds a comma stands in double quotes.
func Parse(text string) (Cell, error) {
	term, rest, bracketed := strings.Cut(strings.TrimSpace(text), "(")
	inside, closed := strings.CutSuffix(rest, ")")
	cell := Cell{Term: strings.TrimSpace(term)}
	malformed := fmt.Errorf("%q is not a cell such as Dues(NORTH, 2021-07-01)", text)
	if cell.Term == "" || bracketed != closed || strings.ContainsAny(cell.Term, " ,)") {
		return Cell{}, malformed
	}
	if inside = strings.TrimSpace(inside); inside == "" {
		return cell, nil
	}
	reader := csv.NewReader(strings.NewReader(strings.ReplaceAll(inside, "\n", " ")))
	reader.TrimLeadingSpace, reader.LazyQuotes = true, true
	members, err := reader.Read()
	if err != nil {
		return Cell{}, malformed
	}
	for _, member := range members {
		cell.Members = append(cell.Members, strings.TrimSpace(member))
	}
	return cell, nil
}

// Find returns the term and the key of the cell. A term's indices may differ between versions, so it takes the term from
// the version that governs the cell.
func (c Cell) Find(rules formula.InForce, store *data.Store) (*formula.Term, cells.Key, error) {
	var found *formula.Term
	var foundKey cells.Key
	var misfit error
	for stretch := range slices.Backward(rules.Schedule.Stretches) {
		term := rules.Program(stretch).Lookup(c.Term)
		if term == nil {
			continue
		}
		key, err := c.key(term, store)
		switch {
		case err != nil:
			misfit = cmp.Or(misfit, err)
		case rules.Stretch(term, key, rules.Schedule.Today) == stretch:
			term, err = rules.Program(stretch).Term(c.Term)
			return term, key, err
		case found == nil: // the data may supply it, and otherwise evaluation says why it is not in force
			found, foundKey = term, key
		}
	}
	if found == nil && misfit == nil {
		_, misfit = rules.Program(rules.Schedule.Today).Term(c.Term)
	}
	if found == nil {
		return nil, foundKey, misfit
	}
	return found, foundKey, nil
}

func (c Cell) key(term *formula.Term, store *data.Store) (key cells.Key, err error) {
	if len(c.Members) != len(term.Dimensions) {
		return key, diag.Errorf(diag.Pos{}, "%s does not name one cell of %s", c, term.Head()).WithHint("give one member for each index, in that order")
	}
	for i, dimension := range term.Dimensions {
		if key[i], err = store.ParseMember(dimension, c.Members[i]); err != nil {
			return key, diag.Errorf(diag.Pos{}, "%s: as a %s, %v", c, dimension.Name, err)
		}
	}
	return key, nil
}

// CheckMembers refuses a name that is not among those that the data gives, since a sum over a misspelt name is quietly 0.
func CheckMembers(term *formula.Term, key cells.Key, store *data.Store) error {
	for i, dimension := range term.Dimensions {
		members := store.Members(dimension)
		if len(members) == 0 || slices.Contains(members, key[i]) {
			continue
		}
		names := make([]string, len(members))
		for j, member := range members {
			names[j] = store.Symbols.Name(member)
		}
		name := store.Symbols.Name(key[i])
		return diag.Errorf(diag.Pos{}, "the data names no %s %q", dimension.Name, name).
			WithHint("it has such names as %s", strings.Join(names[:min(len(names), 5)], ", ")).Suggest(name, names)
	}
	return nil
}
