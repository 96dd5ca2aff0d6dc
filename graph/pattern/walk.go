package pattern

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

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
