package tag

import (
	"context"
	"math"
	"slices"
)

// chooseShrinkage trains on each half of the lessons, and returns the shrinkage
// under which the other half's marks are likeliest. Answers are about the
// hardest words, so on familiar text what fits them overshoots on others.
// Without evidence there is no shrinkage.
func chooseShrinkage(ctx context.Context, halves [2][]lesson, seed uint64) (float32, error) {
	candidates := []float32{0, 0.25, 0.5, 0.75, 1}
	loss, corrected := make([]float64, len(candidates)), make([]float32, Count)
	for half, lessons := range halves {
		weights, err := fitAdapter(ctx, lessons, seed)
		if err != nil {
			return 0, err
		}
		for _, l := range halves[1-half] {
			if l.tag < 0 {
				continue
			}
			for i, shrinkage := range candidates {
				correct(corrected, weights, l.features, l.base, shrinkage)
				loss[i] -= math.Log(float64(corrected[l.tag]))
			}
		}
	}
	return candidates[slices.Index(loss, slices.Min(loss))], nil
}
