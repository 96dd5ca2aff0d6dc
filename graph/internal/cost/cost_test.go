package cost_test

import (
	"math"
	"slices"
	"testing"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/cost"
	"github.com/recipeflow/recipeflow/graph/internal/sample"
)

func TestWeights(t *testing.T) {
	f := &graph.Flow{
		Concepts: []graph.Concept{
			{Type: graph.Food, Confidence: 1 / math.E},
			{Type: graph.Action, Confidence: 1, Modality: graph.Optional},
			{Type: graph.Action, Confidence: 0, Modality: graph.Negated},
			{Type: graph.Tool, Confidence: 1},
		},
		Arcs: []graph.Arc{
			{Source: 0, Target: 1, Confidence: 1}, {Source: 1, Target: 2, Confidence: 0.5}, {Source: 0, Target: 2, Confidence: 1},
			{Source: 3, Target: 1, Confidence: 0.5, Incidental: true},
		},
	}
	want := []cost.Weight{{Own: 1000, Height: 943}, {Own: 1500, Height: 693}, {Own: 2996}, {}}
	if got := cost.Weights(f); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if cost.Score(0) != 1 || cost.Score(1000) != 0.5 {
		t.Error("wrong score")
	}
}

// The stores give up a dear start of a match, which is right only if no part of a cost is negative.
func TestHeightNeverRisesAlongTheFlow(t *testing.T) {
	s := sample.New(2)
	for range 300 {
		f := s.Flow(s.IntN(40))
		weights := cost.Weights(&f)
		for _, arc := range f.Arcs {
			if from, to := weights[arc.Source], weights[arc.Target]; from.Own < 0 || !arc.Incidental && from.Height < to.Height {
				t.Fatalf("%+v leads from %+v to %+v", arc, from, to)
			}
		}
	}
}
