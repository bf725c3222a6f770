package engine

import (
	"context"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/data"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/formula"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/table"
)

// loadData reads a request's data, and keeps the cells of the needed terms.
func (r *Rulebook) loadData(ctx context.Context, request Request, needed []*rulebook.Signature, choices ...formula.InForce) (*data.Store, error) {
	in, err := r.dataInput(request, needed, choices...)
	if err != nil {
		return nil, err
	}
	return data.Load(ctx, r.book, in)
}

// dataInput finds a request's files: the sample, then the paths, then those in memory.
func (r *Rulebook) dataInput(request Request, needed []*rulebook.Signature, choices ...formula.InForce) (data.Input, error) {
	given := request.Data
	in := data.Input{Set: given.Set, Fill: given.Fill, Needed: needed, Bounded: request.From != "" && request.To != "", MaxCells: request.MaxCells}
	if request.Progress != nil {
		in.Progress = func(done, total int64) { request.Progress("reading", done, total) }
	}
	if given.Sample {
		var err error
		if in.Sources, err = r.sample(request.Rules, choices); err != nil {
			return in, err
		}
	}
	for i, path := range given.Paths {
		if slices.Contains(given.Paths[:i], path) {
			continue
		}
		sources, others, err := table.FromPath(path)
		if err != nil {
			return in, err
		} else if len(sources) == 0 {
			return in, diag.Errorf(diag.Pos{File: path}, "the folder holds no data files").WithHint("their names end in .csv, .xlsx, .parquet, .gz or .zip")
		}
		in.Sources, in.PassedOver = append(in.Sources, sources...), append(in.PassedOver, others...)
	}
	for _, file := range given.Files {
		in.Sources = append(in.Sources, table.FromBytes(file.Name, file.Content))
	}
	return in, nil
}
