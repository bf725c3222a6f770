//go:build unix

package main

import (
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"net/url"
	"os"
	"os/exec"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/jackc/pgx/v5"
)

// workers sets one worker against two, each on one core, for a job that is mostly reading and one that is mostly calculating.
func (b bench) workers() error {
	server := os.Getenv("INFORCE_TEST_POSTGRES")
	if server == "" {
		fmt.Println("left out, since it needs a database: scripts/with-postgres go run ./bench workers")
		return nil
	}
	pool, err := b.poolData(poolPlants, false)
	if err != nil {
		return err
	}
	market, err := b.wemData()
	if err != nil {
		return err
	}
	return errors.Join(
		b.share(server, "pool", "Bill", "--rules", "bench/rules", "--data", pool),
		b.share(server, "balancing", "BSA", "--on", "balancing-2011", "--data", market))
}

func (b bench) share(server, job string, args ...string) error {
	args = append([]string{"calc", "--format", "csv"}, args...)
	trials := []*trial{b.inforce(job+", one process on one core", args...)}
	trials[0].env = []string{"GOMAXPROCS=1"}
	crews := []*crew{{program: b.program, server: server, size: 1}, {program: b.program, server: server, size: 2}}
	for i, c := range crews {
		t := b.inforce(job+[]string{", one worker", ", two workers"}[i], args...)
		t.around, trials = c.around(t), append(trials, t)
	}
	if err := errors.Join(b.measure(trials...), identical(trials...)); err != nil {
		return err
	}
	fmt.Printf("%-44s %7.2f\n", job+", time for two workers / one", trials[2].seconds/trials[1].seconds)
	fmt.Printf("%-44s %7.2f s of CPU, against the sender's %.2f; %.0f MB in the database\n", job+", one worker's work", crews[0].cpu.Seconds()/float64(b.rounds), trials[1].cpu, crews[0].megabytes)
	return nil
}

// crew is some workers, and what they took in all rounds.
type crew struct {
	program, server string
	size            int
	cpu             time.Duration
	megabytes       float64
}

// around gives each round of a trial an empty database, so that no shard has been calculated already, and idle workers.
func (c *crew) around(t *trial) func(run func() error) error {
	args := t.args
	return func(run func() error) error {
		address, err := url.Parse(c.server)
		if err != nil {
			return errors.New("INFORCE_TEST_POSTGRES is not a URL")
		}
		name := "bench_" + strings.ToLower(rand.Text())
		address.Path = "/" + name
		t.args = append(slices.Clip(args), "--queue", address.String())
		if err := query(c.server, "CREATE DATABASE "+name); err != nil {
			return err
		}
		return errors.Join(c.serve(address.String(), run), query(c.server, "DROP DATABASE "+name+" WITH (FORCE)"))
	}
}

func (c *crew) serve(address string, run func() error) error {
	for range c.size {
		worker := exec.Command(c.program, "worker", "--queue", address)
		worker.Env = append(os.Environ(), "GOMAXPROCS=1")
		if err := worker.Start(); err != nil {
			return err
		}
		defer func() {
			if worker.Process.Signal(syscall.SIGTERM) == nil && worker.Wait() == nil {
				c.cpu += worker.ProcessState.UserTime() + worker.ProcessState.SystemTime()
			}
		}()
	}
	for limit, ready := time.Now().Add(time.Minute), 0; ready < c.size; time.Sleep(50 * time.Millisecond) {
		if err := query(address, "SELECT count(*) FROM inforce_queue.worker", &ready); time.Now().After(limit) {
			return errors.Join(errors.New("the workers did not start"), err)
		}
	}
	return errors.Join(run(), query(address, "SELECT pg_total_relation_size('inforce_queue.blob') / 1e6", &c.megabytes))
}

func query(address, statement string, results ...any) error {
	ctx := context.Background()
	conn, err := pgx.Connect(ctx, address)
	if err != nil {
		return err
	}
	defer conn.Close(ctx)
	if len(results) > 0 {
		return conn.QueryRow(ctx, statement).Scan(results...)
	}
	_, err = conn.Exec(ctx, statement)
	return err
}
