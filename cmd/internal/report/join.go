package report

import (
	"container/list"
	"iter"
	"slices"
	"strings"
)

// Joined returns tables as a report sets them out.
func Joined(tables []Table) []Table { return joinAlike(tables) }

// joinAlike puts tables that have the same keys side by side.
func joinAlike(tables []Table) []Table {
	var joined []Table
	for _, table := range tables {
		alike := slices.IndexFunc(joined, func(other Table) bool { return joinable(other, table) })
		if alike < 0 {
			joined = append(joined, table)
		} else {
			joined[alike] = join(joined[alike], table)
		}
	}
	return joined
}

func joinable(a, b Table) bool {
	shared := func(column Column) bool { return columnIndex(a.Columns, column.Name) >= 0 }
	return !a.Apart && !b.Apart && slices.Equal(a.Columns[:a.Keys], b.Columns[:b.Keys]) && !slices.ContainsFunc(b.Columns[b.Keys:], shared)
}

func columnIndex(columns []Column, name string) int {
	return slices.IndexFunc(columns, func(column Column) bool { return column.Name == name })
}

// join streams both tables for as long as their rows keep in step, and holds only the rest in memory.
func join(a, b Table) Table {
	joined := Table{Name: a.Name + ", " + b.Name, Keys: a.Keys, Columns: slices.Concat(a.Columns, b.Columns[b.Keys:])}
	joined.Rows = func(yield func([]string) bool) {
		nextOfB, stop := iter.Pull(b.Rows)
		defer stop()
		rest := &pendingRows{keys: a.Keys, width: len(joined.Columns), byKey: map[string]*list.Element{}}
		var row []string
		right, more := nextOfB()
		for left := range a.Rows {
			if rest.rows.Len() > 0 || !more || !slices.Equal(left[:a.Keys], right[:a.Keys]) {
				rest.add(left, a.Keys, rest.rows.Back())
				continue
			}
			if row = append(append(row[:0], left...), right[a.Keys:]...); !yield(row) {
				return
			}
			right, more = nextOfB()
		}
		for previous := (*list.Element)(nil); more; right, more = nextOfB() {
			previous = rest.add(right, len(a.Columns), previous)
		}
		for element := rest.rows.Front(); element != nil && yield(fieldsOf(element)); {
			element = element.Next()
		}
	}
	return joined
}

// pendingRows merges rows by their keys, keeping the order of each table.
type pendingRows struct {
	keys, width int
	rows        list.List
	byKey       map[string]*list.Element
}

// add puts a row's values from a column on. A row with a new key goes after previous, or first if that is nil.
func (p *pendingRows) add(row []string, column int, previous *list.Element) *list.Element {
	key := strings.Join(row[:p.keys], "\x00")
	element := p.byKey[key]
	if element == nil {
		fields := make([]string, p.width)
		copy(fields, row[:p.keys])
		if previous == nil {
			element = p.rows.PushFront(fields)
		} else {
			element = p.rows.InsertAfter(fields, previous)
		}
		p.byKey[key] = element
	}
	copy(fieldsOf(element)[column:], row[p.keys:])
	return element
}

func fieldsOf(element *list.Element) []string {
	fields, _ := element.Value.([]string)
	return fields
}

// flatten makes one table of many, for a format that has a single header. It has every key column and then every other,
// and a row leaves empty those that are not its own.
func flatten(tables []Table) Table {
	if tables = joinAlike(tables); len(tables) == 1 {
		return tables[0]
	}
	var flat Table
	addNew := func(columns []Column) {
		for _, column := range columns {
			if i := columnIndex(flat.Columns, column.Name); i < 0 {
				flat.Columns = append(flat.Columns, column)
			} else if flat.Columns[i].Type != column.Type {
				flat.Columns[i].Type = Text
			}
		}
	}
	for _, table := range tables {
		addNew(table.Columns[:table.Keys])
	}
	flat.Keys = len(flat.Columns)
	for _, table := range tables {
		addNew(table.Columns[table.Keys:])
	}
	flat.Rows = func(yield func([]string) bool) {
		for _, table := range tables {
			fields, places := make([]string, len(flat.Columns)), make([]int, len(table.Columns))
			for i, column := range table.Columns {
				places[i] = columnIndex(flat.Columns, column.Name)
			}
			for row := range table.Rows {
				for i, field := range row {
					fields[places[i]] = field
				}
				if !yield(fields) {
					return
				}
			}
		}
	}
	return flat
}
