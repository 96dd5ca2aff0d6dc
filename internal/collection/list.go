package collection

import (
	"context"
	"errors"
	"fmt"
	"iter"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

const pageSize = 500

// Recipes yields the recipes that a filter selects, in the order of their ids,
// with one page in memory. It goes on after a [store.DamagedRecipeError], and
// ends after any other error.
func (c *Collection) Recipes(ctx context.Context, filter store.Filter) iter.Seq2[*graph.Recipe, error] {
	return c.walk(ctx, store.Query{Filter: filter})
}

func (c *Collection) walk(ctx context.Context, selected store.Query) iter.Seq2[*graph.Recipe, error] {
	return func(yield func(*graph.Recipe, error) bool) {
		query := selected
		query.First = pageSize
		for {
			page, err := c.store.Search(ctx, query)
			damaged, named := errors.AsType[*store.DamagedRecipeError](err)
			named = named && query.Pattern == nil // Its place among hits is unknown, so there is no way past it.
			if named && query.First > 1 {
				// Shorter pages reach the recipes before it.
				query.First /= 2
				continue
			}
			if named && query.After != nil && damaged.ID <= query.After.ID {
				err, named = fmt.Errorf("%w: its recipes are out of order at %.60q", store.ErrDamaged, damaged.ID), false
			}
			if err != nil {
				if !yield(nil, err) || !named {
					return
				}
				query.After, query.First = &store.Position{ID: damaged.ID}, pageSize
				continue
			}
			query.First = min(2*query.First, pageSize)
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

// SayIfDamaged reports whether an error of [Collection.Recipes] is about one recipe only, and if so names it.
func SayIfDamaged(reporter Reporter, err error) bool {
	damaged, named := errors.AsType[*store.DamagedRecipeError](err)
	if named {
		reporter.Say(fmt.Sprintf("recipe %.60q", damaged.ID), "damaged: "+damaged.Reason)
	}
	return named
}

// Total returns how many recipes there are.
func (c *Collection) Total(ctx context.Context) (int, error) {
	page, err := c.store.Search(ctx, store.Query{})
	if err != nil {
		return 0, err
	}
	return page.Total, nil
}
