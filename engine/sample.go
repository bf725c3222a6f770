package engine

import (
	"context"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/table"
)

// sample returns the files of the rulebook's sample for a run under choices, or under choice if there are none.
//
// One sample serves every version, and supplied cells replace a formula. So a term that only some versions calculate has
// a file of its own in sample/stand-ins, named after it, which is left out unless the rules take the term as an input.
func (r *Rulebook) sample(choice Choice, choices []formula.InForce) ([]table.Source, error) {
	if info, err := fs.Stat(r.book.Files, "sample"); err != nil || !info.IsDir() {
		return nil, diag.Errorf(diag.Pos{}, "this rulebook has no sample data").WithHint("give your own with --data")
	}
	sources, _, err := table.FromFolder(r.book.Files, "sample", r.book.Dir)
	if err != nil {
		return nil, err
	}
	folder := filepath.Join(r.book.Dir, "sample", "stand-ins")
	standIns := slices.DeleteFunc(slices.Clone(sources), func(s table.Source) bool { return filepath.Dir(s.Name) != folder })
	if len(standIns) == 0 {
		return sources, nil
	}
	if len(choices) == 0 {
		rules, err := r.inForce(choice)
		if err != nil {
			return nil, err
		}
		choices = []formula.InForce{rules}
	}
	programs, err := r.governing(standIns, choices)
	if err != nil {
		return nil, err
	}
	return slices.DeleteFunc(sources, func(s table.Source) bool {
		name, _, _ := strings.Cut(filepath.Base(s.Name), ".")
		return filepath.Dir(s.Name) == folder && !slices.ContainsFunc(programs, func(program *formula.Program) bool {
			term := program.Lookup(name)
			return term != nil && term.Declared.Kind == rulebook.Input
		})
	}), nil
}

// governing returns the versions in force over the periods that the files name, or today's if they name none.
func (r *Rulebook) governing(files []table.Source, choices []formula.InForce) ([]*formula.Program, error) {
	covered := &data.Store{}
	if slices.ContainsFunc(choices, func(rules formula.InForce) bool { return len(rules.Schedule.Stretches) > 1 }) {
		var err error
		if covered, err = data.Load(context.Background(), r.book, data.Input{Sources: files}); err != nil {
			return nil, err
		}
	}
	var programs []*formula.Program
	for _, rules := range choices {
		first, last := rules.Schedule.Today, rules.Schedule.Today
		if covered.From < covered.To {
			first, last = rules.Schedule.At(covered.From), rules.Schedule.At(covered.To-1)
		}
		for stretch := first; stretch <= last; stretch++ {
			programs = append(programs, rules.Program(stretch))
		}
	}
	return programs, nil
}
