package learn

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
)

// Schedule says how long and how fast to train.
type Schedule struct {
	Epochs  int
	Rate    float32
	Dropout float64 // the share of features hidden from each decision
}

// Trainer fits weights by AdaGrad. Dropout takes the place of an L2 penalty.
type Trainer struct {
	*Weights
	schedule Schedule
	random   *rand.Rand
	squares  []float32 // of each weight's gradients so far
	hiding   Atom
}

// NewTrainer returns a trainer whose result depends only on its arguments and examples.
func NewTrainer(classes int, schedule Schedule, seed uint64) *Trainer {
	return &Trainer{Weights: newWeights(classes), schedule: schedule, random: rand.New(rand.NewPCG(seed, 0))}
}

// NewTrainerFrom returns a trainer that goes on from a copy of trained weights.
func NewTrainerFrom(start *Weights, schedule Schedule, seed uint64) *Trainer {
	t := NewTrainer(start.classes, schedule, seed)
	t.slots, t.features, t.squares = slices.Clone(start.slots), slices.Clone(start.features), make([]float32, len(start.rows))
	for _, weight := range start.rows {
		t.rows = append(t.rows, weight/float32(1-schedule.Dropout)) // Run scales them back.
	}
	return t
}

// Run calls learn for each of n examples in every epoch, in shuffled order.
func (t *Trainer) Run(ctx context.Context, n int, learn func(example int)) (*Weights, error) {
	for range t.schedule.Epochs {
		for _, example := range t.random.Perm(n) {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			t.hiding = Atom(t.random.Uint64())
			learn(example)
		}
	}
	// With nothing hidden, scores would be larger than those trained for.
	t.Scale(float32(1 - t.schedule.Dropout))
	return t.Weights, nil
}

// Thin removes, in place, the features that are hidden from the current example.
// The choices within one example all lose the same ones.
func (t *Trainer) Thin(features []Feature) []Feature {
	limit, kept := uint32(t.schedule.Dropout*math.MaxUint32), 0
	for _, f := range features {
		features[kept] = f
		if uint32(t.hiding.And(Atom(f))>>32) >= limit {
			kept++
		}
	}
	return features[:kept]
}

// Update takes a step against the gradient of the loss by each class's score.
func (t *Trainer) Update(features []Feature, gradient []float32) {
	// Only a real error earns a feature a row, which keeps the model small.
	const negligible, worthARow, damping = 2e-3, 0.1, 1
	size := largest(gradient)
	if size < negligible {
		return
	}
	for _, f := range features {
		at := t.offset(f)
		if at < 0 {
			if size < worthARow {
				continue
			}
			at = t.insert(f)
			t.squares = append(t.squares, make([]float32, t.classes)...)
		}
		row, squares := t.rows[at:][:len(gradient)], t.squares[at:][:len(gradient)]
		for class, g := range gradient {
			if g*g > negligible*negligible/16 {
				squares[class] += g * g
				row[class] -= t.schedule.Rate * g / float32(math.Sqrt(float64(squares[class]+damping)))
			}
		}
	}
}

// Classify takes one step of logistic regression towards the right class.
// It overwrites features and scores.
func (t *Trainer) Classify(features []Feature, right int, scores []float32) {
	features = t.Thin(features)
	t.Score(scores, features)
	Softmax(scores)
	scores[right]--
	t.Update(features, scores)
}
