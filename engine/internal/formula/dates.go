package formula

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/expr-lang/expr/ast"

	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// maxOffset is past any step that stays inside the supported years, even in seconds, and too small to overflow.
const maxOffset = 1 << 36

var errYears = fmt.Errorf("the date falls outside the years %d to %d", period.FirstYear, period.LastYear)

func timeFunctions() map[string]builtin {
	return map[string]builtin{
		"prev":           {1, 2, "prev(d) or prev(d, n)", (*checker).neighbour},
		"next":           {1, 2, "next(d) or next(d, n)", (*checker).neighbour},
		"latest":         {2, 2, "latest(e in before(d), condition)", (*checker).search},
		"earliest":       {2, 2, "earliest(e in after(d), condition)", (*checker).search},
		"firstDay":       {1, 1, "firstDay(m)", (*checker).boundary},
		"lastDay":        {1, 1, "lastDay(m)", (*checker).boundary},
		"start":          {1, 1, "start(p)", (*checker).boundary},
		"end":            {1, 1, "end(p)", (*checker).boundary},
		"at":             {2, 2, `at(date, "13:30")`, (*checker).timeOnDate},
		"date":           {1, 3, `date("2021-07-01"), date(datetime) or date(2021, 7, 1)`, (*checker).date},
		"datetime":       {1, 1, `datetime("2021-07-01T08:30")`, (*checker).dateTime},
		"year":           {1, 1, "year(date)", (*checker).datePart},
		"month":          {1, 1, "month(date)", (*checker).datePart},
		"dayOfMonth":     {1, 1, "dayOfMonth(date)", (*checker).datePart},
		"weekday":        {1, 1, "weekday(date)", (*checker).datePart},
		"addDays":        {2, 3, "addDays(date, n) or addDays(date, n, Calendar)", (*checker).addToDate},
		"addMonths":      {2, 2, "addMonths(date, n)", (*checker).addToDate},
		"addYears":       {2, 2, "addYears(date, n)", (*checker).addToDate},
		"roll":           {2, 2, "roll(date, Calendar)", (*checker).roll},
		"rollBack":       {2, 2, "rollBack(date, Calendar)", (*checker).roll},
		"addMinutes":     {2, 2, "addMinutes(datetime, n)", (*checker).addToTime},
		"addHours":       {2, 2, "addHours(datetime, n)", (*checker).addToTime},
		"daysBetween":    {2, 2, "daysBetween(a, b)", (*checker).distance},
		"minutesBetween": {2, 2, "minutesBetween(a, b)", (*checker).distance},
		"event":          {1, 1, `event("opening-day")`, (*checker).event},
	}
}

func (c *checker) argument(use call, i int, want rulebook.Type) *Node {
	return c.convert(c.check(use.args[i]), want).Node
}

// applied returns a call as a function of whole numbers. A number that it gives has no unit.
func applied(use call, t rulebook.Type, function func(a, b, c int64) (int64, error), args ...*Node) value {
	return written(apply(use.name, t, function, args...), plainUnit, use.at)
}

func validDate(date period.Date, err error) (int64, error) {
	if err == nil && !date.Valid() {
		err = errYears
	}
	return int64(date), err
}

func (c *checker) neighbour(use call) value {
	from, step := c.check(use.args[0]), constant(numberType, 1)
	if len(use.args) > 1 {
		step = c.argument(use, 1, numberType)
	}
	if use.name == "prev" && step.Op == Constant {
		step = &Node{Op: Constant, Type: numberType, Value: step.Value.Neg()}
	} else if use.name == "prev" {
		step = newNode(Negate, numberType, step)
	}
	shift := func(n, step, _ int64) (int64, error) {
		return numberedMember(n + min(max(step, -maxOffset), maxOffset))
	}
	if kind := c.kindOf(from.typ); kind != nil {
		first, last := kind.OfDay(period.NewDate(period.FirstYear, 1, 1)), kind.OfDay(period.NewDate(period.LastYear+1, 1, 1))-1
		shift = func(n, step, _ int64) (int64, error) {
			if step < first-n || step > last-n {
				return 0, errYears
			}
			return n + step, nil
		}
	} else if !isNumbered(from.typ) {
		return c.needs(from, "a period or a numbered member")
	}
	result := applied(use, from.typ, shift, from.Node, step)
	result.Op = Shift
	return result
}

func (c *checker) boundary(use call) value {
	of := c.check(use.args[0])
	kind := c.kindOf(of.typ)
	if kind == nil {
		return c.needs(of, "a period or a date")
	}
	switch use.name {
	case "firstDay":
		return applied(use, dateType, func(n, _, _ int64) (int64, error) { return validDate(kind.FirstDay(n), nil) }, of.Node)
	case "lastDay":
		return applied(use, dateType, func(n, _, _ int64) (int64, error) { return validDate(kind.LastDay(n), nil) }, of.Node)
	case "start":
		return applied(use, dateTimeType, func(n, _, _ int64) (int64, error) { return int64(kind.Start(n)), nil }, of.Node)
	}
	return applied(use, dateTimeType, func(n, _, _ int64) (int64, error) { return int64(kind.Start(n + 1)), nil }, of.Node)
}

func (c *checker) timeOnDate(use call) value {
	date, time := c.argument(use, 0, dateType), c.check(use.args[1])
	seconds := mapOutcomes(time.Node, func(text *Node) *Node {
		seconds, valid := period.ParseTimeOfDay(text.Name)
		if text.Op != Nothing && (text.Op != Symbol || !valid) {
			c.fault(time.at, codeType, `this is not a time of day, written out as "13:30"`)
		}
		if text.Op == Nothing {
			return text
		}
		return constant(numberType, seconds)
	})
	clock := c.book.Clock
	return applied(use, dateTimeType, func(date, seconds, _ int64) (int64, error) {
		instant, err := clock.Exactly(period.Date(date), seconds)
		return int64(instant), err
	}, date, seconds)
}

func (c *checker) date(use call) value {
	if len(use.args) == 2 {
		return c.misused(use)
	} else if len(use.args) == 3 {
		return applied(use, dateType, func(year, month, day int64) (int64, error) {
			date, exists := period.ExactDate(int(year), int(month), int(day))
			if !exists {
				return 0, fmt.Errorf("there is no date %d-%02d-%02d in the years %d to %d", year, month, day, period.FirstYear, period.LastYear)
			}
			return int64(date), nil
		}, c.argument(use, 0, numberType), c.argument(use, 1, numberType), c.argument(use, 2, numberType))
	}
	x, clock := c.check(use.args[0]), c.book.Clock
	if x.typ != dateTimeType {
		return c.convert(x, dateType)
	}
	return applied(use, dateType, func(instant, _, _ int64) (int64, error) { return validDate(clock.DateOf(period.Instant(instant)), nil) }, x.Node)
}

func (c *checker) dateTime(use call) value { return c.convert(c.check(use.args[0]), dateTimeType) }

func (c *checker) datePart(use call) value {
	part := slices.Index([]string{"year", "month", "dayOfMonth", "weekday"}, use.name)
	return applied(use, numberType, func(date, _, _ int64) (int64, error) {
		year, month, day := period.Date(date).Civil()
		return int64([...]int{year, month, day, (int(period.Date(date).Weekday())+6)%7 + 1}[part]), nil
	}, c.argument(use, 0, dateType))
}

func (c *checker) calendar(node ast.Node) *period.Calendar {
	calendar := c.book.Calendars[nameOf(node)]
	if calendar == nil {
		c.fault(c.syntax.span(node), codeName, "%s is not one of the rulebook's calendars", node).Suggest(nameOf(node), slices.Collect(maps.Keys(c.book.Calendars)))
	}
	return calendar
}

func (c *checker) addToDate(use call) value {
	var calendar *period.Calendar
	if len(use.args) == 3 {
		calendar = c.calendar(use.args[2])
	}
	months := map[string]int64{"addMonths": 1, "addYears": 12}[use.name]
	return applied(use, dateType, func(date, n, _ int64) (int64, error) {
		switch {
		case n < -maxMember || n > maxMember:
			return 0, errYears
		case calendar != nil:
			return validDate(calendar.Add(period.Date(date), n))
		case months != 0:
			return validDate(period.Date(date).AddMonths(int(n*months)), nil)
		}
		return validDate(period.Date(date+n), nil)
	}, c.argument(use, 0, dateType), c.argument(use, 1, numberType))
}

func (c *checker) roll(use call) value {
	calendar, step := c.calendar(use.args[1]), map[string]int64{"roll": 1, "rollBack": -1}[use.name]
	return applied(use, dateType, func(date, _, _ int64) (int64, error) { return validDate(calendar.Roll(period.Date(date), step)) }, c.argument(use, 0, dateType))
}

func (c *checker) addToTime(use call) value {
	clock, length := c.book.Clock, constant(numberType, map[string]int64{"addMinutes": 60, "addHours": 3600}[use.name])
	return applied(use, dateTimeType, func(instant, seconds, _ int64) (int64, error) {
		if seconds < -maxOffset || seconds > maxOffset || !clock.DateOf(period.Instant(instant+seconds)).Valid() {
			return 0, errYears
		}
		return instant + seconds, nil
	}, c.argument(use, 0, dateTimeType), newNode(Multiply, numberType, c.argument(use, 1, numberType), length))
}

func (c *checker) distance(use call) value {
	if use.name == "daysBetween" {
		from, to := c.argument(use, 0, dateType), c.argument(use, 1, dateType)
		return applied(use, numberType, difference, from, to)
	}
	seconds := apply(use.name, numberType, difference, c.argument(use, 0, dateTimeType), c.argument(use, 1, dateTimeType))
	return written(newNode(Divide, numberType, seconds, constant(numberType, 60)), plainUnit, use.at)
}

func difference(from, to, _ int64) (int64, error) { return to - from, nil }

func (c *checker) event(use call) value {
	name, given := c.quoted(use.args[0])
	event := c.book.Events[name]
	if event == nil {
		if given {
			c.fault(use.at, codeName, "the rulebook has no event %q", name).Suggest(name, slices.Collect(maps.Keys(c.book.Events)))
		}
		return invalid(use.at)
	}
	return applied(use, dateTimeType, func(_, _, _ int64) (int64, error) {
		if event.Pending {
			return 0, errors.New("the event " + name + " has no date yet")
		}
		return int64(event.At), nil
	})
}
