package table

// markChunks uses SSE2, which every amd64 processor has.
//
//go:noescape
func markChunks(into []uint64, text []byte, a, b byte)
