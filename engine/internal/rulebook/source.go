package rulebook

import (
	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

// Source is text in another language that a YAML scalar holds, such as a formula. Its Text is empty if the key is absent.
type Source struct {
	Text  string
	Pos   diag.Pos // of the first character
	place yamlfile.Place
}

// SourceOf returns the text of a scalar, with its place.
func SourceOf(node yamlfile.Node) Source {
	source := Source{Text: node.Text(), place: node.Place()}
	source.Pos = source.PosAt(0)
	return source
}

// PosAt returns the place in the file of the character that is offset runes into Text.
func (s Source) PosAt(offset int) diag.Pos {
	if pos, known := s.place.At(s.Text, offset); known {
		return pos
	}
	pos := s.Pos
	pos.Column += offset
	return pos
}
