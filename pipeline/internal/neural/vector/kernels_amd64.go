//go:build !purego

package vector

import "golang.org/x/sys/cpu"

var accelerated = cpu.X86.HasAVX2 && cpu.X86.HasFMA

// wide says whether multiplyStrip can take the place of multiplyBlock.
var wide = cpu.X86.HasAVX512F

//go:noescape
func multiplyStrip(dst, x, weights *float32, inputs, width int)

//go:noescape
func multiplyBlock(dst, x, weights *float32, inputs, width int)

//go:noescape
func multiplyRow(dst, x, weights *float32, inputs int)

//go:noescape
func add(dst, src *float32, n int)

//go:noescape
func dot(a, b *float32, n int) float32

//go:noescape
func rectify(x *float32, n int)

//go:noescape
func tanh(x, terms *float32, n int)

// whole returns how many of the numbers a kernel can take.
func whole(x []float32) int {
	if !accelerated {
		return 0
	}
	return len(x) &^ (lanes - 1)
}

func fastAdd(dst, src []float32) (done int) {
	if done = whole(dst); done > 0 {
		add(&dst[0], &src[0], done)
	}
	return done
}

func fastDot(a, b []float32) (sum float32, done int) {
	if done = whole(a); done > 0 {
		sum = dot(&a[0], &b[0], done)
	}
	return sum, done
}

func fastRectify(x []float32) (done int) {
	if done = whole(x); done > 0 {
		rectify(&x[0], done)
	}
	return done
}

func fastTanh(x []float32) (done int) {
	if done = whole(x); done > 0 {
		tanh(&x[0], &tanhTerms[0], done)
	}
	return done
}
