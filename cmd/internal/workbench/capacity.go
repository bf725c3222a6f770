package workbench

import (
	"context"
	"fmt"
	"net/http"
	"runtime"
	"runtime/metrics"
	"sync"
	"time"

	"golang.org/x/sync/semaphore"
)

// Limits bounds what requests may take.
type Limits struct {
	Upload int64         // bytes in a request's body
	Time   time.Duration // for a request, its waiting included
	Runs   int           // calculations at once
	Open   int           // requests in hand, running or waiting
	Memory int64         // bytes of heap, for all requests together
}

// DefaultLimits returns the limits that docs/limits.md states.
func DefaultLimits() Limits {
	return Limits{Upload: 128 << 20, Time: 2 * time.Minute, Runs: 2, Open: 64, Memory: 4 << 30}
}

const (
	uploadsHeld  = 3  // bodies of the largest size that may be in memory at once
	readers      = 4  // requests that only read the rules, which need not wait behind calculations
	bytesPerCell = 64 // a cell of data and a calculated cell, under two versions, with room for garbage
	memoryCheck  = 20 * time.Millisecond
)

// cells is one calculation's share of the memory.
func (l Limits) cells() int64 { return l.Memory / int64(l.Runs) / bytesPerCell }

var (
	errBusy   = refuse(http.StatusServiceUnavailable, "busy", "the server is busy", "try again in a moment")
	errMemory = refuse(http.StatusServiceUnavailable, "memory", "the server ran short of memory, and stopped its work",
		"try again with fewer days or less data, or start the server with a higher --max-memory")
)

// capacity shares the server's time and memory among requests.
type capacity struct {
	limits               Limits
	open, bodies         *semaphore.Weighted
	calculating, reading *semaphore.Weighted
	dropCaches           func()
	collecting           sync.Mutex
}

func newCapacity(limits Limits, dropCaches func()) *capacity {
	return &capacity{limits: limits, dropCaches: dropCaches,
		open: semaphore.NewWeighted(int64(limits.Open)), bodies: semaphore.NewWeighted(uploadsHeld * limits.Upload),
		calculating: semaphore.NewWeighted(int64(limits.Runs)), reading: semaphore.NewWeighted(readers)}
}

// enter waits for room for a body of a size, which is negative if it is not known, and starts the request's clock.
func (c *capacity) enter(ctx context.Context, size int64) (_ context.Context, leave func(), _ error) {
	switch {
	case size > c.limits.Upload:
		return nil, nil, tooLarge(c.limits.Upload)
	case size < 0:
		size = c.limits.Upload
	case size <= smallBody:
		size = 0 // so that it does not queue behind uploads
	}
	if !c.open.TryAcquire(1) {
		return nil, nil, errBusy
	}
	ctx, cancel := context.WithTimeoutCause(ctx, c.limits.Time, refuse(http.StatusServiceUnavailable, "time",
		fmt.Sprintf("the request took longer than the limit of %s", c.limits.Time), "ask for fewer days or terms, or start the server with a higher --max-time"))
	if size > 0 && c.bodies.Acquire(ctx, size) != nil {
		cancel()
		c.open.Release(1)
		return nil, nil, errBusy
	}
	return ctx, func() { cancel(); c.bodies.Release(size); c.open.Release(1) }, nil
}

// smallBody is the size up to which the limit on open requests alone bounds the bodies held.
const smallBody = 64 << 10

func tooLarge(limit int64) error {
	return refuse(http.StatusRequestEntityTooLarge, "upload", fmt.Sprintf("the files come to more than the limit of %.4g MiB", float64(limit)/(1<<20)),
		"zip them, or start the server with a higher --max-upload")
}

// work waits for a turn, and returns a context that ends if the heap outgrows its limit. The limit on cells bounds most of
// a run's memory; this catches the rest, such as an explanation's steps and the names in the data.
func (c *capacity) work(ctx context.Context, heavy bool) (_ context.Context, done func(), _ error) {
	lane := c.reading
	if heavy {
		lane = c.calculating
	}
	if err := lane.Acquire(ctx, 1); err != nil {
		return nil, nil, err
	} else if c.overMemory() {
		lane.Release(1)
		return nil, nil, errMemory
	}
	ctx, cancel := context.WithCancelCause(ctx)
	if heavy {
		go c.watchMemory(ctx, cancel)
	}
	return ctx, func() { cancel(nil); lane.Release(1) }, nil
}

func (c *capacity) watchMemory(ctx context.Context, cancel context.CancelCauseFunc) {
	for tick := time.Tick(memoryCheck); ; {
		select {
		case <-ctx.Done():
			return
		case <-tick:
			if c.overMemory() {
				cancel(errMemory)
			}
		}
	}
}

// overMemory reports whether the heap is past its limit even with the caches dropped and the garbage collected.
func (c *capacity) overMemory() bool {
	if heapBytes() <= c.limits.Memory {
		return false
	}
	c.collecting.Lock()
	defer c.collecting.Unlock()
	for _, relieve := range []func(){func() {}, c.dropCaches} {
		if heapBytes() > c.limits.Memory {
			relieve()
			runtime.GC()
		}
	}
	return heapBytes() > c.limits.Memory
}

func heapBytes() int64 {
	sample := []metrics.Sample{{Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(sample)
	return int64(sample[0].Value.Uint64())
}
