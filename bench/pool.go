//go:build unix

package main

import (
	"bufio"
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"strings"
	"time"

	"github.com/cockroachdb/apd/v3"
)

const (
	poolPlants  = 200
	poolMembers = 32
)

// poolData writes a year of meter readings, interval by interval or in no order.
func (b bench) poolData(plants int, shuffled bool) (string, error) {
	times := intervals(time.Date(2021, 1, 1, 0, 0, 0, 0, time.UTC))
	return b.generate(fmt.Sprintf("pool-%d-%t", plants, shuffled), map[string]func(*bufio.Writer){
		"owners.csv": func(w *bufio.Writer) { writeOwners(w, plants) },
		"prices.csv": func(w *bufio.Writer) {
			fmt.Fprintln(w, "Interval,Price,Cost")
			for i, t := range times {
				writePrices(w, i, t)
			}
		},
		"meters.csv": func(w *bufio.Writer) {
			var order []int32 // small, since a child process starts with this one's peak memory as its own
			rows := plants * len(times)
			if shuffled {
				for row := range int32(rows) {
					order = append(order, row)
				}
				rand.New(rand.NewPCG(1, 2)).Shuffle(rows, func(i, j int) { order[i], order[j] = order[j], order[i] })
			}
			fmt.Fprintln(w, "Plant,Interval,Energy,Contract")
			for row := range rows {
				if shuffled {
					row = int(order[row])
				}
				writeReading(w, row, row%plants, times[row/plants])
			}
		},
	})
}

func writeOwners(w *bufio.Writer, plants int) {
	fmt.Fprintln(w, "Plant,Owner")
	for plant := range plants {
		fmt.Fprintf(w, "PLANT%04d,MEMBER%02d\n", plant, plant%poolMembers)
	}
}

func writePrices(w *bufio.Writer, i int, t string) {
	fmt.Fprintf(w, "%s,%d.%02d,%d.%02d\n", t, 20+scattered(200, i, 1), scattered(100, i, 2), 500+scattered(4000, i, 3), scattered(100, i, 4))
}

func writeReading(w *bufio.Writer, row, plant int, t string) {
	energy, contract := scattered(115_000, row, 5), scattered(115_000, row, 6)
	fmt.Fprintf(w, "PLANT%04d,%s,%d.%03d,%d.%03d\n", plant, t, energy/1000, energy%1000, contract/1000, contract%1000)
}

func (b bench) poolRun(name, command, data string, more ...string) *trial {
	return b.inforce(name, append([]string{command, "Bill", "--rules", "bench/rules", "--data", data, "--format", "csv"}, more...)...)
}

// pool is the job of the peers: a year's bills for the members of a pool.
func (b bench) pool() error {
	ordered, err := b.poolData(poolPlants, false)
	if err != nil {
		return err
	}
	shuffled, err := b.poolData(poolPlants, true)
	if err != nil {
		return err
	}
	calc, anyOrder, oneCore := b.poolRun("inforce calc", "calc", ordered), b.poolRun("inforce calc, rows shuffled", "calc", shuffled), b.poolRun("inforce calc, one core", "calc", ordered)
	oneCore.env = []string{"GOMAXPROCS=1"}
	impact, show := b.poolRun("inforce impact", "impact", ordered, "--with", "dearer-shortfall"), b.inforce("inforce show, built-in rulebook", "show", "9.9.2", "--on", "prc-2010-27")
	duck := &trial{name: "DuckDB", args: []string{"node", "bench/peers/duckdb.mjs", ordered}}
	duckAnyOrder := &trial{name: "DuckDB, rows shuffled", args: []string{"node", "bench/peers/duckdb.mjs", shuffled}}
	pandas := &trial{name: "pandas", args: []string{b.python, "bench/peers/with_pandas.py", ordered}}
	if err := b.measure(calc, anyOrder, oneCore, impact, show, duck, duckAnyOrder, pandas); err != nil {
		return err
	}
	if err := errors.Join(identical(calc, anyOrder, oneCore), sameBills(calc, duck), sameBills(calc, duckAnyOrder), sameBills(calc, pandas)); err != nil {
		return err
	}
	fmt.Println("all agree on every bill; inforce's output is the same byte for byte in any order and on one core")
	ratio("time of calc / DuckDB", calc.seconds/duck.seconds, 0.5)
	ratio("time of calc / DuckDB, rows shuffled", anyOrder.seconds/duckAnyOrder.seconds, 0.5)
	ratio("memory of calc, MB", max(calc.megabytes, anyOrder.megabytes), 250)
	ratio("time of impact / calc", impact.seconds/calc.seconds, 1.4)
	ratio("time of show / DuckDB", show.seconds/duck.seconds, 0.1)
	return nil
}

// scale is the pool's job with ten times the plants.
func (b bench) scale() error {
	var trials []*trial
	for _, plants := range []int{poolPlants, 10 * poolPlants} {
		data, err := b.poolData(plants, false)
		if err != nil {
			return err
		}
		trials = append(trials, b.poolRun(fmt.Sprintf("inforce calc, %d plants", plants), "calc", data))
	}
	if err := b.measure(trials...); err != nil {
		return err
	}
	ratio("time for ten times the data", trials[1].seconds/trials[0].seconds, 12)
	ratio("memory for ten times the data", trials[1].megabytes/trials[0].megabytes, 10)
	return nil
}

func sameBills(ours, theirs *trial) error {
	want, got := bills(ours), bills(theirs)
	if len(want) != poolMembers*12 || !maps.Equal(want, got) {
		return fmt.Errorf("%s and %s differ on their %d and %d bills", ours.name, theirs.name, len(want), len(got))
	}
	return nil
}

// bills returns each amount of a trial's output, without trailing zeros, by member and month.
func bills(t *trial) map[string]string {
	amounts := map[string]string{}
	for line := range strings.FieldsSeq(string(t.output)) {
		comma := strings.LastIndexByte(line, ',')
		if amount, _, err := apd.NewFromString(line[comma+1:]); err == nil {
			amount.Reduce(amount)
			amounts[line[:comma]] = amount.Text('f')
		}
	}
	return amounts
}
