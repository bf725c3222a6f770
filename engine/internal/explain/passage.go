package explain

import (
	"cmp"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// passage is a stretch of a formula as its author wrote it.
type passage formula.Span

func entire(source *rulebook.Source) passage {
	return passage{Source: source, To: utf8.RuneCountInString(source.Text)}
}

func (p passage) String() string {
	if p.Source == nil {
		return ""
	}
	return strings.TrimSpace(string([]rune(p.Source.Text)[p.From:p.To]))
}

func (p passage) holds(span formula.Span) bool {
	return p.Source != nil && span.Source != nil && span.Source.Pos == p.Source.Pos && p.From <= span.From && span.To <= p.To
}

// with returns the passage with a value in place of each cell, form and variable that a scope has evaluated. A branch that
// was not taken stays as written.
func (p passage) with(scope *reference.Scope) string {
	if p.Source == nil {
		return ""
	}
	steps := slices.DeleteFunc(slices.Clone(scope.Steps), func(step reference.Step) bool {
		node := step.Node
		return !p.holds(node.Span) || (node.Op != formula.Read && node.Op != formula.Bound && node.Over == nil)
	})
	slices.SortFunc(steps, func(a, b reference.Step) int {
		return cmp.Or(a.Node.Span.From-b.Node.Span.From, b.Node.Span.To-a.Node.Span.To)
	})
	var text strings.Builder
	runes, done := []rune(p.Source.Text), p.From
	for _, step := range steps {
		if step.Node.Span.From < done { // inside one that is already replaced
			continue
		}
		text.WriteString(string(runes[done:step.Node.Span.From]))
		value := scope.Format(step.Node.Type, step.Value)
		switch before := strings.TrimSpace(text.String()); {
		case step.Node.Type.Kind == rulebook.Text && step.Value != nil:
			value = strconv.Quote(value)
		case strings.HasPrefix(value, "-") && before != "" && strings.ContainsAny(before[len(before)-1:], "+-*/%"):
			value = "(" + value + ")"
		}
		text.WriteString(value)
		done = step.Node.Span.To
	}
	return uncommented(text.String() + string(runes[done:p.To]))
}

// token matches a text, a comment or any one character.
var token = regexp.MustCompile(`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|//.*|(?s:.)`)

func uncommented(text string) string {
	text = token.ReplaceAllStringFunc(text, func(match string) string {
		if strings.HasPrefix(match, "//") {
			return ""
		}
		return match
	})
	var lines []string
	for line := range strings.Lines(text) {
		if line = strings.TrimRight(line, " \t\r\n"); line != "" {
			lines = append(lines, line)
		}
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

var closeBrackets = strings.NewReplacer("( ", "(", " )", ")")

func oneLine(text string) string {
	return closeBrackets.Replace(strings.Join(strings.Fields(uncommented(text)), " "))
}

// arguments cuts a call into its arguments.
func (p passage) arguments() []passage {
	if p.Source == nil {
		return nil
	}
	var arguments []passage
	depth, from, at := 0, p.From, p.From
	for _, match := range token.FindAllString(string([]rune(p.Source.Text)[p.From:p.To]), -1) {
		if depth == 1 && (match == "," || match == ")") {
			arguments, from = append(arguments, passage{p.Source, from, at}), at+1
		}
		switch match {
		case "(", "[", "{":
			if depth++; depth == 1 {
				from = at + 1
			}
		case ")", "]", "}":
			depth--
		}
		at += utf8.RuneCountInString(match)
	}
	return slices.DeleteFunc(arguments, func(argument passage) bool { return oneLine(argument.String()) == "" })
}

// formParts returns the condition and the value of a form as written. Either may be empty.
func formParts(form *formula.Node) (condition, value passage) {
	arguments := passage(form.Span).arguments()
	last := len(arguments) - 1
	if last > 0 && strings.HasPrefix(oneLine(arguments[last].String()), "by(") {
		last--
	}
	if form.Over.Value != nil && last > 0 {
		value, last = arguments[last], last-1
	}
	if form.Over.Where != nil && last > 0 {
		condition = arguments[last]
	}
	return condition, value
}
