package table

import (
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/inforce-rules/inforce/engine/internal/diag"
)

// The limits on a file. docs/limits.md states them.
const (
	MaxFileBytes   = 64 << 30 // as given, or as unpacked
	MaxRowBytes    = 1 << 20
	MaxLines       = 2_000_000_000
	MaxTitleRows   = 50
	MaxMembers     = 100_000 // files in one archive
	MaxNesting     = 3       // archives inside each other
	MaxPacking     = 500     // times that an archive may grow as it is unpacked, once past smallUnpacked
	MaxSharedBytes = 1 << 30 // a workbook's texts, which are held in memory
	MaxPageBytes   = 1 << 30 // the pages of a Parquet file that are held at once

	smallUnpacked = 64 << 20
)

func sizeText(size int64) string {
	if size >= 1<<30 {
		return fmt.Sprintf("%d GiB", size>>30)
	}
	return fmt.Sprintf("%d MiB", size>>20)
}

func overLimit(name, format string, args ...any) *diag.Error {
	return diag.Errorf(diag.Pos{File: name}, format, args...).WithCode("limit")
}

func tooManyLines(name string) error {
	return overLimit(name, "the file has more than the limit of %d rows", MaxLines).WithHint("split it by period")
}

// unreadable words a failure of the system, or of an unpacker, as a fault of the file.
func unreadable(name string, err error) error {
	if fault, ok := errors.AsType[*diag.Error](err); ok {
		return fault
	}
	pos := diag.Pos{File: name}
	if errors.Is(err, fs.ErrNotExist) {
		return diag.Errorf(pos, "there is no such file or folder").WithHint("check its name")
	}
	if failure, ok := errors.AsType[*fs.PathError](err); ok {
		return diag.Errorf(pos, "cannot be read: %v", failure.Err)
	}
	if errors.Is(err, io.ErrUnexpectedEOF) || errors.Is(err, io.EOF) {
		return diag.Errorf(pos, "the file is cut short").WithHint("download or save it again")
	}
	return diag.Errorf(pos, "the file is damaged (%v)", err).WithHint("download or save it again")
}

// capped fails once more than a number of bytes have been read.
type capped struct {
	io.ReadCloser
	left  int64
	fault error
}

func (c *capped) Read(p []byte) (int, error) {
	n, err := c.ReadCloser.Read(p)
	if c.left -= int64(n); c.left < 0 {
		return 0, c.fault
	}
	return n, err
}
