// Package upkeep goes through a whole store: to list it, to check it and to parse it again.
package upkeep

import (
	"context"
	"iter"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

const pageSize = 500

// Recipes yields the recipes that a filter selects, in the order of their ids,
// with one page in memory. It ends after an error.
func Recipes(ctx context.Context, recipes store.Store, filter store.Filter) iter.Seq2[*graph.Recipe, error] {
	return func(yield func(*graph.Recipe, error) bool) {
		query := store.Query{Filter: filter, First: pageSize}
		for {
			page, err := recipes.Search(ctx, query)
			if err != nil {
				yield(nil, err)
				return
			}
			for i := range page.Hits {
				query.After = new(page.Hits[i].Position())
				if !yield(page.Hits[i].Recipe, nil) {
					return
				}
			}
			if !page.HasNext || len(page.Hits) == 0 {
				return
			}
		}
	}
}

// Total returns how many recipes a store has.
func Total(ctx context.Context, recipes store.Store) (int, error) {
	page, err := recipes.Search(ctx, store.Query{})
	if err != nil {
		return 0, err
	}
	return page.Total, nil
}
