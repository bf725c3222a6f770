package ledger

import (
	"context"
	"database/sql"
	"errors"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/inforce-rules/inforce/engine"
)

// Order asks for a period to be settled.
type Order struct {
	Book    *engine.Rulebook
	Request engine.SettleRequest
	// Program is the version of inforce.
	Program string
	// DryRun works out the run and its adjustment, and records nothing. The run then has no ID.
	DryRun bool
}

// errOvertaken says that another run of the period was recorded while this one's adjustment was being worked out.
var errOvertaken = errors.New("another run came first")

// Settle calculates a period's statements and records them, with their adjustment if the period was settled before. If
// nothing has changed since then, it returns that run, and isNew is false.
func (l *Ledger) Settle(ctx context.Context, order Order) (s *Settlement, isNew bool, err error) {
	if _, err := l.exists(ctx); err != nil { // a ledger that cannot be used is refused before any work is done
		return nil, false, err
	}
	basis, passedOver, err := copyOf(ctx, order.Book, order.Request)
	if err != nil {
		return nil, false, err
	}
	defer basis.Close()
	calculated, err := basis.Book.Settle(ctx, basis.Request)
	if err != nil {
		return nil, false, err
	}
	for _, name := range passedOver {
		calculated.Notices = append(calculated.Notices, name+" is passed over, since its name does not end as a data file's does")
	}
	pending := blobs{}
	given, results := pending.addInputs(basis), pending.addResults(calculated)
	first := Run{Statement: calculated.Statement, Title: calculated.Title, Rulebook: order.Book.Title(), Period: calculated.Period,
		Sequence: 1, Program: order.Program, InputsHash: pending.addJSON(given)}
	for {
		s = newSettlement(first, given, results)
		previous, err := l.latest(ctx, first)
		if previous != nil && s.repeats(previous) {
			return previous, false, nil
		} else if previous != nil {
			s, err = l.adjusted(ctx, s, basis, previous)
		}
		if err != nil {
			return nil, false, err
		}
		s.Run.Recorded = time.Now().UTC().Format(time.RFC3339)
		if order.DryRun {
			return s, true, nil
		} else if err := l.record(ctx, s, maps.Clone(pending)); err == nil {
			return s, true, nil
		} else if !errors.Is(err, errOvertaken) {
			return nil, false, fmt.Errorf("%w\nthe run is in the ledger whole or not at all, so it is safe to settle again", err)
		}
	}
}

// latest returns the last run of the same statement and period, or nil.
func (l *Ledger) latest(ctx context.Context, like Run) (*Settlement, error) {
	runs, err := l.runsWhere(ctx, `statement = $1 AND period = $2`, like.Statement, like.Period)
	if err != nil || len(runs) == 0 {
		return nil, err
	}
	return l.load(ctx, runs[len(runs)-1])
}

func (s *Settlement) repeats(previous *Settlement) bool {
	return s.inputs.rulesKey() == previous.inputs.rulesKey() && s.inputs.dataKey() == previous.inputs.dataKey() &&
		slices.Equal(s.Results.Amounts, previous.Results.Amounts) && maps.Equal(s.details, previous.details) &&
		slices.Equal(s.Results.Invariants, previous.Results.Invariants)
}

func (l *Ledger) record(ctx context.Context, s *Settlement, pending blobs) error {
	run := &s.Run
	run.ResultsHash = pending.addJSON(storedResults{Results: s.Results, Details: s.details})
	run.ID = pending.addJSON(run)
	return l.write(ctx, func(tx *sql.Tx) error {
		var earlier int
		err := tx.QueryRowContext(ctx, `SELECT coalesce(max(sequence), 0) FROM inforce_ledger_runs WHERE statement = $1 AND period = $2`,
			run.Statement, run.Period).Scan(&earlier)
		if err != nil {
			return l.failed(err)
		} else if earlier >= run.Sequence {
			return errOvertaken
		} else if err := l.put(ctx, tx, pending); err != nil {
			return err
		}
		_, err = tx.ExecContext(ctx, `INSERT INTO inforce_ledger_runs (position, id, statement, period, sequence)
			VALUES ((SELECT coalesce(max(position), 0) + 1 FROM inforce_ledger_runs), $1, $2, $3, $4)`, run.ID, run.Statement, run.Period, run.Sequence)
		return l.failed(err)
	})
}

// addResults adds each recipient's details, and returns the rest.
func (b blobs) addResults(s *engine.Settlement) storedResults {
	results := storedResults{Results: resultsOf(s), Details: map[string]string{}}
	for whose, details := range detailsOf(s) {
		results.Details[whose] = b.addJSON(details)
	}
	return results
}

func resultsOf(s *engine.Settlement) Results {
	results := Results{Clause: s.Clause, Recipient: columnOf(s.Recipient), Period: columnOf(s.PeriodColumn), From: s.From, To: s.To,
		Rulesets: s.Rulesets, Notices: s.Notices, Caveats: s.Caveats}
	for _, line := range s.Lines {
		results.Lines = append(results.Lines, Line(line))
	}
	for _, amount := range s.Amounts {
		results.Amounts = append(results.Amounts, Amount(amount))
	}
	for _, invariant := range s.Invariants {
		results.Invariants = append(results.Invariants, Invariant(invariant))
	}
	return results
}

func columnOf(c engine.Column) Column {
	return Column{Name: c.Name, Type: string(c.Type), Unit: c.Unit}
}

// detailsOf shares the details out by recipient. Those that all receive are under "".
func detailsOf(s *engine.Settlement) map[string][]Detail {
	shared := map[string][]Detail{}
	for _, table := range s.Tables {
		detail := Detail{Term: table.Term, About: table.About}
		for _, column := range slices.Concat(table.Indices, table.Values) {
			detail.Columns = append(detail.Columns, columnOf(column))
		}
		rows := map[string][][]string{}
		recipient := slices.Index(table.Indices, s.Recipient)
		for row := range table.Rows() {
			whose := ""
			if recipient >= 0 {
				whose = row[recipient]
			}
			rows[whose] = append(rows[whose], slices.Clone(row))
		}
		for whose := range rows {
			detail.Rows = rows[whose]
			shared[whose] = append(shared[whose], detail)
		}
	}
	return shared
}
