package formula

import (
	"slices"
	"strings"
)

// link records what each term uses, refuses circles, and marks every term that reaches a fault.
func (r *resolver) link(terms []*Term) {
	for _, term := range terms {
		hasParent := map[*Node]bool{}
		Walk(func(n *Node) {
			for child := range n.Children() {
				child.Shared, hasParent[child] = hasParent[child], true
			}
			if n.Term != nil && !slices.Contains(term.Uses, n.Term) {
				term.Uses = append(term.Uses, n.Term)
			}
		}, term.Body, term.Length)
	}
	for _, group := range components(terms) {
		if first := group[0]; len(group) > 1 || slices.Contains(first.Uses, first) {
			r.refuseCircles(group)
		}
		broken := slices.ContainsFunc(group, func(term *Term) bool {
			return term.broken || slices.ContainsFunc(term.Uses, func(used *Term) bool { return used.broken })
		})
		for _, term := range group {
			term.broken = broken
		}
	}
}

// components returns the groups of terms that use each other, each after those that it uses: Tarjan's algorithm.
func components(terms []*Term) [][]*Term {
	var groups [][]*Term
	var stack []*Term
	lowest := map[*Term]int{} // a place on the stack, from 1
	var visit func(*Term) int
	visit = func(term *Term) int {
		if low, seen := lowest[term]; seen {
			return low
		}
		stack = append(stack, term)
		place := len(stack)
		lowest[term] = place
		for _, used := range term.Uses {
			lowest[term] = min(lowest[term], visit(used))
		}
		if lowest[term] == place {
			groups, stack = append(groups, slices.Clone(stack[place-1:])), stack[:place-1]
			for _, done := range groups[len(groups)-1] {
				lowest[done] = len(terms) + 1
			}
		}
		return lowest[term]
	}
	for _, term := range terms {
		visit(term)
	}
	return groups
}

// refuseCircles reports each way round a group that comes back to the cell that it started from.
func (r *resolver) refuseCircles(group []*Term) {
	var path []*Term
	done := map[*Term]bool{}
	var visit func(*Term)
	visit = func(term *Term) {
		term.Recursive, done[term], path = true, true, append(path, term)
		for _, read := range standingReads(term) {
			if start := slices.Index(path, read.Term); start >= 0 {
				var names []string
				for _, step := range path[start:] {
					names = append(names, step.Name)
				}
				r.refuse(term, read.Span.pos(), codeCircle, "these terms go round in a circle: %s uses %s", strings.Join(names, " uses "), read.Term.Name).
					WithHint("a formula may use its own value only for an earlier period or another member")
			} else if !done[read.Term] && slices.Contains(group, read.Term) {
				visit(read.Term)
			}
		}
		path = path[:len(path)-1]
	}
	for _, term := range group {
		if !done[term] {
			visit(term)
		}
	}
}

// standingReads returns a formula's reads that take no step back in time or to another member. Any other circle depends
// on the data, and is found when it is run.
func standingReads(term *Term) []*Node {
	standing := map[*Variable]bool{}
	for _, variable := range term.Variables {
		standing[variable] = true
	}
	var stands func(*Node) bool
	stands = func(n *Node) bool {
		if n.Op == Enclose || n.Name == firstInside || n.Name == lastInside || (n.Op == Shift && n.Args[1].Op == Constant && n.Args[1].Value.Sign() >= 0) {
			return n.Op != Symbol && stands(n.Args[0])
		}
		return n.Op == Bound && standing[n.Variable]
	}
	var reads []*Node
	Walk(func(n *Node) {
		if n.Over != nil && n.Over.Where == nil && n.Op != Nth && n.Op != Last {
			for _, binder := range n.Over.Binders {
				standing[binder.Variable] = binder.From == nil || (stands(binder.From) && stands(binder.To))
			}
		}
		if n.Op == Read && !slices.ContainsFunc(n.Args, func(arg *Node) bool { return !stands(arg) }) {
			reads = append(reads, n)
		}
	}, term.Body)
	return reads
}
