package vector

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func random(rng *rand.Rand, n int, scale float64) []float32 {
	x := make([]float32, n)
	for i := range x {
		x[i] = float32(rng.NormFloat64() * scale)
	}
	return x
}

// bothWays runs a test with the processor's kernels and without them.
func bothWays(t *testing.T, test func(*testing.T, *rand.Rand)) {
	t.Helper()
	native := accelerated
	defer func() { accelerated = native }()
	t.Run("native", func(t *testing.T) { test(t, rand.New(rand.NewPCG(1, 2))) })
	accelerated = false
	t.Run("portable", func(t *testing.T) { test(t, rand.New(rand.NewPCG(1, 2))) })
}

func near(t *testing.T, what string, got float32, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(float64(got)-want) <= tolerance) {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}

func TestProductsOfEveryShape(t *testing.T) {
	bothWays(t, func(t *testing.T, rng *rand.Rand) {
		for range 60 {
			rows, inputs, outputs := rng.IntN(15), 1+rng.IntN(40), 1+rng.IntN(140)
			m, x := Matrix{inputs, random(rng, outputs*inputs, 1)}, Matrix{inputs, random(rng, rows*inputs, 1)}
			w := Pack(m)
			before := Matrix{w.Width(), random(rng, (rows+1)*w.Width(), 1)}
			dst := Matrix{w.Width(), slices.Clone(before.Data)}
			w.AddProduct(dst.Slice(0, rows), x)
			for row := range rows + 1 {
				for output, got := range dst.Row(row) {
					want := float64(before.Row(row)[output])
					for i := 0; i < inputs && output < outputs && row < rows; i++ {
						want += float64(x.Row(row)[i]) * float64(m.Row(output)[i])
					}
					near(t, "product", got, want, 1e-4)
				}
			}
		}
	})
}

func TestTheWideKernelChangesNoBit(t *testing.T) {
	native, rng := wide, rand.New(rand.NewPCG(3, 4))
	defer func() { wide = native }()
	w, x := Pack(Matrix{50, random(rng, 50*130, 1)}), Matrix{50, random(rng, 50*20, 1)}
	got := Matrix{w.Width(), random(rng, 20*w.Width(), 1)}
	want := Matrix{w.Width(), slices.Clone(got.Data)}
	w.AddProduct(got, x)
	wide = false
	w.AddProduct(want, x)
	if !slices.Equal(got.Data, want.Data) {
		t.Error("the two kernels disagree")
	}
}

func TestProductRefusesWrongShapes(t *testing.T) {
	defer func() {
		if recover() == nil {
			t.Error("a kernel was let write past its destination")
		}
	}()
	w := Pack(Matrix{4, make([]float32, 16)})
	w.AddProduct(Matrix{w.Width(), make([]float32, w.Width())}, Matrix{4, make([]float32, 8)})
}

func TestElementwiseAtEveryLength(t *testing.T) {
	bothWays(t, func(t *testing.T, rng *rand.Rand) {
		for n := range 70 {
			a, b := random(rng, n, 4), random(rng, n, 1)
			sum, rectified, squashed := slices.Clone(a), slices.Clone(a), slices.Clone(a)
			Add(sum, b)
			Rectify(rectified)
			Tanh(squashed)
			var product float64
			for i, v := range a {
				near(t, "Add", sum[i], float64(v+b[i]), 0)
				near(t, "Rectify", rectified[i], math.Max(float64(v), 0), 0)
				near(t, "Tanh", squashed[i], math.Tanh(float64(v)), 2e-4)
				product += float64(v) * float64(b[i])
			}
			near(t, "Dot", Dot(a, b), product, 1e-4)
		}
	})
}

func BenchmarkProduct(b *testing.B) {
	rng := rand.New(rand.NewPCG(1, 2))
	w, x := Pack(Matrix{192, random(rng, 192*384, 1)}), Matrix{192, random(rng, 192*150, 1)}
	dst := Matrix{384, make([]float32, 384*150)}
	native, nativeWide := accelerated, wide
	defer func() { accelerated, wide = native, nativeWide }()
	for _, name := range []string{"native", "narrow", "portable"} {
		accelerated, wide = native && name != "portable", nativeWide && name == "native"
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				w.AddProduct(dst, x)
			}
			b.ReportMetric(2*192*384*150*float64(b.N)/float64(b.Elapsed().Nanoseconds()), "GFLOPS")
		})
	}
}
