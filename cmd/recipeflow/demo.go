package main

import (
	"context"
	"errors"
	"fmt"
	"os"

	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
	"github.com/recipeflow/recipeflow/internal/collection"
	"github.com/recipeflow/recipeflow/internal/demo"
	"github.com/recipeflow/recipeflow/pipeline"
)

// openDemoStore parses the example recipes into a store that vanishes when it is closed.
func openDemoStore(ctx context.Context, parser *pipeline.Parser, taxonomy *kinds.Taxonomy) (store.Store, error) {
	texts, err := demo.Recipes()
	if err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp("", "recipeflow-demo-")
	if err != nil {
		return nil, fmt.Errorf("cannot make a folder for the demo: %w", err)
	}
	opened, err := embedded.Open(dir, taxonomy)
	if err != nil {
		return nil, errors.Join(err, os.RemoveAll(dir))
	}
	examples := throwAwayStore{opened, dir}
	if _, err := collection.New(collection.Options{Store: examples, Parser: parser, Kinds: taxonomy}).Put(ctx, texts); err != nil {
		return nil, errors.Join(err, examples.Close())
	}
	return examples, nil
}

type throwAwayStore struct {
	*embedded.Store
	dir string
}

func (s throwAwayStore) Close() error { return errors.Join(s.Store.Close(), os.RemoveAll(s.dir)) }
