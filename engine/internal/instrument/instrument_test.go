package instrument

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/inforce-rules/inforce/engine/internal/amend"
)

func printed(items []Item) string {
	var lines []string
	for i, item := range items {
		for _, line := range item.Lines(i + 1) {
			lines = append(lines, line.String())
		}
	}
	return strings.Join(lines, "\n")
}

func TestTheSmallestInstructionIsWritten(t *testing.T) {
	old := amend.Text{
		"3.1.1": {Text: "An operator pays 1.25 on every tonne that its vessels land, and on every tonne that they load."},
		"3.1.2": {Text: "A master reports:\n(a) the berth; and\n(b) the crew."},
		"3.2.1": {Title: "Old", Text: "Dues are paid monthly."},
		"3.2.2": {Text: "Gone."},
		"4.1":   {Text: "Moved."},
	}
	wanted := amend.Text{
		"3.1.1":      {Text: "An operator pays 1.50 on every tonne that its vessels land, and on every whole tonne that they load."},
		"3.1.2":      {Text: "A master reports:\n(a) the berth; and\n(aA) the cargo; and\n(b) the crew."},
		"3.2.1":      {Title: "New", Text: "Nobody owes anything."},
		"4.2":        {Text: "Moved.", Origin: "4.1"},
		"Appendix 1": {Title: "Forms", Text: "Use form A."},
	}
	const want = `1. Clause 4.1 amended
(1) Renumber clause 4.1 as clause 4.2.
2. Section 3.1 amended
(1) Amend clause 3.1.1 by deleting “1.25” and replacing it with “1.50”.
(2) Amend clause 3.1.1 by inserting “whole” after “and on every”.
(3) Insert a new clause 3.1.2(aA) as follows—
    (aA) the cargo; and
3. Section 3.2 amended
(1) Delete the existing clause 3.2.1 and replace it with the following—
    3.2.1. Nobody owes anything.
(2) Amend clause 3.2.1 by deleting the existing heading and replacing it with “New”.
(3) Delete the existing clause 3.2.2.
4. Appendix 1 amended
(1) Insert a new Appendix 1, titled “Forms”, as follows—
    Use form A.`
	items, err := Write(old, wanted)
	if got := printed(items); err != nil || got != want {
		t.Errorf("got %v\n%s", err, got)
	}
}

// The pieces include all that could be taken for an instruction, a number, a fence or a mark of typesetting.
var (
	numbers = []string{"3", "3.1", "3.1.1", "3.1.2", "3.1.2A", "3.10", "4.2(b)", "4.2", "7A.1", "Appendix 2", "Glossary", "Standing Data", "12"}
	plain   = strings.Fields("the the the operator pays dues on a vessel tonne 1.25 1.2 and or of clause 3.1 Berth must")
	awkward = []string{
		",", ";", ".", ":", "—", "“", "”", `"`, "'", "’s", "é", "$", "(", ")", "**", `\$`, "  ", "\t", "\u00a0", "[Blank]", "\n", "\n\n", "\n  ",
		"\n(a) ", "\n(b) ", "\n(c) ", "\ni. ", "\n(2) ", "\n- ", "\n3.1.2. Then", "\n”\n", "\n“\n", "\n(2) Delete clause 3.1.\n",
		"\n2. Section 3.1 amended\n", "\nand replace it with—\n", "\nDated today", "\nStep 1: ", "\nTerm: ", "\n----\n", "; (b) ",
	}
)

type author struct {
	*rand.Rand
	awkwardness int // in hundredths
}

func (a author) piece() string {
	if a.IntN(100) < a.awkwardness {
		return awkward[a.IntN(len(awkward))]
	}
	return " " + plain[a.IntN(len(plain))]
}

func (a author) text(most int) string {
	var text strings.Builder
	for range a.IntN(most) {
		text.WriteString(a.piece())
	}
	return strings.TrimSpace(text.String())
}

func (a author) reword(text string) string {
	words := strings.SplitAfter(text, " ")
	for range 1 + a.IntN(3) {
		at := a.IntN(len(words) + 1)
		words = slices.Replace(words, at, min(len(words), at+a.IntN(3)), strings.TrimPrefix(a.text(4)+" ", " "))
	}
	return strings.TrimSpace(strings.Join(words, ""))
}

func (a author) versions() (old, wanted amend.Text) {
	old, wanted = amend.Text{}, amend.Text{}
	for _, number := range numbers {
		if a.IntN(2) == 0 {
			old[number] = amend.Clause{Title: a.text(3), Text: a.text(40)}
		}
	}
	for _, number := range numbers {
		clause, had := old[number]
		switch choice := a.IntN(10); {
		case choice == 0:
			clause.Origin = numbers[a.IntN(len(numbers))]
			clause.Text, had = old[clause.Origin].Text, true
		case choice == 1:
			clause, had = amend.Clause{Title: a.text(3), Text: a.text(40)}, true
		case choice == 2:
			had = false
		case choice < 8:
			clause.Text = a.reword(clause.Text)
		}
		if had {
			wanted[number] = clause
		}
	}
	return old, wanted
}

func TestImportingAnInstrumentOntoTheOldTextGivesTheNew(t *testing.T) {
	forms := map[string]int{}
	for seed := range uint64(240) {
		old, wanted := author{rand.New(rand.NewPCG(seed, 6)), int(seed % 4 * 10)}.versions()
		items, err := Write(old, wanted)
		if err != nil {
			t.Fatalf("seed %d: %v\nold %#v\nnew %#v", seed, err, old, wanted)
		}
		text, file := maps.Clone(old), "These amending rules commence today.\n"+printed(items)
		source, err := amend.Read("instrument.txt", []byte(file), "")
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		for _, operation := range source.Operations {
			forms[fmt.Sprint(operation.Action, " fenced:", operation.Exact)]++
			if _, err := text.Apply(operation); err != nil {
				t.Fatalf("seed %d: line %d: %v\n%s", seed, operation.Line, err, file)
			}
		}
		if !text.Same(wanted) {
			t.Fatalf("seed %d:\n%s\n got %#v\nwant %#v", seed, file, text, wanted)
		}
	}
	for _, form := range []string{"amend", "insert", "replace", "delete", "renumber"} {
		if forms[form+" fenced:false"] < 30 {
			t.Errorf("too few unfenced operations are %s: %v", form, forms)
		}
	}
}
