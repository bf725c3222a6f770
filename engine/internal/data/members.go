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
	if l.named[entity] == nil {
		l.named[entity] = map[int32]bool{}
	}
	l.named[entity][int32(symbol)] = true
}

func (l *loader) listMembers() {
	s := l.store
	for _, name := range slices.Sorted(maps.Keys(s.Book.Dimensions)) {
		entity := s.Book.Dimensions[name]
		if entity.SameAs != nil || !entity.Named() {
			continue
		}
		names := entity.Members
		if len(names) == 0 {
			names = make([]string, 0, len(l.named[entity]))
			for symbol := range l.named[entity] {
				names = append(names, s.Symbols.Name(symbol))
			}
			slices.SortFunc(names, CompareNames)
			l.warnOfLookalikes(entity, names)
		}
		for _, member := range names {
			s.members[entity] = append(s.members[entity], s.Symbols.Intern(member))
		}
	}
}

// warnOfLookalikes points out the first two members whose names differ only in case or spacing.
func (l *loader) warnOfLookalikes(entity *rulebook.Dimension, names []string) {
	seen := make(map[string]string, len(names))
	for _, name := range names {
		folded := written.Likeness(name)
		if other, found := seen[folded]; found {
			l.notice("the data has both %q and %q as a %s, and they count as two; if they are one, spell them alike", other, name, entity.Name)
			return
		}
		seen[folded] = name
	}
}
