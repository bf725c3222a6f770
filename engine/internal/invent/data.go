package invent

import (
	"fmt"
	"strconv"
	"strings"
	"time"
)

var edges = []string{"9223372036854775807", "9223372036854775808", "4611686018427387904", "3037000499", "3037000500", "4294967296",
	"9.223372036854775807", "9.223372036854775808", "18.446744073709551616", "0.000000000000000001", "0.999999999999999999",
	"922337203685.4775807", "9999999999.999999999", "99999999999999999999.999999999999999999", "50000000000000000000"}

// supply gives the inputs their data, and now and then a formula some of its cells.
func (in *inventor) supply(c *Case, dayStarts int) {
	c.Data = map[string]string{}
	for i, t := range in.terms {
		value, gaps := in.values(t.kind), 0
		if i >= len(inputs) {
			if gaps = 2; !in.chance(6) {
				continue
			}
		} else if strings.Contains(t.indices, "k") || (in.rough && t.name != "Owner" && in.chance(3)) {
			gaps = 8
		}
		switch plain := t.name == "Owner" || strings.Contains(t.indices, "k"); {
		case plain:
		case in.chance(25):
			c.Set[t.name] = value()
		case gaps > 0 && in.chance(4):
			c.Fill[t.name] = value()
		case t.indices == "vh" && in.chance(3): // an index left out, or a longer period
			t.indices = pick(in, "v", "h", "vd")
		}
		c.Data[t.name+".csv"] = in.file(t, gaps, dayStarts, value)
		if len(t.indices) == 2 && gaps > 0 && in.chance(3) { // a second layer, which may contradict the first
			t.indices = t.indices[:1]
			c.Data[t.name+"-more.csv"] = in.file(t, 2, dayStarts, value)
		}
	}
}

// file writes a term's cells, and leaves one in so many blank.
func (in *inventor) file(t term, gaps, dayStarts int, value func() string) string {
	var header []string
	for _, letter := range t.indices {
		header = append(header, dimensions[letter])
	}
	return strings.Join(append(header, t.name), ",") + "\n" + in.rows("", t.indices, dayStarts, func() string {
		if gaps > 0 && t.indices != "" && in.chance(gaps) {
			return ""
		}
		return value()
	})
}

func (in *inventor) rows(prefix, indices string, dayStarts int, value func() string) string {
	if indices == "" {
		return prefix + value() + "\n"
	}
	var rows strings.Builder
	for _, member := range in.members(indices[0], dayStarts) {
		rows.WriteString(in.rows(prefix+member+",", indices[1:], dayStarts, value))
	}
	return rows.String()
}

func (in *inventor) members(letter byte, dayStarts int) []string {
	switch letter {
	case 'v':
		names := []string{"V9", "V10", "GULL", "TERN", "SKUA"}
		for len(names) < in.vessels {
			names = append(names, fmt.Sprint("W", len(names)))
		}
		return names[:in.vessels]
	case 'o':
		return []string{"NORTH", "SOUTH", "EAST"}
	case 's':
		return []string{"Small", "Large", "Medium"}
	case 'k':
		return []string{"1", "2", "3", "4"}[:in.IntN(5)]
	case 'w':
		return []string{"2023-03-31", "2023-04-07"}
	case 'm':
		return []string{"2023-03", "2023-04"}
	}
	first, _ := time.Parse(time.DateOnly, dataFrom)
	perDay, layout := 1, time.DateOnly
	if letter == 'h' {
		perDay, layout = in.watches, "2006-01-02T15:04"
	}
	periods := make([]string, dataDays*perDay)
	for i := range periods {
		periods[i] = first.Add(time.Duration(dayStarts*60+i*24*60/perDay) * time.Minute).Format(layout)
	}
	return periods
}

// values returns a source of values for one column. A column of numbers keeps mostly to one size.
func (in *inventor) values(k kind) func() string {
	switch k {
	case boolean:
		return func() string { return strconv.FormatBool(in.chance(2)) }
	case text:
		return func() string { return pick(in, "Ferry", "Tug2", "Tug10") }
	case operator:
		return func() string { return pick(in, "NORTH", "SOUTH") }
	case size:
		return func() string { return pick(in, "Small", "Large", "Medium") }
	case vessel:
		return func() string { return pick(in, in.members('v', 0)...) }
	case date:
		return func() string { return fmt.Sprintf("2023-04-%02d", 1+in.IntN(12)) }
	case small:
		return func() string { return strconv.Itoa(in.IntN(5)) }
	}
	size := in.IntN(4)
	if in.rough {
		size = in.IntN(7)
	}
	return func() string {
		if in.chance(40) {
			return in.literal(in.IntN(4))
		}
		return in.literal(size)
	}
}

func (in *inventor) literal(size int) string {
	sign := pick(in, "", "", "-")
	switch size {
	case 0:
		return sign + strconv.Itoa(in.IntN(5))
	case 1:
		return fmt.Sprintf("%s%d.%02d", sign, in.IntN(1000), in.IntN(20)*5)
	case 2:
		return fmt.Sprintf("%s%d.%06d", sign, in.IntN(100_000), in.IntN(1e6))
	case 3:
		return fmt.Sprintf("%s%d.%018d", sign, in.IntN(20), in.Int64N(1e18))
	case 4:
		return sign + strconv.FormatInt(in.Int64()>>in.IntN(35), 10)
	}
	return sign + pick(in, edges...)
}
