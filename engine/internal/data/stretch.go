package data

import (
	"cmp"
	"maps"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/period"
)

// The longest gaps, in years, that the data's shortest periods may have when they set the stretch of a run.
const (
	MaxGapUnderDays = 5
	MaxGap          = 25
)

const secondsPerYear = 31_556_952

// extent is which periods of one kind the data holds: the first and last in each year that has any.
type extent struct{ years map[int64]*[2]sighting }

type sighting struct {
	period int64
	origin uint32
}

func (l *loader) addPeriod(kind *period.Kind, n int64, origin uint32) {
	year, seen := int64(kind.Start(n))/secondsPerYear, sighting{n, origin}
	l.mu.Lock()
	defer l.mu.Unlock()
	if l.extents[kind] == nil {
		l.extents[kind] = &extent{map[int64]*[2]sighting{}}
	}
	ends := l.extents[kind].years[year]
	if ends == nil {
		l.extents[kind].years[year] = &[2]sighting{seen, seen}
		return
	}
	if n < ends[0].period || n == ends[0].period && origin < ends[0].origin {
		ends[0] = seen
	}
	if n > ends[1].period || n == ends[1].period && origin < ends[1].origin {
		ends[1] = seen
	}
}

// findStretch bounds the shortest periods in the data, and refuses a date so far from the rest that it must be a slip.
func (l *loader) findStretch() error {
	kinds := slices.Collect(maps.Keys(l.extents))
	var faults diag.List
	for _, kind := range kinds {
		if slices.ContainsFunc(kinds, func(other *period.Kind) bool { return other.Shorter(kind) }) {
			continue
		}
		years := slices.SortedFunc(maps.Values(l.extents[kind].years), func(a, b *[2]sighting) int { return cmp.Compare(a[0].period, b[0].period) })
		from, to := kind.Start(years[0][0].period), kind.Start(years[len(years)-1][1].period+1)
		if s := l.store; s.From == s.To {
			s.From, s.To = from, to
		} else {
			s.From, s.To = min(s.From, from), max(s.To, to)
		}
		for i := 1; i < len(years) && !l.Bounded; i++ {
			if fault := l.checkGap(kind, years[i-1], years[i], i == 1); fault != nil {
				faults = append(faults, fault)
			}
		}
	}
	return faults.Err()
}

func (l *loader) checkGap(kind *period.Kind, before, after *[2]sighting, first bool) *diag.Error {
	limit := int64(MaxGap)
	if kind.Step == period.Minutes {
		limit = MaxGapUnderDays
	}
	stray, near := after[0], before[1]
	gap := int64(kind.Start(stray.period) - kind.Start(near.period+1))
	if gap <= limit*secondsPerYear {
		return nil
	}
	if first && before[1].period-before[0].period < after[1].period-after[0].period {
		stray, near = near, stray
	}
	return diag.Errorf(l.store.Origin(stray.origin), "%s is more than %d years from the nearest date on one side of it, %s at %s",
		kind.Format(stray.period), limit, kind.Format(near.period), l.store.Origin(near.origin)).WithCode("limit").
		WithHint("check the years, or choose the results' days with --from and --to")
}
