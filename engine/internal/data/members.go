package data

import (
	"maps"
	"slices"

	"github.com/inforce-rules/inforce/engine/internal/rulebook"
	"github.com/inforce-rules/inforce/engine/internal/written"
)

// addMember notes that the data names a member, if the dimension is an entity that takes its members from the data.
func (l *loader) addMember(entity *rulebook.Dimension, symbol int64) {
	if entity == nil || !entity.Named() {
		return
	}
	l.mu.Lock()
	defer l.mu.Unlock()
	named := l.named[entity]
	if lacking := int(symbol) + 1 - len(named); lacking > 0 {
		named = append(named, make([]bool, lacking)...)
		l.named[entity] = named
	}
	named[symbol] = true
}

func (l *loader) listMembers() {
	s := l.store
	for _, name := range slices.Sorted(maps.Keys(s.Book.Dimensions)) {
		entity := s.Book.Dimensions[name]
		var members []int32
		for _, listed := range entity.Members {
			members = append(members, s.Symbols.Intern(listed))
		}
		if members == nil {
			for symbol, named := range l.named[entity] {
				if named {
					members = append(members, int32(symbol))
				}
			}
			names := s.Symbols.names // no worker is left to add to them
			slices.SortFunc(members, func(a, b int32) int { return CompareNames(names[a], names[b]) })
			l.warnOfLookalikes(entity, members)
		}
		s.members[entity] = members
	}
}

// warnOfLookalikes points out the first two members whose names differ only in case or spacing.
func (l *loader) warnOfLookalikes(entity *rulebook.Dimension, members []int32) {
	symbols, named, seen := l.store.Symbols, l.named[entity], map[string]string{}
	for _, member := range members {
		name := symbols.names[member]
		like := written.Likeness(name)
		if like == name {
			continue
		}
		other, found := seen[like]
		if symbol, known := symbols.numbers[like]; known && int(symbol) < len(named) && named[symbol] {
			other, found = like, true
		}
		if found {
			l.notice("the data has both %q and %q as a %s, and they count as two; if they are one, spell them alike", other, name, entity.Name)
			return
		}
		seen[like] = name
	}
}
