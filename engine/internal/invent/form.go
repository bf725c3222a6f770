package invent

import (
	"fmt"
	"slices"
	"strings"
)

// over binds one or two new variables, and returns their sets with any condition, and the scope inside.
func (s scope) over() (sets []string, inner scope) {
	inner, condition := s, ""
	inner.forms, inner.depth, inner.bound = s.forms-1, s.depth-1, slices.Clip(s.bound)
	for range pick(s.inventor, 1, 1, 1, 2) {
		letter := pick(s.inventor, 'v', 'v', 'v', 'o', 's', 'd', 'h', 'k')
		name, set := fmt.Sprintf("%c%d", letter, s.fresh()), dimensions[letter]
		switch {
		case letter == 'd':
			set = inner.one("Day(«w»)", "between(Day, prev(«d», 2), «d»)", "between(Day, Built(«v»), «d»)")
		case letter == 'h':
			set = inner.one("Watch(«d»)", "between(Watch, prev(«h», 2), «h»)")
		case letter == 'k' && condition == "" && s.chance(2):
			condition = inner.one("has(Lot(«v», "+name+"))", "has(Bid(«v», «d», "+name+"))")
		case letter == 'k':
			set = inner.one("between(Pair, 1, Crew(«v»))")
		case letter == 'v' && condition == "" && s.chance(2):
			condition = "Owner(" + name + ") == " + inner.member('o')
		}
		sets, inner.bound = append(sets, name+" in "+set), append(inner.bound, variable{name, letter})
	}
	if len(sets) > 1 {
		inner.forms = 0
	}
	if s.chance(3) {
		condition = strings.TrimPrefix(condition+" and "+inner.hole("b"), " and ")
	}
	if condition != "" {
		sets = append(sets, condition)
	}
	return sets, inner
}

func (s scope) by() string {
	keys := make([]string, 1+s.IntN(2))
	for i := range keys {
		if keys[i] = s.expression(pick(s.inventor, number, number, small, boolean, text, date)); s.chance(2) {
			keys[i] = call("desc", keys[i])
		}
	}
	return call("by", keys...)
}

func (s scope) form(k kind) string {
	sets, inner := s.over()
	form := func(name string, rest ...string) string { return call(name, append(sets, rest...)...) }
	placed := func(name string, rest ...string) string {
		return call(name, slices.Concat([]string{s.leaf(small)}, sets, rest)...)
	}
	var chosen string
	switch choice := s.IntN(10); {
	case k == small:
		return pick(s.inventor, form("count"), form("countDistinct", inner.expression(pick(s.inventor, number, text))))
	case k == boolean && choice < 7:
		return form(pick(s.inventor, "all", "any"), inner.hole("b"))
	case k == number && choice < 3:
		return form("sum", inner.hole("n"))
	case k == number && choice < 5:
		chosen = form(pick(s.inventor, "min", "max", "mean", "median"), inner.hole("n"))
	case k == number && choice < 7:
		chosen = s.ranked()
	case k == number && choice < 8:
		chosen = placed(pick(s.inventor, "largest", "smallest", "distinct"), inner.hole("n"))
	case k == date && choice < 5:
		return s.search()
	default:
		value := inner.expression(k)
		chosen = pick(s.inventor, form("first", value), form("last", value, inner.by()), placed("nth", value, inner.by()))
	}
	if s.chance(5) {
		return chosen
	}
	return "(" + chosen + " ?? " + s.leaf(k) + ")"
}

// ranked writes a rank or a running total for a variable that is in use.
func (s scope) ranked() string {
	s.forms, s.depth = s.forms-1, s.depth-1
	var args []string
	if name, bound := s.variable('v'); bound {
		args = append(args, name+" in Vessel")
	}
	if name, bound := s.variable('k'); bound {
		args = append(args, name+" in between(Pair, 1, 3)")
	} else if name, bound := s.variable('d'); bound && (args == nil || s.chance(4)) {
		args = append(args, name+` in between(Day, date("2023-04-04"), date("2023-04-11"))`)
	}
	if args == nil {
		return s.read(number)
	}
	if s.chance(2) {
		args = append(args, s.hole("b"))
	}
	if s.chance(2) {
		return call("rank", append(args, s.by())...)
	}
	return call("running", append(args, s.hole("n"), s.by())...)
}

func (s scope) search() string {
	name, from := fmt.Sprint("d", s.fresh()), s.member('d')
	s.forms, s.depth, s.bound = 0, 1, append(slices.Clip(s.bound), variable{name, 'd'})
	return "firstDay(" + s.one(fmt.Sprintf("latest(%s in before(%s), weekday(%[1]s) == 1 or «b»)", name, from),
		fmt.Sprintf("earliest(%s in after(%s), weekday(%[1]s) == 1 or «b»)", name, from)) + ")"
}
