package resolvers

import (
	"context"

	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

func (r *resolver) Similar(ctx context.Context, recipe *model.Recipe, first int, aspect similar.Aspect) ([]model.Neighbor, error) {
	found, err := r.recipes.Similar(ctx, recipe.Recipe, !recipe.Unstored, aspect, first)
	if err != nil {
		return nil, err
	}
	neighbors := make([]model.Neighbor, len(found))
	for i, n := range found {
		neighbors[i] = model.Neighbor{Recipe: r.view(n.Recipe), Similarity: n.Similarity, Of: *recipe, Aspect: aspect}
	}
	return neighbors, nil
}

func (r *resolver) Compare(ctx context.Context, a, b string) (*model.Comparison, error) {
	both, err := r.many(r.recipes.Require(ctx, a, b))
	if err != nil {
		return nil, err
	}
	return model.Compare(both[0], both[1])
}

type neighborResolver struct{}

func (neighborResolver) Comparison(_ context.Context, n *model.Neighbor) (*model.Comparison, error) {
	return model.Compare(n.Of, n.Recipe)
}

func (neighborResolver) Reasons(_ context.Context, n *model.Neighbor, first int) ([]similar.Reason, error) {
	return collection.Reasons(n.Of.Recipe, n.Recipe.Recipe, n.Aspect, first)
}

type comparisonResolver struct{}

func (comparisonResolver) Reasons(_ context.Context, c *model.Comparison, first int) ([]similar.Reason, error) {
	return collection.Reasons(c.A.Recipe, c.B.Recipe, similar.Both, first)
}
