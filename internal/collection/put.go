package collection

import (
	"context"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
)

const maxPutRecipes = 1000

// Put parses and stores recipes, and returns them as they are stored. If one is at fault, none is stored.
func (c *Collection) Put(ctx context.Context, texts []*graph.Recipe) ([]*graph.Recipe, error) {
	if c.parser == nil {
		return nil, errNoParser
	}
	if len(texts) > maxPutRecipes {
		return nil, overLimit("recipes", maxPutRecipes, "putRecipes takes at most %d recipes at once")
	}
	parsed, err := c.parser.ParseAll(ctx, texts)
	if err != nil {
		return nil, err
	}
	return parsed, c.putParsed(ctx, parsed)
}

// putParsed stores recipes; of two with one id, the later. It leaves in the list what it stored.
func (c *Collection) putParsed(ctx context.Context, parsed []*graph.Recipe) error {
	var ids []string
	fresh, at := map[string]*graph.Recipe{}, map[string]int{}
	for i, recipe := range parsed {
		if fresh[recipe.ID] == nil {
			ids = append(ids, recipe.ID)
		}
		fresh[recipe.ID], at[recipe.ID] = recipe, i
	}
	for len(ids) > 0 {
		stored, err := readable(ctx, c.store, ids)
		if err != nil {
			return err
		}
		replacements := make([]store.Replacement, len(ids))
		for i, id := range ids {
			parsed[at[id]] = merge(fresh[id], stored[i])
			replacements[i] = store.Replacement{Old: stored[i], New: parsed[at[id]]}
		}
		done, err := c.store.Replace(ctx, replacements)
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
