package engine

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"hash/fnv"
	"slices"
	"sync/atomic"
	"testing/fstest"

	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/pack"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/shard"
)

// Shard is a stretch of a run, with all that another process needs to calculate it.
type Shard struct {
	// Label names its days, for people.
	Label string
	// Parts are opaque, and only for the same version of this package. They are the same whenever the rules, the request
	// and the data that the shard may read are, so their hash can key its outcome. Shards often have a part in common.
	Parts [][]byte
}

// Queue has a run's shards calculated elsewhere. A run sends them all, and then receives them in order.
type Queue interface {
	// Send hands over a shard, and returns a ticket that is not empty.
	Send(ctx context.Context, shard Shard) (ticket string, err error)
	// Receive waits for what [Shard.Calculate] gave for a ticket's shard.
	Receive(ctx context.Context, ticket string) (outcome []byte, err error)
}

// The parts of a shard.
const (
	taskPart = iota
	rulesPart
	dataPart
	shardParts
)

// shardTask says what a worker is to calculate.
type shardTask struct {
	Rules    Choice
	Names    []string
	Homes    []int // for each name, the stretch whose term it means
	Share    shardShare
	MaxCells int64
	Clock    uint64
}

// send gives the queue, if there is one, each shard that is a stretch of time. Any other depends on today's date.
func (g *gathering) send(ctx context.Context, shards []*shard.Shard) (map[*shard.Shard]string, error) {
	if g.request.Queue == nil {
		return nil, nil
	}
	choice, named := g.choice()
	if !named {
		return nil, nil
	}
	tickets, rules, clock := map[*shard.Shard]string{}, g.book.pack(), g.store.Book.Clock
	task := shardTask{Rules: choice, Names: g.names, MaxCells: g.request.MaxCells, Clock: clockPrint(clock)}
	for _, root := range g.roots {
		if task.Homes = append(task.Homes, 0); root != nil {
			task.Homes[len(task.Homes)-1] = g.rules.Home(root)
		}
	}
	for i, s := range shards {
		if g.report("sending shards", i, len(shards)); g.hasTimeless(s) {
			continue
		}
		store, err := g.store.Within(ctx, s.Reach)
		if err != nil {
			return nil, err
		}
		task.Share = shardShare{s.Parts, s.Recurrences}
		what, err := json.Marshal(task)
		if err != nil {
			return nil, err
		}
		label := fmt.Sprintf("%s to %s", clock.DayOf(s.From), clock.DayOf(s.To-1))
		if tickets[s], err = g.request.Queue.Send(ctx, Shard{label, [][]byte{taskPart: what, rulesPart: rules, dataPart: store.Pack(s.Reach)}}); err != nil {
			return nil, err
		}
	}
	return tickets, nil
}

// choice returns the choice by which a worker can find the calculation's rules. There is none for rules that lie part of
// the way between two choices.
func (g *gathering) choice() (Choice, bool) {
	without := g.request.Rules
	without.With = nil
	for _, choice := range []Choice{without, g.request.Rules} {
		if schedule, err := g.book.schedule(choice); err == nil && slices.Equal(schedule.Stretches, g.rules.Schedule.Stretches) {
			return choice, true
		}
	}
	return Choice{}, false
}

func (g *gathering) hasTimeless(s *shard.Shard) bool {
	for i, part := range s.Parts {
		if part != nil && rulebook.TimeIndex(g.roots[i].Dimensions) < 0 {
			return true
		}
	}
	return false
}

// receive returns a worker's run, or none if the shard is to be calculated here.
func (g *gathering) receive(ctx context.Context, ticket string) (*column.Run, []*column.Result, error) {
	if ticket == "" {
		return nil, nil, nil
	}
	outcome, err := g.request.Queue.Receive(ctx, ticket)
	if err != nil || len(outcome) == 0 {
		return nil, nil, err
	}
	return column.Unpack(g.rules, g.store, outcome)
}

// Calculate returns the shard's outcome, for [Queue.Receive]. A fault in the rules or the data is no error here: the
// outcome is then empty, and the process that sent the shard, which knows the files and their lines, reports it.
func (s Shard) Calculate(ctx context.Context) ([]byte, error) {
	var task shardTask
	if len(s.Parts) != shardParts || json.Unmarshal(s.Parts[taskPart], &task) != nil {
		return nil, errors.New("this is not a shard that this version of inforce made")
	}
	book, err := unpackRulebook(s.Parts[rulesPart])
	if err != nil {
		return nil, err
	} else if book.clock != task.Clock {
		return nil, fmt.Errorf("this machine and the one that sent the shard differ on the time zone %s; update their time zone data", book.book.Clock.Zone)
	}
	rules, err := book.inForce(task.Rules)
	if err != nil {
		return nil, public(err)
	}
	store, err := data.Unpack(book.book, s.Parts[dataPart])
	if err != nil {
		return nil, err
	}
	roots := make([]*formula.Term, len(task.Names))
	for i, name := range task.Names {
		roots[i] = rules.Program(task.Homes[i]).Lookup(name)
	}
	run, results, err := calculateParts(ctx, &job{request: Request{MaxCells: task.MaxCells}, store: store}, rules, task.Names, roots, task.Share)
	switch {
	case errors.Is(err, column.ErrOutsideWindow), errors.As(err, new(*diag.Error)), err == nil && len(run.Faults()) > 0:
		return []byte{}, nil
	case err != nil:
		return nil, err
	}
	return run.Pack(results), nil
}

// clockPrint sums up when days start. Each machine has its own record of a named time zone, and they may differ.
func clockPrint(clock *period.Clock) uint64 {
	var starts pack.Writer
	for day := period.NewDate(1970, 1, 1); day < period.NewDate(2100, 1, 1); day++ {
		starts.Int(int64(clock.StartOfDay(day)))
	}
	sum := fnv.New64a()
	_, _ = sum.Write(starts.Bytes) // a hash does not fail
	return sum.Sum64()
}

func (r *Rulebook) pack() []byte {
	var w pack.Writer
	folder, drafts := r.Files()
	for _, files := range [][]File{folder, drafts} {
		w.Count(len(files))
		for _, file := range files {
			w.Text(file.Name)
			w.Text(string(file.Content))
		}
	}
	return w.Bytes
}

// lastUnpacked spares a worker from reading and checking the same rules for each shard of a run.
var lastUnpacked atomic.Pointer[unpacked]

type unpacked struct {
	packed []byte
	*Rulebook
	clock uint64
}

func unpackRulebook(packed []byte) (*unpacked, error) {
	if last := lastUnpacked.Load(); last != nil && bytes.Equal(last.packed, packed) {
		return last, nil
	}
	r, folder := pack.NewReader(packed), fstest.MapFS{}
	for range r.Count() {
		name := r.Text()
		folder[name] = &fstest.MapFile{Data: []byte(r.Text())}
	}
	drafts := make([]File, r.Count())
	for i := range drafts {
		drafts[i] = File{Name: r.Text(), Content: []byte(r.Text())}
	}
	if err := r.Close(); err != nil {
		return nil, err
	}
	book, err := Load(folder)
	if err == nil && len(drafts) > 0 {
		book, err = book.WithDrafts(drafts...)
	}
	if err != nil {
		return nil, err
	}
	last := &unpacked{slices.Clone(packed), book, clockPrint(book.book.Clock)}
	lastUnpacked.Store(last)
	return last, nil
}
