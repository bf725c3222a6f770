package reference

import (
	"context"
	"encoding/binary"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

const mostMembers = 10_000_000 // of one form

// Member is one member of a form's sets.
type Member struct {
	Bound []int32 // one for each binder
	Keys  []Value
	Value Value // nil if the form has no need of it
}

// Inside returns the scope in which a form's parts are evaluated for a member, or for its first few binders.
func (s *Scope) Inside(over *formula.Over, bound []int32) *Scope {
	inner := &Scope{Evaluator: s.Evaluator, Cell: s.Cell, Members: slices.Clone(s.Members)}
	for i, member := range bound {
		inner.Members[over.Binders[i].Variable.Slot] = member
	}
	return inner
}

// Survey returns the members of a form that meet its condition, in the form's order, and those that it tests and leaves out.
func (s *Scope) Survey(ctx context.Context, form *formula.Node) (met, leftOut []Member, err error) {
	err = s.run(ctx, func() {
		leftOut = nil
		leave := func(bound []int32) { leftOut = append(leftOut, Member{Bound: bound}) }
		if form.Op == formula.Search {
			met = []Member{{Bound: []int32{s.search(form, leave)}}}
		} else {
			met = s.gather(form, leave)
		}
	})
	return met, leftOut, err
}

// gather returns the members that meet a form's condition, sorted by its keys.
func (s *Scope) gather(form *formula.Node, leave func(bound []int32)) []Member {
	var members []Member
	over, tested := form.Over, 0
	s.each(over, nil, func(bound []int32) {
		if tested++; tested > mostMembers {
			s.fail(form, "%s runs over more than %d members", form.Name, mostMembers)
		}
		inner, member := s.Inside(over, bound), Member{Bound: bound}
		if over.Where != nil && !inner.holds(over.Where) {
			leave(bound)
			return
		}
		for _, key := range over.Keys {
			member.Keys = append(member.Keys, inner.need(key.Value))
		}
		if over.Value != nil && form.Op != formula.Nth && form.Op != formula.Last {
			member.Value = inner.need(over.Value)
		}
		members = append(members, member)
	})
	slices.SortStableFunc(members, func(a, b Member) int {
		for i, key := range over.Keys {
			if order := s.compare(key.Value.Type, a.Keys[i], b.Keys[i]); order != 0 && key.Descending {
				return -order
			} else if order != 0 {
				return order
			}
		}
		return 0
	})
	return members
}

// each visits every way to give members to the binders that follow those already bound.
func (s *Scope) each(over *formula.Over, bound []int32, visit func(bound []int32)) {
	if s.stopIfCancelled(); len(bound) == len(over.Binders) {
		visit(bound)
		return
	}
	binder := over.Binders[len(bound)]
	if binder.From == nil {
		members := s.Store.Members(binder.Variable.Dimension)
		if len(members) == 0 {
			s.Empty[binder.Variable.Dimension.Base().Name] = true
			if s.Lacking != nil {
				if err := s.Lacking(binder.Variable.Dimension.Base()); err != nil {
					panic(&Fault{Cell: s.Cell, cause: err})
				}
			}
		}
		for _, member := range members {
			s.each(over, append(slices.Clip(bound), member), visit)
		}
		return
	}
	inner := s.Inside(over, bound)
	from, to := inner.member(binder.From), inner.member(binder.To)
	for member := int64(from); member <= int64(to); member++ {
		s.each(over, append(slices.Clip(bound), int32(member)), visit)
	}
}

func (s *Scope) search(form *formula.Node, leave func(bound []int32)) int32 {
	step, kind := int32(1), form.Over.Binders[0].Variable.Dimension.Period
	if form.Backward {
		step = -1
	}
	member := s.member(form.Args[0])
	for range formula.SearchLimit {
		if member += step; !kind.Valid(int64(member)) {
			break
		}
		bound := []int32{member}
		if s.Inside(form.Over, bound).holds(form.Over.Where) {
			return member
		}
		leave(bound)
	}
	s.fail(form, "%s finds no period that meets its condition", form.Name)
	return 0
}

// compare orders two values of a type: names as people do, and all else by size.
func (s *Scope) compare(t rulebook.Type, x, y Value) int {
	if formula.Named(t) {
		return data.CompareNames(s.Format(t, x), s.Format(t, y))
	}
	return x.Cmp(y)
}

// packed makes a map's key of members.
func packed(members []int32) string {
	var bytes []byte
	for _, member := range members {
		bytes = binary.BigEndian.AppendUint32(bytes, uint32(member))
	}
	return string(bytes)
}
