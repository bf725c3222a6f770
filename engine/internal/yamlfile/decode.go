package yamlfile

import (
	"bytes"
	"encoding/binary"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"github.com/inforce-rules/inforce/engine/internal/diag"
)

// Decode returns a text file as UTF-8 with plain line ends, however an editor saved it.
func Decode(name string, content []byte) (string, *diag.Error) {
	if len(content) > MaxBytes {
		return "", diag.Errorf(diag.Pos{File: name}, "the file is larger than the limit of %d MB", MaxBytes>>20).WithHint("split it into several")
	}
	text := string(content)
	if order := utf16Order(content); order != nil {
		if len(content)%2 != 0 {
			return "", diag.Errorf(diag.Pos{File: name}, "the file is cut short in the middle of a character").WithHint("save it again")
		}
		units := make([]uint16, len(content)/2)
		for i := range units {
			units[i] = order.Uint16(content[2*i:])
		}
		text = string(utf16.Decode(units))
	}
	text = strings.TrimRight(strings.TrimLeft(text, "\ufeff"), "\x1a")
	if strings.Contains(text, "\r") {
		text = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(text)
	}
	line := 1
	for i, r := range text {
		switch {
		case r >= ' ' && r < 0x7f, r == '\t':
		case r == '\n':
			line++
		case r == utf8.RuneError && !strings.HasPrefix(text[i:], "\ufffd"):
			return "", diag.Errorf(diag.Pos{File: name, Line: line}, "this line is not in UTF-8").WithHint("save the file as plain text in UTF-8")
		case r < 0xa0, r == '\u2028', r == '\u2029', r == 0xfffe, r == 0xffff:
			return "", diag.Errorf(diag.Pos{File: name, Line: line}, "this line holds the unprintable character %U", r).
				WithHint("remove it, and save the file as plain text")
		}
	}
	return text, nil
}

func utf16Order(content []byte) binary.ByteOrder {
	unmarked := len(content) >= 4 && content[0] != content[1]
	switch {
	case bytes.HasPrefix(content, []byte{0xff, 0xfe}), unmarked && content[1] == 0 && content[3] == 0:
		return binary.LittleEndian
	case bytes.HasPrefix(content, []byte{0xfe, 0xff}), unmarked && content[0] == 0 && content[2] == 0:
		return binary.BigEndian
	}
	return nil
}
