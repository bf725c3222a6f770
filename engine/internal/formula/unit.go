package formula

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/inforce-rules/inforce/engine/internal/diag"
	"github.com/inforce-rules/inforce/engine/internal/rulebook"
)

// unit is a product of powers of names. The zero unit is unchecked: it agrees with any other, and so does its product.
type unit struct {
	powers  map[string]int // in names that the rulebook does not expand
	plain   bool           // a bare number: it takes the unit of what it is added to, and is pure in a product
	written string
}

var (
	pure      = unit{powers: map[string]int{}}
	plainUnit = unit{powers: map[string]int{}, plain: true}
)

func (u unit) known() bool { return u.powers != nil && !u.plain }

func (u unit) agrees(other unit) bool {
	return !u.known() || !other.known() || maps.Equal(u.powers, other.powers)
}

// joined returns the unit of a sum or a choice of two values that agree.
func (u unit) joined(other unit) unit {
	if u.plain || (!u.known() && other.known()) {
		return other
	}
	return u
}

// times returns u multiplied by other to a power.
func (u unit) times(other unit, power int) unit {
	switch {
	case u.powers == nil || other.powers == nil:
		return unit{}
	case other.plain:
		return u
	case u.plain && power == 1:
		return other
	}
	product := unit{powers: maps.Clone(u.powers)}
	for name, n := range other.powers {
		if product.powers[name] += n * power; product.powers[name] == 0 {
			delete(product.powers, name)
		}
	}
	return product
}

// root returns the unit whose square is u, if there is one.
func (u unit) root() (unit, bool) {
	root := unit{powers: maps.Clone(u.powers), plain: u.plain}
	for name, n := range u.powers {
		if n%2 != 0 {
			return unit{}, false
		}
		root.powers[name] = n / 2
	}
	return root, true
}

func (u unit) String() string {
	if u.written != "" {
		return u.written
	}
	var above, below []string
	for _, name := range slices.Sorted(maps.Keys(u.powers)) {
		above = append(above, slices.Repeat([]string{name}, max(0, u.powers[name]))...)
		below = append(below, slices.Repeat([]string{name}, max(0, -u.powers[name]))...)
	}
	return strings.Join(slices.Insert(below, 0, cmp.Or(strings.Join(above, "*"), "1")), "/")
}

// parseUnit reads names joined by * and /, and expands those that the rulebook defines.
func parseUnit(book *rulebook.Rulebook, source rulebook.Source, expanding ...string) (unit, *diag.Error) {
	if source.Text == "" {
		return unit{}, nil
	}
	result, power := pure, 1
	for rest := source.Text + "*"; rest != ""; {
		end := strings.IndexAny(rest, "*/")
		name := strings.TrimSpace(rest[:end])
		factor := unit{powers: map[string]int{name: 1}}
		switch definition, defined := book.Units[name]; {
		case name == "1":
			factor = pure
		case name == "" || strings.ContainsAny(name, "()^+") || unicode.IsDigit(rune(name[0])):
			return unit{}, diag.Errorf(source.Pos, "%s is not a unit", strconv.Quote(source.Text)).WithHint("join names with * and /, as in $/t/day")
		case slices.Contains(expanding, name):
			return unit{}, diag.Errorf(definition.Pos, "the unit %s is defined by itself", name)
		case defined:
			var fault *diag.Error
			if factor, fault = parseUnit(book, definition, append(expanding, name)...); fault != nil {
				return unit{}, fault
			}
		}
		result = result.times(factor, power)
		if power = 1; rest[end] == '/' {
			power = -1
		}
		rest = rest[end+1:]
	}
	result.written = source.Text
	return result, nil
}

// readable names a calculated unit as the rulebook would: MWh, and not MW*h.
func readable(book *rulebook.Rulebook, u unit) string {
	best := u.String()
	for _, name := range slices.Sorted(maps.Keys(book.Units)) {
		meaning, fault := parseUnit(book, book.Units[name])
		if u.written != "" || fault != nil {
			break
		}
		for _, power := range []int{1, -1} {
			named := u.times(meaning, -power).times(unit{powers: map[string]int{name: 1}}, power)
			if len(named.powers) < len(u.powers) && len(named.String()) <= len(best) {
				best = named.String()
			}
		}
	}
	return best
}

// SameUnit reports whether the values of two terms are in one unit, as far as that is known.
func SameUnit(a, b *Term) bool { return a.unit.agrees(b.unit) }
