package check

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync"

	"github.com/google/cel-go/cel"
	"github.com/google/cel-go/common/ast"
	"github.com/google/cel-go/common/operators"
	"github.com/google/cel-go/common/types"

	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// The functions that the rewriter brings in have a space in their names, so that no author's name can clash.
const (
	readPrefix    = "term "
	hasPrefix     = "has "
	membersPrefix = "members "
	makePrefix    = "make "
	toNumber      = "exact number"
)

// plainFunctions lists what a condition may call besides terms and dimensions. CEL's conversions to floats are left out.
var plainFunctions = []string{"abs", "contains", "date", "datetime", "end", "endsWith", "has", "matches", "max", "min", "next", "prev",
	"round", "size", "start", "startsWith", "sum"}

var floatLiteral = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^-?\s*\d*\.?\d*(?:[eE][-+]?\d+)?`) })

// rewriter turns an author's tree into one that CEL can check, and gathers what that needs declared.
type rewriter struct {
	*Check
	source       rulebook.Source
	info         *ast.SourceInfo
	factory      ast.ExprFactory
	lastID       int64
	bound        []string
	declared     map[string]bool
	declarations []cel.EnvOption
}

func newRewriter(c *Check, source rulebook.Source, tree *ast.AST) *rewriter {
	return &rewriter{Check: c, source: source, info: tree.SourceInfo(), factory: ast.NewExprFactory(), lastID: ast.MaxID(tree),
		bound: slices.Clone(c.Variables), declared: map[string]bool{}}
}

func (r *rewriter) declare(name string, option cel.EnvOption) {
	if !r.declared[name] {
		r.declared[name], r.declarations = true, append(r.declarations, option)
	}
}

// offset returns where an expression starts. CEL places a call at its bracket.
func (r *rewriter) offset(e ast.Expr) int {
	span, _ := r.info.GetOffsetRange(e.ID())
	if e.Kind() == ast.CallKind && !isOperator(e.AsCall().FunctionName()) {
		return max(0, int(span.Start)-len(e.AsCall().FunctionName()))
	}
	return int(span.Start)
}

func isOperator(function string) bool { return strings.ContainsAny(function[:1], "_@!-") }

func (r *rewriter) fault(e ast.Expr, format string, args ...any) *diag.Error {
	return r.faults.Addf(r.source.PosAt(r.offset(e)), format, args...)
}

func (r *rewriter) become(e ast.Expr, function string, args ...ast.Expr) {
	e.SetKindCase(r.factory.NewCall(e.ID(), function, args...))
}

func (r *rewriter) newID() int64 {
	r.lastID++
	return r.lastID
}

func (r *rewriter) rewrite(expressions ...ast.Expr) {
	for _, e := range expressions {
		switch e.Kind() {
		case ast.LiteralKind:
			r.literal(e)
		case ast.IdentKind:
			r.name(e)
		case ast.CallKind:
			r.call(e)
		case ast.ListKind:
			r.rewrite(e.AsList().Elements()...)
		case ast.ComprehensionKind:
			loop, outer := e.AsComprehension(), r.bound
			r.rewrite(loop.IterRange())
			r.bound = append(slices.Clip(outer), loop.IterVar(), loop.AccuVar())
			r.rewrite(loop.AccuInit(), loop.LoopCondition(), loop.LoopStep(), loop.Result())
			r.bound = outer
		default:
			r.fault(e, "a check has no maps, messages or fields").WithHint("read the document through its terms, as in Price(v, d, k)")
		}
	}
}

func (r *rewriter) literal(e ast.Expr) {
	var text string
	switch value := e.AsLiteral().(type) {
	case types.Bool, types.String:
		return
	case types.Int, types.Uint:
		text = fmt.Sprint(value.Value())
	case types.Double: // which has already lost digits
		text = strings.Join(strings.Fields(floatLiteral().FindString(string([]rune(r.source.Text)[r.offset(e):]))), "")
	default:
		r.fault(e, "a check has no null and no bytes").WithHint("has(…) tells whether a cell has a value")
		return
	}
	if _, err := number.Parse(text); err != nil {
		r.fault(e, "%s %v", text, err)
	}
	r.become(e, toNumber, r.factory.NewLiteral(r.newID(), types.String(text)))
}

func (r *rewriter) name(e ast.Expr) {
	name := e.AsIdent()
	switch term, entity := r.program.Lookup(name), r.program.Version.Book.Dimensions[name]; {
	case slices.Contains(r.bound, name):
	case term != nil:
		r.read(e, readPrefix, term)
	case entity != nil && entity.Named():
		r.declare(membersPrefix+name, r.membersFunction(entity))
		r.become(e, membersPrefix+name)
	case entity != nil:
		r.fault(e, "%s is not a list that a check can run over", name).WithHint("name it under for or each, or use a formula")
	default:
		r.unknown(e, name, r.bound)
	}
}

func (r *rewriter) unknown(e ast.Expr, name string, others []string) {
	r.fault(e, "there is no term, variable or function %s in %s", name, r.program.Version.Label).
		Suggest(name, slices.Concat(r.program.Names(), dimensionNames(r.program), others))
}

func (r *rewriter) read(e ast.Expr, prefix string, term *formula.Term, args ...ast.Expr) {
	if !slices.Contains(r.Reads, term) {
		r.Reads = append(r.Reads, term)
	}
	if term.Type.Kind == rulebook.Unknown {
		r.fault(e, "%s has no type, since its formula has a fault or never gives a value", term.Name)
	} else if len(args) != len(term.Dimensions) {
		r.fault(e, "%s is given %d of its indices", term.Name, len(args)).WithHint("it is %s", term.Head())
	}
	r.declare(prefix+term.Name, r.termFunction(prefix, term))
	r.become(e, prefix+term.Name, args...)
}

// termOf returns the term of which a rewritten expression is a cell, or nil.
func (r *rewriter) termOf(e ast.Expr) *formula.Term {
	if name, reads := strings.CutPrefix(e.AsCall().FunctionName(), readPrefix); reads {
		return r.program.Lookup(name)
	}
	return nil
}

func (r *rewriter) call(e ast.Expr) {
	call := e.AsCall()
	name, args := call.FunctionName(), call.Args()
	if r.rewrite(args...); call.IsMemberFunction() {
		r.rewrite(call.Target())
	}
	switch term, dimension := r.program.Lookup(name), r.program.Version.Book.Dimensions[name]; {
	case term != nil && !call.IsMemberFunction():
		r.read(e, readPrefix, term, args...)
	case dimension != nil && !call.IsMemberFunction():
		r.construct(e, rulebook.MemberOf(dimension), args)
	case isOperator(name):
		r.compare(e, name, args)
	case !slices.Contains(plainFunctions, name):
		r.unknown(e, name, plainFunctions)
	case name == "has" && len(args) == 1 && r.termOf(args[0]) != nil:
		r.read(e, hasPrefix, r.termOf(args[0]), args[0].AsCall().Args()...)
	case name == "has":
		r.fault(e, "has takes one cell of a term, as in has(Price(v, d, k))")
	case name == "date":
		r.construct(e, dateType, args)
	case name == "datetime":
		r.construct(e, instantType, args)
	case name == "size":
		inner := r.factory.NewIdent(r.newID(), "")
		inner.SetKindCase(e)
		span, _ := r.info.GetOffsetRange(e.ID())
		r.info.SetOffsetRange(inner.ID(), span)
		r.become(e, toNumber, inner)
	case slices.Contains([]string{"start", "end", "prev", "next"}, name):
		r.declare(name, r.periodFunction(name))
	}
}

// construct rewrites a call that is named after a type, and tries any text that it is given.
func (r *rewriter) construct(e ast.Expr, t rulebook.Type, args []ast.Expr) {
	for _, arg := range args {
		if text, isText := stringIn(arg); isText {
			store := &data.Store{Book: r.program.Version.Book, Symbols: data.NewSymbols()}
			if _, err := store.ParseValue(&rulebook.Signature{Type: t}, text); err != nil {
				r.fault(arg, "%v", err)
			}
		}
	}
	r.declare(makePrefix+t.String(), r.constructor(t))
	r.become(e, makePrefix+t.String(), args...)
}

// compare finds what CEL's types cannot: cells in different units, and a text that a term never holds.
func (r *rewriter) compare(e ast.Expr, operator string, args []ast.Expr) {
	alike := append([]string{operators.Equals, operators.NotEquals, operators.In, operators.Add, operators.Subtract}, orderOperators...)
	if !slices.Contains(alike, operator) {
		return
	}
	left, right := r.termOf(args[0]), r.termOf(args[1])
	if left != nil && right != nil && !formula.SameUnit(left, right) {
		r.fault(e, "%s is in %s, but %s is in %s", left.Name, left.Unit.Text, right.Name, right.Unit.Text)
	}
	for i, term := range []*formula.Term{right, left} {
		for _, other := range append(slices.Clip(args[i].AsList().Elements()), args[i]) {
			if text, isText := stringIn(other); isText && term != nil && term.Values != nil && !slices.Contains(term.Values, text) {
				r.fault(other, "%s never holds %q", term.Name, text).WithHint("it holds %s", strings.Join(term.Values, ", ")).Suggest(text, term.Values)
			}
		}
	}
}
