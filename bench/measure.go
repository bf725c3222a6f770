//go:build unix

package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"
)

// trial is a command, and what it took.
type trial struct {
	name      string
	args, env []string
	seconds   float64
	megabytes float64 // the most that it held
	output    []byte
}

func (b bench) inforce(name string, args ...string) *trial {
	return &trial{name: name, args: append([]string{b.program}, args...)}
}

// measure runs trials in turn, round after round, so that a change in the machine's load falls on all alike.
func (b bench) measure(trials ...*trial) error {
	times := make([][]float64, len(trials))
	for range b.rounds {
		for i, t := range trials {
			seconds, err := t.once()
			if err != nil {
				return err
			}
			times[i] = append(times[i], seconds)
		}
	}
	for i, t := range trials {
		slices.Sort(times[i])
		t.seconds = times[i][b.rounds/2]
		fmt.Printf("%-44s %7.3f s %6.0f MB\n", t.name, t.seconds, t.megabytes)
	}
	return nil
}

func (t *trial) once() (seconds float64, err error) {
	var out, messages bytes.Buffer
	command := exec.Command(t.args[0], t.args[1:]...)
	command.Env, command.Stdout, command.Stderr = append(os.Environ(), t.env...), &out, &messages
	start := time.Now()
	if err := command.Run(); err != nil {
		return 0, fmt.Errorf("%s: %w\n%s", strings.Join(t.args, " "), err, &messages)
	}
	seconds, t.output = time.Since(start).Seconds(), out.Bytes()
	if usage, ok := command.ProcessState.SysUsage().(*syscall.Rusage); ok {
		size := float64(usage.Maxrss)
		if runtime.GOOS != "darwin" { // which alone counts in bytes
			size *= 1024
		}
		t.megabytes = max(t.megabytes, size/1e6)
	}
	return seconds, nil
}

// ratio prints a figure beside the most that it should be.
func ratio(what string, figure, target float64) {
	verdict := "met"
	if figure > target {
		verdict = "MISSED"
	}
	fmt.Printf("%-44s %7.2f   target %g: %s\n", what, figure, target, verdict)
}

func identical(trials ...*trial) error {
	for _, t := range trials[1:] {
		if !bytes.Equal(t.output, trials[0].output) {
			return fmt.Errorf("%q and %q give different output", trials[0].name, t.name)
		}
	}
	return nil
}
