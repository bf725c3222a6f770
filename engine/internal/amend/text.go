// Package amend applies amending instructions to the words of a rulebook.
//
// An operation is applied exactly or not at all: [Text.Apply] leaves the text as it was and says why if the provision is
// missing, or if the words are not found exactly once. [Ruleset] writes the outcome as a ruleset's file.
package amend

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/instruction"
	"github.com/inforce-rules/inforce/engine/internal/provision"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Clause is a clause's words, and where they came from.
type Clause struct {
	Title, Text string
	Origin      string // its number before any operation; "" if it is new, or was blanked
	Unheld      bool   // the rulebook knows of the clause but lacks its words
	Stated      bool   // an operation gave all of its words
	Line        int    // of the last operation that touched it
}

// Text is the clauses of a version, by number.
type Text map[string]Clause

// Of returns the words of a version.
func Of(v *version.Version) Text {
	text := make(Text, len(v.Clauses))
	for _, clause := range v.Clauses {
		text[clause.Number] = Clause{Title: clause.Title, Text: clause.Text, Origin: clause.Number, Unheld: clause.Held == rulebook.HeldNone}
	}
	return text
}

// Numbers returns the clauses' numbers in order.
func (t Text) Numbers() []string { return slices.SortedFunc(maps.Keys(t), rulebook.CompareNumbers) }

// Same reports whether two texts have the same clauses, headings and words.
func (t Text) Same(other Text) bool {
	return maps.EqualFunc(t, other, func(a, b Clause) bool { return a.Title == b.Title && a.Text == b.Text })
}

// Apply carries out an operation. The remark, if there is one, is something that a person should check.
func (t Text) Apply(o instruction.Operation) (remark string, err error) {
	if o.Doubt != "" {
		return "", errors.New(o.Doubt)
	}
	o.Target = t.resolve(o.Target)
	switch whole := len(o.Target.Path) == 0; {
	case o.Action == instruction.Amend:
		err = t.changeWords(o)
	case o.Action == instruction.Renumber && whole:
		err = t.renumber(o)
	case whole:
		remark, err = t.changeClause(o)
	default:
		err = t.changeParagraph(o)
	}
	if err != nil {
		return "", err
	}
	return strings.Trim(remark+"; "+o.Caution, "; "), nil
}

// resolve finds the clause that holds a provision, where a rulebook keeps a paragraph as a clause of its own or gives its
// glossary a number.
func (t Text) resolve(ref provision.Ref) provision.Ref {
	for length := len(ref.Path); length > 0; length-- {
		if number := (provision.Ref{Clause: ref.Clause, Path: ref.Path[:length]}).String(); t.has(number) {
			return provision.Ref{Clause: number, Path: ref.Path[length:]}
		}
	}
	if ref.Clause == provision.Glossary && !t.has(ref.Clause) {
		for _, number := range t.Numbers() {
			if title := t[number].Title; strings.EqualFold(title, provision.Glossary) || strings.EqualFold(title, "Definitions") {
				return provision.Ref{Clause: number, Path: ref.Path}
			}
		}
	}
	return ref
}

func (t Text) has(number string) bool {
	_, found := t[number]
	return found
}

// held returns a clause whose words the rulebook has.
func (t Text) held(number string) (Clause, error) {
	clause, found := t[number]
	if !found || clause.Unheld {
		return clause, fmt.Errorf("the rulebook does not hold the text of %s", Name(number))
	}
	return clause, nil
}

// Name returns "clause 3.1" or "Appendix 2".
func Name(number string) string {
	if number != "" && number[0] <= '9' {
		return "clause " + number
	}
	return number
}

// Under returns the clauses that lie under a number, as 3.1 and 3.2 lie under 3.
func (t Text) Under(number string) []string {
	var numbers []string
	for other := range t {
		if strings.HasPrefix(other, number+".") {
			numbers = append(numbers, other)
		}
	}
	slices.SortFunc(numbers, rulebook.CompareNumbers)
	return numbers
}

// covered returns the clauses that an operation on a whole clause or section acts on.
func (t Text) covered(o instruction.Operation) []string {
	var numbers []string
	if t.has(o.Target.Clause) {
		numbers = append(numbers, o.Target.Clause)
	}
	if !o.Alone {
		numbers = append(numbers, t.Under(o.Target.Clause)...)
	}
	if !o.Until.IsZero() {
		for number := range t {
			if rulebook.CompareNumbers(o.Target.Clause, number) < 0 && rulebook.CompareNumbers(number, o.Until.Clause) < 0 && !slices.Contains(numbers, number) {
				numbers = append(numbers, number)
			}
		}
	}
	return numbers
}
