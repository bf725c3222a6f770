//go:build unix

package main

import (
	"archive/zip"
	"context"
	"database/sql"
	"encoding/json"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"net"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/klauspost/compress/zstd"

	"github.com/inforce-rules/inforce/cmd/internal/ledger"
	"github.com/inforce-rules/inforce/cmd/internal/pgtest"
)

// office is a ledger that real processes work on, and a connection from which to watch them.
type office struct {
	*testing.T
	address, dir string
	db           *sql.DB
	postgres     bool
}

func inOffice(t *testing.T, postgres bool) *office {
	o := &office{T: t, dir: t.TempDir(), postgres: postgres}
	driver := "sqlite"
	if o.address = filepath.Join(o.dir, "ledger"); postgres {
		driver, o.address = "pgx", pgtest.URL(t)
	}
	var err error
	if o.db, err = sql.Open(driver, o.address); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { o.db.Close() })
	return o
}

func inBothOffices(t *testing.T, test func(*office)) {
	t.Run("sqlite", func(t *testing.T) { test(inOffice(t, false)) })
	t.Run("postgres", func(t *testing.T) { test(inOffice(t, true)) })
}

func (o *office) command(args ...string) *exec.Cmd {
	command := exec.CommandContext(o.Context(), "inforce", append(args, "--ledger", o.address)...)
	command.Dir = o.dir
	return command
}

func (o *office) run(args ...string) []byte {
	o.Helper()
	var complaint strings.Builder
	command := o.command(args...)
	command.Stderr = &complaint
	output, err := command.Output()
	if err != nil {
		o.Fatalf("inforce %s: %v\n%s%s", args[0], err, output, &complaint)
	}
	return output
}

// settling returns the arguments that settle July from readings that differ with the revision.
func (o *office) settling(revision int) []string {
	random, rows := rand.New(rand.NewPCG(uint64(revision), 8)), []byte("Meter,Holder,Day,Reading\n")
	for i := range 200 * 31 {
		rows = fmt.Appendf(rows, "M%d,C%d,2021-07-%02d,%d\n", i/31, i/31%50, 1+i%31, random.IntN(1e9))
	}
	path := filepath.Join(o.dir, fmt.Sprint(revision, ".csv"))
	rules, err := filepath.Abs("../../testdata/water/rules")
	if err != nil || os.WriteFile(path, rows, 0o600) != nil {
		o.Fatal("cannot write the readings")
	}
	return []string{"settle", "2021-07", "--rules", rules, "--data", path, "--set", "Rebate=0", "--set", "PumpingCost=100"}
}

// state returns the runs and the number of blobs, having held the runs to one unbroken chain.
func (o *office) state() (runs []ledger.Run, blobs int) {
	o.Helper()
	var list struct{ Runs []ledger.Run }
	if err := json.Unmarshal(o.run("runs", "--format", "json"), &list); err != nil {
		o.Fatal(err)
	}
	for i, run := range list.Runs {
		if run.Sequence != i+1 || i > 0 && run.Previous != list.Runs[i-1].ID {
			o.Fatalf("the chain breaks at %+v", run)
		}
	}
	if err := o.db.QueryRowContext(o.Context(), "SELECT count(*) FROM inforce_ledger_blobs").Scan(&blobs); err != nil && len(list.Runs) > 0 {
		o.Fatal(err)
	}
	return list.Runs, blobs
}

// wholeOrAbsent reports whether attempt recorded a run, and fails if it left anything else.
func (o *office) wholeOrAbsent(attempt func()) bool {
	o.Helper()
	runs, blobs := o.state()
	attempt()
	runsNow, blobsNow := o.state()
	if len(runsNow) == len(runs)+1 {
		o.run("replay", "2021-07")
	} else if len(runsNow) != len(runs) || blobsNow != blobs {
		o.Fatalf("%d runs and %d blobs became %d and %d", len(runs), blobs, len(runsNow), blobsNow)
	}
	return len(runsNow) > len(runs)
}

// writing reports whether a process is inside the transaction that records a run.
func (o *office) writing() bool {
	if !o.postgres {
		_, err := os.Stat(o.address + "-journal")
		return err == nil
	}
	var locks int
	_ = o.db.QueryRowContext(o.Context(), "SELECT count(*) FROM pg_locks WHERE locktype = 'advisory'").Scan(&locks) // none is as good
	return locks > 0
}

func TestAKillAtAnyMomentLeavesARunWholeOrAbsent(t *testing.T) {
	inBothOffices(t, func(o *office) {
		cut, took := 0, 100*time.Millisecond
		for round := 0; round < 12 || cut == 0 && round < 100; round++ {
			args, began := o.settling(round), false
			recorded := o.wholeOrAbsent(func() {
				command := o.command(args...)
				ended, end := context.WithCancel(o.Context())
				defer end()
				if err := command.Start(); err != nil {
					o.Fatal(err)
				}
				go func() { _ = command.Wait(); end() }()
				delay := took * time.Duration(round%12) / 10
				if round%3 != 2 { // most kills wait for the writing, which is a small part of a run
					for delay /= 8; !began && ended.Err() == nil; {
						began = o.writing()
					}
				}
				time.Sleep(delay)
				_ = command.Process.Kill() // it may have ended
				for <-ended.Done(); o.postgres && o.writing(); {
					time.Sleep(time.Millisecond) // the server may be finishing a commit
				}
			})
			if began && !recorded {
				cut++
			}
			start := time.Now()
			o.run(args...)
			took = time.Since(start)
			if runs, _ := o.state(); len(runs) != round+1 {
				o.Fatalf("settling again after kill %d left %d runs", round+1, len(runs))
			}
		}
		if o.run("replay", "2021-07/1"); cut == 0 {
			o.Error("no kill came while a run was being written")
		}
		o.Logf("%d kills came while a run was being written", cut)
	})
}

func TestAFullDiskLeavesARunAbsent(t *testing.T) {
	t.Run("sqlite", func(t *testing.T) {
		o := inOffice(t, false)
		for revision := range 2 { // while the ledger is being made, and later
			refusals := 0
			for blocks, recorded := 0, false; !recorded; blocks += blocks/2 + 8 {
				var output []byte
				var err error
				recorded = o.wholeOrAbsent(func() {
					args := append([]string{"-c", `ulimit -f "$0" && exec "$@"`, fmt.Sprint(blocks)}, o.command(o.settling(revision)...).Args...)
					output, err = exec.CommandContext(t.Context(), "sh", args...).CombinedOutput()
				})
				if refusals++; recorded != (err == nil) || !recorded && !strings.Contains(string(output), "full") {
					t.Fatalf("with %d blocks: recorded %t, %v\n%s", blocks, recorded, err, output)
				}
			}
			if refusals < 5 {
				t.Errorf("only %d limits were tried", refusals)
			}
		}
		o.run("replay", "2021-07/1")
	})
	t.Run("postgres", func(t *testing.T) {
		o := inOffice(t, true)
		o.run(o.settling(0)...)
		// The server's own error for a full disk, at the last statement of the transaction.
		if _, err := o.db.ExecContext(t.Context(), `CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
			CREATE TRIGGER no_room BEFORE INSERT ON inforce_ledger_runs EXECUTE FUNCTION no_room()`); err != nil {
			t.Fatal(err)
		}
		var output []byte
		var err error
		if o.wholeOrAbsent(func() { output, err = o.command(o.settling(1)...).CombinedOutput() }) || err == nil || !strings.Contains(string(output), "disk_full") {
			t.Errorf("%v\n%s", err, output)
		}
	})
}

func TestRunsAtOnceFormOneChain(t *testing.T) {
	inBothOffices(t, func(o *office) {
		atOnce := func(revisions ...int) []ledger.Run {
			var commands []*exec.Cmd
			for _, revision := range revisions {
				commands = append(commands, o.command(o.settling(revision)...))
			}
			failures := make(chan error)
			for _, command := range commands {
				go func() {
					output, err := command.CombinedOutput()
					if err != nil {
						err = fmt.Errorf("%w\n%s", err, output)
					}
					failures <- err
				}()
			}
			for range commands {
				if err := <-failures; err != nil {
					o.Error(err)
				}
			}
			runs, _ := o.state()
			return runs
		}
		if runs := atOnce(0, 0, 0, 0); len(runs) != 1 {
			o.Errorf("four equal runs on a new ledger left %d", len(runs))
		}
		runs := atOnce(1, 2, 3, 4)
		if len(runs) != 5 {
			o.Errorf("four different runs left %d more", len(runs)-1)
		}
		for _, run := range runs {
			o.run("replay", run.ID) // which holds each adjustment to the run that it follows
		}
	})
}

func TestAPasswordIsNeverPrintedOrStored(t *testing.T) {
	tryAll := func(o *office, password string, commands ...[]string) {
		for _, args := range commands {
			output, _ := o.command(args...).CombinedOutput() // most are to fail
			workbook, _ := filepath.Glob(filepath.Join(o.dir, "*.xlsx"))
			for _, path := range workbook {
				output = append(output, unzipped(o.T, path)...)
			}
			if strings.Contains(string(output), password) || len(output) == 0 {
				o.Errorf("%s with %s printed:\n%s", args[0], o.address, output)
			}
		}
	}
	t.Run("mistakes", func(t *testing.T) {
		o := inOffice(t, false)
		listener, err := new(net.ListenConfig).Listen(t.Context(), "tcp", "127.0.0.1:0")
		if err != nil {
			t.Fatal(err)
		}
		defer listener.Close()
		go func() { // a server that hangs up
			for conn, err := listener.Accept(); err == nil; conn, err = listener.Accept() {
				conn.Close()
			}
		}()
		for _, address := range []string{"postgres://ann:s3cret@HOST/books", "postgres://HOST/books?password=s3cret", "postgres://ann:s3cret%zz@HOST/books",
			"postgres://ann:12/s3cret@HOST/books", "postgres://ann:a@s3cret@HOST/books", "postgres://ann:s3cret@HOST/books?sslmode=odd",
			"postgres:/ann:s3cret@HOST", "mysql://ann:s3cret@HOST/books", "ann:s3cret@HOST", "host=HOST password=s3cret"} {
			o.address = strings.ReplaceAll(address, "HOST", listener.Addr().String())
			tryAll(o, "s3cret", o.settling(0), []string{"runs", "2021-07", o.address}, []string{"runs", "--format=" + o.address})
		}
		if files, _ := os.ReadDir(o.dir); len(files) != 1 {
			t.Errorf("a mistyped URL became a file: %v", files)
		}
	})
	t.Run("postgres", func(t *testing.T) {
		o := inOffice(t, true)
		address, _ := url.Parse(o.address)
		password, given := address.User.Password()
		if !given {
			t.Skip("the server's URL has no password")
		}
		tryAll(o, password, append(o.settling(0), "--out", "run.xlsx"), []string{"runs", "2021-07", "--format", "json"},
			[]string{"statement", "2021-07", "C1", "--out", "c1.xlsx"}, []string{"runs", "--out", "runs.xlsx"}, []string{"replay", "2021-08"})
		rows, err := o.db.QueryContext(t.Context(), "SELECT zstd FROM inforce_ledger_blobs")
		if err != nil {
			t.Fatal(err)
		}
		defer rows.Close()
		decoder, _ := zstd.NewReader(nil)
		defer decoder.Close()
		var stored, packed []byte
		for rows.Next() && rows.Scan(&packed) == nil {
			stored, _ = decoder.DecodeAll(packed, stored)
		}
		if text := string(stored); rows.Err() != nil || !strings.Contains(text, `"flags"`) || strings.Contains(text, password) {
			t.Errorf("the ledger holds the password, or cannot be read: %v", rows.Err())
		}
	})
}

func unzipped(t *testing.T, path string) (content []byte) {
	archive, err := zip.OpenReader(path)
	if err != nil {
		t.Fatal(err)
	}
	defer archive.Close()
	for _, file := range archive.File {
		part, err := fs.ReadFile(archive, file.Name)
		if err != nil {
			t.Fatal(err)
		}
		content = append(content, part...)
	}
	return content
}
