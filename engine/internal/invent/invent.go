// Package invent makes up rulebooks and data from a seed, for tests that hold the two evaluators equal.
//
// Its formulas are sound but meaningless. Between them they use every form of the language, and its data has gaps, zeros,
// ties, and numbers at the edges of 64 and 128 bits. An amendment commences in the middle of the days that it covers.
package invent

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing/fstest"
)

// The days to calculate. They straddle the end of a month, and of a page of cells for both days and watches.
const (
	From = "2023-04-06"
	To   = "2023-04-12"

	dataFrom, dataDays = "2023-03-30", 16
	amended            = "2023-04-10"
)

const heading = `format: 1
title: Harbour Dues Rules
timezone: "+08:00"
day_starts: "%s"
periods: {Watch: %s, Day: day, Week: week from Friday, Month: month}
entities: {Operator: , Vessel: , Size: [Small, Large, Medium], Pair: numbered}
calendars: {BusinessDay: {weekend: [Saturday, Sunday]}}
events: {opening: 2023-04-08}
`

// Case is a rulebook, its data, and the terms to calculate.
type Case struct {
	Rulebook  fstest.MapFS
	Data      map[string]string // CSV files by name
	Set, Fill map[string]string
	Terms     []string
}

// term is something that a formula may read. Each letter of its indices is a key of dimensions.
type term struct {
	name, indices string
	kind          kind
}

var dimensions = map[rune]string{'v': "Vessel", 'o': "Operator", 's': "Size", 'k': "Pair", 'h': "Watch", 'd': "Day", 'w': "Week", 'm': "Month"}

var inputs = []term{
	{"Tonnes", "vd", number}, {"Flow", "vh", number}, {"Price", "h", number}, {"Rate", "d", number}, {"Draft", "v", number},
	{"Levy", "", number}, {"Crew", "v", small}, {"Bid", "vdk", number}, {"Lot", "vk", number}, {"Credit", "om", number},
	{"InPort", "vd", boolean}, {"Class", "v", text}, {"Owner", "v", operator}, {"Built", "v", date}, {"Berth", "v", size},
	{"Tender", "v", vessel},
}

type inventor struct {
	*rand.Rand
	terms     []term
	variables int // that have been named
	vessels   int
	watches   int  // in a day
	rough     bool // the data has gaps and vast numbers, so that many cells fail
}

// New returns the case of a seed.
func New(seed uint64) Case {
	in := &inventor{Rand: rand.New(rand.NewPCG(seed, 0)), terms: slices.Clip(inputs)}
	in.vessels, in.watches, in.rough = 1+in.IntN(5), pick(in, 2, 2, 2, 4, 8), in.chance(3)
	if seed%10 == 0 { // large enough for a form's members to fill several blocks
		in.vessels = pick(in, 2, 8, 48)
		in.watches = 96 / in.vessels
	}
	dayStarts := pick(in, 0, 8)
	original := "title: Dues Rules\nstatus: made\nmade: 2019-12-01\ncommences: 2020-01-01\nclauses:\n  \"1\":\n    text: Facts.\n" +
		"    functions:\n      clamp(x, low, high): {is: 'min(high, max(low, x))'}\n" +
		"      fleet(x): {is: 'sum(u in Vessel, Crew(u) * x)'}\n    inputs:\n" + declarations()
	amendment := "title: Dues Amendment\nstatus: made\nmade: 2023-01-01\ncommences: " + amended + "\nclauses:\n  \"1\": unchanged\n"
	c := Case{Set: map[string]string{}, Fill: map[string]string{}}
	var stated, changed []string
	added := false // by the amendment, so not in force before it
	for i := range 5 {
		t := term{fmt.Sprint("T", i), pick(in, "", "v", "d", "h", "vd", "vd", "vh", "dv", "od", "om", "vw", "vk", "vdk", "sd"),
			pick(in, number, number, number, number, number, number, boolean, date, text)}
		if added = added || (i >= 3 && in.chance(12)); !added {
			stated = append(stated, in.clause(i+2, t))
		}
		if added || in.chance(3) {
			changed = append(changed, in.clause(i+2, t))
		}
		in.terms, c.Terms = append(in.terms, t), append(c.Terms, t.name)
	}
	c.Rulebook = fstest.MapFS{
		"rulebook.yaml":  {Data: fmt.Appendf(nil, heading, fmt.Sprintf("%02d:00", dayStarts), fmt.Sprint(24*60/in.watches, " minutes"))},
		"original.yaml":  {Data: []byte(original + strings.Join(stated, ""))},
		"amendment.yaml": {Data: []byte(amendment + strings.Join(changed, ""))},
	}
	in.supply(&c, dayStarts)
	return c
}

func declarations() string {
	var text strings.Builder
	for _, input := range inputs {
		fmt.Fprintf(&text, "      %s:\n        type: %s\n", input.head(), input.kind.declared())
	}
	return text.String()
}

func pick[T any](in *inventor, choices ...T) T { return choices[in.IntN(len(choices))] }

// chance is true one time in n.
func (in *inventor) chance(n int) bool { return in.IntN(n) == 0 }

func (t term) head() string {
	var indices []string
	for _, letter := range t.indices {
		indices = append(indices, fmt.Sprintf("%c in %s", letter, dimensions[letter]))
	}
	return call(t.name, indices...)
}

func call(name string, args ...string) string {
	if len(args) == 0 {
		return name
	}
	return name + "(" + strings.Join(args, ", ") + ")"
}

func (in *inventor) clause(number int, t term) string {
	s := scope{inventor: in, depth: 3, forms: 2}
	for _, letter := range t.indices {
		s.bound = append(s.bound, variable{string(letter), letter})
	}
	text := fmt.Sprintf("  \"%d\":\n    text: As the formula states.\n    formulas:\n      %s:\n        type: %s\n", number, t.head(), t.kind.declared())
	if strings.Contains(t.indices, "k") {
		text += "        length: " + pick(in, "3", "Crew(v)", "count(j in Pair, has(Lot(v, j)))") + "\n"
	}
	return text + "        is: |\n          " + s.body(t) + "\n"
}
