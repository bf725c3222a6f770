package ledger

import (
	"errors"
	"fmt"
	"os"

	"github.com/edsrzf/mmap-go"

	"github.com/inforce-rules/inforce/engine"
)

// spoolMemory is how much of a run's data is copied to memory before it all goes to a temporary file.
var spoolMemory = 32 << 20

// spool is a private copy of some files, so that what is calculated is just what is recorded.
type spool struct {
	names  []string
	starts []int
	size   int
	memory []byte
	file   *os.File
	mapped mmap.MMap
}

// start begins a file, whose content is all that is written until the next.
func (s *spool) start(name string) {
	s.names, s.starts = append(s.names, name), append(s.starts, s.size)
}

func (s *spool) Write(content []byte) (int, error) {
	if s.size += len(content); s.size <= spoolMemory {
		s.memory = append(s.memory, content...)
		return len(content), nil
	}
	var err error
	if s.file == nil {
		if s.file, err = os.CreateTemp("", "inforce-*"); err == nil {
			_ = os.Remove(s.file.Name()) // where an open file can be removed, not even a kill leaves it behind
			_, err = s.file.Write(s.memory)
			s.memory = nil
		}
	}
	if err == nil {
		_, err = s.file.Write(content)
	}
	if err != nil {
		return 0, fmt.Errorf("the data cannot be copied to the temporary folder: %w; TMPDIR names another", err)
	}
	return len(content), nil
}

// files ends the writing. Their content lasts until the spool is closed.
func (s *spool) files() ([]engine.File, error) {
	content := s.memory
	if s.file != nil {
		var err error
		if s.mapped, err = mmap.Map(s.file, mmap.RDONLY, 0); err != nil {
			return nil, err
		}
		content = s.mapped
	}
	files := make([]engine.File, len(s.names))
	ends := append(s.starts, s.size)[1:]
	for i, name := range s.names {
		files[i] = engine.File{Name: name, Content: content[s.starts[i]:ends[i]:ends[i]]}
	}
	return files, nil
}

func (s *spool) Close() error {
	if s.file == nil {
		return nil
	}
	defer os.Remove(s.file.Name())
	if s.mapped == nil {
		return s.file.Close()
	}
	return errors.Join(s.mapped.Unmap(), s.file.Close())
}
