package formula

import (
	"errors"
	"regexp"
	"strings"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/conf"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// The limits on one formula.
const (
	maxLength = 100_000 // characters
	maxDepth  = 500     // operations inside each other
	maxSteps  = 100_000 // operations, once its functions are expanded
)

// syntax is a parsed formula.
type syntax struct {
	source *rulebook.Source
	runes  []rune
	root   ast.Node
}

// newParserConfig stops expr from reading the arguments of its own list functions as predicates.
func newParserConfig() *conf.Config {
	config := &conf.Config{Functions: conf.FunctionsTable{}}
	for name := range strings.FieldsSeq("all none any one filter map count sum find findIndex findLast findLastIndex groupBy sortBy reduce") {
		config.Functions[name] = nil
	}
	return config
}

func parse(source *rulebook.Source, config *conf.Config) (*syntax, *diag.Error) {
	runes := []rune(source.Text)
	if len(runes) > maxLength {
		return nil, diag.Errorf(source.Pos, "this formula is longer than the limit of %d characters", maxLength).WithCode(codeSyntax)
	}
	tree, err := parser.ParseWithConfig(Plain(source.Text), config)
	if err == nil {
		return &syntax{source: source, runes: runes, root: tree.Node}, nil
	}
	located := &file.Error{Message: err.Error()}
	errors.As(err, &located)
	at := min(max(0, located.From), len(runes))
	fault := diag.Errorf(source.PosAt(at), "cannot read this formula: %s", tokenKind.ReplaceAllString(located.Message, "$1")).WithCode(codeSyntax)
	fault.Message = strings.Replace(fault.Message, "token EOF", "end", 1)
	fault.Hint = syntaxHint(source.Text, string(runes[at:]), located.Message)
	return nil, fault
}

var tokenKind = regexp.MustCompile(`token \w+\((".*")\)`)

func syntaxHint(text, rest, message string) string {
	switch {
	case strings.ContainsAny(text, "≤≥≠"):
		return "write <=, >= and != for ≤, ≥ and ≠"
	case strings.Contains(message, `Operator("=")`):
		return "compare with =="
	case strings.Contains(message, "??"):
		return "put the default in brackets: (x ?? 0) + 1"
	case strings.HasPrefix(rest, "if"):
		return "inside a longer formula, put the whole if in brackets"
	case strings.Count(text, "(") != strings.Count(text, ")") || strings.Count(text, "{") != strings.Count(text, "}"):
		return "the brackets do not pair up"
	case strings.Count(text, "if ") > strings.Count(text, "else"):
		return "write if c { a } else { b }"
	}
	return ""
}

var (
	notPlain  = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|//.*|[“”][^“”]*[“”]|[‘’][^‘’]*[‘’]|[×∗·÷−–\x{a0}\x{202f}]|[\w.]+`)
	wordMarks = strings.NewReplacer("×", "*", "∗", "*", "·", "*", "÷", "/", "−", "-", "–", "-", "\u00a0", " ", "\u202f", " ")
	quotes    = strings.NewReplacer("“", `"`, "”", `"`, "‘", "'", "’", "'")
)

// Plain returns a formula as expr can parse it, rune for rune: with ASCII for the signs and quotation marks that a word
// processor puts in, and with whole numbers past 64 bits blanked to zeros.
func Plain(text string) string {
	if !strings.ContainsFunc(text, func(r rune) bool { return r > 127 }) && !longNumber.MatchString(text) {
		return text
	}
	return notPlain.ReplaceAllStringFunc(text, func(part string) string {
		switch first := []rune(part)[0]; {
		case strings.ContainsRune(`"'/`, first):
			return part
		case strings.ContainsRune("“”‘’", first):
			return quotes.Replace(part)
		case len(part) >= 19 && strings.Trim(part, "0123456789_") == "":
			return strings.Repeat("0", len(part))
		}
		return wordMarks.Replace(part)
	})
}

var longNumber = regexp.MustCompile(`[\d_]{19}`)

// span returns where a node stands. A call reaches to its closing bracket.
func (s *syntax) span(node ast.Node) Span {
	if conditional, ok := node.(*ast.ConditionalNode); ok {
		return s.span(conditional.Cond) // expr gives an if no place of its own
	}
	span := Span{Source: s.source, From: node.Location().From, To: node.Location().To}
	if _, _, isCall := callParts(node); isCall {
		span.To = s.closingBracket(span.To)
	}
	return span
}

func (s *syntax) closingBracket(from int) int {
	depth, until := 0, ""
	for i := from; i < len(s.runes); i++ {
		switch r := s.runes[i]; {
		case until != "":
			if strings.ContainsRune(until, r) {
				until = ""
			}
		case r == '"' || r == '\'':
			until = string(r)
		case r == '/' && i+1 < len(s.runes) && s.runes[i+1] == '/':
			until = "\n"
		case r == '(':
			depth++
		case r == ')':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return from
}

// callParts returns the name and arguments of a call, whether or not expr takes it for one of its own.
func callParts(node ast.Node) (name string, args []ast.Node, ok bool) {
	switch call := node.(type) {
	case *ast.BuiltinNode:
		return call.Name, call.Arguments, true
	case *ast.CallNode:
		if name := nameOf(call.Callee); name != "" {
			return name, call.Arguments, true
		}
	}
	return "", nil, false
}

// nameOf returns the name that a node is, or "".
func nameOf(node ast.Node) string {
	if identifier, ok := node.(*ast.IdentifierNode); ok {
		return identifier.Value
	}
	return ""
}
