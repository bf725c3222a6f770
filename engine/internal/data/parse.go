package data

import (
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/written"
)

// ParseValue reads a value of a term as a data file may hold it. It undoes [Store.Format].
func (s *Store) ParseValue(term *rulebook.Signature, text string) (number.Number, error) {
	text, _ = written.Text([]byte(text))
	p := parser{store: s, mark: written.Point}
	if term.Type.Kind == rulebook.Number || term.Type.Kind == rulebook.Unknown {
		value, err := p.number(term, text)
		return value, quoting(text, err)
	}
	code, err := p.code(term, text)
	return number.FromInt(code), quoting(text, err)
}

// ParseMember reads a member of a dimension. A name that the data lacks gets a symbol, but does not join [Store.Members].
func (s *Store) ParseMember(dimension *rulebook.Dimension, text string) (int32, error) {
	text, _ = written.Text([]byte(text))
	code, err := parser{store: s, mark: written.Point}.code(&rulebook.Signature{Type: rulebook.MemberOf(dimension)}, text)
	return int32(code), quoting(text, err)
}

// quoting puts the text before what is wrong with it.
func quoting(text string, err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("%s %w", quoted(text), err)
}

func quoted(text string) string {
	if runes := []rune(text); len(runes) > 60 {
		text = string(runes[:60]) + "…"
	}
	return strconv.Quote(text)
}

// parser reads the values of one table. Its errors follow the quoted text.
type parser struct {
	store   *Store
	mark    written.Mark
	guarded bool // names may have an apostrophe before them, against spreadsheets
	// order settles the order of a date's day and month. If it is nil, a date that has two readings is refused.
	order func(written.Stamp) (written.Order, error)
}

var errSpreadsheet = errors.New("is a spreadsheet's error, not a value; mend the cell, let the sheet calculate, and save it again")

func (p parser) number(term *rulebook.Signature, text string) (number.Number, error) {
	amount, err := written.SplitAmount(text)
	switch unit := term.Unit.Text; {
	case written.SpreadsheetError(text):
		err = errSpreadsheet
	case err != nil && written.Placeholder(text):
		err = fmt.Errorf("%w; write 0 if it is zero, or leave the cell blank if it is not known", err)
	case err != nil:
	case amount.Currency != "" && unit != "" && !strings.Contains(unitSpelling(unit), amount.Currency):
		err = fmt.Errorf("is in %s, but the rules take %s", amount.Currency, unit)
	case amount.Unit == "%" && (unit == "" || unit == "1"):
		return amount.Value(p.mark, 2)
	case amount.Unit == "":
		return amount.Value(p.mark, 0)
	case unit == "":
		err = number.ErrSyntax
	case !sameUnit(p.store.Book, amount.Currency+amount.Unit, unit):
		err = fmt.Errorf("is not a number of %s", unit)
	default:
		return amount.Value(p.mark, 0)
	}
	return number.Number{}, err
}

// code reads a value that is not a number, and returns the whole number that stands for it.
func (p parser) code(term *rulebook.Signature, text string) (int64, error) {
	if written.SpreadsheetError(text) {
		return 0, errSpreadsheet
	} else if text == "" {
		return 0, errors.New("is blank")
	}
	switch dimension := term.Type.Dimension; {
	case term.Type.Kind == rulebook.Boolean:
		truth, err := written.Boolean(text)
		if truth {
			return 1, nil
		}
		return 0, err
	case term.Type.Kind == rulebook.Date:
		return p.date(text)
	case term.Type.Kind == rulebook.DateTime:
		return p.dateTime(text)
	case term.Type.Kind == rulebook.Text:
		return p.symbol(text, term.Values)
	case dimension.Period != nil:
		return p.period(dimension, text)
	case dimension.Named():
		return p.symbol(text, dimension.Members)
	}
	value, err := p.number(&rulebook.Signature{}, text)
	if n, whole := value.Int(); err == nil && whole && 1 <= n && n <= MaxListLength {
		return n, nil
	}
	return 0, fmt.Errorf("is not a whole number from 1 to the limit of %d", MaxListLength)
}

func (p parser) symbol(text string, listed []string) (int64, error) {
	if p.guarded {
		text = written.Unguard(text)
	}
	if len(listed) > 0 {
		at, err := choose(text, listed)
		if err != nil {
			return 0, err
		}
		text = listed[at]
	}
	symbol := p.store.Symbols.Intern(text)
	if symbol >= MaxSymbols {
		return 0, fmt.Errorf("is one more than the limit of %d different names in a run; run part of the data at a time", MaxSymbols)
	}
	return int64(symbol), nil
}

// choose returns the place of the listed word that text is, in any case or spacing.
func choose(text string, listed []string) (int, error) {
	if at := slices.Index(listed, text); at >= 0 {
		return at, nil
	}
	same := func(word string) bool { return strings.EqualFold(squeezed(word), squeezed(text)) }
	if at := slices.IndexFunc(listed, same); at >= 0 && !slices.ContainsFunc(listed[at+1:], same) {
		return at, nil
	}
	if near := diag.Nearest(text, listed); near != "" {
		return 0, fmt.Errorf("is not one that the rules list; did you mean %s?", near)
	}
	if len(listed) > 12 {
		listed = append(listed[:12:12], "…")
	}
	return 0, fmt.Errorf("is not one that the rules list; write one of %s", strings.Join(listed, ", "))
}

func squeezed(word string) string {
	return strings.Join(strings.FieldsFunc(word, func(r rune) bool { return r == ' ' || r == '_' }), "")
}
