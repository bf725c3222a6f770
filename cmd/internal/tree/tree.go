// Package tree draws derivations as text: one alone, or two side by side.
package tree

import (
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/cmd/internal/report"
	"github.com/inforce-rules/inforce/engine"
)

// shortLine is the most bytes of a formula that are easily read on one line.
const shortLine = 72

// branch is a step as it is drawn.
type branch struct {
	values  []string // the columns to the left of the tree, if it has any
	heading string
	details []string
	parts   []branch
	folded  bool
}

type line struct {
	values []string
	text   string
}

// lines draws a branch. Its heading follows lead, and all below that follows indent.
func (b branch) lines(lead, indent string) (lines []line, folded bool) {
	lines, folded = []line{{b.values, lead + report.Printable(b.heading)}}, b.folded
	stem := "  "
	if len(b.parts) > 0 {
		stem = "│ "
	}
	for _, detail := range b.details {
		lines = append(lines, line{text: indent + stem + report.Printable(detail)})
	}
	for i, part := range b.parts {
		fork, rest := "├─ ", "│  "
		if i == len(b.parts)-1 {
			fork, rest = "└─ ", "   "
		}
		below, foldedBelow := part.lines(indent+fork, indent+rest)
		lines, folded = append(lines, below...), folded || foldedBelow
	}
	return lines, folded
}

// Write draws one derivation.
func Write(w io.Writer, root *engine.Step) error {
	lines, folded := single(root).lines("", "")
	for _, line := range lines {
		fmt.Fprintln(w, line.text)
	}
	return writeFooter(w, folded)
}

func single(step *engine.Step) branch {
	b := branch{heading: brief(step.Outline)}
	switch {
	case step.Value == "":
	case step.Kind == "member":
		b.heading += ": " + step.Value
	default:
		b.heading += " = " + withUnit(step.Value, &step.Figure)
	}
	b.heading += bracketed(origin(&step.Figure))
	if !step.Folded {
		b.details = workings(&step.Figure)
	}
	for _, part := range step.Parts {
		b.parts = append(b.parts, single(part))
	}
	groups := slices.IndexFunc(step.Parts, func(part *engine.Step) bool { return part.Kind == "group" })
	return b.outlined(step.Outline, groups, step.OmittedTotal)
}

// outlined marks what is folded. The members that are omitted stand before the groups, which start at an index, or at -1.
func (b branch) outlined(outline engine.Outline, groups int, total string) branch {
	switch {
	case outline.Repeated:
		b.heading += "  (as above)"
	case outline.Folded:
		b.heading, b.folded = b.heading+"  [+"+outline.Path+"]", true
	case outline.Omitted > 0:
		more := branch{heading: fmt.Sprintf("… %d more", outline.Omitted), folded: true}
		if total != "" {
			more.heading += ", adding up to " + total
		}
		if outline.Path != "" {
			more.heading += "  [+" + outline.Path + "]"
		}
		if groups < 0 {
			groups = len(b.parts)
		}
		b.parts = slices.Insert(b.parts, groups, more)
	}
	return b
}

// brief cuts a long form down to its first set, since the formula above it has the rest.
func brief(outline engine.Outline) string {
	depth := 0
	for i, r := range outline.Label {
		depth += strings.Count(string(r), "(") - strings.Count(string(r), ")")
		if r == ',' && depth == 1 && outline.Kind == "form" && len(outline.Label) > shortLine && strings.Contains(outline.Label[:i], " in ") {
			return outline.Label[:i] + ", …)"
		}
	}
	return outline.Label
}

func withUnit(value string, figure *engine.Figure) string {
	if figure.Unit == "" || figure.Unit == "1" || figure.Value == "nil" {
		return value
	}
	return value + " " + figure.Unit
}

func bracketed(text string) string {
	if text == "" {
		return ""
	}
	return "  (" + text + ")"
}

// origin says in a few words where a value came from.
func origin(figure *engine.Figure) string {
	clause := figure.Clause + ", " + figure.Ruleset
	if '0' <= clause[0] && clause[0] <= '9' { // and not Appendix 2
		clause = "clause " + clause
	}
	var from string
	switch figure.Origin {
	case "":
		return figure.Note
	case "formula":
		return strings.TrimSuffix(clause+"; "+figure.Note, "; ")
	case "absent":
		return "not in the data"
	case "data":
		from = figure.Place.String()
	default:
		from = "--" + figure.Origin
	}
	if figure.Supplied {
		return "supplied by " + from + " in place of " + clause
	}
	return from
}

// workings returns the formula, and under it the same with its values put in, leaving out whichever says nothing new.
func workings(figure *engine.Figure) []string {
	var lines []string
	if figure.Formula != figure.Value {
		lines = labelled("= ", figure.Formula)
	}
	if figure.Working != figure.Formula && strings.Trim(figure.Working, `"`) != figure.Value {
		lines = append(lines, labelled("= ", compact(figure.Working))...)
	}
	for _, function := range figure.Functions {
		lines = append(lines, "where "+function)
	}
	return lines
}

// compact joins the lines of a working that the values have made short.
func compact(working string) string {
	lines := strings.Split(working, "\n")
	for i, line := range lines {
		lines[i] = strings.TrimSpace(line)
	}
	if joined := strings.Join(lines, " "); len(joined) <= shortLine {
		return joined
	}
	return working
}

func labelled(label, text string) []string {
	var lines []string
	for line := range strings.Lines(text) {
		lines = append(lines, label+strings.ReplaceAll(strings.TrimRight(line, "\n"), "\t", "  "))
		label = strings.Repeat(" ", len(label))
	}
	return lines
}

func writeFooter(w io.Writer, folded bool) (err error) {
	if folded {
		_, err = fmt.Fprintln(w, "\n[+PATH] marks a folded step: --open PATH starts from it, and --depth N opens N levels whole.")
	}
	return err
}
