package similar

import (
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Consensus is an acyclic flow graph of the steps that at least 30% of a way's recipes take.
type Consensus struct {
	Steps []ConsensusStep // so ordered that every arc points forwards
	Arcs  []ConsensusArc
}

// ConsensusStep is a step that many recipes take.
type ConsensusStep struct {
	Action string   // the technique
	Foods  []string // those that most often join the flow here
	Share  float64  // of the recipes
	// Seconds and Celsius span the quartiles, if at least a third of those recipes give a value.
	Seconds, Celsius *graph.Range
}

// ConsensusArc joins two steps by their indexes.
type ConsensusArc struct {
	Source, Target int
	Share          float64 // of the recipes
}

const (
	leastStepShare = 0.3
	leastArcShare  = 0.2
	mostStepFoods  = 4
)

func consensusOf(members []member) Consensus {
	stops := commonStops(members)
	stops = inFlowOrder(stops, countArcs(members, stops))
	var c Consensus
	for _, s := range stops {
		c.Steps = append(c.Steps, ConsensusStep{
			Action: s.technique, Foods: s.usualFoods(), Share: float64(s.recipes) / float64(len(members)),
			Seconds: quartiles(s.seconds, s.recipes), Celsius: quartiles(s.celsius, s.recipes),
		})
	}
	counts := countArcs(members, stops)
	for source := range stops {
		// A step keeps its most common way onwards even if that is rare, so that no step hangs loose.
		most := 1
		for target := source + 1; target < len(stops); target++ {
			most = max(most, counts[[2]int{source, target}])
		}
		for target := source + 1; target < len(stops); target++ {
			count := counts[[2]int{source, target}]
			if share := float64(count) / float64(len(members)); share >= leastArcShare || count == most {
				c.Arcs = append(c.Arcs, ConsensusArc{source, target, share})
			}
		}
	}
	return c
}

// countArcs says in how many recipes each stop leads to each other.
func countArcs(members []member, stops []*stop) map[[2]int]int {
	numbers, counts := map[station]int{}, map[[2]int]int{}
	for i, s := range stops {
		numbers[s.station] = i
	}
	for _, m := range members {
		for ends := range arcsOf(m.route, numbers) {
			counts[ends]++
		}
	}
	return counts
}

// inFlowOrder puts each stop after those that more often lead to it than from
// it. Of stops that lead round in a circle, the one that loses least goes first.
func inFlowOrder(stops []*stop, counts map[[2]int]int) (ordered []*stop) {
	waiting := make([]int, len(stops))
	for i := range waiting {
		waiting[i] = i
	}
	loss := func(first int) (arcs int) {
		for _, other := range waiting {
			arcs += max(0, counts[[2]int{other, first}]-counts[[2]int{first, other}])
		}
		return arcs
	}
	for len(waiting) > 0 {
		next := slices.MinFunc(waiting, func(a, b int) int { return loss(a) - loss(b) })
		ordered, waiting = append(ordered, stops[next]), slices.DeleteFunc(waiting, func(i int) bool { return i == next })
	}
	return ordered
}
