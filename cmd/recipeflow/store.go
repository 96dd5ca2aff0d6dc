package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"net/url"
	"os"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/cmd/recipeflow/internal/config"
	"github.com/recipeflow/recipeflow/graph/kinds"
	"github.com/recipeflow/recipeflow/graph/store"
	"github.com/recipeflow/recipeflow/graph/store/embedded"
	"github.com/recipeflow/recipeflow/graph/store/neo4j"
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
		return a.openNeo4j(ctx, taxonomy)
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

var neo4jSchemes = []string{"neo4j", "neo4j+s", "neo4j+ssc", "bolt", "bolt+s", "bolt+ssc"}

// openNeo4j does not quote a wrong address, which may hold a password.
func (a *app) openNeo4j(ctx context.Context, taxonomy *kinds.Taxonomy) (store.Store, error) {
	switch address, err := url.Parse(a.storeLocation); {
	case strings.Contains(a.storeLocation, "@"):
		return nil, usageErrorf("--store takes no user or password; set RECIPEFLOW_NEO4J_USER and RECIPEFLOW_NEO4J_PASSWORD")
	case err != nil || address.Host == "" || !slices.Contains(neo4jSchemes, address.Scheme):
		return nil, usageErrorf("--store is a folder, or an address such as neo4j://HOST:7687, neo4j+s://HOST or bolt://HOST:7687")
	}
	opened, err := neo4j.Open(ctx, neo4j.Config{
		URI: a.storeLocation, Database: a.neo4jDatabase, User: a.secrets.Neo4jUser, Password: a.secrets.Neo4jPassword,
	}, taxonomy)
	if err != nil {
		return nil, err
	}
	return opened, nil
}
