package document

import (
	"io"
	"strings"
	"text/tabwriter"
)

// WriteText writes the document for a terminal, with {+inserted+} and [-deleted-] words, in colour if asked.
func (d *Document) WriteText(w io.Writer, colour bool) error {
	var out strings.Builder
	for i, block := range d.Blocks {
		if i > 0 && (block.Style == Heading || block.Style == Subheading || block.Rows != nil || d.Blocks[i-1].Style == Title) {
			out.WriteString("\n")
		}
		if block.Rows != nil {
			table := tabwriter.NewWriter(&out, 0, 0, 2, ' ', 0)
			for _, row := range block.Rows {
				_, _ = io.WriteString(table, printable(strings.Join(row, "\t"))+"\n") // a Builder does not fail
			}
			_ = table.Flush()
			continue
		}
		var text strings.Builder
		text.WriteString(strings.TrimPrefix(block.Number+" ", " "))
		for _, span := range block.Spans {
			text.WriteString(span.forTerminal(colour, block.Style == Title || block.Style == Heading || block.Style == Subheading))
		}
		margin := strings.Repeat("    ", block.Depth) + map[Style]string{Note: "| ", Code: "    "}[block.Style]
		for line := range strings.SplitSeq(text.String(), "\n") {
			out.WriteString(strings.TrimRight(margin+line, " ") + "\n")
		}
	}
	_, err := io.WriteString(w, out.String())
	return err
}

func (s Span) forTerminal(colour, bold bool) string {
	text, codes := printable(s.Text), ""
	if s.Inserted != 0 {
		text, codes = "{+"+tones[s.Inserted].word+text+"+}", tones[s.Inserted].terminal+";4"
	}
	if s.Deleted != 0 {
		text, codes = "[-"+tones[s.Deleted].word+text+"-]", tones[s.Deleted].terminal+";9"
	}
	if bold || s.Bold {
		codes = strings.TrimSuffix("1;"+codes, ";")
	}
	if colour && codes != "" {
		return "\x1b[" + codes + "m" + text + "\x1b[0m"
	}
	return text
}
