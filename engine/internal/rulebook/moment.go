package rulebook

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

var dateLike = regexp.MustCompile(`^\d{1,4}[-/. ](\d{1,2}|[A-Z][a-z]+)[-/. ]\d{1,4}([T ]\d.*)?$`)

// LooksLikeDate reports whether text is meant as a date or a date-time, even if it is wrongly written.
func LooksLikeDate(text string) bool { return dateLike.MatchString(text) }

// ParseMoment reads a date, which means the start of that day as the rulebook counts days, or a date-time.
func (b *Rulebook) ParseMoment(text string) (period.Instant, error) {
	if date, ok := period.ParseDate(text); ok {
		return b.Clock.StartOfDay(date), nil
	}
	if strings.Contains(text, ":") {
		return b.Clock.Parse(text)
	}
	return 0, fmt.Errorf("%q is not a date such as 2021-07-01", text)
}

// FormatMoment writes what [Rulebook.ParseMoment] reads.
func (b *Rulebook) FormatMoment(at period.Instant) string {
	if day := b.Clock.DayOf(at); b.Clock.StartOfDay(day) == at {
		return day.String()
	}
	return b.Clock.Format(at)
}

// moment is nil only if the node is absent.
func (l *loader) moment(node yamlfile.Node) *period.Instant {
	if !node.Exists() {
		return nil
	}
	at, err := l.book.ParseMoment(node.Words())
	if err != nil {
		node.Errorf("%v", err)
	}
	return &at
}

func readDate(node yamlfile.Node) *period.Date {
	if node.IsEmpty() {
		return nil
	}
	date, ok := period.ParseDate(node.Words())
	if !ok {
		node.Errorf("%q is not a date such as 2021-07-01", node.Words())
	}
	return &date
}

func (l *loader) readCommencement(node yamlfile.Node, ruleset *Ruleset) *Commencement {
	if node.IsEmpty() {
		return nil
	}
	c := &Commencement{Text: node.Words(), Pos: node.Pos()}
	switch other, after := strings.CutPrefix(c.Text, "after "); {
	case after:
		c.After = strings.TrimSpace(other)
	case c.Text == "gazettal":
		c.Gazettal = true
		if ruleset.Gazetted == nil && !ruleset.Draft() {
			node.Errorf("this commences on gazettal, but the ruleset has no gazetted date").WithHint("add one, or make its status proposed")
		}
	case l.book.Events[c.Text] != nil:
		c.Event = c.Text
	case LooksLikeDate(c.Text):
		c.At = l.moment(node)
	default:
		node.Errorf("%q is not a date, gazettal, `after` a ruleset, or one of the rulebook's events", c.Text).
			WithHint("write a date as 2021-07-01; for a day not yet fixed, add an event that is pending to rulebook.yaml").
			Suggest(c.Text, append(names(l.book.Events), "gazettal"))
	}
	return c
}
