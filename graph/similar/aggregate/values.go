package aggregate

import (
	"iter"
	"math"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Values holds a value for each action that has one, in rising order. A range counts as its middle.
type Values []float64

// Seconds returns how long an action and its kinds last, or all actions if it is empty.
func Seconds(recipes iter.Seq[*graph.Recipe], action string) Values {
	return values(recipes, action, func(c *graph.Concept) *graph.Range { return c.Seconds })
}

// Celsius returns how hot an action and its kinds are, or all actions if it is empty.
func Celsius(recipes iter.Seq[*graph.Recipe], action string) Values {
	return values(recipes, action, func(c *graph.Concept) *graph.Range { return c.Celsius })
}

func values(recipes iter.Seq[*graph.Recipe], action string, of func(*graph.Concept) *graph.Range) (all Values) {
	for r := range recipes {
		for i := range r.Graph.Concepts {
			if c := &r.Graph.Concepts[i]; c.Performed() && of(c) != nil && (action == "" || c.Is(action)) {
				all = append(all, of(c).Min/2+of(c).Max/2)
			}
		}
	}
	slices.Sort(all)
	return all
}

// Quantile returns the least value that a share of them, from 0 to 1, does not exceed. There must be a value.
func (v Values) Quantile(share float64) float64 {
	return v[max(0, int(math.Ceil(share*float64(len(v))))-1)]
}

// Below returns how many values are less than a limit.
func (v Values) Below(limit float64) int {
	n, _ := slices.BinarySearch(v, limit)
	return n
}
