package mathml

import (
	"strings"
	"testing"

	"github.com/inforce-rules/inforce/engine"
	"github.com/inforce-rules/inforce/rulesets/wem"
)

// spoken writes a tree on one line, with fractions and limits in square brackets.
func spoken(n Node) string {
	parts := []string{n.Text}
	for _, child := range n.Children {
		parts = append(parts, spoken(child))
	}
	switch n.Tag {
	case "mfrac":
		return "[" + parts[1] + " over " + parts[2] + "]"
	case "munder":
		return parts[1] + "[" + parts[2] + "]"
	}
	return strings.Join(strings.Fields(strings.Join(parts, " ")), " ")
}

func TestSettingKeepsTheMeaning(t *testing.T) {
	for formula, want := range map[string]string{
		"a - (b - c)":                        "a − ( b − c )",
		"(a - b) - c":                        "a − b − c",
		"(a + b) * c":                        "( a + b ) × c",
		"a * -b":                             "a × ( − b )",
		"-(a + b)":                           "− ( a + b )",
		"(a + b) / (c * d)":                  "[a + b over c × d]",
		"a / b * c":                          "[a over b] × c",
		"a or b and c":                       "a or ( b and c )",
		"a == 0":                             "( a = 0 )",
		"not (a < b)":                        "not ( a < b )",
		"0.1234567890123456789 + 1.50":       "0.1234567890123456789 + 1.50",
		"sum(v in Vessel, T(v)) * r":         "( ∑[v ∈ Vessel] T ( v ) ) × r",
		"sum(v in Vessel, Big(v), T(v) + 1)": "∑[v ∈ Vessel Big ( v )] ( T ( v ) + 1 )",
		"if a >= 0 { b } else { abs(c) }":    "{ b if a ≥ 0 | c | otherwise",
		"let half = a / 2; half * unit(1, \"h\")": "half × 1 h where half = [a over 2]",
	} {
		if got := spoken(Set(Equation{"X", formula})); got != "X = "+want {
			t.Errorf("%s is set as %s, want X = %s", formula, got, want)
		}
	}
}

func TestWhatCannotBeSetFaithfullyIsNotSet(t *testing.T) {
	for _, formula := range []string{"a +", "a ** 2", "a.b", strings.Repeat("abs(", 200) + "1" + strings.Repeat(")", 200), strings.Repeat("1+", maxLength) + "1"} {
		if got := Set(Equation{"X", formula}); got.Tag != "" {
			t.Errorf("%.20s is set as %.80s", formula, spoken(got))
		}
	}
}

func TestEveryBuiltInFormulaCanBeSet(t *testing.T) {
	book, err := engine.Load(wem.Files)
	if err != nil {
		t.Fatal(err)
	}
	terms, err := book.Terms(engine.Choice{})
	if err != nil || len(terms) == 0 {
		t.Fatal(len(terms), err)
	}
	for _, term := range terms {
		if term.Table == nil && Set(Equation{term.Head, term.Formula}).Tag == "" {
			t.Errorf("%s cannot be set: %s", term.Name, term.Formula)
		}
	}
}
