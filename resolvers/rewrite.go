package resolvers

import (
	"context"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/resolvers/internal/model"
)

// rewrite replaces a stored recipe with what change makes of it. If another
// writer comes between, it starts again from what that one left.
func (r *resolver) rewrite(ctx context.Context, id string, change func(*graph.Recipe) (*graph.Recipe, error)) (*model.Recipe, error) {
	for {
		found, err := r.store.Get(ctx, []string{id})
		if err != nil {
			return nil, err
		}
		if found[0] == nil {
			return nil, badCorrection("no stored recipe has the id %.60q", id)
		}
		changed, err := change(found[0])
		if err != nil {
			return nil, err
		}
		done, err := r.store.Replace(ctx, []store.Replacement{{Old: found[0], New: changed}})
		if err != nil {
			return nil, err
		}
		if done[0] {
			return new(r.view(changed)), nil
		}
	}
}

// putKeepingCorrections stores parsed recipes; of two with one id, the later.
// One whose text was corrected before takes over that graph, in the list too.
func (r *resolver) putKeepingCorrections(ctx context.Context, parsed []*graph.Recipe) error {
	var ids []string
	fresh, at := map[string]*graph.Recipe{}, map[string]int{}
	for i, recipe := range parsed {
		if fresh[recipe.ID] == nil {
			ids = append(ids, recipe.ID)
		}
		fresh[recipe.ID], at[recipe.ID] = recipe, i
	}
	for len(ids) > 0 {
		stored, err := r.store.Get(ctx, ids)
		if err != nil {
			return err
		}
		replacements := make([]store.Replacement, len(ids))
		for i, id := range ids {
			parsed[at[id]] = withCorrections(*fresh[id], stored[i])
			replacements[i] = store.Replacement{Old: stored[i], New: parsed[at[id]]}
		}
		done, err := r.store.Replace(ctx, replacements)
		if err != nil {
			return err
		}
		ids = nil
		for i, replacement := range replacements {
			if !done[i] {
				ids = append(ids, replacement.New.ID)
			}
		}
	}
	return nil
}

func withCorrections(fresh graph.Recipe, old *graph.Recipe) *graph.Recipe {
	if old != nil && len(old.Corrections) > 0 && fresh.SameText(old) {
		fresh.Ingredients, fresh.Graph, fresh.ParsedBy, fresh.Corrections = old.Ingredients, old.Graph, old.ParsedBy, old.Corrections
	}
	return &fresh
}
