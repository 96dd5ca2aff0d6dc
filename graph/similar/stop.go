package similar

import (
	"cmp"
	"maps"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/similar/aggregate"
)

// stop gathers the visits that count as one step.
type stop struct {
	station
	recipes          int
	progress         float64 // summed over the recipes
	foods            map[string]int
	seconds, celsius []float64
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
	return &graph.Range{Min: aggregate.Values(values).Quantile(0.25), Max: aggregate.Values(values).Quantile(0.75)}
}
