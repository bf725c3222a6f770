// Package pgtest gives tests a PostgreSQL database of their own, on the server whose URL is in INFORCE_TEST_POSTGRES.
// Without that variable it skips the test. `make test-postgres` starts a server, and tests every package that imports
// this one, one package at a time.
package pgtest

import (
	"context"
	"crypto/rand"
	"net/url"
	"os"
	"strings"
	"testing"

	"github.com/jackc/pgx/v5"
)

const variable = "INFORCE_TEST_POSTGRES"

// URL makes an empty database, which is dropped when the test ends, and returns its URL.
func URL(t testing.TB) string {
	t.Helper()
	address, err := url.Parse(server(t))
	if err != nil {
		t.Fatalf("%s is not a URL", variable)
	}
	name := "test_" + strings.ToLower(rand.Text())
	execute(t, "CREATE DATABASE "+name)
	t.Cleanup(func() { execute(t, "DROP DATABASE "+name+" WITH (FORCE)") })
	address.Path = "/" + name
	return address.String()
}

func server(t testing.TB) string {
	t.Helper()
	address := os.Getenv(variable)
	if address == "" {
		t.Skip("needs PostgreSQL: run make test-postgres")
	}
	return address
}

// execute runs a statement on the server, and scans its one row into results if any are given.
func execute(t testing.TB, statement string, results ...any) {
	t.Helper()
	ctx := context.WithoutCancel(t.Context()) // clean-ups run after the test's context ends
	conn, err := pgx.Connect(ctx, server(t))
	if err != nil {
		t.Fatal(err)
	}
	defer conn.Close(ctx)
	if len(results) > 0 {
		err = conn.QueryRow(ctx, statement).Scan(results...)
	} else {
		_, err = conn.Exec(ctx, statement)
	}
	if err != nil {
		t.Fatal(err)
	}
}
