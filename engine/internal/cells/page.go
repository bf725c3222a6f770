package cells

// Page is a window on the cells of one stretch of an axis. Entry i is the cell in slot Start + i.
type Page struct {
	Column
	Start       int
	States      []State
	Origins     []uint32
	keepOrigins bool
}

// Entry returns the entry of a slot, and whether that cell holds anything. The page may be nil.
func (p *Page) Entry(slot int) (int, bool) {
	if p == nil {
		return 0, false
	}
	entry := slot - p.Start
	return entry, uint(entry) < uint(len(p.States)) && p.States[entry] != Absent
}

// Reserve makes room for count cells from a slot, and returns the first one's entry.
func (p *Page) Reserve(slot, count int) int {
	if slot < p.Start || slot+count > p.Start+len(p.States) {
		p.grow(slot, slot+count)
	}
	return slot - p.Start
}

func (p *Page) grow(from, to int) {
	if size := len(p.States); size == 0 {
		p.Start = from
	} else { // at least double, toward the side that is growing
		end := p.Start + size
		if from < p.Start {
			from = max(0, min(from, p.Start-size))
		}
		if to > end {
			to = min(PageSize, max(to, end+size))
		}
		from, to = min(from, p.Start), max(to, end)
	}
	shift, size := p.Start-from, to-from
	p.Start, p.States = from, moved(p.States, shift, size)
	if p.Wide != nil {
		p.Wide = moved(p.Wide, shift, size)
	} else {
		p.Ints = moved(p.Ints, shift, size)
	}
	if p.keepOrigins {
		p.Origins = moved(p.Origins, shift, size)
	}
}

func moved[T any](old []T, shift, size int) []T {
	grown := make([]T, size)
	copy(grown[shift:], old)
	return grown
}
