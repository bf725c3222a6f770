package engine

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/shard"
)

const (
	defaultShardCells = 24_000_000
	// smallJob is how many shards' worth a job may have, with its data in memory and few results, and still go as one.
	// Most of its calculated cells are never kept, so cutting it would save little.
	smallJob = 4
)

// shardCells returns the size of a shard, or 0 if the run is to go as one.
func (r Request) shardCells() int64 {
	if r.ShardCells <= 0 && r.MaxCells > 0 && r.Queue == nil { // a caller that limits a run wants a long one refused
		return 0
	}
	return cmp.Or(max(0, r.ShardCells), defaultShardCells)
}

// cut returns the shards in which to calculate terms, or none if they are to go as one on the job's own store.
func (j *job) cut(whole *shard.Job) []*shard.Shard {
	size := j.request.shardCells()
	if size == 0 {
		return nil
	} else if j.request.ShardCells <= 0 && j.request.Queue == nil && !j.store.Spilled() {
		if one := whole.Whole(); one.Cells <= float64(smallJob*size) && one.Results <= float64(size/smallJob) {
			return nil
		}
	}
	shards := whole.Cut(size, j.request.Queue != nil)
	if len(shards) == 1 && j.request.Queue == nil && !j.store.Spilled() {
		return nil
	}
	return shards
}

// gathering is a calculation that is being put together from shards.
type gathering struct {
	*job
	*calculation
	names    []string
	roots    []*formula.Term
	gathered []*column.Result
}

// calculateInShards leaves a calculation just as if it had gone as one.
func (j *job) calculateInShards(ctx context.Context, c *calculation, names []string, whole *shard.Job, shards []*shard.Shard) (err error) {
	roots := whole.Roots
	g := &gathering{j, c, names, roots, make([]*column.Result, len(roots))}
	for i, root := range roots {
		if root == nil {
			continue
		} else if g.gathered[i], err = c.run.Gather(root, j.from, j.to, j.request.shardCells()/int64(8*len(roots))); err != nil {
			return err
		}
	}
	tickets, err := g.send(ctx, shards)
	if err != nil {
		return err
	}
	stage, count := fmt.Sprint("calculating ", diag.Counted(len(shards), "shard")), len(shards)
	for len(shards) > 0 {
		j.report(stage, count-len(shards), count)
		run, parts, err := g.receive(ctx, tickets[shards[0]])
		if run == nil && err == nil {
			run, parts, err = g.calculateHere(ctx, shards[0])
		}
		if errors.Is(err, column.ErrOutsideWindow) && shards[0].Reach != nil {
			shards = whole.Widen(shards)
			continue
		} else if err != nil {
			return err
		} else if err := c.run.Absorb(run, parts, g.gathered); err != nil {
			return err
		}
		shards = shards[1:]
	}
	for _, result := range g.gathered {
		if result != nil {
			err = cmp.Or(err, result.Seal())
		}
	}
	c.results = append(c.results, g.gathered...)
	return err
}

func (j *job) report(stage string, done, total int) {
	if j.request.Progress != nil {
		j.request.Progress(stage, int64(done), int64(total))
	}
}

func (g *gathering) calculateHere(ctx context.Context, s *shard.Shard) (*column.Run, []*column.Result, error) {
	store, err := g.store.Within(ctx, s.Reach)
	if err != nil {
		return nil, nil, err
	}
	return calculateParts(ctx, &job{request: g.request, store: store}, g.rules, g.names, g.roots, shardShare{s.Parts, s.Recurrences})
}

// shardShare is what one shard calculates.
type shardShare struct {
	Parts       []*data.Window
	Recurrences data.Reach
}

// calculateParts runs each root for its part of a shard, if it has one. Faults of cells are left in the run.
func calculateParts(ctx context.Context, j *job, rules formula.InForce, names []string, roots []*formula.Term, share shardShare) (*column.Run, []*column.Result, error) {
	run, results := j.newCalculation(rules, names, nil).run, make([]*column.Result, len(roots))
	run.Recurrences = share.Recurrences
	for i, part := range share.Parts {
		if part == nil {
			continue
		}
		var err error
		if results[i], err = run.Calculate(ctx, roots[i], part.From, part.To); err != nil {
			return nil, nil, err
		}
	}
	return run, results, nil
}
