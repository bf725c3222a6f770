// Package provision knows how legal text is numbered: clauses, and the paragraphs, steps and definitions inside them.
//
// A [Ref] names a provision. [Outline] finds the provisions inside one clause's text, and [Split] cuts a longer text into
// clauses. Nothing here changes a text: a provision is a range of bytes in it.
package provision

import (
	"regexp"
	"slices"
	"strings"
)

// Kind is a kind of provision inside a clause.
type Kind uint8

// The kinds.
const (
	Paragraph  Kind = iota // (a), iv. or 2.
	Step                   // Step 2A:
	Definition             // Laden Vessel: …
)

// Label names a provision among its neighbours, without its brackets or full stop.
type Label struct {
	Kind Kind
	Name string
}

// Ref names a clause, or a provision inside one. A Ref with no Clause is relative, like "paragraph (b)".
type Ref struct {
	Clause string
	Path   []Label
}

var bracketed = regexp.MustCompile(`\(([0-9A-Za-z]{1,7})\)$`)

// ParseRef reads a reference such as 3.1(b)(ii).
func ParseRef(text string) Ref {
	var path []Label
	for {
		found := bracketed.FindStringSubmatch(text)
		if found == nil {
			slices.Reverse(path)
			return Ref{Clause: strings.TrimRight(text, ". "), Path: path}
		}
		path = append(path, Label{Name: found[1]})
		text = strings.TrimSuffix(text, found[0])
	}
}

func (r Ref) String() string {
	var text strings.Builder
	text.WriteString(r.Clause)
	for _, label := range r.Path {
		switch label.Kind {
		case Step:
			text.WriteString(" Step " + label.Name)
		case Definition:
			text.WriteString(": " + label.Name)
		case Paragraph:
			text.WriteString("(" + label.Name + ")")
		}
	}
	return strings.TrimSpace(text.String())
}

// IsZero reports whether r names nothing.
func (r Ref) IsZero() bool { return r.Clause == "" && len(r.Path) == 0 }

// Equal reports whether two references name one provision.
func (r Ref) Equal(other Ref) bool {
	return r.Clause == other.Clause && slices.Equal(r.Path, other.Path)
}

// Child returns a provision inside r.
func (r Ref) Child(labels ...Label) Ref { return Ref{r.Clause, slices.Concat(r.Path, labels)} }

// Parent returns the provision that holds r, or r itself if it is a whole clause.
func (r Ref) Parent() Ref { return Ref{r.Clause, r.Path[:max(0, len(r.Path)-1)]} }

// Last returns r's own label, which is zero for a whole clause.
func (r Ref) Last() Label {
	if len(r.Path) == 0 {
		return Label{}
	}
	return r.Path[len(r.Path)-1]
}

// Contains reports whether other is r or lies inside it, as 3.1.2(a) lies inside 3.1.
func (r Ref) Contains(other Ref) bool {
	if len(r.Path) == 0 && strings.HasPrefix(other.Clause, r.Clause+".") {
		return true
	}
	return r.Clause == other.Clause && len(other.Path) >= len(r.Path) && slices.Equal(r.Path, other.Path[:len(r.Path)])
}
