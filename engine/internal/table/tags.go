package table

import (
	"bufio"
	"bytes"
	"errors"
	"html"
	"io"
	"regexp"
	"strconv"
	"sync"
)

// tagReader walks the XML of a sheet, tag by tag and without allocating. encoding/xml is several times slower.
type tagReader struct {
	scanner    *bufio.Scanner
	text       []byte // before the tag, still escaped
	name       []byte // less its prefix
	attributes []byte
	closing    bool // </a>
	empty      bool // <a/>
	depth      int
	err        error
}

func newTagReader(r io.Reader) *tagReader {
	t := &tagReader{scanner: bufio.NewScanner(r)}
	t.scanner.Buffer(make([]byte, 64<<10), MaxRowBytes)
	t.scanner.Split(cutAfterTag)
	return t
}

func cutAfterTag(data []byte, _ bool) (int, []byte, error) {
	open := bytes.IndexByte(data, '<')
	if open < 0 {
		return 0, nil, nil
	}
	if len(data) > open+1 && data[open+1] == '!' {
		ending := "-->"
		if !bytes.HasPrefix(data[open:], []byte("<!-")) && len(data) > open+2 {
			return 0, nil, errors.New("its XML has a section that spreadsheets do not write")
		}
		if end := bytes.Index(data[open:], []byte(ending)); end >= 0 {
			return open + end + len(ending), data[:open+end+len(ending)], nil
		}
		return 0, nil, nil
	}
	var quote byte
	for i := open + 1; i < len(data); i++ {
		switch c := data[i]; {
		case quote != 0 && c == quote:
			quote = 0
		case quote != 0:
		case c == '"' || c == '\'':
			quote = c
		case c == '>':
			return i + 1, data[:i+1], nil
		}
	}
	return 0, nil, nil
}

func (t *tagReader) next() bool {
	if t.err != nil || !t.scanner.Scan() {
		if t.err == nil {
			t.err = t.scanner.Err()
		}
		if t.err == nil && t.depth != 0 {
			t.err = io.ErrUnexpectedEOF
		}
		return false
	}
	token := t.scanner.Bytes()
	open := bytes.IndexByte(token, '<')
	tag := token[open+1 : len(token)-1]
	t.text = token[:open]
	if t.closing = len(tag) > 0 && tag[0] == '/'; t.closing {
		tag = tag[1:]
		t.depth--
	}
	if t.empty = len(tag) > 0 && tag[len(tag)-1] == '/'; t.empty {
		tag = tag[:len(tag)-1]
	} else if !t.closing && len(tag) > 0 && tag[0] != '?' && tag[0] != '!' {
		t.depth++
	}
	start, end := 0, 0
	for ; end < len(tag) && tag[end] > ' '; end++ {
		if tag[end] == ':' {
			start = end + 1
		}
	}
	t.name, t.attributes = tag[start:end], tag[end:]
	return true
}

func (t *tagReader) opens(name string) bool  { return !t.closing && string(t.name) == name }
func (t *tagReader) closes(name string) bool { return t.closing && string(t.name) == name }

// attribute returns the value of the tag's attribute with a one-letter name.
func (t *tagReader) attribute(name byte) []byte {
	a := t.attributes
	for i := 1; i+2 < len(a); i++ {
		if a[i] == name && a[i-1] <= ' ' && a[i+1] == '=' {
			value, _, _ := bytes.Cut(a[i+3:], a[i+2:i+3])
			return value
		}
	}
	return nil
}

// richText appends the text of the element that has just opened, less its guides to pronunciation.
func (t *tagReader) richText(text []byte, element string) []byte {
	phonetic := false
	for more := !t.empty; more && t.next() && !t.closes(element); {
		if string(t.name) == "rPh" {
			phonetic = !t.closing && !t.empty
		} else if t.closes("t") && !phonetic {
			text = appendUnescaped(text, t.text)
		}
		if len(text) > MaxRowBytes {
			t.err = bufio.ErrTooLong
		}
	}
	return text
}

var excelEscape = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`) })

func appendUnescaped(text, escaped []byte) []byte {
	if bytes.IndexByte(escaped, '&') < 0 && !bytes.Contains(escaped, []byte("_x")) {
		return append(text, escaped...)
	}
	return append(text, excelEscape().ReplaceAllStringFunc(html.UnescapeString(string(escaped)), func(escape string) string {
		code, _ := strconv.ParseUint(escape[2:6], 16, 16)
		return string(rune(code))
	})...)
}
