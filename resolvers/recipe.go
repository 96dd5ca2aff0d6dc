package resolvers

import (
	"context"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

func (r *resolver) Recipe(ctx context.Context, id string) (*model.Recipe, error) {
	return r.one(r.recipes.Recipe(ctx, id))
}

func (r *resolver) Recipes(ctx context.Context, filter *store.Filter, first int, after *string) (*model.RecipeConnection, error) {
	page, err := r.recipes.List(ctx, valueOf(filter), paging(ctx, first, after))
	if err != nil {
		return nil, err
	}
	connection := &model.RecipeConnection{TotalCount: page.Total, PageInfo: page.Info}
	for _, hit := range page.Hits {
		connection.Nodes = append(connection.Nodes, r.view(hit.Recipe))
	}
	return connection, nil
}

func (r *resolver) Parse(ctx context.Context, input model.RecipeInput) (*model.Recipe, error) {
	view, err := r.one(r.recipes.Parse(ctx, input.Unparsed()))
	if err == nil {
		view.Unstored = true
	}
	return view, err
}

func (r *resolver) PutRecipes(ctx context.Context, inputs []model.RecipeInput) ([]model.Recipe, error) {
	texts := make([]*graph.Recipe, len(inputs))
	for i := range inputs {
		texts[i] = inputs[i].Unparsed()
	}
	return r.many(r.recipes.Put(ctx, texts))
}

func (r *resolver) AddRecipe(ctx context.Context, input model.RecipeInput, ifVersion *string) (*model.Recipe, error) {
	return r.one(r.recipes.Add(ctx, input.Unparsed(), ifVersion))
}

func (r *resolver) EditRecipe(ctx context.Context, id string, changes collection.Changes, ifVersion *string) (*model.Recipe, error) {
	return r.one(r.recipes.Edit(ctx, collection.Target{ID: id, IfVersion: ifVersion}, changes))
}

func (r *resolver) DeleteRecipe(ctx context.Context, id string, ifVersion *string) (bool, error) {
	return r.recipes.Delete(ctx, collection.Target{ID: id, IfVersion: ifVersion})
}

func (r *resolver) DeleteRecipes(
	ctx context.Context, ids []string, query *string, pattern *collection.Pattern, filter *store.Filter, ifCount *int, dryRun bool,
) (int, error) {
	selection := collection.Selection{Query: query, Pattern: pattern, Filter: valueOf(filter)}
	return r.recipes.DeleteMany(ctx, collection.DeleteRequest{Selection: selection, IDs: ids, IfCount: ifCount, DryRun: dryRun})
}
