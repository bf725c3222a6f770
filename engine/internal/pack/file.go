package pack

import (
	"errors"
	"fmt"
	"hash/crc32"
	"io/fs"
	"os"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
)

// File is a temporary file that is made when first written, and goes when nothing refers to it. Goroutines may share it.
type File struct {
	create sync.Once
	file   *os.File
	err    error
	size   atomic.Int64
}

// Extent is where some bytes lie in a [File].
type Extent struct {
	offset         int64
	size, checksum uint32
}

var castagnoli = crc32.MakeTable(crc32.Castagnoli)

func (f *File) open() {
	if f.file, f.err = os.CreateTemp("", "inforce-*"); f.err != nil {
		return
	}
	removed := os.Remove(f.file.Name()) == nil // where an open file can be removed, not even a kill leaves it behind
	runtime.AddCleanup(f, func(file *os.File) {
		if _ = file.Close(); !removed {
			_ = os.Remove(file.Name())
		}
	}, f.file)
}

// Append writes bytes, and returns where.
func (f *File) Append(bytes []byte) (Extent, error) {
	extents, err := f.appendParts(bytes, []int{len(bytes)})
	if err != nil {
		return Extent{}, err
	}
	return extents[0], nil
}

// appendParts writes bytes in one step, and returns where each part of them lies.
func (f *File) appendParts(bytes []byte, ends []int) ([]Extent, error) {
	defer runtime.KeepAlive(f)
	if f.create.Do(f.open); f.err != nil {
		return nil, diskFault(f.err)
	}
	offset := f.size.Add(int64(len(bytes))) - int64(len(bytes))
	if _, err := f.file.WriteAt(bytes, offset); err != nil {
		return nil, diskFault(err)
	}
	extents, start := make([]Extent, len(ends)), 0
	for i, end := range ends {
		extents[i], start = Extent{offset + int64(start), uint32(end - start), crc32.Checksum(bytes[start:end], castagnoli)}, end
	}
	return extents, nil
}

// Read returns the bytes of an extent, in buffer if that is large enough.
func (f *File) Read(at Extent, buffer []byte) ([]byte, error) {
	defer runtime.KeepAlive(f)
	buffer = slices.Grow(buffer[:0], int(at.size))[:at.size]
	if _, err := f.file.ReadAt(buffer, at.offset); err != nil {
		return nil, diskFault(err)
	} else if crc32.Checksum(buffer, castagnoli) != at.checksum {
		return nil, diskFault(ErrDamaged)
	}
	return buffer, nil
}

func diskFault(err error) error {
	if failed, is := errors.AsType[*fs.PathError](err); is {
		err = failed.Err
	}
	return fmt.Errorf("a long run keeps cells in a temporary file in %s, and that failed: %w; make room there, or name another folder in TMPDIR", os.TempDir(), err)
}
