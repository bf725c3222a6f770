package engine

import (
	"cmp"
	"context"
	"slices"
	"strconv"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/column"
	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Impact calculates terms without and with the rulesets in the request's With. Each table's values are Before, After and
// Change. For a number, Change is After less Before, and for any other type it is whether they differ. A term that a
// ruleset renames may be named either way.
func (r *Rulebook) Impact(ctx context.Context, request Request, terms ...string) (*Result, error) {
	result, err := r.impact(ctx, request, withoutRepeats(terms))
	if err != nil {
		return nil, public(err)
	}
	return result, nil
}

func (r *Rulebook) impact(ctx context.Context, request Request, names []string) (*Result, error) {
	if len(request.Rules.With) == 0 {
		return nil, diag.Errorf(diag.Pos{}, "name the ruleset whose impact is wanted, with --with")
	}
	without := request.Rules
	without.With = nil
	oldRules, err := r.inForce(without)
	if err != nil {
		return nil, err
	}
	newRules, err := r.inForce(request.Rules)
	if err != nil {
		return nil, err
	}
	if err := checkVersions(ctx, oldRules, newRules); err != nil {
		return nil, err
	}
	oldNames, newNames := renamed(names, oldRules, newRules)
	j, err := r.newJob(ctx, request, slices.Concat(oldNames, newNames), oldRules, newRules)
	if err != nil {
		return nil, err
	}
	_, frontier := column.Affected(oldRules, newRules, j.stretches(oldRules))
	before, after := j.newCalculation(oldRules, oldNames, frontier), j.newCalculation(newRules, newNames, nil)
	if err := j.calculate(ctx, before, oldNames); err != nil {
		return nil, err
	} else if failure(before) == nil {
		after.run.Inherit(before.run)
	}
	if err := j.calculate(ctx, after, newNames); err != nil {
		return nil, err
	} else if err := failure(before, after); err != nil {
		return nil, err
	}
	result, err := j.newResult(before, after)
	for i := 0; i < len(names) && err == nil; i++ {
		var table *Table
		table, err = impactTable(j.store, before.results[i], after.results[i])
		result.Tables = append(result.Tables, table)
	}
	return result, err
}

// renamed returns each term's name under the old rules and under the new.
func renamed(names []string, oldRules, newRules formula.InForce) (oldNames, newNames []string) {
	oldNames, newNames = slices.Clone(names), slices.Clone(names)
	for stretch := range newRules.Schedule.Stretches {
		for _, term := range newRules.Program(stretch).Terms() {
			was := term.Declared.Was
			for i, name := range names {
				if (name == was || name == term.Name) && len(termsNamed(oldRules, was)) > 0 && len(termsNamed(oldRules, term.Name)) == 0 {
					oldNames[i], newNames[i] = was, term.Name
				}
			}
		}
	}
	return oldNames, newNames
}

// impactTable sets two results side by side. One is nil if its rules lack the term.
func impactTable(store *data.Store, before, after *column.Result) (*Table, error) {
	sides := slices.DeleteFunc([]*column.Result{before, after}, func(side *column.Result) bool { return side == nil })
	old, term := sides[0].Term, cmp.Or(after, before).Term
	if !slices.Equal(old.Dimensions, term.Dimensions) || old.Type != term.Type || !formula.SameUnit(old, term) {
		return nil, diag.Errorf(term.Declared.Pos, "%s cannot be compared cell by cell with %s, since their indices, types or units differ", term.Head(), old.Head()).
			WithHint("compare a term that adds them up")
	}
	table := &Table{Term: term.Name, About: term.Declared.About, Indices: indexColumns(term.Dimensions),
		Values: []Column{valueColumn("Before", term), valueColumn("After", term), valueColumn("Change", term)}}
	if term.Type.Kind != rulebook.Number {
		table.Values[2].Type = TypeBoolean
	}
	table.rows = func(yield func([]string) bool) {
		members, fields := memberWriter{store: store, dimensions: term.Dimensions}, make([]string, len(term.Dimensions)+3)
		for cell := range column.Keys(sides...) {
			if writeChange(fields[len(term.Dimensions):], store, term.Type, cell, before, after) {
				if members.write(fields, cell); !yield(fields) {
					return
				}
			}
		}
	}
	return table, nil
}

// writeChange writes a cell's Before, After and Change, and reports whether either side has a value.
func writeChange(fields []string, store *data.Store, t rulebook.Type, cell cells.Key, sides ...*column.Result) bool {
	var values [2]number.Number
	var present [2]bool
	clear(fields)
	for i, side := range sides {
		if side != nil {
			if values[i], present[i] = side.At(cell); present[i] {
				fields[i] = store.Format(t, values[i])
			}
		}
	}
	if t.Kind != rulebook.Number {
		fields[2] = strconv.FormatBool(present[0] != present[1] || values[0] != values[1])
	} else if change, fits := values[1].Sub(values[0]); fits && present[0] && present[1] {
		fields[2] = change.String()
	}
	return present[0] || present[1]
}
