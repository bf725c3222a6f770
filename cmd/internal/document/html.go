package document

import (
	_ "embed" // for the style sheet
	"fmt"
	"html"
	"io"
	"strings"
)

//go:embed page.css
var styleSheet string

const pageHead = `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>%s</title>
<style>
%s</style>
</head>
<body>
<main>
`

var elements = [...]struct{ tag, class string }{
	Body: {"p", ""}, Title: {"h1", ""}, Heading: {"h2", ""}, Subheading: {"h3", ""}, Note: {"p", "note"}, Aside: {"p", "aside"}, Code: {"pre", ""},
}

func escaped(text string) string { return html.EscapeString(printable(text)) }

// WriteHTML writes the document as one web page that loads nothing and runs nothing.
func (d *Document) WriteHTML(w io.Writer) error {
	var out strings.Builder
	fmt.Fprintf(&out, pageHead, escaped(d.Title), styleSheet)
	contents := d.contents()
	for i, block := range d.Blocks {
		if block.Rows != nil {
			writeHTMLTable(&out, block)
			continue
		}
		element, attributes := elements[block.Style], ""
		if block.Depth > 0 {
			element.class = strings.TrimSpace(fmt.Sprintf("%s depth%d", element.class, block.Depth))
		}
		if element.class != "" {
			attributes = ` class="` + element.class + `"`
		}
		if block.Style == Heading {
			out.WriteString(contents)
			attributes, contents = fmt.Sprintf(` id="part-%d"`, i), ""
		}
		fmt.Fprintf(&out, "<%s%s>%s</%[1]s>\n", element.tag, attributes, block.inHTML())
	}
	out.WriteString("</main>\n</body>\n</html>\n")
	_, err := io.WriteString(w, out.String())
	return err
}

// contents links to the headings, if there are enough to get lost among.
func (d *Document) contents() string {
	const fewest = 4
	var links []string
	for i, block := range d.Blocks {
		if block.Style == Heading {
			links = append(links, fmt.Sprintf(`<li><a href="#part-%d">%s</a></li>`, i, block.inHTML()))
		}
	}
	if len(links) < fewest {
		return ""
	}
	return `<nav aria-label="Contents"><ul>` + strings.Join(links, "\n") + "</ul></nav>\n"
}

func (b Block) inHTML() string {
	var out strings.Builder
	out.WriteString(escaped(strings.TrimPrefix(b.Number+" ", " ")))
	for _, span := range b.Spans {
		text := escaped(span.Text)
		if span.Bold {
			text = "<strong>" + text + "</strong>"
		}
		if span.Inserted != 0 {
			text = `<ins class="` + tones[span.Inserted].class + `">` + text + "</ins>"
		}
		if span.Deleted != 0 {
			text = `<del class="` + tones[span.Deleted].class + `">` + text + "</del>"
		}
		out.WriteString(text)
	}
	return out.String()
}

func writeHTMLTable(out *strings.Builder, table Block) {
	class := func(marks []bool, i int, name string) string {
		if i < len(marks) && marks[i] {
			return ` class="` + name + `"`
		}
		return ""
	}
	out.WriteString("<table>\n")
	for i, row := range table.Rows {
		out.WriteString("<tr" + class(table.Totals, i, "total") + ">")
		for j, cell := range row {
			if i == 0 {
				out.WriteString(`<th scope="col"` + class(table.Numbers, j, "number") + ">" + escaped(cell) + "</th>")
			} else {
				out.WriteString("<td" + class(table.Numbers, j, "number") + ">" + escaped(cell) + "</td>")
			}
		}
		out.WriteString("</tr>\n")
	}
	out.WriteString("</table>\n")
}
