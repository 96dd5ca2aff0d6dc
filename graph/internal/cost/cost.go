// Package cost ranks matches, alike in the reference matcher and in every store.
package cost

import (
	"math"

	"github.com/recipeflow/recipeflow/graph"
)

// Costs are thousandths of a nat, so that every store adds them up alike.
const (
	unit         = 1000
	actionCost   = 250  // for each action that food passes through on its way
	optionalCost = 1500 // for binding something that the recipe only allows
	senseCost    = 200  // for binding something that the recipe only implies
	passingCost  = 2000 // for binding a food that a step brings in, though the list of ingredients lacks it
	// A very doubtful arc or concept should sink a hit, not swamp every other difference.
	leastConfidence = 0.05
)

// Weight is what a concept adds to the cost of a match. A match costs the Own
// of every concept that it binds, plus for every link the Height of its source
// less the Height of its target. Since both belong to single concepts, a store
// can rank hits without walking their paths.
type Weight struct {
	// Own grows with doubt about the concept.
	Own int
	// Height is the cost of the dearest way down from the concept: it grows with
	// each action on the way, and with doubt about each arc.
	Height int
}

// Weights returns the weight of each concept of a valid graph.
func Weights(f *graph.Flow) []Weight {
	weights := make([]Weight, len(f.Concepts))
	leaving := CarryingArcs(f)
	order, entries := f.Order(), f.Entries()
	hasList := false
	for i := 0; i < len(f.Concepts) && !hasList; i++ {
		hasList = f.Concepts[i].Span.Part == graph.PartIngredient
	}
	for k := len(order) - 1; k >= 0; k-- {
		c, w := &f.Concepts[order[k]], &weights[order[k]]
		w.Own = doubt(c.Confidence)
		if c.Modality == graph.Optional {
			w.Own += optionalCost
		}
		if c.Sense != "" && c.Type == graph.Action {
			w.Own += senseCost
		}
		if hasList && entries[order[k]] && c.Span.Part == graph.PartStep {
			w.Own += passingCost
		}
		for _, a := range leaving[order[k]] {
			arc := f.Arcs[a]
			height := weights[arc.Target].Height + doubt(arc.Confidence)
			if f.Concepts[arc.Target].Performed() {
				height += actionCost
			}
			w.Height = max(w.Height, height)
		}
	}
	return weights
}

// Score turns the cost of a match into a number above 0 and at most 1; higher is better.
func Score(cost int) float64 {
	return 1 / (1 + float64(cost)/unit)
}

// CarryingArcs lists for each concept the arcs that leave it and that a path may cross.
func CarryingArcs(f *graph.Flow) [][]int {
	leaving := make([][]int, len(f.Concepts))
	// Most concepts have one arc, so each gets room for one from a single allocation.
	first := make([]int, len(f.Concepts))
	for i := range leaving {
		leaving[i] = first[i : i : i+1]
	}
	for i, arc := range f.Arcs {
		if !arc.Incidental {
			leaving[arc.Source] = append(leaving[arc.Source], i)
		}
	}
	return leaving
}

func doubt(confidence float64) int {
	return int(math.Round(-unit * math.Log(max(confidence, leastConfidence))))
}
