package provision

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

func shape(node *Node) string {
	var parts []string
	for _, child := range node.Children {
		if parts = append(parts, child.Label.Name); len(child.Children) > 0 {
			parts[len(parts)-1] += "[" + shape(child) + "]"
		}
	}
	return strings.Join(parts, " ")
}

func TestOutlineTellsLettersFromRomans(t *testing.T) {
	for labels, want := range map[string]string{
		"(g) (h) (i) (j)":              "g h i j",
		"(h) (i) (ii) (i) (j)":         "h[i ii] i j",
		"(h) i. ii. (i) i. 1. 2. ii.":  "h[i ii] i[i[1 2] ii]",
		"(a) (i) (ii) (iiA) (b) (bA)":  "a[i ii iiA] b bA",
		"(u) (iii) (iv) (v) (v) (w)":   "u[iii iv v] v w",
		"(1) (a) (b) (2) (a) (i) (2A)": "1[a b] 2[a[i]] 2A",
	} {
		if got := shape(Outline(strings.ReplaceAll(labels, " ", " words;\n") + " words.")); got != want {
			t.Errorf("%s: got %s, want %s", labels, got, want)
		}
	}
}

func TestThroughListsARange(t *testing.T) {
	for _, test := range [][3]string{
		{"3.9", "3.11", "[3.9 3.10 3.11]"},
		{"3.2A", "3.2C", "[3.2A 3.2B 3.2C]"},
		{"3.2", "3.2B", "[3.2 3.2A 3.2B]"},
		{"3.2", "3.3A", "[3.2 3.3 3.3A]"},
		{"3(h)", "3(j)", "[3(h) 3(i) 3(j)]"},
		{"3(a)(iii)", "3(a)(v)", "[3(a)(iii) 3(a)(iv) 3(a)(v)]"},
		{"3.2", "4.1", "[]"},
		{"3.2", "3.1", "[]"},
		{"3.1", "3.100000", "[]"},
	} {
		if got := fmt.Sprint(Through(ParseRef(test[0]), ParseRef(test[1]))); got != test[2] {
			t.Errorf("%s to %s: got %s", test[0], test[1], got)
		}
	}
}

func TestTidyKeepsAMinusSign(t *testing.T) {
	for line, want := range map[string]string{
		" - (a) the **berth**;": "(a) the berth;", "- Refund(o, m)": "- Refund(o, m)", "- 3.1. Dues are paid.": "3.1. Dues are paid.",
		"-----": "", "12 GOVERNMENT GAZETTE, WA 3 May 2021": "",
	} {
		if got := Tidy(line); got != want {
			t.Errorf("%q: got %q", line, got)
		}
	}
}

func TestAConsolidatedTextIsCutIntoClauses(t *testing.T) {
	const text = `Harbour Rules
1. Dues
1.1. Rates ........ 2
1.2. Payment
2. Glossary

1. Dues
1.1. Rates
1.1.1.An operator pays:
1. Wharfage; and
2. the pilot's fee under clause
1.2.1. That is all.
7
1.2 Payment
1.2.1. Dues are paid in
10 days.
1.1.9. This is out of place.
1.2.2. [Blank]
1.2.3. Cash is refused.
2. Glossary
Berth: A place.
Appendix 1: Forms
Use form A.`
	got := ReadConsolidated(strings.Split(text, "\n"))
	want := []Clause{
		{"1", "Dues", ""},
		{"1.1", "Rates", ""},
		{"1.1.1", "", "An operator pays:\n1. Wharfage; and\n2. the pilot's fee under clause\n1.2.1. That is all.\n7"},
		{"1.2", "Payment", ""},
		{"1.2.1", "", "Dues are paid in\n10 days.\n1.1.9. This is out of place."},
		{"1.2.2", "", "[Blank]"},
		{"1.2.3", "", "Cash is refused."},
		{"2", "Glossary", "Berth: A place."},
		{"Appendix 1", "Forms", "Use form A."},
	}
	if !slices.Equal(got.Clauses, want) || !slices.Equal(got.Disorders, []int{17}) || got.Lines[0] != 7 {
		t.Errorf("got %q, starting on %v, with %v out of order", got.Clauses, got.Lines, got.Disorders)
	}
}
