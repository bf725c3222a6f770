package engine

import (
	"context"
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/check"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/reference"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/submission"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Validate runs the checks that the rules put on a submission. A breach is a result, and so is a check that lacks its
// data; an error means that the submission, the data or the rules could not be read.
//
// The submission names its own periods, so the request's From and To are not used.
func (r *Rulebook) Validate(ctx context.Context, request Request, submitted Submission) (*Validation, error) {
	validation, err := r.validate(ctx, request, submitted)
	if err != nil {
		return nil, public(err)
	}
	return validation, nil
}

func (r *Rulebook) validate(ctx context.Context, request Request, submitted Submission) (*Validation, error) {
	document, err := submission.Read(r.book, submitted.File.Name, submitted.File.Content, submitted.Kind)
	if err != nil {
		return nil, err
	}
	excepted, err := r.exceptions(document.Kind, submitted.Except)
	if err != nil {
		return nil, err
	}
	choices := []Choice{request.Rules}
	if len(request.Rules.With) > 0 {
		choices = append(choices, Choice{On: request.Rules.On, Known: request.Rules.Known})
	}
	rules := make([]formula.InForce, len(choices))
	for i, choice := range choices {
		if rules[i], err = r.inForce(choice); err != nil {
			return nil, err
		}
	}
	leftOut := map[string]bool{}
	in, err := r.inspect(ctx, request, document, func(c *rulebook.Check) bool {
		if excepted[c] {
			leftOut[c.Name] = true
		}
		return !excepted[c]
	}, nil, rules...)
	if err != nil {
		return nil, err
	}
	var results []*submission.Result
	var validations []*Validation
	for i, checks := range in.checks {
		tester := check.NewTester(reference.New(rules[i], in.store), document.Kind)
		if request.MaxCells > 0 {
			tester.MaxCells = min(tester.MaxCells, request.MaxCells)
		}
		result, err := checks.Run(ctx, document, tester)
		if err != nil {
			return nil, err
		}
		v := r.newValidation(document, result)
		if v.Notices, err = validationNotices(request, document, result, tester.Evaluator); err != nil {
			return nil, err
		}
		results, validations = append(results, result), append(validations, v)
	}
	v := validations[0]
	if v.Notices = slices.Concat(in.store.Notices, in.notices, v.Notices); len(validations) > 1 {
		compareValidations(validations[1], v, results[1], results[0])
	}
	v.Excepted = slices.Sorted(maps.Keys(leftOut))
	return v, nil
}

// exceptions returns the checks on a kind that the names leave out. A name that leaves out none is a slip.
func (r *Rulebook) exceptions(kind *rulebook.Submission, names []string) (map[*rulebook.Check]bool, error) {
	excepted := map[*rulebook.Check]bool{}
	for _, name := range names {
		var known []string
		matched := false
		for clause, c := range submission.Stated(r.book, kind) {
			if known = append(known, c.Name); c.Name == name || rulebook.Within(clause.Number, name) {
				excepted[c], matched = true, true
			}
		}
		if !matched {
			return nil, diag.Errorf(diag.Pos{}, "--except %s: no check on a %s has that name or clause", name, kind.Title).
				WithHint("`inforce submissions %s` lists them", kind.Name).Suggest(name, known)
		}
	}
	return excepted, nil
}

// inspection is a document loaded with its data, and its checks under each choice of rules.
type inspection struct {
	store   *data.Store
	checks  []*submission.Checks
	notices []string
}

// inspect compiles the wanted checks, and reads all that they and the named terms need.
func (r *Rulebook) inspect(ctx context.Context, request Request, document *submission.Document, want func(*rulebook.Check) bool,
	names []string, choices ...formula.InForce,
) (*inspection, error) {
	if err := document.Overrides(request.Data.Set, request.Data.Fill); err != nil {
		return nil, err
	} else if err := checkVersions(ctx, choices...); err != nil {
		return nil, err
	}
	in := &inspection{}
	for _, rules := range choices {
		checks := submission.Compile(rules, document.Kind, want)
		in.checks, names = append(in.checks, checks), append(names, checks.Terms()...)
	}
	input, err := r.dataInput(request, neededFor(names, choices), choices...)
	if err != nil {
		return nil, err
	}
	input.Document, input.Bounded = &document.Document, true
	if in.store, err = data.Load(ctx, r.book, input); err != nil {
		return nil, err
	}
	in.notices, err = document.Review(in.store, input.Needed)
	return in, err
}

// validationNotices says what a run passed over, filled in or leant on. Under Strict, leaning on rules not held is an error.
func validationNotices(request Request, document *submission.Document, result *submission.Result, evaluator *reference.Evaluator) ([]string, error) {
	var notices []string
	if len(result.Unused) > 0 && len(result.Unchecked) == 0 {
		notices = append(notices, fmt.Sprintf("%s: no check under these rules uses %s", document.Name, strings.Join(result.Unused, ", ")))
	}
	filled, uses := map[string]int{}, slices.Clone(result.Uses)
	used := map[*version.Clause]bool{}
	for cell, outcome := range evaluator.Outcomes() {
		if outcome.Source == reference.Filled {
			filled[cell.Term.Name]++
		}
		if outcome.Source == reference.Calculated {
			used[outcome.Term.Clause] = true
		}
	}
	for _, name := range slices.Sorted(maps.Keys(request.Data.Fill)) {
		notices = append(notices, fmt.Sprintf("--fill supplied %s of %s", diag.Counted(filled[name], "cell"), name))
	}
	for _, entity := range document.Kind.MayBeEmpty {
		if evaluator.Empty[entity.Name] {
			notices = append(notices, "the data names no "+entity.Name+", so there is taken to be none")
		}
	}
	for _, clause := range slices.SortedFunc(maps.Keys(used), func(a, b *version.Clause) int { return diag.ComparePos(a.Pos, b.Pos) }) {
		uses = append(uses, version.Use{Clause: clause, Until: result.Until})
	}
	unheld := evaluator.Rules.Schedule.Unheld(uses)
	if request.Strict && len(unheld) > 0 {
		return nil, refuseUnheld(unheld)
	}
	return append(notices, unheld...), nil
}
