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
	// smallJob is how many shards' worth a job may have, with its data in memory, and still go as one. Most of its
	// calculated cells are never kept, so cutting it would save little.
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
func (j *job) cut(rules formula.InForce, roots []*formula.Term) []*shard.Shard {
	whole, size := &shard.Job{Rules: rules, Store: j.store, Roots: roots, From: j.from, To: j.to}, j.request.shardCells()
	if size == 0 || j.request.ShardCells <= 0 && j.request.Queue == nil && !j.store.Spilled() && whole.Whole().Cells <= float64(smallJob*size) {
		return nil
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
func (j *job) calculateInShards(ctx context.Context, c *calculation, names []string, roots []*formula.Term, shards []*shard.Shard) (err error) {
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
	for i, s := range shards {
		j.report(fmt.Sprint("calculating ", diag.Counted(len(shards), "shard")), i, len(shards))
		run, parts, err := g.receive(ctx, tickets[s])
		if run == nil && err == nil {
			run, parts, err = g.calculateHere(ctx, s, s.Reach)
		}
		if errors.Is(err, column.ErrOutsideWindow) {
			run, parts, err = g.calculateHere(ctx, s, nil)
		}
		if err != nil {
			return err
		} else if err := c.run.Absorb(run, parts, g.gathered); err != nil {
			return err
		}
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

func (g *gathering) calculateHere(ctx context.Context, s *shard.Shard, reach data.Reach) (*column.Run, []*column.Result, error) {
	store, err := g.store.Within(ctx, reach)
	if err != nil {
		return nil, nil, err
	}
	return calculateParts(ctx, &job{request: g.request, store: store}, g.rules, g.names, g.roots, s.Parts)
}

// calculateParts runs each root for its part of a shard, if it has one. Faults of cells are left in the run.
func calculateParts(ctx context.Context, j *job, rules formula.InForce, names []string, roots []*formula.Term, parts []*data.Window) (*column.Run, []*column.Result, error) {
	run, results := j.newCalculation(rules, names, nil).run, make([]*column.Result, len(roots))
	for i, part := range parts {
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
