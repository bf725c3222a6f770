package pack

import (
	"errors"
	"testing"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/number"
)

// worth gives each cell of a line a value of some size, and leaves every seventh absent.
func worth(line, n int32) (value number.Number, present bool) {
	value = number.FromScaled(int64(n)<<(line%3*24), uint8(line%5))
	if line%11 == 0 && n%500 == 1 {
		value, _ = value.Add(number.FromInt(-9e18))
	}
	return value, n%7 != 0
}

func runOf(axis int, line, first, count int32) Run {
	run := Run{Column: cells.Column{Ints: make([]int64, count)}, States: make([]cells.State, count)}
	run.First[axis], run.First[1-axis] = first, line
	for i := range count {
		if value, present := worth(line, first+i); present {
			run.Set(int(i), value)
			run.States[i] = cells.Present
		}
	}
	return run
}

func TestAShelfGivesBackEveryCell(t *testing.T) {
	const lines, first, last, shard = 150, -1024, 3071, 256 // more than it keeps of what it reads back
	for axis := range 2 {
		shelf := NewShelf(axis, 50_000)
		for from := int32(first); from < last; from += shard {
			for line := range int32(lines) {
				if err := shelf.Put(runOf(axis, line, from, shard)); err != nil {
					t.Fatal(err)
				}
			}
		}
		if err := shelf.Seal(); err != nil {
			t.Fatal(err)
		}
		pages := 0
		for key := range shelf.Pages() {
			pages++
			for end := key[axis] + cells.PageSize; key[axis] < end; key[axis]++ {
				page, entry := shelf.Find(key)
				if want, present := worth(key[1-axis], key[axis]); present != (page != nil) || present && page.At(entry) != want {
					t.Fatalf("the cell %v is wrong", key)
				}
			}
		}
		if pages != 4*lines || shelf.held > 2*cachedCells {
			t.Errorf("along index %d there are %d pages, and %d cells in memory", axis, pages, shelf.held)
		}
	}
}

func TestDamageIsNoticed(t *testing.T) {
	var w Writer
	w.Run(runOf(0, 11, 0, 20))
	for size := range len(w.Bytes) {
		r := NewReader(w.Bytes[:size])
		if r.Run(new(Buffer)); !errors.Is(r.Close(), ErrDamaged) {
			t.Errorf("a run that was cut to %d bytes was read", size)
		}
	}
	var file File
	extent, err := file.Append(w.Bytes)
	if err == nil {
		_, err = file.file.WriteAt([]byte{0xff}, 30)
	}
	if err != nil {
		t.Fatal(err)
	}
	if _, err := file.Read(extent, nil); !errors.Is(err, ErrDamaged) {
		t.Errorf("a changed file gave %v", err)
	}
}
