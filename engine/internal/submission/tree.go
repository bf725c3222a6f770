package submission

import (
	"cmp"
	"maps"
	"slices"
	"strconv"

	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/table"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

// schemaKey is the key by which an editor finds a JSON document's schema.
const schemaKey = "$schema"

// maxKeys is the most keys that a document, or an item in it, may have.
const maxKeys = 500

// flattener turns nested keys into tables: one for each term, and one for the members alone.
type flattener struct {
	*Document
	store    *data.Store // only to try members and values where they stand
	declared map[string][]*rulebook.Term
	sheets   []*sheet
	faults   *diag.List
}

type sheet struct {
	records []table.Record // the header first
	places  []diag.Pos     // by line
}

// scope is the members that the keys around a value name.
type scope struct {
	dimensions []*rulebook.Dimension
	members    []string
}

// FromTree opens a document in YAML or JSON.
func FromTree(book *rulebook.Rulebook, root yamlfile.Node, kind string) (*Document, error) {
	var faults diag.List
	root = root.Into(&faults)
	if !root.IsMapping() {
		return nil, diag.Errorf(root.Pos(), "a submission is keys and values, starting with `%s:` and its kind", rulebook.KindKey).
			WithHint("`inforce submissions KIND --sample` writes one to start from")
	}
	d := &Document{Name: root.Pos().File}
	var pos diag.Pos
	for _, pair := range root.Pairs() {
		if pair.Name != rulebook.KindKey {
			continue
		} else if stated := pair.Value.Words(); kind != "" && stated != kind {
			return nil, diag.Errorf(pair.Value.Pos(), "the file says that it is a %s, and not a %s", stated, kind)
		}
		kind, pos = pair.Value.Words(), pair.Value.Pos()
	}
	if err := d.settleKind(book, kind, pos, keysIn(root), allKeys); err != nil {
		return nil, err
	}
	f := &flattener{Document: d, store: &data.Store{Book: book, Symbols: data.NewSymbols()}, declared: Declarations(book), faults: &faults}
	f.item(root, d.Kind.Fields, scope{}, 0)
	d.Tables = f.visit
	sorted := faults.Sorted()
	return d, sorted[:min(len(sorted), mostFaults)].Err()
}

func keysOf(fields rulebook.Fields) []string {
	keys := make([]string, len(fields))
	for i, field := range fields {
		keys[i] = field.Key
	}
	return keys
}

func allKeys(fields rulebook.Fields) []string {
	var keys []string
	fields.Walk(func(field *rulebook.Field, _ []*rulebook.Dimension) { keys = append(keys, field.Key) })
	return slices.Compact(slices.Sorted(slices.Values(keys)))
}

// keysIn returns a document's keys, with those of the first item of each list.
func keysIn(node yamlfile.Node) []string {
	var keys []string
	for _, pair := range node.Into(new(diag.List)).Pairs() {
		if keys = append(keys, pair.Name); pair.Value.IsList() && len(pair.Value.Items()) > 0 {
			keys = append(keys, keysIn(pair.Value.Items()[0])...)
		}
	}
	return keys
}

// Declarations returns every declaration of each term, in any ruleset.
func Declarations(book *rulebook.Rulebook) map[string][]*rulebook.Term {
	declared := map[string][]*rulebook.Term{}
	for _, ruleset := range book.Rulesets {
		for _, clause := range ruleset.Clauses {
			for _, term := range clause.Terms {
				declared[term.Name] = append(declared[term.Name], term)
			}
		}
	}
	return declared
}

// item reads the document itself, whose number is 0, or an item of one of its lists.
func (f *flattener) item(node yamlfile.Node, fields rulebook.Fields, outer scope, number int) {
	switch {
	case len(*f.faults) >= mostFaults:
		return
	case node.IsMapping() && len(node.Pairs()) > maxKeys:
		node.Errorf("this has more than the limit of %d keys", maxKeys).WithHint("put values of the same kind in a list")
		return
	case f.Kind.Open():
		fields = f.openFields(node)
	}
	keys := keysOf(fields)
	if number == 0 {
		keys = append(keys, rulebook.KindKey, schemaKey)
	}
	given := node.Fields(keys...)
	own := scope{slices.Clone(outer.dimensions), slices.Clone(outer.members)}
	for _, field := range fields {
		if field.Dimension != nil {
			f.name(&own, field, node, given.Get(field.Key), number)
		}
	}
	if len(own.dimensions) > len(outer.dimensions) {
		f.add(own, "", "", node.Pos())
	}
	for _, field := range fields {
		switch value := given.Get(field.Key); {
		case field.Dimension != nil || isBlank(value):
		case field.Term != "":
			f.value(own, field.Term, value)
		default:
			for i, item := range value.Items() {
				f.item(item, field.Items, own, i+1)
			}
		}
	}
}

// openFields takes an open kind's fields from an item's own keys, which are the names of dimensions and terms.
func (f *flattener) openFields(node yamlfile.Node) rulebook.Fields {
	var fields rulebook.Fields
	for _, pair := range node.Pairs() {
		field := &rulebook.Field{Key: pair.Name, Dimension: f.store.Book.Dimensions[pair.Name]}
		switch {
		case pair.Name == rulebook.KindKey || pair.Name == schemaKey:
			continue
		case f.declared[pair.Name] != nil:
			field.Term = pair.Name
		case field.Dimension == nil && !pair.Value.IsList():
			pair.Key.Errorf("no version of the rules has a term, a period or an entity called %s", pair.Name).
				Suggest(pair.Name, slices.Concat(slices.Sorted(maps.Keys(f.declared)), slices.Sorted(maps.Keys(f.store.Book.Dimensions))))
			field.Term = pair.Name
		}
		fields = append(fields, field)
	}
	return fields
}

func isBlank(node yamlfile.Node) bool {
	return !node.Exists() || node.IsScalar() && slices.Contains([]string{"", "null", "~"}, node.Words())
}

// name adds to a scope the member that a field names.
func (f *flattener) name(s *scope, field *rulebook.Field, item, value yamlfile.Node, number int) {
	member := strconv.Itoa(max(1, number))
	switch {
	case slices.Contains(s.dimensions, field.Dimension):
		value.Errorf("%s is already named around this item", field.Key)
		return
	case !isBlank(value):
		if code, err := f.store.ParseMember(field.Dimension, value.Words()); err == nil {
			member = f.store.FormatMember(field.Dimension, code)
		} else if value.IsScalar() {
			value.Errorf("%s: %v", field.Key, err)
		}
	case field.Dimension.Base().Numbered:
	case value.Exists():
		value.Errorf("%s has no value", field.Key)
	case field.Optional(s.dimensions):
		return
	case item.IsMapping():
		item.Errorf("the key %s is missing", field.Key)
	}
	s.dimensions, s.members = append(s.dimensions, field.Dimension), append(s.members, member)
}

// value adds a cell. It is tried here, where a doubtful date or number cannot be settled by its neighbours as in a table.
func (f *flattener) value(s scope, name string, node yamlfile.Node) {
	if !slices.Contains(f.Terms, name) {
		f.Terms = append(f.Terms, name)
	}
	text := node.Words()
	var refusal error
	for _, term := range f.declared[name] {
		_, err := f.store.ParseValue(&term.Signature, text)
		if err == nil || term.Type.Kind == rulebook.Unknown {
			f.add(s, name, text, node.Pos())
			return
		}
		refusal = cmp.Or(refusal, err)
	}
	if refusal != nil && node.IsScalar() {
		node.Errorf("%s: %v", name, refusal)
	}
}

func (f *flattener) add(s scope, term, value string, pos diag.Pos) {
	header, fields := make([]string, len(s.dimensions)), slices.Clone(s.members)
	for i, dimension := range s.dimensions {
		header[i] = dimension.Name
	}
	if term != "" {
		header, fields = append(header, term), append(fields, value)
	}
	at := slices.IndexFunc(f.sheets, func(other *sheet) bool { return slices.Equal(other.records[0].Fields, header) })
	if at < 0 {
		at, f.sheets = len(f.sheets), append(f.sheets, &sheet{[]table.Record{{Line: 1, Fields: header}}, []diag.Pos{{File: f.Name}, pos}})
	}
	into := f.sheets[at]
	into.records, into.places = append(into.records, table.Record{Line: len(into.places), Fields: fields}), append(into.places, pos)
}

func (f *flattener) visit(visit func(*table.Table) error) error {
	for _, s := range f.sheets {
		t := table.FromRecords(f.Name, func(yield func(table.Record, error) bool) {
			for _, record := range s.records {
				if !yield(record, nil) {
					return
				}
			}
		})
		t.Derived, t.Places = true, s.places
		if err := visit(t); err != nil {
			return err
		}
	}
	return nil
}
