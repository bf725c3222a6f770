package rulebook

import (
	"cmp"
	"encoding/csv"
	"errors"
	"io/fs"
	"path"
	"regexp"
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
	content, err := l.readFile(name)
	if err != nil {
		node.Errorf("%s: %v", name, err)
		return
	}
	text, fault := yamlfile.Decode(l.book.Shown(name), content)
	if fault != nil {
		l.faults = append(l.faults, fault)
		return
	}
	faults := len(l.faults)
	calendar.Holidays, calendar.Years = l.parseHolidays(l.book.Shown(name), text), map[int]bool{}
	for date := range calendar.Holidays {
		year, _, _ := date.Civil()
		calendar.Years[year] = true
	}
	if len(calendar.Holidays) == 0 && len(l.faults) == faults {
		node.Errorf("%s lists no holidays", name).WithHint("write one on each line, as 2021-12-25,Christmas Day")
	}
}

var datedLine = regexp.MustCompile(`(?m)^[^#\n]*\d-\d\d-\d`)

var holidayHeader = regexp.MustCompile(`(?im)^(?:[ "]*name[ "]*([,;\t]))?[ "]*date[ "]*(?:([,;\t]).*)?$`)

// parseHolidays reads the columns date and name. The header may be left out, and a title may stand above it.
func (l *loader) parseHolidays(file, text string) map[period.Date]string {
	dateColumn, skipped, separator := 0, 0, ","
	if header := holidayHeader.FindStringSubmatch(text); header != nil {
		above, rest, _ := strings.Cut(text, header[0]+"\n")
		if !datedLine.MatchString(above) { // a date above the header is never passed over
			text, skipped = rest, strings.Count(above, "\n")+1
		}
		dateColumn, separator = len(header[1]), cmp.Or(header[1], header[2], separator)
	}
	reader := csv.NewReader(strings.NewReader(text))
	reader.FieldsPerRecord, reader.Comment, reader.Comma = -1, '#', rune(separator[0])
	reader.TrimLeadingSpace = separator != "\t"
	holidays := map[period.Date]string{}
	for {
		row, err := reader.Read()
		if failed, ok := errors.AsType[*csv.ParseError](err); ok {
			l.faults.Addf(diag.Pos{File: file, Line: skipped + failed.StartLine}, "%v", failed.Err)
		}
		if err != nil {
			return holidays
		}
		row = append(row, "")
		written := strings.TrimSpace(row[dateColumn])
		if date, ok := period.ParseDate(written); ok {
			holidays[date] = strings.TrimSpace(row[1-dateColumn])
		} else if strings.TrimSpace(strings.Join(row, "")) != "" {
			line, _ := reader.FieldPos(0)
			l.faults.Addf(diag.Pos{File: file, Line: skipped + line}, "%q is not a date such as 2021-12-25", written).
				WithHint("write each line as year-month-day,name")
		}
	}
}
