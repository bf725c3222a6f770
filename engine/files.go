package engine

import (
	"bytes"
	"io"
	"maps"
	"slices"
)

// Files returns all that the rules were loaded from, as it was then: the folder's files by their paths within it, less
// its tests and its sample, and the drafts. [Load] and [Rulebook.WithDrafts] make the same rules from them.
func (r *Rulebook) Files() (folder, drafts []File) {
	for _, name := range slices.Sorted(maps.Keys(r.book.Loaded)) {
		folder = append(folder, File{Name: name, Content: bytes.Clone(r.book.Loaded[name])})
	}
	for _, draft := range r.book.Drafts {
		drafts = append(drafts, File{Name: draft.Name, Content: bytes.Clone(draft.Content)})
	}
	return folder, drafts
}

// ReadData gives read each file of data that a run would read, in order, so that it can be copied. It returns the
// names of the files that lie beside them in a folder, and are not data.
func (r *Rulebook) ReadData(request Request, read func(name string, content io.Reader) error) (passedOver []string, err error) {
	in, err := r.dataInput(request, nil)
	if err != nil {
		return nil, public(err)
	}
	for _, source := range in.Sources {
		if err := source.Copy(func(content io.Reader) error { return read(source.Name, content) }); err != nil {
			return nil, public(err)
		}
	}
	return in.PassedOver, nil
}
