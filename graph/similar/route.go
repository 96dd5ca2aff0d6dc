package similar

import (
	"cmp"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
)

// station is what makes the steps of different recipes the same step. The
// stage tells cutting the onion from cutting the loaf.
type station struct {
	technique string
	stage     stage
}

type stage int

const (
	preparing  stage = iota // raw or heated, some of the foods
	assembling              // most of the foods, up to the main heat
	finishing               // after the main heat
)

// visit is one step with a technique in one recipe.
type visit struct {
	station
	progress         float64  // from 0 to 1, by the longest chain of steps that follows it
	foods            []string // the staples that join here
	after            []int    // the visits that lead straight to it
	seconds, celsius *graph.Range
}

func routeOf(o *skeleton.Skeleton) []visit {
	var route []visit
	visits, main, heights := make([]int, len(o.Steps)), mainHeat(o), make([]int, len(o.Steps))
	tallest := 1
	for i := len(o.Steps) - 1; i >= 0; i-- {
		for earlier := range o.Steps[i].Last.All() {
			heights[earlier] = max(heights[earlier], heights[i]+1)
			tallest = max(tallest, heights[earlier])
		}
	}
	for i := range o.Steps {
		s := &o.Steps[i]
		if s.Technique.Rank == skeleton.Handling {
			continue
		}
		v := visit{
			station: station{s.Technique.Name, stageOf(o, i, main)}, progress: 1 - float64(heights[i])/float64(tallest),
			foods: joining(o, s), seconds: clone(s.Seconds), celsius: clone(s.Celsius),
		}
		for earlier := range s.Changed.All() {
			v.after = append(v.after, visits[earlier])
		}
		visits[i], route = len(route), append(route, v)
	}
	return route
}

func clone(r *graph.Range) *graph.Range {
	if r == nil {
		return nil
	}
	return new(*r)
}

// mainHeat returns the last of the steps that heat the most foods, or -1.
func mainHeat(o *skeleton.Skeleton) int {
	main := -1
	for i := range o.Steps {
		if s := &o.Steps[i]; s.Technique.Rank == skeleton.Heating && (main < 0 || s.Foods.Len() >= o.Steps[main].Foods.Len()) {
			main = i
		}
	}
	return main
}

// stageOf keeps heating in one stage, as its technique says enough.
func stageOf(o *skeleton.Skeleton, step, main int) stage {
	switch s := &o.Steps[step]; {
	case s.Technique.Rank == skeleton.Heating:
		return assembling
	case main >= 0 && s.Before.Has(main):
		return finishing
	case 2*s.Foods.Len() > len(o.Foods):
		return assembling
	}
	return preparing
}

// joining returns the staples that reach a step without having been heated or mixed on the way.
func joining(o *skeleton.Skeleton, s *skeleton.Step) []string {
	var staples []string
foods:
	for food := range s.Foods.All() {
		for earlier := range s.Changed.All() {
			if e := &o.Steps[earlier]; e.Foods.Has(food) && (e.Foods.Len() > 1 || e.Technique.Rank == skeleton.Heating) {
				continue foods
			}
		}
		if !o.Foods[food].Passenger {
			staples = append(staples, strings.Clone(o.Foods[food].Staple))
		}
	}
	return staples
}

// mergeVisits makes one visit of all that a recipe pays to a station.
func mergeVisits(route []visit) []visit {
	var merged []visit
	places := map[station]int{}
	for _, v := range route {
		place, ok := places[v.station]
		if !ok {
			place, places[v.station] = len(merged), len(merged)
			merged = append(merged, visit{station: v.station, progress: v.progress})
		}
		m := &merged[place]
		m.foods, m.celsius = append(m.foods, v.foods...), cmp.Or(m.celsius, v.celsius)
		if v.seconds != nil && (m.seconds == nil || v.seconds.Max > m.seconds.Max) {
			m.seconds = v.seconds
		}
	}
	for i := range merged {
		slices.Sort(merged[i].foods)
		merged[i].foods = slices.Compact(merged[i].foods)
	}
	return merged
}

// arcsOf returns which of the numbered stations lead to which in a route, passing over all others.
func arcsOf(route []visit, numbers map[station]int) map[[2]int]bool {
	arcs := map[[2]int]bool{}
	latest := make([][]int, len(route)) // the numbered stations that the food last went through
	for i, v := range route {
		for _, earlier := range v.after {
			latest[i] = append(latest[i], latest[earlier]...)
		}
		slices.Sort(latest[i])
		latest[i] = slices.Compact(latest[i])
		if target, ok := numbers[v.station]; ok {
			for _, source := range latest[i] {
				arcs[[2]int{source, target}] = true
			}
			latest[i] = []int{target}
		}
	}
	return arcs
}
