package written

import "strings"

// readTime reads 8:30, 08:30:00.000, 8:30 pm and the like, with an optional offset.
func (s *Stamp) readTime(text string) bool {
	hour, digits := leadingNumber(text)
	minute, rest, ok := afterColon(text[digits:])
	if !ok || digits == 0 || digits > 2 {
		return false
	}
	second, text, ok := afterColon(rest)
	if ok && strings.HasPrefix(text, ".0") {
		text = strings.TrimLeft(text[1:], "0")
	}
	text = strings.ToLower(strings.TrimSpace(text))
	for i, half := range []string{"am", "pm", "a.m.", "p.m."} {
		if rest, found := strings.CutPrefix(text, half); found {
			if hour < 1 || hour > 12 {
				return false
			}
			hour, text = hour%12+i%2*12, strings.TrimSpace(rest)
			break
		}
	}
	return s.setTime(hour, minute, second) && (text == "" || s.readOffset(text))
}

func afterColon(text string) (value int, rest string, ok bool) {
	if strings.HasPrefix(text, ":") {
		if value, digits := leadingNumber(text[1:]); digits == 2 {
			return value, text[3:], true
		}
	}
	return 0, text, false
}

// setTime allows 24:00, the end of the date.
func (s *Stamp) setTime(hour, minute, second int) bool {
	s.Seconds, s.Timed = int64(hour*3600+minute*60+second), true
	return minute < 60 && second < 60 && s.Seconds <= 24*3600
}

func (s *Stamp) readOffset(text string) bool {
	s.Zoned = true
	text = strings.TrimPrefix(strings.TrimPrefix(text, "utc"), "gmt")
	if text == "" || text == "z" {
		return true
	}
	hours, digits := leadingNumber(text[1:])
	minutes, rest, _ := afterColon(text[1+digits:])
	if digits == 4 && len(text) == 5 {
		hours, minutes = hours/100, hours%100
	}
	if s.Offset = int64(hours*3600 + minutes*60); text[0] == '-' {
		s.Offset = -s.Offset
	}
	return (text[0] == '+' || text[0] == '-') && digits > 0 && rest == "" && hours <= 14 && minutes < 60
}
