package deadline

import (
	"fmt"
	"strings"
)

// String says how far a deadline has moved: "2 hours earlier", "2 days to 4 days later".
func (s Shift) String() string {
	switch {
	case s.Days == 0:
		return "may move, by an amount that depends on the data"
	case s.Least == 0 && s.Most == 0:
		return "does not move"
	case s.Least < 0 && s.Most > 0:
		return "from " + length(-s.Least) + " earlier to " + length(s.Most) + " later"
	}
	least, most, way := s.Least, s.Most, " later"
	if least < 0 {
		least, most, way = -most, -least, " earlier"
	}
	switch least {
	case most:
		return length(most) + way
	case 0:
		return "up to " + length(most) + way
	}
	return length(least) + " to " + length(most) + way
}

func length(seconds int64) string {
	var parts []string
	for _, unit := range []struct {
		name    string
		seconds int64
	}{{"day", 86400}, {"hour", 3600}, {"minute", 60}, {"second", 1}} {
		if count := seconds / unit.seconds; count == 1 {
			parts = append(parts, "1 "+unit.name)
		} else if count > 1 {
			parts = append(parts, fmt.Sprintf("%d %ss", count, unit.name))
		}
		seconds %= unit.seconds
	}
	return strings.Join(parts, " ")
}
