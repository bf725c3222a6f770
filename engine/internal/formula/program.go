package formula

import (
	"maps"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// Program is the checked terms of one version. It is never changed, so goroutines may share it.
type Program struct {
	Version    *version.Version
	terms      map[string]*Term
	statements map[string]*Statement
	faults     diag.List
}

// Faults returns every fault of the version, in order of place.
func (p *Program) Faults() diag.List { return p.faults }

// Names returns the names of the terms, in order.
func (p *Program) Names() []string { return slices.Sorted(maps.Keys(p.terms)) }

// Terms returns every term in order of name. The formula of one that [Program.Term] refuses must not be evaluated.
func (p *Program) Terms() []*Term {
	terms := make([]*Term, 0, len(p.terms))
	for _, name := range p.Names() {
		terms = append(terms, p.terms[name])
	}
	return terms
}

// Lookup returns a term, which may have faults, or nil.
func (p *Program) Lookup(name string) *Term { return p.terms[name] }

// Term returns a term that is fit to run. If it reaches a fault, the error is all of the version's faults.
func (p *Program) Term(name string) (*Term, error) {
	switch term := p.terms[name]; {
	case term == nil:
		return nil, diag.Errorf(diag.Pos{}, "there is no term %s in %s", name, p.Version.Label).Suggest(name, p.Names())
	case term.broken:
		return nil, p.faults
	default:
		return term, nil
	}
}

// Reach returns the terms and all that they use, each once, users first.
func Reach(terms ...*Term) []*Term {
	var reached []*Term
	seen := map[*Term]bool{}
	for queue := slices.Clone(terms); len(queue) > 0; queue = queue[1:] {
		if term := queue[0]; !seen[term] {
			seen[term] = true
			reached, queue = append(reached, term), append(queue, term.Uses...)
		}
	}
	return reached
}

// Same reports whether two versions define a term alike, leaving aside the terms that it uses. Either may be nil.
func Same(a, b *Term) bool {
	if a == nil || b == nil {
		return a == b
	}
	bothInputs := a.Body == nil && b.Body == nil
	return a.Key() == b.Key() && (bothInputs || (a.Declared == b.Declared && slices.Equal(a.Functions, b.Functions)))
}
