package column_test

import (
	"fmt"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"
	"time"

	"github.com/cockroachdb/apd/v3"
)

// BenchmarkBesideApd times one formula over a year of half-hours for 70 plants, each way on one core, and checks every cell.
func BenchmarkBesideApd(b *testing.B) {
	const plants, intervals = 70, 17_520
	random := rand.New(rand.NewPCG(1, 2))
	up, down := make([]apd.Decimal, intervals), make([]apd.Decimal, intervals)
	q, c, want := make([]apd.Decimal, plants*intervals), make([]apd.Decimal, plants*intervals), make([]apd.Decimal, plants*intervals)
	var prices, meters strings.Builder
	for t := range intervals {
		at := time.Date(2021, 1, 1, 0, 30*t, 0, 0, time.UTC).Format("2006-01-02T15:04")
		fmt.Fprintf(&prices, "%s,%s,%s\n", at, up[t].SetFinite(random.Int64N(30_000), -2), down[t].SetFinite(random.Int64N(30_000), -2))
		for cell := t; cell < len(q); cell += intervals {
			fmt.Fprintf(&meters, "V%d,%s,%s,%s\n", cell/intervals, at, q[cell].SetFinite(random.Int64N(200_000), -3), c[cell].SetFinite(random.Int64N(200_000), -3))
		}
	}
	s := prepare(b, `
inputs: {Up(t in HalfHour): {}, Down(t in HalfHour): {}, "Q(v in Vessel, t in HalfHour)": {}, "C(v in Vessel, t in HalfHour)": {}}
formulas:
  X(v in Vessel, t in HalfHour):
    is: Up(t) * max(0, Q(v, t) - C(v, t)) + Down(t) * min(0, Q(v, t) - C(v, t))`,
		"HalfHour,Up,Down\n"+prices.String(), "Vessel,HalfHour,Q,C\n"+meters.String())
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))

	var inColumns, inApd time.Duration
	for b.Loop() {
		runtime.GC()
		start := time.Now()
		_, result := s.calculate(b, "X")
		inColumns += time.Since(start)
		runtime.GC()
		start = time.Now()
		apdLoop(b, want, up, down, q, c)
		inApd += time.Since(start)

		cell := 0
		for _, got := range result.Cells() {
			if want[cell].Reduce(&want[cell]); got.String() != want[cell].Text('f') && (got.Sign() != 0 || !want[cell].IsZero()) {
				b.Fatalf("cell %d is %s, and apd gives %s", cell, got, &want[cell])
			}
			cell++
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(float64(inColumns)/float64(b.N*len(q)), "columns-ns/cell")
	b.ReportMetric(float64(inApd)/float64(b.N*len(q)), "apd-ns/cell")
	b.ReportMetric(float64(inApd)/float64(inColumns), "times-faster")
}

func apdLoop(b *testing.B, out, up, down, q, c []apd.Decimal) {
	exact := apd.MakeErrDecimal(apd.BaseContext.WithPrecision(38))
	var zero, net, paid, charged apd.Decimal
	for cell := range out {
		surplus, shortfall := exact.Sub(&net, &q[cell], &c[cell]), &zero
		if net.Sign() < 0 {
			surplus, shortfall = &zero, &net
		}
		exact.Add(&out[cell], exact.Mul(&paid, &up[cell%len(up)], surplus), exact.Mul(&charged, &down[cell%len(up)], shortfall))
	}
	if err := exact.Err(); err != nil {
		b.Fatal(err)
	}
}
