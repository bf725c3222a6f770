// Package lint checks every version of a rulebook that can arise.
//
// An error is a fault that would stop a run. A warning is a likely slip in drafting, which an author may accept with a
// reason. Each finding has a stable code, a place and a mend, and is given once, under the first version that has it.
package lint

import (
	"context"
	"runtime"
	"slices"
	"strings"
	"sync"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/submission"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Finding is an error or a warning.
type Finding struct {
	*diag.Error
	Warning  bool
	Subject  string // the term, reference or ruleset that it is about
	Version  string // the label of the first version that has it, if it is about one
	Accepted *rulebook.Acceptance
}

// Result is what was found, in order of place, and how much was looked at.
type Result struct {
	Findings []*Finding
	Versions int
}

type linter struct {
	book     *rulebook.Rulebook
	versions *version.Resolver
	check    func(*version.Version) *formula.Program
	findings []*Finding
	seen     map[string]bool
}

// Run checks a rulebook. The function check must give the same Program for the same version, from any goroutine.
func Run(ctx context.Context, versions *version.Resolver, check func(*version.Version) *formula.Program) (*Result, error) {
	l := &linter{book: versions.Book, versions: versions, check: check, seen: map[string]bool{}}
	arising, ties := versions.Arising()
	if err := l.checkAll(ctx, arising); err != nil {
		return nil, err
	}
	l.errors(ties, "")
	for _, v := range arising {
		l.errors(check(v).Faults(), v.Label)
		l.compileChecks(check(v))
	}
	l.errors(submission.Faults(l.book), "")
	l.warnAll(ctx)
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	slices.SortStableFunc(l.findings, func(a, b *Finding) int { return diag.ComparePos(a.Pos, b.Pos) })
	return &Result{Findings: l.findings, Versions: len(arising)}, nil
}

func (l *linter) checkAll(ctx context.Context, versions []*version.Version) error {
	var workers sync.WaitGroup
	slots := make(chan struct{}, runtime.GOMAXPROCS(0))
	for _, v := range versions {
		if slots <- struct{}{}; ctx.Err() != nil {
			break
		}
		workers.Go(func() {
			l.check(v)
			<-slots
		})
	}
	workers.Wait()
	return ctx.Err()
}

func (l *linter) errors(faults diag.List, label string) {
	for _, fault := range faults {
		if l.first(fault.Pos.String(), fault.Code, strings.ReplaceAll(fault.Message, label, "")) {
			l.findings = append(l.findings, &Finding{Error: fault, Version: label})
		}
	}
}

// first reports whether nothing with this identity has been found yet.
func (l *linter) first(identity ...string) bool {
	key := strings.Join(identity, "\x00")
	defer func() { l.seen[key] = true }()
	return !l.seen[key]
}
