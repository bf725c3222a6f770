//go:build unix

package main

import (
	"bufio"
	"fmt"
	"io/fs"
	"slices"
	"strings"
	"time"

	"github.com/inforce-rules/inforce/rulesets/wem"
)

const auctionParticipants = 15

// auctionData writes a year of STEM bids and offers, with a number of pairs in each interval.
func (b bench) auctionData(pairs int) (string, error) {
	times := intervals(time.Date(2022, 1, 1, 8, 0, 0, 0, time.UTC))
	side := func(name string, seed int) func(*bufio.Writer) {
		return func(w *bufio.Writer) {
			fmt.Fprintf(w, "Participant,TradingInterval,Pair,STEM%sPrice,STEM%[1]sQuantity\n", name)
			for i, t := range times {
				for pair := range pairs / 2 {
					cents, quantity := scattered(30_000, i, pair, seed), 1+scattered(50_000, i, pair, seed+1)
					fmt.Fprintf(w, "TRADER%02d,%s,%d,%d.%02d,%d.%03d\n", pair%auctionParticipants, t, 1+pair/auctionParticipants, cents/100, cents%100, quantity/1000, quantity%1000)
				}
			}
		}
	}
	return b.generate(fmt.Sprint("auction-", pairs), map[string]func(*bufio.Writer){
		"bids.csv": side("Bid", 1), "offers.csv": side("Offer", 3),
		"limits.csv": func(w *bufio.Writer) {
			fmt.Fprint(w, "MinimumSTEMPrice,AlternativeMaximumSTEMPrice,STEMSuspended\n-1000,500,false\n")
		},
	})
}

// auction clears a year of STEM auctions. Loading is timed as a run that reads every row and reports one day's.
func (b bench) auction() error {
	var trials []*trial
	for _, pairs := range []int{300, 600} {
		data, err := b.auctionData(pairs)
		if err != nil {
			return err
		}
		calc := func(name, rest string) *trial {
			return b.inforce(fmt.Sprintf("%s, %d pairs", name, pairs), append([]string{"calc", "--on", "consolidated-2022", "--data", data, "--format", "csv"}, strings.Fields(rest)...)...)
		}
		trials = append(trials, calc("load", "STEMBidPrice STEMBidQuantity STEMOfferPrice STEMOfferQuantity --from 2022-01-01 --to 2022-01-01"),
			calc("load and clear", "STEMClearingPrice STEMClearingQuantity"))
	}
	if err := b.measure(trials...); err != nil {
		return err
	}
	ratio("time to load and clear / to load", trials[1].seconds/trials[0].seconds, 5)
	ratio("time for twice the pairs", trials[3].seconds/trials[1].seconds, 2.3)
	return nil
}

// wemData repeats the sample month's days through the financial year from July 2011.
func (b bench) wemData() (string, error) {
	files := map[string]func(*bufio.Writer){}
	err := fs.WalkDir(wem.Files, "sample", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(wem.Files, path)
		files[strings.ReplaceAll(path, "/", "-")] = func(w *bufio.Writer) { repeatMonth(w, strings.Split(strings.TrimSpace(string(content)), "\n")) }
		return err
	})
	if err != nil {
		return "", err
	}
	return b.generate("wem-year", files)
}

func repeatMonth(w *bufio.Writer, lines []string) {
	header := strings.Split(lines[0], ",")
	column := slices.IndexFunc(header, func(name string) bool { return name == "TradingInterval" || name == "TradingDay" })
	fmt.Fprintln(w, lines[0])
	for _, line := range lines[1:] {
		if column < 0 {
			fmt.Fprintln(w, line)
			continue
		}
		fields := strings.Split(line, ",")
		layout, dayStarts := "2006-01-02T15:04"[:len(fields[column])], time.Duration(0)
		if header[column] == "TradingInterval" {
			dayStarts = 8 * time.Hour
		}
		at, _ := time.Parse(layout, fields[column]) // the sample is tested
		day := at.Add(-dayStarts)
		for month := -1; month < 11 && day.Month() == time.August; month++ {
			if moved := day.AddDate(0, month, 0); moved.Day() == day.Day() {
				fields[column] = moved.Add(dayStarts).Format(layout)
				fmt.Fprintln(w, strings.Join(fields, ","))
			}
		}
	}
}

// wem settles a year of the sample market under the built-in rulebook.
func (b bench) wem() error {
	data, err := b.wemData()
	if err != nil {
		return err
	}
	var trials []*trial
	for _, job := range []string{
		"calc ASSA --on consolidated-2011-03", "impact ASSA --on consolidated-2011-03 --with prc-2010-27",
		"calc BSA --on consolidated-2011-07", "calc BSA --on balancing-2011",
	} {
		trials = append(trials, b.inforce(strings.Replace(job, "--on consolidated-2011-03 --with", "--with", 1), append(strings.Fields(job), "--data", data, "--format", "csv")...))
	}
	return b.measure(trials...)
}
