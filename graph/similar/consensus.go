package similar

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/similar/internal/quantile"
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

// stop gathers the visits that count as one step.
type stop struct {
	station
	recipes          int
	progress         float64 // summed over the recipes
	foods            map[string]int
	seconds, celsius []float64
}

func consensusOf(members []member) Consensus {
	stops := commonStops(members)
	var c Consensus
	numbers := map[station]int{}
	for i, s := range stops {
		numbers[s.station] = i
		c.Steps = append(c.Steps, ConsensusStep{
			Action: s.technique, Foods: s.usualFoods(), Share: float64(s.recipes) / float64(len(members)),
			Seconds: quartiles(s.seconds, s.recipes), Celsius: quartiles(s.celsius, s.recipes),
		})
	}
	counts := map[[2]int]int{}
	for _, m := range members {
		for ends := range arcsOf(m.route, numbers) {
			counts[ends]++
		}
	}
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

// commonStops returns the steps of the consensus, the earliest first.
func commonStops(members []member) []*stop {
	stops := map[station]*stop{}
	for _, m := range members {
		for _, merged := range mergeVisits(m.route) {
			s := stops[merged.station]
			if s == nil {
				s = &stop{station: merged.station, foods: map[string]int{}}
				stops[s.station] = s
			}
			s.add(merged)
		}
	}
	common := slices.DeleteFunc(slices.Collect(maps.Values(stops)), func(s *stop) bool {
		return float64(s.recipes) < leastStepShare*float64(len(members))
	})
	slices.SortFunc(common, func(a, b *stop) int {
		return cmp.Or(cmp.Compare(a.progress/float64(a.recipes), b.progress/float64(b.recipes)),
			cmp.Compare(a.stage, b.stage), cmp.Compare(a.technique, b.technique))
	})
	return common
}

func (s *stop) add(v visit) {
	s.recipes++
	s.progress += v.progress
	for _, food := range v.foods {
		s.foods[food]++
	}
	if v.seconds != nil {
		s.seconds = append(s.seconds, v.seconds.Min/2+v.seconds.Max/2)
	}
	if v.celsius != nil {
		s.celsius = append(s.celsius, v.celsius.Min/2+v.celsius.Max/2)
	}
}

func (s *stop) usualFoods() []string {
	foods := slices.DeleteFunc(slices.Collect(maps.Keys(s.foods)), func(food string) bool {
		return float64(s.foods[food]) < leastStepShare*float64(s.recipes)
	})
	slices.SortFunc(foods, func(a, b string) int { return cmp.Or(s.foods[b]-s.foods[a], strings.Compare(a, b)) })
	return foods[:min(mostStepFoods, len(foods))]
}

func quartiles(values []float64, recipes int) *graph.Range {
	if 3*len(values) < recipes {
		return nil
	}
	slices.Sort(values)
	return &graph.Range{Min: quantile.Of(values, 0.25), Max: quantile.Of(values, 0.75)}
}
