package formula

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// boundLists ends each `k in Pair` of a form at the length of the longest list that the form reads at k.
func (c *checker) boundLists(over *Over, at Span) {
	for i := range slices.Backward(over.Binders) { // an earlier binder's length runs over the later ones
		binder := &over.Binders[i]
		if binder.From == nil || binder.To != nil {
			continue
		}
		later := &Over{Binders: over.Binders[i+1:], Where: over.Where, Value: over.Value, Keys: over.Keys}
		if binder.To = c.longest(c.lengthsOver(later, binder.Variable, map[*Node][]*Node{})); binder.To != nil {
			continue
		}
		binder.To = binder.From
		if name := binder.Variable.Name; !c.term.broken {
			c.fault(at, codeIndices, "cannot tell how far %s runs, since the form reads no list at %[1]s", name).
				WithHint("write %s in between(%s, 1, n)", name, binder.Variable.Dimension.Name)
		}
	}
}

func (c *checker) longest(lengths []*Node) *Node {
	var longest *Node
	for _, length := range lengths {
		if longest != nil {
			length = newNode(Greatest, numberType, longest, length)
		}
		longest = length
	}
	return longest
}

// lengthsIn returns the length of each list, other than the term's own, that a formula reads at k.
func (c *checker) lengthsIn(body *Node, k *Variable) []*Node {
	return c.lengths(body, k, map[*Node][]*Node{})
}

func (c *checker) lengths(n *Node, k *Variable, known map[*Node][]*Node) []*Node {
	if found, done := known[n]; done || !n.DependsOn(k) {
		return found
	}
	var found []*Node
	if length := lengthOfRead(n, k); length != nil && (n.Term != c.term || k.Slot >= len(c.term.Variables)) {
		found = append(found, length)
	}
	for i, arg := range n.Args {
		found = appendNew(found, c.lengths(arg, k, known)...)
		if (n.Op == Rank || n.Op == Running) && arg.Variable == k {
			found = appendNew(found, asked(n.Over.Binders[i].To, n))
		}
	}
	if n.Over != nil && n.Op != Search {
		found = appendNew(found, c.lengthsOver(n.Over, k, known)...)
	}
	known[n] = found
	return found
}

// lengthOfRead returns the length of the list that a node reads at k, or nil.
func lengthOfRead(n *Node, k *Variable) *Node {
	if n.Op != Read {
		return nil
	}
	list := rulebook.ListIndex(n.Term.Dimensions)
	if list < 0 || n.Args[list].Variable != k {
		return nil
	}
	length := &Node{Op: ListLength, Type: numberType, Term: n.Term, Args: slices.Clone(n.Args)}
	if length.Args[list] = constant(numberType, 0); length.settled().DependsOn(k) {
		return nil
	}
	return length
}

// lengthsOver returns the lengths that a form reads at k, each the longest over the form's own members.
func (c *checker) lengthsOver(over *Over, k *Variable, known map[*Node][]*Node) []*Node {
	var inner, found []*Node
	conditions := Conjuncts(over.Where)
	if len(conditions) > 0 && conditions[0].Op == Has && lengthOfRead(conditions[0].Args[0], k) != nil {
		inner = c.lengths(conditions[0], k, known)
	}
	if inner == nil {
		for part := range over.Parts() {
			inner = appendNew(inner, c.lengths(part, k, known)...)
		}
	}
	for _, length := range inner {
		if length = longestOver(over, conditions, length, k); length != nil {
			found = append(found, length)
		}
	}
	return found
}

// longestOver returns the greatest that a length is for a form's members, or nil if those depend on k.
func longestOver(over *Over, conditions []*Node, length *Node, k *Variable) *Node {
	kept, needed := &Over{Value: length}, length.Free
	for _, binder := range slices.Backward(over.Binders) {
		if slices.Contains(needed, binder.Variable) {
			kept.Binders = slices.Insert(kept.Binders, 0, binder)
			if binder.To != nil {
				needed = union(needed, union(binder.From.Free, binder.To.Free))
			}
		}
	}
	if slices.Contains(needed, k) {
		return nil
	} else if len(kept.Binders) == 0 {
		return length
	}
	for _, condition := range conditions {
		if slices.ContainsFunc(condition.Free, func(v *Variable) bool { return v == k || (over.Binds(v) && !kept.Binds(v)) }) {
			break
		}
		kept.Where = conjunction(kept.Where, condition)
	}
	longest := (&Node{Op: Max, Type: numberType, Name: "max", Optional: true, Over: kept}).settled()
	return newNode(Default, numberType, longest, constant(numberType, 0))
}

// asked returns a part of a rank or a running total with the member asked about in the place of the form's variables.
func asked(part, form *Node) *Node {
	for i, binder := range form.Over.Binders {
		if part.Variable == binder.Variable {
			return form.Args[i]
		}
	}
	if !slices.ContainsFunc(part.Free, form.Over.Binds) {
		return part
	}
	return part.rewritten(func(child *Node) *Node { return asked(child, form) })
}

func appendNew(lengths []*Node, more ...*Node) []*Node {
	for _, length := range more {
		if !slices.ContainsFunc(lengths, func(old *Node) bool { return sameLength(old, length) }) {
			lengths = append(slices.Clip(lengths), length)
		}
	}
	return lengths
}

func sameLength(a, b *Node) bool {
	plain := a.Op == ListLength || a.Op == Bound || a.Op == Constant
	return a == b || (plain && a.Op == b.Op && a.Term == b.Term && a.Variable == b.Variable && a.Value == b.Value && slices.EqualFunc(a.Args, b.Args, sameLength))
}
