package resolvers

import (
	"context"
	"errors"
	"fmt"

	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

const maxNeighbors = 100

func (r *resolver) Similar(ctx context.Context, recipe *model.Recipe, first int, aspect similar.Aspect) ([]model.Neighbor, error) {
	if first > maxNeighbors {
		return nil, overLimit("neighbors", maxNeighbors, "first can be at most %d")
	}
	if err := checkPageSize(first); err != nil {
		return nil, err
	}
	query := store.SimilarQuery{Graph: recipe.Recipe.Graph, Aspect: aspect, First: first}
	if !recipe.Unstored {
		query.Except = recipe.ID
	}
	found, err := r.store.Similar(ctx, query)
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
	ids := []string{a, b}
	found, err := r.store.Get(ctx, ids)
	if err != nil {
		return nil, err
	}
	for i, recipe := range found {
		if recipe == nil {
			return nil, &fault{"NOT_FOUND", fmt.Sprintf("no recipe has the id %.100q", ids[i]), map[string]any{"id": ids[i]}}
		}
	}
	return compare(r.view(found[0]), r.view(found[1]))
}

func compare(a, b model.Recipe) (*model.Comparison, error) {
	comparison, err := model.Compare(a, b)
	if errors.Is(err, similar.ErrTooManyActions) {
		return nil, &fault{"LIMIT_EXCEEDED", err.Error(), map[string]any{"limit": "actions", "max": similar.MaxActions}}
	}
	return comparison, err
}

type neighborResolver struct{}

func (neighborResolver) Comparison(_ context.Context, n *model.Neighbor) (*model.Comparison, error) {
	return compare(n.Of, n.Recipe)
}

func (neighborResolver) Reasons(_ context.Context, n *model.Neighbor, first int) ([]similar.Reason, error) {
	return firstOf(similar.Reasons(n.Of.Recipe, n.Recipe.Recipe, n.Aspect), first)
}

type comparisonResolver struct{}

func (comparisonResolver) Reasons(_ context.Context, c *model.Comparison, first int) ([]similar.Reason, error) {
	return firstOf(similar.Reasons(c.A.Recipe, c.B.Recipe, similar.Both), first)
}

func firstOf[T any](list []T, first int) ([]T, error) {
	if err := checkPageSize(first); err != nil {
		return nil, err
	}
	return list[:min(first, len(list))], nil
}
