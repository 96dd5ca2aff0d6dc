package neo4j

import (
	"fmt"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/cost"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// A spot is a run of numbers about one concept, which settle most links and
// all costs. Each occurrence of a term has its spots, so that a search seldom
// reads the lists of a whole recipe.
const (
	spotPlace    = iota
	spotOwn      // see [cost.Weight]
	spotHeight   // likewise
	spotRun      // every place from here up to its own flows into it
	spotEarliest // no earlier place does
	spotTarget   // where its arc leads
	spotAction   // the first performed action that it flows into
	spotSize
)

// forks is the target or action of a concept whose way divides. One that has none names its own place.
const forks = 0

func spotsOf(f *graph.Flow, layout *shape.Layout) []int {
	weights, spots := cost.Weights(f), make([]int, 0, spotSize*len(f.Concepts))
	at := func(place int) []int { return spots[spotSize*place:] }
	left := make([]bool, len(f.Concepts))
	for place, i := range layout.Concepts {
		earliest := place
		for _, source := range layout.Sources[place] {
			earliest = min(earliest, at(source)[spotEarliest])
			if at(source)[spotTarget] = place; left[source] {
				at(source)[spotTarget] = forks
			}
			left[source] = true
		}
		spots = append(spots, place, weights[i].Own, weights[i].Height, layout.Run[place], earliest, place, place)
	}
	for place := range slices.Backward(layout.Concepts) {
		switch target := at(place)[spotTarget]; {
		case target == place:
		case target == forks || f.Concepts[layout.Concepts[target]].Performed():
			at(place)[spotAction] = target
		case at(target)[spotAction] != target:
			at(place)[spotAction] = at(target)[spotAction]
		}
	}
	return spots
}

// field returns a number of the spot that a node is bound to.
func field(node, which int) string {
	if which == spotPlace {
		return fmt.Sprintf("s%[1]d[n%[1]d]", node)
	}
	return fmt.Sprintf("s%[1]d[n%[1]d + %d]", node, which)
}

// startsOf returns the list of where each of a node's spots starts.
func startsOf(node int) string {
	return fmt.Sprintf("range(0, size(s%d) - %d, %[2]d)", node, spotSize)
}
