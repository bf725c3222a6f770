package data

import (
	"context"
	"maps"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/table"
)

// MaxDocumentRows is the most rows that a submitted document may have.
const MaxDocumentRows = 250_000

// Document is data whose rows matter as well as its cells, since checks run on what it names. [Load] reads it last.
type Document struct {
	// Tables visits each of its tables.
	Tables func(visit func(*table.Table) error) error
	// Own lists the terms that the document alone gives. Other files' columns of them are set aside.
	Own []string

	// Load fills the rest.

	Rows     []Row    // in order of place
	SetAside []string // those of Own that other files gave
	// Named holds, by symbol, whether the other data names each member of an entity.
	Named map[*rulebook.Dimension][]bool
}

// Row is what one row of a document names and gives.
type Row struct {
	Pos     diag.Pos
	Members []Member
	Terms   []string // the needed terms of which it gives a value
}

// Member is a member of a dimension, as a cell's key holds it.
type Member struct {
	Dimension *rulebook.Dimension
	Code      int32
}

// Heading is a heading of a document's table that names no dimension.
type Heading struct {
	Pos  diag.Pos
	Text string
	Term string // empty if no version of the rules knows it
}

// Headings returns a table's headings, but for those of its indices.
func Headings(book *rulebook.Rulebook, t *table.Table) ([]Heading, error) {
	l := &loader{names: newCatalog(book, nil), warnings: map[string]bool{}, store: &Store{Book: book, Symbols: NewSymbols()}}
	t, err := l.withHeader(t)
	if err != nil || len(t.Header) == 0 {
		return nil, err
	}
	p := &plan{loader: l, table: t, layout: l.names.layoutOf(t.Header)}
	p.parser = parser{store: l.store, order: p.orderFor}
	if err := p.bind(); err != nil {
		return nil, err
	}
	var headings []Heading
	for _, h := range p.terms {
		headings = append(headings, Heading{t.Pos(t.HeaderLine), t.Header[h.at], h.name})
	}
	for _, text := range p.unknown {
		headings = append(headings, Heading{Pos: t.Pos(t.HeaderLine), Text: text})
	}
	return headings, nil
}

func (l *loader) readDocument(ctx context.Context) error {
	if l.Document == nil {
		return nil
	}
	l.Document.Named = maps.Clone(l.named)
	for entity, named := range l.named {
		l.Document.Named[entity] = slices.Clone(named)
	}
	l.inDocument = true
	err := l.Document.Tables(func(t *table.Table) error { return l.readTable(ctx, t, l.size) })
	slices.SortStableFunc(l.Document.Rows, func(a, b Row) int { return diag.ComparePos(a.Pos, b.Pos) })
	return err
}

// setsAside reports whether a column of a term is left unread, since the document alone gives that term.
func (l *loader) setsAside(term string) bool {
	d := l.Document
	if d == nil || l.inDocument || !slices.Contains(d.Own, term) {
		return false
	}
	if !slices.Contains(d.SetAside, term) {
		d.SetAside = append(d.SetAside, term)
	}
	return true
}

// recordRows adds the block's rows to the document's.
func (w *worker) recordRows() error {
	rows := make([]Row, len(w.lines))
	for i, line := range w.lines {
		row := &rows[i]
		row.Pos = w.table.Pos(int(line))
		for _, c := range w.indices {
			if code := w.values[c.id].ints[i]; code != blank {
				row.Members = append(row.Members, Member{c.dimension, int32(code)})
			}
		}
		for _, s := range w.stages {
			given := slices.ContainsFunc(s.targets, func(t *target) bool { return w.values[t.column.id].ints[i] != blank })
			if given && !slices.Contains(row.Terms, s.term.Name) {
				row.Terms = append(row.Terms, s.term.Name)
			}
		}
	}
	w.loader.mu.Lock()
	defer w.loader.mu.Unlock()
	if w.Document.Rows = append(w.Document.Rows, rows...); len(w.Document.Rows) > MaxDocumentRows {
		return diag.Errorf(w.table.Pos(0), "the submission has more than the limit of %d rows", MaxDocumentRows).WithCode("limit").WithHint("split it")
	}
	return nil
}
