package column

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// groupingID names an entity's members grouped by a node, for given members of the node's other variables.
type groupingID struct {
	node   *formula.Node
	others cells.Key
}

// grouping serves a condition that starts `Owner(v) == o`. It returns the first binder's members by their Owner, and each
// row's o. The groups are nil if the condition is otherwise, or if any of that is faulty: then each member is tested.
func (s *sweep) grouping(f *frame, members []int32) (groups map[int64][]int32, wanted *vector) {
	if len(s.conditions) == 0 || s.conditions[0].Op != formula.Equal {
		return nil, nil
	}
	variable, by, other := s.over.Binders[0].Variable, s.conditions[0].Args[0], s.conditions[0].Args[1]
	if !by.DependsOn(variable) {
		by, other = other, by
	}
	if !by.DependsOn(variable) || by.Type.Kind == rulebook.Number || other.Type.Kind == rulebook.Number ||
		slices.ContainsFunc(other.Free, s.over.Binds) || len(by.Free) > cells.MaxIndices {
		return nil, nil
	}
	id := groupingID{node: by}
	for i, free := range by.Free {
		if free == variable {
			continue
		} else if s.over.Binds(free) || !f.members(free).uniform {
			return nil, nil
		}
		id.others[i] = int32(f.members(free).Ints[0])
	}
	if len(s.over.Binders) > 1 {
		// A member for which the later sets are empty is never tested, so a fault met here may be none of the form's.
		if other.Op > formula.Bound || !s.isPlainInput(by) {
			return nil, nil
		}
		log := s.log
		s.log = log.withoutFaults()
		defer func() { s.log = log }()
	}
	if wanted = s.need(other, f); wanted.states != nil {
		return nil, nil
	}
	known, found := s.run.groupings.Load(id)
	if !found {
		known, _ = s.run.groupings.LoadOrStore(id, s.group(by, variable, members, f))
	}
	groups, _ = known.(map[int64][]int32)
	return groups, wanted
}

// isPlainInput reports whether a node reads an input that no version of the run calculates, at plain variables.
func (w *worker) isPlainInput(n *formula.Node) bool {
	return n.Op == formula.Read && n.Term.Body == nil && !slices.ContainsFunc(n.Args, func(arg *formula.Node) bool { return arg.Op > formula.Bound }) &&
		(len(w.run.rules.Schedule.Stretches) == 1 || rulebook.TimeIndex(n.Term.Dimensions) < 0)
}

func (w *worker) group(by *formula.Node, variable *formula.Variable, members []int32, f *frame) map[int64][]int32 {
	groups := map[int64][]int32{}
	for block := range slices.Chunk(members, blockSize) {
		start := w.mark()
		values := w.need(by, w.subframe(f, filled(w.rows.take(len(block)), 0), 1).bind(variable, w.memberVector(block)))
		if settled(w.copyOf(values)).states != nil {
			return nil
		}
		for i, member := range block {
			groups[values.code(i)] = append(groups[values.code(i)], member)
		}
		w.release(start)
	}
	return groups
}

func (a *arena) memberVector(members []int32) *vector {
	v := a.narrow(len(members))
	for i, member := range members {
		v.Ints[i] = int64(member)
	}
	v.Bound = tighten(v.Ints)
	return v
}
