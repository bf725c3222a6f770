package rulebook

import "github.com/inforce-rules/inforce/engine/internal/diag"

// Source is text in another language that a YAML scalar holds, such as a formula. Its Text is empty if the key is absent.
type Source struct {
	Text string
	Pos  diag.Pos // of the first character
}

// PosAt returns the place in the file of the character that is offset runes into Text.
func (s Source) PosAt(offset int) diag.Pos {
	pos := s.Pos
	pos.Column += offset
	return pos
}
