package workbench

import (
	"context"
	"slices"
	"sync"
	"time"

	"github.com/inforce-rules/inforce/engine"
)

type explainRequest struct {
	runRequest
	cellRequest
}

type cellRequest struct {
	Cell  string `json:"cell" about:"Such as Dues(NORTH, 2021-07-01)."`
	Path  string `json:"path,omitempty" about:"The step to start from."`
	Depth int    `json:"depth,omitempty" about:"Levels to open with nothing left out. The default is about a page, down to the data."`
}

type explanation struct {
	Tree    *engine.Step      `json:"tree"`
	Clauses []engine.Citation `json:"clauses"`
	Notices []string          `json:"notices"`
}

type contrasted struct {
	Contrast *engine.StepPair  `json:"contrast"`
	Clauses  []engine.Citation `json:"clauses"`
	Notices  []string          `json:"notices"`
}

func explain(c *call, book *engine.Rulebook, in explainRequest) (*explanation, error) {
	whole, err := derive(c, []any{in.runRequest, in.Cell}, func(ctx context.Context) (*engine.Explanation, error) {
		return book.Explain(ctx, c.run(in.runRequest), in.Cell)
	})
	if err != nil {
		return nil, err
	}
	return c.explanation(whole, in.cellRequest)
}

func (c *call) explanation(whole *engine.Explanation, in cellRequest) (*explanation, error) {
	tree, err := whole.Tree(c.ctx, engine.Focus{Path: in.Path, Depth: in.Depth})
	return &explanation{tree, whole.Clauses, whole.Notices}, err
}

func contrast(c *call, book *engine.Rulebook, in explainRequest) (*contrasted, error) {
	whole, err := derive(c, []any{in.runRequest, in.Cell}, func(ctx context.Context) (*engine.Contrast, error) {
		return book.Contrast(ctx, c.run(in.runRequest), in.Cell)
	})
	if err != nil {
		return nil, err
	}
	tree, err := whole.Tree(c.ctx, engine.Focus{Path: in.Path, Depth: in.Depth})
	return &contrasted{tree, whole.Clauses, whole.Notices}, err
}

// derive reuses a recent derivation, so that opening a step is quick. Only a request with the very same data, drafts and
// rules finds it, and that request could have calculated it anyway.
func derive[T any](c *call, asked any, calculate func(context.Context) (T, error)) (whole T, err error) {
	key, err := c.digest([]any{c.op.ID, c.revision, asked})
	if err != nil {
		return whole, err
	}
	if whole, found := c.explanations.find(key).(T); found {
		return whole, nil
	}
	if whole, err = calculate(c.ctx); err == nil {
		c.explanations.keep(key, whole)
	}
	return whole, err
}

const (
	recentCount = 4
	recentTime  = 5 * time.Minute
)

// recent keeps the last few values for a few minutes.
type recent struct {
	mu      sync.Mutex
	entries []recentEntry
}

type recentEntry struct {
	key   string
	value any
}

func (r *recent) find(key string) any {
	r.mu.Lock()
	defer r.mu.Unlock()
	for _, entry := range r.entries {
		if entry.key == key {
			return entry.value
		}
	}
	return nil
}

func (r *recent) keep(key string, value any) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.entries = slices.Delete(append(r.entries, recentEntry{key, value}), 0, max(0, len(r.entries)+1-recentCount))
	time.AfterFunc(recentTime, func() {
		r.mu.Lock()
		defer r.mu.Unlock()
		r.entries = slices.DeleteFunc(r.entries, func(entry recentEntry) bool { return entry.key == key })
	})
}

func (r *recent) clear() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.entries = nil
}
