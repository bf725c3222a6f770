package rulebook

import (
	"maps"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

// sections lists the keys of rulebook.yaml that several files may give, in the order in which they are read. Each reader
// gets the key's value from every file that has it.
var sections = []struct {
	key  string
	read func(*loader, []yamlfile.Node)
}{
	{"periods", (*loader).readPeriods},
	{"entities", (*loader).readEntities},
	{"units", (*loader).readUnits},
	{"calendars", (*loader).readCalendars},
	{"events", (*loader).readEvents},
	{"glossary", (*loader).readGlossary},
	{"not_held", (*loader).readNotHeld},
	{"layouts", (*loader).readLayouts},
	{"submissions", (*loader).readSubmissions},
}

var settings = []string{"format", "title", "timezone", "day_starts", "date_order", "held"}

// readHeading reads rulebook.yaml and rulebook/*.yaml, and reports whether rulesets can be read against them.
func (l *loader) readHeading(files []*bookFile) bool {
	keys := slices.Clone(settings)
	for _, section := range sections {
		keys = append(keys, section.key)
	}
	var main yamlfile.Node
	values := map[string][]yamlfile.Node{}
	for _, file := range files {
		if !file.root.Exists() {
			return false
		}
		if file.heading {
			main = file.root
		}
		for _, pair := range file.root.Fields(keys...).Pairs() {
			if earlier := values[pair.Name]; len(earlier) > 0 && slices.Contains(settings, pair.Name) {
				pair.Key.Errorf("%s is given twice; it is also at %s", pair.Name, earlier[0].Pos())
			}
			values[pair.Name] = append(values[pair.Name], pair.Value)
		}
	}
	for _, key := range []string{"format", "title", "timezone"} {
		if len(values[key]) == 0 {
			main.Errorf("the key %s is missing", key)
		}
	}
	setting := func(key string) yamlfile.Node { return append(values[key], yamlfile.Node{})[0] }
	if format := setting("format"); format.Exists() && format.Words() != "1" {
		format.Errorf("this program reads format 1, and not %q", format.Words()).WithHint("a later format needs a later inforce")
		return false
	}
	l.book.Title = setting("title").Words()
	l.book.DateOrder = setting("date_order").OneOf("day-month", "month-day")
	l.book.Partial = setting("held").OneOf("whole", string(HeldPart)) == string(HeldPart)
	l.readClock(setting("timezone"), setting("day_starts"))
	l.book.Dimensions = map[string]*Dimension{}
	for _, section := range sections {
		section.read(l, values[section.key])
	}
	return true
}

func (l *loader) readClock(zone, dayStarts yamlfile.Node) {
	seconds, ok := period.ParseTimeOfDay(dayStarts.Words())
	if !ok {
		dayStarts.Errorf("%q is not a time of day such as \"08:00\"", dayStarts.Words())
	}
	clock, err := period.NewClock(zone.Words(), seconds)
	if err != nil {
		zone.Errorf("%v", err)
		clock, _ = period.NewClock("+00:00", seconds) // so that the other faults can be found
	}
	l.book.Clock = clock
}

func (l *loader) readUnits(values []yamlfile.Node) {
	l.book.Units = map[string]Source{}
	for _, pair := range yamlfile.Join(values) {
		if pair.Value.IsEmpty() {
			pair.Key.Errorf("say what %s stands for, such as MW*h", pair.Name)
		}
		l.book.Units[pair.Name] = SourceOf(pair.Value)
	}
}

func (l *loader) readGlossary(values []yamlfile.Node) {
	l.book.Glossary = map[string]string{}
	for _, pair := range yamlfile.Join(values) {
		l.book.Glossary[pair.Name] = pair.Value.Words()
	}
}

func (l *loader) readEvents(values []yamlfile.Node) {
	l.book.Events = map[string]*Event{}
	for _, pair := range yamlfile.Join(values) {
		event := &Event{Name: pair.Name, Pending: pair.Value.Words() == "pending", Pos: pair.Key.Pos()}
		if pair.Name == "gazettal" || strings.HasPrefix(pair.Name, "after ") || LooksLikeDate(pair.Name) {
			pair.Key.Errorf("an event cannot be called %q, which has another meaning as a commencement", pair.Name)
		}
		if !event.Pending {
			event.At = *l.moment(pair.Value)
		}
		l.book.Events[pair.Name] = event
	}
}

func (l *loader) readNotHeld(values []yamlfile.Node) {
	for _, list := range values {
		for _, item := range list.Items() {
			fields := item.Fields("id", "title", "commences", "until", "clauses", "note")
			gap := &NotHeld{
				ID: fields.Need("id").Words(), Title: fields.Get("title").Words(), Note: fields.Get("note").Words(),
				Commences: l.moment(fields.Get("commences")), Until: l.moment(fields.Get("until")),
				Clauses: fields.Get("clauses").Texts(), Pos: item.Pos(),
			}
			if gap.Until != nil && (gap.Commences == nil || *gap.Until < *gap.Commences) {
				fields.Get("until").Errorf("until needs a commences that is no later")
			}
			if slices.ContainsFunc(l.book.NotHeld, func(other *NotHeld) bool { return other.ID == gap.ID }) {
				fields.Get("id").Errorf("%s is listed twice", gap.ID)
			}
			l.book.NotHeld = append(l.book.NotHeld, gap)
		}
	}
}

func names[T any](named map[string]T) []string { return slices.Sorted(maps.Keys(named)) }
