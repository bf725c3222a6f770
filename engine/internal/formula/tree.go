// Package formula checks a version's formulas, and gives both evaluators one tree for each.
//
// [New] parses every formula with expr, resolves its names, and checks its types, indices and units. All faults are
// gathered, each at its place in the YAML. What an evaluator gets is small: `let`, functions and tables are expanded, so
// a [Node] may have several parents, and the calendar's arithmetic is wrapped in [Node.Function].
//
// Every value is a decimal, as in package cells. A node gives a value, no value (nil), or a fault. Unless its [Op] says
// otherwise, all of its Args are evaluated, and it has a fault if any of them has a fault or no value.
package formula

import (
	"iter"

	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// SearchLimit is how many periods a [Search] tests before it gives up.
const SearchLimit = 100_000

// Term is a checked input, formula or timeline entry of one version.
type Term struct {
	rulebook.Signature                 // with the type, unit and values that its declarations or its formula give it
	Declared           *rulebook.Term  // the formula, or else the first declaration of the input
	Clause             *version.Clause // that holds Declared
	Variables          []*Variable     // one for each index; their slots count from 0
	Body               *Node           // nil for an input
	// Length is a calculated list's length, in the other indices. Outside 1 to Length, a cell that is not supplied is nil.
	Length    *Node
	Slots     int                  // how many variables the formula has in all
	Uses      []*Term              // what the formula reads, each once
	Functions []*rulebook.Function // the ruleset's functions that the formula uses
	Recursive bool                 // it reads itself, perhaps through other terms
	unit      unit
	broken    bool // it has a fault, or uses a term that has
}

// Variable is an index of a term, or is bound by a form such as sum.
type Variable struct {
	Name      string
	Dimension *rulebook.Dimension
	Slot      int // unique within a term
}

// Op is what a node does.
type Op uint8

// The operations on single values.
const (
	Constant Op = iota // Value
	Symbol             // Name: a text, or a named member
	Nothing            // nil
	Bound              // the value of Variable

	// Read is the cell of Term whose members are Args, which are whole and fit 32 bits. It is the first there is of:
	// --set, the data, --fill, and the formula that [InForce.Definition] gives. An input that has none of them is a
	// fault, or nil if the read is Optional.
	Read
	// ListLength is the length of a list of Term: the greater of the data's and, if it has a formula, that one's Length.
	// Args are as for Read, with 0 at the numbered index.
	ListLength

	Has     // whether Args[0] has a value; a fault stays a fault
	Default // Args[0], or only if that is nil, Args[1], which may be nil
	If      // Args[1] if Args[0], else Args[2]; the other is not evaluated, and the one chosen may be nil
	And     // Args[1] is evaluated only if Args[0] is true
	Or      // Args[1] is evaluated only if Args[0] is false
	Not

	Add
	Subtract
	Multiply
	Divide
	Remainder // with the sign of the divisor
	Negate
	Abs
	Sqrt
	Round // Args[0] by Rounding to Args[1] places, a whole number from -18 to 18
	Least // of two Args
	Greatest

	Equal
	NotEqual
	Less
	LessOrEqual
	Greater
	GreaterOrEqual

	// Apply is Function of up to three Args. An argument that is not whole, or does not fit 64 bits, is a fault.
	Apply
	Shift   // an Apply that gives Args[0] + Args[1]: prev and next
	Enclose // an Apply that gives the period that holds Args[0]
)

// The forms, which run [Node.Over] a set. Where is evaluated for every member, and Value and Keys for every member that
// meets it, unless the form says otherwise. Any fault or nil among those is a fault of the form. Where a form has "none"
// to give, it is nil if Optional and otherwise a fault.
const (
	Sum           Op = iota + 64 // only the total need be in range
	Count                        // has no Value
	All                          // strict: it does not stop at the first false
	Any                          // likewise
	Min                          // or none
	Max                          // or none
	Mean                         // Sum / Count, or none
	Median                       // the middle value, or (a + b) / 2 of the middle two, or none
	CountDistinct                // how many different values
	Distinct                     // the Args[0]-th smallest of the different values, or none

	// These sort the members by Keys, and keep tied members in the order of the sets.

	Nth     // Value of the member in whole place Args[0], or none. Only that member's Value is evaluated, and it may be nil.
	Last    // likewise, of the last member
	Rank    // the place, from 1, of the member that Args name (one for each binder), or none; has no Value
	Running // the total of Value up to and including the member that Args name, or none; only that total need be in range

	// Search is the nearest period after Args[0] (before it, if Backward) that meets Where. It tests one at a time, and
	// stops at the first match or fault. To pass [SearchLimit], or the supported years, is a fault. Its binder has no range.
	Search
)

// Node is one step of a formula.
type Node struct {
	Op   Op
	Type rulebook.Type // Unknown only if it is always nil
	Args []*Node

	Value    number.Number
	Name     string // a Symbol's text, or the name by which the formula called a function or a form
	Variable *Variable
	Term     *Term
	Optional bool
	Backward bool
	Rounding number.Rounding
	Function func(a, b, c int64) (int64, error)
	Over     *Over

	Free   []*Variable // the variables that the value depends on, by slot
	Span   Span
	Shared bool // it has several parents, so its value is worth keeping
}

// Span is where a node was written, in runes of Source.Text. It is exact for a name, a literal and a call; for an
// operator it is the operator alone. Source is nil for a node that the checker added.
type Span struct {
	Source   *rulebook.Source
	From, To int
}

// Over is the members that a form runs over. The first binder changes slowest.
type Over struct {
	Binders []Binder
	Where   *Node // may be nil
	Value   *Node
	Keys    []SortKey
	Free    []*Variable // what all of the above depends on, apart from the binders; the form's Args are not counted
}

// Binder gives a variable each member of a set: a named entity's members, or else the numbers From to To. Those are whole,
// fit 32 bits and may use earlier binders.
type Binder struct {
	Variable *Variable
	From, To *Node
}

// SortKey is one key of a sorted form. Texts and named members sort as [data.CompareNames] orders their names, and so do
// the values of Distinct.
type SortKey struct {
	Value      *Node
	Descending bool
}

// Parts yields the nodes of a form's sets, condition, value and keys.
func (o *Over) Parts() iter.Seq[*Node] {
	return func(yield func(*Node) bool) {
		var parts []*Node
		for _, binder := range o.Binders {
			parts = append(parts, binder.From, binder.To)
		}
		parts = append(parts, o.Where, o.Value)
		for _, key := range o.Keys {
			parts = append(parts, key.Value)
		}
		for _, part := range parts {
			if part != nil && !yield(part) {
				return
			}
		}
	}
}

// Children yields a node's arguments, and then the parts of its form.
func (n *Node) Children() iter.Seq[*Node] {
	return func(yield func(*Node) bool) {
		for _, arg := range n.Args {
			if !yield(arg) {
				return
			}
		}
		if n.Over != nil {
			n.Over.Parts()(yield)
		}
	}
}

// Walk visits every node of the trees once, parents first. A tree may be nil.
func Walk(visit func(*Node), trees ...*Node) {
	seen := map[*Node]bool{nil: true}
	var walk func(*Node)
	walk = func(n *Node) {
		if seen[n] {
			return
		}
		seen[n] = true
		visit(n)
		for child := range n.Children() {
			walk(child)
		}
	}
	for _, tree := range trees {
		walk(tree)
	}
}

// Named reports whether values of a type are symbols: texts, or the members of a named entity.
func Named(t rulebook.Type) bool {
	return t.Kind == rulebook.Text || (t.Kind == rulebook.Member && t.Dimension.Named())
}
