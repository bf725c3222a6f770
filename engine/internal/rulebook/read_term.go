package rulebook

import (
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

// MaxIndices is the most indices that a term may have.
const MaxIndices = 6

var plainTypes = map[string]TypeKind{"number": Number, "boolean": Boolean, "text": Text, "date": Date, "datetime": DateTime}

var termKeys = map[TermKind][]string{
	Input:     {"about", "type", "unit", "values", "was"},
	Formula:   {"about", "type", "unit", "values", "was", "is", "table", "length"},
	Timeline:  {"about", "type", "was", "is", "table", "length", "who", "what", "follows"},
	Invariant: {"about", "unit", "was", "is", "length", "within", "statement"},
}

// splitHead reads Name or Name(a, b).
func splitHead(pair yamlfile.Pair) (name string, parts []string) {
	name, inside, indexed := strings.Cut(pair.Name, "(")
	name = strings.TrimSpace(name)
	checkName(pair.Key, name)
	inside, closed := strings.CutSuffix(inside, ")")
	if indexed && !closed {
		pair.Key.Errorf("the bracket after %s is not closed", name).WithHint("write it as %s(v in Vessel, d in Day), in quotes if it is inside { }", name)
		return name, nil
	}
	if strings.TrimSpace(inside) != "" {
		for part := range strings.SplitSeq(inside, ",") {
			parts = append(parts, strings.TrimSpace(part))
		}
	}
	return name, parts
}

func (l *loader) readTerm(pair yamlfile.Pair, kind TermKind, clause *Clause) *Term {
	term := &Term{Kind: kind, Clause: clause, Pos: pair.Key.Pos()}
	sound := l.readIndices(term, pair)
	if pair.Value.IsScalar() && !pair.Value.IsEmpty() {
		hint := "put the formula after is: on the next line"
		if kind == Input {
			hint = "give its unit or type as a key on the next line; a term with a value belongs in formulas"
		}
		pair.Value.Errorf("%s needs keys, and not a bare value", term.Name).WithHint("%s", hint)
		return term
	}
	fields := pair.Value.Fields(termKeys[kind]...)
	term.About, term.Was = fields.Get("about").Words(), fields.Get("was").Words()
	term.Who, term.What = fields.Get("who").Words(), fields.Get("what").Words()
	term.Unit, term.Length = SourceOf(fields.Get("unit")), SourceOf(fields.Get("length"))
	for _, item := range fields.Get("follows").Items() {
		term.Follows = append(term.Follows, SourceOf(item))
	}
	l.readType(term, fields)
	readInvariant(term, fields)
	if sound && ListIndex(term.Dimensions) < 0 {
		fields.Get("length").Errorf("%s has no numbered index, so it has no length", term.Name)
	}
	switch table := fields.Get("table"); {
	case kind == Input:
	case !table.Exists():
		if term.Is = SourceOf(fields.Need("is")); strings.TrimSpace(term.Is.Text) == "" && fields.Get("is").IsScalar() && !fields.Get("is").IsEmpty() {
			fields.Get("is").Errorf("is has no value")
		}
	case fields.Get("is").Exists():
		table.Errorf("%s has both is and table", term.Name).WithHint("keep one")
	case sound && (len(term.Dimensions) == 0 || slices.ContainsFunc(term.Dimensions, func(d *Dimension) bool { return d.Base().Members == nil })):
		table.Errorf("a table needs indices whose members the rulebook lists").WithHint("list them under entities, or write a formula with if")
	case sound:
		readTable(term, table, nil)
	}
	return term
}

// readIndices reads a term's head, and reports whether all of its indices are known.
func (l *loader) readIndices(term *Term, pair yamlfile.Pair) bool {
	var indices []string
	term.Name, indices = splitHead(pair)
	if l.book.Dimensions[term.Name] != nil || l.book.Calendars[term.Name] != nil {
		pair.Key.Errorf("%s is the name of a period, an entity or a calendar", term.Name).WithHint("give the term another name")
	}
	if len(indices) > MaxIndices {
		pair.Key.Errorf("%s has %d indices, and the limit is %d", term.Name, len(indices), MaxIndices)
	}
	for _, index := range indices {
		words := strings.Fields(index)
		if len(words) != 3 || words[1] != "in" || !isName(words[0]) {
			pair.Key.Errorf("%q is not an index", index).WithHint("write a letter, in, and a period or entity: d in Day")
			continue
		}
		dimension := l.dimension(pair.Key, words[2])
		switch {
		case dimension == nil:
			continue
		case slices.Contains(term.Variables, words[0]):
			pair.Key.Errorf("%s has two indices called %s", term.Name, words[0])
		case slices.Contains(term.Dimensions, dimension):
			pair.Key.Errorf("%s has two indices over %s, whose columns would have one name", term.Name, dimension.Name).
				WithHint("declare a second name in rulebook.yaml, such as `Other%[1]s: same as %[1]s` for an entity", dimension.Name)
		case dimension.Base().Numbered && ListIndex(term.Dimensions) >= 0:
			pair.Key.Errorf("%s has two numbered indices, and may have only one", term.Name)
		}
		term.Variables, term.Dimensions = append(term.Variables, words[0]), append(term.Dimensions, dimension)
	}
	return len(term.Dimensions) == len(indices)
}

func (l *loader) readType(term *Term, fields yamlfile.Fields) {
	node, values := fields.Get("type"), fields.Get("values")
	switch name := node.Words(); {
	case plainTypes[name] != Unknown:
		term.Type.Kind = plainTypes[name]
	case l.book.Dimensions[name] != nil:
		term.Type = MemberOf(l.book.Dimensions[name])
	case node.Exists():
		node.Errorf("%q is not a type", name).WithHint("write number, boolean, text, date, datetime, or a period or entity").
			Suggest(name, append(names(plainTypes), names(l.book.Dimensions)...))
	case values.Exists():
		term.Type.Kind = Text
	case term.Kind == Input:
		term.Type.Kind = Number
	}
	if values.Exists() {
		term.Values = distinctTexts(values)
	}
	if kind := term.Type.Kind; kind != Unknown {
		if kind != Text {
			values.Errorf("only a term of type text can list its values")
		}
		if kind != Number {
			fields.Get("unit").Errorf("only a number can have a unit, and %s is of type %s", term.Name, term.Type)
		}
	}
}

func readTable(term *Term, node yamlfile.Node, members []string) {
	if len(members) == len(term.Dimensions) {
		if node.IsEmpty() {
			node.Errorf("%s has no value", CellName(term.Name, members))
		}
		term.Table = append(term.Table, TableRow{Members: slices.Clone(members), Is: SourceOf(node)})
		return
	}
	listed := term.Dimensions[len(members)].Base().Members
	fields := node.Fields(listed...)
	for _, member := range listed {
		if row := fields.Get(member); row.Exists() {
			readTable(term, row, append(members, member))
		} else if node.IsMapping() || node.IsEmpty() {
			node.Errorf("the table of %s has no entry for %s", term.Name, member).WithHint("give every member one, or nil for no value")
		}
	}
}
