package rulebook

import (
	"cmp"
	"io/fs"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

// KindKey is the key by which a submitted document names its kind.
const KindKey = "submission"

// Submission is a kind of document that clauses check.
type Submission struct {
	Name, Title, About string
	Fields             Fields       // none if the kind is open, and may give any term
	Sample             string       // a file of the rulebook
	MayBeEmpty         []*Dimension // the entities of which the data need name no member
	Pos                diag.Pos
}

// Field is a key of a submitted document. It holds a member of Dimension, a value of Term, or a list of Items.
type Field struct {
	Key       string
	Dimension *Dimension
	Term      string
	Items     Fields
	Pos       diag.Pos
}

// Fields is the keys of a document, or of an item in one of its lists.
type Fields []*Field

// Open reports whether a document of this kind may give any term.
func (s *Submission) Open() bool { return len(s.Fields) == 0 }

// Terms returns the names of the terms that the fields hold, at any depth.
func (f Fields) Terms() []string {
	var terms []string
	f.Walk(func(field *Field, _ []*Dimension) {
		if field.Term != "" && !slices.Contains(terms, field.Term) {
			terms = append(terms, field.Term)
		}
	})
	return terms
}

// Walk visits every field, with the dimensions that are named beside it and around it.
func (f Fields) Walk(visit func(field *Field, around []*Dimension), outer ...*Dimension) {
	around := slices.Clone(outer)
	for _, field := range f {
		if field.Dimension != nil {
			around = append(around, field.Dimension)
		}
	}
	for _, field := range f {
		visit(field, around)
		field.Items.Walk(visit, around...)
	}
}

// Optional reports whether a document may leave a field out. Items are numbered in order, and a value with no period of
// its own holds throughout the longer one around it.
func (f *Field) Optional(around []*Dimension) bool {
	own := f.Dimension
	return own == nil || own.Base().Numbered || own.Period != nil && slices.ContainsFunc(around, func(other *Dimension) bool {
		return other != own && other.Period != nil && own.Period.Within(other.Period)
	})
}

// Submission returns the kind of submission with a name, or an error at pos.
func (b *Rulebook) Submission(name string, pos diag.Pos) (*Submission, *diag.Error) {
	var known []string
	for _, kind := range b.Submissions {
		if kind.Name == name {
			return kind, nil
		}
		known = append(known, kind.Name)
	}
	fault := diag.Errorf(pos, "the rulebook has no kind of submission called %q", name).WithHint("`inforce submissions` lists the kinds")
	if len(known) == 0 {
		fault.Hint = "declare it under `submissions` in rulebook.yaml"
	}
	return nil, fault.Suggest(name, known)
}

func (l *loader) readSubmissions(values []yamlfile.Node) {
	for _, pair := range yamlfile.Join(values) {
		checkName(pair.Key, pair.Name)
		keys := pair.Value.Fields("title", "about", "sample", "fields", "may_be_empty")
		kind := &Submission{Name: pair.Name, Title: cmp.Or(keys.Get("title").Words(), pair.Name), About: keys.Get("about").Words(),
			Sample: keys.Get("sample").Words(), Fields: l.readFields(keys.Get("fields")), Pos: pair.Key.Pos()}
		if kind.Sample != "" && !fs.ValidPath(kind.Sample) {
			keys.Get("sample").Errorf("the sample must be a file inside the rulebook's folder, such as submissions/tender.yaml")
		}
		for _, item := range keys.Get("may_be_empty").Items() {
			if entity := l.dimension(item, item.Words()); entity != nil {
				kind.MayBeEmpty = append(kind.MayBeEmpty, entity.Base())
			}
		}
		kind.Fields.Walk(func(field *Field, around []*Dimension) {
			if at := slices.Index(around, field.Dimension); at >= 0 && slices.Contains(around[at+1:], field.Dimension) {
				l.faults.Addf(field.Pos, "%s is named twice for the same values", field.Dimension.Name).WithHint("`same as` gives an entity a second name")
			}
		})
		l.book.Submissions = append(l.book.Submissions, kind)
	}
}

func (l *loader) readFields(node yamlfile.Node) Fields {
	var fields Fields
	for _, pair := range node.Pairs() {
		field := &Field{Key: pair.Name, Pos: pair.Value.Pos()}
		if pair.Name == KindKey {
			pair.Key.Errorf("the key %s names a document's kind, so it cannot be a field", KindKey)
		}
		if pair.Value.IsMapping() {
			field.Items = l.readFields(pair.Value)
		} else if name := pair.Value.Words(); l.book.Dimensions[name] != nil {
			field.Dimension = l.book.Dimensions[name]
		} else {
			field.Term = name
		}
		if field.Items == nil && field.Dimension == nil && !isName(field.Term) {
			pair.Key.Errorf("%s must hold a period, an entity, a term, or the fields of a list's items", pair.Name)
		}
		fields = append(fields, field)
	}
	return fields
}
