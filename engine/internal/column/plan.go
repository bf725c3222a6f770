package column

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/formula"
)

// cheapSteps is the size of a formula that is quicker to work out again than to store and fetch.
const cheapSteps = 12

// Plan tells the run which terms will be asked for, in every version, so that it need not keep cells that are read just
// once. Those of a term that keep names are kept all the same. Without a plan, a run keeps all that it calculates.
func (r *Run) Plan(roots []*formula.Term, keep map[string]bool) {
	reads := map[*formula.Term]int{}
	for _, root := range formula.Reach(roots...) {
		reads[root] += bit(slices.Contains(roots, root))
		countReads(root, reads)
	}
	r.passing = map[*formula.Term]bool{}
	for term, count := range reads {
		r.passing[term] = term.Body != nil && !term.Recursive && ((count <= 1 && !keep[term.Name]) || isCheap(term))
	}
}

// countReads adds 1 for each place where a term reads another's cells once each, and 2 where it may read them again.
func countReads(term *formula.Term, reads map[*formula.Term]int) {
	type site struct{ node, form *formula.Node }
	seen := map[site]bool{}
	var visit func(n, form *formula.Node)
	visit = func(n, form *formula.Node) {
		if n == nil || seen[site{n, form}] {
			return
		}
		seen[site{n, form}] = true
		if n.Op == formula.Read {
			reads[n.Term] += 2 - bit(readsOnce(n, form, term))
		}
		for _, arg := range n.Args {
			visit(arg, form)
		}
		if n.Over != nil {
			for part := range n.Over.Parts() {
				visit(part, n)
			}
		}
	}
	visit(term.Body, nil)
	visit(term.Length, nil)
}

// readsOnce reports whether a read's cell settles every variable of the innermost form, or else of the term.
func readsOnce(read, form *formula.Node, term *formula.Term) bool {
	if slices.ContainsFunc(read.Args, func(arg *formula.Node) bool { return arg.Op != formula.Bound }) {
		return false
	}
	scope, settled := term.Variables, slices.Clone(read.Free)
	if form != nil {
		scope = slices.Clone(form.Over.Free)
		for _, binder := range slices.Backward(form.Over.Binders) {
			scope = append(scope, binder.Variable)
			if from, to := binder.From, binder.To; from != nil && from.Op == formula.Apply && to.Op == formula.Apply && len(from.Args) == 1 &&
				slices.Equal(from.Args, to.Args) && from.Args[0].Op == formula.Bound {
				settled = append(settled, from.Free...) // a day settles its month
			}
		}
		if conditions := formula.Conjuncts(form.Over.Where); len(conditions) > 0 && conditions[0].Op == formula.Equal {
			for _, side := range conditions[0].Args {
				if side.Op == formula.Bound && !form.Over.Binds(side.Variable) {
					settled = append(settled, side.Variable) // and a vessel its owner
				}
			}
		}
	}
	return !slices.ContainsFunc(scope, func(variable *formula.Variable) bool { return !slices.Contains(settled, variable) })
}

func isCheap(term *formula.Term) bool {
	steps := cheapSteps * bit(term.Length != nil)
	formula.Walk(func(n *formula.Node) {
		switch {
		case n.Op <= formula.Bound:
		case n.Op >= formula.Apply || n.Op == formula.Divide || n.Op == formula.Sqrt || (n.Term != nil && n.Term.Body != nil && len(n.Args) > 0):
			steps += cheapSteps
		default:
			steps++
		}
	}, term.Body)
	return steps < cheapSteps
}
