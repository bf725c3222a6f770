// Package data reads users' files into the cells of terms.
//
// A [Store] is filled once and then only read, by any number of goroutines. It holds a [Layer] for each set of indices
// with which a term was given, since a file may leave out an index or give a longer period. Within a layer, two values
// for one cell are refused on loading. Between layers, whoever reads a cell reads every layer and reports a difference.
package data

import (
	"maps"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/number"
	"github.com/inforce-rules/inforce/engine/internal/pack"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// Store is the data of a run.
type Store struct {
	Book    *rulebook.Rulebook
	Symbols *Symbols
	// From and To bound the shortest periods in the data, To being where the last ends. They are equal if it has none.
	From, To period.Instant
	Notices  []string // for the user: columns passed over, date orders assumed, stand-ins
	members  map[*rulebook.Dimension][]int32
	supplies map[string]*Supply
	files    []file
}

// Supply is what the user gave for one term. Set outranks the layers, and they outrank Fill.
type Supply struct {
	Set, Fill *number.Number
	Layers    []*Layer
	Lengths   []*Layer // for a list: the highest number given, by the other indices
	term      *rulebook.Signature
}

// Layer is the cells of a term that were given with one set of indices.
type Layer struct {
	Indices    []int                 // the term's index that each of Dimensions stands for
	Dimensions []*rulebook.Dimension // as given, so a period may be longer than the term's
	Cells      *cells.Table          // along [rulebook.Axis] of Dimensions
	// Held, if set, is the only periods that Cells answers for. A cell outside them may be in the data all the same.
	Held    *pack.Range
	spilled *spilled
	count   int64      // of the cells in all of the data
	periods pack.Range // that those cover
}

// file is where a run of origins came from: origin first + n is line n.
type file struct {
	name   string
	first  uint32
	places []diag.Pos // by line, of a table that was made from another kind of file
}

var nothing = &Supply{}

// Supply returns what was given for a term, which may be nothing.
func (s *Store) Supply(term *rulebook.Signature) *Supply {
	if supply := s.supplies[term.Key()]; supply != nil {
		return supply
	}
	return nothing
}

// Setting returns a store that shares s's cells, and in which each of the terms has one value everywhere.
func (s *Store) Setting(value number.Number, terms ...*rulebook.Signature) *Store {
	changed := *s
	changed.supplies = maps.Clone(s.supplies)
	for _, term := range terms {
		supply := *s.Supply(term)
		supply.Set, supply.term = &value, term
		changed.supplies[term.Key()] = &supply
	}
	return &changed
}

// Members returns the symbols of a named entity's members: as the rulebook lists them, or else all that the data names,
// in the order of [CompareNames]. The caller must not change them.
func (s *Store) Members(entity *rulebook.Dimension) []int32 { return s.members[entity.Base()] }

// Origin returns the place that a cell's origin stands for.
func (s *Store) Origin(origin uint32) diag.Pos {
	for _, f := range slices.Backward(s.files) {
		if origin > f.first && f.places != nil {
			return f.places[origin-f.first]
		} else if origin > f.first {
			return diag.Pos{File: f.name, Line: int(origin - f.first)}
		}
	}
	return diag.Pos{}
}

// Find returns the page and entry that hold a cell of a term with the given dimensions. The page is nil if there is none.
func (l *Layer) Find(dimensions []*rulebook.Dimension, cell cells.Key) (*cells.Page, int) {
	var key cells.Key
	for i, index := range l.Indices {
		key[i] = cell[index]
		if given, own := l.Dimensions[i], dimensions[index]; given.Period != own.Period {
			key[i] = int32(given.Period.Containing(own.Period.Start(int64(key[i]))))
		}
	}
	if l.Held != nil && !l.Held.Holds(int64(key[l.Cells.Axis])) {
		panic("a cell was sought outside the data's window")
	}
	return l.Cells.Find(key)
}

// Files returns the names of the files and sheets that were read, in order.
func (s *Store) Files() []string {
	var names []string
	for _, f := range s.files {
		names = append(names, f.name)
	}
	return slices.Compact(names)
}
