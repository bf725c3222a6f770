package explain

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/reference"
)

// shortList is the most members that are listed together, whether or not they bear on the result.
const shortList = 8

// form is a form as one scope evaluated it.
type form struct {
	*builder
	reference.Step
	scope            *reference.Scope
	condition, value passage
}

func (b *builder) form(scope *reference.Scope, step reference.Step) *Node {
	label := oneLine(passage(step.Node.Span).String())
	if label == "" {
		label = step.Node.Name
	}
	node := b.valued(Form, label, step.Node.Type, step.Value)
	node.adds = step.Node.Op == formula.Sum
	node.open = func(ctx context.Context) error {
		f := &form{builder: b, Step: step, scope: scope}
		f.condition, f.value = formParts(step.Node)
		return f.open(ctx, node)
	}
	return node
}

func (f *form) open(ctx context.Context, node *Node) error {
	over := f.Node.Over
	bounds := f.scope.Inside(over, nil)
	if err := evaluate(ctx, bounds, over.Binders[0].From, over.Binders[0].To); err != nil {
		return err
	}
	met, leftOut, err := f.scope.Survey(ctx, f.Node)
	if err != nil {
		return err
	}
	own, err := f.ownPlace(ctx, met)
	if err != nil {
		return err
	}
	node.Parts, node.Note = f.parts(bounds), "over "+diag.Counted(len(met), "member")
	var others []*Node
	for i, member := range met {
		if part := f.member(member, i+1, own); len(met) <= shortList || f.bears(member, i+1, own) {
			node.Parts = append(node.Parts, part)
		} else {
			others = append(others, part)
		}
	}
	if len(others) > 0 {
		label := diag.Counted(len(others), "other member")
		if f.Node.Op == formula.Sum {
			label = diag.Counted(len(others), "member") + " adding nothing"
		}
		node.Parts = append(node.Parts, &Node{Kind: Group, Label: label, Parts: others, quiet: true})
	}
	if len(leftOut) > 0 {
		group := &Node{Kind: Group, Label: diag.Counted(len(leftOut), "member") + " left out by the condition", quiet: true, leftOut: true}
		for _, member := range leftOut {
			group.Parts = append(group.Parts, f.leftOut(member))
		}
		node.Parts = append(node.Parts, group)
	}
	return nil
}

// ownPlace returns the place, from 1, of the member that a sorted form asks about, or 0.
func (f *form) ownPlace(ctx context.Context, met []reference.Member) (int, error) {
	var named []int32
	for _, arg := range f.Node.Args {
		value, err := f.scope.Node(ctx, arg)
		if err != nil {
			return 0, err
		}
		n, _ := value.Int64()
		if f.Node.Op == formula.Nth {
			return int(max(0, n)), nil
		}
		named = append(named, int32(n))
	}
	if f.Node.Op == formula.Last {
		return len(met), nil
	}
	return 1 + slices.IndexFunc(met, func(member reference.Member) bool { return slices.Equal(member.Bound, named) }), nil
}

// bears reports whether a member shows in the form's result.
func (f *form) bears(member reference.Member, place, own int) bool {
	switch f.Node.Op {
	case formula.Sum:
		return !member.Value.IsZero()
	case formula.Min, formula.Max, formula.Distinct, formula.All, formula.Any:
		return f.Value != nil && member.Value.Cmp(f.Value) == 0
	case formula.Nth, formula.Last, formula.Rank:
		return place == own
	case formula.Running:
		return place <= own
	}
	return true
}

func (f *form) label(member reference.Member) string {
	names := make([]string, len(member.Bound))
	for i, binder := range f.Node.Over.Binders {
		names[i] = binder.Variable.Name + " = " + f.Store.FormatMember(binder.Variable.Dimension, member.Bound[i])
	}
	return strings.Join(names, ", ")
}

func (f *form) member(member reference.Member, place, own int) *Node {
	over, op := f.Node.Over, f.Node.Op
	value, sorted := over.Value, formula.Nth <= op && op <= formula.Running
	if (op == formula.Nth || op == formula.Last) && place == own {
		member.Value = f.Value
	} else if member.Value == nil {
		value = nil
	}
	// A member that only reads a cell is that cell.
	if value != nil && !sorted && over.Where == nil && len(over.Binders) == 1 && onlyRead(value) {
		return f.cell(f.scope.Inside(over, member.Bound).Target(value))
	}
	node := &Node{Kind: Member, Label: f.label(member)}
	if value != nil {
		node = f.valued(Member, node.Label, value.Type, member.Value)
	}
	node.open = func(ctx context.Context) error {
		inner, keys := f.scope.Inside(over, member.Bound), make([]string, len(over.Keys))
		nodes := []*formula.Node{over.Where, value}
		for _, binder := range over.Binders[1:] {
			nodes = append(nodes, binder.From, binder.To)
		}
		for i, key := range over.Keys {
			nodes, keys[i] = append(nodes, key.Value), f.Format(key.Value.Type, member.Keys[i])
		}
		if err := evaluate(ctx, inner, nodes...); err != nil {
			return err
		}
		if node.Parts, node.Functions = f.parts(inner), f.functions(inner); value != nil {
			node.Working = f.value.with(inner)
		}
		if sorted {
			node.Note = strings.TrimSuffix(fmt.Sprintf("place %d, by %s", place, strings.Join(keys, ", ")), ", by ")
		}
		return nil
	}
	return node
}

func (f *form) leftOut(member reference.Member) *Node {
	node := &Node{Kind: Member, Label: f.label(member)}
	node.open = func(ctx context.Context) error {
		inner := f.scope.Inside(f.Node.Over, member.Bound)
		if err := evaluate(ctx, inner, f.Node.Over.Where); err != nil {
			return err
		}
		node.Parts, node.Note = f.parts(inner), strings.TrimPrefix(oneLine(f.condition.with(inner))+" is false", " is false")
		return nil
	}
	return node
}

// onlyRead reports whether a node is a read whose indices read nothing more.
func onlyRead(node *formula.Node) bool {
	only := node.Op == formula.Read
	formula.Walk(func(arg *formula.Node) { only = only && arg.Term == nil && arg.Over == nil }, node.Args...)
	return only
}

// evaluate adds nodes to a scope's steps. Any of them may be nil.
func evaluate(ctx context.Context, scope *reference.Scope, nodes ...*formula.Node) error {
	for _, node := range nodes {
		if node == nil {
			continue
		}
		if _, err := scope.Node(ctx, node); err != nil {
			return err
		}
	}
	return nil
}
