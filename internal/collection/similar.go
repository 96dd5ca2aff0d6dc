package collection

import (
	"context"
	"errors"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/similar"
	"github.com/recipeflow/recipeflow/graph/store"
)

const maxNeighbors = 100

// Similar returns the stored recipes that are most like one. If that is stored itself, it is not among them.
func (c *Collection) Similar(ctx context.Context, r *graph.Recipe, stored bool, aspect similar.Aspect, first int) ([]store.Neighbor, error) {
	if err := checkFirst(first, "neighbors", maxNeighbors); err != nil {
		return nil, err
	}
	query := store.SimilarQuery{Graph: r.Graph, Aspect: aspect, First: first}
	if stored {
		query.Except = r.ID
	}
	return c.store.Similar(ctx, query)
}

// Reasons returns the weightiest reasons why two recipes are alike.
func Reasons(a, b *graph.Recipe, aspect similar.Aspect, first int) ([]similar.Reason, error) {
	return firstOf(similar.Reasons(a, b, aspect), first)
}

// Comparison is two recipes side by side.
type Comparison struct {
	*similar.Comparison
	A, B *graph.Recipe
}

// Compare aligns two recipes.
func Compare(a, b *graph.Recipe) (*Comparison, error) {
	found, err := similar.Compare(a, b)
	if errors.Is(err, similar.ErrTooManyActions) {
		return nil, &Fault{Code: LimitExceeded, Message: err.Error(), Details: map[string]any{"limit": "actions", "max": similar.MaxActions}}
	}
	if err != nil {
		return nil, err
	}
	return &Comparison{found, a, b}, nil
}

// Similarity is the same in both directions.
func (c *Comparison) Similarity(aspect similar.Aspect) float64 {
	return similar.Between(c.A, c.B, aspect)
}
