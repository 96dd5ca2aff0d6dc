//go:build purego || !(amd64 || arm64)

package vector

var accelerated = false

func multiplyBlock(_, _, _ *float32, _, _ int) { panic("vector: no kernel on this processor") }
func multiplyRow(_, _, _ *float32, _ int)      { panic("vector: no kernel on this processor") }
