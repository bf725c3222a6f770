package docx

import (
	"archive/zip"
	"bytes"
	"fmt"
	"slices"
	"strings"
	"testing"
)

func pack(t *testing.T, parts map[string]string) []byte {
	var file bytes.Buffer
	archive := zip.NewWriter(&file)
	for name, body := range parts {
		part, err := archive.Create("word/" + name + ".xml")
		if err != nil {
			t.Fatal(err)
		}
		fmt.Fprintf(part, `<w:%s xmlns:w="w">%s</w:%[1]s>`, name, body)
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return file.Bytes()
}

func run(text string) string { return "<w:r><w:t>" + text + "</w:t></w:r>" }

func paragraph(properties string, content ...string) string {
	return "<w:p><w:pPr>" + properties + "</w:pPr>" + strings.Join(content, "") + "</w:p>"
}

func TestAutomaticNumbersAreDrawn(t *testing.T) {
	listed := func(list, depth int) string {
		return paragraph(fmt.Sprintf(`<w:numPr><w:ilvl w:val="%d"/><w:numId w:val="%d"/></w:numPr>`, depth, list), run("x"))
	}
	level := func(depth int, format, text string) string {
		return fmt.Sprintf(`<w:lvl w:ilvl="%d"><w:start w:val="1"/><w:numFmt w:val="%s"/><w:lvlText w:val="%s"/></w:lvl>`, depth, format, text)
	}
	styled := paragraph(`<w:pStyle w:val="Child"/>`, run("x"))
	document, err := Read(pack(t, map[string]string{
		"numbering": `<w:abstractNum w:abstractNumId="0">` + level(0, "decimal", "%1.") + level(1, "decimal", "%1.%2") +
			level(2, "lowerLetter", "(%3)") + level(3, "lowerRoman", "%4.") + `</w:abstractNum>` +
			`<w:num w:numId="1"><w:abstractNumId w:val="0"/></w:num>` +
			`<w:num w:numId="2"><w:abstractNumId w:val="0"/><w:lvlOverride w:ilvl="0"><w:startOverride w:val="7"/></w:lvlOverride></w:num>`,
		"styles": `<w:style w:styleId="Item"><w:pPr><w:numPr><w:numId w:val="1"/></w:numPr></w:pPr></w:style>` +
			`<w:style w:styleId="Child"><w:basedOn w:val="Item"/></w:style>`,
		"document": listed(1, 0) + listed(1, 1) + listed(1, 2) + listed(1, 3) + listed(1, 3) + listed(1, 2) + styled + listed(1, 1) +
			listed(2, 0) + listed(2, 0) + listed(0, 0),
	}))
	want := []string{"1. x", "1.1 x", "(a) x", "i. x", "ii. x", "(b) x", "2. x", "2.1 x", "7. x", "8. x", "x"}
	if err != nil || !slices.Equal(document.Lines, want) {
		t.Errorf("got %v, %v", document, err)
	}
}

func TestTrackedChangesAreAccepted(t *testing.T) {
	cell := func(text string) string { return "<w:tc>" + paragraph("", run(text)) + "</w:tc>" }
	document, err := Read(pack(t, map[string]string{"document": paragraph(`<w:tabs><w:tab/></w:tabs><w:rPr><w:del/></w:rPr>`, run("Pay ")) +
		paragraph(`<w:ind w:left="720"/>`, "<w:del><w:r><w:delText>1</w:delText></w:r></w:del><w:ins>", run("2"), "</w:ins>",
			"<w:r><w:rPr><w:strike/></w:rPr><w:t>old</w:t></w:r><w:r><w:instrText>PAGE</w:instrText><w:noBreakHyphen/><w:br/></w:r>", run("&amp;")) +
		"<w:tbl><w:tr>" + cell("Rate") + cell("5") + "</w:tr></w:tbl>"}))
	if err != nil || !slices.Equal(document.Lines, []string{"    Pay 2-", "    &", "Rate\t5"}) || !document.Tracked || !document.Struck {
		t.Errorf("got %#v, %v", document, err)
	}
}

func TestAnEquationIsMarkedAndNotFlattened(t *testing.T) {
	document, err := Read(pack(t, map[string]string{"document": paragraph("", run("Pay "), "<m:oMath><m:f><m:t>1</m:t><m:t>2</m:t></m:f></m:oMath>")}))
	if err != nil || !slices.Equal(document.Lines, []string{"Pay [equation]"}) || !document.Lacking {
		t.Errorf("got %#v, %v", document, err)
	}
}

func TestWhatIsNotAWholeDocumentIsRefused(t *testing.T) {
	whole := pack(t, map[string]string{"document": paragraph("", run("x"))})
	for want, content := range map[string][]byte{
		"cut short":           whole[:len(whole)/2],
		"not a Word document": pack(t, map[string]string{"styles": ""}),
		"damaged":             pack(t, map[string]string{"document": "<w:p>"}),
	} {
		if _, err := Read(content); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}
