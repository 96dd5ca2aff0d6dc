// Package shape holds a flow graph in the form that searches need: no text,
// concepts in flow order, and reachability worked out.
package shape

import "github.com/recipeflow/recipeflow/graph"

// Layout gives each concept a place, so that every arc that carries food leads
// to a later place and what flows into a concept lies mostly in one run before it.
type Layout struct {
	Concepts []int // the concept at each place
	Places   []int // the place of each concept
	// Sources lists for each place the places from which an arc carries food to it.
	Sources [][]int
	// Run is for each place the start of the run before it, all of which flows into it.
	Run []int
}

// Lay numbers a valid graph in the post-order of a search against the flow.
func Lay(f *graph.Flow) *Layout {
	n := len(f.Concepts)
	sources, carries := make([][]int, n), make([]bool, n)
	for _, arc := range f.Arcs {
		if !arc.Incidental {
			sources[arc.Target] = append(sources[arc.Target], arc.Source)
			carries[arc.Source] = true
		}
	}
	l := &Layout{Concepts: make([]int, 0, n), Places: make([]int, n), Sources: make([][]int, 0, n), Run: make([]int, 0, n)}
	seen := make([]bool, n)
	var visit func(c int)
	visit = func(c int) {
		seen[c] = true
		run := len(l.Concepts)
		for i, source := range sources[c] {
			if !seen[source] {
				visit(source)
			}
			sources[c][i] = l.Places[source]
		}
		l.Places[c] = len(l.Concepts)
		l.Concepts, l.Sources, l.Run = append(l.Concepts, c), append(l.Sources, sources[c]), append(l.Run, run)
	}
	for c := n - 1; c >= 0; c-- {
		if !carries[c] {
			visit(c)
		}
	}
	return l
}
