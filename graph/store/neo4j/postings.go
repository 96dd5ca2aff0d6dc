package neo4j

import (
	"fmt"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/cost"
	"github.com/recipeflow/recipeflow/graph/store/internal/shape"
)

// A posting is a run of numbers about one concept, which settle most links and
// all costs. Each occurrence of a term has its postings, so that a search seldom
// reads the lists of a whole recipe. The stored property is named "spots".
const (
	postingPlace    = iota
	postingOwn      // see [cost.Weight]
	postingHeight   // likewise
	postingRun      // every place from here up to its own flows into it
	postingEarliest // no earlier place does
	postingTarget   // where its arc leads
	postingAction   // the first performed action that it flows into
	postingLevel    // what the term of the occurrence costs in a ranked search, in steps of LevelCost
	postingSize
)

// forks is the target or action of a concept whose way divides. One that has none names its own place.
const forks = 0

func postingsOf(f *graph.Flow, layout *shape.Layout) []int {
	weights, postings := cost.Weights(f), make([]int, 0, postingSize*len(f.Concepts))
	at := func(place int) []int { return postings[postingSize*place:] }
	left := make([]bool, len(f.Concepts))
	for place, i := range layout.Concepts {
		earliest := place
		for _, source := range layout.Sources[place] {
			earliest = min(earliest, at(source)[postingEarliest])
			if at(source)[postingTarget] = place; left[source] {
				at(source)[postingTarget] = forks
			}
			left[source] = true
		}
		postings = append(postings, place, weights[i].Own, weights[i].Height, layout.Run[place], earliest, place, place, 0)
	}
	for place := range slices.Backward(layout.Concepts) {
		switch target := at(place)[postingTarget]; {
		case target == place:
		case target == forks || f.Concepts[layout.Concepts[target]].Performed():
			at(place)[postingAction] = target
		case at(target)[postingAction] != target:
			at(place)[postingAction] = at(target)[postingAction]
		}
	}
	return postings
}

// field returns a number of the posting that a node is bound to.
func field(node, which int) string {
	if which == postingPlace {
		return fmt.Sprintf("s%[1]d[n%[1]d]", node)
	}
	return fmt.Sprintf("s%[1]d[n%[1]d + %d]", node, which)
}

// startsOf returns the list of where each of a node's postings starts.
func startsOf(node int) string {
	return fmt.Sprintf("range(0, size(s%d) - %d, %[2]d)", node, postingSize)
}
