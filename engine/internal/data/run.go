package data

import (
	"cmp"
	"context"
	"errors"
	"io"
	"math"
	"runtime"
	"sync"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/table"
)

const (
	mostWorkers = 16 // more gain nothing, since blocks are cut and stored in order
	mostFaults  = 10
)

// reading is one pass over a table. Each worker cuts a block, parses it alone, and stores it when its turn comes.
type reading struct {
	*plan
	end     int64 // of the source, for progress
	workers sync.WaitGroup

	mu       sync.Mutex // guards the rest
	cursor   *table.Cursor
	blocks   int
	lastLine int
	failure  error // of the earliest block that has any
	failedAt int
	remarks  map[string]int // for the user, each with the first line that it is true of
}

func (p *plan) run(ctx context.Context, end int64) error {
	cursor, err := p.table.Open()
	if err != nil {
		return err
	}
	defer cursor.Close()
	r := &reading{plan: p, end: end, cursor: cursor, remarks: map[string]int{}}
	r.work(ctx)
	r.workers.Wait()
	if r.failure != nil {
		return r.failure
	}
	if err := r.releaseAll(); err != nil {
		return err
	}
	p.nextOrigin += uint32(r.lastLine)
	r.giveNotices()
	return nil
}

// releaseAll stores the cells that are still held when the table ends.
func (r *reading) releaseAll() error {
	errs := make([]error, len(r.stages))
	for i, s := range r.stages {
		if s.holding.held > 0 {
			r.workers.Go(func() {
				w := &worker{reading: r}
				errs[i] = w.faults(w.release(s))
			})
		}
	}
	r.workers.Wait()
	return cmp.Or(errs...)
}

func (r *reading) work(ctx context.Context) {
	w := newWorker(r)
	defer w.block.Release()
	for {
		number, more := r.cut(ctx, w.block)
		if !more {
			return
		}
		if 0 < number && number < min(runtime.GOMAXPROCS(0), mostWorkers) { // so a small table starts no goroutine
			r.workers.Go(func() { r.work(ctx) })
		}
		if err := w.process(number); err != nil {
			r.mu.Lock()
			r.fail(number, err)
			r.mu.Unlock()
		}
	}
}

// cut fills a block, and returns its number.
func (r *reading) cut(ctx context.Context, block *table.Block) (number int, more bool) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.failure != nil {
		return 0, false
	}
	err := ctx.Err()
	if err == nil {
		err = r.cursor.Next(block)
	}
	if err == nil && int64(r.first)+int64(block.LastLine) > math.MaxUint32 {
		err = diag.Errorf(r.table.Pos(0), "the files have more than the limit of %d lines in all", uint32(math.MaxUint32)).WithCode("limit")
	}
	if err != nil {
		if !errors.Is(err, io.EOF) {
			r.fail(r.blocks, err)
		}
		return 0, false
	}
	r.lastLine = max(r.lastLine, block.LastLine)
	r.advance(int64(len(block.Text)), r.end)
	r.blocks++
	return r.blocks - 1, true
}

func (r *reading) fail(block int, err error) {
	if r.failure == nil || block < r.failedAt {
		r.failure, r.failedAt = err, block
	}
}

func (r *reading) remark(line uint32, text string) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if earlier, made := r.remarks[text]; !made || int(line) < earlier {
		r.remarks[text] = int(line)
	}
}

func (r *reading) giveNotices() {
	var notices diag.List
	for text, line := range r.remarks {
		notices.Addf(r.table.Pos(line), "%s", text)
	}
	if r.dates.assumed {
		notices.Addf(r.table.Pos(r.dates.line), "no date in the file shows whether the day or the month comes first, so they are read as %s, as the rulebook says", r.dates.order)
	}
	for _, notice := range notices.Sorted() {
		r.notice("%v", notice)
	}
}

// turn lets blocks through in order of number.
type turn struct {
	mu      sync.Mutex
	next    int
	waiting map[int]chan struct{}
}

func (t *turn) wait(number int) {
	t.mu.Lock()
	if t.next == number {
		t.mu.Unlock()
		return
	}
	ready := make(chan struct{})
	if t.waiting == nil {
		t.waiting = map[int]chan struct{}{}
	}
	t.waiting[number] = ready
	t.mu.Unlock()
	<-ready
}

func (t *turn) pass() {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.next++
	if ready := t.waiting[t.next]; ready != nil {
		delete(t.waiting, t.next)
		close(ready)
	}
}
