package collection

import (
	"bytes"
	"cmp"
	"context"
	"errors"

	"github.com/recipeflow/recipeflow/graph"
	"github.com/recipeflow/recipeflow/pipeline"
	"github.com/recipeflow/recipeflow/pipeline/read"
)

// Parse returns a recipe with its graph, and stores nothing.
func (c *Collection) Parse(ctx context.Context, text *graph.Recipe) (*graph.Recipe, error) {
	if c.parser == nil {
		return nil, errNoParser
	}
	return c.parser.ParseContext(ctx, text)
}

// AsItem says how [Collection.GraphOf] takes an item.
type AsItem struct {
	ID string // if set, in place of its own
	// GivenConcepts keeps the words and concepts of CoNLL-U, and estimates only the arcs.
	GivenConcepts bool
}

// GraphOf returns the recipe of an item with the graph that an import would give it, and stores nothing.
func (c *Collection) GraphOf(ctx context.Context, item read.Item, as AsItem) (r *graph.Recipe, err error) {
	if r, err = item.Recipe, item.Err; err == nil && item.CoNLLU != nil {
		if as.GivenConcepts {
			item.CoNLLU, err = c.relink(&item, true)
		}
		if err == nil {
			r, err = c.Labelled(&item)
		}
	}
	if err != nil {
		return nil, err
	}
	if !r.Settled() {
		// RecipeMD and Cooklang allow a recipe that is only a title: its graph is empty.
		if parsed, err := c.Parse(ctx, r); err == nil {
			r = parsed
		} else if !errors.Is(err, pipeline.ErrEmpty) {
			return nil, err
		}
	} else if as.GivenConcepts {
		r.ParsedBy = c.parser.Version()
	}
	shown := *r
	shown.Origin = "" // It serves a store, and would make the result depend on the file's path.
	if shown.ID = cmp.Or(as.ID, r.ID); shown.ID == "" {
		shown.ID = r.DerivedID()
	}
	return &shown, nil
}

// CoNLLUOf returns the model's labels for an item, as a block of CoNLL-U.
func (c *Collection) CoNLLUOf(item read.Item, givenConcepts bool) ([]byte, error) {
	if item.Err != nil {
		return nil, item.Err
	}
	if item.CoNLLU != nil {
		return c.relink(&item, givenConcepts)
	}
	var block bytes.Buffer
	err := c.parser.WriteCoNLLU(&block, item.Recipe)
	return block.Bytes(), err
}
