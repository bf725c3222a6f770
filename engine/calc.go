package engine

import (
	"context"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/data"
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
	j, c, err := r.run(ctx, request, names)
	if err != nil {
		return nil, err
	} else if err := failure(c); err != nil {
		return nil, err
	}
	result, err := j.newResult(c)
	for _, figures := range c.results {
		result.Tables = append(result.Tables, calcTable(j.store, figures))
	}
	return result, err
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

func calcTable(store *data.Store, figures *column.Result) *Table {
	term := figures.Term
	return &Table{
		Term: term.Name, About: term.Declared.About, Indices: indexColumns(term.Dimensions), Values: []Column{valueColumn(term.Name, term)},
		rows: func(yield func([]string) bool) {
			members, fields := memberWriter{store: store, dimensions: term.Dimensions}, make([]string, len(term.Dimensions)+1)
			for cell, value := range figures.Cells() {
				members.write(fields, cell)
				if fields[len(fields)-1] = store.Format(term.Type, value); !yield(fields) {
					return
				}
			}
		},
	}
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
