package written

import (
	"strings"
	"time"

	"golang.org/x/text/unicode/norm"
)

// Order says whether the day or the month comes first in a date such as 01/02/2021, or is "" where that is not known.
type Order string

// The orders, as a rulebook names them.
const (
	DayMonth Order = "day-month"
	MonthDay Order = "month-day"
)

// Stamp is a date, with as much as was written of it. It has not been checked against the calendar.
type Stamp struct {
	Year, Month, Day int // Day, or Month and Day, are 0 if they were left out
	Seconds          int64
	Offset           int64 // from UTC, in seconds
	Timed, Zoned     bool
	Swappable        bool // Day and Month were bare numbers before the year, and are given as if the day came first
}

// Evidence returns the one order in which the stamp can be read, and else whether the two orders differ.
func (s Stamp) Evidence() (order Order, doubtful bool) {
	switch {
	case !s.Swappable || s.Day == s.Month || min(s.Day, s.Month) > 12:
		return "", false
	case s.Day > 12:
		return DayMonth, false
	case s.Month > 12:
		return MonthDay, false
	}
	return "", true
}

// In returns the stamp as read in an order.
func (s Stamp) In(order Order) Stamp {
	if s.Swappable && order == MonthDay {
		s.Day, s.Month = s.Month, s.Day
	}
	s.Swappable = false
	return s
}

// ParseStamp reads a date, a month or a year in any usual spelling, with a time of day and an offset if it has them.
func ParseStamp(text string) (Stamp, bool) {
	var s Stamp
	text = norm.NFKC.String(text)
	if colon := strings.IndexByte(text, ':'); colon >= 0 {
		date := strings.TrimRight(text[:colon], "0123456789")
		if !s.readTime(text[len(date):]) || !strings.ContainsAny(date[max(0, len(date)-1):], " Tt_") {
			return s, false
		}
		text = date[:len(date)-1]
	}
	return s, s.readDate(text) && (s.Day > 0 || !s.Timed)
}

// part is a number or a month's name in a date.
type part struct{ value, digits int }

func (p part) named() bool { return p.digits == 0 }

// year reads two digits as a spreadsheet does: 1950 to 2049.
func (p part) year() int {
	if p.digits == 2 {
		return 1950 + (p.value+50)%100
	}
	return p.value
}

func (s *Stamp) readDate(text string) bool {
	var room [3]part
	parts, ok := dateParts(text, room[:0])
	switch {
	case !ok || len(parts) == 0:
		return false
	case len(parts) == 1:
		return s.readCompact(parts[0])
	}
	a, b, last := parts[0], parts[1], parts[len(parts)-1]
	switch yearLast := last.digits == 4 || last.digits == 2; {
	case len(parts) == 2 && a.digits == 4 && b.digits <= 2 && !strings.Contains(text, "."):
		s.Year, s.Month = a.value, b.value
	case len(parts) == 2 && (a.named() && yearLast || a.digits <= 2 && b.digits == 4):
		s.Year, s.Month = b.year(), a.value
	case len(parts) == 2 || b.digits > 2:
		return false
	case a.digits == 4 && !last.named() && last.digits <= 2:
		s.Year, s.Month, s.Day = a.value, b.value, last.value
	case !yearLast || a.digits > 2 || a.named() && b.named():
		return false
	case a.named():
		s.Year, s.Month, s.Day = last.year(), a.value, b.value
	case !b.named() && last.digits == 2 && strings.Contains(text, "-"): // 21-07-13 may have its year at either end
		return false
	default:
		s.Year, s.Month, s.Day, s.Swappable = last.year(), b.value, a.value, !b.named()
	}
	return s.Month > 0 && (s.Day > 0 || len(parts) == 2)
}

// readCompact reads 2021, 20210713, 202107130830 and 20210713083000.
func (s *Stamp) readCompact(p part) bool {
	n := p.value
	switch p.digits {
	case 4:
		s.Year = n
		return true
	case 12:
		n *= 100
		fallthrough
	case 14:
		if s.Timed || !s.setTime(n/10000%100, n/100%100, n%100) {
			return false
		}
		n /= 1000000
		fallthrough
	case 8:
		s.Year, s.Month, s.Day = n/10000, n/100%100, n%100
	}
	return s.Month > 0 && s.Day > 0
}

func dateParts(text string, parts []part) ([]part, bool) {
	for text != "" && len(parts) <= 3 {
		if strings.IndexByte("-/., ", text[0]) >= 0 {
			text = text[1:]
			continue
		}
		if value, digits := leadingNumber(text); digits > 0 {
			parts, text = append(parts, part{value, digits}), text[digits:]
			continue
		}
		end := strings.IndexAny(text+" ", "-/., 0123456789")
		if month, known := dateWord(strings.ToLower(text[:end])); !known {
			return nil, false
		} else if month > 0 {
			parts = append(parts, part{value: month})
		}
		text = text[end:]
	}
	return parts, len(parts) <= 3
}

// dateWord returns the month that a word names, or 0 for a word that adds nothing to a date.
func dateWord(word string) (month int, known bool) {
	if len(word) < 3 {
		return 0, word == "st" || word == "nd" || word == "rd" || word == "th"
	}
	for month := time.January; month <= time.December; month++ {
		if strings.HasPrefix(strings.ToLower(month.String()), word) {
			return int(month), true
		}
	}
	for day := range time.Weekday(7) {
		known = known || strings.HasPrefix(strings.ToLower(day.String()), word)
	}
	return 0, known
}

func leadingNumber(text string) (value, digits int) {
	for digits < min(len(text), 15) && text[digits]-'0' <= 9 {
		value, digits = value*10+int(text[digits]-'0'), digits+1
	}
	return value, digits
}
