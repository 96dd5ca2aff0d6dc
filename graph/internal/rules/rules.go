// Package rules holds the parts of the store contract that do not depend on a back end.
package rules

import (
	"context"
	"fmt"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Latest validates the recipes of a Put, and returns the last of each id.
func Latest(recipes []*graph.Recipe) ([]*graph.Recipe, error) {
	last := make(map[string]int, len(recipes))
	for i, r := range recipes {
		if r == nil {
			return nil, fmt.Errorf("recipe %d of %d: %w: it is nil", i+1, len(recipes), graph.ErrInvalid)
		}
		if err := r.Validate(); err != nil {
			return nil, fmt.Errorf("recipe %d of %d (%.60q): %w", i+1, len(recipes), r.ID, err)
		}
		last[r.ID] = i
	}
	latest := make([]*graph.Recipe, 0, len(last))
	for i, r := range recipes {
		if last[r.ID] == i {
			latest = append(latest, r)
		}
	}
	return latest, nil
}

// Batches splits recipes into runs of about so many concepts, which bounds the
// memory of a transaction whatever the size of the recipes.
func Batches(recipes []*graph.Recipe, concepts int) [][]*graph.Recipe {
	const perRecipe = 20 // what the text costs, counted in concepts
	var batches [][]*graph.Recipe
	start, size := 0, 0
	for i, r := range recipes {
		if size += perRecipe + len(r.Graph.Concepts); size >= concepts || i == len(recipes)-1 {
			batches = append(batches, recipes[start:i+1])
			start, size = i+1, 0
		}
	}
	return batches
}

// CheckQuery returns an error unless the query can be run.
func CheckQuery(query store.Query) error {
	if query.First < 0 {
		return fmt.Errorf("a search cannot return %d hits", query.First)
	}
	if err := checkKeywords(query); err != nil || query.Pattern == nil {
		return err
	}
	return query.Pattern.Validate()
}

// Prove returns the hit for a recipe that an index put at a position, of whose
// cost the rank is a part, or nil if the reference matcher does not put it there.
func Prove(ctx context.Context, query store.Query, r *graph.Recipe, at store.Position, rank int) (*store.Hit, error) {
	if r == nil || r.ID != at.ID {
		return nil, nil
	}
	if query.Pattern == nil {
		return &store.Hit{Recipe: r, Rank: rank}, nil
	}
	match, err := query.Pattern.Match(ctx, &r.Graph)
	if match == nil || rank+match.Cost != at.Cost {
		return nil, err
	}
	return &store.Hit{Recipe: r, Match: *match, Rank: rank}, nil
}
