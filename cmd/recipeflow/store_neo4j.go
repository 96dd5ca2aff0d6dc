package main

import (
	"context"
	"net/url"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/store/neo4j"
)

var errStoreForm = usageErrorf("--store is a folder, or an address such as neo4j://HOST:7687, neo4j+s://HOST or bolt://HOST:7687")

var neo4jSchemes = []string{"neo4j", "neo4j+s", "neo4j+ssc", "bolt", "bolt+s", "bolt+ssc"}

// openNeo4j does not quote a wrong address, which may hold a password.
func (a *app) openNeo4j(ctx context.Context) (*neo4j.Store, error) {
	switch address, err := url.Parse(a.storeLocation); {
	case strings.Contains(a.storeLocation, "@"):
		return nil, usageErrorf("--store takes no user or password; set RECIPEFLOW_NEO4J_USER and RECIPEFLOW_NEO4J_PASSWORD")
	case err != nil || address.Host == "" || !slices.Contains(neo4jSchemes, address.Scheme):
		return nil, errStoreForm
	}
	taxonomy, err := a.taxonomy()
	if err != nil {
		return nil, err
	}
	return neo4j.Open(ctx, neo4j.Config{
		URI: a.storeLocation, Database: a.neo4jDatabase, User: a.secrets.Neo4jUser, Password: a.secrets.Neo4jPassword,
	}, taxonomy)
}
