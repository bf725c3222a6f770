package engine

import (
	"cmp"
	"context"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/formula"
)

// Input is a term that only data can give.
type Input struct {
	Term    string   `json:"term"`
	About   string   `json:"about,omitempty"`
	Indices []Column `json:"indices"`
	// Type is number, boolean, text, date, datetime or a dimension.
	Type string `json:"type"`
	Unit string `json:"unit,omitempty"`
	// Values lists the texts that it may hold, if they are limited.
	Values []string `json:"values,omitempty"`
	Clause string   `json:"clause"`
	// Optional means that the rules say what its absence means.
	Optional bool `json:"optional"`
}

// Inputs lists the data that terms may need, in order of name. It takes the one version that the choice names, which is
// today's unless it says otherwise.
func (r *Rulebook) Inputs(choice Choice, terms ...string) ([]Input, error) {
	v, err := r.version(choice)
	if err != nil {
		return nil, public(err)
	}
	roots := make([]*formula.Term, len(terms))
	for i, name := range terms {
		if roots[i], err = r.program(v).Term(name); err != nil {
			return nil, public(err)
		}
	}
	return inputsOf(roots), nil
}

func inputsOf(roots []*formula.Term) []Input {
	reached, tested := formula.Reach(roots...), map[*formula.Term]bool{}
	for _, term := range reached {
		formula.Walk(func(n *formula.Node) { tested[n.Term] = tested[n.Term] || n.Optional }, term.Body, term.Length)
	}
	inputs := []Input{}
	for _, term := range reached {
		if term.Body == nil {
			inputs = append(inputs, publicInput(term))
			inputs[len(inputs)-1].Optional = tested[term]
		}
	}
	slices.SortFunc(inputs, func(a, b Input) int { return cmp.Compare(a.Term, b.Term) })
	return inputs
}

func publicInput(term *formula.Term) Input {
	return Input{Term: term.Name, About: term.Declared.About, Indices: indexColumns(term.Dimensions), Type: term.Type.String(),
		Unit: term.Unit.Text, Values: term.Values, Clause: term.Clause.Number}
}

// Gap is a run of cells that a calculation needs and the data lacks.
type Gap struct {
	Input Input `json:"input"`
	// First and Last are the members of its first and last cell. They differ in one index at most.
	First []string `json:"first"`
	Last  []string `json:"last"`
	Cells int      `json:"cells"`
}

// Missing calculates terms and lists every gap in the data that stops them. Filling those may show more, since a missing
// condition hides what its branches need. Faults of any other kind are an error, but only when there is no gap.
func (r *Rulebook) Missing(ctx context.Context, request Request, terms ...string) ([]Gap, error) {
	_, c, err := r.run(ctx, request, withoutRepeats(terms))
	if err != nil {
		return nil, public(err)
	}
	gaps := []Gap{}
	for _, gap := range c.run.Gaps() {
		input := publicInput(gap.Term)
		for _, span := range gap.Spans {
			gaps = append(gaps, Gap{Input: input, First: span.First, Last: span.Last, Cells: span.Cells})
		}
	}
	if faults := c.run.Faults(); len(faults) > 0 && len(gaps) == 0 {
		return nil, public(faults)
	}
	return gaps, nil
}
