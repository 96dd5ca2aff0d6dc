package resolvers

import (
	"context"

	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

func (r *resolver) ReadRecipes(ctx context.Context, text string, fileName *string, first int) (*model.RecipeTextList, error) {
	texts, err := r.recipes.Read(ctx, text, valueOf(fileName), first)
	if err != nil {
		return nil, err
	}
	list := &model.RecipeTextList{TotalCount: texts.Total, Problems: texts.Problems}
	for _, recipe := range texts.Recipes {
		list.Nodes = append(list.Nodes, model.NewRecipeText(recipe))
	}
	return list, nil
}
