// Package yamlfile reads YAML as a tree of text that keeps its places in the file.
//
// A scalar is never converted, so 6.10 stays 6.10. Every method of a [Node] records what is wrong and returns a zero
// value, so a reader walks the whole file and reports all of its faults at once. An absent Node is silent.
package yamlfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"path"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
)

// MaxBytes is the largest file that is read.
const MaxBytes = 16 << 20

// Named reports whether a file's name is that of a YAML file, and not of one that an editor keeps beside it.
func Named(name string) bool {
	base, extension := path.Base(name), strings.ToLower(path.Ext(name))
	return (extension == ".yaml" || extension == ".yml") && !strings.ContainsAny(base[:1], ".~#")
}

// Read parses the file called name in files. Positions call it shown.
func Read(files fs.FS, name, shown string, faults *diag.List) Node {
	content, err := ReadBytes(files, name)
	if err != nil {
		faults.Addf(diag.Pos{File: shown}, "%v", err)
		return Node{}
	}
	return Parse(shown, content, faults)
}

// ReadBytes returns a file's content, or a little more than [MaxBytes] of it, which [Decode] refuses.
func ReadBytes(files fs.FS, name string) ([]byte, error) {
	info, err := fs.Stat(files, name)
	if err == nil && !info.Mode().IsRegular() {
		err = errors.New("it is not a plain file")
	}
	var file fs.File
	if err == nil {
		file, err = files.Open(name)
	}
	if err != nil {
		if failed := new(fs.PathError); errors.As(err, &failed) {
			err = failed.Err
		}
		return nil, fmt.Errorf("the file cannot be read: %w", err)
	}
	defer file.Close()
	content := make([]byte, min(info.Size(), MaxBytes+1))
	_, err = io.ReadFull(file, content)
	return content, err
}

// Parse returns the root of a file. It is absent if the file is not YAML, and empty if the file holds nothing.
func Parse(name string, content []byte, faults *diag.List) Node {
	text, fault := Decode(name, content)
	if fault != nil {
		*faults = append(*faults, fault)
		return Node{}
	}
	f := newFile(name, text)
	root := readSimple(f)
	if root == nil {
		root, fault = readAny(f)
	}
	if fault != nil {
		*faults = append(*faults, fault)
		return Node{}
	}
	return Node{file: f, node: root, faults: faults}
}
