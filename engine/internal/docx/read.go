// Package docx reads the text of a Word document as a person sees it with all tracked changes accepted.
//
// Each paragraph gives a line, with the number that Word would draw before it, and four spaces for each half inch of
// indent. A table's row gives one line, with tabs between its cells. Headers, footers and comments are left out.
package docx

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strconv"
	"strings"
)

// MaxPartBytes limits each part of a document once it is unpacked.
const MaxPartBytes = 128 << 20

// twipsPerSpace makes Word's usual step of indent, half an inch, four spaces.
const twipsPerSpace = 180

// Document is a document's text.
type Document struct {
	Lines   []string
	Tracked bool // it has tracked changes
	Lacking bool // it has equations or symbols, each shown by a word in square brackets
	Struck  bool // it has struck-through words, which are left out
}

// Is reports whether a file starts as a Word document does.
func Is(content []byte) bool { return bytes.HasPrefix(content, []byte("PK\x03\x04")) }

// Read returns a document's text.
func Read(content []byte) (*Document, error) {
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return nil, errors.New("the file is damaged or cut short")
	}
	body, err := readPart(archive, "word/document.xml")
	if err != nil {
		return nil, err
	}
	if body == nil {
		return nil, errors.New("the file is not a Word document")
	}
	r := &reader{}
	if r.lists, err = readLists(archive); err != nil {
		return nil, err
	}
	for decoder := xml.NewDecoder(bytes.NewReader(body)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return &r.Document, nil
		}
		if start, ok := token.(xml.StartElement); ok {
			err = r.open(decoder, start)
		} else if end, ok := token.(xml.EndElement); ok {
			r.shut(end.Name.Local)
		}
		if err != nil {
			return nil, fmt.Errorf("the document is damaged: %w", err)
		}
	}
}

// readPart returns nil if the part is absent.
func readPart(archive *zip.Reader, name string) ([]byte, error) {
	file, err := archive.Open(name)
	if errors.Is(err, fs.ErrNotExist) {
		return nil, nil
	} else if err != nil {
		return nil, fmt.Errorf("the document is damaged: %w", err)
	}
	defer file.Close()
	content, err := io.ReadAll(io.LimitReader(file, MaxPartBytes+1))
	if err != nil {
		return nil, fmt.Errorf("the document is damaged: %w", err)
	}
	if len(content) > MaxPartBytes {
		return nil, fmt.Errorf("the document unpacks to more than the limit of %d MB", MaxPartBytes>>20)
	}
	return content, nil
}

// value is an element whose meaning is in its val attribute.
type value struct {
	Val string `xml:"val,attr"`
}

func (v *value) on() bool { return v != nil && v.Val != "0" && v.Val != "false" && v.Val != "off" }

func (v *value) number(absent int) int {
	if v == nil {
		return absent
	}
	n, _ := strconv.Atoi(v.Val)
	return n
}

type paragraphProperties struct {
	Style  *value `xml:"pStyle"`
	List   *value `xml:"numPr>numId"`
	Level  *value `xml:"numPr>ilvl"`
	Indent struct {
		Left    int `xml:"left,attr"`
		Start   int `xml:"start,attr"`
		Hanging int `xml:"hanging,attr"`
	} `xml:"ind"`
	Deleted *value `xml:"rPr>del"`
}

type reader struct {
	Document
	lists      *lists
	line       strings.Builder
	properties paragraphProperties
	struck     bool
	rows       []int // the first line of each open row of a table
}

func (r *reader) open(decoder *xml.Decoder, start xml.StartElement) error {
	switch start.Name.Local {
	case "del", "moveFrom":
		r.Tracked = true
		return decoder.Skip()
	case "ins", "moveTo":
		r.Tracked = true
	case "Fallback": // a second copy of a text box, for old programs
		return decoder.Skip()
	case "oMath", "object", "sym": // an equation's letters alone would lose its fractions and powers
		r.Lacking = true
		r.write(map[string]string{"oMath": "[equation]", "object": "[object]", "sym": "[symbol]"}[start.Name.Local])
		return decoder.Skip()
	case "pPr":
		return decoder.DecodeElement(&r.properties, &start)
	case "r":
		r.struck = false
	case "rPr":
		var run struct {
			Strike *value `xml:"strike"`
			Double *value `xml:"dstrike"`
		}
		err := decoder.DecodeElement(&run, &start)
		r.struck = run.Strike.on() || run.Double.on()
		return err
	case "t":
		var text string
		err := decoder.DecodeElement(&text, &start)
		r.write(text)
		return err
	case "tab":
		r.write("\t")
	case "br", "cr":
		r.write("\n")
	case "noBreakHyphen":
		r.write("-")
	case "tr":
		r.rows = append(r.rows, len(r.Lines))
	}
	return nil
}

func (r *reader) write(text string) {
	if r.Struck = r.Struck || r.struck; !r.struck {
		r.line.WriteString(text)
	}
}

func (r *reader) shut(name string) {
	switch name {
	case "p":
		properties := r.properties
		if r.properties = (paragraphProperties{}); properties.Deleted != nil { // it runs on into the next
			return
		}
		const deepest = 64
		indent := properties.Indent
		margin := strings.Repeat(" ", min(max(0, indent.Left+indent.Start-indent.Hanging)/twipsPerSpace, deepest))
		for line := range strings.SplitSeq(r.lists.next(properties)+r.line.String(), "\n") {
			r.Lines = append(r.Lines, margin+line)
		}
		r.line.Reset()
	case "tr":
		if first := r.rows[len(r.rows)-1]; len(r.Lines) > first+1 && !isLayout(r.Lines[first:]) {
			r.Lines = append(r.Lines[:first], strings.Join(r.Lines[first:], "\t"))
		}
		r.rows = r.rows[:len(r.rows)-1]
	}
}

// isLayout reports whether a row holds sentences, as a box around a note or a table of instructions does, and not figures.
func isLayout(cells []string) bool {
	const longestCell = 60
	for _, cell := range cells[1:] {
		if len(cell) > longestCell && len(cells) > 2 {
			return true
		}
	}
	return false
}
