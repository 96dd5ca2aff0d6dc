package tag

import (
	"math"
	"testing"

	"pgregory.net/rapid"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline/internal/doc"
	"github.com/recipeflow/recipeflow/pipeline/internal/learn"
)

// drawPartial marks one word of three as a food.
func drawPartial(t *rapid.T) (d *doc.Document, marked int) {
	d, marked = (&doc.Document{Words: make([]doc.Word, length)}).Blank(), rapid.IntRange(0, length-1).Draw(t, "marked")
	d.Mark(marked, marked+1, graph.Food)
	return d, marked
}

func TestExpectationsGivenMarksAgreeWithEnumeration(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d, marked := drawPartial(t)
		factors, want, total := drawFactors(t, length), make([]float64, length*Count), 0.0
		eachSequence(d.Words, factors, func(tags []int, product float64) {
			if tags[marked] != 1 || marked+1 < length && continues(tags[marked+1]) {
				return
			}
			total += product
			for i, tag := range tags {
				want[i*Count+tag] += product
			}
		})
		var words []example
		for _, mark := range marks(d) {
			words = append(words, example{tag: mark})
		}
		got, _ := newChain(learn.NewTrainer(Count, chainSchedule, 0).Weights).given(words, factors)
		for i := range got {
			if math.Abs(float64(got[i])-want[i]/total) > 1e-4 {
				t.Fatalf("marginal %d is %v, want %v", i, got[i], want[i]/total)
			}
		}
	})
}

func TestCompletingKeepsWhatIsMarked(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d, marked := drawPartial(t)
		completed := Complete(d, drawFactors(t, length))
		if at := completed.ConceptAt(marked); at < 0 || completed.Concepts[at] != d.Concepts[0] {
			t.Fatalf("%+v became %+v", d.Concepts, completed.Concepts)
		}
	})
}
