package data

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

func TestColumnsBecomeCells(t *testing.T) {
	checkReads(t, harbour(t, ""), []reads{
		{name: "no index", file: "Rate\n1.25\n", cells: "Rate=1.25"},
		{name: "several terms, and blanks", file: "Day,Vessel,Tonnes,Owner\n2021-07-01,GULL,10,NORTH\n2021-07-02,GULL,,NORTH\n2021-07-01,TERN,0,\n",
			cells: "Owner(GULL)=NORTH Tonnes(GULL, 2021-07-01)=10 Tonnes(TERN, 2021-07-01)=0"},
		{name: "an index left out", file: "Vessel,Tonnes\nGULL,3\n", cells: "Tonnes(GULL)=3"},
		{name: "a longer period", file: "Vessel,Month,Tonnes\nGULL,2021-07,3\n", cells: "Tonnes(GULL, 2021-07)=3"},
		{name: "a shorter period", file: "HalfHour,Levy\n2021-08-01T07:30,1\n2021-08-01T08:00,2\n2021-08-02T08:00,2\n", cells: "Levy(2021-07)=1 Levy(2021-08)=2"},
		{name: "the nearest of two periods", file: "Month,Day,Tide\n2021-07,2021-07-03,2\n", cells: "Tide(2021-07-03)=2"},
		{name: "a second name", file: "Charterer,Operator,Hire\nB,A,5\n", cells: "Hire(A, B)=5"},
		{name: "one entity twice", file: "Operator,Operator,Hire\nA,B,5\n", cells: "Hire(A, B)=5"},
		{name: "every type", file: "Vessel,Class,Exempt,Built,Arrived\nGULL,bulk carrier,Y,1999-12-31,2021-07-01 08:31:05\n",
			cells: "Arrived(GULL)=2021-07-01T08:31:05 Built(GULL)=1999-12-31 Class(GULL)=Bulk Carrier Exempt(GULL)=true"},
		{name: "sizes far apart", file: "Day,Tide\n2021-07-01,0.000000000000000001\n2021-07-02,-99999999999999999999.5\n2021-07-03,7\n",
			cells: "Tide(2021-07-01)=0.000000000000000001 Tide(2021-07-02)=-99999999999999999999.5 Tide(2021-07-03)=7"},
		{name: "the same value twice", file: "Vessel,Share\nGULL,1.50\nGULL,1.5\n", cells: "Share(GULL)=1.5"},
		{name: "an index that a term lacks may be blank", file: "Vessel,Day,Share,Tonnes\nGULL,,2,\n", cells: "Share(GULL)=2"},
		{name: "an unknown column", file: "Vessel,Share,Tones\nGULL,1,2\n", cells: "Share(GULL)=1", notice: `1.csv:1: no version of the rules knows the column "Tones" (did you mean Tonnes?)`},
		{name: "no known column", file: "Apples,Pears\n1,2\n", notice: "no heading names a term"},
		{name: "names that differ in case", file: "Vessel,Share\nGULL,1\nGull,2\n", cells: "Share(GULL)=1 Share(Gull)=2", notice: "count as two"},
		{name: "both versions of a term", file: "Vessel,Day,Draught\nGULL,2021-07-01,4\n", cells: "Draught(GULL)=4 Draught(GULL, 2021-07-01)=4"},
		{name: "only one version of a term", file: "Vessel,Day,Draught\nGULL,2021-07-01,4\nGULL,2021-07-02,5\n",
			cells: "Draught(GULL, 2021-07-01)=4 Draught(GULL, 2021-07-02)=5", notice: "passed over where the rules have Draught(Vessel)"},

		{name: "a conflict", file: "Vessel,Share\nGULL,1\n\nGULL,2\n", refused: "1.csv:4: Share(GULL) is 2 here, but 1 at 1.csv:2"},
		{name: "a term that varies with another index", file: "Vessel,Day,Owner\nGULL,2021-07-01,A\nGULL,2021-07-02,B\n", refused: "Owner(Vessel), so it cannot vary"},
		{name: "a misspelt index", file: "Vesel,Share\nGULL,1\nTERN,2\n", refused: "check the heading Vesel"},
		{name: "the wrong entity", file: "Operator,Share\nNORTH,1\n", refused: "1.csv:1: Share cannot be given by Operator"},
		{name: "periods that do not nest", file: "Week,Levy\n2021-07-02,1\n", refused: "Levy cannot be given by Week"},
		{name: "a blank index", file: "Vessel,Day,Tonnes\n,2021-07-01,1\n", refused: "1.csv:2: Vessel is blank"},
		{name: "an unlisted member", file: "Size,Fee\nSmoll,1\n", refused: "did you mean Small?"},
		{name: "an unlisted text", file: "Vessel,Class\nGULL,Yacht\n", refused: "write one of Ferry, Bulk Carrier"},
		{name: "inside a period", file: "HalfHour,Tide\n2021-07-01T08:10,1\n", refused: "is not the start of a HalfHour; the one that holds it is written 2021-07-01T08:00"},
		{name: "entry 0", file: "Vessel,Pair,Step\nGULL,0,1\n", refused: "is not a whole number from 1"},
		{name: "every fault", file: "Vessel,Share,Exempt\nGULL,1,maybe\nTERN,ten,true\n",
			refused: "1.csv:2: Exempt: \"maybe\" is not true or false\n1.csv:3: Share: \"ten\" is not a number"},
		{name: "an empty file", file: "\n", refused: "1.csv: the file is empty"},
	})
}

func TestCellsKnowTheirFirstLine(t *testing.T) {
	book := harbour(t, "")
	store, err := load(book, "Vessel,Share\nGULL,1\n", "Title\n\nVessel,Remark,Share\nGULL,\"two\nlines\",1\nTERN,,2\n")
	if err != nil {
		t.Fatal(err)
	}
	term := signatures(book, "Share")[0]
	for name, want := range map[string]string{"GULL": "1.csv:2", "TERN": "2.csv:6"} {
		page, entry := store.Supply(term).Layers[0].Find(term.Dimensions, cells.Key{store.Symbols.Intern(name)})
		same(t, name, store.Origin(page.Origins[entry]).String(), want)
	}
	_, err = load(book, "Vessel,Share\nGULL,1\n", "Share,Vessel\n2,GULL\n")
	refusedWith(t, err, "2.csv:2: Share(GULL) is 2 here, but 1 at 1.csv:2")
}

func TestDataThatIsNotNeededGivesOnlyMembersAndTheStretch(t *testing.T) {
	book := harbour(t, "")
	store := mustLoad(t, book, Input{Needed: signatures(book, "Rate"), Fill: map[string]string{"Owner": "WEST"}, Sources: sources(
		"Vessel,Owner,Share\nG10,NORTH,not read\nG2,,\n", "Charterer,Hire\nEAST,1\n", "Month,Levy\n2019-01,1\n", "Day,Tide\n2021-07-09,1\n2021-07-02,\n")})
	same(t, "cells", listing(store), "")
	same(t, "vessels", memberNames(store, "Vessel"), "G2 G10")
	same(t, "operators", memberNames(store, "Charterer"), "EAST NORTH WEST")
	same(t, "sizes", memberNames(store, "Size"), "Small Very Large")
	same(t, "stretch", book.Clock.Format(store.From)+" "+book.Clock.Format(store.To), "2021-07-02T08:00 2021-07-10T08:00")
}

func TestListsHaveLengths(t *testing.T) {
	book := harbour(t, "")
	store, err := load(book, "Vessel,Day,Pair,Bid\nGULL,2021-07-01,3,1\nGULL,2021-07-01,1,1\nGULL,2021-07-03,2,1\nGULL,2021-07-03,9,\n",
		"Vessel,Pair,Step\nGULL,2,1\nGULL,1500,1\nTERN,1,1\n", "Vessel,Offer\nGULL,1\n")
	if err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, term := range signatures(book, "Bid", "Step", "Offer") {
		got = append(got, listLayers(store, term.Name, term.Type, store.Supply(term).Lengths)...)
	}
	slices.Sort(got)
	same(t, "lengths", strings.Join(got, " "), "Bid(GULL, 2021-07-01)=3 Bid(GULL, 2021-07-03)=2 Step(GULL)=1500 Step(TERN)=1")
}

func TestSetAndFill(t *testing.T) {
	book := harbour(t, "")
	store := mustLoad(t, book, Input{Needed: signatures(book), Set: map[string]string{"Rate": "1.5"}, Fill: map[string]string{"Exempt": "true"}, Sources: sources("Rate\n1\n2\n")})
	same(t, "set", *store.Supply(signatures(book, "Rate")[0]).Set, number.FromScaled(15, 1))
	same(t, "fill", *store.Supply(signatures(book, "Exempt")[0]).Fill, number.FromInt(1))
	_, err := Load(t.Context(), book, Input{Needed: signatures(book), Set: map[string]string{"Tones": "1"}, Fill: map[string]string{"Rate": "high"}})
	refusedWith(t, err, "--set Tones: no version of the rules has a term of that name; did you mean Tonnes?")
	refusedWith(t, err, `--fill Rate: "high" is not a number`)
}

func TestParseUndoesFormat(t *testing.T) {
	book := harbour(t, "")
	store := mustLoad(t, book, Input{})
	for name, text := range map[string]string{"Rate": "-0.5", "Owner": "=A", "Class": "Ferry", "Exempt": "false", "Built": "1850-02-28", "Arrived": "2021-07-01T00:00"} {
		term := signatures(book, name)[0]
		value, err := store.ParseValue(term, text)
		same(t, name, err, nil)
		same(t, name, store.Format(term.Type, value), text)
	}
	for name, text := range map[string]string{"HalfHour": "1969-07-01T00:30", "Week": "2021-07-02", "Month": "2021-07", "Year": "2021-10-01", "Pair": "12", "Charterer": "A"} {
		member, err := store.ParseMember(book.Dimensions[name], text)
		same(t, name, err, nil)
		same(t, name, store.FormatMember(book.Dimensions[name], member), text)
	}
	_, err := store.ParseValue(&rulebook.Signature{Type: rulebook.Type{Kind: rulebook.Date}}, "01/02/2021")
	refusedWith(t, err, "could have its day or its month first")
}

func TestAMistypedYearIsRefused(t *testing.T) {
	book := harbour(t, "")
	late := "HalfHour,Tide\n2021-07-01T08:00,1\n2201-07-01T08:30,1\n2021-07-01T09:00,1\n"
	checkReads(t, book, []reads{
		{name: "late", file: late, refused: "1.csv:3: 2201-07-01T08:30 is more than 5 years from"},
		{name: "early", file: "Day,Tide\n2021-07-01,1\n1921-07-02,1\n2021-07-03,1\n", refused: "1.csv:3: 1921-07-02 is more than 25 years from"},
		{name: "out of range", file: "Day,Tide\n0221-07-01,1\n", refused: "is outside the years 1800 to 2399"},
	})
	store := mustLoad(t, book, Input{Needed: signatures(book), Sources: sources(late), Bounded: true, MaxCells: 3000})
	same(t, "cells", listing(store), "Tide(2021-07-01T08:00)=1 Tide(2021-07-01T09:00)=1 Tide(2201-07-01T08:30)=1")
}

func TestTooManyCellsAreRefused(t *testing.T) {
	book := harbour(t, "")
	_, err := Load(t.Context(), book, Input{Needed: signatures(book), Sources: sources(powerFile(5, 100, nil)), MaxCells: 400})
	refusedWith(t, err, "more than the limit of 400 cells")
}

func TestLoadingStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	_, err := Load(ctx, harbour(t, ""), Input{Sources: sources(powerFile(20, 2000, nil)), Progress: func(_, _ int64) { cancel() }})
	same(t, "cancelled", errors.Is(err, context.Canceled), true)
}

func TestAWindowKeepsWhatOverlapsIt(t *testing.T) {
	book := harbour(t, "")
	from, _ := book.Clock.Parse("2021-07-02T08:00")
	window := &Window{from, from + 24*3600}
	files := sources("Vessel,Day,Tonnes,Levy,Remark\nGULL,2021-07-01,1,5,\n'=TERN,2021-07-02,-2,5,\"a, b\"\nSKUA,2021-08-03,3,6,\n")
	part := mustLoad(t, book, Input{Needed: signatures(book), Sources: files, Window: window})
	same(t, "cells", listing(part), "Levy(2021-07)=5 Remark(=TERN)=a, b Tonnes(=TERN, 2021-07-02)=-2")

	content := func(s *Store) (all []string) {
		for _, file := range s.Content(window) {
			all = append(all, string(file))
		}
		return all
	}
	whole := content(mustLoad(t, book, Input{Needed: signatures(book), Sources: files}))
	back, err := load(book, whole...)
	same(t, "error", err, nil)
	same(t, "content", slices.Equal(whole, content(part)) && slices.Equal(whole, content(back)), true)
	same(t, "cells read back", listing(back), listing(part))
	same(t, "members read back", memberNames(back, "Vessel"), "=TERN GULL SKUA")
}

func TestNamesSortAsPeopleSortThem(t *testing.T) {
	sorted := []string{"", "09", "9", "10", "A", "G", "G1", "G1A", "G02", "G2", "G2_9", "G2_10", "G10", "G19", "G100", "GA"}
	for i, a := range sorted {
		for j, b := range sorted {
			same(t, a+" against "+b, CompareNames(a, b), cmp.Compare(i, j))
		}
	}
}
