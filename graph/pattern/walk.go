package pattern

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// carryingArcs lists for each concept the arcs that leave it and that a path may cross.
func carryingArcs(f *graph.Flow) [][]int {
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

const unreached = -1

// walk returns for each concept the last arc of a shortest way to it from
// source that the link allows, or unreached.
func walk(f *graph.Flow, leaving [][]int, link *Link, source int) []int {
	via := slices.Repeat([]int{unreached}, len(f.Concepts))
	for queue := []int{source}; len(queue) > 0; queue = queue[1:] {
		for _, a := range leaving[queue[0]] {
			arc := f.Arcs[a]
			if via[arc.Target] != unreached || len(link.Labels) > 0 && !slices.Contains(link.Labels, arc.Label) {
				continue
			}
			via[arc.Target] = a
			stops := link.Reach == Arc || link.Reach == Next && f.Concepts[arc.Target].Performed()
			if !stops {
				queue = append(queue, arc.Target)
			}
		}
	}
	return via
}
