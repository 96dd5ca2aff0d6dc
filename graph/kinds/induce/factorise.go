package induce

import (
	"context"
	"math"
	"math/rand/v2"
)

const (
	rank   = 48
	epochs = 15
	rate   = 0.15
	decay  = 0.02
	// mostSteps bounds an epoch, and so the time that a large collection takes.
	mostSteps = 2_000_000
)

type vector = *[rank]float32

// factorise returns a unit vector for each row. It learns to rank each observed
// context of a word above one that it has less often or never, by stochastic gradient descent.
func factorise(ctx context.Context, m *matrix) ([]vector, error) {
	random := rand.New(rand.NewPCG(1, 2))
	rows, columns := randomVectors(random, len(m.rows)), randomVectors(random, len(m.columns))
	facts := m.facts()
	for epoch := range epochs {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		step := rate * (1 - float32(epoch)/epochs)
		for range min(len(facts), mostSteps) {
			// A rival is drawn as often as it is a fact, so that being common earns a context nothing.
			seen, rival := facts[random.IntN(len(facts))], facts[random.IntN(len(facts))].column
			if m.rows[seen.row].counts[rival] < seen.count {
				prefer(rows[seen.row], columns[seen.column], columns[rival], step)
			}
		}
	}
	for _, v := range rows {
		length := float32(math.Sqrt(float64(dot(v, v))))
		for i := range v {
			v[i] /= length
		}
	}
	return rows, nil
}

// prefer climbs the gradient of ln σ(word·seen − word·rival).
func prefer(word, seen, rival vector, step float32) {
	margin := dot(word, seen) - dot(word, rival)
	surprise := float32(1 / (1 + math.Exp(float64(margin))))
	for i, w := range word {
		word[i] += step * (surprise*(seen[i]-rival[i]) - decay*w)
		seen[i] += step * (surprise*w - decay*seen[i])
		rival[i] -= step * (surprise*w + decay*rival[i])
	}
}

func randomVectors(random *rand.Rand, n int) []vector {
	const spread = 0.02
	vectors := make([]vector, n)
	for i := range vectors {
		vectors[i] = new([rank]float32)
		for j := range vectors[i] {
			vectors[i][j] = float32(random.NormFloat64() * spread)
		}
	}
	return vectors
}

func dot(a, b vector) float32 {
	var sum float32
	for i, x := range a {
		sum += x * b[i]
	}
	return sum
}
