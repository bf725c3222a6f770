package data

import (
	"syscall"
	"unsafe"
)

// preferHugePages spares the many page faults, and the misses in translating addresses, that small pages would cost.
func preferHugePages[T any](memory []T) {
	bytes := unsafe.Slice((*byte)(unsafe.Pointer(&memory[0])), len(memory)*int(unsafe.Sizeof(memory[0])))
	_ = syscall.Madvise(bytes, syscall.MADV_HUGEPAGE) // it is only advice
}
