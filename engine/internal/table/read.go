package table

import (
	"archive/zip"
	"bufio"
	"bytes"
	"errors"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/klauspost/compress/flate"
	"github.com/klauspost/compress/gzip"

	"github.com/inforce-rules/inforce/engine/internal/diag"
)

// Visitor is told what a file holds.
type Visitor struct {
	Table      func(*Table) error
	PassedOver func(name string) // a file in an archive that is not data; may be nil
}

// Read visits each table in a file, in order, and stops at the first error.
func Read(source Source, visit Visitor) error {
	file, err := source.open()
	if err != nil {
		return unreadable(source.Name, err)
	}
	defer file.close() //nolint:errcheck // it was only read
	if file.Size() > MaxFileBytes {
		return overLimit(source.Name, "the file is larger than the limit of %s", sizeText(MaxFileBytes)).WithHint("split it by period")
	}
	u := &unpacker{Visitor: visit, room: min(MaxFileBytes, max(smallUnpacked, MaxPacking*file.Size()))}
	u.tooLarge = overLimit(source.Name, "it unpacks to more than the limit of %s for an archive of its size", sizeText(u.room)).
		WithHint("if you trust it, unpack it yourself and give the files")
	return u.read(stream{name: source.Name, size: file.Size(), whole: file.SectionReader, open: func() (io.ReadCloser, error) {
		return io.NopCloser(io.NewSectionReader(file, 0, file.Size())), nil
	}}, 0)
}

// stream is a file, perhaps inside others, that can be read from its start any number of times.
type stream struct {
	name  string
	size  int64
	open  func() (io.ReadCloser, error)
	whole *io.SectionReader // nil inside an archive
}

type unpacker struct {
	Visitor
	room     int64 // how much more may be unpacked
	members  int
	tooLarge error
}

func (u *unpacker) read(s stream, depth int) error {
	head, err := s.head()
	if err != nil {
		return unreadable(s.name, err)
	}
	starts := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	switch {
	case depth > MaxNesting:
		return overLimit(s.name, "archives lie inside each other more than %d deep", MaxNesting).WithHint("unpack it first")
	case starts("\x1f\x8b"):
		return u.read(u.gunzipped(s), depth+1)
	case starts("PK\x03\x04") || starts("PK\x05\x06"):
		return s.atRandom(func(whole *io.SectionReader) error { return u.readZip(s.name, whole, depth) })
	case starts("PAR1") && (len(head) < 5 || head[4] < ' '):
		return s.atRandom(func(whole *io.SectionReader) error { return u.readParquet(s.name, whole) })
	case starts("\xd0\xcf\x11\xe0"):
		return diag.Errorf(diag.Pos{File: s.name}, "this is an old Excel file (.xls), or a workbook with a password").
			WithHint("save it as .xlsx with no password, or as CSV")
	case starts("%PDF-"):
		return diag.Errorf(diag.Pos{File: s.name}, "this is a PDF").WithHint("give the figures as CSV or as an Excel workbook")
	}
	t, err := textTable(s, head)
	if err != nil {
		return err
	}
	return u.Table(t)
}

func (s stream) head() ([]byte, error) {
	file, err := s.open()
	if err != nil {
		return nil, err
	}
	defer file.Close()
	return io.ReadAll(io.LimitReader(file, 512))
}

// atRandom gives use a form of the stream that can be read at any place.
func (s stream) atRandom(use func(*io.SectionReader) error) error {
	if s.whole != nil {
		return use(s.whole)
	}
	file, err := s.open()
	if err != nil {
		return unreadable(s.name, err)
	}
	defer file.Close()
	whole, err := spool(s.name, file)
	if err != nil {
		return unreadable(s.name, err)
	}
	defer whole.close() //nolint:errcheck // it was only read
	return use(whole.SectionReader)
}

func (u *unpacker) gunzipped(s stream) stream {
	room := u.room
	return stream{name: s.name, open: func() (io.ReadCloser, error) {
		file, err := s.open()
		if err != nil {
			return nil, err
		}
		unpacked, err := gzip.NewReader(bufio.NewReaderSize(file, 64<<10))
		if err != nil {
			return nil, errors.Join(err, file.Close())
		}
		return &capped{struct {
			io.Reader
			io.Closer
		}{unpacked, file}, room, u.tooLarge}, nil
	}}
}

func (u *unpacker) readZip(name string, whole *io.SectionReader, depth int) error {
	archive, err := zip.NewReader(whole, whole.Size())
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // nothing is written, so no name can do harm
		return unreadable(name, err)
	}
	archive.RegisterDecompressor(zip.Deflate, func(r io.Reader) io.ReadCloser { return flate.NewReader(bufio.NewReaderSize(r, 32<<10)) })
	if u.members += len(archive.File); u.members > MaxMembers {
		return overLimit(name, "the archive holds more than the limit of %d files", MaxMembers).WithHint("split it")
	}
	for _, member := range archive.File { // the zip reader holds each member to its stated size
		if u.room -= int64(min(member.UncompressedSize64, MaxFileBytes+1)); u.room < 0 {
			return u.tooLarge
		}
		if member.Flags&1 != 0 {
			return diag.Errorf(diag.Pos{File: name}, "the archive has a password").WithHint("unpack it first")
		}
	}
	holds := func(part string) bool {
		return slices.ContainsFunc(archive.File, func(f *zip.File) bool { return f.Name == part })
	}
	switch {
	case holds("xl/workbook.xml"):
		return u.readWorkbook(name, archive)
	case holds("[Content_Types].xml") || holds("mimetype") && holds("content.xml"):
		return diag.Errorf(diag.Pos{File: name}, "this kind of office document cannot be read").WithHint("save the figures as .xlsx or as CSV")
	}
	return u.readMembers(name, archive, depth)
}

func (u *unpacker) readMembers(name string, archive *zip.Reader, depth int) error {
	members := slices.DeleteFunc(slices.Clone(archive.File), func(f *zip.File) bool {
		return f.FileInfo().IsDir() || slices.ContainsFunc(strings.Split(path.Clean("/"+f.Name), "/"), hidden)
	})
	if len(members) == 0 {
		return diag.Errorf(diag.Pos{File: name}, "the archive is empty")
	}
	slices.SortStableFunc(members, func(a, b *zip.File) int { return strings.Compare(a.Name, b.Name) })
	for _, member := range members {
		inner := stream{name: name + "/" + member.Name, size: int64(member.UncompressedSize64), open: member.Open}
		if len(members) > 1 && !dataName(member.Name) && path.Ext(member.Name) != "" {
			if u.PassedOver != nil {
				u.PassedOver(inner.name)
			}
		} else if err := u.read(inner, depth+1); err != nil {
			return err
		}
	}
	return nil
}
