//go:build unix

package main

import (
	"bufio"
	"fmt"
	"time"
)

// historyData writes the pool's readings for some days from the start of 2021, interval by interval.
func (b bench) historyData(plants, days int) (string, error) {
	start := time.Date(2021, 1, 1, 0, 0, 0, 0, time.UTC)
	eachInterval := func(w *bufio.Writer, header string, write func(i int, name string)) {
		fmt.Fprintln(w, header)
		for i := range days * 48 {
			write(i, start.Add(time.Duration(i)*30*time.Minute).Format("2006-01-02T15:04"))
		}
	}
	return b.generate(fmt.Sprintf("history-%d-%d", plants, days), map[string]func(*bufio.Writer){
		"owners.csv": func(w *bufio.Writer) { writeOwners(w, plants) },
		"prices.csv": func(w *bufio.Writer) {
			eachInterval(w, "Interval,Price,Cost", func(i int, name string) { writePrices(w, i, name) })
		},
		"meters.csv": func(w *bufio.Writer) {
			eachInterval(w, "Plant,Interval,Energy,Contract", func(i int, name string) {
				for plant := range plants {
					writeReading(w, i*plants+plant, plant, name)
				}
			})
		},
	})
}

// noShards is a size of shard that no job reaches.
const noShards = "--shard-cells=1000000000000"

// history is the pool's job over more and more years, in shards and as one.
func (b bench) history() error {
	var sharded, whole []*trial
	for _, years := range []int{1, b.years / 2, b.years} {
		data, err := b.historyData(poolPlants, years*365+years/4)
		if err != nil {
			return err
		}
		sharded = append(sharded, b.poolRun(fmt.Sprintf("years of history: %d", years), "calc", data))
		whole = append(whole, b.poolRun(fmt.Sprintf("years of history: %d, with no shards", years), "calc", data, noShards))
	}
	if err := b.measure(append(sharded, whole...)...); err != nil {
		return err
	}
	for i := range sharded {
		if err := identical(sharded[i], whole[i]); err != nil {
			return err
		}
	}
	fmt.Println("the output is the same byte for byte with shards and without")
	if b.years/2 >= 4 { // a shorter history goes as one shard
		ratio("memory for twice the history", sharded[2].megabytes/sharded[1].megabytes, 1.2)
	}
	ratio(fmt.Sprintf("time for %d times the history", b.years), sharded[2].seconds/sharded[0].seconds, 1.2*float64(b.years))
	return nil
}

// meters is a day of many meters, which is the shard by which docs/scaling.md sizes a market.
func (b bench) meters() error {
	const plants, days = 100_000, 4
	data, err := b.historyData(plants, days)
	if err != nil {
		return err
	}
	run := func(name string, more ...string) *trial {
		return b.inforce(name, append([]string{"calc", "--rules", "bench/rules", "--data", data, "--format", "csv", "--shard-cells=10000000"}, more...)...)
	}
	all := run(fmt.Sprintf("%d meters, %d days", plants, days), "Payment", "Charge")
	if err := b.measure(all); err != nil {
		return err
	}
	fmt.Printf("%-44s %7.0f ns of CPU\n", "for each row of two readings", all.cpu*1e9/(plants*days*48))
	return nil
}
