//go:build unix

// Bench times inforce as a whole process, beside DuckDB and pandas, and checks that their answers agree.
// Run it with `make bench`, from the top of the repository.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"runtime"
	"slices"
)

// bench is the settings that every part shares.
type bench struct {
	program, python, dir string
	rounds, years        int
}

var parts = []struct {
	name string
	run  func(bench) error
}{
	{"pool", bench.pool},
	{"scale", bench.scale},
	{"auction", bench.auction},
	{"wem", bench.wem},
	{"history", bench.history},
	{"meters", bench.meters},
	{"workers", bench.workers},
}

func main() {
	var b bench
	flag.StringVar(&b.program, "program", "./inforce", "the program to time")
	flag.StringVar(&b.python, "python", "/usr/bin/python3", "a Python that has pandas")
	flag.StringVar(&b.dir, "keep", "", "keep the generated data in this folder, and use what is there")
	flag.IntVar(&b.rounds, "rounds", 9, "how many times to run each command")
	flag.IntVar(&b.years, "years", 10, "the longest history, of 144 MB a year")
	flag.Parse()
	if err := b.run(flag.Args()); err != nil {
		log.SetFlags(0)
		log.Fatal(err)
	}
}

// run does the named parts, or all of them.
func (b bench) run(names []string) (err error) {
	if b.dir == "" {
		if b.dir, err = os.MkdirTemp("", "inforce-bench"); err != nil {
			return err
		}
		defer os.RemoveAll(b.dir)
	}
	fmt.Printf("%d cores; the median of %d rounds, with the commands of each part taken in turn\n", runtime.NumCPU(), b.rounds)
	for _, part := range parts {
		if len(names) == 0 || slices.Contains(names, part.name) {
			fmt.Printf("\n== %s\n", part.name)
			if err := part.run(b); err != nil {
				return fmt.Errorf("%s: %w", part.name, err)
			}
		}
	}
	return nil
}
