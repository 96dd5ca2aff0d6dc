package fold

import (
	"math/big"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// repeatIngredients gives each use of an ingredient a copy of it and of its
// preparation, in place of an arc across the picture.
func repeatIngredients(flow *graph.Flow, groups [][]int, arcs []graph.Arc) ([][]int, []graph.Arc) {
	entering, used := make([][]graph.Arc, len(groups)), make([]bool, len(groups))
	for _, arc := range arcs {
		entering[arc.Target] = append(entering[arc.Target], arc)
	}
	const longestPreparation = 4
	// preparation returns the arcs that lead back from a group to its one food, if that is all there is.
	preparation := func(group int) (way []graph.Arc, ok bool) {
		for len(entering[group]) == 1 && len(way) < longestPreparation && flow.Concepts[groups[group][0]].Span.Part == graph.PartIngredient {
			way, group = append(way, entering[group][0]), entering[group][0].Source
		}
		return way, len(entering[group]) == 0 && flow.Concepts[groups[group][0]].Type == graph.Food
	}
	for i := range len(arcs) {
		source := arcs[i].Source
		if way, ok := preparation(source); ok && used[source] {
			arcs[i].Source, groups = len(groups), append(groups, groups[source])
			for _, arc := range way {
				groups = append(groups, groups[arc.Source])
				arc.Source, arc.Target = len(groups)-1, len(groups)-2
				arcs = append(arcs, arc)
			}
		}
		used[source] = true
	}
	return groups, arcs
}

// WithoutShortcuts drops each arc whose target the food reaches by a longer way too.
func WithoutShortcuts(nodes int, arcs []graph.Arc) []graph.Arc {
	targets := make([][]int, nodes)
	for _, arc := range arcs {
		if !arc.Incidental {
			targets[arc.Source] = append(targets[arc.Source], arc.Target)
		}
	}
	// Sets of nodes: those that lie after each, and those that lie at least two arcs after.
	after, beyond := make([]big.Int, nodes), make([]big.Int, nodes)
	for _, i := range slices.Backward((&graph.Flow{Concepts: make([]graph.Concept, nodes), Arcs: arcs}).Order()) {
		for _, target := range targets[i] {
			beyond[i].Or(&beyond[i], &after[target])
			after[i].SetBit(&after[i], target, 1)
		}
		after[i].Or(&after[i], &beyond[i])
	}
	return slices.DeleteFunc(arcs, func(arc graph.Arc) bool { return beyond[arc.Source].Bit(arc.Target) == 1 })
}
