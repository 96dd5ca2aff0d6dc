package model

import "github.com/recipeflow/recipeflow/graph"

// RecipeTextList is the first recipes of a text.
type RecipeTextList struct {
	TotalCount int
	Nodes      []RecipeText
	Problems   []string
}

// RecipeText is a recipe that is not yet parsed.
type RecipeText struct {
	ID, URL, Language        *string
	Name                     string
	Ingredients, Steps, Tags []string
	Marks                    []graph.Mark
}

// NewRecipeText returns a recipe's text.
func NewRecipeText(r *graph.Recipe) RecipeText {
	return RecipeText{
		ID: optional(r.ID), URL: optional(r.URL), Language: optional(r.Language), Name: r.Name, Steps: r.Steps, Tags: r.Tags, Marks: r.Marks,
		Ingredients: each(len(r.Ingredients), func(i int) string { return r.Ingredients[i].Text }),
	}
}
