package model

import (
	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/internal/collection"
)

// Neighbor is a recipe that is like another.
type Neighbor struct {
	Recipe     Recipe
	Similarity float64
	Of         Recipe
	Aspect     similar.Aspect
}

// Comparison is two recipes side by side.
type Comparison struct {
	A, B  Recipe
	found *collection.Comparison
}

// Compare aligns two recipes.
func Compare(a, b Recipe) (*Comparison, error) {
	found, err := collection.Compare(a.Recipe, b.Recipe)
	if err != nil {
		return nil, err
	}
	return &Comparison{a, b, found}, nil
}

// Similarity is the same in both directions.
func (c *Comparison) Similarity(aspect similar.Aspect) float64 {
	return c.found.Similarity(aspect)
}

// Actions returns a pair for each action of A.
func (c *Comparison) Actions() []ActionPair { return mapped(c.found.Actions, c.pair) }

// OnlyInA returns the actions of A without a counterpart.
func (c *Comparison) OnlyInA() []Concept { return mapped(c.found.OnlyInA, c.A.concept) }

// OnlyInB returns the actions of B that are the counterpart of none.
func (c *Comparison) OnlyInB() []Concept { return mapped(c.found.OnlyInB, c.B.concept) }

// FoodsOnlyInA returns the foods that B lacks.
func (c *Comparison) FoodsOnlyInA() []string { return c.found.FoodsOnlyInA }

// FoodsOnlyInB returns the foods that A lacks.
func (c *Comparison) FoodsOnlyInB() []string { return c.found.FoodsOnlyInB }

// Reorderings returns what is done in another order.
func (c *Comparison) Reorderings() []Reordering {
	return mapped(c.found.Reorderings, func(r similar.Reordering) Reordering { return Reordering{c.pair(r.First), c.pair(r.Second)} })
}

// DurationDifferences returns the pairs that take different times.
func (c *Comparison) DurationDifferences() []ActionPair {
	return mapped(c.found.DurationDifferences, c.pair)
}

// TemperatureDifferences returns the pairs that take different heats.
func (c *Comparison) TemperatureDifferences() []ActionPair {
	return mapped(c.found.TemperatureDifferences, c.pair)
}

// ActionPair is an action with its counterpart, if any.
type ActionPair struct {
	A          Concept
	B          *Concept
	Confidence float64
}

func (c *Comparison) pair(p similar.Pair) ActionPair {
	pair := ActionPair{A: c.A.concept(p.A), Confidence: p.Confidence}
	if p.B != similar.NoCounterpart {
		pair.B = new(c.B.concept(p.B))
	}
	return pair
}

// Reordering is two pairs whose order differs.
type Reordering struct{ First, Second ActionPair }

func mapped[From, To any](list []From, to func(From) To) []To {
	return each(len(list), func(i int) To { return to(list[i]) })
}
