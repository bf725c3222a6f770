package data

import (
	"cmp"
	"strings"
	"sync"
)

// Symbols numbers the texts and the members' names of a run, from 0. The numbers have no order and may differ between runs.
type Symbols struct {
	mu      sync.RWMutex
	numbers map[string]int32
	names   []string
}

// NewSymbols returns an empty table of symbols.
func NewSymbols() *Symbols { return &Symbols{numbers: map[string]int32{}} }

// Intern returns a name's symbol, and adds it if it is new.
func (s *Symbols) Intern(name string) int32 {
	s.mu.RLock()
	symbol, known := s.numbers[name]
	s.mu.RUnlock()
	if known {
		return symbol
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	if symbol, known = s.numbers[name]; !known {
		name = strings.Clone(name) // it may be a slice of a whole file
		symbol = int32(len(s.names))
		s.numbers[name], s.names = symbol, append(s.names, name)
	}
	return symbol
}

// Name returns the text of a symbol.
func (s *Symbols) Name(symbol int32) string {
	s.mu.RLock()
	defer s.mu.RUnlock()
	return s.names[symbol]
}

// CompareNames orders names as people do: G2 comes before G10.
func CompareNames(a, b string) int {
	common := 0 // bytes before the first run that differs
	for i := 0; i < min(len(a), len(b)) && a[i] == b[i]; i++ {
		if !startsWithDigit(a[i:]) {
			common = i + 1
		}
	}
	for x, y := a[common:], b[common:]; x != "" || y != ""; {
		xRun, yRun := leadingRun(x), leadingRun(y)
		x, y = x[len(xRun):], y[len(yRun):]
		order := 0
		if startsWithDigit(xRun) && startsWithDigit(yRun) {
			xRun, yRun = strings.TrimLeft(xRun, "0"), strings.TrimLeft(yRun, "0")
			order = cmp.Compare(len(xRun), len(yRun))
		}
		if order = cmp.Or(order, strings.Compare(xRun, yRun)); order != 0 {
			return order
		}
	}
	return strings.Compare(a, b)
}

// leadingRun returns the digits that start text, or else its first byte.
func leadingRun(text string) string {
	digits := 0
	for startsWithDigit(text[digits:]) {
		digits++
	}
	return text[:min(len(text), max(1, digits))]
}

func startsWithDigit(text string) bool { return text != "" && '0' <= text[0] && text[0] <= '9' }
