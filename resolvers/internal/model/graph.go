package model

import (
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/collection"
)

// FlowGraph is a recipe's flow graph.
type FlowGraph struct{ recipe Recipe }

// Concepts returns the vertices.
func (g FlowGraph) Concepts() []Concept {
	return each(len(g.recipe.Recipe.Graph.Concepts), g.recipe.concept)
}

// Arcs returns the edges.
func (g FlowGraph) Arcs() []Arc {
	return each(len(g.recipe.Recipe.Graph.Arcs), g.recipe.arc)
}

// Root is nil in an empty graph.
func (g FlowGraph) Root() *Concept {
	root := g.recipe.Recipe.Graph.Root()
	if root < 0 {
		return nil
	}
	return new(g.recipe.concept(root))
}

// Concept is a vertex that knows its recipe.
type Concept struct {
	*graph.Concept
	recipe Recipe
	index  int
}

func (r Recipe) concept(index int) Concept {
	return Concept{&r.Recipe.Graph.Concepts[index], r, index}
}

// ID is unique in a whole store.
func (c Concept) ID() string { return c.recipe.ConceptID(c.index) }

// Sense is nil unless the context says more than the words.
func (c Concept) Sense() *string { return optional(c.Concept.Sense) }

// Duration is nil if the concept has none.
func (c Concept) Duration(unit collection.TimeUnit) *collection.Duration { return unit.Of(c.Seconds) }

// Temperature is nil if the concept has none.
func (c Concept) Temperature(unit collection.TemperatureUnit) *collection.Temperature {
	return unit.Of(c.Celsius)
}

// Arc is an edge that knows its recipe.
type Arc struct {
	*graph.Arc
	recipe Recipe
}

func (r Recipe) arc(index int) Arc { return Arc{&r.Recipe.Graph.Arcs[index], r} }

// Source returns the concept that the arc leaves.
func (a Arc) Source() Concept { return a.recipe.concept(a.Arc.Source) }

// Target returns the concept that the arc enters.
func (a Arc) Target() Concept { return a.recipe.concept(a.Arc.Target) }
