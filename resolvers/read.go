package resolvers

import (
	"context"
	"encoding/base64"

	"github.com/recipeflow/recipeflow/internal/collection"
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

func (r *resolver) DecodeFile(_ context.Context, encoded string) (*collection.Decoded, error) {
	content, err := base64.StdEncoding.DecodeString(encoded)
	if err != nil {
		return nil, &collection.Fault{Code: collection.BadInput, Argument: "base64", Message: "cannot be read: " + err.Error()}
	}
	return collection.Decode(content)
}
