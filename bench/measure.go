//go:build unix

package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"syscall"
	"time"
)

// trial is a command, and what it took.
type trial struct {
	name         string
	args, env    []string
	around       func(run func() error) error // if set, prepares for each round and clears up
	seconds, cpu float64
	megabytes    float64 // the most that it held
	output       []byte
}

func (b bench) inforce(name string, args ...string) *trial {
	return &trial{name: name, args: append([]string{b.program}, args...)}
}

// measure runs trials in turn, round after round, so that a change in the machine's load falls on all alike.
func (b bench) measure(trials ...*trial) error {
	times, cpus := make([][]float64, len(trials)), make([][]float64, len(trials))
	for range b.rounds {
		for i, t := range trials {
			around := t.around
			if around == nil {
				around = func(run func() error) error { return run() }
			}
			if err := around(t.once); err != nil {
				return err
			}
			times[i], cpus[i] = append(times[i], t.seconds), append(cpus[i], t.cpu)
		}
	}
	for i, t := range trials {
		slices.Sort(times[i])
		slices.Sort(cpus[i])
		t.seconds, t.cpu = times[i][b.rounds/2], cpus[i][b.rounds/2]
		fmt.Printf("%-44s %7.3f s %6.0f MB %7.2f s of CPU\n", t.name, t.seconds, t.megabytes, t.cpu)
	}
	return nil
}

func (t *trial) once() error {
	var out, messages bytes.Buffer
	command := exec.Command(t.args[0], t.args[1:]...)
	command.Env, command.Stdout, command.Stderr = append(os.Environ(), t.env...), &out, &messages
	start := time.Now()
	if err := command.Run(); err != nil {
		return fmt.Errorf("%s: %w\n%s", t.name, err, &messages)
	}
	t.seconds, t.output = time.Since(start).Seconds(), out.Bytes()
	t.cpu = (command.ProcessState.UserTime() + command.ProcessState.SystemTime()).Seconds()
	if usage, ok := command.ProcessState.SysUsage().(*syscall.Rusage); ok {
		size := float64(usage.Maxrss)
		if runtime.GOOS != "darwin" { // which alone counts in bytes
			size *= 1024
		}
		t.megabytes = max(t.megabytes, size/1e6)
	}
	return nil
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
