package collection

import (
	"context"
	"fmt"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/internal/collection/correct"
)

// Correct makes an edit to the graph of a stored recipe.
func (c *Collection) Correct(ctx context.Context, id string, edit correct.Edit) (*graph.Recipe, error) {
	return c.rewrite(ctx, id, func(stored *graph.Recipe) (*graph.Recipe, error) { return correct.Apply(stored, c.kinds, edit) })
}

// DiscardCorrections parses a stored recipe's text afresh.
func (c *Collection) DiscardCorrections(ctx context.Context, id string) (*graph.Recipe, error) {
	if c.parser == nil {
		return nil, errNoParser
	}
	return c.rewrite(ctx, id, func(stored *graph.Recipe) (*graph.Recipe, error) {
		if stored.ParsedBy == graph.Labelled {
			return nil, badCorrection("the graph was imported ready-labelled, and parsing would lose it; import its file again")
		}
		return c.Parse(ctx, stored)
	})
}

// rewrite replaces a stored recipe with what change makes of it. If another
// writer comes between, it starts again from what that one left.
func (c *Collection) rewrite(ctx context.Context, id string, change func(*graph.Recipe) (*graph.Recipe, error)) (*graph.Recipe, error) {
	for {
		stored, err := c.Recipe(ctx, id)
		if err != nil {
			return nil, err
		}
		if stored == nil {
			return nil, badCorrection("no stored recipe has the id %.60q", id)
		}
		changed, err := change(stored)
		if err != nil {
			return nil, err
		}
		done, err := c.store.Replace(ctx, []store.Replacement{{Old: stored, New: changed}})
		if err != nil {
			return nil, err
		}
		if done[0] {
			return changed, nil
		}
	}
}

func badCorrection(format string, args ...any) *Fault {
	return &Fault{Code: BadCorrection, Message: fmt.Sprintf(format, args...)}
}
