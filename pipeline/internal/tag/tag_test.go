package tag

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
)

const length = 3

// eachSequence visits the tag sequences that BIO allows, with the product of their factors.
func eachSequence(words []doc.Word, factors []float32, visit func(tags []int, product float64)) {
sequences:
	for code := range Count * Count * Count {
		tags, product := []int{code % Count, code / Count % Count, code / Count / Count}, 1.0
		for i, tag := range tags {
			if continues(tag) && (opensSentence(words, i) || tags[i-1] != tag && tags[i-1] != tag-1) {
				continue sequences
			}
			product *= float64(row(factors, i)[tag])
		}
		visit(tags, product)
	}
}

func drawFactors(t *rapid.T, rows int) []float32 {
	return rapid.SliceOfN(rapid.Float32Range(0.01, 1), rows*Count, rows*Count).Draw(t, "factors")
}

func TestConceptsFollowTheBestAllowedSequence(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		words, factors := make([]doc.Word, length), drawFactors(t, length)
		words[2].Sentence = rapid.IntRange(0, 1).Draw(t, "sentence")
		chosen := Gold(&doc.Document{Words: words, Concepts: Concepts(words, factors)})
		var got, best float64
		eachSequence(words, factors, func(tags []int, product float64) {
			if best = max(best, product); slices.Equal(tags, chosen) {
				got = product
			}
		})
		if got < best*(1-1e-9) {
			t.Fatalf("%v has probability %g, and the best has %g", chosen, got, best)
		}
	})
}

func TestForwardBackwardAgreesWithEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c, factors := chain(drawFactors(t, Count+1)), drawFactors(t, length)
		for i := range c {
			if previous, tag := i/Count, i%Count; continues(tag) && previous != tag && previous != tag-1 {
				c[i] = 0
			}
		}
		want, total := make([]float64, len(factors)+len(c)), 0.0
		eachSequence(make([]doc.Word, length), factors, func(tags []int, product float64) {
			transitions := []int{sentenceStart*Count + tags[0], tags[0]*Count + tags[1], tags[1]*Count + tags[2]}
			for _, at := range transitions {
				product *= float64(c[at])
			}
			for i, tag := range tags {
				want[i*Count+tag] += product
				want[len(factors)+transitions[i]] += product
			}
			total += product
		})
		expected := make([]float32, len(c))
		c.smooth(factors, expected)
		for i, got := range slices.Concat(factors, expected) {
			if math.Abs(float64(got)-want[i]/total) > 1e-4 {
				t.Fatalf("marginal %d is %v, want %v", i, got, want[i]/total)
			}
		}
	})
}
