package data

import (
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/pack"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// SymbolsOf returns which parts of some cells are symbols.
func SymbolsOf(dimensions []*rulebook.Dimension, t rulebook.Type) pack.Symbols {
	symbols := pack.Symbols{Axis: rulebook.Axis(dimensions), Values: t.Kind == rulebook.Text || t.Kind == rulebook.Member && t.Dimension.Named()}
	for i, dimension := range dimensions {
		symbols.Indices[i] = dimension.Named()
	}
	return symbols
}

// Names returns the text of every symbol.
func (s *Symbols) Names() []string {
	s.mu.RLock()
	defer s.mu.RUnlock()
	return slices.Clip(s.names)
}

// InternAll interns the names of another process's symbols, and returns the function that turns its numbers into ours.
func (s *Symbols) InternAll(names []string) func(int32) int32 {
	ours := make([]int32, len(names))
	for i, name := range names {
		ours[i] = s.Intern(name)
	}
	return func(theirs int32) int32 { return ours[theirs] }
}

// sender writes a store with its symbols numbered in order of name.
type sender struct {
	pack.Writer
	store    *Store
	reach    Reach
	renumber func(int32) int32
}

// Pack returns the members, and what was given within a reach, for [Unpack]. The store must have those cells in memory.
// The bytes do not depend on other cells, on the order of rows, or on the files' names and formats.
func (s *Store) Pack(reach Reach) []byte {
	names := s.Symbols.Names()
	numbers := make([]int32, len(names))
	var used []int32
	s.eachSymbol(reach, func(symbol int32) int32 {
		if numbers[symbol] == 0 {
			numbers[symbol], used = 1, append(used, symbol)
		}
		return symbol
	})
	slices.SortFunc(used, func(a, b int32) int { return strings.Compare(names[a], names[b]) })
	w := &sender{store: s, reach: reach, renumber: func(symbol int32) int32 { return numbers[symbol] }}
	w.Count(len(used))
	for n, symbol := range used {
		numbers[symbol] = int32(n)
		w.Text(names[symbol])
	}
	for _, name := range slices.Sorted(maps.Keys(s.Book.Dimensions)) {
		members := s.members[s.Book.Dimensions[name]]
		w.Count(len(members))
		for _, member := range members {
			w.Int(int64(numbers[member]))
		}
	}
	for _, key := range slices.Sorted(maps.Keys(s.supplies)) {
		w.supply(key, s.supplies[key])
	}
	return w.Bytes
}

// eachSymbol visits every symbol that Pack writes.
func (s *Store) eachSymbol(reach Reach, visit func(int32) int32) {
	for _, members := range s.members {
		for _, member := range members {
			visit(member)
		}
	}
	for key, supply := range s.supplies {
		for _, value := range []*number.Number{supply.Set, supply.Fill} {
			if value != nil && SymbolsOf(nil, supply.term.Type).Values {
				renumbered(*value, visit)
			}
		}
		for _, layer := range supply.Layers {
			supply.runs(layer, reach.of(key, supply, layer), visit)
		}
	}
}

// runs returns a layer's cells within a range, with their symbols renumbered.
func (s *Supply) runs(layer *Layer, within pack.Range, renumber func(int32) int32) (runs []pack.Run) {
	symbols := SymbolsOf(layer.Dimensions, s.term.Type)
	for run := range pack.Runs(layer.Cells, within) {
		runs = slices.AppendSeq(runs, symbols.Renumbered(run.Plain(), renumber))
	}
	return runs
}

func renumbered(symbol number.Number, renumber func(int32) int32) number.Number {
	code, _ := symbol.Int()
	return number.FromInt(int64(renumber(int32(code))))
}

func (w *sender) supply(key string, supply *Supply) {
	w.Text(key)
	w.dimensions(supply.term.Dimensions)
	for _, value := range []*number.Number{supply.Set, supply.Fill} {
		switch {
		case !w.Flag(value != nil):
		case SymbolsOf(nil, supply.term.Type).Values:
			w.Number(renumbered(*value, w.renumber))
		default:
			w.Number(*value)
		}
	}
	w.Count(len(supply.Layers))
	for _, layer := range supply.Layers { // even one with no cells here, so that a read past its reach is caught
		w.dimensions(layer.Dimensions)
		for _, index := range layer.Indices {
			w.Int(int64(index))
		}
		within := w.reach.of(key, supply, layer)
		if layer.Held != nil {
			within = within.Common(*layer.Held)
		}
		w.Int(within.First)
		w.Int(within.Last)
		runs := supply.runs(layer, within, w.renumber)
		slices.SortFunc(runs, func(a, b pack.Run) int { return slices.Compare(a.First[:], b.First[:]) })
		w.Count(len(runs))
		for _, run := range runs {
			w.Run(run)
		}
	}
}

func (w *sender) dimensions(dimensions []*rulebook.Dimension) {
	w.Count(len(dimensions))
	for _, dimension := range dimensions {
		w.Text(dimension.Name)
	}
}

// Unpack returns the store that [Store.Pack] wrote. It knows no files, so every cell has the same origin.
func Unpack(book *rulebook.Rulebook, packed []byte) (*Store, error) {
	s := &Store{Book: book, Symbols: NewSymbols(), supplies: map[string]*Supply{}, members: map[*rulebook.Dimension][]int32{}, files: []file{{name: "the data"}}}
	r := pack.NewReader(packed)
	s.Symbols.InternAll(r.Texts())
	for _, name := range slices.Sorted(maps.Keys(book.Dimensions)) {
		entity := book.Dimensions[name]
		for range r.Count() {
			s.members[entity] = append(s.members[entity], int32(r.Int()))
		}
	}
	for r.More() {
		key := r.Text()
		s.supplies[key] = s.unpackSupply(r)
	}
	return s, r.Close()
}

var firstLine = slices.Repeat([]uint32{1}, cells.PageSize)

func (s *Store) unpackSupply(r *pack.Reader) *Supply {
	supply := &Supply{term: &rulebook.Signature{Dimensions: s.unpackDimensions(r)}}
	for _, value := range []**number.Number{&supply.Set, &supply.Fill} {
		if r.Flag() {
			*value = new(r.Number())
		}
	}
	layers, buffer := r.Count(), new(pack.Buffer)
	for range layers {
		layer := &Layer{Dimensions: s.unpackDimensions(r)}
		for range layer.Dimensions {
			layer.Indices = append(layer.Indices, int(r.Int()))
		}
		layer.Held = &pack.Range{First: r.Int(), Last: r.Int()}
		layer.Cells = cells.NewTable(rulebook.Axis(layer.Dimensions), layers > 1 || supply.givesLists(layer))
		for range r.Count() {
			run := r.Run(buffer)
			run.Origins = firstLine[:len(run.States)]
			pack.Put(layer.Cells, run, pack.Nothing, nil)
		}
		if layer.kind() == nil {
			layer.Held = nil
		}
		supply.add(layer)
	}
	return supply
}

func (s *Store) unpackDimensions(r *pack.Reader) (dimensions []*rulebook.Dimension) {
	for _, name := range r.Texts() {
		dimensions = append(dimensions, s.Book.Dimensions[name])
	}
	return dimensions
}
