package rulebook

import (
	"encoding/csv"
	"errors"
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/yamlfile"
)

func (l *loader) readCalendars(values []yamlfile.Node) {
	weekdays := []string{"Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"}
	l.book.Calendars = map[string]*period.Calendar{}
	for _, pair := range yamlfile.Join(values) {
		if checkName(pair.Key, pair.Name) && l.book.Dimensions[pair.Name] != nil {
			pair.Key.Errorf("there is already a period or an entity called %s", pair.Name)
		}
		fields := pair.Value.Fields("weekend", "holidays")
		calendar := &period.Calendar{Name: pair.Name}
		for _, item := range fields.Get("weekend").Items() {
			if day := slices.Index(weekdays, item.OneOf(weekdays...)); day >= 0 {
				calendar.Weekend[day] = true
			}
		}
		if !slices.Contains(calendar.Weekend[:], false) {
			pair.Key.Errorf("the calendar %s counts no day of the week", pair.Name)
		}
		if holidays := fields.Get("holidays"); holidays.Exists() {
			l.readHolidays(calendar, holidays)
		}
		l.book.Calendars[pair.Name] = calendar
	}
}

func (l *loader) readHolidays(calendar *period.Calendar, node yamlfile.Node) {
	name := path.Clean(node.Words())
	if !fs.ValidPath(name) {
		node.Errorf("the list of holidays must be a file inside the rulebook's folder")
		return
	}
	content, err := yamlfile.ReadBytes(l.book.Files, name)
	if err != nil {
		node.Errorf("%s: %v", name, err)
		return
	}
	text, fault := yamlfile.Decode(l.book.Shown(name), content)
	if fault != nil {
		l.faults = append(l.faults, fault)
		return
	}
	calendar.Holidays, calendar.Years = map[period.Date]string{}, map[int]bool{}
	reader := csv.NewReader(strings.NewReader(text))
	reader.FieldsPerRecord, reader.Comment, reader.TrimLeadingSpace = -1, '#', true
	if separator := strings.IndexAny(text, ",;\t"); separator >= 0 {
		reader.Comma = rune(text[separator])
	}
	for first := true; ; first = false {
		row, err := reader.Read()
		if failed := new(csv.ParseError); errors.As(err, &failed) {
			l.faults.Addf(diag.Pos{File: l.book.Shown(name), Line: failed.StartLine}, "%v", failed.Err)
		}
		if err != nil {
			if errors.Is(err, io.EOF) && len(calendar.Holidays) == 0 {
				node.Errorf("%s lists no holidays", name).WithHint("write one on each line, as 2021-12-25,Christmas Day")
			}
			return
		}
		written := strings.TrimSpace(row[0])
		if date, ok := period.ParseDate(written); ok {
			year, _, _ := date.Civil()
			calendar.Holidays[date], calendar.Years[year] = strings.TrimSpace(append(row, "")[1]), true
		} else if header := first && strings.EqualFold(written, "date"); !header && strings.TrimSpace(strings.Join(row, "")) != "" {
			line, _ := reader.FieldPos(0)
			l.faults.Addf(diag.Pos{File: l.book.Shown(name), Line: line}, "%q is not a date such as 2021-12-25", written).
				WithHint("the columns are date,name")
		}
	}
}
