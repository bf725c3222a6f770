package main

import (
	"cmp"
	"os"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/inforce-rules/inforce/cmd/internal/ledger"
)

const (
	defaultLedger  = "inforce-ledger.sqlite"
	ledgerVariable = "INFORCE_LEDGER"
	namingRuns     = `RUN is the start of a run's ID; or a period, such as 2011-08, for its latest run;
or 2011-08/1 for its first.`
)

func addLedgerFlag(command *cobra.Command) {
	command.Flags().String("ledger", "", "use the SQLite `FILE`, or the postgres:// URL (default: $"+ledgerVariable+", or "+defaultLedger+")")
}

func openLedger(command *cobra.Command) (*ledger.Ledger, error) {
	flag := command.Flag("ledger")
	if flag.Changed && flag.Value.String() == "" {
		return nil, usagef("--ledger needs a file or a URL")
	}
	return ledger.Open(cmp.Or(flag.Value.String(), os.Getenv(ledgerVariable), defaultLedger))
}

// withLedger opens the ledger for as long as use takes. It refuses an --out that would overwrite it.
func withLedger(command *cobra.Command, use func(*ledger.Ledger) error) error {
	books, err := openLedger(command)
	if err != nil {
		return err
	}
	defer books.Close()
	if out, _ := command.Flags().GetString("out"); out != "" && books.IsAt(out) {
		return usagef("--out names the ledger itself; name another file")
	}
	return use(books)
}

// withRun reads a run from the ledger, which stays open for as long as use takes.
func withRun(command *cobra.Command, name string, use func(*ledger.Ledger, *ledger.Settlement) error) error {
	if command.Flag("rules").Changed {
		return usagef("a run has its own rules in the ledger, so leave out --rules")
	}
	return withLedger(command, func(books *ledger.Ledger) error {
		run, err := books.Settlement(command.Context(), name)
		if err != nil {
			return err
		}
		return use(books, run)
	})
}

// withoutPasswords returns an error's message, which may quote a URL that was typed in the wrong place.
func withoutPasswords(err error) string {
	message := err.Error()
	for _, word := range os.Args[1:] {
		_, value, _ := strings.Cut(word, "=")
		for _, text := range []string{word, value} {
			quoted, safe := strconv.Quote(text), ledger.Redact(text)
			if safe != text {
				message = strings.NewReplacer(text, safe, quoted, strconv.Quote(safe)).Replace(message)
			}
		}
	}
	return message
}
