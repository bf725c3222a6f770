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
		if distance < bestDistance || (distance == bestDistance && best != "" && candidate < best) {
			best, bestDistance = candidate, distance
		}
	}
	return best
}

func fold(name string) string {
	return strings.ToLower(strings.ReplaceAll(name, "_", ""))
}
