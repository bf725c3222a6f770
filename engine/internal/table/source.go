package table

import (
	"bytes"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
)

// Source is a file to read.
type Source struct {
	Name string
	Size int64 // 0 if it is not known
	open func() (content, error)
}

// Copy gives read the file's bytes, as they are.
func (s Source) Copy(read func(io.Reader) error) error {
	file, err := s.open()
	if err != nil {
		return unreadable(s.Name, err)
	}
	defer file.close() //nolint:errcheck // it was only read
	return read(file)
}

// content is a file that can be read at any place, by several readers at once.
type content struct {
	*io.SectionReader
	close func() error
}

func inMemory(data []byte) content {
	return content{io.NewSectionReader(bytes.NewReader(data), 0, int64(len(data))), func() error { return nil }}
}

// FromBytes returns a file that is in memory.
func FromBytes(name string, data []byte) Source {
	return Source{name, int64(len(data)), func() (content, error) { return inMemory(data), nil }}
}

// FromReader returns a file that can be read only once, such as standard input.
func FromReader(name string, r io.Reader) Source {
	return Source{Name: name, open: func() (content, error) { return spool(name, r) }}
}

// spool keeps a stream in memory if it is small, and else in a temporary file.
func spool(name string, r io.Reader) (content, error) {
	const small = 16 << 20
	start, err := io.ReadAll(io.LimitReader(r, small))
	if err != nil || len(start) < small {
		return inMemory(start), err
	}
	file, err := os.CreateTemp("", "inforce-*")
	if err != nil {
		return content{}, err
	}
	_ = os.Remove(file.Name()) // where an open file can be removed, not even a kill leaves it behind
	discard := func() error {
		defer os.Remove(file.Name())
		return file.Close()
	}
	size, err := io.Copy(file, io.LimitReader(io.MultiReader(bytes.NewReader(start), r), MaxFileBytes+1))
	if err != nil {
		_ = discard()
		return content{}, diag.Errorf(diag.Pos{File: name}, "cannot be copied to a temporary file: %v", err)
	}
	return content{io.NewSectionReader(file, 0, size), discard}, nil
}

// FromPath returns the file at a path, or the data files in a folder and below it, in order of name. It also returns the
// names of the folder's other files. The path - is standard input.
func FromPath(name string) (sources []Source, others []string, err error) {
	if name == "-" {
		return []Source{FromReader("standard input", os.Stdin)}, nil, nil
	}
	info, err := os.Stat(name)
	if err != nil {
		return nil, nil, unreadable(name, err)
	}
	if info.IsDir() {
		return FromFolder(os.DirFS(name), ".", name)
	}
	return []Source{{name, info.Size(), func() (content, error) {
		file, err := os.Open(name)
		return opened(name, file, err)
	}}}, nil, nil
}

// FromFolder is [FromPath] for a folder of a file system. Names start with prefix.
func FromFolder(files fs.FS, folder, prefix string) (sources []Source, others []string, err error) {
	err = fs.WalkDir(files, folder, func(at string, entry fs.DirEntry, err error) error {
		name := filepath.Join(prefix, at)
		switch {
		case err != nil:
			return unreadable(name, err)
		case at != folder && hidden(entry.Name()) && entry.IsDir():
			return fs.SkipDir
		case entry.IsDir() || hidden(entry.Name()):
			return nil
		case !dataName(at):
			others = append(others, name)
			return nil
		}
		info, err := fs.Stat(files, at)
		if err != nil {
			return unreadable(name, err)
		}
		sources = append(sources, Source{name, info.Size(), func() (content, error) {
			file, err := files.Open(at)
			return opened(name, file, err)
		}})
		return nil
	})
	return sources, others, err
}

func opened(name string, file fs.File, err error) (content, error) {
	if err != nil {
		return content{}, err
	}
	if at, ok := file.(io.ReaderAt); ok {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			return content{io.NewSectionReader(at, 0, info.Size()), file.Close}, nil
		}
	}
	defer file.Close()
	return spool(name, file)
}

// hidden reports whether a name is one that a system or an open spreadsheet leaves in a folder.
func hidden(name string) bool {
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") ||
		slices.Contains([]string{"__MACOSX", "Thumbs.db", "desktop.ini"}, name)
}

func dataName(name string) bool {
	return slices.Contains([]string{".csv", ".tsv", ".tab", ".txt", ".dat", ".nem12", ".xlsx", ".xlsm", ".xls", ".ods", ".parquet", ".gz", ".zip"},
		strings.ToLower(path.Ext(name)))
}
