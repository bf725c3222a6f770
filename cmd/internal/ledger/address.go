package ledger

import (
	"database/sql"
	"errors"
	"fmt"
	"net"
	"net/url"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/jackc/pgx/v5/stdlib"
	"modernc.org/sqlite"
	codes "modernc.org/sqlite/lib"
)

// urlLike is also true of a mistyped URL, which must not become the name of a file with a password in it.
var urlLike = regexp.MustCompile(`(?i)^\s*postgres(ql)?:|://|password\s*=|[^/\\:]:[^/\\]*@`)

func isURL(address string) bool { return urlLike.MatchString(address) }

// passwords match what stands before a password and after it: as a setting, in a URL, and in one that lacks its scheme.
var passwords = []*regexp.Regexp{
	regexp.MustCompile(`(?is)(password\s*=).*()`),
	regexp.MustCompile(`(?is)^(.*?(?:://|postgres(?:ql)?:/*)[^:/][^:]*:|.*?://:).*(@[^@]*)$`),
	regexp.MustCompile(`(?s)^([^:/\\]{2,}:)[^/\\].*(@[^@]*)$`),
}

// Redact returns a word of a command line without any password that it holds, even as a mistyped URL.
func Redact(word string) string {
	for _, password := range passwords {
		word = password.ReplaceAllString(word, "${1}xxxxx${2}")
	}
	return word
}

func openPostgres(address string) (*Ledger, error) {
	// The parsers' errors may quote the password, and one with a bare / or @ would be taken for a host or a database.
	malformed := errors.New("the ledger's URL cannot be read; write postgres://USER:PASSWORD@HOST:PORT/DATABASE, " +
		"with any @ : / ? # or % in a name or a password written as %40 %3A %2F %3F %23 or %25")
	parsed, err := url.Parse(address)
	if err != nil || !strings.HasPrefix(address, "postgres://") && !strings.HasPrefix(address, "postgresql://") ||
		strings.Count(address, "@") > 1 || strings.Contains(address, "@") && parsed.User == nil || strings.Contains(address, "#") {
		return nil, malformed
	}
	config, err := pgx.ParseConfig(address)
	if err != nil {
		return nil, fmt.Errorf("%w; or else one of its settings is wrong", malformed)
	}
	if config.ConnectTimeout == 0 {
		config.ConnectTimeout = 15 * time.Second
	}
	name := "postgres://" + net.JoinHostPort(config.Host, strconv.Itoa(int(config.Port))) + "/" + config.Database
	return &Ledger{db: stdlib.OpenDB(*config), dialect: postgresDialect, name: name}, nil
}

func openSQLite(name string) (*Ledger, error) {
	path, err := filepath.Abs(name)
	if err != nil {
		return nil, err
	}
	if info, err := os.Stat(path); name == "" || err == nil && !info.Mode().IsRegular() {
		return nil, fmt.Errorf("ledger %s: this is not a file; name a file or a postgres:// URL", name)
	} else if info, err := os.Stat(filepath.Dir(path)); err != nil || !info.IsDir() {
		return nil, fmt.Errorf("ledger %s: there is no folder %s", name, filepath.Dir(name))
	}
	// A rollback journal keeps the ledger in one file, which can be copied, and read where it cannot be written.
	uri := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/"),
		RawQuery: "_txlock=immediate&_pragma=busy_timeout(600000)&_pragma=synchronous(extra)"}
	db, err := sql.Open("sqlite", uri.String())
	return &Ledger{db: db, dialect: sqliteDialect, name: name, path: path}, err
}

// sqliteAdvice says in plain words what an error of SQLite means, or returns "".
func sqliteAdvice(err error) string {
	failed := new(sqlite.Error)
	if !errors.As(err, &failed) {
		return ""
	}
	return map[int]string{
		codes.SQLITE_NOTADB:   "this file is not a ledger",
		codes.SQLITE_CORRUPT:  "the file is damaged; restore it from a backup",
		codes.SQLITE_FULL:     "the disk is full",
		codes.SQLITE_IOERR:    "the disk may be full or faulty",
		codes.SQLITE_READONLY: "the file or its folder may not be written",
		codes.SQLITE_CANTOPEN: "the file or its folder may not be opened",
		codes.SQLITE_BUSY:     "another program has held it for ten minutes",
	}[failed.Code()&0xff]
}
