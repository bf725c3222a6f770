package document

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"io/fs"
	"strings"
	"testing"
)

func sample(author string) *Document {
	d := &Document{Title: "<Dues>", Author: author}
	d.Add(Body, Span{Text: "Pay "}, Span{Text: "1 & <b>", Deleted: Red}, Span{Text: "2\nor 3", Inserted: Green}, Span{Text: " now\x1b."})
	d.Add(Body, Span{Text: "New.", Inserted: Blue})
	d.Add(Body, Span{Text: "Old.", Deleted: Red})
	d.Table([]string{"Name"}, [][]string{{"<script>"}})
	return d
}

// wordXML returns the body of a Word file, having checked that each of its parts is well formed.
func wordXML(t *testing.T, d *Document) []byte {
	var file bytes.Buffer
	if err := d.WriteWord(&file); err != nil {
		t.Fatal(err)
	}
	archive, err := zip.NewReader(bytes.NewReader(file.Bytes()), int64(file.Len()))
	if err != nil {
		t.Fatal(err)
	}
	for _, part := range archive.File {
		if content, _ := fs.ReadFile(archive, part.Name); xml.Unmarshal(content, new(struct{})) != nil {
			t.Errorf("%s is not well formed", part.Name)
		}
	}
	body, _ := fs.ReadFile(archive, "word/document.xml")
	return body
}

// without returns a body's text as Word leaves it once the changes of one kind, "ins" or "del", are taken out.
func without(t *testing.T, body []byte, kind string) string {
	var text strings.Builder
	end, inProperties := "", false
	for decoder := xml.NewDecoder(bytes.NewReader(body)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return strings.TrimSpace(text.String())
		}
		switch token := token.(type) {
		case xml.StartElement:
			switch name := token.Name.Local; {
			case name == "pPr":
				end, inProperties = "\n", true
			case name == kind && inProperties:
				end = ""
			case name == kind:
				err = decoder.Skip()
			}
		case xml.EndElement:
			if inProperties = inProperties && token.Name.Local != "pPr"; token.Name.Local == "p" {
				text.WriteString(end)
			}
		case xml.CharData:
			text.Write(token)
		}
		if err != nil {
			t.Fatal(err)
		}
	}
}

func TestTrackedChangesCanBeAcceptedOrRejected(t *testing.T) {
	body := wordXML(t, sample("A & B"))
	if got := without(t, body, "del"); got != "Pay 2\nor 3 now\ufffd.\nNew.\nName\n<script>" {
		t.Errorf("accepted: %q", got)
	}
	if got := without(t, body, "ins"); got != "Pay 1 & <b> now\ufffd.\nOld.\nName\n<script>" {
		t.Errorf("rejected: %q", got)
	}
}

func TestMarksDoNotRestOnColourAndTextStaysText(t *testing.T) {
	var page, screen strings.Builder
	if err := sample("").WriteHTML(&page); err != nil {
		t.Fatal(err)
	}
	if err := sample("").WriteText(&screen, false); err != nil {
		t.Fatal(err)
	}
	for written, wanted := range map[string][]string{
		page.String():                  {`<title>&lt;Dues&gt;`, `<del class="red">1 &amp; &lt;b&gt;</del>`, `<ins class="blue">`, "<td>&lt;script&gt;"},
		screen.String():                {"Pay [-1 & <b>-]{+dated: 2\nor 3+} now\ufffd.\n{+undated: New.+}"},
		string(wordXML(t, sample(""))): {"<w:strike/>", `<w:u w:val="double"`, `<w:u w:val="dotted"`},
	} {
		for _, want := range wanted {
			if !strings.Contains(written, want) {
				t.Errorf("%q is not in\n%s", want, written)
			}
		}
	}
}
