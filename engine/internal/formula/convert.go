package formula

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// maxMember is the size of the largest number that can name a numbered member.
const maxMember = 10_000_000

func periodOf(t rulebook.Type) *period.Kind {
	if t.Kind != rulebook.Member {
		return nil
	}
	return t.Dimension.Period
}

func isNumbered(t rulebook.Type) bool { return t.Kind == rulebook.Member && t.Dimension.Numbered }

func isDate(t rulebook.Type) bool {
	return t == dateType || (periodOf(t) != nil && periodOf(t).Step == period.Day)
}

// interchangeable reports whether every value of one type is, unchanged, a value of the other.
func interchangeable(from, to rulebook.Type) bool {
	return from == to || (isDate(from) && isDate(to)) || (isNumbered(from) && to == numberType)
}

func describe(t rulebook.Type) string {
	switch name := t.String(); {
	case t == booleanType:
		return "true or false"
	case t == textType:
		return name
	case strings.ContainsRune("AEIOU", rune(name[0])):
		return "an " + name
	default:
		return "a " + name
	}
}

// convert returns a value as one of the wanted type, or reports that it is none.
func (c *checker) convert(v value, want rulebook.Type) value {
	switch {
	case v.typ.Kind == rulebook.Unknown:
		mapOutcomes(v.Node, func(outcome *Node) *Node {
			if outcome.Op == Read {
				outcome.Type = want // assumed until the term's own formula is checked
			}
			return outcome
		})
	case interchangeable(v.typ, want):
	case v.typ == numberType && isNumbered(want):
		v.Node = c.whole(v)
	case v.typ == textType && quotable(want) && isQuoted(v.Node):
		v.Node = mapOutcomes(v.Node, func(outcome *Node) *Node { return c.unquote(outcome, want, v.at) })
	default:
		c.fault(v.at, codeType, "this is %s, where %s is needed", describe(v.typ), describe(want)).Hint = conversionHint(v.typ, want)
		return invalid(v.at)
	}
	v.typ = want
	return v
}

func conversionHint(from, to rulebook.Type) string {
	own, wanted := periodOf(from), periodOf(to)
	switch {
	case to == dateTimeType && (own != nil || from == dateType):
		return `write start(…), or at(…, "08:00")`
	case from == dateTimeType && to == dateType:
		return "write date(…)"
	case own != nil && to == dateType:
		return "write firstDay(…) or lastDay(…)"
	case wanted != nil && own != nil && wanted.Shorter(own):
		return fmt.Sprintf("run over its periods, as in sum(x in %s(…), …)", to)
	case wanted != nil && (own != nil || from == dateType || from == dateTimeType):
		return fmt.Sprintf("write %s(…) for the one that holds it", to)
	case from == booleanType && to == numberType:
		return "write (if … { 1 } else { 0 })"
	}
	return ""
}

func (c *checker) number(v value) value { return c.convert(v, numberType) }

// whole returns a number that is fit to name a numbered member.
func (c *checker) whole(v value) *Node {
	if n, ok := v.Value.Int(); (v.Op == Constant && ok && max(n, -n) <= maxMember) || isNumbered(v.Type) {
		return v.Node
	}
	return apply("member", numberType, func(n, _, _ int64) (int64, error) { return numberedMember(n) }, v.Node)
}

func numberedMember(n int64) (int64, error) {
	if n < -maxMember || n > maxMember {
		return 0, fmt.Errorf("%d is past the limit of %d on the length of a list", n, maxMember)
	}
	return n, nil
}

func quotable(t rulebook.Type) bool {
	return t == dateType || t == dateTimeType || (t.Kind == rulebook.Member && !isNumbered(t))
}

// isQuoted reports whether every value that a node can give is written out in the formula.
func isQuoted(n *Node) bool {
	quoted := true
	mapOutcomes(n, func(outcome *Node) *Node {
		quoted = quoted && (outcome.Op == Symbol || outcome.Op == Nothing)
		return outcome
	})
	return quoted
}

// unquote reads a text in a formula as a member, a date or a datetime.
func (c *checker) unquote(text *Node, want rulebook.Type, at Span) *Node {
	if text.Op != Symbol {
		return text
	}
	var code int64
	var err error
	switch {
	case want == dateTimeType:
		var instant period.Instant
		instant, err = c.book.Clock.Parse(text.Name)
		code = int64(instant)
	case want == dateType:
		code, err = period.Days(c.book.Clock).Parse(text.Name)
	case periodOf(want) != nil:
		code, err = periodOf(want).Parse(text.Name)
	default:
		if listed := want.Dimension.Members; len(listed) > 0 && !slices.Contains(listed, text.Name) {
			c.fault(at, codeName, "%q is not a member of %s", text.Name, want).Suggest(text.Name, listed)
		}
		return &Node{Op: Symbol, Type: want, Name: text.Name, Span: text.Span}
	}
	if err != nil {
		c.fault(at, codeType, "%v", err)
	}
	return written(constant(want, code), unit{}, text.Span).Node
}

// unify brings two values to one type, to compare them or choose between them.
func (c *checker) unify(a, b value, verb string) (value, value) {
	switch {
	case b.typ.Kind == rulebook.Unknown && a.typ.Kind == rulebook.Unknown:
	case isNumbered(a.typ) && a.typ != b.typ:
		a, b = c.number(a), c.number(b)
	case a.typ.Kind == rulebook.Unknown || (a.typ == textType && quotable(b.typ)):
		a = c.convert(a, b.typ)
	default:
		b = c.convert(b, a.typ)
	}
	if !a.unit.agrees(b.unit) {
		c.fault(b.at, codeUnit, "cannot %s %s and %s", verb, readable(c.book, a.unit), readable(c.book, b.unit))
		a.unit, b.unit = unit{}, unit{}
	}
	return a, b
}

// amongValues checks the texts that a node writes out against those that a term may hold.
func (c *checker) amongValues(n *Node, term *Term) {
	if len(term.Values) == 0 {
		return
	}
	mapOutcomes(n, func(outcome *Node) *Node {
		if outcome.Op == Symbol && outcome.Span.Source != nil && !slices.Contains(term.Values, outcome.Name) {
			c.fault(outcome.Span, codeName, "%s is not one of the values of %s", strconv.Quote(outcome.Name), term.Name).Suggest(outcome.Name, term.Values)
		}
		return outcome
	})
}

// ordered reports a value that cannot be greater or less than another.
func (c *checker) ordered(v value) {
	if Named(v.typ) || v.typ == booleanType {
		c.fault(v.at, codeType, "this is %s, which is neither greater nor less than another", describe(v.typ))
	}
}
