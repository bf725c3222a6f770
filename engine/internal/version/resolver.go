package version

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"time"

	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Resolver makes the versions of one rulebook. It returns the same *Version whenever the same entries are applied in the
// same order, so work on a version can be cached by its pointer. It may be shared between goroutines.
type Resolver struct {
	Book *rulebook.Rulebook
	Now  func() time.Time

	mutex    sync.Mutex
	versions map[string]*Version
	numbers  []string // of every clause, in order
}

// NewResolver returns a resolver for a rulebook.
func NewResolver(book *rulebook.Rulebook) *Resolver {
	return &Resolver{Book: book, Now: time.Now, versions: map[string]*Version{}}
}

// Start returns when a commencement of a ruleset falls, and false if it has no date yet. A draft's is only what it proposes.
func (r *Resolver) Start(ruleset *rulebook.Ruleset, commences *rulebook.Commencement) (period.Instant, bool) {
	s, dated := dates{book: r.Book}.start(ruleset, commences)
	return s.at, dated
}

// Ordered returns every ruleset: first those that come into force, in that order, and then the rest, each after what it amends.
func (r *Resolver) Ordered() []*rulebook.Ruleset {
	var ordered []*rulebook.Ruleset
	for _, s := range r.headings() {
		ordered = append(ordered, s.ruleset)
	}
	var add func(*rulebook.Ruleset)
	add = func(ruleset *rulebook.Ruleset) {
		if ruleset != nil && !slices.Contains(ordered, ruleset) {
			add(r.Book.Ruleset(ruleset.Follows()))
			ordered = append(ordered, ruleset)
		}
	}
	for _, ruleset := range r.Book.Rulesets {
		add(ruleset)
	}
	return ordered
}

// headings returns, in order, the rulesets that come into force, each whole at its own commencement.
func (r *Resolver) headings() []step {
	var steps []step
	for _, ruleset := range r.Book.Rulesets {
		if s, dated := (dates{book: r.Book}).start(ruleset, ruleset.Commences); dated && !ruleset.Draft() {
			s.entries = ruleset.Clauses
			steps = append(steps, s)
		}
	}
	return order(steps)
}

// Apply returns the version that holds once each of the rulesets has been applied whole, in the order given.
func (r *Resolver) Apply(rulesets ...*rulebook.Ruleset) *Version {
	steps := make([]step, len(rulesets))
	for i, ruleset := range rulesets {
		steps[i] = whole(ruleset)
	}
	return r.version(steps)
}

func (r *Resolver) version(steps []step) *Version {
	var key strings.Builder
	for _, s := range steps {
		fmt.Fprintf(&key, "%q", s.ruleset.ID)
		if len(s.entries) < len(s.ruleset.Clauses) {
			for _, entry := range s.entries {
				key.WriteString(entry.Number + "\x00")
			}
		}
	}
	r.mutex.Lock()
	defer r.mutex.Unlock()
	if r.versions[key.String()] == nil {
		r.versions[key.String()] = r.build(steps)
	}
	return r.versions[key.String()]
}

func (r *Resolver) build(steps []step) *Version {
	v := &Version{Book: r.Book}
	clauses := map[string]*Clause{}
	for _, s := range steps {
		apply(clauses, s.entries)
		v.Entries = append(v.Entries, s.entries...)
		if !slices.Contains(v.Rulesets, s.ruleset) {
			v.Rulesets = append(v.Rulesets, s.ruleset)
		}
	}
	if r.numbers == nil {
		all := map[string]bool{}
		for _, ruleset := range r.Book.Rulesets {
			for _, entry := range ruleset.Clauses {
				all[entry.Number] = true
			}
		}
		r.numbers = slices.SortedFunc(maps.Keys(all), CompareNumbers)
	}
	for _, number := range r.numbers {
		if clause := clauses[number]; clause != nil {
			v.Clauses = append(v.Clauses, clause)
		}
	}
	v.Label = r.label(v)
	return v
}

func (r *Resolver) label(v *Version) string {
	if len(v.Rulesets) == 0 {
		if first := r.headings(); len(first) > 0 {
			return "the rules before " + r.Book.FormatMoment(first[0].at) + ", when the first commence"
		}
		return "the rules in force, of which there are none"
	}
	last := len(v.Rulesets) - 1
	var drafts string
	for ; last > 0 && v.Rulesets[last].Draft(); last-- {
		drafts = " with " + v.Rulesets[last].ID + drafts
	}
	entries := 0
	for _, ruleset := range v.Rulesets {
		entries += len(ruleset.Clauses)
	}
	if len(v.Entries) < entries {
		return "ruleset " + v.Rulesets[last].ID + drafts + " (with clauses yet to commence)"
	}
	return "ruleset " + v.Rulesets[last].ID + drafts
}
