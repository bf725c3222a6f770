package data

import "github.com/inforce-rules/inforce/engine/internal/cells"

// Rows in no order would each wait for main memory. So their cells are held in bins, one for each group of pages small
// enough for the cache, and a bin is stored when it is full. Cells of one page keep the order of their lines.

const (
	heldFrom = 256 * cells.PageSize // a smaller layer stays in the cache anyway
	binPages = 32
	binCells = binPages * cells.PageSize / 4
)

// holding is a stage's bins. It numbers pages as they arrive, and page n goes to bin n / binPages.
type holding struct {
	known finder
	pages []*cells.Page
	bins  []bin
	held  int
}

type bin struct {
	cells []heldCell
	full  int // first set to differ between bins, so that they do not all fill at once
}

type heldCell struct {
	value int64  // with its scale in the lowest byte
	place uint32 // the page within the bin, then the slot
	line  uint32
}

// knownPages is what a worker knows of one target's pages, by its own numbers for them.
type knownPages struct {
	pages []*cells.Page
	held  []int32 // the holding's number + 1
	round int32   // in which the pages were opened
}

func holdable(v *values) bool {
	for _, n := range v.ints {
		if uint64(n+1<<55) >= 1<<56 && n != blank {
			return false
		}
	}
	return len(v.wide) == 0
}

func (s *stage) heldNumber(key words) int32 {
	h := &s.holding
	n := h.known.find(key)
	if n < 0 {
		n, h.pages = h.known.add(key), append(h.pages, nil)
		if n%binPages == 0 {
			h.bins = append(h.bins, bin{full: binCells - len(h.bins)*2654435%binCells})
			if int64(len(h.bins))*binCells <= (s.stored+s.expected)/2 { // sparse data would leave them nearly empty
				h.bins[n/binPages].cells = make([]heldCell, 0, binCells)
			}
		}
	}
	return int32(n)
}

func (w *worker) hold(s *stage, b batch, known *knownPages) error {
	known.held = append(known.held, make([]int32, len(b.keys)-len(known.held))...)
	h, held := &s.holding, known.held
	h.held += len(b.ints)
	for i, n := range b.ints {
		id := b.numbers[i]
		if n == blank || id < 0 {
			continue
		}
		if held[id] == 0 {
			held[id] = s.heldNumber(b.keys[id]) + 1
		}
		page := uint32(held[id] - 1)
		into := &h.bins[page/binPages]
		into.cells = append(into.cells, heldCell{n<<8 | int64(b.scales[i]), page%binPages*cells.PageSize + uint32(b.slots[i]), b.lines[i]})
		if len(into.cells) >= into.full {
			if err := w.empty(s, int(page/binPages)); err != nil {
				return err
			}
			into.full = binCells
		}
	}
	return nil
}

// release stores every held cell.
func (w *worker) release(s *stage) error {
	for n := 0; s.holding.held > 0 && n < len(s.holding.bins); n++ {
		if err := w.empty(s, n); err != nil {
			return err
		}
	}
	s.holding.held = 0
	return nil
}

func (w *worker) empty(s *stage, number int) error {
	h, b := &s.holding, &w.unheld
	held := h.bins[number].cells
	if h.bins[number].cells = held[:0]; b.values == nil {
		b.values = &values{}
	}
	b.ints, b.scales, b.lines = resized(b.ints, len(held)), resized(b.scales, len(held)), resized(b.lines, len(held))
	b.numbers, b.slots = resized(b.numbers, len(held)), resized(b.slots, len(held))
	b.keys, b.pages = h.known.keys[number*binPages:], h.pages[number*binPages:]
	for i, c := range held {
		b.ints[i], b.scales[i], b.lines[i] = c.value>>8, uint8(c.value), c.line
		b.numbers[i], b.slots[i] = int32(c.place/cells.PageSize), uint16(c.place%cells.PageSize)
	}
	if len(held) >= binCells/2 {
		w.warmed += warm(b.pages[:min(binPages, len(b.pages))])
	}
	return w.put(s, *b)
}

// warm brings pages into the cache by reading them in order, which is many times quicker than reading them at random.
func warm(pages []*cells.Page) (sum int64) {
	for _, page := range pages {
		if page == nil {
			continue
		}
		for i := 0; i < len(page.Ints); i += 8 {
			sum += page.Ints[i] + int64(page.Origins[i]) + int64(page.States[i])
		}
	}
	return sum
}
