package diag

import "strconv"

// Counted writes a number of things whose plural ends in s: "1 cell", "2 cells".
func Counted(n int, thing string) string {
	if n != 1 {
		thing += "s"
	}
	return strconv.Itoa(n) + " " + thing
}
