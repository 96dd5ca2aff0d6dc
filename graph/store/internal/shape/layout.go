// Package shape holds a flow graph in the form that searches need: no text,
// concepts in flow order, and reachability worked out.
package shape

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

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

// Upstream returns for each place those that have a path to it, going only
// through places that are open. They come as the first and last of each run.
func (l *Layout) Upstream(open func(place int) bool) [][]int {
	upstream := make([][]int, len(l.Concepts))
	var runs [][2]int
	for place, sources := range l.Sources {
		runs = runs[:0]
		for _, source := range sources {
			runs = append(runs, [2]int{source, source})
			for i := 0; open(source) && i < len(upstream[source]); i += 2 {
				runs = append(runs, [2]int(upstream[source][i:]))
			}
		}
		slices.SortFunc(runs, func(a, b [2]int) int { return a[0] - b[0] })
		var merged []int
		for _, run := range runs {
			if last := len(merged) - 1; last > 0 && run[0] <= merged[last]+1 {
				merged[last] = max(merged[last], run[1])
			} else {
				merged = append(merged, run[:]...)
			}
		}
		upstream[place] = merged
	}
	return upstream
}
