package queue

import (
	"context"
	"errors"
	"fmt"
	"log/slog"
	"sync/atomic"
	"time"

	"github.com/riverqueue/river"
	"github.com/riverqueue/river/riverdriver/riverpgxv5"

	"github.com/inforce-rules/inforce/engine"
)

// worker takes one job at a time, since a shard uses every core.
type worker struct {
	river.WorkerDefaults[order]
	*Database
	job      atomic.Int64 // that it has, or 0
	stopping func() error
}

// Work takes shards until ctx ends. It then gives back the one that it has, and returns nil.
func (d *Database) Work(ctx context.Context) error {
	w, workers := &worker{Database: d, stopping: ctx.Err}, river.NewWorkers()
	river.AddWorker(workers, w)
	client, err := river.NewClient(riverpgxv5.New(d.pool), &river.Config{
		Schema: schema, Queues: map[string]river.QueueConfig{d.name(): {MaxWorkers: 1}}, Workers: workers,
		JobTimeout: jobTimeout, RescueStuckJobsAfter: jobTimeout + outage, FetchCooldown: 5 * time.Millisecond, Logger: slog.New(slog.DiscardHandler),
	})
	if err != nil {
		return fault(err)
	}
	lasting := context.WithoutCancel(ctx)
	if err := d.persist(ctx, func() error { return client.Start(lasting) }); err != nil {
		return fault(err)
	}
	d.say("waiting for shards from inforce %s", d.program)
	err = w.report(ctx, client.ID())
	leaving, cancel := context.WithTimeout(lasting, lostAfter)
	defer cancel()
	if client.StopAndCancel(leaving) == nil { // else, as if it had been killed, its silence will tell
		_, _ = d.pool.Exec(leaving, "DELETE FROM inforce_queue.worker WHERE id = $1", client.ID())
	}
	if ctx.Err() != nil {
		return nil
	}
	return fault(err)
}

// report tells the database which job the worker has, for as long as it can.
func (w *worker) report(ctx context.Context, id string) error {
	for tidied := time.Now(); ; {
		err := w.persist(ctx, func() error {
			_, err := w.pool.Exec(ctx, `INSERT INTO inforce_queue.worker VALUES ($1, $2, $3, now())
				ON CONFLICT (id) DO UPDATE SET job = excluded.job, seen = excluded.seen`, id, w.name(), w.job.Load())
			return err
		})
		if err != nil {
			return err
		} else if time.Since(tidied) > time.Hour && w.job.Load() == 0 && w.tidy(ctx) == nil {
			tidied = time.Now()
		}
		if err := sleep(ctx, beat); err != nil {
			return err
		}
	}
}

// NextRetry is soon, since a user is waiting and another worker may do better.
func (*worker) NextRetry(job *river.Job[order]) time.Time {
	return time.Now().Add(time.Duration(job.Attempt) * time.Second)
}

// Work does a job.
func (w *worker) Work(ctx context.Context, job *river.Job[order]) error {
	w.job.Store(job.ID)
	defer w.job.Store(0)
	if done, err := w.renew(ctx, job.Args.Key, keepOutcomes); done && err == nil {
		return nil
	}
	start := time.Now()
	w.say("calculating %q", job.Args.Label)
	err := w.calculate(ctx, job.Args)
	switch {
	case err == nil:
		w.say("finished %q in %.1f s", job.Args.Label, time.Since(start).Seconds())
		return nil
	case w.stopping() != nil:
		w.say("gave back %q", job.Args.Label)
		return river.JobSnooze(0)
	case errors.Is(err, context.DeadlineExceeded) && ctx.Err() != nil:
		err = river.JobCancel(fmt.Errorf("it took more than the limit of %.0f hours; give a smaller --shard-cells", jobTimeout.Hours()))
	}
	w.say("failed on %q: %v", job.Args.Label, err)
	return err
}

func (w *worker) calculate(ctx context.Context, o order) error {
	shard := engine.Shard{Label: o.Label}
	for _, key := range o.Parts {
		part, err := w.get(ctx, key)
		if errors.Is(err, errNoBlob) {
			return river.JobCancel(fmt.Errorf("%w; run the command again", err))
		} else if err != nil {
			return err
		}
		shard.Parts = append(shard.Parts, part)
	}
	outcome, err := shard.Calculate(ctx)
	if err != nil {
		return err
	}
	return w.put(ctx, o.Key, outcome, keepOutcomes)
}
