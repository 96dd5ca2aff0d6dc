//go:build !purego

package vector

// Every arm64 processor has NEON.
var accelerated = true

//go:noescape
func multiplyBlock(dst, x, weights *float32, inputs, width int)

//go:noescape
func multiplyRow(dst, x, weights *float32, inputs int)
