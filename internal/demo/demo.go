// Package demo holds the example recipes that "serve --demo" parses at start.
package demo

import (
	_ "embed"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/recipeflow/recipeflow/graph"
)

//go:embed recipes.jsonl
var file string

// Recipes returns a fresh, unparsed copy of the example recipes.
func Recipes() ([]*graph.Recipe, error) {
	var recipes []*graph.Recipe
	for line := range strings.Lines(file) {
		var entry struct {
			Identifier         string   `json:"identifier"`
			Name               string   `json:"name"`
			Keywords           []string `json:"keywords"`
			InLanguage         string   `json:"inLanguage"`
			RecipeIngredient   []string `json:"recipeIngredient"`
			RecipeInstructions []string `json:"recipeInstructions"`
		}
		if err := json.Unmarshal([]byte(line), &entry); err != nil {
			return nil, fmt.Errorf("example recipes, line %d: %w", len(recipes)+1, err)
		}
		recipe := &graph.Recipe{
			ID: entry.Identifier, Name: entry.Name, Tags: entry.Keywords, Language: entry.InLanguage,
			Steps: entry.RecipeInstructions,
		}
		for _, text := range entry.RecipeIngredient {
			recipe.Ingredients = append(recipe.Ingredients, graph.Ingredient{Text: text})
		}
		recipes = append(recipes, recipe)
	}
	return recipes, nil
}
