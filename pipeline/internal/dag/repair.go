package dag

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Repair makes labelled arcs over n concepts a valid flow graph, and leaves a
// valid one as it is. It drops an arc that repeats a pair or closes a cycle.
// Of several roots the last stays, and the others join it by incidental arcs
// of confidence 0, so that no path appears that nobody labelled.
func Repair(n int, arcs []graph.Arc) []graph.Arc {
	leaving := make([][]int, n)
	joined := map[[2]int]bool{}
	for i, arc := range arcs {
		if ends := [2]int{arc.Source, arc.Target}; !joined[ends] {
			joined[ends] = true
			leaving[arc.Source] = append(leaving[arc.Source], i)
		}
	}
	keep := make([]bool, len(arcs))
	seen, open := make([]bool, n), make([]bool, n)
	var visit func(v int)
	visit = func(v int) {
		if seen[v] {
			return
		}
		seen[v], open[v] = true, true
		for _, i := range leaving[v] {
			keep[i] = !open[arcs[i].Target]
			visit(arcs[i].Target)
		}
		open[v] = false
	}
	for v := range n {
		visit(v)
	}
	var kept []graph.Arc
	for i, arc := range arcs {
		if keep[i] {
			kept = append(kept, arc)
		}
	}
	root := -1
	for v := n - 1; v >= 0; v-- {
		switch {
		case slices.ContainsFunc(leaving[v], func(i int) bool { return keep[i] }):
		case root < 0:
			root = v
		default:
			kept = append(kept, graph.Arc{Source: v, Target: root, Label: graph.Modifier, Incidental: true})
		}
	}
	return kept
}
