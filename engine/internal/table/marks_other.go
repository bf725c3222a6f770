//go:build !amd64

package table

func markChunks(into []uint64, text []byte, a, b byte) { markWords(into, text, a, b) }
