package enrich

import (
	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/pipeline/internal/ingredient"
)

// List is a recipe's ingredient list, parsed.
type List struct {
	kinds *kinds.Taxonomy
	lines []ingredient.Line
}

// NewList parses the recipe's ingredient lines.
func NewList(recipe *graph.Recipe, taxonomy *kinds.Taxonomy) *List {
	list := &List{kinds: taxonomy, lines: make([]ingredient.Line, len(recipe.Ingredients))}
	for i := range recipe.Ingredients {
		list.lines[i] = ingredient.Parse(recipe.Ingredients[i].Text, taxonomy)
	}
	return list
}

func (l *List) ingredients() []graph.Ingredient {
	var ingredients []graph.Ingredient
	for i := range l.lines {
		ingredients = append(ingredients, l.lines[i].Ingredient)
	}
	return ingredients
}
