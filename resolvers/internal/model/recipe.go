// Package model holds the types that the schema is bound to. Most are views of
// a recipe that is already in memory, so following a field asks nothing of a store.
package model

import (
	"cmp"
	"sync"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/reading"
	"github.com/recipeflow/recipeflow/internal/collection"
)

// Recipe is a parsed recipe.
type Recipe struct {
	*graph.Recipe
	Unstored bool // it comes straight from the parser
	readings func() []reading.Reading
}

// NewRecipe returns a view of a parsed recipe.
func NewRecipe(recipe *graph.Recipe, taxonomy *kinds.Taxonomy) Recipe {
	return Recipe{Recipe: recipe, readings: sync.OnceValue(func() []reading.Reading { return reading.Of(recipe, taxonomy) })}
}

// URL is nil if the recipe has none.
func (r Recipe) URL() *string { return optional(r.Recipe.URL) }

// Graph returns the recipe's flow graph.
func (r Recipe) Graph() FlowGraph { return FlowGraph{r} }

// Ingredients returns the lines of the ingredient list.
func (r Recipe) Ingredients() []Ingredient {
	return each(len(r.Recipe.Ingredients), func(i int) Ingredient { return Ingredient{&r.Recipe.Ingredients[i], r, i} })
}

// Ingredient is one line of a recipe's ingredient list.
type Ingredient struct {
	*graph.Ingredient
	recipe Recipe
	line   int
}

// Unit is nil if the line has none.
func (i Ingredient) Unit() *string { return optional(i.Ingredient.Unit) }

// Food is nil if the line has none.
func (i Ingredient) Food() *string { return optional(i.Ingredient.Food) }

// Note is nil if the line has none.
func (i Ingredient) Note() *string { return optional(i.Ingredient.Note) }

// Concepts returns the concepts that lie in the line.
func (i Ingredient) Concepts() []Concept {
	var inLine []Concept
	concepts := i.recipe.Recipe.Graph.Concepts
	for c := range concepts {
		if span := concepts[c].Span; span.Part == graph.PartIngredient && span.Index == i.line {
			inLine = append(inLine, i.recipe.concept(c))
		}
	}
	return inLine
}

// RecipeInput is a recipe's text as a client sends it.
type RecipeInput struct {
	ID                       *string // gqlgen would read a null into a string as "null"
	Name, URL, Language      string
	Ingredients, Steps, Tags []string
	Marks                    []graph.Mark
}

// Unparsed returns the recipe for the parser.
func (in *RecipeInput) Unparsed() *graph.Recipe {
	return &graph.Recipe{
		ID: *cmp.Or(in.ID, new("")), Name: in.Name, URL: in.URL, Language: in.Language, Tags: in.Tags, Steps: in.Steps, Marks: in.Marks,
		Ingredients: each(len(in.Ingredients), func(i int) graph.Ingredient { return graph.Ingredient{Text: in.Ingredients[i]} }),
	}
}

// RecipeConnection is a page of recipes.
type RecipeConnection struct {
	TotalCount int
	Nodes      []Recipe
	PageInfo   collection.PageInfo
}

func optional(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}

func each[T any](n int, at func(int) T) []T {
	list := make([]T, n)
	for i := range list {
		list[i] = at(i)
	}
	return list
}
