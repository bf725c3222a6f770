// Package ledger settles periods, and keeps each run so that it can be shown, adjusted and proved years later.
//
// A ledger is a SQLite file or a PostgreSQL database with two tables that only grow. One holds blobs, each under the
// SHA-256 of its content. The other lists the runs. A run is itself a blob, so its ID vouches for all that it names: its
// inputs, its results and the run that it adjusts. Every blob is checked against its hash when it is read.
//
// A run is calculated from a copy of its inputs, and then written in one transaction, so it is whole or absent. Nothing
// but [Ledger.Settle] creates a ledger: one that does not exist yet reads as empty. A Ledger may be shared between
// goroutines, and a ledger between processes.
package ledger

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Ledger is an open ledger.
type Ledger struct {
	db      *sql.DB
	dialect *dialect
	name    string
	path    string // of a SQLite file
}

// Open returns the ledger in a SQLite file or at a postgres:// URL. It connects when it is first used.
func Open(address string) (*Ledger, error) {
	if isURL(address) {
		return openPostgres(address)
	}
	return openSQLite(address)
}

// Close ends the ledger's connections.
func (l *Ledger) Close() error { return l.db.Close() }

// String names the ledger, with no password.
func (l *Ledger) String() string { return l.name }

// IsAt reports whether a path names the ledger's file, which need not exist yet.
func (l *Ledger) IsAt(path string) bool {
	named, err := os.Stat(path)
	own, _ := os.Stat(l.path)
	absolute, _ := filepath.Abs(path)
	return l.path != "" && (absolute == l.path || err == nil && os.SameFile(named, own))
}

// querier is a database or a transaction.
type querier interface {
	QueryRowContext(ctx context.Context, query string, args ...any) *sql.Row
	QueryContext(ctx context.Context, query string, args ...any) (*sql.Rows, error)
}

// exists reports whether the ledger has been made, and brings one in an older format up to date.
func (l *Ledger) exists(ctx context.Context) (bool, error) {
	if l.path != "" {
		if _, err := os.Stat(l.path); errors.Is(err, fs.ErrNotExist) {
			return false, nil
		}
	}
	format, err := l.format(ctx, l.db)
	if err == nil && format > 0 && format < len(l.dialect.migrations) {
		err = l.write(ctx, func(*sql.Tx) error { return nil })
	}
	return format > 0, err
}

// write makes changes in one transaction, while no other process may write. It first makes or migrates the tables.
func (l *Ledger) write(ctx context.Context, change func(*sql.Tx) error) error {
	tx, err := l.db.BeginTx(context.WithoutCancel(ctx), nil) // an interruption must not race with the commit
	if err != nil {
		return l.failed(err)
	}
	defer tx.Rollback() //nolint:errcheck // it fails only after a commit, or where the database has rolled back itself
	if l.dialect.lock != "" {
		if _, err := tx.ExecContext(ctx, l.dialect.lock); err != nil {
			return l.failed(err)
		}
	}
	if err := l.migrate(ctx, tx); err != nil {
		return err
	} else if err := change(tx); err != nil {
		return err
	} else if err := ctx.Err(); err != nil {
		return err
	}
	return l.failed(tx.Commit())
}

// failed names the ledger in an error of its database.
func (l *Ledger) failed(err error) error {
	if err == nil {
		return nil
	}
	if advice := sqliteAdvice(err); advice != "" {
		return fmt.Errorf("ledger %s: %s: %w", l, advice, err)
	}
	return fmt.Errorf("ledger %s: %w", l, err)
}
