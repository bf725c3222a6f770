package data

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"iter"
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/written"
)

// Content yields the store's members, and its cells that overlap a window or all if that is nil, as named CSV files that
// load back to the same. The bytes depend only on the values and on the indices with which they were given: not on the
// files' format, names or order. Set and Fill are not among them.
func (s *Store) Content(window *Window) iter.Seq2[string, []byte] {
	return func(yield func(string, []byte) bool) {
		if s.Spilled() {
			panic("the content of a store was sought while it is on disk")
		}
		for _, name := range slices.Sorted(maps.Keys(s.Book.Dimensions)) {
			entity := s.Book.Dimensions[name]
			if entity.Members != nil || len(s.members[entity]) == 0 {
				continue
			}
			rows := [][]string{{name}}
			for _, member := range s.members[entity] {
				rows = append(rows, []string{written.Guard(s.Symbols.Name(member))})
			}
			if !yield(name+".csv", asCSV(slices.Values(rows))) {
				return
			}
		}
		for _, key := range slices.Sorted(maps.Keys(s.supplies)) {
			supply := s.supplies[key]
			var files [][]byte
			for _, layer := range supply.Layers {
				if file := asCSV(s.rows(supply.term, layer, window)); bytes.IndexByte(file, '\n') < len(file)-1 {
					files = append(files, file)
				}
			}
			slices.SortFunc(files, bytes.Compare)
			for i, file := range files {
				if !yield(fmt.Sprintf("%s.%d.%d.csv", supply.term.Name, s.versionOf(key), i+1), file) {
					return
				}
			}
		}
	}
}

// versionOf tells apart, from 1, the signatures that share a name.
func (s *Store) versionOf(key string) int {
	n := 0
	for other, supply := range s.supplies {
		if other <= key && supply.term.Name == s.supplies[key].term.Name {
			n++
		}
	}
	return n
}

func asCSV(rows iter.Seq[[]string]) []byte {
	var file bytes.Buffer
	writer := csv.NewWriter(&file)
	for row := range rows {
		_ = writer.Write(row) // a buffer does not fail
	}
	writer.Flush()
	return file.Bytes()
}

// rows yields a layer's header, and then its cells page by page.
func (s *Store) rows(term *rulebook.Signature, layer *Layer, window *Window) iter.Seq[[]string] {
	return func(yield func([]string) bool) {
		var header []string
		for _, dimension := range layer.Dimensions {
			header = append(header, dimension.Name)
		}
		if !yield(append(header, term.Name)) {
			return
		}
		for _, key := range s.sortedKeys(layer, window) {
			page, entry := layer.Cells.Find(key)
			row := s.FormatMembers(layer.Dimensions, key)
			for i := range row {
				row[i] = written.Guard(row[i])
			}
			value := s.Format(term.Type, page.At(entry))
			if term.Type.Kind != rulebook.Number {
				value = written.Guard(value)
			}
			if !yield(append(row, value)) {
				return
			}
		}
	}
}

// sortedKeys returns a layer's cells in a window, in an order that does not depend on the numbers of symbols.
func (s *Store) sortedKeys(layer *Layer, window *Window) []cells.Key {
	axis, first, last := layer.Cells.Axis, int64(-1<<31), int64(1<<31)
	if window != nil && rulebook.TimeIndex(layer.Dimensions) >= 0 {
		first, last = window.periods(layer.Dimensions[axis].Period)
	}
	order := func(a, b cells.Key) int {
		for i, dimension := range layer.Dimensions {
			if a[i] != b[i] && dimension.Named() {
				return strings.Compare(s.Symbols.Name(a[i]), s.Symbols.Name(b[i]))
			} else if a[i] != b[i] {
				return int(a[i]) - int(b[i])
			}
		}
		return 0
	}
	if len(layer.Dimensions) > 0 && layer.Dimensions[axis].Named() {
		return slices.SortedFunc(layer.Cells.Keys(), order)
	}
	var starts, keys []cells.Key
	for start := range layer.Cells.Pages() {
		if int64(start[axis]) <= last && int64(start[axis])+cells.PageSize > first {
			starts = append(starts, start)
		}
	}
	slices.SortFunc(starts, order)
	for _, start := range starts {
		page := layer.Cells.Page(start)
		for entry, state := range page.States {
			key := start
			if key[axis] += int32(page.Start + entry); state != cells.Absent && first <= int64(key[axis]) && int64(key[axis]) <= last {
				keys = append(keys, key)
			}
		}
	}
	return keys
}
