//go:build !linux

package data

func preferHugePages[T any]([]T) {}
