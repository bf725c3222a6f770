package docx

import (
	"archive/zip"
	"cmp"
	"encoding/xml"
	"fmt"
	"strconv"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/provision"
)

// levels is how deep Word's lists go.
const levels = 9

type level struct {
	Index  int    `xml:"ilvl,attr"`
	Start  *value `xml:"start"`
	Format value  `xml:"numFmt"`
	Text   value  `xml:"lvlText"`
	Style  value  `xml:"pStyle"`
}

// lists draws the numbers of automatic lists, which the document holds only as rules for counting.
type lists struct {
	Schemes []struct {
		ID     string  `xml:"abstractNumId,attr"`
		Levels []level `xml:"lvl"`
	} `xml:"abstractNum"`
	Lists []struct {
		ID        string `xml:"numId,attr"`
		Scheme    value  `xml:"abstractNumId"`
		Overrides []struct {
			Index int    `xml:"ilvl,attr"`
			Start *value `xml:"startOverride"`
			Level *level `xml:"lvl"`
		} `xml:"lvlOverride"`
	} `xml:"num"`
	Styles []struct {
		ID         string              `xml:"styleId,attr"`
		BasedOn    value               `xml:"basedOn"`
		Properties paragraphProperties `xml:"pPr"`
	} `xml:"style"`

	counts  map[string]*[levels]int // by scheme, since its lists count together; one more than the number, and 0 before the first
	started map[string]bool         // the levels of lists whose own start has been used
}

func readLists(archive *zip.Reader) (*lists, error) {
	l := &lists{counts: map[string]*[levels]int{}, started: map[string]bool{}}
	for _, name := range []string{"word/numbering.xml", "word/styles.xml"} {
		content, err := readPart(archive, name)
		if err != nil {
			return nil, err
		}
		if content != nil {
			if err := xml.Unmarshal(content, l); err != nil {
				return nil, fmt.Errorf("the document is damaged: %w", err)
			}
		}
	}
	return l, nil
}

// inherited fills in the list that a paragraph has from its style.
func (l *lists) inherited(p paragraphProperties) paragraphProperties {
	if p.Style == nil {
		return p
	}
	const longestChain = 20
	for id, n := p.Style.Val, 0; id != "" && n < longestChain; n++ {
		wanted := id
		id = ""
		for _, style := range l.Styles {
			if style.ID == wanted {
				p.List, p.Level, id = cmp.Or(p.List, style.Properties.List), cmp.Or(p.Level, style.Properties.Level), style.BasedOn.Val
			}
		}
	}
	return p
}

// define returns a list's scheme and levels, and where it restarts each level, if it does.
func (l *lists) define(id string) (scheme string, defined [levels]level, restarts [levels]*value) {
	set := func(at level) { defined[min(max(0, at.Index), levels-1)] = at }
	for _, list := range l.Lists {
		if list.ID != id {
			continue
		}
		scheme = list.Scheme.Val
		for _, candidate := range l.Schemes {
			if candidate.ID == scheme {
				for _, at := range candidate.Levels {
					set(at)
				}
			}
		}
		for _, override := range list.Overrides {
			if restarts[min(max(0, override.Index), levels-1)] = override.Start; override.Level != nil {
				set(*override.Level)
			}
		}
	}
	return scheme, defined, restarts
}

// next counts a paragraph, and returns its number and a space, or "" if it has none.
func (l *lists) next(p paragraphProperties) string {
	if p = l.inherited(p); p.List == nil {
		return ""
	}
	scheme, defined, restarts := l.define(p.List.Val)
	depth := min(max(0, p.Level.number(0)), levels-1)
	for i, at := range defined {
		if p.Level == nil && p.Style != nil && at.Style.Val == p.Style.Val {
			depth = i
		}
	}
	if scheme == "" || defined[depth].Format.Val == "bullet" {
		return ""
	}
	if l.counts[scheme] == nil {
		l.counts[scheme] = new([levels]int)
	}
	counts, key := l.counts[scheme], p.List.Val+" "+strconv.Itoa(depth)
	counts[depth]++
	if restarts[depth] != nil && !l.started[key] {
		counts[depth], l.started[key] = restarts[depth].number(1)+1, true
	} else if counts[depth] == 1 {
		counts[depth] = defined[depth].Start.number(1) + 1
	}
	clear(counts[depth+1:])
	text := defined[depth].Text.Val
	for i := range depth + 1 {
		n := cmp.Or(counts[i], defined[i].Start.number(1)+1) - 1
		text = strings.ReplaceAll(text, "%"+strconv.Itoa(i+1), drawn(n, defined[i].Format.Val))
	}
	return strings.TrimPrefix(text+" ", " ")
}

func drawn(n int, format string) string {
	const largestSpelt = 1000
	if n < 1 || n > largestSpelt {
		return strconv.Itoa(n)
	}
	switch format {
	case "lowerLetter":
		return provision.Letters.Name(n)
	case "upperLetter":
		return provision.Capitals.Name(n)
	case "lowerRoman":
		return provision.Roman(n)
	case "upperRoman":
		return strings.ToUpper(provision.Roman(n))
	case "none":
		return ""
	}
	return strconv.Itoa(n)
}
