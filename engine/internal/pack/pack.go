// Package pack turns cells into bytes and back, so that a long run can set them aside on disk or send them to a worker.
//
// The unit is a [Run] of neighbouring cells. The bytes are read only by the version of the program that wrote them, so the
// form may change freely, and nothing that users keep may hold it.
package pack

import (
	"encoding/binary"
	"errors"

	"github.com/inforce-rules/inforce/engine/internal/number"
)

// ErrDamaged is the error of a [Reader] whose bytes are not what a [Writer] wrote.
var ErrDamaged = errors.New("the packed cells are damaged")

// Writer gathers bytes. The zero Writer is ready.
type Writer struct{ Bytes []byte }

// Int writes a whole number.
func (w *Writer) Int(n int64) { w.Bytes = binary.AppendVarint(w.Bytes, n) }

// Count writes how many things follow, each of at least a byte.
func (w *Writer) Count(n int) { w.Int(int64(n)) }

// Flag writes true or false, and returns it.
func (w *Writer) Flag(set bool) bool {
	if w.Bytes = append(w.Bytes, 0); set {
		w.Bytes[len(w.Bytes)-1] = 1
	}
	return set
}

// Word writes 64 bits.
func (w *Writer) Word(word uint64) { w.Bytes = binary.LittleEndian.AppendUint64(w.Bytes, word) }

// Number writes a decimal.
func (w *Writer) Number(x number.Number) {
	hi, lo := x.Bits()
	w.Word(hi)
	w.Word(lo)
}

// Text writes a string.
func (w *Writer) Text(text string) {
	w.Count(len(text))
	w.Bytes = append(w.Bytes, text...)
}

// Texts writes a list of strings.
func (w *Writer) Texts(texts []string) {
	w.Count(len(texts))
	for _, text := range texts {
		w.Text(text)
	}
}

// Reader reads what a [Writer] wrote, in the same order. After a fault it gives zeros, and [Reader.Close] reports it.
type Reader struct {
	rest    []byte
	damaged bool
}

// NewReader returns a reader of bytes, which it does not change.
func NewReader(bytes []byte) *Reader { return &Reader{rest: bytes} }

// More reports whether any bytes are left.
func (r *Reader) More() bool { return len(r.rest) > 0 }

// Close returns [ErrDamaged] unless the bytes were sound, and have all been read.
func (r *Reader) Close() error {
	if r.damaged || r.More() {
		return ErrDamaged
	}
	return nil
}

func (r *Reader) fail() { r.rest, r.damaged = nil, true }

func (r *Reader) take(n int) []byte {
	if n > len(r.rest) {
		r.fail()
		return make([]byte, n)
	}
	taken := r.rest[:n]
	r.rest = r.rest[n:]
	return taken
}

// Int reads a whole number.
func (r *Reader) Int() int64 {
	n, size := binary.Varint(r.rest)
	if size <= 0 {
		r.fail()
		return 0
	}
	r.rest = r.rest[size:]
	return n
}

// Count reads how many things follow.
func (r *Reader) Count() int {
	n := r.Int()
	if n < 0 || n > int64(len(r.rest)) {
		r.fail()
		return 0
	}
	return int(n)
}

// Flag reads true or false.
func (r *Reader) Flag() bool { return r.take(1)[0] != 0 }

// Word reads 64 bits.
func (r *Reader) Word() uint64 { return binary.LittleEndian.Uint64(r.take(8)) }

// Number reads a decimal.
func (r *Reader) Number() number.Number { return number.FromBits(r.Word(), r.Word()) }

// Text reads a string.
func (r *Reader) Text() string { return string(r.take(r.Count())) }

// Texts reads a list of strings.
func (r *Reader) Texts() []string {
	texts := make([]string, r.Count())
	for i := range texts {
		texts[i] = r.Text()
	}
	return texts
}
