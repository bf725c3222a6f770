package engine

import (
	"sync"

	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/version"
)

// program returns a version's checked formulas. It checks each version once.
func (r *Rulebook) program(v *version.Version) *formula.Program {
	check, known := r.programs.Load(v)
	if !known {
		check, _ = r.programs.LoadOrStore(v, sync.OnceValue(func() *formula.Program { return formula.New(v) }))
	}
	return check.(func() *formula.Program)()
}

// inForce returns the checked formulas for every moment.
func (r *Rulebook) inForce(choice Choice) (formula.InForce, error) {
	schedule, err := r.schedule(choice)
	return formula.InForce{Schedule: schedule, Check: r.program}, err
}
