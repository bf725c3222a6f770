package data

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/nem12"
	"github.com/inforce-rules/inforce/engine/internal/table"
)

// withHeader finds a table's header. A NEM12 file has none, and is turned into a table that has.
func (l *loader) withHeader(t *table.Table) (*table.Table, error) {
	raw := *t
	if err := t.FindHeader(l.names.knows); err != nil {
		return nil, err
	}
	opening := append(slices.Clip(t.Titles), table.Record{Line: t.HeaderLine, Fields: t.Header})
	first := slices.IndexFunc(opening, func(row table.Record) bool { return nem12.Starts(row.Fields) })
	if first < 0 {
		return t, nil
	}
	raw.Separator, raw.HeaderLine = t.Separator, opening[first].Line-1
	for _, layout := range l.store.Book.Layouts {
		if layout.Meters != nil {
			rows, notices, err := nem12.Convert(&raw, layout.Meters)
			for _, notice := range notices {
				l.notice("%v", notice)
			}
			return rows, err
		}
	}
	return nil, diag.Errorf(t.Pos(0), "this is NEM12 meter data, and the rulebook does not say which terms that gives").
		WithHint("add a layout with `format: nem12` to the rulebook")
}
