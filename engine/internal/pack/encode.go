package pack

import (
	"bytes"
	"encoding/binary"
	"math"
	"slices"
	"unsafe"

	"github.com/inforce-rules/inforce/engine/internal/cells"
	"github.com/inforce-rules/inforce/engine/internal/number"
)

// How a run's origins are written.
const (
	noOrigins   = iota
	evenOrigins // the first, and the step between them, as rows in order give
	everyOrigin
)

func stateBytes(states []cells.State) []byte {
	return unsafe.Slice((*byte)(unsafe.SliceData(states)), len(states))
}

// Key writes a cell's members.
func (w *Writer) Key(key cells.Key) {
	for _, member := range key {
		w.Int(int64(member))
	}
}

// Key reads a cell's members.
func (r *Reader) Key() (key cells.Key) {
	for i := range key {
		key[i] = int32(r.Int())
	}
	return key
}

// Run writes a run that is not empty.
func (w *Writer) Run(run Run) {
	w.Key(run.First)
	w.Count(len(run.States))
	if states := stateBytes(run.States); w.Flag(bytes.IndexByte(states, byte(cells.Absent)) >= 0) {
		w.Bytes = append(w.Bytes, states...)
	}
	w.origins(run.Origins)
	if w.Flag(run.Wide != nil) {
		for _, x := range run.Wide {
			w.Number(x)
		}
		return
	}
	w.Int(int64(run.Scale))
	if w.Word(run.Bound); run.Bound > math.MaxInt32 {
		for _, n := range run.Ints {
			w.Word(uint64(n))
		}
		return
	}
	packed := slices.Grow(w.Bytes, 4*len(run.Ints))
	for _, n := range run.Ints {
		packed = binary.LittleEndian.AppendUint32(packed, uint32(n))
	}
	w.Bytes = packed
}

func (w *Writer) origins(origins []uint32) {
	if origins == nil {
		w.Int(noOrigins)
		return
	}
	var uneven uint32
	next, step := origins[0], origins[min(1, len(origins)-1)]-origins[0]
	for _, origin := range origins {
		uneven, next = uneven|(origin^next), next+step
	}
	if uneven == 0 {
		w.Int(evenOrigins)
		w.Int(int64(origins[0]))
		w.Int(int64(step))
		return
	}
	w.Int(everyOrigin)
	for _, origin := range origins {
		w.Bytes = binary.LittleEndian.AppendUint32(w.Bytes, origin)
	}
}

// Buffer is the memory of one run that has been read. The zero Buffer is ready.
type Buffer struct {
	// WithOrigins asks for the origins, if they were written.
	WithOrigins bool
	ints        [cells.PageSize]int64
	wide        [cells.PageSize]number.Number
	states      [cells.PageSize]cells.State
	origins     [cells.PageSize]uint32
}

var allPresent = slices.Repeat([]cells.State{cells.Present}, cells.PageSize)

// Run reads a run, which lasts until the buffer is used again.
func (r *Reader) Run(buffer *Buffer) Run {
	run, count := Run{First: r.Key()}, r.Count()
	if count > cells.PageSize {
		r.fail()
		return Run{}
	}
	if run.States = allPresent[:count]; r.Flag() {
		run.States = buffer.states[:count]
		copy(stateBytes(run.States), r.take(count))
	}
	run.Origins = r.origins(buffer, count)
	if r.Flag() {
		run.Wide = buffer.wide[:count]
		for i := range run.Wide {
			run.Wide[i] = r.Number()
		}
		return run
	}
	ints := buffer.ints[:count]
	if run.Column = (cells.Column{Ints: ints, Scale: uint8(r.Int()), Bound: r.Word()}); run.Bound > math.MaxInt32 {
		for i := range ints {
			ints[i] = int64(r.Word())
		}
		return run
	}
	packed := r.take(4 * count)
	for i := range ints {
		ints[i] = int64(int32(binary.LittleEndian.Uint32(packed[4*i:])))
	}
	return run
}

func (r *Reader) origins(buffer *Buffer, count int) (origins []uint32) {
	form := r.Int()
	if buffer.WithOrigins && form != noOrigins {
		origins = buffer.origins[:count]
	}
	switch form {
	case evenOrigins:
		first, step := uint32(r.Int()), uint32(r.Int())
		for i := range origins {
			origins[i] = first + uint32(i)*step
		}
	case everyOrigin:
		packed := r.take(4 * count)
		for i := range origins {
			origins[i] = binary.LittleEndian.Uint32(packed[4*i:])
		}
	}
	return origins
}
