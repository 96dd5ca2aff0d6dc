//go:build purego || !amd64

package vector

// Without kernels, the portable loops do all the work.

func fastAdd(_, _ []float32) (done int)              { return 0 }
func fastDot(_, _ []float32) (sum float32, done int) { return 0, 0 }
func fastRectify([]float32) (done int)               { return 0 }
func fastTanh([]float32) (done int)                  { return 0 }

var wide = false

func multiplyStrip(_, _, _ *float32, _, _ int) { panic("vector: no kernel on this processor") }
