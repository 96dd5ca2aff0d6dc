package profile

import (
	"strings"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/outline"
)

func nounFeatures(f *graph.Flow, o *outline.Outline, emit func(Feature)) {
	listed, named := make(map[string]bool, 4*len(o.Foods)), make(map[string]bool, 4*len(o.Foods))
	withKinds := func(family Family, name string, c *graph.Concept) {
		emit(Feature{Family: family, A: name})
		for _, kind := range c.Kinds {
			emit(Feature{Family: family, A: kind})
		}
	}
	for _, food := range o.Foods {
		emit(Feature{Family: Has, A: food.Name})
		emit(Feature{Family: HasStaple, A: food.Staple})
		withKinds(HasKind, food.Name, food.Concept)
		for word := range strings.SplitSeq(food.Name, " ") {
			emit(Feature{Family: HasWord, A: word})
		}
		listed[food.Name] = true
		for _, kind := range food.Kinds {
			listed[kind] = true
		}
	}
	for i := range f.Concepts {
		c := &f.Concepts[i]
		switch name := outline.NameOf(c); {
		case c.Modality == graph.Negated || c.Span.Part != graph.PartStep:
		case c.Type == graph.Tool:
			withKinds(Uses, name, c)
		case c.Type == graph.FoodState || c.Type == graph.FoodAction:
			emit(Feature{Family: Becomes, A: name})
		case c.Type == graph.Food:
			if named[name] {
				emit(Feature{Family: Handles, A: name})
			}
			if named[name] = true; !listed[name] {
				emit(Feature{Family: Makes, A: name})
				withKinds(MakesKind, name, c)
			}
		}
	}
}
