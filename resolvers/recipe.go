package resolvers

import (
	"context"
	"errors"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

const maxPutRecipes = 1000

var errNoParser = &fault{code: "FORBIDDEN", message: "this server has no parser"}

func (r *resolver) Recipe(ctx context.Context, id string) (*model.Recipe, error) {
	found, err := r.store.Get(ctx, []string{id})
	if err != nil || found[0] == nil {
		return nil, err
	}
	return new(r.view(found[0])), nil
}

func (r *resolver) Recipes(ctx context.Context, filter *store.Filter, first int, after *string) (*model.RecipeConnection, error) {
	page, info, err := r.page(ctx, store.Query{Filter: valueOf(filter), First: first}, valueOf(after))
	if err != nil {
		return nil, err
	}
	connection := &model.RecipeConnection{TotalCount: page.Total, PageInfo: info}
	for _, hit := range page.Hits {
		connection.Nodes = append(connection.Nodes, r.view(hit.Recipe))
	}
	return connection, nil
}

func (r *resolver) Parse(ctx context.Context, input model.RecipeInput) (*model.Recipe, error) {
	if r.parser == nil {
		return nil, errNoParser
	}
	parsed, err := r.parser.ParseAll(ctx, []*graph.Recipe{input.Unparsed()}) // which, unlike Parse, can be stopped
	if one, ok := errors.AsType[*pipeline.Error](err); ok {
		return nil, one.Err
	}
	if err != nil {
		return nil, err
	}
	view := r.view(parsed[0])
	view.Unstored = true
	return &view, nil
}

func (r *resolver) PutRecipes(ctx context.Context, inputs []model.RecipeInput) ([]model.Recipe, error) {
	if r.parser == nil {
		return nil, errNoParser
	}
	if len(inputs) > maxPutRecipes {
		return nil, overLimit("recipes", maxPutRecipes, "putRecipes takes at most %d recipes at once")
	}
	recipes := make([]*graph.Recipe, len(inputs))
	for i := range inputs {
		recipes[i] = inputs[i].Unparsed()
	}
	parsed, err := r.parser.ParseAll(ctx, recipes)
	if err != nil {
		return nil, err
	}
	if err := r.putKeepingCorrections(ctx, parsed); err != nil {
		return nil, err
	}
	views := make([]model.Recipe, len(parsed))
	for i, recipe := range parsed {
		views[i] = r.view(recipe)
	}
	return views, nil
}

func (r *resolver) DeleteRecipe(ctx context.Context, id string) (bool, error) {
	return r.store.Delete(ctx, id)
}
