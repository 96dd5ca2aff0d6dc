package resolvers

import (
	"context"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/collection"
)

func (r *resolver) Kind(ctx context.Context, typ graph.ConceptType, name string) (*collection.Kind, error) {
	return r.recipes.Kind(ctx, typ, name)
}

func (r *resolver) Kinds(_ context.Context, only *graph.ConceptType) ([]collection.Kind, error) {
	return r.recipes.Kinds(valueOf(only)), nil
}

func (r *resolver) Complete(ctx context.Context, prefix string, only *graph.ConceptType, first int) ([]collection.Kind, error) {
	return r.recipes.Complete(ctx, prefix, valueOf(only), first)
}
