package check

import (
	"maps"
	"slices"
	"strings"
	"sync"

	"github.com/google/cel-go/cel"
	"github.com/google/cel-go/common/ast"
	"github.com/google/cel-go/common/operators"
	"github.com/google/cel-go/common/types"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// maxLength is the most characters that an expression may have.
const maxLength = 10_000

// expression is a compiled piece of CEL.
type expression struct {
	program cel.Program
	result  *types.Type
	term    *formula.Term // if it is one cell of a term, and nothing more
}

// standard is CEL with exact numbers. It has no macro `has`, which the rewriter takes over.
var standard = sync.OnceValues(func() (*cel.Env, error) {
	options := []cel.EnvOption{cel.ClearMacros(), cel.ParserExpressionSizeLimit(maxLength), cel.HomogeneousAggregateLiterals(),
		cel.ASTValidators(cel.ValidateRegexLiterals()), cel.EagerlyValidateDeclarations(true),
		cel.Macros(cel.AllMacro, cel.ExistsMacro, cel.ExistsOneMacro, cel.MapMacro, cel.MapFilterMacro, cel.FilterMacro)}
	return cel.NewEnv(append(options, numberFunctions()...)...)
})

func (c *Check) condition(source rulebook.Source) *expression {
	e := c.expression(source)
	if e != nil && !e.result.IsExactType(types.BoolType) {
		c.faults.Addf(source.Pos, "a condition must be true or false, and this is a %s", e.result).WithHint("compare it with something")
	}
	return e
}

func (c *Check) figure(source rulebook.Source) *expression {
	e := c.expression(source)
	if e != nil && !slices.Contains([]types.Kind{types.OpaqueKind, types.BoolKind, types.StringKind}, e.result.Kind()) {
		c.faults.Addf(source.Pos, "one value is needed here, and this is a %s", e.result)
	}
	return e
}

// expression compiles a source. It returns nil if the source is absent or has faults.
func (c *Check) expression(source rulebook.Source) *expression {
	if source.Text == "" {
		return nil
	}
	failed := func(err error) bool {
		if err != nil {
			c.faults.Addf(source.Pos, "%v", err)
		}
		return err != nil
	}
	env, err := standard()
	if failed(err) {
		return nil
	}
	parsed, issues := env.Parse(source.Text)
	if c.report(source, issues) {
		return nil
	}
	before := len(c.faults)
	r := newRewriter(c, source, parsed.NativeRep())
	if r.rewrite(parsed.NativeRep().Expr()); len(c.faults) > before {
		return nil
	}
	for i, variable := range c.Variables {
		r.declare(variable, cel.Variable(variable, celType(rulebook.MemberOf(c.Dimensions[i]))))
	}
	if env, err = env.Extend(slices.Concat(r.declarations, c.orderings())...); failed(err) {
		return nil
	}
	checked, issues := env.Check(parsed)
	if c.report(source, issues) {
		return nil
	}
	program, err := env.Program(checked, cel.CostLimit(MaxCost))
	if failed(err) {
		return nil
	}
	return &expression{program: program, result: checked.OutputType(), term: r.termOf(checked.NativeRep().Expr())}
}

// orderings lets the periods of one kind be compared.
func (c *Check) orderings() []cel.EnvOption {
	var ordered []rulebook.Type
	for _, dimension := range c.periods() {
		ordered = append(ordered, rulebook.MemberOf(dimension))
	}
	return comparisons(ordered...)
}

// report records CEL's own findings at their places in the YAML, and reports whether there are any.
func (c *Check) report(source rulebook.Source, issues *cel.Issues) bool {
	if issues.Err() == nil {
		return false
	}
	lines := strings.SplitAfter(source.Text, "\n")
	for _, issue := range issues.Errors() {
		earlier := strings.Join(lines[:min(len(lines), max(0, issue.Location.Line()-1))], "")
		fault := c.faults.Addf(source.PosAt(len([]rune(earlier))+max(0, issue.Location.Column())), "%s", issue.Message)
		if detail, unreadable := strings.CutPrefix(issue.Message, "Syntax error"); unreadable {
			fault.Message, _, _ = strings.Cut("this is not CEL"+detail, " expecting ")
			fault.Hint = "a check joins conditions with &&, || and !, and chooses with c ? a : b"
			return true // the parser's later findings follow from its first
		}
		c.reword(fault)
	}
	return true
}

// reword puts CEL's commonest complaint in an author's words.
func (c *Check) reword(fault *diag.Error) {
	rest, mismatched := strings.CutPrefix(fault.Message, "found no matching overload for '")
	function, operands, _ := strings.Cut(rest, "' applied to '")
	if !mismatched {
		return
	}
	if operator, isOperator := operators.FindReverse(function); isOperator && operator != "" {
		function = operator
	}
	function = function[strings.LastIndex(function, " ")+1:]
	fault.Message = function + " cannot take " + strings.TrimSuffix(operands, "'")
	if term := c.program.Lookup(function); term != nil {
		fault.Hint = "it is " + term.Head()
	}
}

func dimensionNames(program *formula.Program) []string {
	return slices.Sorted(maps.Keys(program.Version.Book.Dimensions))
}

func (c *Check) periods() []*rulebook.Dimension {
	var periods []*rulebook.Dimension
	for _, name := range dimensionNames(c.program) {
		if dimension := c.program.Version.Book.Dimensions[name]; dimension.Period != nil {
			periods = append(periods, dimension)
		}
	}
	return periods
}

func stringIn(e ast.Expr) (string, bool) {
	if e.Kind() != ast.LiteralKind {
		return "", false
	}
	text, isText := e.AsLiteral().(types.String)
	return string(text), isText
}
