package yamlfile

import (
	"regexp"
	"sort"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"github.com/inforce-rules/inforce/engine/internal/diag"
)

const blockHint = "write | after the key, and put the value on the lines below, indented"

var syntaxPattern = regexp.MustCompile(`^yaml: (?:line (\d+): )?(.*)`)

// syntaxError puts the parser's complaint in an author's words.
func (f *file) syntaxError(err error) *diag.Error {
	pos, cause := diag.Pos{File: f.name, Line: 1}, err.Error()
	if match := syntaxPattern.FindStringSubmatch(cause); match != nil {
		line, _ := strconv.Atoi(match[1])
		pos.Line, cause = min(max(line, 1), len(f.starts)), match[2]
	}
	if strings.HasPrefix(cause, "unknown anchor") {
		name := strings.Split(cause+"'", "'")[1]
		pos.Line = strings.Count(f.text[:max(0, strings.Index(f.text, "*"+name))], "\n") + 1
		return diag.Errorf(pos, "a value that starts with * is read as an alias, and nothing is called %s", name).WithHint(blockHint)
	}
	pos.Line = f.firstBadLine(pos.Line, cause)
	line := f.line(pos.Line)
	body := strings.TrimLeft(line, " \t\u00a0")
	indent := line[:len(line)-len(body)]
	_, value, _ := strings.Cut(body, ": ")
	switch {
	case strings.Contains(indent, "\t"):
		return diag.Errorf(pos, "this line is indented with a tab").WithHint("indent with spaces")
	case strings.Contains(indent, "\u00a0"):
		return diag.Errorf(pos, "this line is indented with no-break spaces").WithHint("indent with plain spaces")
	case strings.Contains(f.line(pos.Line-1)+line, ":\u00a0"):
		return diag.Errorf(pos, "a colon on this line, or the one above, is followed by a no-break space").WithHint("type a plain space")
	case strings.HasPrefix(body, "```"):
		return diag.Errorf(pos, "this line is a Markdown fence, and not YAML").WithHint("remove it")
	case strings.HasPrefix(body, "<<<<<<<"), strings.HasPrefix(body, "======="):
		return diag.Errorf(pos, "this line marks a merge that was not finished").WithHint("keep one side, and remove the marks")
	case strings.Contains(cause, "mapping values are not allowed") && strings.Contains(value, "?"):
		return diag.Errorf(pos, "the colon in a ? b : c is read as the start of a key").WithHint("write if a { b } else { c }, or " + blockHint)
	case strings.Contains(cause, "mapping values are not allowed") && strings.Contains(value, ":"):
		return diag.Errorf(pos, "a colon in this value is read as the start of a key").WithHint(blockHint)
	case strings.Contains(cause, "mapping values are not allowed"):
		return diag.Errorf(pos, "this line is read as more of the value above, and holds a colon").
			WithHint("if it is a key, line it up with its neighbours; if not, " + blockHint)
	case strings.Contains(cause, "end of stream"), strings.Contains(cause, "document indicator"):
		return diag.Errorf(pos, "a quotation mark is opened here and never closed")
	case strings.Contains(cause, "',' or"):
		return diag.Errorf(pos, "a list or mapping in brackets, here or just above, is not closed or lacks a comma").
			WithHint("inside { } and [ ], quote any value that holds a comma, a colon or a bracket")
	case value != "" && strings.ContainsAny(value[:1], "\"'`@%[{-*&>|"):
		return diag.Errorf(pos, "a value that starts with %s is not read as plain words (%s)", value[:1], cause).WithHint(blockHint)
	case strings.Contains(f.line(pos.Line-1), " #") && !strings.Contains(body, ": "):
		pos.Line--
		return diag.Errorf(pos, "the # starts a comment, which ends the value before the next line").WithHint(blockHint)
	}
	return diag.Errorf(pos, "this line is not YAML (%s)", cause).WithHint("write key: value, and line it up with its neighbours")
}

// firstBadLine finds the line at which the fault appears. The parser often names the start of the enclosing block instead.
func (f *file) firstBadLine(named int, cause string) int {
	if strings.Contains(cause, "end of stream") || strings.Contains(cause, "',' or") || strings.Contains(cause, "expected ':'") {
		return named
	}
	later := sort.Search(len(f.starts)-named, func(n int) bool {
		err := yaml.Unmarshal([]byte(f.text[:f.starts[named+n]]), new(yaml.Node))
		return err != nil && strings.HasSuffix(err.Error(), cause)
	})
	return named + later
}
