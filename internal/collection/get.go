package collection

import (
	"context"
	"fmt"
	"slices"

	"github.com/recipeflow/recipeflow/graph"
)

// Recipe returns the stored recipe with an id, or nil.
func (c *Collection) Recipe(ctx context.Context, id string) (*graph.Recipe, error) {
	found, err := c.store.Get(ctx, []string{id})
	if err != nil {
		return nil, err
	}
	return found[0], nil
}

// Require returns stored recipes, and fails if one is missing.
func (c *Collection) Require(ctx context.Context, ids ...string) ([]*graph.Recipe, error) {
	found, err := c.store.Get(ctx, ids)
	if err != nil {
		return nil, err
	}
	if i := slices.Index(found, nil); i >= 0 {
		return nil, notFound(ids[i], fmt.Sprintf("no recipe has the id %.100q", ids[i]))
	}
	return found, nil
}

// First returns the recipes with the first of some ids, less any that have been deleted meanwhile.
func (c *Collection) First(ctx context.Context, ids []string, first int) ([]*graph.Recipe, error) {
	ids, err := firstOf(ids, first)
	if err != nil {
		return nil, err
	}
	found, err := c.store.Get(ctx, ids)
	return slices.DeleteFunc(found, func(r *graph.Recipe) bool { return r == nil }), err
}
