package collection

import (
	"context"

	"github.com/recipeflow/recipeflow/graph/cypher"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Found is a page of hits, and the query that found them.
type Found struct {
	Page
	Query store.Query
	c     *Collection
}

// Search returns a page of the recipes that a selection finds, the best first.
func (c *Collection) Search(ctx context.Context, selection Selection, paging Paging) (*Found, error) {
	if selection.onlyFilters() {
		return nil, badInput(`search needs a query, such as "things cut then simmered", or a pattern`)
	}
	query, err := c.compile(ctx, selection)
	if err != nil {
		return nil, err
	}
	page, err := c.page(ctx, query, paging)
	if err != nil {
		return nil, err
	}
	return &Found{page, query, c}, nil
}

// UnderstoodAs says the search in words.
func (f *Found) UnderstoodAs() string { return f.c.language().Describe(f.Query.Pattern) }

// Pattern returns the search as a [Pattern], which GraphQL takes as any JSON.
func (f *Found) Pattern() any { return writePattern(f.Query.Pattern) }

// Cypher returns the search as a query for Neo4j.
func (f *Found) Cypher() Cypher {
	query := cypher.For(f.Query.Pattern, f.Query.Filter)
	return Cypher{query.Text, query.Parameters}
}

// Cypher is a statement and its parameters.
type Cypher struct {
	Text       string `json:"text"`
	Parameters any    `json:"parameters"`
}
