package ledger

import (
	"context"
	"database/sql"
	"fmt"
	"strings"
)

// dialect is all that differs between the databases.
type dialect struct {
	// countTables counts the ledger's format table, and then any tables that show the database to be something else.
	countTables string
	// lock shuts out other writers until the transaction ends, where beginning it does not.
	lock string
	// migrations[n] takes a ledger from format n to n+1, so their number is the current format. One that has been
	// released never changes, and none may change a blob. A new format adds a migration and a fixture in testdata.
	migrations []string
}

func firstTables(binary string) string {
	return `CREATE TABLE inforce_ledger_formats (format INTEGER PRIMARY KEY);
		CREATE TABLE inforce_ledger_blobs (hash TEXT PRIMARY KEY, zstd ` + binary + ` NOT NULL);
		CREATE TABLE inforce_ledger_runs (
			position INTEGER PRIMARY KEY,
			id TEXT NOT NULL UNIQUE REFERENCES inforce_ledger_blobs,
			statement TEXT NOT NULL,
			period TEXT NOT NULL,
			sequence INTEGER NOT NULL,
			UNIQUE (statement, period, sequence));`
}

// forEachTable repeats a statement, whose argument is the name of a table.
func forEachTable(statement string) string {
	var all strings.Builder
	for _, table := range []string{"inforce_ledger_formats", "inforce_ledger_blobs", "inforce_ledger_runs"} {
		fmt.Fprintf(&all, statement, table)
	}
	return all.String()
}

var sqliteDialect = &dialect{
	countTables: `SELECT count(*) FILTER (WHERE name = 'inforce_ledger_formats'), count(*) FROM sqlite_schema`,
	migrations: []string{firstTables("BLOB") + forEachTable(`
		CREATE TRIGGER %[1]s_no_update BEFORE UPDATE ON %[1]s BEGIN SELECT RAISE(ABORT, 'a ledger is never changed'); END;
		CREATE TRIGGER %[1]s_no_delete BEFORE DELETE ON %[1]s BEGIN SELECT RAISE(ABORT, 'a ledger is never changed'); END;`)},
}

var postgresDialect = &dialect{
	// Unlike to_regclass, the catalogue shows a table that was made while this transaction waited for the lock.
	countTables: `SELECT count(*), 0 FROM pg_tables WHERE tablename = 'inforce_ledger_formats' AND schemaname = ANY (current_schemas(false))`,
	lock:        `SET TRANSACTION ISOLATION LEVEL READ COMMITTED; SELECT pg_advisory_xact_lock(hashtext('inforce_ledger'))`,
	migrations: []string{firstTables("BYTEA") + `
		ALTER TABLE inforce_ledger_blobs ALTER zstd SET STORAGE EXTERNAL;
		CREATE FUNCTION inforce_ledger_refuse() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE EXCEPTION ''a ledger is never changed''; END';` +
		forEachTable(`CREATE TRIGGER no_change BEFORE UPDATE OR DELETE OR TRUNCATE ON %s EXECUTE FUNCTION inforce_ledger_refuse();`)},
}

// format returns the ledger's format, which is 0 before it is made. It refuses one that this program does not know.
func (l *Ledger) format(ctx context.Context, q querier) (int, error) {
	var ours, all, format int
	if err := q.QueryRowContext(ctx, l.dialect.countTables).Scan(&ours, &all); err != nil {
		return 0, l.failed(err)
	} else if ours == 0 && all > 0 {
		return 0, fmt.Errorf("ledger %s: this database is not a ledger; name another file", l)
	} else if ours == 0 {
		return 0, nil
	}
	if err := q.QueryRowContext(ctx, `SELECT max(format) FROM inforce_ledger_formats`).Scan(&format); err != nil {
		return 0, l.failed(err)
	} else if known := len(l.dialect.migrations); format > known {
		return 0, fmt.Errorf("ledger %s is in format %d, and this inforce knows formats up to %d; use a newer inforce", l, format, known)
	}
	return format, nil
}

func (l *Ledger) migrate(ctx context.Context, tx *sql.Tx) error {
	format, err := l.format(ctx, tx)
	for ; err == nil && format < len(l.dialect.migrations); format++ {
		if _, err = tx.ExecContext(ctx, l.dialect.migrations[format]); err == nil {
			_, err = tx.ExecContext(ctx, `INSERT INTO inforce_ledger_formats VALUES ($1)`, format+1)
		}
		err = l.failed(err)
	}
	return err
}
