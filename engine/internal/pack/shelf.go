package pack

import (
	"iter"
	"maps"
	"slices"
	"sync"

	"github.com/inforce-rules/inforce/engine/internal/cells"
)

const (
	pageCost    = 16      // what an empty page takes in memory, counted in cells
	cachedCells = 1 << 18 // that a shelf keeps of the pages that it has read back
	writeSize   = 1 << 20
)

// Shelf is a table that moves to disk as it grows. It is filled once and then only read, quickest in the order of its keys.
type Shelf struct {
	axis        int
	limit, held int64
	table       *cells.Table // the cells that are not on disk, and once reading starts, the pages that have been read back
	file        File
	places      map[cells.Key][]Extent

	mu     sync.Mutex
	line   cells.Key // of the last page that was read back
	bytes  []byte
	buffer Buffer
}

// NewShelf returns an empty shelf that holds about so many cells in memory.
func NewShelf(axis int, limit int64) *Shelf {
	return &Shelf{axis: axis, limit: limit, table: cells.NewTable(axis, false), places: map[cells.Key][]Extent{}}
}

// Put adds cells that the shelf does not yet have.
func (s *Shelf) Put(run Run) error {
	if s.put(run); s.held <= s.limit {
		return nil
	}
	return s.flush()
}

func (s *Shelf) put(run Run) {
	if s.table.Page(run.First) == nil {
		s.held += pageCost
	}
	s.held += int64(Put(s.table, run, Nothing, nil))
}

// Seal ends the filling.
func (s *Shelf) Seal() error {
	if len(s.places) == 0 {
		return nil
	}
	return s.flush()
}

func (s *Shelf) flush() error {
	var w Writer
	var pages []cells.Key
	var ends []int
	write := func() error {
		extents, err := s.file.appendParts(w.Bytes, ends)
		for i, extent := range extents {
			s.places[pages[i]] = append(s.places[pages[i]], extent)
		}
		w.Bytes, pages, ends = w.Bytes[:0], pages[:0], ends[:0]
		return err
	}
	for run := range Runs(s.table, Everything) {
		w.Run(run)
		if pages, ends = append(pages, s.table.PageKey(run.First)), append(ends, len(w.Bytes)); len(w.Bytes) < writeSize {
			continue
		} else if err := write(); err != nil {
			return err
		}
	}
	s.table, s.held = cells.NewTable(s.axis, false), 0
	return write()
}

// Page is [cells.Table.Page]. It panics if the disk does not give back what it took, since no figure may pass for absent.
func (s *Shelf) Page(key cells.Key) *cells.Page {
	if len(s.places) == 0 {
		return s.table.Page(key)
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if page := s.table.Page(key); page != nil {
		return page
	}
	return s.readBack(s.table.PageKey(key))
}

// Find is [cells.Table.Find].
func (s *Shelf) Find(key cells.Key) (*cells.Page, int) {
	page := s.Page(key)
	if entry, held := page.Entry(cells.Slot(key[s.axis])); held {
		return page, entry
	}
	return nil, 0
}

// Pages is [cells.Table.Pages].
func (s *Shelf) Pages() iter.Seq2[cells.Key, *cells.Page] {
	if len(s.places) == 0 {
		return s.table.Pages()
	}
	return func(yield func(cells.Key, *cells.Page) bool) {
		for _, key := range slices.SortedFunc(maps.Keys(s.places), func(a, b cells.Key) int { return slices.Compare(a[:], b[:]) }) {
			if !yield(key, s.Page(key)) {
				return
			}
		}
	}
}

func (s *Shelf) readBack(key cells.Key) *cells.Page {
	// Keys in order never come back to a page once they have changed at or before the axis.
	if leading := s.axis + 1; s.held > cachedCells && !slices.Equal(key[:leading], s.line[:leading]) {
		s.table, s.held = cells.NewTable(s.axis, false), 0
	}
	s.line = key
	for _, extent := range s.places[key] {
		var err error
		if s.bytes, err = s.file.Read(extent, s.bytes); err != nil {
			panic(err)
		}
		s.put(NewReader(s.bytes).Run(&s.buffer))
	}
	return s.table.Page(key)
}
