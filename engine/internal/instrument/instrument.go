// Package instrument writes the amending instructions that turn one text of the rules into another.
//
// Nothing is written on trust. For each clause it drafts the smallest change first (words, then paragraphs, then the whole
// clause, and last the whole clause between fences), reads the draft back as `import` would, and keeps the first that
// gives the new text exactly.
package instrument

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/amend"
	"github.com/inforce-rules/inforce/engine/internal/instruction"
)

// Item is the instructions for one section of the rules.
type Item struct {
	Heading      string
	Instructions []Instruction
}

// Instruction is a sentence, and the lines of any text that it sets out.
type Instruction struct {
	Sentence string
	Text     []string
	Fenced   bool
}

// Line is a line of an instrument as it is printed.
type Line struct {
	Number string // "3." or "(2)", on a heading or a sentence
	Text   string
	Depth  int // how many times it is indented
}

func (l Line) String() string {
	if l.Text == "" {
		return ""
	}
	return strings.Repeat(instruction.Indent, l.Depth) + strings.TrimPrefix(l.Number+" ", " ") + l.Text
}

// Lines numbers an item, and lays it out.
func (item Item) Lines(number int) []Line {
	lines := []Line{{Number: fmt.Sprintf("%d.", number), Text: item.Heading}}
	for i, in := range item.Instructions {
		lines = append(lines, in.lines(i+1)...)
	}
	return lines
}

func (in Instruction) lines(number int) []Line {
	lines := []Line{{Number: fmt.Sprintf("(%d)", number), Text: in.Sentence}}
	depth := 1
	if in.Fenced {
		lines, depth = append(lines, Line{Text: instruction.OpenFence, Depth: 1}), 2
	}
	for _, text := range in.Text {
		lines = append(lines, Line{Text: text, Depth: depth})
	}
	if in.Fenced {
		lines = append(lines, Line{Text: instruction.CloseFence, Depth: 1})
	}
	return lines
}

// writer holds the text as the instructions so far have left it.
type writer struct {
	text    amend.Text
	numbers []string // of both texts, in the order of their bytes
	items   []Item
	fence   bool // set all text between fences
}

// Write returns the instructions that turn old into wanted. A wanted clause whose Origin is another number is renumbered.
func Write(old, wanted amend.Text) ([]Item, error) {
	for _, fence := range []bool{false, true} {
		w := &writer{text: maps.Clone(old), fence: fence}
		if err := w.write(wanted); err != nil {
			return nil, err
		}
		var lines []Line
		for i, item := range w.items {
			lines = append(lines, item.Lines(i+1)...)
		}
		if result := maps.Clone(old); applies(lines, result) && result.Same(wanted) {
			return w.items, nil
		}
	}
	return nil, errors.New("the instructions do not read back as the new text")
}

func applies(lines []Line, text amend.Text) bool {
	printed := make([]string, len(lines))
	for i, line := range lines {
		printed[i] = line.String()
	}
	for _, operation := range instruction.Read(strings.Split(strings.Join(printed, "\n"), "\n")).Operations {
		if remark, err := text.Apply(operation); err != nil || remark != "" {
			return false
		}
	}
	return true
}

func (w *writer) write(wanted amend.Text) error {
	all := maps.Clone(w.text)
	maps.Copy(all, wanted)
	w.numbers = slices.Sorted(maps.Keys(all))
	if err := w.renumber(wanted); err != nil {
		return err
	}
	for _, number := range all.Numbers() {
		var err error
		old, had := w.text[number]
		switch clause, has := wanted[number]; {
		case !has && !had: // it has moved
		case !has:
			err = w.remove(number)
		case !had:
			err = w.insert(number, clause)
		default:
			err = w.change(number, old, clause)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// renumber moves each clause once its new number is free. Clauses that swap numbers are left to be replaced.
func (w *writer) renumber(wanted amend.Text) error {
	moves := map[string]string{}
	for number, clause := range wanted {
		if _, found := w.text[clause.Origin]; found && clause.Origin != number {
			moves[clause.Origin] = number
		}
	}
	for moved := len(moves) > 0; moved; {
		moved = false
		for _, from := range slices.Backward(w.text.Numbers()) {
			to := moves[from]
			if to == "" || moves[to] != "" {
				continue
			}
			if _, taken := w.text[to]; taken {
				if err := w.remove(to); err != nil {
					return err
				}
			}
			clause := w.text[from]
			if err := w.try(from, func(text amend.Text) { delete(text, from); text[to] = clause },
				sentence("Renumber %s as %s.", w.whole(from), cite(to))); err != nil {
				return err
			}
			delete(moves, from)
			moved = true
		}
	}
	return nil
}

// near returns the clauses that an instruction for one clause could touch, so that a trial need not copy the rest.
func (w *writer) near(number string) amend.Text {
	near := amend.Text{}
	from, _ := slices.BinarySearch(w.numbers, number)
	for _, other := range w.numbers[from:] {
		if !strings.HasPrefix(other, number) {
			break
		}
		if clause, stands := w.text[other]; stands {
			near[other] = clause
		}
	}
	return near
}

// try adds the first of the drafts that, when it is read back, has just the effect wanted.
func (w *writer) try(number string, effect func(amend.Text), drafts ...[]Instruction) error {
	near := w.near(number)
	wanted := maps.Clone(near)
	effect(wanted)
	heading := headingFor(number)
	if len(w.items) == 0 || w.items[len(w.items)-1].Heading != heading {
		w.items = append(w.items, Item{Heading: heading})
	}
	item := &w.items[len(w.items)-1]
	for _, draft := range drafts {
		lines := Item{Heading: heading}.Lines(len(w.items))
		for i, in := range draft {
			lines = append(lines, in.lines(len(item.Instructions)+i+1)...)
		}
		unfenced := slices.ContainsFunc(draft, func(in Instruction) bool { return len(in.Text) > 0 && !in.Fenced })
		if result := maps.Clone(near); len(draft) > 0 && (!w.fence || !unfenced) && applies(lines, result) && result.Same(wanted) {
			item.Instructions = append(item.Instructions, draft...)
			effect(w.text)
			return nil
		}
	}
	return fmt.Errorf("no instruction can be written for clause %q", number)
}
