package rulebook

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

// Statement is a document of amounts that each member of an entity receives for each period.
type Statement struct {
	Name, Title       string
	Recipient, Period *Dimension
	Places            int
	Rounding          string // a key of [number.Roundings]
	Lines             []*Line
	Details           []Source // the terms whose cells are attached
	Pos               diag.Pos
}

// Line is one amount of a statement.
type Line struct {
	Term          Source
	Title, Clause string
	// Adds and Subtracts name earlier lines, and make this one a total of their rounded amounts.
	Adds, Subtracts []string
}

// Total reports whether the line is made of others.
func (l *Line) Total() bool { return len(l.Adds)+len(l.Subtracts) > 0 }

// Head returns the statement's name with its recipient and its period.
func (s *Statement) Head() string { return CellName(s.Name, []string{s.Recipient.Name, s.Period.Name}) }

// Sources returns the name of each term that the statement shows.
func (s *Statement) Sources() []Source {
	var sources []Source
	for _, line := range s.Lines {
		sources = append(sources, line.Term)
	}
	return append(sources, s.Details...)
}

// Outline returns the statement's lines, rounding and details, for reading and comparing.
func (s *Statement) Outline() string {
	var outline strings.Builder
	for _, line := range s.Lines {
		fmt.Fprintf(&outline, "%s: %s", line.Title, line.Term.Text)
		if line.Clause != "" {
			fmt.Fprintf(&outline, " (clause %s)", line.Clause)
		}
		if line.Total() {
			parts := slices.Concat([]string{strings.Join(line.Adds, " + ")}, line.Subtracts)
			outline.WriteString(", the total of " + strings.TrimSpace(strings.Join(parts, " - ")))
		}
		outline.WriteByte('\n')
	}
	fmt.Fprintf(&outline, "rounded %s to %d places", s.Rounding, s.Places)
	for _, detail := range s.Details {
		outline.WriteString("\nwith details of " + detail.Text)
	}
	return outline.String()
}

func (l *loader) readStatement(pair yamlfile.Pair) *Statement {
	fields := pair.Value.Fields("title", "recipient", "period", "places", "rounding", "lines", "details")
	s := &Statement{Name: pair.Name, Title: fields.Need("title").Words(), Rounding: "half-away", Pos: pair.Key.Pos()}
	checkName(pair.Key, s.Name)
	if node := fields.Need("recipient"); node.Exists() {
		if s.Recipient = l.dimension(node, node.Words()); s.Recipient != nil && !s.Recipient.Named() {
			node.Errorf("a statement's recipient is an entity whose members have names, and %s is not", s.Recipient.Name)
		}
	}
	if node := fields.Need("period"); node.Exists() {
		if s.Period = l.dimension(node, node.Words()); s.Period != nil && (s.Period.Period == nil || s.Period.Period.Step == period.Minutes) {
			node.Errorf("a statement's period is a day or longer, and %s is not", s.Period.Name)
		}
	}
	if node := fields.Need("places"); node.Exists() {
		var err error
		if s.Places, err = strconv.Atoi(node.Words()); err != nil || s.Places < 0 || s.Places > number.Places {
			node.Errorf("places is a whole number from 0 to %d", number.Places).WithHint("write 2 for cents")
		}
	}
	if node := fields.Get("rounding"); node.Exists() {
		s.Rounding = node.OneOf(slices.Sorted(maps.Keys(number.Roundings))...)
	}
	lines := fields.Need("lines")
	for _, line := range lines.Pairs() {
		s.Lines = append(s.Lines, s.readLine(line))
	}
	if len(s.Lines) == 0 && (lines.IsMapping() || lines.IsEmpty()) {
		lines.Errorf("a statement needs a line").WithHint("give a term's name, and below it its title")
	}
	for _, item := range fields.Get("details").Items() {
		if slices.ContainsFunc(s.Sources(), func(other Source) bool { return other.Text == item.Text() }) {
			item.Errorf("%s is already on the statement", item.Text())
		}
		s.Details = append(s.Details, SourceOf(item))
	}
	return s
}

func (s *Statement) readLine(pair yamlfile.Pair) *Line {
	fields := pair.Value.Fields("title", "clause", "adds", "subtracts")
	line := &Line{Term: SourceOf(pair.Key), Title: fields.Need("title").Words(), Clause: fields.Get("clause").Words(),
		Adds: fields.Get("adds").Texts(), Subtracts: fields.Get("subtracts").Texts()}
	var above []string
	for _, earlier := range s.Lines {
		above = append(above, earlier.Term.Text)
	}
	parts := slices.Concat(line.Adds, line.Subtracts)
	for i, part := range parts {
		if !slices.Contains(above, part) {
			pair.Key.Errorf("%s is a total of %s, which is not a line above it", pair.Name, part).Suggest(part, above)
		} else if slices.Contains(parts[:i], part) {
			pair.Key.Errorf("%s counts %s twice", pair.Name, part)
		}
	}
	return line
}

// readInvariant reads the keys that only an invariant has.
func readInvariant(term *Term, fields yamlfile.Fields) {
	term.Statement = SourceOf(fields.Get("statement"))
	if node := fields.Get("within"); node.Exists() {
		within, err := number.Parse(node.Words())
		if term.Within = &within; err != nil || within.Sign() < 0 {
			node.Errorf("within is a plain number that is not negative, such as 0.01")
		}
	}
}

func (w *Writer) statement(s *Statement) {
	w.Line(3, s.Name+":")
	w.Value(4, "title", s.Title)
	w.Value(4, "recipient", s.Recipient.Name)
	w.Value(4, "period", s.Period.Name)
	w.Value(4, "places", strconv.Itoa(s.Places))
	w.Value(4, "rounding", s.Rounding)
	w.Line(4, "lines:")
	for _, line := range s.Lines {
		w.Line(5, quoted(line.Term.Text)+":")
		w.Value(6, "title", line.Title)
		w.Value(6, "clause", line.Clause)
		w.list(6, "adds", line.Adds)
		w.list(6, "subtracts", line.Subtracts)
	}
	var details []string
	for _, detail := range s.Details {
		details = append(details, detail.Text)
	}
	w.list(4, "details", details)
}
