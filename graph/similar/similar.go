// Package similar compares recipes by their flow graphs: how alike two are and
// why, which of their actions correspond, which recipes are copies, and in how
// many ways a dish is made. Its functions take valid, parsed recipes whose
// concepts have their kinds, never read a title, and are deterministic.
package similar

import (
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/profile"
)

// Aspect is a respect in which recipes can be alike. Any other value than
// those below, such as the zero value, means Both.
type Aspect string

// The aspects.
const (
	Process     Aspect = "PROCESS"     // what is done to which kind of food, in what order, with what
	Ingredients Aspect = "INGREDIENTS" // the foods that go in
	Both        Aspect = "BOTH"        // a weighted mean of the two
)

func (a Aspect) blend() profile.Blend { return profile.BlendOf(string(a)) }

// Between returns the similarity of two recipes, from 0 to 1 and the same in
// both directions. It is 0 if either graph is empty.
func Between(a, b *graph.Recipe, aspect Aspect) float64 {
	return profile.Of(&a.Graph).Similarity(profile.Of(&b.Graph), aspect.blend())
}
