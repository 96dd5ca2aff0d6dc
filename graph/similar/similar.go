// Package similar compares recipes by their flow graphs: how alike two are and
// why, which of their actions correspond, which recipes are copies, and in how
// many ways a dish is made. Its functions take valid, parsed recipes whose
// concepts have their kinds, never read a title, and are deterministic.
package similar

import (
	"cmp"
	"maps"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/outline"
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

// Reason is something that two recipes have in common.
type Reason struct {
	Text   string  // onion fried
	Aspect Aspect  // Process or Ingredients
	Weight float64 // how much of the similarity is due to it
}

// Reasons says why two recipes are alike, the weightiest reason first. The
// weights add up to their similarity, less the part that has no words.
func Reasons(a, b *graph.Recipe, aspect Aspect) []Reason {
	p, q, blend := profile.Of(&a.Graph), profile.Of(&b.Graph), aspect.blend()
	counted, reasons := map[profile.Key]bool{}, map[Reason]float64{}
	profile.Features(&a.Graph, outline.AsCooked(&a.Graph), func(f profile.Feature) {
		key := f.Key()
		facet := key.Facet()
		if _, shared := slices.BinarySearch(q.Keys, key); !shared || counted[key] || blend[facet] == 0 {
			return
		}
		counted[key] = true
		if text := f.Words(); text != "" {
			reason := Reason{Text: text, Aspect: [...]Aspect{profile.Process: Process, profile.Ingredients: Ingredients}[facet]}
			reasons[reason] += blend[facet] * float64(key.Weight()) * float64(p.Scales[facet]) * float64(q.Scales[facet])
		}
	})
	list := slices.Collect(maps.Keys(reasons))
	for i, reason := range list {
		list[i].Weight = reasons[reason]
	}
	slices.SortFunc(list, func(x, y Reason) int {
		return cmp.Or(cmp.Compare(y.Weight, x.Weight), cmp.Compare(x.Text, y.Text), cmp.Compare(x.Aspect, y.Aspect))
	})
	return list
}
