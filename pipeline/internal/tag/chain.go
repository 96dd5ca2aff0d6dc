package tag

import (
	"math"

	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// chain holds a conditional random field's factor for each tag after each
// other tag, and in its last row after the start of a sentence.
type chain []float32

var sentenceStart = Count

// after returns the feature whose weights score what follows a tag.
func after(tag int) []learn.Feature { return []learn.Feature{learn.Feature(tag)} }

func newChain(w *learn.Weights) chain {
	c := make(chain, (Count+1)*Count)
	for previous := range Count + 1 {
		factors := row(c, previous)
		w.Score(factors, after(previous))
		for tag, score := range factors {
			factors[tag] = float32(math.Exp(float64(score)))
			if continues(tag) && previous != tag && previous != tag-1 {
				factors[tag] = 0
			}
		}
	}
	return c
}

func row(table []float32, i int) []float32 { return table[i*Count:][:Count] }

// smooth takes the probabilities of one sentence's words, each judged alone,
// and makes them the marginals over all tag sequences (forward-backward). If
// expected is not nil, it adds how often each transition is expected.
func (c chain) smooth(probabilities, expected []float32) {
	words := len(probabilities) / Count
	forward := make([]float32, len(probabilities))
	copy(forward, row(c, sentenceStart))
	for i := range words {
		now := row(forward, i)
		for previous := 0; i > 0 && previous < Count; previous++ {
			mass := row(forward, i-1)[previous]
			for tag, factor := range row(c, previous) {
				now[tag] += mass * factor
			}
		}
		multiply(now, row(probabilities, i))
	}
	backward, ahead := make([]float32, Count), make([]float32, Count)
	for tag := range backward {
		backward[tag] = 1
	}
	for i := words - 1; i >= 0; i-- {
		copy(ahead, row(probabilities, i))
		multiply(ahead, backward)
		copy(row(probabilities, i), row(forward, i))
		multiply(row(probabilities, i), backward)
		if i > 0 {
			c.stepBack(backward, ahead, row(forward, i-1), expected)
		}
	}
	if expected != nil {
		copy(row(expected, sentenceStart), row(probabilities, 0))
	}
}

func (c chain) stepBack(backward, ahead, behind, expected []float32) {
	var total float32
	for previous := range backward {
		var sum float32
		for tag, factor := range row(c, previous) {
			sum += factor * ahead[tag]
		}
		backward[previous], total = sum, total+sum*behind[previous]
	}
	for previous := 0; expected != nil && previous < Count; previous++ {
		share, counts := behind[previous]/total, row(expected, previous)
		for tag, factor := range row(c, previous) {
			counts[tag] += share * factor * ahead[tag]
		}
	}
}

// multiply multiplies a by b, item by item, and scales it to sum to 1.
func multiply(a, b []float32) {
	var sum float32
	for i := range a {
		a[i] *= b[i]
		sum += a[i]
	}
	for i := range a {
		a[i] /= sum
	}
}
