package store

import (
	"context"

	"github.com/recipeflow/recipeflow/graph"
)

// Deleter is a [Store] that deletes many recipes for much less than each alone would cost.
type Deleter interface {
	// DeleteAll makes the deletions, each atomically, and returns how many recipes
	// it removed. After an error, at least that many are gone.
	DeleteAll(ctx context.Context, deletions []Deletion) (deleted int, err error)
}

// Deletion names a recipe to remove.
type Deletion struct {
	ID string
	// Old, if set, is the recipe as it was read. It is then removed only
	// if the store still holds that, compared as [Store.Replace] does.
	Old *graph.Recipe
}
