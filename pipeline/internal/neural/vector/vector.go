// Package vector holds the arithmetic of the neural parser, with kernels for
// AVX2, AVX-512 and NEON and portable code for other processors.
package vector

// lanes is how many numbers the kernels take at once.
const lanes = 8

// Add adds src to dst, which is no longer than it.
func Add(dst, src []float32) {
	src = src[:len(dst)]
	for i := fastAdd(dst, src); i < len(dst); i++ {
		dst[i] += src[i]
	}
}

// Dot returns the inner product of a and b, which is no shorter than a.
func Dot(a, b []float32) float32 {
	b = b[:len(a)]
	sum, done := fastDot(a, b)
	for i := done; i < len(a); i++ {
		sum += a[i] * b[i]
	}
	return sum
}

// Rectify replaces negative numbers with zero.
func Rectify(x []float32) {
	for i := fastRectify(x); i < len(x); i++ {
		x[i] = max(x[i], 0)
	}
}

// tanhTerms holds the bounds and coefficients of the continued fraction of tanh,
// cut off where its error is below 2e-4 at the bounds and 1e-6 within ±3.
var tanhTerms = [...]float32{-4.97, 4.97, 378, 17325, 135135, 28, 3150, 62370}

// Tanh replaces each number with its hyperbolic tangent.
func Tanh(x []float32) {
	t := &tanhTerms
	for i := fastTanh(x); i < len(x); i++ {
		v := min(max(x[i], t[0]), t[1])
		s := v * v
		x[i] = v * (((s+t[2])*s+t[3])*s + t[4]) / (((t[5]*s+t[6])*s+t[7])*s + t[4])
	}
}
