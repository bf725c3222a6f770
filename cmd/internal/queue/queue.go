// Package queue has shards calculated by workers on other machines, through River jobs in a PostgreSQL database.
//
// Everything passes through the database: a shard's parts, its job, and its outcome. Each is keyed by a hash of its content
// and of the program, so a job that is done twice does no harm, and a shard that has an outcome is not sent again. That is
// also how an interrupted run resumes. A worker reports every few seconds which job it has. The run that waits for a
// job sends it afresh when the reports stop, long before River would rescue it. Both sides wait for a database that
// restarts. No error holds the password.
package queue

import (
	"context"
	"crypto/sha256"
	"errors"
	"fmt"
	"io"
	"log/slog"
	"net"
	"net/url"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/pgconn"
	"github.com/jackc/pgx/v5/pgxpool"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
	"github.com/riverqueue/river/rivermigrate"
)

// The timings. docs/scaling.md states them.
const (
	beat       = 2 * time.Second  // between a worker's reports
	lostAfter  = 15 * time.Second // without one
	jobTimeout = 4 * time.Hour
	outage     = 10 * time.Minute // of the database, that is waited out
	mostTries  = 5
)

// schema holds River's tables too, so that they are not shared with another program's.
const schema = "inforce_queue"

const tables = `
CREATE TABLE IF NOT EXISTS inforce_queue.blob (
	key text, piece int, pieces int NOT NULL, content bytea NOT NULL, expires timestamptz NOT NULL, PRIMARY KEY (key, piece));
ALTER TABLE inforce_queue.blob ALTER content SET STORAGE EXTERNAL;
CREATE TABLE IF NOT EXISTS inforce_queue.worker (id text PRIMARY KEY, queue text NOT NULL, job bigint NOT NULL, seen timestamptz NOT NULL)`

// ErrAddress is the error for what is not a PostgreSQL URL. It does not repeat the text, which may hold a password.
var ErrAddress = errors.New("--queue needs a URL such as postgres://user@host/database; " +
	"write any @ / ? # or % in its password as %40 %2F %3F %23 or %25, or give the password in PGPASSWORD")

// Database is a connection to a queue, for one version of the program.
type Database struct {
	pool    *pgxpool.Pool
	program string
	say     func(format string, args ...any)
}

// Open connects, and makes the tables if they are not there. Only workers that give the same program share jobs and
// outcomes with it. Say is given each line that the user should see, and may be called from any goroutine.
func Open(ctx context.Context, address, program string, say func(format string, args ...any)) (*Database, error) {
	// An @ past the host shows that a password was cut short, and that the rest would be taken for a name, and printed.
	parsed, err := url.Parse(address)
	if err != nil || parsed.Scheme != "postgres" && parsed.Scheme != "postgresql" || parsed.Opaque != "" || strayAt(parsed) {
		return nil, ErrAddress
	}
	config, err := pgxpool.ParseConfig(address)
	if err != nil {
		return nil, errors.New("--queue has a setting that cannot be used; check what follows the ? in it, and the variables whose names start with PG")
	}
	if config.ConnConfig.ConnectTimeout == 0 {
		config.ConnConfig.ConnectTimeout = 10 * time.Second
	}
	config.MaxConns = max(config.MaxConns, 4)
	d := &Database{program: program, say: say}
	if d.pool, err = pgxpool.NewWithConfig(ctx, config); err != nil {
		return nil, fault(err)
	}
	if err = d.pool.Ping(ctx); err == nil { // an address that is wrong from the start is not waited for
		err = d.persist(ctx, func() error { return d.prepare(ctx) })
	}
	if err != nil {
		d.Close()
		return nil, fault(err)
	}
	return d, nil
}

func strayAt(address *url.URL) bool {
	for name, values := range address.Query() {
		if strings.Contains(name, "@") || name != "password" && name != "user" && strings.Contains(strings.Join(values, ""), "@") {
			return true
		}
	}
	return strings.Contains(address.EscapedPath()+address.Fragment, "@")
}

// Close ends the connections.
func (d *Database) Close() { d.pool.Close() }

// name returns the River queue of this version of the program.
func (d *Database) name() string {
	return fmt.Sprintf("shards-%.12x", sha256.Sum256([]byte(d.program)))
}

func (d *Database) prepare(ctx context.Context) error {
	migrator, err := rivermigrate.New(riverpgxv5.New(d.pool), &rivermigrate.Config{Schema: schema, Logger: slog.New(slog.DiscardHandler)})
	if err != nil {
		return err
	}
	var made bool // if so, a user who may not make tables can go on
	if err := d.pool.QueryRow(ctx, "SELECT to_regclass('inforce_queue.worker') IS NOT NULL").Scan(&made); err != nil {
		return err
	} else if made {
		if state, err := migrator.Validate(ctx, nil); err != nil {
			return err
		} else if state.OK {
			return d.tidy(ctx)
		}
	}
	return pgx.BeginFunc(ctx, d.pool, func(lock pgx.Tx) error {
		if _, err := lock.Exec(ctx, "SELECT pg_advisory_xact_lock(hashtext($1))", schema); err != nil {
			return err
		} else if _, err := d.pool.Exec(ctx, "CREATE SCHEMA IF NOT EXISTS "+schema); err != nil {
			return err
		} else if _, err := migrator.Migrate(ctx, rivermigrate.DirectionUp, nil); err != nil {
			return err
		}
		_, err := lock.Exec(ctx, tables)
		return err
	})
}

// tidy deletes what has not been used for long.
func (d *Database) tidy(ctx context.Context) error {
	_, err := d.pool.Exec(ctx, `DELETE FROM inforce_queue.blob WHERE expires < now();
		DELETE FROM inforce_queue.worker WHERE seen < now() - interval '1 day'`)
	return err
}

// persist does something that is safe to repeat, until the database is there to answer.
func (d *Database) persist(ctx context.Context, do func() error) error {
	for start, pause := time.Now(), time.Duration(0); ; {
		err := do()
		if err == nil || ctx.Err() != nil || !passing(err) || time.Since(start) > outage {
			return err
		} else if pause == 0 {
			d.say("the queue's database does not answer; trying again for up to %.0f minutes", outage.Minutes())
		}
		if pause = min(2*pause+100*time.Millisecond, beat); sleep(ctx, pause) != nil {
			return ctx.Err()
		}
	}
}

// passing reports whether an error is one that a restart, a broken link or a clash between sessions gives.
func passing(err error) bool {
	if refusal, is := errors.AsType[*pgconn.PgError](err); is {
		return strings.HasPrefix(refusal.Code, "08") || strings.HasPrefix(refusal.Code, "57P0") || strings.HasPrefix(refusal.Code, "40") || refusal.Code == "53300"
	}
	_, network := errors.AsType[net.Error](err)
	_, connecting := errors.AsType[*pgconn.ConnectError](err)
	return network || connecting || pgconn.SafeToRetry(err) || errors.Is(err, pgconn.ErrConnClosed) || errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF)
}

func sleep(ctx context.Context, length time.Duration) error {
	select {
	case <-time.After(length):
	case <-ctx.Done():
	}
	return ctx.Err()
}

func fault(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("the queue cannot be used: %w", err)
}
