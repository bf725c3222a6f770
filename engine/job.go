package engine

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"
	"time"

	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/shard"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// job is a request with its data read, ready to be calculated under one or more choices of rules.
type job struct {
	book     *Rulebook
	request  Request
	store    *data.Store
	from, to period.Instant // the time that the results cover; equal if it is not known
}

// newJob reads the data that the named terms need under any of the choices. If there is much, its cells go to disk, and
// only [job.calculate] can read them.
func (r *Rulebook) newJob(ctx context.Context, request Request, names []string, choices ...formula.InForce) (*job, error) {
	return r.readJob(ctx, request, request.shardCells(), names, choices)
}

// newWholeJob is newJob with all of the data in memory, as the reference evaluator needs it.
func (r *Rulebook) newWholeJob(ctx context.Context, request Request, names []string, choices ...formula.InForce) (*job, error) {
	return r.readJob(ctx, request, 0, names, choices)
}

func (r *Rulebook) readJob(ctx context.Context, request Request, hold int64, names []string, choices []formula.InForce) (*job, error) {
	if len(names) == 0 {
		return nil, diag.Errorf(diag.Pos{}, "name a term to calculate")
	}
	if err := checkVersions(ctx, choices...); err != nil {
		return nil, err
	}
	for _, name := range names {
		if err := knownToAny(name, choices); err != nil {
			return nil, err
		}
	}
	j := &job{book: r, request: request}
	if err := j.setDays(r.book.Clock); err != nil {
		return nil, err
	}
	in, err := r.dataInput(request, neededFor(names, choices), choices...)
	if err != nil {
		return nil, err
	}
	in.Hold = hold
	if j.store, err = data.Load(ctx, r.book, in); err != nil {
		return nil, err
	}
	return j, j.coverData()
}

// checkVersions checks the formulas of every version on all cores, ahead of their use.
func checkVersions(ctx context.Context, choices ...formula.InForce) error {
	var checks []func()
	for _, rules := range choices {
		for stretch := range rules.Schedule.Stretches {
			checks = append(checks, func() { rules.Program(stretch) })
		}
	}
	return inParallel(ctx, len(checks), func(i int) { checks[i]() })
}

// knownToAny refuses a name that no chosen version has, before any data is read.
func knownToAny(name string, choices []formula.InForce) error {
	for _, rules := range choices {
		if len(termsNamed(rules, name)) > 0 {
			return nil
		}
	}
	rules := choices[len(choices)-1]
	fault := diag.Errorf(diag.Pos{}, "there is no term %s in the rules chosen", name)
	for _, ruleset := range rules.Schedule.Stretches[0].Version.Book.Rulesets {
		for _, clause := range ruleset.Clauses {
			if slices.ContainsFunc(clause.Terms, func(term *rulebook.Term) bool { return term.Name == name }) {
				return fault.WithHint("clause %s of %s has it, so try --on %[2]s", clause.Number, ruleset.ID)
			} else if slices.ContainsFunc(clause.Statements, func(s *rulebook.Statement) bool { return s.Name == name }) {
				return fault.WithHint("it is a statement, which `inforce settle` calculates; `inforce show %s` gives the terms of its lines", name)
			}
		}
	}
	var known []string
	for stretch := range rules.Schedule.Stretches {
		known = append(known, rules.Program(stretch).Names()...)
	}
	return fault.WithHint("`inforce terms` lists them").Suggest(name, known)
}

// setDays reads the request's own first and last day.
func (j *job) setDays(clock *period.Clock) error {
	for i, text := range []string{j.request.From, j.request.To} {
		day, valid := period.ParseDate(text)
		if text != "" && !valid {
			return diag.Errorf(diag.Pos{}, "%q is not a day such as 2021-07-01", text)
		}
		*[]*period.Instant{&j.from, &j.to}[i] = clock.StartOfDay(day + period.Date(i))
	}
	return nil
}

// coverData takes from the data each end of the results that the request left out.
func (j *job) coverData() error {
	hasFrom, hasTo := j.request.From != "", j.request.To != ""
	if j.store.From == j.store.To && (!hasFrom || !hasTo) {
		j.from, j.to = 0, 0
		return nil
	}
	if !hasFrom {
		j.from = j.store.From
	}
	if !hasTo {
		j.to = j.store.To
	}
	if clock := j.store.Book.Clock; j.from >= j.to {
		return diag.Errorf(diag.Pos{}, "the results would start on %s, after their last day, %s", clock.DayOf(j.from), clock.DayOf(j.to-1)).
			WithHint("check --from and --to; one that is left out comes from the data")
	}
	return nil
}

// stretches returns those of a schedule that the results cover, and then today's.
func (j *job) stretches(rules formula.InForce) []int {
	var covered []int
	for stretch := rules.Schedule.At(j.from); j.from < j.to && stretch <= rules.Schedule.At(j.to-1); stretch++ {
		covered = append(covered, stretch)
	}
	return append(covered, rules.Schedule.Today)
}

// root returns a term as the results show it, or nil if the rules never have it.
func (j *job) root(rules formula.InForce, name string) (*formula.Term, error) {
	var found *formula.Term
	for _, stretch := range j.stretches(rules) {
		found = cmp.Or(found, rules.Program(stretch).Lookup(name))
	}
	if anywhere := termsNamed(rules, name); found == nil && len(anywhere) == 0 {
		return nil, nil
	} else if found == nil {
		found = anywhere[0] // so that its cells say when it is in force
	}
	if rulebook.TimeIndex(found.Dimensions) < 0 {
		return rules.Definition(found, rules.Schedule.Today)
	} else if j.from == j.to {
		return nil, diag.Errorf(diag.Pos{}, "%s is calculated for periods, and the data names none", found.Head()).
			WithHint("give data with --data or --sample, or the days with --from and --to")
	}
	for stretch := range rules.Schedule.Stretches {
		if program := rules.Program(stretch); program.Lookup(name) == found {
			return program.Term(name)
		}
	}
	return found, nil
}

// calculation is a job's terms under one choice of rules.
type calculation struct {
	rules   formula.InForce
	run     *column.Run
	results []*column.Result // for each name; nil if these rules lack the term
}

// newCalculation plans a run. It keeps the cells of the terms that keep names, even if they are read just once.
func (j *job) newCalculation(rules formula.InForce, names []string, keep map[string]bool) *calculation {
	c := &calculation{rules: rules, run: column.New(rules, j.store)}
	if j.request.MaxCells > 0 {
		c.run.MaxCells = j.request.MaxCells
	}
	var roots []*formula.Term
	for _, name := range names {
		roots = append(roots, termsNamed(rules, name)...)
	}
	c.run.Plan(roots, keep)
	return c
}

// calculate runs the named terms, in shards if they are long. Faults of cells are left in the run.
func (j *job) calculate(ctx context.Context, c *calculation, names []string) (err error) {
	roots := make([]*formula.Term, len(names))
	for i, name := range names {
		if roots[i], err = j.root(c.rules, name); err != nil {
			return err
		}
	}
	whole := &shard.Job{Rules: c.rules, Store: j.store, Roots: roots, From: j.from, To: j.to}
	if shards := j.cut(whole); shards != nil {
		return j.calculateInShards(ctx, c, names, whole, shards)
	}
	for i, name := range names {
		term := roots[i]
		if progress := j.request.Progress; progress != nil {
			c.run.Progress = func(done, total int64) { progress("calculating "+name, done, total) }
		}
		var result *column.Result
		if term != nil {
			if result, err = c.run.Calculate(ctx, term, j.from, j.to); err != nil {
				return err
			}
		}
		c.results = append(c.results, result)
	}
	return nil
}

// failure returns the faults that the calculations met, each once, or nil.
func failure(calculations ...*calculation) error {
	var faults diag.List
	for _, c := range calculations {
		for _, fault := range c.run.Faults() {
			if !slices.ContainsFunc(faults, func(other *diag.Error) bool { return *other == *fault }) {
				faults = append(faults, fault)
			}
		}
	}
	if len(faults) == 0 {
		return nil
	}
	return faults
}

// notices returns what a user should know of the calculations. Under Strict, leaning on rules not held is an error.
func (j *job) notices(calculations ...*calculation) ([]string, error) {
	notices := slices.Clone(j.store.Notices)
	var runs []*column.Run
	var uses []version.Use
	empty := map[string]bool{}
	for _, c := range calculations {
		runs, uses = append(runs, c.run), append(uses, j.uses(c)...)
		for _, entity := range c.run.EmptyEntities() {
			empty[entity] = true
		}
		for _, mixed := range c.run.Mixed() {
			notices = append(notices, fmt.Sprintf("the data gives only part of some lists of %s, and their formula gave the rest, such as %s",
				mixed.Term.Name, mixed.Spans[0].Name(mixed.Term.Name)))
		}
	}
	for _, entity := range slices.Sorted(maps.Keys(empty)) {
		notices = append(notices, "the data names no "+entity)
	}
	filled := column.Filled(runs...)
	for _, name := range slices.Sorted(maps.Keys(j.request.Data.Fill)) {
		notices = append(notices, fmt.Sprintf("--fill supplied %s of %s", diag.Counted(filled[name], "cell"), name))
	}
	unheld := calculations[0].rules.Schedule.Unheld(uses)
	if j.request.Strict && len(unheld) > 0 {
		return nil, refuseUnheld(unheld)
	}
	return withoutRepeats(append(notices, unheld...)), nil
}

// uses returns the clauses whose formulas a calculation ran, each with the last moment at which it may have.
func (j *job) uses(c *calculation) []version.Use {
	var uses []version.Use
	stretches := c.rules.Schedule.Stretches
	for stretch, term := range c.run.Used() {
		until := period.Instant(time.Now().Unix())
		if slices.ContainsFunc(c.results, func(r *column.Result) bool { return r != nil && rulebook.TimeIndex(r.Term.Dimensions) >= 0 }) {
			until = j.to - 1
		}
		if stretch+1 < len(stretches) {
			until = min(until, stretches[stretch+1].From-1)
		}
		if index := rulebook.TimeIndex(term.Dimensions); index >= 0 {
			kind := term.Dimensions[index].Period
			until = kind.Start(kind.Containing(until))
		}
		uses = append(uses, version.Use{Clause: term.Clause, Until: until})
	}
	return uses
}
