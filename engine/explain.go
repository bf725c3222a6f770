package engine

import (
	"context"
	"sync"

	"github.com/inforce-rules/inforce/engine/internal/address"
	"github.com/inforce-rules/inforce/engine/internal/explain"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/reference"
)

// Explanation is the derivation of one figure, down to its data. It holds the run's data, so that any step can be opened
// later without reading that again. It may be shared between goroutines.
type Explanation struct {
	// Clauses lists the clauses that the figure rests on, in order of number.
	Clauses []Citation
	Notices []string
	tree    derivation
}

// Focus chooses the part of a derivation to open.
type Focus struct {
	// Path is the step to start from, as [Outline.Path] gives it. The figure itself is "".
	Path string
	// Depth is how many levels to open, with nothing left out. At 0 the tree goes down to the data, but long sums, deep
	// recurrences and further cells of the same terms are folded, to keep it near a page.
	Depth int
}

// Outline is the place of a step in its tree.
type Outline struct {
	Path string `json:"path"`
	// Kind is "cell"; "form", for a sum, a rank or the like; "member", for one member of a form; or "group", of members.
	Kind string `json:"kind"`
	// Label is the cell's name, the form as it is written, or the member.
	Label string `json:"label"`
	// Folded says that the step has parts and none is given. A [Focus] on its path opens it.
	Folded bool `json:"folded,omitempty"`
	// Repeated says that it is folded because it is open earlier in the tree.
	Repeated bool `json:"repeated,omitempty"`
	// Omitted counts the members after those that are given.
	Omitted int `json:"omitted,omitempty"`
}

// Figure is a value and how it came about.
type Figure struct {
	// Value is written as in a data file. It is "nil" for no value, and empty for a step that has none to show.
	Value string `json:"value,omitempty"`
	Unit  string `json:"unit,omitempty"`
	// Term, Members and About are those of a cell.
	Term    string   `json:"term,omitempty"`
	Members []string `json:"members,omitempty"`
	About   string   `json:"about,omitempty"`
	// Origin is what gave a cell its value: "formula", "data", "set" or "fill"; or "absent", where the rule allows that.
	Origin string `json:"origin,omitempty"`
	// Supplied says that the rules have a formula for the cell, and that the user's value was taken in its place.
	Supplied bool `json:"supplied,omitempty"`
	// Clause and Ruleset state the term.
	Clause  string `json:"clause,omitempty"`
	Ruleset string `json:"ruleset,omitempty"`
	// Place is the row of the data, or the formula.
	Place Place `json:"place,omitzero"`
	// Formula is as it is written, and Working is the same with its values put in.
	Formula string `json:"formula,omitempty"`
	Working string `json:"working,omitempty"`
	// Functions defines each of the rulebook's own functions that the formula calls.
	Functions []string `json:"functions,omitempty"`
	Note      string   `json:"note,omitempty"`
}

// Step is one step of a derivation, with the steps that it rests on.
type Step struct {
	Outline
	Figure
	// OmittedTotal is what the omitted members add to a sum.
	OmittedTotal string  `json:"omittedTotal,omitempty"`
	Parts        []*Step `json:"parts,omitempty"`
}

// Explain derives one cell, named as in Dues(NORTH, 2021-07-01). Both evaluators calculate it, and they must agree.
func (r *Rulebook) Explain(ctx context.Context, request Request, cell string) (*Explanation, error) {
	explanation, err := r.explain(ctx, request, cell)
	return explanation, public(err)
}

func (r *Rulebook) explain(ctx context.Context, request Request, name string) (*Explanation, error) {
	cell, err := address.Parse(name)
	if err != nil {
		return nil, err
	}
	rules, err := r.inForce(request.Rules)
	if err != nil {
		return nil, err
	}
	j, err := r.newWholeJob(ctx, request, []string{cell.Term}, rules)
	if err != nil {
		return nil, err
	}
	root, err := j.derive(ctx, rules, cell)
	if err != nil {
		return nil, err
	}
	explanation := &Explanation{tree: derivation{root: root}}
	explanation.Clauses, explanation.Notices, err = r.basisOf(request.Strict, root.Evaluator)
	if err != nil {
		return nil, err
	}
	return explanation, nil
}

func (j *job) derive(ctx context.Context, rules formula.InForce, cell address.Cell) (*explain.Node, error) {
	term, key, err := cell.Find(rules, j.store)
	if err != nil {
		return nil, err
	}
	if err := address.CheckMembers(term, key, j.store); err != nil {
		return nil, err
	}
	pair := newEvaluators(rules, j.store)
	pair.limit(j.request.MaxCells)
	root := pair.Root(term, key)
	if _, err := pair.evaluate(ctx, root); err != nil {
		return nil, err
	}
	return explain.Derive(ctx, pair.Evaluator, root)
}

// Tree returns part of the derivation.
func (e *Explanation) Tree(ctx context.Context, focus Focus) (*Step, error) {
	return showTree(ctx, &e.tree, focus, func(shown *explain.Shown, parts []*Step) *Step {
		step := &Step{Outline: outlineOf(shown), Figure: *figureOf(shown.Node), Parts: parts}
		if shown.OmittedTotal != nil {
			step.OmittedTotal = reference.Plain(shown.OmittedTotal)
		}
		return step
	})
}

// derivation guards a tree, which grows as it is opened.
type derivation struct {
	mu   sync.Mutex
	root *explain.Node
}

func showTree[T any](ctx context.Context, tree *derivation, focus Focus, build func(*explain.Shown, []*T) *T) (*T, error) {
	tree.mu.Lock()
	defer tree.mu.Unlock()
	shown, err := explain.Show(ctx, tree.root, focus.Path, focus.Depth)
	if err != nil {
		return nil, public(err)
	}
	var convert func(*explain.Shown) *T
	convert = func(shown *explain.Shown) *T {
		var parts []*T
		for _, part := range shown.Parts {
			parts = append(parts, convert(part))
		}
		return build(shown, parts)
	}
	return convert(shown), nil
}

func outlineOf(s *explain.Shown) Outline {
	return Outline{Path: s.Path, Kind: string(s.Kind), Label: s.Label, Folded: s.Folded, Repeated: s.Repeated, Omitted: s.Omitted}
}

var origins = [...]string{reference.Absent: "absent", reference.Set: "set", reference.Data: "data", reference.Filled: "fill",
	reference.Calculated: "formula"}

func figureOf(node *explain.Node) *Figure {
	if node == nil {
		return nil
	}
	figure := &Figure{Value: node.Text, Formula: node.Formula, Working: node.Working, Functions: node.Functions, Note: node.Note}
	if node.Kind != explain.Cell {
		return figure
	}
	term, source := node.Evaluator.Governing(node.Cell), node.Outcome.Source
	figure.Term, figure.About, figure.Unit = term.Name, term.Declared.About, term.Unit.Text
	figure.Members = node.Evaluator.Store.FormatMembers(term.Dimensions, node.Cell.Key)
	figure.Clause, figure.Ruleset = term.Clause.Number, term.Clause.Ruleset.ID
	figure.Origin, figure.Supplied = origins[source], source != reference.Calculated && term.Body != nil
	switch source {
	case reference.Data:
		figure.Place = Place(node.Evaluator.Origin(node.Outcome))
	case reference.Calculated:
		figure.Place = Place{File: term.Declared.Pos.File, Line: term.Declared.Pos.Line}
	}
	return figure
}
