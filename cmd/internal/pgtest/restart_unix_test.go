//go:build unix

package pgtest_test

import (
	"testing"

	"github.com/jackc/pgx/v5"

	"github.com/inforce-rules/inforce/cmd/internal/pgtest"
)

func TestARestartBreaksConnectionsAndKeepsData(t *testing.T) {
	address := pgtest.URL(t)
	connect := func() *pgx.Conn {
		conn, err := pgx.Connect(t.Context(), address)
		if err != nil {
			t.Fatal(err)
		}
		t.Cleanup(func() { conn.Close(t.Context()) })
		return conn
	}
	before := connect()
	if _, err := before.Exec(t.Context(), "CREATE TABLE kept AS SELECT 7 AS n"); err != nil {
		t.Fatal(err)
	}
	pgtest.Restart(t)
	if before.Ping(t.Context()) == nil {
		t.Error("a connection outlived the restart")
	}
	var n int
	if err := connect().QueryRow(t.Context(), "SELECT n FROM kept").Scan(&n); err != nil || n != 7 {
		t.Errorf("after the restart: %d, %v", n, err)
	}
}
