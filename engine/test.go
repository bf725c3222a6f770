package engine

import (
	"context"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/example"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// TestFilter chooses some of a rulebook's tests. The zero TestFilter chooses all.
type TestFilter struct {
	// Words keeps the tests whose name or file holds any of them, in any letter case.
	Words []string
	// Rulesets keeps the tests that name any of them under `on` or `with`, or stand in its files.
	Rulesets []string
}

// TestResult is the result of one test under one choice of rules.
type TestResult struct {
	Name  string `json:"name"`
	Place Place  `json:"place"`
	// Rules is the choice of rules, written as flags. It is empty for the rules in force.
	Rules string `json:"rules,omitempty"`
	// Failures is empty if the test passed.
	Failures []Fault `json:"failures,omitempty"`
	// Notices says what reading the test's data passed over or assumed.
	Notices []string `json:"notices,omitempty"`
}

// Test runs the rulebook's worked examples through both evaluators. A test that fails is a result, and not an error.
func (r *Rulebook) Test(ctx context.Context, filter TestFilter) ([]TestResult, error) {
	examples, faults := example.Load(r.book)
	// A file that is not asked for may be half written.
	if faults = slices.DeleteFunc(faults, func(fault *diag.Error) bool { return !filter.matches(fault.Pos.File) }); len(faults) > 0 {
		return nil, public(faults)
	}
	examples = slices.DeleteFunc(examples, func(e *example.Example) bool {
		return !filter.matches(e.Name, e.Pos.File) || !r.namesAny(e.Rules, filter.Rulesets)
	})
	if len(examples) == 0 && len(filter.Words) > 0 {
		return nil, public(diag.Errorf(diag.Pos{}, "no test has %s in its name or its file's", strings.Join(filter.Words, " or ")))
	}
	results := make([]TestResult, len(examples))
	err := inParallel(ctx, len(examples), func(i int) { results[i] = r.runExample(ctx, examples[i]) })
	if err != nil {
		return nil, err
	}
	return results, nil
}

func inParallel(ctx context.Context, count int, work func(i int)) error {
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for i := 0; i < count && ctx.Err() == nil; i++ {
		group.Go(func() error {
			work(i)
			return nil
		})
	}
	_ = group.Wait() // no work fails
	return ctx.Err()
}

func (f TestFilter) matches(texts ...string) bool {
	all := strings.ToLower(filepath.ToSlash(strings.Join(texts, "\n")))
	return len(f.Words) == 0 || slices.ContainsFunc(f.Words, func(word string) bool {
		return strings.Contains(all, strings.ToLower(filepath.ToSlash(strings.TrimPrefix(word, "./"))))
	})
}

func (r *Rulebook) namesAny(choice version.Choice, ids []string) bool {
	ruleset := func(name string) *rulebook.Ruleset {
		id, _ := version.SplitDate(name)
		return r.book.Ruleset(id)
	}
	return len(ids) == 0 || slices.ContainsFunc(append([]string{choice.On}, choice.With...), func(name string) bool {
		return ruleset(name) != nil && slices.ContainsFunc(ids, func(id string) bool { return ruleset(id) == ruleset(name) })
	})
}

func (r *Rulebook) runExample(ctx context.Context, e *example.Example) TestResult {
	result := TestResult{Name: e.Name, Place: Place(e.Pos), Rules: e.Version()}
	pair, files, err := r.prepareExample(ctx, e)
	for _, want := range e.Expect {
		var wrong string
		switch {
		case err != nil:
			wrong = want.CheckError(err)
		case e.OfCheck(want):
			wrong = checkOutcome(want, pair)
		default:
			wrong = e.Check(ctx, want, pair.Evaluator, pair.evaluate)
		}
		wrong = files.Relocate(wrong)
		if wrong != "" && !slices.ContainsFunc(result.Failures, func(f Fault) bool { return f.Message == wrong }) {
			result.Failures = append(result.Failures, Fault{Place: Place(want.Pos), Message: wrong})
		}
	}
	if err != nil {
		return result
	}
	if pair.disagreement != nil { // which no expected error excuses
		result.Failures = []Fault{{Place: Place(e.Pos), Message: pair.disagreement.Error()}}
	}
	for _, notice := range pair.Store.Notices {
		result.Notices = append(result.Notices, files.Relocate(notice))
	}
	return result
}

func (r *Rulebook) prepareExample(ctx context.Context, e *example.Example) (*evaluators, example.Files, error) {
	rules, err := r.inForce(Choice(e.Rules))
	if err != nil {
		return nil, nil, err
	}
	files, err := e.Files(rules)
	if err != nil {
		return nil, nil, err
	}
	request := Request{From: e.From, To: e.To, Data: Data{Set: e.Set, Fill: e.Fill}}
	for _, file := range files {
		request.Data.Files = append(request.Data.Files, File{Name: file.Name, Content: []byte(file.Text)})
	}
	var names []string
	for _, want := range e.Expect {
		names = append(names, want.Cell.Term)
	}
	if e.Submission != "" {
		pair, err := r.submitExample(ctx, e, request, names, rules)
		return pair, files, err
	}
	store, err := r.loadCellData(ctx, request, names, rules)
	if err != nil {
		return nil, files, err
	}
	return newEvaluators(rules, store), files, nil
}
