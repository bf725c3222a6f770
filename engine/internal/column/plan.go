package column

import (
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/formula"
)

// cheapSteps is the size of a formula that is quicker to work out again than to store and fetch.
const cheapSteps = 8

// Plan tells the run which terms will be asked for, in every version, so that it need not keep cells that are read just
// once. Those of a term that keep names are kept all the same. Without a plan, a run keeps all that it calculates.
func (r *Run) Plan(roots []*formula.Term, keep map[string]bool) {
	reads, reached := map[*formula.Term]int{}, formula.Reach(roots...)
	for _, term := range reached {
		reads[term] += bit(slices.Contains(roots, term))
		countReads(term, reads)
	}
	sizes := map[*formula.Term]int{}
	var readAgain func(*formula.Term)
	readAgain = func(term *formula.Term) { // a cheap formula that is read again reads its own terms again
		if reads[term] > 1 && size(term, sizes) < cheapSteps {
			for _, used := range term.Uses {
				reads[used]++
				readAgain(used)
			}
		}
	}
	for _, term := range reached {
		readAgain(term)
	}
	r.passing = map[*formula.Term]bool{}
	for _, term := range reached {
		r.passing[term] = !term.Recursive && ((reads[term] <= 1 && !keep[term.Name]) || size(term, sizes) < cheapSteps)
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

// size returns the steps of a formula, with those of the cheap formulas that it reads.
func size(term *formula.Term, known map[*formula.Term]int) int {
	steps, done := known[term]
	if done || term.Recursive {
		return max(steps, cheapSteps*bit(term.Recursive))
	}
	steps = bit(term.Length != nil)
	formula.Walk(func(n *formula.Node) {
		switch {
		case n.Op <= formula.Bound:
		case n.Op >= formula.Apply || n.Op == formula.Divide || n.Op == formula.Sqrt:
			steps += cheapSteps
		case n.Term != nil && size(n.Term, known) < cheapSteps:
			steps += 1 + size(n.Term, known)
		default:
			steps++
		}
	}, term.Body)
	known[term] = steps
	return steps
}
