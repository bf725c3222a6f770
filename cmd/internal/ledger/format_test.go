package ledger

import (
	"database/sql"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/inforce-rules/inforce/cmd/internal/pgtest"
)

// fixture returns a copy of a ledger that a released program made. The files in testdata are never made again.
func fixture(t *testing.T, format int) *Ledger {
	t.Helper()
	path := filepath.Join(t.TempDir(), "ledger")
	if err := os.WriteFile(path, must(os.ReadFile(fmt.Sprintf("testdata/format-%d.sqlite", format))), 0o600); err != nil {
		t.Fatal(err)
	}
	return open(t, path)
}

// onPostgres copies a ledger's rows to tables made as that format made them.
func onPostgres(t *testing.T, from *Ledger, format int) *Ledger {
	t.Helper()
	l := open(t, pgtest.URL(t))
	l.dialect = &dialect{countTables: postgresDialect.countTables, migrations: postgresDialect.migrations[:format]}
	err := l.write(t.Context(), func(tx *sql.Tx) error {
		for _, table := range []struct{ name, values string }{{"blobs", "$1, $2"}, {"runs", "$1, $2, $3, $4, $5"}} {
			rows := must(from.db.QueryContext(t.Context(), "SELECT * FROM inforce_ledger_"+table.name)) //nolint:sqlclosecheck // it is read to its end
			for rows.Next() {
				values := make([]any, len(must(rows.Columns())))
				places := make([]any, len(values))
				for i := range values {
					places[i] = &values[i]
				}
				must(0, rows.Scan(places...))
				must(tx.ExecContext(t.Context(), "INSERT INTO inforce_ledger_"+table.name+" VALUES ("+table.values+")", values...))
			}
			must(0, rows.Err())
		}
		return nil
	})
	l.dialect = must(postgresDialect, err)
	return l
}

// expectFixtureRuns holds a ledger to the fixtures' runs, which testdata/script/settle.txtar works by hand.
func expectFixtureRuns(t *testing.T, l *Ledger) {
	t.Helper()
	runs := must(l.Runs(t.Context()))
	if len(runs) != 3 {
		t.Fatalf("%d runs, want 3", len(runs))
	}
	for _, run := range runs {
		confirm(t, l, Short(run.ID))
	}
	statement := must(l.Statement(t.Context(), must(l.Settlement(t.Context(), "2021-07/2")), "BARLEY"))
	expectChange(t, statement.Adjustment, "BARLEY", "AmountDue", "70.96|156.65|85.69|59.29|26.40|0.00")
	if len(statement.Details) != 2 || !slices.Equal(statement.Details[1].Rows[30], []string{"BARLEY", "B1", "2021-07-31", "22"}) {
		t.Errorf("details: %v", statement.Details)
	}
}

func TestEveryFormatOpensReplaysAndGoesOn(t *testing.T) {
	if len(sqliteDialect.migrations) != len(postgresDialect.migrations) {
		t.Fatal("the databases are at different formats")
	}
	for format := 1; format <= len(sqliteDialect.migrations); format++ {
		check := func(t *testing.T, l *Ledger) {
			expectFixtureRuns(t, l)
			s := settle(t, l, july(waterRules(""), "B1,BARLEY,8\n"))
			if s.Run.Sequence != 4 || !slices.Equal(s.Recipients, []string{"BARLEY", "ALMOND", "CITRUS"}) {
				t.Errorf("run %d for %v", s.Run.Sequence, s.Recipients)
			}
		}
		t.Run(fmt.Sprint("sqlite-", format), func(t *testing.T) { check(t, fixture(t, format)) })
		t.Run(fmt.Sprint("postgres-", format), func(t *testing.T) { check(t, onPostgres(t, fixture(t, format), format)) })
	}
}

func TestAMigrationIsWholeAndTheOlderProgramThenRefuses(t *testing.T) {
	check := func(t *testing.T, l *Ledger) {
		current := l.dialect
		later := func(migration string) *dialect {
			return &dialect{countTables: current.countTables, lock: current.lock, migrations: append(slices.Clip(current.migrations), migration)}
		}
		const addColumn = "ALTER TABLE inforce_ledger_runs ADD COLUMN remark TEXT;"
		l.dialect = later(addColumn + "SELECT no_such_column FROM inforce_ledger_runs")
		_, err := l.Runs(t.Context())
		expectError(t, err, "no_such_column")
		l.dialect = later(addColumn) // it would fail if the column had stayed
		expectFixtureRuns(t, l)
		l.dialect = current
		refusal := fmt.Sprintf("is in format %d, and this inforce knows formats up to %d", len(current.migrations)+1, len(current.migrations))
		_, err = l.Runs(t.Context())
		expectError(t, err, refusal)
		_, _, err = l.Settle(t.Context(), july(waterRules(""), "M,C,8\n"))
		expectError(t, err, refusal)
	}
	t.Run("sqlite", func(t *testing.T) { check(t, fixture(t, 1)) })
	t.Run("postgres", func(t *testing.T) { check(t, onPostgres(t, fixture(t, 1), 1)) })
}

func TestNothingCanBeChangedAndAChangeIsFound(t *testing.T) {
	onBoth(t, func(t *testing.T, l *Ledger) {
		s := settle(t, l, july(waterRules(""), "M,C,8\n"))
		for _, statement := range []string{"DELETE FROM inforce_ledger_runs", "UPDATE inforce_ledger_blobs SET hash = hash", "DELETE FROM inforce_ledger_formats"} {
			_, err := l.db.ExecContext(t.Context(), statement)
			expectError(t, err, "a ledger is never changed")
		}
		must(l.db.ExecContext(t.Context(), map[*dialect]string{
			sqliteDialect: "DROP TRIGGER inforce_ledger_blobs_no_update", postgresDialect: "DROP TRIGGER no_change ON inforce_ledger_blobs"}[l.dialect]))
		other := must(compressor()).EncodeAll([]byte("Meter,Holder,Reading\nM,C,8.0\n"), nil)
		must(l.db.ExecContext(t.Context(), "UPDATE inforce_ledger_blobs SET zstd = $1 WHERE hash = $2", other, s.Data[0].SHA256))
		_, err := l.Replay(t.Context(), s, "v1", july(nil, "").Request.Request)
		expectError(t, err, "is damaged")
	})
}

func TestAnotherProgramsDatabaseIsLeftAlone(t *testing.T) {
	l := open(t, filepath.Join(t.TempDir(), "accounts.db"))
	must(l.db.ExecContext(t.Context(), "CREATE TABLE accounts (name TEXT)"))
	_, _, err := l.Settle(t.Context(), july(waterRules(""), "M,C,8\n"))
	expectError(t, err, "this database is not a ledger")
}
