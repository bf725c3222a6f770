package data

import (
	"maps"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/number"
)

// assign reads --set and --fill.
func (l *loader) assign() error {
	var faults diag.List
	for _, flag := range []struct {
		name   string
		values map[string]string
		field  func(*Supply) **number.Number
	}{
		{"--set", l.Set, func(s *Supply) **number.Number { return &s.Set }},
		{"--fill", l.Fill, func(s *Supply) **number.Number { return &s.Fill }},
	} {
		for _, name := range slices.Sorted(maps.Keys(flag.values)) {
			text := flag.values[name]
			if l.names.declared[name] == nil {
				faults.Addf(diag.Pos{}, "%s %s: no version of the rules has a term of that name", flag.name, name).
					WithHint("`inforce terms` lists them").Suggest(name, l.names.terms())
			}
			for _, term := range l.names.needed[name] {
				value, err := l.store.ParseValue(term, text)
				if err != nil {
					faults.Addf(diag.Pos{}, "%s %s: %v", flag.name, name, err)
					continue
				}
				*flag.field(l.supply(term)) = &value
				code, _ := value.Int()
				l.addMember(term.Type.Dimension, code)
			}
			if term := l.names.naming(name); term != nil {
				if member, err := l.store.ParseMember(term.Type.Dimension, text); err == nil {
					l.addMember(term.Type.Dimension, int64(member))
				}
			}
		}
	}
	return faults.Err()
}
