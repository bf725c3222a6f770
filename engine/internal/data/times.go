package data

import (
	"encoding/binary"

	"github.com/inforce-rules/inforce/engine/internal/period"
	"github.com/inforce-rules/inforce/engine/internal/table"
)

// manyRows is the size of block from which a [timeMemo] repays making it.
const manyRows = 256

// timeMemo reads times written as 2021-07-01T08:30 by remembering dates, of which there are few enough to stay in the
// cache when rows come in no order. It answers only between times of that date that the full parser has read.
type timeMemo struct {
	dates   [4096]knownDate
	periods [24 * 60]int16 // from midnight, by the minute at which each starts; -1 for other minutes
}

type knownDate struct {
	month       uint64 // the bytes of 2021-07-
	day         uint32 // those of 01T
	midnight    int32  // its period
	first, last int16  // the periods from midnight that are known
}

func newTimeMemo(kind *period.Kind) *timeMemo {
	m, minutes := &timeMemo{}, int(kind.Seconds/60)
	for minute := range m.periods {
		if m.periods[minute] = -1; minute%minutes == 0 {
			m.periods[minute] = int16(minute / minutes)
		}
	}
	return m
}

func (w *worker) parseTimes(c *column, v *values, fields table.Column) {
	kind := c.dimension.Period
	if v.times == nil {
		v.times = newTimeMemo(kind)
	}
	m, ints := v.times, v.ints
	for i := range ints {
		field := fields.Field(i)
		if len(field) != len("2021-07-01T08:30") && (len(field) != len("2021-07-01T08:30:00") || string(field[16:]) != ":00") {
			ints[i] = w.recall(c, v, i, field)
			continue
		}
		month, rest := binary.LittleEndian.Uint64(field), binary.LittleEndian.Uint64(field[8:])
		day, clock := uint32(rest&0xffffff), rest>>24^0x30_30_3a_30_30
		hour, minute := clock&0xff*10+clock>>8&0xff, clock>>24&0xff*10+clock>>32
		if (clock+0x06_0a_0f_06_0d)&0xf0_f0_f0_f0_f0 != 0 || clock&0xf0_f0_f0_f0_f0 != 0 || hour > 23 { // not HH:MM
			ints[i] = w.recall(c, v, i, field)
			continue
		}
		// Ten years of dates have a place each.
		place := month>>24&15*384 + (month>>40&1*10+month>>48&15)*31 + rest&15*10 + rest>>8&15
		known, n := &m.dates[place%uint64(len(m.dates))], m.periods[hour*60+minute]
		sameDate := known.month == month && known.day == day
		if sameDate && known.first <= n && n <= known.last {
			ints[i] = int64(known.midnight) + int64(n)
			continue
		}
		switch ints[i] = w.recall(c, v, i, field); {
		case ints[i] == blank || n < 0:
		case sameDate && ints[i] == int64(known.midnight)+int64(n): // so the clocks did not change in between
			known.first, known.last = min(known.first, n), max(known.last, n)
		case !sameDate:
			*known = knownDate{month, day, int32(ints[i]) - int32(n), n, n}
		}
	}
}
