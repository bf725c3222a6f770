package data

import (
	"context"
	"runtime"
	"slices"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/pack"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Reach is the periods that a shard may read: by [rulebook.Signature.Key], a range for each index that is a period. A term
// that it lacks is not read. The nil Reach is everything.
type Reach map[string]*[cells.MaxIndices]pack.Range

// of returns the part of a layer's axis that is reached.
func (r Reach) of(key string, supply *Supply, layer *Layer) pack.Range {
	kind := layer.kind()
	if r == nil || kind == nil {
		return pack.Everything
	}
	index := layer.Indices[layer.Cells.Axis]
	if r[key] == nil || r[key][index].Size() == 0 {
		return pack.Nothing
	}
	own, periods := supply.term.Dimensions[index].Period, r[key][index]
	return pack.Range{First: kind.Containing(own.Start(periods.First)), Last: kind.Containing(own.Start(periods.Last))}
}

// Spilled reports whether the store has cells on disk. Those can be read only through [Store.Within].
func (s *Store) Spilled() bool {
	for _, supply := range s.supplies {
		if slices.ContainsFunc(supply.Layers, func(layer *Layer) bool { return layer.spilled != nil }) {
			return true
		}
	}
	return false
}

// Cells returns about how many cells the data gives within a reach.
func (s *Store) Cells(reach Reach) (count float64) {
	for key, supply := range s.supplies {
		for _, layer := range supply.Layers {
			share := 1.0
			if layer.kind() != nil {
				share = float64(layer.periods.Common(reach.of(key, supply, layer)).Size()) / float64(max(1, layer.periods.Size()))
			}
			count += share * float64(layer.count)
		}
	}
	return count
}

// Within returns a store that has in memory at least the cells within a reach. It has all of the members and symbols.
func (s *Store) Within(ctx context.Context, reach Reach) (*Store, error) {
	if !s.Spilled() {
		return s, nil
	} else if s.Cells(reach) > worthCollecting {
		runtime.GC() // of the shard before
	}
	part := *s
	part.supplies = map[string]*Supply{}
	var held atomic.Int64
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(runtime.GOMAXPROCS(0))
	for key, whole := range s.supplies {
		supply := new(*whole)
		part.supplies[key] = supply
		if slices.ContainsFunc(whole.Layers, func(layer *Layer) bool { return layer.spilled != nil }) {
			group.Go(func() error { return supply.readBack(ctx, key, reach, &held) })
		}
	}
	return &part, group.Wait()
}

// readBack puts in place of each layer that is on disk its part within a reach.
func (s *Supply) readBack(ctx context.Context, key string, reach Reach, held *atomic.Int64) error {
	layers := s.Layers
	s.Layers, s.Lengths = nil, nil
	for _, layer := range layers {
		if layer.spilled == nil {
			s.add(layer)
			continue
		}
		within, withOrigins := reach.of(key, s, layer), len(layers) > 1 || s.givesLists(layer)
		part := &Layer{Indices: layer.Indices, Dimensions: layer.Dimensions, Cells: cells.NewTable(layer.Cells.Axis, withOrigins), Held: &within}
		expected := within.Common(layer.periods)
		if err := layer.eachRun(layer.spilled.chunks, within, withOrigins, func(run pack.Run) error {
			if held.Add(int64(pack.Put(part.Cells, run, expected, nil))) > MaxCells {
				return diag.Errorf(diag.Pos{}, "the data that one shard needs takes more than the limit of %d cells", MaxCells).WithCode("limit").
					WithHint("calculate a term with shorter periods first, and give its results as data")
			}
			return ctx.Err()
		}); err != nil {
			return err
		}
		s.add(part)
	}
	return nil
}

func (s *Supply) givesLists(layer *Layer) bool {
	return slices.Contains(layer.Indices, rulebook.ListIndex(s.term.Dimensions))
}

func (s *Supply) add(layer *Layer) {
	if s.Layers = append(s.Layers, layer); s.givesLists(layer) {
		lengths := lengthsOf(layer)
		lengths.Held, s.Lengths = layer.Held, append(s.Lengths, lengths)
	}
}

// publish returns a sink's layer, with what planning needs to know of it.
func (s *sink) publish() *Layer {
	layer := s.layer
	layer.count, layer.periods = s.stored, pack.Range{First: s.first, Last: s.last}
	if layer.spilled != nil {
		layer.periods = pack.Nothing
		for _, c := range layer.spilled.chunks {
			layer.periods = layer.periods.Hull(c.periods)
		}
	}
	return layer
}

// Count returns how many cells the layer has in all of the data.
func (l *Layer) Count() int64 { return l.count }
