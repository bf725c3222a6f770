package amend

import (
	"cmp"
	"fmt"
	"strings"
	"testing"

	"github.com/inforce-rules/inforce/engine/internal/instruction"
)

func harbour() Text {
	return Text{
		"3":          {Title: "Dues"},
		"3.1":        {Title: "Daily dues", Text: "An operator pays 1.25 on every tonne, and only on a tonne landed."},
		"3.2":        {Text: "A master must report:\n(a) the berth;\n(b) the cargo, being:\ni. its kind; and\nii. its weight; and\n(c) the crew.\nA report is in writing."},
		"3.2A":       {Text: "A pilot reports too. The pilot may do so by radio."},
		"3.3":        {Text: "Dues are paid by: (a) card; or (b) cheque."},
		"3.9":        {Text: "Cited only.", Unheld: true},
		"Glossary":   {Text: "Berth: A place to moor.\nTonne: 1,000 kg."},
		"Appendix 1": {Text: "Step 1: Weigh it.\nStep 2: Go to Step 1."},
	}
}

// outcome applies instructions, and gives each operation's action and clause, and then each clause that differs.
func outcome(instructions string) (rows, changes string) {
	before, text := harbour(), harbour()
	var read, changed []string
	for _, o := range instruction.Read(strings.Split(instructions, "\n")).Operations {
		read = append(read, strings.TrimSpace(fmt.Sprint(o.Action, " ", o.Target)))
		if _, err := text.Apply(o); err != nil {
			changed = append(changed, "refused: "+err.Error())
		}
	}
	for _, number := range before.Numbers() {
		if !text.has(number) {
			changed = append(changed, number+" gone")
		}
	}
	for _, number := range text.Numbers() {
		if text[number].Title != before[number].Title {
			changed = append(changed, number+" titled "+text[number].Title)
		}
		if text[number].Text != before[number].Text {
			changed = append(changed, number+" = "+text[number].Text)
		}
	}
	return strings.Join(read, ", "), strings.Join(changed, " | ")
}

// with returns the outcome in which one clause has some words replaced.
func with(number, old, replacement string) string {
	return number + " = " + strings.Replace(harbour()[number].Text, old, replacement, 1)
}

func TestEachJurisdictionsFormsHaveTheSameEffect(t *testing.T) {
	for _, group := range []struct {
		rows, changes string
		forms         []string
	}{
		{"amend 3.1", with("3.1", "1.25", "1.50"), []string{
			"(1) Amend clause 3.1 by deleting “1.25” and replacing it with “1.50”.",
			`(1) Amend clause 3.1 by deleting "1.25" and inserting "1.50" instead.`,
			"1.1 Clause 3.1 is amended by deleting the figure '1.25' and replacing it with the figure '1.50'.",
			"1. In rule 3.1 delete “1.25” and insert:\n1.50",
			"4 Section 3.1\nOmit “1.25”, substitute “1.50”.",
			"[1] Clause 3.1 Daily dues\nIn clause 3.1, omit “1.25” and substitute “1.50”.",
			"2. In regulation 3.1, for “1.25” substitute “1.50”.",
			"In section 3.1, substitute ‘1.50’ for ‘1.25’.",
			"Section 3.1 is amended by striking “1.25” and inserting “1.50”.",
			"In clause 3.1, “1.25” is replaced by “1.50”.",
			"In clause 3.1, “1.25” is deleted and “1.50” is inserted in its place.",
			"(1) Replace “1.25” in clause 3.1 with “1.50”.",
			"(1) In clause 3.1 change “1.25” to “1.50”.",
			"(1) Amend clause 3.1 by deleting “1.25” and\nreplacing it with\n“1.50”.",
			"(1) Amend clause\n3.1 by deleting “pays\n1.25” and replacing it with “pays 1.50”.",
			"(1) Amend clause 3.1 by deleting the following—\n“1.25”\nand replacing it with the following—\n“1.50”",
			"(1) Clause 3.1 is amended as follows—\n(a) by deleting “1.25” and inserting “1.50”.",
			"1. Rule 3.1 amended\nDelete “1.25” and insert “1.50”.",
			"- (1) **Amend** clause 3.1 by removing “1.25” and substituting “1.50”.",
			"3 Amendment of section 3.1\nSection 3.1, ‘1.25’—\nomit, insert—\n1.50",
		}},
		{"replace 3.1", "3.1 = Dues are nil.", []string{
			"(1) Delete the existing clause 3.1 and replace it with the following—\n3.1. Dues are nil.",
			"(1) Replace clause 3.1 with:\n3.1 Dues are nil.",
			"1.1 Clause 3.1 is deleted and replaced with the following:\n3.1. Dues are nil.",
			"(1) Rule 3.1 is repealed and the following rule is inserted instead—\n“\n3.1 Dues are nil.\n”;",
			"5 Section 3.1\nRepeal the section, substitute:\n3.1 Dues are nil.",
			"Omit clause 3.1 and substitute:\n“3.1 Dues are nil.”",
			"3. For rule 3.1 substitute—\n“3.1. Dues are nil.”.",
			"Section 3.1 is amended to read as follows:\nDues are nil.",
			"(1) Substitute the following for clause 3.1:\n3.1. Dues are nil.",
			"(1) Clause 3.1 is replaced by the following:\n3.1. Dues are nil.",
			"(1) Delete clause 3.1 and replace it with “Dues are nil.”",
		}},
		{"delete 3.1", "3.1 gone", []string{
			"(1) Delete clause 3.1.", "Clause 3.1 is repealed.", "7 Section 3.1\nRepeal the section.", "2. Omit rule 3.1.",
			"(1) Delete the existing clause 3.1 in its entirety.", "1. Clause 3.1 repealed",
		}},
		{"insert 3.1A", "3.1A = Yachts pay half.", []string{
			"(1) Insert a new clause 3.1A as follows—\n3.1A. Yachts pay half.",
			"(1) After clause 3.1, insert:\n3.1A Yachts pay half.",
			"1.2 Insert the following new clause 3.1A:\n3.1A. Yachts pay half.",
			"6 After section 3.1\nInsert:\n3.1A Yachts pay half.",
			"(1) The following clause is inserted after clause 3.1—\n3.1A. Yachts pay half.",
			"(1) Add a new clause 3.1A following clause 3.1\n3.1A. Yachts pay half.",
			"2. Rule 3.1A added\nA new Rule 3.1A to be added as follows-\n3.1A Yachts pay half.",
			"(1) Insert after clause 3.1 “3.1A. Yachts pay half.”",
		}},
		{"insert 3.2(aA)", with("3.2", "berth;", "berth;\n(aA) the draught;"), []string{
			"(1) Insert a new clause 3.2(aA), after clause 3.2(a), as follows—\n(aA) the draught;",
			"(1) In clause 3.2, after paragraph (a) insert:\n(aA) the draught;",
			"(1) Amend clause 3.2 by inserting the following new paragraph—\n(aA) the draught;",
			"8 After paragraph 3.2(a)\nInsert:\n(aA) the draught;",
		}},
		{"delete 3.2(b)(i)", with("3.2", "i. its kind; and\n", ""), []string{
			"(1) Delete clause 3.2(b)(i).", "(1) In clause 3.2(b), omit subparagraph (i).", "(1) Delete subparagraph (i) of paragraph (b) of clause 3.2.",
		}},
	} {
		for _, form := range group.forms {
			if rows, changes := outcome(form); rows != group.rows || changes != group.changes {
				t.Errorf("%s\n read as %s\n   gives %q", form, rows, changes)
			}
		}
	}
}

func TestInstructionsChangeJustWhatTheySay(t *testing.T) {
	for _, test := range [][3]string{
		{"Amend clause 3.1 by inserting “whole” after “every”.", "", with("3.1", "every", "every whole")},
		{"Amend clause 3.1 by inserting “, in dollars,” after “pays”.", "", with("3.1", "pays", "pays, in dollars,")},
		{"Amend clause 3.1 by deleting “only”.", "", with("3.1", "only ", "")},
		{"Amend clause 3.1 by deleting “on” after “only” and replacing it with “for”.", "", with("3.1", "only on", "only for")},
		{"Amend clause 3.1 by replacing the second “tonne” with “cargo”.", "", with("3.1", "a tonne", "a cargo")},
		{"In clause 3.1, omit “tonne” (first occurring), substitute “cargo”.", "", with("3.1", "every tonne", "every cargo")},
		{"Amend clause 3.1 by replacing each occurrence of “tonne” with “box”.", "", "3.1 = An operator pays 1.25 on every box, and only on a box landed."},
		{"At the beginning of clause 3.1 delete “An” and insert “Each”.", "", with("3.1", "An", "Each")},
		{"Amend clause 3.1 by inserting “whole” so that it reads “every whole tonne”.", "", with("3.1", "every", "every whole")},
		{"Amend clause 3.1 by deleting the existing heading and replacing it with “Dues”.", "", "3.1 titled Dues"},
		{"In the heading to clause 3.1, replace “Daily” with “Weekly”.", "", "3.1 titled Weekly dues"},
		{"Amend clause 3.1 by deleting the full stop and replacing it with a semicolon.", "", with("3.1", "landed.", "landed;")},
		{"Amend clause 3.2(a) by adding “and” after the semi-colon.", "amend 3.2(a)", with("3.2", "berth;", "berth; and")},
		{"Amend clause 3.2(b)(ii) by removing the semicolon and “and”, and replacing with a full stop.", "amend 3.2(b)(ii)", with("3.2", "weight; and", "weight.")},
		{"Amend clause 3.2 by deleting the word “and” at the end of sub-clause 3.2(b)(i).", "amend 3.2(b)(i)", with("3.2", "kind; and", "kind;")},
		{"Delete the opening words of clause 3.2 and insert instead—\n3.2. A master must state:", "amend 3.2", with("3.2", "report:", "state:")},
		{"Delete the second sentence of clause 3.2A.", "amend 3.2A", "3.2A = A pilot reports too."},
		{"Delete clause 3.2(c) and insert “3.2(c) [Blank]” instead.", "replace 3.2(c)", with("3.2", "the crew.", "[Blank]")},
		{"Delete clause 3.2(b)(ii) and replace it with “[Blank]”.", "replace 3.2(b)(ii)", with("3.2", "its weight; and", "[Blank]")},
		{"Replace clause 3.2(b)i with-\n3.2(b)i. its owner; and", "replace 3.2(b)(i)", with("3.2", "its kind", "its owner")},
		{"rule 3.2 is amended as follows—\n(a)\nby deleting the full stop at the end of paragraph (c) and inserting a semicolon followed by “and” instead; and\n" +
			"(b) after paragraph (c) by inserting—\n“\n(d) the flag.\n”;", "amend 3.2(c), insert 3.2(d)", with("3.2", "crew.", "crew; and\n(d) the flag.")},
		{"The definition for 'Berth' in Chapter 11 (Glossary) is deleted and replaced with the following:\nBerth: A wharf.", "replace Glossary: Berth", with("Glossary", "place to moor", "wharf")},
		{"Insert each of the following new definitions in the Glossary in alphabetical order:\nAnchor: Iron.\nYacht: A toy.",
			"insert Glossary: Anchor, insert Glossary: Yacht", "Glossary = Anchor: Iron.\n" + harbour()["Glossary"].Text + "\nYacht: A toy."},
		{"Clause 3.1 is amended by deleting the word 'tonne' in each place where it occurs and replacing it with the word 'box'.", "",
			"3.1 = An operator pays 1.25 on every box, and only on a box landed."},
		{"In clause 3.2(b)(i), after “kind” insert:\nand make", "amend 3.2(b)(i)", with("3.2", "kind", "kind and make")},
		{"At the end of clause 3.2A add:\nIt is free.", "amend 3.2A", with("3.2A", "radio.", "radio. It is free.")},
		{"Amend clause 3.3 by deleting paragraph (b) and inserting the following instead—\n(b) cash.", "replace 3.3(b)", with("3.3", "cheque", "cash")},
		{"Amend clause 3.1 by deleting “only” and replacing “An” with “Each”.", "amend 3.1, amend 3.1", "3.1 = Each operator pays 1.25 on every tonne, and on a tonne landed."},
		{"In clauses 3.1 and 3.3, delete the full stop.", "amend 3.1, amend 3.3", with("3.1", "landed.", "landed") + " | " + with("3.3", "cheque.", "cheque")},
		{"Renumber clauses 3.2A and 3.3 as clauses 3.3 and 3.4 respectively.", "renumber 3.3, renumber 3.2A",
			"3.2A gone | 3.3 = " + harbour()["3.2A"].Text + " | 3.4 = " + harbour()["3.3"].Text},
		{"Clause 3.1 is amended by:\na. deleting “only”; and\nb. deleting “landed”.", "amend 3.1, amend 3.1", with("3.1", "only on a tonne landed", "on a tonne")},
		{"Replace clause 3.1 with—\n3.1. Pay in accordance\nwith clause\n3.3. That is all.", "replace 3.1", "3.1 = Pay in accordance\nwith clause\n3.3. That is all."},
		{"Amend clause 3.1 by inserting—\n“whole”\nafter “every”.", "", with("3.1", "every", "every whole")},
		{"Replace clause 3.3(a) with—\n(a) cash; or", "replace 3.3(a)", with("3.3", "card", "cash")},
		{"Renumber paragraph 3.2(c) as paragraph (d).", "renumber 3.2(c)", with("3.2", "(c)", "(d)")},
		{"Clause 3.3 is renumbered as clause 3.4.", "renumber 3.3", "3.3 gone | 3.4 = " + harbour()["3.3"].Text},
		{"Delete clauses 3.1 to 3.3.", "delete 3.1, delete 3.2, delete 3.3", "3.1 gone | 3.2 gone | 3.2A gone | 3.3 gone"},
		{"Delete clauses 3.2(a) and (c).", "delete 3.2(a), delete 3.2(c)", "3.2 = A master must report:\n(b) the cargo, being:\ni. its kind; and\nii. its weight; and\nA report is in writing."},
		{"Delete clauses 3.1 and 3.3 and replace them with—\n3.1. One.\n3.1A. Two.", "replace 3.1, insert 3.1A, delete 3.3", "3.3 gone | 3.1 = One. | 3.1A = Two."},
		{"Insert a new section 4 as follows—\n4. Pilots\n4.1. Take one.\n4.2. Pay one.", "insert 4", "4 titled Pilots | 4.1 = Take one. | 4.2 = Pay one."},
		{"Amend section 3 by deleting “cheque” and inserting “cash”.", "amend 3", with("3.3", "cheque", "cash")},
		{"Insert the following definitions in the Glossary—\nCargo: Goods.", "insert Glossary: Cargo", with("Glossary", "Tonne:", "Cargo: Goods.\nTonne:")},
		{"Delete the definition of “Berth”.", "delete Glossary: Berth", "Glossary = Tonne: 1,000 kg."},
		{"The definition of Berth is amended by deleting “moor” and inserting “tie up”.", "amend Glossary: Berth", with("Glossary", "moor", "tie up")},
		{"In Appendix 1, under Step 2, replace “Step 1” with “the end”.", "amend Appendix 1 Step 2", with("Appendix 1", "to Step 1", "to the end")},
		{"Amend clause 3.1 by:\n(a) deleting “only”; and\n(b) inserting “net” before “tonne landed”.", "amend 3.1, amend 3.1", with("3.1", "only on a", "on a net")},
		{"Amend clause 3.1 by deleting “only” and inserting “net” after “every”.", "amend 3.1, amend 3.1", with("3.1", "tonne, and only", "net tonne, and")},
		{"Replace clause 3.1 with—\n3.1. Pay:\n(1) soon; and\n(2) in full.\n(2) Delete clause 3.3.", "replace 3.1, delete 3.3", "3.3 gone | 3.1 = Pay:\n(1) soon; and\n(2) in full."},
	} {
		if rows, changes := outcome("(1) " + test[0]); rows != cmp.Or(test[1], "amend 3.1") || changes != test[2] {
			t.Errorf("%s\n read as %s\n   gives %q", test[0], rows, changes)
		}
	}
}

func TestNothingIsGuessed(t *testing.T) {
	for _, test := range [][3]string{
		{"Amend clause 3.1 by deleting “tonne”.", "amend 3.1", "can be found 2 times"},
		{"Amend clause 3.1 by deleting “ton”.", "amend 3.1", "cannot be found"},
		{"Amend clause 3.1 by replacing “1.2” with “1.3”.", "amend 3.1", "cannot be found"},
		{"Amend clause 3.1 by deleting “tonne” in the three places it appears.", "amend 3.1", "it says 3"},
		{"Amend clause 3.1 by inserting “net”.", "amend 3.1", "does not say where"},
		{"Amend clause 3.1 by deleting “only and inserting “just” instead.", "amend 3.1", "no partner"},
		{`Amend clause 3.1 by deleting "3.2(a) and inserting "3.2(b)" instead.`, "amend 3.1", ""},
		{"Amend clause 3.1 by deleting all words after “tonne,”.", "amend 3.1", "does not quote"},
		{"Amend clause 3.1 by deleting the words from “every” to “only”.", "amend 3.1", "plainly"},
		{"Amend clause 3.1 by replacing “only”.", "amend 3.1", "new words"},
		{"Delete the comment box after clause 3.1.", "amend 3.1", "comment box"},
		{"Delete the second paragraph of clause 3.2.", "amend 3.2", "no number"},
		{"Delete the reference to clause 3.1 in clause 3.2.", "amend 3.2", "quotation marks"},
		{"Delete clause 3.1 once the new wharf opens.", "delete 3.1", `"once"`},
		{"Delete clause 3.2, except paragraph (a).", "unread 3.2", "exception"},
		{"Clause 3.1 is not repealed.", "unread 3.1", "exception"},
		{"Delete clause 3.1" + strings.Repeat(" the", 100_000), "unread 3.1", "exception"},
		{"and replacing clause 3.1 with—\nNil.", "replace 3.1", "middle of a sentence"},
		{"Delete the paragraph in clause 3.2.", "amend 3.2", "does not quote"},
		{"Delete two paragraphs of clause 3.2(b).", "delete 3.2(b)", "several parts"},
		{"Delete the end of clause 3.1.", "amend 3.1", "does not quote"},
		{"In clause 3.1, delete 3.2 and insert 3.4.", "amend 3.1", "quotation marks"},
		{"Tidy up clause 3.1.", "unread", "does not say what"},
		{"Amend clause 3.1 as the Minister thinks fit.", "unread 3.1", "does not say what"},
		{"Delete “only”.", "unread", "which clause"},
		{"Delete clause 3.7.", "delete 3.7", "not in the rulebook"},
		{"Delete clause 3.2(f).", "delete 3.2(f)", "not in the rulebook"},
		{"Amend clause 3.9 by deleting “only”.", "amend 3.9", "does not hold the text"},
		{"Insert a new clause 3.1 as follows—\n3.1. Again.", "insert 3.1", "already"},
		{"Insert a new clause 3.5 as follows—\n3.6. Another.", "insert 3.5", "sets out 3.6"},
		{"Replace clause 3.1 with the following—", "replace 3.1", "does not set out"},
		{"Replace clause 3.2 with—\n3.2. A master must state:", "replace 3.2", "whether the old ones stay"},
		{"Renumber clause 3.1 as clause 3.2.", "renumber 3.1", "already"},
	} {
		rows, changes := outcome("(1) " + test[0])
		if rows != test[1] || !strings.HasPrefix(changes, "refused: ") || !strings.Contains(changes, test[2]) || strings.Contains(changes, " | ") {
			t.Errorf("%s\n read as %s\n   gives %q", test[0], rows, changes)
		}
	}
}

func TestAnUnclearInstructionIsNotSwallowedByTheTextBeforeIt(t *testing.T) {
	const text = "(1) Replace clause 3.1 with—\n3.1. Nil.\n(2) Make the rest consistent.\n(3) Delete clause 3.3.\nAnd so on.\n2. Clause 3.2 amended"
	if rows, _ := outcome(text); rows != "replace 3.1, unread, delete 3.3, unread, unread" {
		t.Errorf("read as %s", rows)
	}
}

func FuzzAnyTextIsReadWithoutAPanic(f *testing.F) {
	f.Add("1. Rule 3 amended\n(1) Amend clause 3.2(b) by deleting “its” after the first “;” and inserting—\n(a) x\n(2) Delete clauses (a) to (c).")
	f.Add("Renumber clauses 3.1 and 3.2 as 3.2 and 3.3.\nInsert the definition of X after Step 2:\n“\n    X: y\n”")
	f.Fuzz(func(_ *testing.T, text string) { outcome(text) })
}
