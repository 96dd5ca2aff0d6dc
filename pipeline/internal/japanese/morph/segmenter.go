package morph

import (
	"context"
	"slices"

	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

var gapSchedule = learn.Schedule{Epochs: 6, Rate: 0.15, Dropout: 0.25}

// Segmenter decides of each gap between characters, by itself, whether a word
// ends there. The zero value is the built-in one. It is safe for concurrent use.
type Segmenter struct {
	// Adapted, if set, has two classes, and adds to the built-in scores.
	Adapted *learn.Weights
}

// Boundaries returns, for each character but the last, the probability that a word ends with it.
func (s Segmenter) Boundaries(text []rune) []float32 { return builtin().boundaries(text, s.Adapted) }

// Adapt learns to correct the built-in segmenter from full or partial annotation.
func Adapt(ctx context.Context, examples []Example, seed uint64) (Segmenter, error) {
	// A few answers must be able to overrule a confident model.
	schedule := learn.Schedule{Epochs: 10, Rate: 0.1, Dropout: 0.1}
	weights, err := builtin().trainGaps(ctx, examples, schedule, seed)
	return Segmenter{weights}, err
}

func (m *Model) boundaries(text []rune, adapted *learn.Weights) []float32 {
	if len(text) == 0 {
		return nil
	}
	g, probabilities := newGaps(text, m.dictionary), make([]float32, len(text)-1)
	var f learn.Features
	for i := range probabilities {
		g.features(&f, i)
		probabilities[i] = splitProbability(f.List, m.gaps, adapted)
	}
	return probabilities
}

func splitProbability(features []learn.Feature, tables ...*learn.Weights) float32 {
	var sum, scores [2]float32
	for _, weights := range tables {
		if weights != nil {
			weights.Score(scores[:], features)
			sum[0], sum[1] = sum[0]+scores[0], sum[1]+scores[1]
		}
	}
	learn.Softmax(sum[:])
	return sum[1]
}

// trainGaps fits weights to add to those that the model has, if any. Gaps that nobody marked teach nothing.
func (m *Model) trainGaps(ctx context.Context, examples []Example, schedule learn.Schedule, seed uint64) (*learn.Weights, error) {
	trainer := learn.NewTrainer(2, schedule, seed)
	var f learn.Features
	return trainer.Run(ctx, len(examples), func(n int) {
		e := examples[n]
		if !slices.Contains(e.Gaps, Split) && !slices.Contains(e.Gaps, Joined) {
			return
		}
		g := newGaps(e.Text, m.dictionary)
		for i, gap := range e.Gaps {
			if gap != Unknown {
				g.features(&f, i)
				features := trainer.Thin(f.List)
				miss := splitProbability(features, m.gaps, trainer.Weights) - float32(learn.Flag(gap == Split))
				trainer.Update(features, []float32{-miss, miss})
			}
		}
	})
}
