package profile

import (
	"strings"
	"sync"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/internal/skeleton"
	"github.com/recipeflow/recipeflow/graph/kinds"
)

const dish = "dish"

// dishes has the names of the built-in kinds of dish.
var dishes = sync.OnceValue(func() map[string]bool {
	names := map[string]bool{}
	for waiting := []string{dish}; len(waiting) > 0; waiting = waiting[1:] {
		entry, _ := kinds.Builtin().Lookup(graph.Food, waiting[0])
		for _, child := range entry.Children {
			if !names[child] {
				names[child], waiting = true, append(waiting, child)
			}
		}
	}
	return names
})

type emitter func(Feature)

func (emit emitter) withKinds(family Family, name string, c *graph.Concept) {
	emit(Feature{Family: family, A: name})
	for _, kind := range c.Kinds {
		emit(Feature{Family: family, A: kind})
	}
}

func (emit emitter) byWord(name string, inSteps bool) {
	for word := range strings.SplitSeq(name, " ") {
		if inSteps {
			emit(Feature{Family: Mentions, A: word})
		}
		if dishes()[word] {
			emit(Feature{Family: Suggests, A: word})
		}
	}
}

func nounFeatures(f *graph.Flow, o *skeleton.Skeleton, emit emitter) {
	listed, named := make(map[string]bool, 4*len(o.Foods)), make(map[string]bool, 2*len(o.Foods))
	for _, food := range o.Foods {
		emit(Feature{Family: Has, A: food.Name})
		emit(Feature{Family: HasStaple, A: food.Staple})
		emit.withKinds(HasKind, food.Name, food.Concept)
		emit.byWord(food.Name, false)
		listed[food.Name] = true
		for _, kind := range food.Kinds {
			listed[kind] = true
		}
	}
	for i := range f.Concepts {
		c := &f.Concepts[i]
		if c.Modality == graph.Negated || c.Span.Part == graph.PartIngredient || c.Type != graph.Food && c.Type != graph.Tool {
			continue
		}
		name := skeleton.NameOf(c)
		switch {
		case c.Type == graph.Tool:
			emit.withKinds(Uses, name, c)
		case named[name]:
			emit(Feature{Family: Handles, A: name})
			continue
		case !listed[name] && c.Is(dish):
			emit.withKinds(Yields, name, c)
		case !listed[name]:
			emit(Feature{Family: Makes, A: name})
		}
		named[name] = c.Type == graph.Food
		emit.byWord(name, true)
	}
}
