package queue

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"strings"
	"time"

	"github.com/jackc/pgx/v5"
	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"
	"github.com/riverqueue/river/rivertype"

	"github.com/inforce-rules/inforce/engine"
)

// order is a job's arguments.
type order struct {
	Key   string   `json:"key"   river:"unique"` // of the outcome
	Try   int      `json:"try"   river:"unique"` // how many jobs for it have been lost
	Label string   `json:"label"`
	Parts []string `json:"parts"`
}

func (order) Kind() string { return "inforce_shard" }

// Sender is an [engine.Queue] for one run at a time.
type Sender struct {
	// Verbose has a line said for each shard that is done.
	Verbose bool

	*Database
	client                  *river.Client[pgx.Tx]
	sent                    map[string]*sent
	known, fresh, collected int  // shards since the last were all received
	idle                    bool // it has been said that there is no worker
}

// sent is a shard that was handed over. It has no job if its outcome was there already.
type sent struct {
	order
	job int64
}

// Sender returns a queue for [engine.Request].
func (d *Database) Sender() (*Sender, error) {
	client, err := river.NewClient(riverpgxv5.New(d.pool), &river.Config{Schema: schema, Logger: slog.New(slog.DiscardHandler)})
	return &Sender{Database: d, client: client, sent: map[string]*sent{}}, fault(err)
}

// Send makes a job of a shard, unless it has an outcome or a job already.
func (s *Sender) Send(ctx context.Context, shard engine.Shard) (string, error) {
	if s.collected > 0 {
		s.known, s.fresh, s.collected = 0, 0, 0
	}
	one := &sent{order: order{Label: shard.Label}}
	for _, part := range shard.Parts {
		one.Parts = append(one.Parts, hash(part))
	}
	one.Key = hash([]byte(s.program + " " + strings.Join(one.Parts, " ")))
	s.sent[one.Key] = one
	if done, err := s.renew(ctx, one.Key, keepOutcomes); done || err != nil {
		s.known++
		return one.Key, fault(err)
	}
	for i, key := range one.Parts {
		there, err := s.renew(ctx, key, keepParts)
		if err == nil && !there {
			err = s.put(ctx, key, shard.Parts[i], keepParts)
		}
		if err != nil {
			return "", fault(err)
		}
	}
	s.fresh++
	return one.Key, s.insert(ctx, one)
}

// unfinished are the states in which a job stands in for another with the same arguments.
var unfinished = []rivertype.JobState{
	rivertype.JobStateAvailable, rivertype.JobStatePending, rivertype.JobStateRunning, rivertype.JobStateRetryable, rivertype.JobStateScheduled,
}

func (s *Sender) insert(ctx context.Context, one *sent) error {
	options := &river.InsertOpts{Queue: s.name(), MaxAttempts: mostTries, UniqueOpts: river.UniqueOpts{ByArgs: true, ByState: unfinished}}
	if one.Try == 0 { // so that one that was lost goes first
		options.Priority = 2
	}
	return fault(s.persist(ctx, func() error {
		inserted, err := s.client.Insert(ctx, one.order, options)
		if err == nil {
			one.job = inserted.Job.ID
		}
		return err
	}))
}

// Receive waits for a shard's outcome.
func (s *Sender) Receive(ctx context.Context, key string) ([]byte, error) {
	one := s.sent[key]
	if one == nil {
		return nil, errors.New("no shard was sent with this ticket")
	} else if s.collected++; s.collected == 1 {
		s.say("shards: %d sent to the queue, %d calculated already", s.fresh, s.known)
	}
	for pause, checked := time.Duration(0), time.Now(); ; pause = min(pause+10*time.Millisecond, 250*time.Millisecond) {
		if err := sleep(ctx, pause); err != nil {
			return nil, err
		}
		outcome, err := s.get(ctx, key)
		if err == nil && s.Verbose && one.job != 0 {
			s.say("shard %d of %d is done: %s", s.collected, s.fresh+s.known, one.Label)
		}
		if !errors.Is(err, errNoBlob) {
			return outcome, fault(err)
		} else if time.Since(checked) < beat {
			continue
		} else if err := s.check(ctx, one); err != nil {
			return nil, err
		}
		checked = time.Now()
	}
}

// check looks into a job that has given no outcome, and replaces it if it never will.
func (s *Sender) check(ctx context.Context, one *sent) error {
	var job *rivertype.JobRow
	var anyWorker, lost, done bool
	err := s.persist(ctx, func() (err error) {
		if job, err = s.client.JobGet(ctx, one.job); errors.Is(err, river.ErrNotFound) {
			job = &rivertype.JobRow{State: rivertype.JobStateCompleted}
		} else if err != nil {
			return err
		}
		// The database's own clock judges, and time in which it was down does not count.
		return s.pool.QueryRow(ctx, `SELECT count(*) > 0,
				count(*) FILTER (WHERE job = $2) = 0 AND greatest($3::timestamptz, pg_postmaster_start_time()) < now() - $4::interval,
				EXISTS (SELECT FROM inforce_queue.blob WHERE key = $5)
			FROM inforce_queue.worker WHERE queue = $1 AND seen > now() - $4::interval`,
			s.name(), one.job, job.AttemptedAt, lostAfter, one.Key).Scan(&anyWorker, &lost, &done)
	})
	switch {
	case err != nil:
		return fault(err)
	case job.State == rivertype.JobStateDiscarded || job.State == rivertype.JobStateCancelled:
		return fmt.Errorf("the workers could not calculate the shard for %s: %s", one.Label, lastError(job))
	case job.State == rivertype.JobStateCompleted && !done || job.State == rivertype.JobStateRunning && lost:
		if one.Try++; one.Try == mostTries {
			return fmt.Errorf("%d workers in turn were lost on the shard for %s; if they ran out of memory, give a smaller --shard-cells", mostTries, one.Label)
		}
		s.say("the worker on the shard for %s was lost, so it is sent again", one.Label)
		return s.insert(ctx, one)
	case !anyWorker && !s.idle:
		s.say("waiting for a worker of inforce %s; start one with `inforce worker --queue URL`", s.program)
	}
	s.idle = !anyWorker
	return nil
}

func lastError(job *rivertype.JobRow) string {
	if len(job.Errors) == 0 {
		return "its job was cancelled"
	}
	return job.Errors[len(job.Errors)-1].Error
}
