package invent

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// kind is the type of an expression.
type kind uint8

const (
	number kind = iota
	small       // a whole number from 0 to about 5
	boolean
	text
	date
	operator
	size
	vessel
)

func (k kind) declared() string {
	return [...]string{"number", "number", "boolean", "text", "date", "Operator", "Size", "Vessel"}[k]
}

type variable struct {
	name   string
	letter rune
}

// scope writes expressions over some variables, with so many more levels of expression and of form.
type scope struct {
	*inventor
	bound        []variable
	depth, forms int
}

// one writes one of some patterns. Each «x» in it stands for an expression: see hole.
func (s scope) one(patterns ...string) string {
	s.depth--
	parts := strings.Split(pick(s.inventor, patterns...), "«")
	for i, part := range parts[1:] {
		name, rest, _ := strings.Cut(part, "»")
		parts[i+1] = s.hole(name) + rest
	}
	return strings.Join(parts, "")
}

func (s scope) hole(name string) string {
	switch name {
	case "n":
		return s.expression(number)
	case "i":
		return s.expression(small)
	case "b":
		return s.expression(boolean)
	case "t":
		return s.expression(text)
	case "date":
		return s.expression(date)
	case "read":
		return s.read(number)
	case "<":
		return pick(s.inventor, "<", "<=", ">", ">=", "==", "!=")
	}
	return s.member(rune(name[0]))
}

// body writes a term's formula, which may have no value, or be a recurrence.
func (s scope) body(t term) string {
	own := func(letter, member string) string {
		return call(t.name, strings.Split(strings.Replace(strings.Join(strings.Split(t.indices, ""), ";"), letter, member, 1), ";")...)
	}
	step := func(earlier string) string {
		if t.kind != number {
			return "if " + s.hole("b") + " { " + earlier + " } else { " + s.expression(t.kind) + " }"
		}
		return s.one(earlier+" + «n»", "min("+earlier+", «n»)", earlier+" / 2 - «n»", "if «b» { «n» } else { "+earlier+" + 1 }")
	}
	first := s.one("«" + map[kind]string{number: "read", boolean: "b", text: "t", date: "date"}[t.kind] + "»")
	switch has := func(letter string) bool { return strings.Contains(t.indices, letter) && s.chance(4) }; {
	case has("d"):
		return `if d <= date("2023-04-02") { ` + first + " } else { " + step(own("d", pick(s.inventor, "prev(d)", "prev(d, 2)"))) + " }"
	case has("h"):
		return `if Day(h) <= date("2023-04-02") { ` + first + " } else { " + step(own("h", "prev(h)")) + " }"
	case has("d") && t.kind == number && strings.Contains(t.indices, "v"): // through every member
		earlier := strings.Replace(own("d", "prev(d)"), "(v,", "(z,", 1)
		return `if d <= date("2023-04-02") { ` + first + " } else { " + step("mean(z in Vessel, "+strings.Replace(earlier, ", v)", ", z)", 1)+")") + " }"
	case has("v"): // in an order that the data gives, which may be a circle
		return `if v == "V9" or Crew(v) == 0 { ` + first + " } else { " + step(own("v", "Tender(v)")) + " }"
	case has("k"):
		return "if k == 1 { " + first + " } else { " + step(own("k", "k - 1")) + " }"
	case s.chance(6):
		return "if " + s.hole("b") + " { " + s.expression(t.kind) + " } else { nil }"
	}
	return s.expression(t.kind)
}

func (s scope) expression(k kind) string {
	switch {
	case s.depth <= 0 || s.chance(8):
		return s.leaf(k)
	case s.forms > 0 && s.chance(3):
		return s.form(k)
	case s.chance(8):
		s.depth--
		return "(if " + s.hole("b") + " { " + s.expression(k) + " } else { " + s.expression(k) + " })"
	}
	switch k {
	case number:
		return s.one("(«n» + «n»)", "(«n» - «n»)", "(«n» * «n»)", "(«n» * «n»)", "(«n» / «n»)", "(«n» / (abs(«n») + 1))", "(«n» % «n»)", "(-«read»)",
			"min(«n», «n»)", "max(«n», «n», 0)", "sqrt(abs(«n»))", "sqrt(«n»)", "floor(«n»)", "ceil(«n»)", "round(«n», 2)", "round(«n», «i» - 2)",
			`round(«n», 1, "half-even")`, `round(«n», 0, "up")`, `round(«n», 17, "down")`, "(«read» ?? «n»)", "clamp(«n», 0, «n»)", "fleet(«read»)",
			"daysBetween(«date», «date»)", "minutesBetween(start(«h»), addHours(end(«d»), «i»))", "«i»",
			fmt.Sprintf("(let x%d = «n»; if «b» { x%[1]d * x%[1]d } else { 1 })", s.fresh()))
	case boolean:
		return s.one("(«n» «<» «n»)", "(«n» «<» «n»)", "(«b» and «b»)", "(«b» or «b»)", "(not («b»))", "has(«read»)", "(0 <= «n» <= 3)", "(«t» == «t»)",
			`(«t» in ["Ferry", "Tug2"])`, "(«date» «<» «date»)", "(true and «d» in BusinessDay)", "(true and «h» in Watch(«d»))", "(Owner(«v») == «o»)", "(«v» != «v»)",
			`(start(«h») > event("opening"))`, `(at(«date», "13:30") < addMinutes(start(«h»), «i»))`)
	case date:
		return s.one("addDays(«date», «i»)", "addDays(«date», «i» - 2, BusinessDay)", "addMonths(«date», «i»)", "addYears(«date», 1)",
			"roll(«date», BusinessDay)", "rollBack(«date», BusinessDay)", "lastDay(«w»)", "firstDay(«m»)", "date(start(«h»))", "max(«date», «date»)",
			"date(year(«date»), month(«date»), «i» + 1)")
	case small:
		return s.one("Crew(«v»)", "weekday(«date»)", "(dayOfMonth(«date») % 3)")
	}
	return s.leaf(k)
}

func (in *inventor) fresh() int {
	in.variables++
	return in.variables
}

func (s scope) leaf(k kind) string {
	switch {
	case !s.chance(5):
		return s.read(k)
	case k == number && s.rough && s.chance(4):
		return "(" + s.literal(5) + ")"
	case k == number:
		return "(" + s.literal(s.IntN(2)) + ")"
	case k == text:
		return strconv.Quote(s.values(k)())
	case k == date:
		return `date("` + s.values(k)() + `")`
	}
	return s.values(k)()
}

// read names a cell, and prefers one that depends on the newest variable.
func (s scope) read(k kind) string {
	var t term
	for range 4 {
		for t = pick(s.inventor, s.terms...); t.kind != k; {
			t = pick(s.inventor, s.terms...)
		}
		if len(s.bound) == 0 || strings.ContainsRune(t.indices, s.bound[len(s.bound)-1].letter) {
			break
		}
	}
	var members []string
	for _, letter := range t.indices {
		members = append(members, s.member(letter))
	}
	cell := call(t.name, members...)
	if k == number && strings.Contains(t.indices, "k") && !s.chance(8) {
		return "(" + cell + " ?? 0)"
	}
	return cell
}

func (s scope) variable(letter rune) (string, bool) {
	named := slices.DeleteFunc(slices.Clone(s.bound), func(v variable) bool { return v.letter != letter })
	switch {
	case len(named) == 0:
		return "", false
	case s.chance(3):
		return pick(s.inventor, named...).name, true
	}
	return named[len(named)-1].name, true
}

// member writes a member of a dimension: a variable if there is one, or something worked out from another.
func (s scope) member(letter rune) string {
	name, bound := s.variable(letter)
	switch {
	case bound && strings.ContainsRune("dhk", letter) && s.chance(6):
		return call(pick(s.inventor, "prev", "next"), name)
	case bound && letter == 'v' && s.chance(15):
		return "Tender(" + name + ")"
	case letter == 'k' && s.rough && s.chance(15): // perhaps not whole, or too large
		return "Draft(" + s.member('v') + ")"
	case bound && letter == 'd' && s.chance(20):
		return "Day(Built(" + s.member('v') + "))"
	case bound:
		return name
	}
	switch letter {
	case 'v':
		return `"V9"`
	case 'o':
		return "Owner(" + s.member('v') + ")"
	case 's':
		return "Berth(" + s.member('v') + ")"
	case 'k':
		return pick(s.inventor, "1", "2", "Crew("+s.member('v')+")")
	case 'h':
		return "Watch(start(" + s.member('d') + "))"
	case 'd':
		if watch, bound := s.variable('h'); bound {
			return "Day(" + watch + ")"
		}
		return `Day(date("2023-04-0` + pick(s.inventor, "7", "9") + `"))`
	}
	return call(dimensions[letter], s.member('d'))
}
