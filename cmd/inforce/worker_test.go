//go:build unix

package main

import (
	"bytes"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"sync"
	"syscall"
	"testing"
	"time"

	"github.com/jackc/pgx/v5"

	"github.com/inforce-rules/inforce/cmd/internal/pgtest"
)

// process is the program, running.
type process struct {
	*testing.T
	*exec.Cmd
	output   bytes.Buffer
	mu       sync.Mutex
	messages bytes.Buffer
}

func (p *process) Write(text []byte) (int, error) {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.messages.Write(text)
}

func (p *process) said() string {
	p.mu.Lock()
	defer p.mu.Unlock()
	return p.messages.String()
}

// await waits until the process has said something.
func (p *process) await(text string) {
	p.Helper()
	for limit := time.Now().Add(3 * time.Minute); !strings.Contains(p.said(), text); time.Sleep(10 * time.Millisecond) {
		if time.Now().After(limit) {
			p.Fatalf("%s never said %q:\n%s", p.Args[1], text, p.said())
		}
	}
}

// finish waits for the process to exit with a status, and returns its output.
func (p *process) finish(status int) string {
	p.Helper()
	defer time.AfterFunc(3*time.Minute, func() { _ = p.Process.Kill() }).Stop()
	if _ = p.Wait(); p.ProcessState.ExitCode() != status {
		p.Fatalf("%s ended with %v:\n%s", p.Args[1], p.ProcessState, p.said())
	}
	return p.output.String()
}

func (p *process) signal(signal os.Signal) {
	if err := p.Process.Signal(signal); err != nil {
		p.Fatal(err)
	}
}

// cluster is a database, and a year of a pool's meter readings.
type cluster struct {
	*testing.T
	address, data, rules string
}

func newCluster(t *testing.T) *cluster {
	rules, err := filepath.Abs("../../bench/rules")
	if err != nil {
		t.Fatal(err)
	}
	c := &cluster{t, pgtest.URL(t), filepath.Join(t.TempDir(), "readings.csv"), rules}
	c.writeData(-1)
	return c
}

// writeData writes the readings, with those of one interval revised.
func (c *cluster) writeData(revised int) {
	var text bytes.Buffer
	text.WriteString("Plant,Interval,Owner,Energy,Contract,Price,Cost\n")
	for i := range 365 * 48 {
		at := time.Date(2021, 1, 1, 0, 30*i, 0, 0, time.UTC).Format("2006-01-02T15:04")
		for plant := range 4 {
			energy := 1 + (i*7+plant*31)%97
			if i == revised {
				energy += 100
			}
			fmt.Fprintf(&text, "P%d,%s,M%d,%d.25,%d,%d.5,%d\n", plant, at, plant%3, energy, (i+plant)%89, 20+i%41, 500+i%13)
		}
	}
	if err := os.WriteFile(c.data, text.Bytes(), 0o666); err != nil {
		c.Fatal(err)
	}
}

// start runs the program in an empty folder, and checks in the end that it never showed the password.
func (c *cluster) start(args ...string) *process {
	p := &process{T: c.T, Cmd: exec.Command("inforce", args...)}
	p.Dir, p.Stdout, p.Stderr = c.TempDir(), &p.output, p
	if err := p.Start(); err != nil {
		c.Fatal(err)
	}
	c.Cleanup(func() {
		_ = p.Process.Kill() // it may have ended
		_ = p.Wait()
		address, _ := url.Parse(c.address)
		if password, has := address.User.Password(); has && strings.Contains(p.said()+p.output.String(), password) {
			c.Errorf("%s showed the password", args[0])
		}
	})
	return p
}

func (c *cluster) worker() *process { return c.start("worker", "--queue", c.address) }

func (c *cluster) alone(command string, more ...string) *process {
	return c.start(append([]string{command, "Bill", "Share", "--rules", c.rules, "--data", c.data, "--format", "json"}, more...)...)
}

func (c *cluster) queued(command string, more ...string) *process {
	return c.alone(command, append(more, "--queue", c.address)...)
}

// holdOutcomes keeps workers from storing the outcomes of the jobs that there are, until its connection ends.
func (c *cluster) holdOutcomes() *pgx.Conn {
	conn, err := pgx.Connect(c.Context(), c.address)
	if err == nil {
		_, err = conn.Exec(c.Context(), "SELECT pg_advisory_lock(hashtextextended(args->>'key', 0)) FROM inforce_queue.river_job")
	}
	if err != nil {
		c.Fatal(err)
	}
	return conn
}

func (c *cluster) sameOutput(run *process, want string) {
	if c.Helper(); run.finish(statusDone) != want {
		c.Fatalf("the output is not that of a single process:\n%s", run.said())
	}
}

func TestAKilledWorkerAndARestartChangeNothing(t *testing.T) {
	c := newCluster(t)
	want, run := c.alone("calc").finish(statusDone), c.queued("calc")
	run.await("12 sent to the queue, 0 calculated already")
	defer c.holdOutcomes().Close(t.Context())
	workers := []*process{c.worker(), c.worker(), c.worker()}
	for _, worker := range workers {
		worker.await("calculating")
	}
	workers[0].signal(syscall.SIGKILL)
	pgtest.Restart(t)
	c.sameOutput(run, want)
	run.await("was lost, so it is sent again")
	for _, worker := range workers[1:] {
		worker.await("finished")
		worker.signal(syscall.SIGTERM)
		worker.finish(statusDone)
	}
}

func TestOnlyChangedShardsAreCalculatedAgain(t *testing.T) {
	c := newCluster(t)
	c.worker()
	for _, step := range []struct {
		revised int
		args    []string
		says    string
	}{
		{-1, []string{"calc"}, "12 sent to the queue, 0 calculated"},
		{-1, []string{"calc", "--from", "2021-03-01"}, "0 sent to the queue, 10 calculated"},
		{5000, []string{"calc"}, "1 sent to the queue, 11 calculated"},
		{5000, []string{"calc", "--set", "Cost=700"}, "12 sent to the queue, 0 calculated"},
		{5000, []string{"impact", "--with", "dearer-shortfall"}, "12 sent to the queue, 0 calculated"},
	} {
		c.writeData(step.revised)
		run := c.queued(step.args[0], step.args[1:]...)
		c.sameOutput(run, c.alone(step.args[0], step.args[1:]...).finish(statusDone))
		if !strings.Contains(run.said(), step.says) {
			t.Errorf("%v says\n%swant %s", step.args, run.said(), step.says)
		}
	}
	alone, run := c.alone("calc", "--to", "2022-01-01"), c.queued("calc", "--to", "2022-01-01")
	if alone.finish(statusFailed); run.finish(statusFailed) != "" || !strings.HasSuffix(run.said(), alone.said()) {
		t.Errorf("with a gap in the data, the queue gives\n%sand a single process\n%s", run.said(), alone.said())
	}
}

func TestAnInterruptedRunResumes(t *testing.T) {
	c := newCluster(t)
	run := c.queued("calc")
	run.await("waiting for a worker")
	run.signal(os.Interrupt)
	if output := run.finish(statusFailed); output != "" {
		t.Errorf("an interrupted run wrote %q", output)
	}
	held, first := c.holdOutcomes(), c.worker()
	first.await("calculating")
	first.signal(syscall.SIGTERM)
	first.finish(statusDone)
	first.await("gave back")
	if err := held.Close(t.Context()); err != nil {
		t.Fatal(err)
	}
	second := c.worker()
	for month := range 12 {
		second.await(fmt.Sprintf(`finished "2021-%02d-01`, month+1))
	}
	run = c.queued("calc")
	c.sameOutput(run, c.alone("calc").finish(statusDone))
	run.await("0 sent to the queue, 12 calculated already")
}

func TestARefusedPasswordIsNotShown(t *testing.T) {
	c := newCluster(t)
	address, _ := url.Parse(c.address)
	address.User = url.UserPassword(address.User.Username(), "not-the-password")
	c.address = address.String()
	worker := c.worker()
	worker.finish(statusFailed)
	worker.await("password authentication failed")
}

func TestWorkersSettleAMonth(t *testing.T) {
	c := newCluster(t)
	c.worker()
	settle := []string{"settle", "2011-08", "--sample", "--dry-run", "--format", "csv"}
	run := c.start(append(settle, "--queue", c.address, "--shard-cells", "100000")...)
	c.sameOutput(run, c.start(settle...).finish(statusDone))
	run.await("is done")
}
