//go:build unix

package main

import (
	"bufio"
	"errors"
	"os"
	"path/filepath"
	"time"
)

const yearOfIntervals = 17_520

// generate makes a folder of files, unless it is there, and returns its path.
func (b bench) generate(name string, files map[string]func(*bufio.Writer)) (string, error) {
	dir := filepath.Join(b.dir, name)
	if _, err := os.Stat(dir); err == nil {
		return dir, nil
	}
	if err := os.MkdirAll(dir+".part", 0o777); err != nil {
		return "", err
	}
	for name, write := range files {
		file, err := os.Create(filepath.Join(dir+".part", name))
		if err != nil {
			return "", err
		}
		buffered := bufio.NewWriterSize(file, 1<<20)
		write(buffered)
		if err := errors.Join(buffered.Flush(), file.Sync(), file.Close()); err != nil {
			return "", err
		}
	}
	return dir, os.Rename(dir+".part", dir)
}

// intervals returns a year of half-hours, as data files write them.
func intervals(start time.Time) []string {
	names := make([]string, yearOfIntervals)
	for i := range names {
		names[i] = start.Add(time.Duration(i) * 30 * time.Minute).Format("2006-01-02T15:04")
	}
	return names
}

// scattered returns a number below a limit that looks random, and is always the same for the same seeds.
func scattered(limit int, seeds ...int) int {
	var x uint64
	for _, seed := range seeds {
		x = (x + uint64(seed) + 1) * 0x9e3779b97f4a7c15
		x ^= x >> 29
	}
	return int(x * 0xbf58476d1ce4e5b9 >> 32 % uint64(limit))
}
