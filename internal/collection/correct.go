package collection

import (
	"context"
	"fmt"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/internal/collection/correct"
)

// Correct makes an edit to the graph of a stored recipe.
func (c *Collection) Correct(ctx context.Context, t Target, edit correct.Edit) (*graph.Recipe, error) {
	return c.regraph(ctx, t, func(stored *graph.Recipe) (*graph.Recipe, error) { return correct.Apply(stored, c.kinds, edit) })
}

// DiscardCorrections parses a stored recipe's text afresh.
func (c *Collection) DiscardCorrections(ctx context.Context, t Target) (*graph.Recipe, error) {
	if c.parser == nil {
		return nil, errNoParser
	}
	return c.regraph(ctx, t, func(stored *graph.Recipe) (*graph.Recipe, error) {
		if stored.ParsedBy == graph.Labelled {
			return nil, badCorrection("the graph was imported ready-labelled, and parsing would lose it; import its file again")
		}
		return c.Parse(ctx, stored)
	})
}

func (c *Collection) regraph(ctx context.Context, t Target, change func(*graph.Recipe) (*graph.Recipe, error)) (*graph.Recipe, error) {
	return c.rewrite(ctx, t, func(stored *graph.Recipe) (*graph.Recipe, error) {
		if stored == nil {
			return nil, badCorrection("no stored recipe has the id %.60q", t.ID)
		}
		return change(stored)
	})
}

func badCorrection(format string, args ...any) *Fault {
	return &Fault{Code: BadCorrection, Message: fmt.Sprintf(format, args...)}
}
