package submission

import (
	"cmp"
	"context"
	"maps"
	"slices"
	"time"

	"github.com/inforce-rules/inforce/engine/internal/check"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Checks is the checks on one kind of document, in each stretch of a choice of rules.
type Checks struct {
	rules    formula.InForce
	compiled [][]*check.Check
	faults   []diag.List // they stop a run only if the document reaches their stretch
	stated   []bool      // whether the stretch has any, wanted or not
}

// Compile prepares those checks on a kind that want accepts.
func Compile(rules formula.InForce, kind *rulebook.Submission, want func(*rulebook.Check) bool) *Checks {
	c := &Checks{rules: rules}
	for stretch := range rules.Schedule.Stretches {
		program, stated := rules.Program(stretch), false
		compiled, faults := check.Compile(program, func(declared *rulebook.Check) bool {
			_, unknown := program.Version.Book.Submission(declared.Submission, declared.Pos) // it may be meant for this kind
			stated = stated || declared.Submission == kind.Name
			return unknown != nil || declared.Submission == kind.Name && want(declared)
		})
		for _, one := range compiled {
			faults = append(faults, one.Clause.Faults...)
			for _, term := range one.Reads {
				if _, err := program.Term(term.Name); err != nil {
					faults = append(faults, program.Faults()...)
				}
			}
		}
		c.compiled, c.faults, c.stated = append(c.compiled, compiled), append(c.faults, faults), append(c.stated, stated)
	}
	return c
}

// Terms returns the names of the terms that the checks read or are set off by.
func (c *Checks) Terms() []string {
	var names []string
	for _, one := range slices.Concat(c.compiled...) {
		for _, term := range slices.Concat(one.Reads, one.Triggers) {
			names = append(names, term.Name)
		}
	}
	return names
}

// Finding is the outcome of one check for one subject.
type Finding struct {
	check.Outcome
	Check   *check.Check
	Members []string
	Pos     diag.Pos
}

// Result is the outcome of all checks on a document.
type Result struct {
	Findings []Finding
	// Unchecked holds each version under which part of the document falls, and which has no checks on its kind.
	Unchecked []*version.Version
	Ran       []*check.Check // the checks of the versions that the document reaches
	Unused    []string       // the document's terms that none of those depends on
	Uses      []version.Use
	Until     period.Instant // the last moment at which a subject starts
}

// Run tests a document that has been loaded. Each subject is tested under the rules in force when its period starts.
func (c *Checks) Run(ctx context.Context, d *Document, tester *check.Tester) (*Result, error) {
	result := &Result{Unused: slices.Clone(d.Terms)}
	var reads []*formula.Term
	times := newTimes(d, c.rules.Schedule)
	for _, stretch := range times.reached() {
		program := c.rules.Program(stretch)
		if err := c.faults[stretch].Err(); err != nil {
			return nil, err
		} else if !c.stated[stretch] && times.starts[stretch] {
			result.Unchecked = append(result.Unchecked, program.Version)
		}
		for _, one := range c.compiled[stretch] {
			subjects, unplaced, err := d.subjects(one, program, len(result.Findings))
			if err != nil {
				return nil, err
			}
			result.Findings = append(result.Findings, unplaced...)
			result.Ran, reads = append(result.Ran, one), slices.Concat(reads, one.Reads, one.Triggers)
			use := version.Use{Clause: one.Clause, Until: version.Beginning}
			for _, s := range subjects {
				at := times.of(one, s)
				if c.rules.Schedule.At(at) != stretch {
					continue
				}
				outcome, err := tester.Test(ctx, one, stretch, s.members)
				if err != nil {
					return nil, err
				}
				use.Until = max(use.Until, at)
				result.Findings = append(result.Findings, Finding{outcome, one, tester.Store.FormatMembers(one.Dimensions, s.members), cmp.Or(s.cited, s.row).Pos})
			}
			if use.Until != version.Beginning {
				result.Uses, result.Until = append(result.Uses, use), max(result.Until, use.Until)
			}
		}
	}
	for _, term := range formula.Reach(reads...) {
		result.Unused = slices.DeleteFunc(result.Unused, func(name string) bool { return name == term.Name })
	}
	return result, nil
}

// times places a document's rows in a schedule.
type times struct {
	fallback        period.Instant // for what has no period: the document's first, or else the present
	starts, touches map[int]bool   // the stretches in which a row's period starts, and those that it overlaps
}

func newTimes(d *Document, schedule *version.Schedule) *times {
	t := &times{fallback: period.Instant(time.Now().Unix()), starts: map[int]bool{}, touches: map[int]bool{}}
	for i := range d.Rows {
		m := shortest(&d.Rows[i])
		if m == nil {
			continue
		}
		from := startOf(*m)
		if len(t.starts) == 0 || from < t.fallback {
			t.fallback = from
		}
		t.starts[schedule.At(from)] = true
		for stretch := schedule.At(from); stretch <= schedule.At(m.Dimension.Period.Start(int64(m.Code)+1)-1); stretch++ {
			t.touches[stretch] = true
		}
		for _, longer := range d.Rows[i].Members {
			if longer.Dimension.Period != nil {
				t.touches[schedule.At(startOf(longer))] = true
			}
		}
	}
	t.starts[schedule.At(t.fallback)], t.touches[schedule.At(t.fallback)] = true, true
	return t
}

func startOf(m data.Member) period.Instant { return m.Dimension.Period.Start(int64(m.Code)) }

func (t *times) reached() []int { return slices.Sorted(maps.Keys(t.touches)) }

// of returns the moment whose rules govern a subject.
func (t *times) of(c *check.Check, s subject) period.Instant {
	if at := rulebook.TimeIndex(c.Dimensions); at >= 0 {
		return startOf(data.Member{Dimension: c.Dimensions[at], Code: s.members[at]})
	} else if m := shortest(s.row); m != nil {
		return startOf(*m)
	}
	return t.fallback
}
