package dag

import (
	"math"

	"github.com/recipeflow/recipeflow/graph"
)

// Penalty is p(n) = Xi / (Lambda·exp(-Lambda·n)), the probability that the
// n-th arc beyond the tree must exceed. The zero value allows no such arc.
type Penalty struct{ Lambda, Xi float64 }

// At returns p(n).
func (p Penalty) At(n int) float64 {
	if p.Lambda <= 0 {
		return math.Inf(1)
	}
	return p.Xi / p.Lambda * math.Exp(p.Lambda*float64(n))
}

// Sample is a recipe's labelled arcs, and the scores of a model not trained on it.
type Sample struct {
	Candidates [][]Candidate
	Gold       []graph.Arc
}

// FitPenalty fits Lambda to the number of arcs beyond a tree in each labelled
// graph, then picks the Xi with the best F1 on the held-out samples.
func FitPenalty(extraArcs []int, heldOut []Sample) Penalty {
	lambda := fitExponential(extraArcs)
	trees := make([][]graph.Arc, len(heldOut))
	for i, s := range heldOut {
		trees[i] = Tree(s.Candidates)
	}
	f1 := func(p Penalty) float64 {
		right, total := 0, 0
		for i, s := range heldOut {
			arcs := AddArcs(trees[i], s.Candidates, p)
			total += len(arcs) + len(s.Gold)
			for _, ok := range Right(arcs, s.Gold) {
				if ok {
					right++
				}
			}
		}
		return float64(2*right) / float64(max(total, 1))
	}
	best, bestF1 := Penalty{}, f1(Penalty{})
	for first := 0.5; first > 0.02; first *= 0.9 {
		p := Penalty{lambda, first * lambda * math.Exp(-lambda)}
		if f := f1(p); f > bestF1 {
			best, bestF1 = p, f
		}
	}
	return best
}

// Right reports for each arc whether gold has it, with the same label.
func Right(arcs, gold []graph.Arc) []bool {
	bare := func(a graph.Arc) graph.Arc { return graph.Arc{Source: a.Source, Target: a.Target, Label: a.Label} }
	wanted := make(map[graph.Arc]bool, len(gold))
	for _, arc := range gold {
		wanted[bare(arc)] = true
	}
	right := make([]bool, len(arcs))
	for i, arc := range arcs {
		right[i] = wanted[bare(arc)]
	}
	return right
}

// fitExponential returns the rate of the exponential density that is nearest,
// by squared error, to the histogram of counts.
func fitExponential(counts []int) float64 {
	var share [64]float64
	for _, n := range counts {
		share[min(max(n, 0), len(share)-1)] += 1 / float64(len(counts))
	}
	best, least := 0.0, math.Inf(1)
	for hundredths := 1; hundredths <= 200; hundredths++ {
		lambda, squares := float64(hundredths)/100, 0.0
		for n, observed := range share {
			miss := observed - lambda*math.Exp(-lambda*float64(n))
			squares += miss * miss
		}
		if squares < least {
			best, least = lambda, squares
		}
	}
	return best
}
