package ledger

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync/atomic"
)

// ErrNotFound is in the error for a run or a recipient that the ledger lacks, or that a name does not single out.
var ErrNotFound = errors.New("not found")

type notFoundError struct{ error }

func (notFoundError) Is(target error) bool { return target == ErrNotFound }

func notFoundf(format string, args ...any) error { return notFoundError{fmt.Errorf(format, args...)} }

// Runs returns every run, in the order recorded.
func (l *Ledger) Runs(ctx context.Context) ([]Run, error) { return l.runsWhere(ctx, "true") }

func (l *Ledger) runsWhere(ctx context.Context, condition string, args ...any) ([]Run, error) {
	runs := []Run{}
	if exists, err := l.exists(ctx); err != nil || !exists {
		return runs, err
	}
	rows, err := l.db.QueryContext(ctx, `SELECT id, zstd FROM inforce_ledger_runs LEFT JOIN inforce_ledger_blobs ON hash = id
		WHERE `+condition+` ORDER BY position`, args...)
	if err != nil {
		return nil, l.failed(err)
	}
	defer rows.Close()
	for rows.Next() {
		var id string
		var packed []byte
		if err := rows.Scan(&id, &packed); err != nil {
			return nil, l.failed(err)
		}
		content, err := l.unpack(id, packed)
		if err != nil {
			return nil, err
		}
		var run Run
		if err := json.Unmarshal(content, &run); err != nil {
			return nil, l.failed(err)
		}
		run.ID = id
		runs = append(runs, run)
	}
	return runs, l.failed(rows.Err())
}

// find returns the run that a name singles out: the start of its ID, a period for its latest run, or PERIOD/N for its Nth.
func (l *Ledger) find(ctx context.Context, name string) (Run, error) {
	const shortest = 6
	period, sequence, numbered := strings.Cut(name, "/")
	byID := !strings.Contains(name, "-")
	if byID && len(name) < shortest {
		return Run{}, notFoundf("%q is too short to name a run; give %d or more characters of its ID, or its period", name, shortest)
	}
	runs, err := l.runsWhere(ctx, `period = $1 OR substr(id, 1, $2) = $3`, period, len(name), strings.ToLower(name))
	if err != nil {
		return Run{}, err
	}
	if numbered {
		runs = slices.DeleteFunc(runs, func(run Run) bool { return strconv.Itoa(run.Sequence) != sequence })
	}
	if len(runs) == 0 {
		return Run{}, notFoundf("ledger %s has no run %s; `inforce runs` lists them, and `inforce settle` makes one", l, name)
	}
	last := runs[len(runs)-1]
	if i := slices.IndexFunc(runs, func(run Run) bool { return run.ID != last.ID && (byID || run.Statement != last.Statement) }); i >= 0 {
		return Run{}, notFoundf("%s may be run %s of %s or run %s of %s; name one by its ID", name, Short(runs[i].ID), runs[i].Statement, Short(last.ID), last.Statement)
	}
	return last, nil
}

// Settlement is a run with its results for every recipient.
type Settlement struct {
	Run   Run   `json:"run"`
	Flags Flags `json:"flags"`
	// Data is the files that it was given.
	Data    []File  `json:"data"`
	Results Results `json:"results"`
	// Recipients lists those that have a statement, which includes any whose last statement this run reverses.
	Recipients []string `json:"recipients"`

	inputs  inputs
	details map[string]string
	earlier atomic.Pointer[Settlement] // the previous run, once it has been read
}

// Settlement returns a run, named by the start of its ID, by a period for its latest run, or as PERIOD/N for its Nth.
func (l *Ledger) Settlement(ctx context.Context, name string) (*Settlement, error) {
	run, err := l.find(ctx, strings.TrimSpace(name))
	if err != nil {
		return nil, err
	}
	return l.load(ctx, run)
}

// previous returns the run that s adjusts. It is read once, however many statements need it.
func (l *Ledger) previous(ctx context.Context, s *Settlement) (*Settlement, error) {
	if s.earlier.Load() == nil {
		earlier, err := l.Settlement(ctx, s.Run.Previous)
		if err != nil {
			return nil, err
		}
		s.earlier.Store(earlier)
	}
	return s.earlier.Load(), nil
}

func (l *Ledger) load(ctx context.Context, run Run) (*Settlement, error) {
	var given inputs
	var results storedResults
	if err := l.getJSON(ctx, run.InputsHash, &given); err != nil {
		return nil, err
	} else if err := l.getJSON(ctx, run.ResultsHash, &results); err != nil {
		return nil, err
	}
	return newSettlement(run, given, results), nil
}

func newSettlement(run Run, given inputs, results storedResults) *Settlement {
	s := &Settlement{Run: run, Flags: given.Flags, Data: []File{}, Results: results.Results, inputs: given, details: results.Details}
	for _, file := range given.Data {
		s.Data = append(s.Data, file.File)
	}
	if results.Adjustment != nil {
		for _, change := range results.Adjustment.Changes {
			s.Recipients = append(s.Recipients, change.Recipient)
		}
	} else {
		for _, amount := range results.Amounts {
			s.Recipients = append(s.Recipients, amount.Recipient)
		}
	}
	s.Recipients = slices.Compact(s.Recipients)
	return s
}
