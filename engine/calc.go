package engine

import (
	"context"
	"slices"
)

// Calc calculates terms for every member of their entities, and for each period that overlaps the days of the request.
// If any cell fails there is no result, and the [*Error] lists every fault and all that the data lacks.
func (r *Rulebook) Calc(ctx context.Context, request Request, terms ...string) (*Result, error) {
	result, err := r.calc(ctx, request, withoutRepeats(terms))
	if err != nil {
		return nil, public(err)
	}
	return result, nil
}

func (r *Rulebook) calc(ctx context.Context, request Request, names []string) (*Result, error) {
	rules, err := r.inForce(request.Rules)
	if err != nil {
		return nil, err
	}
	return r.conduct(ctx, &study{request: request, sides: []side{{rules: rules, names: names}}})
}

// run reads a request's data and calculates the named terms. Faults of cells are left in the calculation.
func (r *Rulebook) run(ctx context.Context, request Request, names []string) (*job, *calculation, error) {
	rules, err := r.inForce(request.Rules)
	if err != nil {
		return nil, nil, err
	}
	j, err := r.newJob(ctx, request, names, rules)
	if err != nil {
		return nil, nil, err
	}
	c := j.newCalculation(rules, names, nil)
	return j, c, j.calculate(ctx, c, names)
}

func withoutRepeats(names []string) []string {
	var kept []string
	for _, name := range names {
		if !slices.Contains(kept, name) {
			kept = append(kept, name)
		}
	}
	return kept
}
