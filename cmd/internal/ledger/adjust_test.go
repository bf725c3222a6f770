package ledger

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"
)

// bill is a customer's lines in cents, worked in fractions with no help from the engine.
func bill(readings []int64, customer int, priceRose bool) map[string]int64 {
	cents := func(numerator, denominator int64) int64 {
		value := new(big.Rat).Add(big.NewRat(100*numerator, denominator), big.NewRat(1, 2))
		return new(big.Int).Quo(value.Num(), value.Denom()).Int64()
	}
	var total int64
	for _, reading := range readings {
		total += reading
	}
	if customer >= len(readings) {
		return nil
	}
	perKilolitre := int64(31 * 125) // thousandths of a dollar, for one each day
	if priceRose {
		perKilolitre = 15*125 + 16*200
	}
	water, pumping := cents(readings[customer]*perKilolitre, 1000*1000), cents(100*readings[customer], total)
	return map[string]int64{"WaterCharge": water, "PumpingCharge": pumping, "Rebate": 0, "AmountDue": water + pumping}
}

func TestAdjustmentsMatchFiguresWorkedInFractions(t *testing.T) {
	onBoth(t, func(t *testing.T, l *Ledger) {
		random := rand.New(rand.NewPCG(1, 8))
		dollars := func(cents int64) string { return big.NewRat(cents, 100).FloatString(2) }
		var readings, first []int64
		rose := false
		for round := range 12 {
			earlier, roseEarlier := readings, rose
			if round%3 != 1 { // customers come and go with the data
				readings = nil
				for range 2 + random.IntN(4) {
					readings = append(readings, 1+random.Int64N(5_000_000))
				}
			}
			rose = rose != (round%3 != 0)
			var rows strings.Builder
			for i, reading := range readings {
				fmt.Fprintf(&rows, "M%d,C%[1]d,%d.%03d\n", i, reading/1000, reading%1000)
			}
			s := settle(t, l, july(waterRules(map[bool]string{true: priceRise()}[rose]), rows.String()))
			if round == 0 {
				first = readings
				continue
			}
			for customer := range max(len(earlier), len(readings)) {
				before, between, now := bill(earlier, customer, roseEarlier), bill(readings, customer, roseEarlier), bill(readings, customer, rose)
				shown := func(lines map[string]int64, term string) string {
					return map[bool]string{true: dollars(lines[term])}[lines != nil]
				}
				for _, term := range []string{"WaterCharge", "PumpingCharge", "AmountDue"} {
					expectChange(t, s.Results.Adjustment, fmt.Sprint("C", customer), term, strings.Join([]string{shown(before, term), shown(now, term),
						dollars(now[term] - before[term]), dollars(between[term] - before[term]), dollars(now[term] - between[term]), "0.00"}, "|"))
				}
			}
			confirm(t, l, s.Run.ID)
		}
		last := must(l.Settlement(t.Context(), "2021-07"))
		due := must(l.Statement(t.Context(), last, "C1")).SinceFirst.Changes[3]
		before, now := bill(first, 1, false)["AmountDue"], bill(readings, 1, rose)["AmountDue"]
		if due.Before != dollars(before) || due.Now != dollars(now) || due.Difference != dollars(now-before) || plus(due.Data, due.Rules) != due.Difference {
			t.Errorf("since the first: %+v, want %d to %d cents", due, before, now)
		}
	})
}

func TestEarlierRulesThatCannotUseTheRevisedData(t *testing.T) {
	const levy = `{title: Levy, status: made, made: 2021-09-01, commences: 2021-07-01, clauses: {"1": {text: The price is set yearly.,
  inputs: {SetPrice: {unit: $/kL}}, formulas: {"Price(d in Day)": {unit: $/kL, is: SetPrice}}}}}`
	newLedger := func(t *testing.T) *Ledger {
		l := open(t, filepath.Join(t.TempDir(), "ledger"))
		settle(t, l, july(waterRules(""), "M,C,8\n")) // 31 x 8 x 0.125 = 31
		return l
	}
	t.Run("a flag for a term that they lack is left out", func(t *testing.T) {
		order := july(waterRules(levy), "M,C,16\n")
		order.Request.Data.Set = map[string]string{"SetPrice": "1"}
		expectChange(t, settle(t, newLedger(t), order).Results.Adjustment, "C", "WaterCharge", "31.00|496.00|465.00|31.00|434.00|0.00")
	})
	t.Run("the rules are changed first if an input has gone", func(t *testing.T) {
		l, order := newLedger(t), july(waterRules("", "0.125", "0.25", "- Rebate(c, m)", "", ", subtracts: [Rebate]", "", "Rebate: {title: Rebate}", ""), "M,C,16\n")
		delete(order.Request.Data.Fill, "Rebate")
		s := settle(t, l, order)
		expectChange(t, s.Results.Adjustment, "C", "WaterCharge", "31.00|124.00|93.00|62.00|31.00|0.00")
		expectChange(t, s.Results.Adjustment, "C", "Rebate", "0.00||0.00|0.00|0.00|0.00")
		if reasons := strings.Join(s.Results.Adjustment.Reasons, " "); !strings.Contains(reasons, "rules first") {
			t.Error(reasons)
		}
		confirm(t, l, s.Run.ID)
	})
	t.Run("nothing is guessed if neither order works", func(t *testing.T) {
		l, order := newLedger(t), july(waterRules("", "Reading", "Volume"), "")
		order.Request.Data.Files[0].Content = []byte("Meter,Holder,Volume\nM,C,16\n")
		s := settle(t, l, order)
		expectChange(t, s.Results.Adjustment, "C", "WaterCharge", "31.00|62.00|31.00|0.00|0.00|31.00")
		confirm(t, l, s.Run.ID)
	})
}

// forge records a run whose water charge is not what its inputs give, as a faulty program might have.
func forge(t *testing.T, l *Ledger, order Order) {
	t.Helper()
	order.DryRun = true
	s, pending := settle(t, l, order), blobs{}
	pending.addJSON(pending.addInputs(&Basis{Book: order.Book, Request: order.Request}))
	pending.addResults(must(order.Book.Settle(t.Context(), order.Request)))
	s.Results.Amounts[0].Value = "30.00"
	if err := l.record(t.Context(), s, pending); err != nil {
		t.Fatal(err)
	}
}

func TestANewProgramsFiguresAreNotBlamedOnDataOrRules(t *testing.T) {
	l := open(t, filepath.Join(t.TempDir(), "ledger"))
	order := july(waterRules(""), "M,C,8\n")
	forge(t, l, order)
	replay := must(l.Replay(t.Context(), must(l.Settlement(t.Context(), "2021-07")), "v2", order.Request.Request))
	if want := (Mismatch{"WaterCharge for C", "30.00", "31.00"}); len(replay.Mismatches) != 1 || replay.Mismatches[0] != want {
		t.Errorf("replay found %+v, want %+v", replay.Mismatches, want)
	}
	order.Program, order.DryRun = "v2", true
	expectChange(t, settle(t, l, order).Results.Adjustment, "C", "WaterCharge", "30.00|31.00|1.00|0.00|0.00|1.00")
	order = july(waterRules(""), "M,C,16\n")
	order.Program = "v2"
	expectChange(t, settle(t, l, order).Results.Adjustment, "C", "WaterCharge", "30.00|62.00|32.00|31.00|0.00|1.00")
	order.Program = "v3"
	if _, isNew, err := l.Settle(t.Context(), order); isNew || err != nil {
		t.Errorf("a new program with the same figures: new %t, %v", isNew, err)
	}
}
