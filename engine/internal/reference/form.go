package reference

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/formula"
)

// listKey names a form's members: they are the same wherever the variables that they depend on are.
type listKey struct {
	form    *formula.Node
	stretch int
	free    string
}

// list is what is kept of a form's members, for every cell that reads them.
type list struct {
	result   Value            // of a form that has no arguments
	members  []Member         // for Nth and Last
	values   []Value          // for Distinct
	byMember map[string]Value // for Rank and Running
}

func ignore([]int32) {}

func (s *Scope) form(node *formula.Node) Value {
	if node.Op == formula.Search {
		return whole(int64(s.search(node, ignore)))
	}
	var result Value
	switch list := s.list(node); node.Op {
	case formula.Distinct:
		if place := s.integer(node, s.value(node.Args[0])); 1 <= place && place <= int64(len(list.values)) {
			result = list.values[place-1]
		}
	case formula.Nth, formula.Last:
		place := int64(len(list.members))
		if node.Op == formula.Nth {
			place = s.integer(node, s.value(node.Args[0]))
		}
		if 1 <= place && place <= int64(len(list.members)) {
			return s.Inside(node.Over, list.members[place-1].Bound).value(node.Over.Value)
		}
	case formula.Rank, formula.Running:
		var own []int32
		for _, arg := range node.Args {
			own = append(own, s.member(arg))
		}
		if result = list.byMember[packed(own)]; result != nil {
			result = s.fit(node, result)
		}
	default:
		result = list.result
	}
	if result == nil && !node.Optional {
		s.fail(node, "%s has no members", node.Name)
	}
	return result
}

func (s *Scope) list(node *formula.Node) *list {
	var free []int32
	for _, variable := range node.Over.Free {
		free = append(free, s.Members[variable.Slot])
	}
	key := listKey{node, s.Cell.Stretch, packed(free)}
	if s.lists[key] == nil {
		s.lists[key] = s.newList(node, s.gather(node, ignore))
	}
	return s.lists[key]
}

func (s *Scope) newList(node *formula.Node, members []Member) *list {
	switch node.Op {
	case formula.Count:
		return &list{result: whole(int64(len(members)))}
	case formula.Nth, formula.Last:
		return &list{members: members}
	case formula.Rank, formula.Running:
		byMember, total := map[string]Value{}, zero
		for _, member := range members {
			if node.Op == formula.Rank {
				member.Value = unity
			}
			total = Add(total, member.Value)
			byMember[packed(member.Bound)] = total
		}
		return &list{byMember: byMember}
	}
	values := make([]Value, len(members))
	for i, member := range members {
		values[i] = member.Value
	}
	if node.Op == formula.Distinct {
		return &list{values: s.different(node, values)}
	}
	return &list{result: s.reduce(node, values)}
}

// reduce returns one value for many, or nil if the form has none to give.
func (s *Scope) reduce(node *formula.Node, values []Value) Value {
	switch node.Op {
	case formula.Sum:
		return s.total(node, values...)
	case formula.All:
		return truth(!slices.ContainsFunc(values, Value.IsZero))
	case formula.Any:
		return truth(slices.ContainsFunc(values, func(value Value) bool { return !value.IsZero() }))
	case formula.CountDistinct:
		return whole(int64(len(s.different(node, values))))
	}
	count := len(values)
	switch slices.SortFunc(values, Value.Cmp); {
	case count == 0:
		return nil
	case node.Op == formula.Min:
		return values[0]
	case node.Op == formula.Max:
		return values[count-1]
	case node.Op == formula.Mean:
		return s.divide(node, s.total(node, values...), whole(int64(count)))
	case node.Op == formula.Median && count%2 == 1:
		return values[count/2]
	case node.Op == formula.Median:
		return s.divide(node, s.total(node, values[count/2-1], values[count/2]), whole(2))
	}
	panic("unknown form")
}

func (s *Scope) total(node *formula.Node, values ...Value) Value {
	total := zero
	for _, value := range values {
		total = Add(total, value)
	}
	return s.fit(node, total)
}

// different returns each value once, from the smallest.
func (s *Scope) different(node *formula.Node, values []Value) []Value {
	slices.SortFunc(values, func(x, y Value) int { return s.compare(node.Over.Value.Type, x, y) })
	return slices.CompactFunc(values, func(x, y Value) bool { return x.Cmp(y) == 0 })
}
