package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/config"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
)

// openStore opens the store of --store, and makes it if need be.
func (a *app) openStore(ctx context.Context) (store.Store, error) {
	return a.open(ctx, embedded.Open)
}

// openExistingStore opens the store of --store for reading, as several processes may at once.
func (a *app) openExistingStore(ctx context.Context) (store.Store, error) {
	return a.open(ctx, func(dir string, taxonomy *kinds.Taxonomy) (*embedded.Store, error) {
		if _, err := os.Stat(dir); errors.Is(err, fs.ErrNotExist) {
			return nil, fmt.Errorf("there is no store in %s; recipeflow import makes one", dir)
		}
		return embedded.OpenReadOnly(dir, taxonomy)
	})
}

func (a *app) open(ctx context.Context, openFolder func(string, *kinds.Taxonomy) (*embedded.Store, error)) (store.Store, error) {
	taxonomy, err := a.taxonomy()
	if err != nil {
		return nil, err
	}
	if strings.Contains(a.storeLocation, "://") {
		return nil, errors.ErrUnsupported
	}
	dir, err := config.StoreFolder(a.storeLocation)
	if err != nil {
		return nil, err
	}
	opened, err := openFolder(dir, taxonomy)
	if err != nil {
		return nil, err
	}
	return opened, nil
}
