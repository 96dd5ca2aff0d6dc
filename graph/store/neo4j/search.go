package neo4j

import (
	"context"
	"slices"
	"strings"

	"github.com/recipeflow/recipeflow/graph/internal/plain"
	"github.com/recipeflow/recipeflow/graph/internal/rules"
	"github.com/recipeflow/recipeflow/graph/store"
)

// Search implements [store.Store]. Each hit is one whole version of a recipe,
// but a recipe that is being written at that very moment may be left out.
func (s *Store) Search(ctx context.Context, query store.Query) (*store.Page, error) {
	if err := rules.CheckQuery(query); err != nil {
		return nil, err
	}
	if query.Pattern != nil || len(query.Filter.Keywords)+len(query.Preferences) > 0 {
		return s.match(ctx, query)
	}
	var page *store.Page
	err := s.read(ctx, func(t tx, locked bool) (err error) {
		page, err = s.list(t, query, locked)
		return err
	})
	return page, err
}

// list answers a query with neither a pattern nor keywords.
func (s *Store) list(t tx, query store.Query, locked bool) (*store.Page, error) {
	parameters := paging(query)
	rows, err := t.rows(listing(plain.Filter(query.Filter, parameters)), parameters)
	if err != nil {
		return nil, err
	}
	page, positions := pageOf(query, rows[0], t.revision)
	ids := make([]string, len(positions))
	for i, at := range positions {
		ids[i] = at.ID
	}
	// A listing, such as an export, reads the plain graph, which is the truth.
	load := s.load
	if query.Sketch {
		load = s.loadPacked
	}
	recipes, err := load(t, ids, locked)
	if err != nil {
		return nil, err
	}
	for _, id := range ids {
		if recipes[id].Recipe == nil {
			return nil, disagrees(id)
		}
		page.Hits = append(page.Hits, store.Hit{Recipe: recipes[id].Recipe})
		delete(recipes, id)
	}
	return page, nil
}

func disagrees(id string) error { return damaged("the index disagrees with recipe %q", id) }

func paging(query store.Query) params {
	parameters := params{"afterCost": -1, "afterKey": "", "limit": min(query.First, mostRows) + 1}
	if after := query.After; after != nil && after.Cost >= 0 {
		parameters["afterCost"], parameters["afterKey"] = after.Cost, sortKey(after.ID)
	}
	return parameters
}

// pageOf reads a row that starts with the count, and the cost and key of each hit on the page and of one more.
func pageOf(query store.Query, row []any, revision string) (page *store.Page, positions []store.Position) {
	hits := as[[]any](row[1])
	for _, hit := range hits[:min(len(hits), query.First)] {
		pair := as[[]any](hit)
		positions = append(positions, store.Position{Cost: asInt(pair[0]), ID: fromSortKey(as[string](pair[1]))})
	}
	return &store.Page{Total: asInt(row[0]), HasNext: len(hits) > query.First, Revision: revision}, positions
}

// listing is the statement for a query without a pattern, which an index keeps in order.
func listing(filter []string) string {
	later := append(slices.Clone(filter), "recipe.sortKey > $afterKey", "$afterCost <= 0")
	return "CALL () { MATCH (recipe:FlowRecipe)" + where(filter) + " RETURN count(recipe) AS total }\n" +
		"RETURN total, COLLECT { MATCH (recipe:FlowRecipe)" + where(later) +
		" WITH recipe.sortKey AS key ORDER BY key LIMIT $limit RETURN [0, key] }"
}

func where(conditions []string) string {
	if len(conditions) == 0 {
		return ""
	}
	return " WHERE " + strings.Join(conditions, " AND ")
}
