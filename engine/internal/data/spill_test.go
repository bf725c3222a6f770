package data

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/inforce-rules/inforce/engine/internal/table"
)

// longRows returns rows of landings that fill several blocks, by day, by vessel or in no order.
func longRows(random *rand.Rand, order int) (rows []string) {
	const vessels, days = 12, 2500
	for i := range vessels * days {
		vessel, day := i%vessels, i/vessels
		if order == 1 {
			vessel, day = i/days, i%days
		}
		value := []string{fmt.Sprint(i), fmt.Sprintf("-%d.25", i), "", "3000000000.5", "99999999999999999999.5"}[min(4, random.IntN(3)+random.IntN(900)/898*3)]
		rows = append(rows, fmt.Sprintf("V%d,%s,%s\n", vessel, time.Date(2001, 1, 1+day, 0, 0, 0, 0, time.UTC).Format(time.DateOnly), value))
	}
	if order == 2 {
		random.Shuffle(len(rows), func(i, j int) { rows[i], rows[j] = rows[j], rows[i] })
	}
	return rows
}

const landed = "Vessel,Day,Tonnes\n"

func TestSpillingChangesNoCellAndNoFault(t *testing.T) {
	book, refusals := harbour(t, ""), 0
	for seed := range uint64(15) {
		random := rand.New(rand.NewPCG(seed, 0))
		rows := longRows(random, int(seed%3))
		for range 20 {
			again := rows[random.IntN(len(rows))]
			if cell := again[:strings.LastIndex(again, ",")]; seed >= 3 && random.IntN(8) == 0 {
				again = cell + []string{",7.7\n", ",7.7\n", ",8.8\n", ",much\n"}[random.IntN(4)]
			}
			rows = slices.Insert(rows, random.IntN(len(rows)), again)
		}
		cut := random.IntN(len(rows))
		in := Input{Needed: signatures(book, "Tonnes"), Sources: sources(landed+strings.Join(rows[:cut], ""), landed+strings.Join(rows[cut:], ""))}
		whole, want := Load(t.Context(), book, in)
		in.Hold = 3000
		spilled, got := Load(t.Context(), book, in)
		if same(t, fmt.Sprint("the faults of seed ", seed), fmt.Sprint(got), fmt.Sprint(want)); want != nil || got != nil {
			refusals++
			continue
		}
		back, err := spilled.Within(t.Context(), nil)
		if err != nil || !spilled.Spilled() || listing(back) != listing(whole) || !bytes.Equal(back.Pack(nil), whole.Pack(nil)) {
			t.Errorf("seed %d gives other cells, or none went to disk: %v", seed, err)
		}
	}
	if refusals < 6 || refusals > 12 {
		t.Errorf("%d of the cases were refused, so they show little", refusals)
	}
}

func TestAStreamsClashBetweenRoundsNamesBothLines(t *testing.T) {
	book, rows := harbour(t, ""), longRows(rand.New(rand.NewPCG(1, 0)), 0)
	stream := strings.NewReader(landed + "GULL,2001-01-01,1\n" + strings.Join(rows, "") + "GULL,2001-01-01,2\n")
	_, err := Load(t.Context(), book, Input{Needed: signatures(book, "Tonnes"), Hold: 3000, Sources: []table.Source{table.FromReader("input", stream)}})
	refusedWith(t, err, "input:30003: Tonnes(GULL, 2001-01-01) is 2 here, but 1 at input:2")
}
