package diag

import (
	"strings"

	"github.com/agnivade/levenshtein"
)

// Nearest returns the known name that name is most likely a misspelling of, or "" if none is close.
func Nearest(name string, known []string) string {
	best, bestDistance := "", min(len(name)/3, 3)+1
	for _, candidate := range known {
		distance := levenshtein.ComputeDistance(fold(name), fold(candidate))
		if distance == 2 && Swapped(fold(name), fold(candidate)) {
			distance = 1
		}
		if distance < bestDistance || (distance == bestDistance && best != "" && candidate < best) {
			best, bestDistance = candidate, distance
		}
	}
	return best
}

// Swapped reports whether a and b differ only in the order of two neighbouring letters.
func Swapped(a, b string) bool {
	for i := 0; len(a) == len(b) && i+1 < len(a); i++ {
		if a[i] != b[i] {
			return a[i] == b[i+1] && a[i+1] == b[i] && a[i+2:] == b[i+2:]
		}
	}
	return false
}

func fold(name string) string {
	return strings.ToLower(strings.ReplaceAll(name, "_", ""))
}
