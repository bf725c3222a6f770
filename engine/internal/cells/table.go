package cells

import "iter"

// MaxIndices is the most indices that a table has.
const MaxIndices = 6

// PageSize is the number of cells along the axis that one page covers.
const PageSize = 1 << pageBits

const pageBits = 10

// Key is a cell's members, in the order of its table's indices, and 0 for the rest.
type Key [MaxIndices]int32

// State says what a cell holds.
type State uint8

// The states of a cell. Data uses only the first two.
const (
	Absent State = iota
	Present
	Nil    // calculated, and found to have no value
	Failed // calculated, and a fault was met
)

// Table holds the cells of one term.
type Table struct {
	Axis        int // the index that runs along a page
	keepOrigins bool
	pages       map[Key]*Page
}

// NewTable returns an empty table. With keepOrigins, each cell has room for a number that says where it came from.
func NewTable(axis int, keepOrigins bool) *Table {
	return &Table{Axis: axis, keepOrigins: keepOrigins, pages: map[Key]*Page{}}
}

// Slot returns the place, within its page, of the cell whose member on the axis is n.
func Slot(n int32) int { return int(n & (PageSize - 1)) }

// PageKey returns the key of the first cell that key's page covers.
func (t *Table) PageKey(key Key) Key {
	key[t.Axis] &^= PageSize - 1
	return key
}

// Page returns the page that covers a cell, or nil.
func (t *Table) Page(key Key) *Page { return t.pages[t.PageKey(key)] }

// Open returns the page that covers a cell, and adds it if need be.
func (t *Table) Open(key Key) *Page {
	page := t.Page(key)
	if page == nil {
		page = &Page{keepOrigins: t.keepOrigins}
		t.pages[t.PageKey(key)] = page
	}
	return page
}

// Find returns a cell's page and its entry there. The page is nil if the cell is absent.
func (t *Table) Find(key Key) (*Page, int) {
	page := t.Page(key)
	if entry, ok := page.Entry(Slot(key[t.Axis])); ok {
		return page, entry
	}
	return nil, 0
}

// Pages yields every page with its [Table.PageKey], in no order.
func (t *Table) Pages() iter.Seq2[Key, *Page] {
	return func(yield func(Key, *Page) bool) {
		for key, page := range t.pages {
			if !yield(key, page) {
				return
			}
		}
	}
}

// Keys yields every cell that is not absent, in no order.
func (t *Table) Keys() iter.Seq[Key] {
	return func(yield func(Key) bool) {
		for first, page := range t.pages {
			for entry, state := range page.States {
				key := first
				key[t.Axis] += int32(page.Start + entry)
				if state != Absent && !yield(key) {
					return
				}
			}
		}
	}
}
