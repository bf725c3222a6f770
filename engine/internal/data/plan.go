package data

import (
	"context"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/table"
	"github.com/inforce-rules/inforce/engine/internal/written"
)

// plan says how one table's columns become cells.
type plan struct {
	*loader
	table   *table.Table
	layout  *rulebook.Layout // nil in the contract's shape
	parser  parser
	columns []*column // that are read; a column of the table is read once for each type that it is needed as
	indices []*column
	terms   []heading
	shapes  []*shape
	stages  []*stage
	extras  layoutColumns
	unknown []string // headings
	first   uint32   // the origin of line 0
	dates   dateOrder
	faults  diag.List
}

// column is a column of the table, read as one type.
type column struct {
	id        int // in plan.columns
	at        int // in the table, or derived
	heading   string
	dimension *rulebook.Dimension // of an index column
	term      *rulebook.Signature // an index column has only a Type
	when      int                 // the case of the layout's By column for which it is read, from 1; or 0
	aside     bool                // it is read only to derive or check others
}

// derived is the place of a column that is worked out from others.
const derived = -1

// heading is a column of the table that names a term.
type heading struct {
	at         int
	name, unit string
	when       int
	note       string
}

func (l *loader) readTable(ctx context.Context, t *table.Table, end int64) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	t, err := l.withHeader(t)
	if err != nil {
		return err
	}
	if len(t.Header) == 0 && t.Separator != 0 {
		return diag.Errorf(t.Pos(0), "the file is empty").WithHint("give it a header and rows, or leave it out")
	} else if len(t.Header) == 0 {
		return nil
	}
	if !slices.ContainsFunc(t.Header, l.names.knows) {
		l.notice("%s: no heading names a term or a dimension, so it is passed over (%s)", t.Pos(t.HeaderLine), l.describeUnknown(t.Header))
		return nil
	}
	p := &plan{loader: l, table: t, first: l.nextOrigin, layout: l.names.layoutOf(t.Header)}
	p.parser = parser{store: l.store, guarded: t.Separator != 0, order: p.orderFor}
	l.store.files = append(l.store.files, file{t.Name, p.first, t.Places})
	if err := p.bind(); err != nil {
		return err
	}
	return p.run(ctx, end)
}

// bind works out what each column is.
func (p *plan) bind() error {
	for at, text := range p.table.Header {
		if mapped, claimed := p.mapHeading(at); claimed {
			p.terms = append(p.terms, mapped...)
			continue
		}
		switch names, unit := p.names.match(text); {
		case text == "":
		case len(names) == 0:
			p.unknown = append(p.unknown, text)
		case len(names) > 1:
			p.headerFault("the heading %q could be %s", text, strings.Join(names, " or ")).WithHint("write the name exactly")
		case p.store.Book.Dimensions[names[0]] != nil:
			p.addIndex(at, text, p.store.Book.Dimensions[names[0]])
		default:
			p.terms = append(p.terms, heading{at: at, name: names[0], unit: unit})
		}
	}
	p.bindLayout()
	opening, _ := p.table.Opening() // a fault in the rows is met again when they are read
	p.takeUnitsRow(opening, p.terms)
	for _, h := range p.terms {
		p.bindTerm(h)
	}
	p.warnOfUnused(opening)
	if err := p.faults.Err(); err != nil {
		return err
	}
	return p.settleMark()
}

func (p *plan) headerFault(format string, args ...any) *diag.Error {
	return p.faults.Addf(p.table.Pos(p.table.HeaderLine), format, args...)
}

func (p *plan) addColumn(c column) *column {
	for _, other := range p.columns {
		if c.at != derived && other.at == c.at && other.when == c.when && other.term.Type == c.term.Type &&
			other.term.Unit.Text == c.term.Unit.Text && slices.Equal(other.term.Values, c.term.Values) {
			return other
		}
	}
	c.id = len(p.columns)
	p.columns = append(p.columns, &c)
	return &c
}

func (p *plan) addIndex(at int, heading string, dimension *rulebook.Dimension) *column {
	c := p.addColumn(column{at: at, heading: heading, dimension: dimension, term: &rulebook.Signature{Type: rulebook.MemberOf(dimension)}})
	p.indices = append(p.indices, c)
	return c
}

func (p *plan) bindTerm(h heading) {
	text := p.table.Header[h.at]
	if term := p.names.naming(h.name); term != nil {
		p.addColumn(column{at: h.at, heading: text, term: term, when: h.when})
	}
	if _, replaced := p.Set[h.name]; replaced || p.setsAside(h.name) {
		return
	}
	for _, term := range p.names.needed[h.name] {
		f := p.fit(term)
		elsewhere := slices.ContainsFunc(p.names.declared[h.name], func(other *rulebook.Signature) bool { return p.fit(other).betterThan(f) })
		switch own := term.Unit.Text; {
		case f.misfit != nil && elsewhere:
			continue
		case f.misfit != nil:
			p.headerFault("%s cannot be given by %s: it is %s", term.Name, f.misfit.dimension.Name, term.Head()).
				WithHint("head the columns with its indices; `inforce inputs` writes a blank file")
		case h.unit != "" && own != "" && !sameUnit(p.store.Book, h.unit, own):
			p.headerFault("the column %q is in %s, but the rules take %s in %s", text, h.unit, term.Name, own).WithCode("unit").
				WithHint("convert the figures, or correct the heading")
		case h.unit == "%" && own == "":
			p.headerFault("the column %q is in per cent, but the rules take %s as a plain number", text, term.Name).WithCode("unit").
				WithHint("write 0.25 or 25%% in the cells, and leave the unit out of the heading")
		}
		if h.note != "" {
			p.notice("%s: %s", p.table.Name, h.note)
		}
		p.addTarget(term, f, p.addColumn(column{at: h.at, heading: text, term: term, when: h.when}), elsewhere)
	}
}

// takeUnitsRow reads a row of units that stands under the headings.
func (p *plan) takeUnitsRow(opening []table.Record, terms []heading) {
	if len(opening) == 0 {
		return
	}
	unitAt := func(at int) string {
		if at < 0 || at >= len(opening[0].Fields) {
			return ""
		}
		return strings.Trim(opening[0].Fields[at], "()[]")
	}
	confirmed := false
	for _, h := range terms {
		unit := unitAt(h.at)
		confirmed = confirmed || slices.ContainsFunc(p.names.declared[h.name], func(term *rulebook.Signature) bool {
			return term.Unit.Text != "" && unit != "" && (len(p.indices) > 0 || sameUnit(p.store.Book, unit, term.Unit.Text))
		})
	}
	if !confirmed || slices.ContainsFunc(p.indices, func(c *column) bool { return unitAt(c.at) != "" }) ||
		slices.ContainsFunc(terms, func(h heading) bool { _, err := written.SplitAmount(unitAt(h.at)); return err == nil }) {
		return
	}
	for i, h := range terms {
		if h.unit == "" && !written.Placeholder(unitAt(h.at)) {
			terms[i].unit = unitAt(h.at)
		}
	}
	p.table.HeaderLine = opening[0].Line
}

func (p *plan) warnOfUnused(opening []table.Record) {
	t := p.table
	if len(p.unknown) == 1 {
		p.notice("%s: no version of the rules knows the column %s, so it is passed over", t.Pos(t.HeaderLine), p.describeUnknown(p.unknown))
	} else if len(p.unknown) > 1 {
		p.notice("%s: no version of the rules knows the columns %s, so they are passed over", t.Pos(t.HeaderLine), p.describeUnknown(p.unknown))
	}
	var unnamed []string
	for at, text := range t.Header {
		if text == "" && slices.ContainsFunc(opening, func(r table.Record) bool { return at < len(r.Fields) && r.Fields[at] != "" }) {
			unnamed = append(unnamed, strings.TrimSuffix(table.CellName(at, 1), "1"))
		}
	}
	if len(unnamed) > 0 {
		p.notice("%s: values with no heading are passed over, in column %s", t.Pos(t.HeaderLine), strings.Join(unnamed, ", "))
	}
	for _, title := range t.Titles {
		if len(title.Fields) > 1 && title.Fields[1] != "" && p.names.knows(title.Fields[0]) {
			p.notice("%s: this row stands above the header, so it is passed over; give %s a column of its own", t.Pos(title.Line), title.Fields[0])
		}
	}
}

func (l *loader) describeUnknown(headings []string) string {
	const most = 8
	var described []string
	for _, text := range headings {
		if len(described) == most {
			described = append(described, "…")
			break
		} else if text == "" {
			continue
		}
		name, _ := written.Heading(text)
		text = quoted(text)
		if len(name) < 100 {
			if near := diag.Nearest(name, l.names.names()); near != "" {
				text += " (did you mean " + near + "?)"
			}
		}
		described = append(described, text)
	}
	return strings.Join(described, ", ")
}
