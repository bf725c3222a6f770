package rulebook

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

const lineWidth = 110

// Writer writes a ruleset as YAML that is pleasant to edit, and that loads as it was given.
type Writer struct{ strings.Builder }

// Line writes a line at a depth of nesting.
func (w *Writer) Line(depth int, text string) {
	w.WriteString(strings.TrimRight(strings.Repeat("  ", depth)+text, " ") + "\n")
}

// Value writes a key and its text, or nothing if the text is empty. Long prose is folded.
func (w *Writer) Value(depth int, key, text string) {
	if text != "" {
		w.scalar(depth, key+":", text, true)
	}
}

func (w *Writer) formula(depth int, key string, source Source) {
	if text := strings.TrimSpace(source.Text); text != "" {
		w.scalar(depth, key+":", text, false)
	}
}

func quoted(text string) string {
	first, _ := utf8.DecodeRuneInString(text)
	opens := unicode.IsLetter(first) || unicode.IsDigit(first) || first == '$' || first == '(' || (first == '-' && len(text) > 1 && text[1] != ' ' && text[1] != '-')
	if opens && !strings.Contains(text, " #") && !strings.Contains(text+" ", ": ") && !strings.Contains(text, "\n") && text == strings.TrimSpace(text) && printable(text) {
		return text
	}
	return strconv.Quote(text)
}

func printable(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r != '\n' && !unicode.IsGraphic(r) })
}

func (w *Writer) scalar(depth int, lead, text string, prose bool) {
	short := 2*depth+len(lead)+len(text) < lineWidth
	switch {
	case !printable(text) || text != strings.TrimSpace(text) || strings.Contains(text, " \n"), short && !strings.Contains(text, "\n"):
		w.Line(depth, lead+" "+quoted(text))
	case prose && text == strings.Join(strings.Fields(text), " "):
		w.Line(depth, lead+" >-")
		line := ""
		for word := range strings.FieldsSeq(text) {
			if line != "" && 2*depth+len(line)+len(word) > lineWidth {
				w.Line(depth+1, line)
				line = ""
			}
			line += word + " "
		}
		w.Line(depth+1, line)
	default:
		w.Line(depth, lead+" |-")
		for line := range strings.SplitSeq(text, "\n") {
			w.Line(depth+1, line)
		}
	}
}

func (w *Writer) list(depth int, key string, items []string) {
	if len(items) > 0 {
		w.Line(depth, key+":")
	}
	for _, item := range items {
		w.scalar(depth+1, "-", item, true)
	}
}

// Clause writes an entry of `clauses` that states a clause whole. It leaves out what describes an earlier change to it.
func (w *Writer) Clause(c *Clause) {
	w.Line(1, strconv.Quote(c.Number)+":")
	w.Value(2, "title", c.Title)
	w.scalar(2, "text:", c.Text, true)
	w.Value(2, "source", c.Source)
	w.Value(2, "held", string(c.Held))
	w.list(2, "defines", c.Phrases)
	w.list(2, "readings", c.Readings)
	for _, kind := range []TermKind{Input, Formula, Timeline, Invariant} {
		for i, term := range slices.DeleteFunc(slices.Clone(c.Terms), func(t *Term) bool { return t.Kind != kind }) {
			w.section(i, string(kind)+"s")
			w.term(term)
		}
	}
	for i, function := range c.Functions {
		w.section(i, "functions")
		w.Line(3, function.Head()+":")
		w.Value(4, "about", function.About)
		w.formula(4, "is", function.Is)
	}
	for i, check := range c.Checks {
		w.section(i, "checks")
		w.Line(3, quoted(check.Name)+":")
		w.Value(4, "submission", check.Submission)
		w.formula(4, "each", check.Each)
		w.formula(4, "for", check.For)
		w.list(4, "given", check.GivenNames())
		w.formula(4, "when", check.When)
		w.formula(4, "must", check.Must)
		w.formula(4, "value", check.Value)
		w.formula(4, "limit", check.Limit)
		w.Value(4, "says", check.Says)
	}
	for i, statement := range c.Statements {
		w.section(i, "statements")
		w.statement(statement)
	}
	written := map[string]bool{}
	for _, accepted := range c.Accepts {
		if key := strings.TrimSpace(accepted.Code + " " + accepted.Subject); !written[key] {
			w.section(len(written), "accepts")
			w.Value(3, quoted(key), accepted.Reason)
			written[key] = true
		}
	}
}

func (w *Writer) section(item int, key string) {
	if item == 0 {
		w.Line(2, key+":")
	}
}

func (w *Writer) term(t *Term) {
	w.Line(3, t.Heading()+":")
	w.Value(4, "about", t.About)
	w.Value(4, "who", t.Who)
	w.Value(4, "what", t.What)
	if t.Type.Kind != Unknown && (t.Kind != Input || t.Type.Kind != Number) {
		w.Value(4, "type", t.Type.String())
	}
	w.formula(4, "unit", t.Unit)
	w.list(4, "values", t.Values)
	var follows, last []string
	for _, source := range t.Follows {
		follows = append(follows, source.Text)
	}
	w.list(4, "follows", follows)
	w.formula(4, "length", t.Length)
	w.formula(4, "is", t.Is)
	if t.Within != nil {
		w.Value(4, "within", t.Within.String())
	}
	w.formula(4, "statement", t.Statement)
	for _, row := range t.Table {
		if last == nil {
			w.Line(4, "table:")
		}
		inner := len(row.Members) - 1
		for level, member := range row.Members[:inner] {
			if last == nil || !slices.Equal(last[:level+1], row.Members[:level+1]) {
				w.Line(5+level, quoted(member)+":")
			}
		}
		w.formula(5+inner, quoted(row.Members[inner]), row.Is)
		last = row.Members
	}
}

// Heading returns the term's name with its indices, as a ruleset writes it: Dues(o in Operator, d in Day).
func (t *Term) Heading() string {
	indices := make([]string, len(t.Dimensions))
	for i, dimension := range t.Dimensions {
		indices[i] = t.Variables[i] + " in " + dimension.Name
	}
	return CellName(t.Name, indices)
}

// Head returns the function's name with its parameters.
func (f *Function) Head() string { return f.Name + "(" + strings.Join(f.Parameters, ", ") + ")" }
